#include "search/tuned_file.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>
#include <yaml-cpp/emittermanip.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/parameters.hpp"
#include "base/text/strings.hpp"
#include "tournament/reader/overrides.hpp"
#include "tournament/reader/read_context.hpp"
#include "tournament/reader/yaml_tree.hpp"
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

std::string as_yaml(const Node& node) {
  YAML::Emitter out;
  emit_node(out, node, 0);
  return out.c_str();
}

// Each wrapped variant gets the option, and keeps its others. Variants that differed only in it become one.
void set_wrapper_option(Node& entry, const std::string& key, const Node& value) {
  if (items_under(entry, "switching").empty()) value_to_set(entry, "switching") = scalar_node("true");
  Node variants{Node::Kind::list};
  const auto add = [&](const Node& variant) {
    if (std::ranges::count(variants.items, as_yaml(variant), as_yaml) == 0) variants.items.push_back(variant);
  };
  for (Node variant : items_under(entry, "switching")) {
    if (folded(variant.text) == "both") add(scalar_node("false"));
    const bool is_unwrapped =
        try_parse_value({"switching", ValueType::boolean}, variant.text) == Value(false);
    if (!is_unwrapped) value_to_set(variant, key) = value;
    add(variant);
  }
  value_to_set(entry, "switching") = variants.items.size() == 1 ? variants.items.front() : variants;
}

void put_values(Node& entry, const Tuning& tuning) {
  if (entry.is(Node::Kind::scalar)) {
    const Node strategy = entry;
    value_to_set(entry, "strategy") = strategy;
  }
  for (const ParameterRange& range : tuning.request.ranges) {
    const Node value = scalar_node(format_value(range.value_in(tuning.winner)));
    if (range.is_of_wrapper) {
      set_wrapper_option(entry, range.parameter.key, value);
    } else {
      value_to_set(value_to_set(entry, "params"), range.parameter.key) = value;
    }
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
      if (strategy != nullptr && !StrategyName(strategy->text).path.empty()) {
        strategy->text = moved(strategy->text);
      }
    }
  }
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
  put_values(entry_of(document, tuning.request.entrant), tuning);
  const fs::path home = fs::path(tournament.provenance.path).parent_path();
  if (fs::proximate(home, folder) != ".") move_paths(document, home, folder);
  return as_yaml(document) + '\n';
}

}  // namespace pincer::host
