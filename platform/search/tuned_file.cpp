#include "search/tuned_file.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>
#include <yaml-cpp/emittermanip.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "tournament/reader/overrides.hpp"
#include "tournament/reader/read_context.hpp"
#include "tournament/reader/yaml_tree.hpp"
#include "tournament/switching_settings.hpp"
#include "workers/catalog/choosing.hpp"

namespace pincer::host {
namespace {

namespace fs = std::filesystem;

Node scalar_node(std::string text) { return {Node::Kind::scalar, {}, std::move(text)}; }

Node* value_if_any(Node& map, std::string_view key) {
  const auto found =
      std::ranges::find_if(map.entries, [&](const Entry& entry) { return folded(entry.key) == key; });
  return found == map.entries.end() ? nullptr : &found->value;
}

Node& value_to_set(Node& map, const std::string& key) {
  if (!map.is(Node::Kind::map)) map = {Node::Kind::map};
  Node* value = value_if_any(map, folded(key));
  return value != nullptr ? *value : map.entries.emplace_back(Entry{key, {}, {}}).value;
}

// A lone item may stand for a list.
std::span<Node> items_under(Node& map, std::string_view key) {
  Node* value = value_if_any(map, key);
  if (value == nullptr) return {};
  return value->is(Node::Kind::list) ? std::span(value->items) : std::span(value, 1);
}

Node document_of(const Provenance& provenance) {
  Problems problems(provenance.path, provenance.overrides);
  Node document = parse_yaml(provenance.text, problems).value_or(Node{});
  apply_overrides(document, provenance.overrides, problems);
  return document;
}

Node& entry_of(Node& document, const Entrant& entrant) {
  return items_under(document, plural_name(entrant.player.side))[entrant.entry];
}

Node wrapper_options(const Switching& switching) {
  Node options{Node::Kind::map};
  const Settings defaults = settings_of(Switching{});
  for (const Setting& option : settings_of(switching)) {
    const bool is_default = std::ranges::count(defaults, option) > 0;
    if (!is_default) value_to_set(options, option.key) = scalar_node(format_value(option.value));
  }
  return options.entries.empty() ? scalar_node("true") : options;
}

void put_values(Node& entry, const Tournament& tournament, const Tuning& tuning) {
  if (entry.is(Node::Kind::scalar)) {
    const Node strategy = entry;
    value_to_set(entry, "strategy") = strategy;
  }
  const Entrant& tuned = tuning.request.entrant;
  const bool has_unwrapped_twin = std::ranges::any_of(
      tournament.entrants[tuned.player.side],
      [&](const Entrant& other) { return other.entry == tuned.entry && !other.player.switching; });
  for (const ParameterRange& range : tuning.request.ranges) {
    if (!range.is_of_wrapper) {
      value_to_set(value_to_set(entry, "params"), range.parameter.key) =
          scalar_node(format_value(range.value_in(tuning.winner)));
      continue;
    }
    const Node options = wrapper_options(tuning.winner.switching.value_or(Switching{}));
    value_to_set(entry, "switching") =
        has_unwrapped_twin ? Node{Node::Kind::list, {}, "", {scalar_node("false"), options}} : options;
  }
}

void move_paths(Node& document, const fs::path& from, const fs::path& to) {
  const auto moved = [&](std::string_view typed) {
    typed = trimmed(typed);
    if (typed.empty() || typed.starts_with('/') || typed.starts_with('~')) return std::string(typed);
    return (fs::proximate(from, to) / typed).string();
  };
  const auto move_under = [&](Node& map, std::string_view key) {
    for (Node& path : items_under(map, key)) path.text = moved(path.text);
  };
  move_under(document, "plugin_paths");
  for (Node& scenario : items_under(document, "scenarios")) move_under(scenario, "file");
  for (const Side side : both_sides) {
    for (Node& entry : items_under(document, plural_name(side))) {
      // The files of submissions are found from each one's own folder.
      move_under(entry, uses_each(entry) ? "each" : "files");
      Node* strategy = entry.is(Node::Kind::scalar) ? &entry : value_if_any(entry, "strategy");
      if (strategy != nullptr && !StrategyName(strategy->text).path.empty())
        strategy->text = moved(strategy->text);
    }
  }
}

// The recursion is as deep as the file, which the reader has limited.
void emit_node(YAML::Emitter& out, const Node& node, int depth) {  // NOLINT(misc-no-recursion)
  if (node.is(Node::Kind::nothing) || node.is(Node::Kind::scalar)) {
    node.is(Node::Kind::scalar) ? out << node.text : out << YAML::Null;
    return;
  }
  out << (depth < 2 ? YAML::Block : YAML::Flow)
      << (node.is(Node::Kind::list) ? YAML::BeginSeq : YAML::BeginMap);
  for (const Node& item : node.items) emit_node(out, item, depth + 1);
  for (const Entry& entry : node.entries) emit_node(out << entry.key, entry.value, depth + 1);
  out << (node.is(Node::Kind::list) ? YAML::EndSeq : YAML::EndMap);
}

}  // namespace

void check_entry_can_be_tuned(const Tournament& tournament, const Entrant& entrant) {
  Node document = document_of(tournament.provenance);
  if (!uses_each(entry_of(document, entrant))) return;
  throw InputError(
      fmt::format("{} comes from an 'each', which gives all its entrants the same values; to have a "
                  "tuned file written, list it by its own path",
                  entrant.name));
}

std::string tuned_file(const Tournament& tournament, const Tuning& tuning, const fs::path& folder) {
  Node document = document_of(tournament.provenance);
  put_values(entry_of(document, tuning.request.entrant), tournament, tuning);
  const fs::path home = fs::path(tournament.provenance.path).parent_path();
  if (fs::proximate(home, folder) != ".") move_paths(document, home, folder);
  YAML::Emitter out;
  emit_node(out, document, 0);
  return std::string(out.c_str()) + '\n';
}

}  // namespace pincer::host
