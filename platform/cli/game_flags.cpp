#include "cli/game_flags.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>
#include <yaml-cpp/emittermanip.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "frontend/one_game.hpp"
#include "match/rule_table.hpp"

namespace pincer::host {
namespace {

// As in a YAML list, a number may be in quotes and a comma may follow the last one.
std::vector<std::string> typed_items(std::string_view typed, char separator) {
  std::vector<std::string> items = split(typed, separator);
  if (!items.empty() && trimmed(items.back()).empty()) items.pop_back();
  for (std::string& item : items) {
    const std::string_view text = trimmed(item);
    const bool is_quoted = text.size() > 1 && text.find_first_of("'\"") == 0 && text.back() == text[0];
    item = std::string(is_quoted ? text.substr(1, text.size() - 2) : text);
  }
  return items;
}

void emit_texts(YAML::Emitter& out, const std::vector<std::string>& texts) {
  out << YAML::Flow << YAML::BeginSeq;
  for (const std::string& text : texts) out << YAML::DoubleQuoted << text;
  out << YAML::EndSeq;
}

// `typed` is X,Y and then any KEY=VALUE, as in 5,0,speed=1.3.
void emit_typed_agent(YAML::Emitter& out, const std::string& typed) {
  std::vector<std::string> numbers;
  std::vector<std::string> settings;
  for (const std::string& item : typed_items(typed, ',')) {
    (item.find('=') == std::string::npos ? numbers : settings).push_back(item);
  }
  if (settings.empty()) {
    emit_texts(out, numbers);
    return;
  }
  emit_texts(out << YAML::Flow << YAML::BeginMap << "at", numbers);
  for (const std::string& setting : settings) {
    const std::size_t equals = setting.find('=');
    out << YAML::DoubleQuoted << setting.substr(0, equals) << YAML::DoubleQuoted
        << setting.substr(equals + 1);
  }
  out << YAML::EndMap;
}

// `typed` is RADIUS or WIDTHxHEIGHT, either with an optional @X,Y; or corners, as in 0,0:4,0:0,3.
void emit_typed_shape(YAML::Emitter& out, const std::string& flag, const std::string& typed) {
  const std::size_t at = typed.find('@');
  std::string extent = typed.substr(0, at);
  std::ranges::replace(extent, 'X', 'x');
  out << YAML::Flow << YAML::BeginMap;
  if (extent.find(':') != std::string::npos && extent.find('{') == std::string::npos) {
    out << "corners" << YAML::BeginSeq;
    for (const std::string& corner : typed_items(extent, ':')) emit_texts(out, typed_items(corner, ','));
    out << YAML::EndSeq;
  } else if (const std::vector<std::string> sides = typed_items(extent, 'x'); sides.size() == 2) {
    emit_texts(out << "size", sides);
  } else if (parse_real(trimmed(extent))) {
    out << "radius" << YAML::DoubleQuoted << extent;
  } else {
    throw InputError(fmt::format(
        "{} {}: expected a disc such as 10 or 2@5,0, a rectangle such as 40x30 or 2x6@-5,4, or corners such as "
        "0,0:4,0:0,3",
        flag, typed));
  }
  if (at != std::string::npos) emit_texts(out << "centre", typed_items(typed.substr(at + 1), ','));
  out << YAML::EndMap;
}

// A shape in braces is YAML already.
std::string shape_as_yaml(const std::string& flag, const std::string& typed) {
  if (typed.starts_with('{') || folded(typed) == "none") return typed;
  YAML::Emitter out;
  emit_typed_shape(out, flag, typed);
  return out.c_str();
}

std::string flag_of_rule(std::string_view key) {
  std::string flag = "--" + std::string(key);
  std::ranges::replace(flag, '_', '-');
  return flag;
}

void add_rule_flags(const Arguments& arguments, std::vector<GameChange>& flags) {
  for (const Rule& rule : rule_table) {
    const std::string flag = flag_of_rule(rule.key);
    if (const auto typed = arguments.text(flag)) {
      YAML::Emitter out;
      out << YAML::DoubleQuoted << *typed;
      flags.push_back({flag + " " + *typed,
                       fmt::format("rules.{}={}", rule.key, typed->starts_with('{') ? *typed : out.c_str())});
    }
  }
  if (const auto typed = arguments.text("--arena")) {
    flags.push_back({"--arena " + *typed, "rules.arena=" + shape_as_yaml("--arena", *typed)});
  }
  // The list is made first and then filled, so that a problem is reported at its own flag.
  const std::vector<std::string> obstacles = arguments.all("--obstacle");
  if (obstacles.empty()) return;
  flags.push_back({"--obstacle", fmt::format("rules.obstacles=[{}]",
                                             join(std::vector<std::string>(obstacles.size(), "{}"), ","))});
  for (std::size_t n = 0; n < obstacles.size(); ++n) {
    flags.push_back({"--obstacle " + obstacles[n],
                     fmt::format("rules.obstacles.{}={}", n, shape_as_yaml("--obstacle", obstacles[n]))});
  }
}

// `typed` is the keys of a random block, as in pursuers=5,evaders=2,radius=10.
std::string random_start_as_yaml(const std::string& typed) {
  YAML::Emitter out;
  out << YAML::Flow << YAML::BeginMap << "random" << YAML::BeginMap << "count" << 1;
  for (const std::string& setting : typed_items(typed, ',')) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos) {
      throw InputError(
          fmt::format("--random {}: expected keys and values, as in pursuers=5,evaders=2,radius=10", typed));
    }
    if (folded(setting.substr(0, equals)) == "count") {
      throw InputError(fmt::format("--random {}: this is one start; for another, give seed=2", typed));
    }
    out << YAML::DoubleQuoted << setting.substr(0, equals) << YAML::DoubleQuoted
        << setting.substr(equals + 1);
  }
  return (out << YAML::EndMap << YAML::EndMap).c_str();
}

void add_start_flags(const Arguments& arguments, std::vector<GameChange>& flags) {
  const auto random = arguments.text("--random");
  if (random) flags.push_back({"--random " + *random, "scenarios.0=" + random_start_as_yaml(*random)});
  for (const Side side : {Side::evader, Side::pursuers}) {
    const std::string flag = fmt::format("--{}-at", singular_name(side));
    const std::vector<std::string> agents = arguments.all(flag);
    if (agents.empty()) continue;
    if (random) throw InputError(fmt::format("--random places everyone, so {} cannot go with it", flag));
    YAML::Emitter out;
    if (side == Side::evader && agents.size() == 1) {
      emit_typed_agent(out, agents[0]);
      flags.push_back({flag + " " + agents[0], fmt::format("scenarios.0.evader={}", out.c_str())});
      continue;
    }
    out << YAML::Flow << YAML::BeginSeq;
    for (const std::string& at : agents) emit_typed_agent(out, at);
    out << YAML::EndSeq;
    flags.push_back({flag, fmt::format("scenarios.0.{}={}", plural_name(side), out.c_str())});
  }
}

std::vector<GameChange> flags_in(const Arguments& arguments, Isolation isolation) {
  std::vector<GameChange> flags{
      {"--isolation", fmt::format("isolation={}", isolation_names.at(static_cast<std::size_t>(isolation)))}};
  for (const Side side : both_sides) {
    const std::string name = fmt::format("--{}", singular_name(side));
    if (const auto typed = arguments.text(name)) {
      flags.push_back(
          {name + " " + *typed, fmt::format("{}.0={}", plural_name(side), entrant_as_yaml(*typed))});
    }
  }
  // A stored pursuit is given its targeting later, and the default one might not allow it.
  const bool is_pursuit_stored = arguments.has("--game") && !arguments.has("--pursuer");
  if (const auto typed = arguments.text("--targeting"); typed && !is_pursuit_stored) {
    YAML::Emitter out;
    emit_texts(out, {*typed});
    flags.push_back({"--targeting " + *typed, fmt::format("pursuers.0.targeting={}", out.c_str())});
  }
  add_start_flags(arguments, flags);
  for (const std::string& assignment : arguments.all("--set")) {
    flags.push_back({"--set " + assignment, assignment});
  }
  add_rule_flags(arguments, flags);
  return flags;
}

}  // namespace

std::vector<Option> start_and_rule_options() {
  std::vector<Option> options{
      {"--evader-at", "X,Y",
       "Where an evader starts; give one for each (default: as in the paper's Example 1)", Times::repeated},
      {"--pursuer-at", "X,Y",
       "Where a pursuer starts; give one for each. It may go on ,speed=V,capture_radius=R,heading=DEG",
       Times::repeated},
      {"--random", "KEYS", "A random start, as in pursuers=5,evaders=2,radius=10,seed=3"},
      {"--arena", "SHAPE",
       "A disc as 10, a rectangle as 40x30, either with a centre as 10@5,0; or 0,0:9,0:0,7"},
      {"--obstacle", "SHAPE", "Likewise; give one for each", Times::repeated}};
  for (const Rule& rule : rule_table) {
    const std::string_view sentence = rule.description.substr(0, rule.description.size() - 1);
    const Option option{flag_of_rule(rule.key), rule.is_numeric() ? "NUMBER" : "CHOICE",
                        fmt::format("{} (default: {})", sentence, format_value(rule.value_in({})))};
    options.push_back(option.offering(rule.choices));
  }
  options.push_back({"--set", "KEY=VALUE", "Any value of a tournament file, as in seed=2", Times::repeated});
  return options;
}

GameRecord game_from_flags(const Arguments& arguments, Isolation isolation, Catalog& catalog) {
  return game_with(flags_in(arguments, isolation),
                   [&](const StrategyQuery& query) { return catalog.find(query); },
                   {"--pursuer-at", "--evader-at"});
}

}  // namespace pincer::host
