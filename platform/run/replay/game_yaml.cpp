#include "run/replay/game_yaml.hpp"

#include <algorithm>

#include <yaml-cpp/emitter.h>
#include <yaml-cpp/emittermanip.h>

#include "base/text/numbers.hpp"
#include "match/rule_table.hpp"
#include "tournament/starts.hpp"
#include "tournament/switching_settings.hpp"
#include "workers/catalog/recovery.hpp"

namespace pincer::host {
namespace {

// The emitter would round a number, or pad it with digits, so it is given the shortest exact text.
void emit_point(YAML::Emitter& out, Vec2 point) {
  out << YAML::Flow << YAML::BeginSeq << format_real(point.x) << format_real(point.y) << YAML::EndSeq;
}

// Such a text reads best as a block of lines, which keeps it exactly.
bool is_script(const Value& value) {
  const auto* text = std::get_if<std::string>(&value);
  const auto is_plain = [](char letter) { return letter == '\n' || (letter >= ' ' && letter <= '~'); };
  return text != nullptr && text->size() > 1 && text->ends_with('\n') && !text->ends_with("\n\n") &&
         text->front() > ' ' && std::ranges::all_of(*text, is_plain);
}

YAML::EMITTER_MANIP style_for(const Settings& settings) {
  return std::ranges::any_of(settings, is_script, &Setting::value) ? YAML::Block : YAML::Flow;
}

void emit_entries(YAML::Emitter& out, const Settings& settings) {
  for (const auto& [key, value] : settings) {
    const auto of_text = is_script(value) ? YAML::Literal : YAML::DoubleQuoted;
    out << key << (std::holds_alternative<std::string>(value) ? of_text : YAML::Auto) << format_value(value);
  }
}

void emit_settings(YAML::Emitter& out, const Settings& settings) {
  emit_entries(out << style_for(settings) << YAML::BeginMap, settings);
  out << YAML::EndMap;
}

void emit_shape(YAML::Emitter& out, const Shape& shape) {
  out << YAML::Flow << YAML::BeginMap;
  if (shape.is_disc()) {
    emit_point(out << "centre", shape.centre);
    out << "radius" << format_real(shape.radius);
  } else {
    out << "corners" << YAML::BeginSeq;
    for (const Vec2 corner : shape.corners) emit_point(out, corner);
    out << YAML::EndSeq;
  }
  out << YAML::EndMap;
}

void emit_agent(YAML::Emitter& out, Vec2 at, const OwnValues& own) {
  if (own == OwnValues{}) {
    emit_point(out, at);
    return;
  }
  emit_point(out << YAML::Flow << YAML::BeginMap << "at", at);
  if (own.speed) out << "speed" << format_real(*own.speed);
  if (own.capture_radius) out << "capture_radius" << format_real(*own.capture_radius);
  if (own.heading) out << "heading" << format_real(*own.heading);
  out << YAML::EndMap;
}

void emit_side(YAML::Emitter& out, const Scenario& scenario, Side side) {
  const Start& start = scenario.start;
  const std::vector<Vec2>& positions = side == Side::evader ? start.evaders : start.pursuers;
  out << std::string(plural_name(side)) << YAML::Flow << YAML::BeginSeq;
  for (std::size_t n = 0; n < positions.size(); ++n) {
    emit_agent(out, positions[n], differences_from(scenario.rules, start, start.counts().index_of(side, n)));
  }
  out << YAML::EndSeq;
}

void emit_start(YAML::Emitter& out, const Scenario& scenario) {
  const Start& start = scenario.start;
  if (start.evaders.size() == 1) {
    emit_agent(out << "evader", start.evaders[0], differences_from(scenario.rules, start, 0));
  } else {
    emit_side(out, scenario, Side::evader);
  }
  emit_side(out, scenario, Side::pursuers);
}

void emit_entrant(YAML::Emitter& out, const GameSet& games, const Entrant& entrant) {
  const Player& player = entrant.player;
  const auto path_to = [&](const std::filesystem::path& file) {
    return (games.folder ? std::filesystem::proximate(file.parent_path(), *games.folder) / file.filename()
                         : file)
        .string();
  };
  out << style_for(player.params) << YAML::BeginMap;
  const std::string name = entrant.stem + in_brackets(entrant.swept);
  if (name != player.strategy) out << "name" << YAML::DoubleQuoted << name;
  if (current_shipped_plugin(entrant)) {
    out << "strategy" << player.strategy;
  } else {
    out << "strategy" << YAML::DoubleQuoted << path_to(entrant.source) + ":" + player.strategy;
  }
  if (!player.params.empty()) emit_settings(out << "params", player.params);
  if (player.switching == Switching{}) {
    out << "switching" << true;
  } else if (player.switching) {
    emit_settings(out << "switching", settings_of(*player.switching));
  }
  // Even `nearest` is written where it counts, as it is not every strategy's default.
  const bool has_teams =
      player.side == Side::pursuers && std::ranges::any_of(games.scenarios, [](const NamedScenario& each) {
        return each.scenario.start.evaders.size() > 1;
      });
  if (has_teams || player.targeting != Targeting::nearest) {
    out << "targeting" << std::string(name_of(player.targeting));
  }
  if (const auto files = original_files(entrant, games.home); files && !files->empty()) {
    out << "files" << YAML::BeginSeq;
    for (const std::filesystem::path& file : *files) out << YAML::DoubleQuoted << path_to(file);
    out << YAML::EndSeq;
  }
  out << YAML::EndMap;
}

// A rule that was added after 1.0 is left out at its default, which keeps the file short.
Settings rules_to_write(const Rules& rules) {
  Settings settings = settings_of(rules);
  for (const Rule& rule : added_rules) {
    std::erase(settings, Setting{std::string(rule.key), rule.value_in({})});
  }
  return settings;
}

void emit_rules(YAML::Emitter& out, const Rules& rules) {
  const bool has_shapes = !rules.arena.empty() || !rules.obstacles.empty();
  emit_entries(out << (has_shapes ? YAML::Block : YAML::Flow) << YAML::BeginMap, rules_to_write(rules));
  if (!rules.arena.empty()) emit_shape(out << "arena", *rules.arena.first());
  if (!rules.obstacles.empty()) {
    out << "obstacles" << YAML::BeginSeq;
    for (const Shape& obstacle : rules.obstacles) emit_shape(out, obstacle);
    out << YAML::EndSeq;
  }
  out << YAML::EndMap;
}

}  // namespace

std::string games_as_yaml(const GameSet& games) {
  const Scenario& first = games.scenarios.at(0).scenario;
  // Time limits that come from par differ from start to start, and are no reason to repeat the other rules.
  const bool share_rules = std::ranges::all_of(games.scenarios, [&](const NamedScenario& each) {
    Rules rules = each.scenario.rules;
    rules.time_limit = first.rules.time_limit;
    return rules == first.rules;
  });
  YAML::Emitter out;
  out << YAML::BeginMap << "scenarios" << YAML::BeginSeq;
  for (const auto& [name, scenario] : games.scenarios) {
    emit_start(out << YAML::BeginMap << "name" << YAML::DoubleQuoted << name, scenario);
    if (!share_rules) {
      emit_rules(out << "rules", scenario.rules);
    } else if (scenario.rules != first.rules) {
      emit_settings(out << "rules", {{"time_limit", scenario.rules.time_limit}});
    }
    out << YAML::EndMap;
  }
  out << YAML::EndSeq;
  if (share_rules) emit_rules(out << "rules", first.rules);
  out << "seed" << std::to_string(first.seed);
  if (games.repetitions > 1) out << "repetitions" << std::to_string(games.repetitions);
  const auto& [limits, isolation] = games.safeguards;
  if (isolation == Isolation::strict) out << "isolation" << "strict";
  if (limits != Limits{}) {
    emit_settings(out << "limits", {{"think_seconds", limits.think_seconds},
                                    {"game_seconds", limits.game_seconds},
                                    {"memory_mb", limits.memory_mb}});
  }
  for (const Side side : both_sides) {
    out << std::string(plural_name(side)) << YAML::BeginSeq;
    for (const Entrant& entrant : games.entrants[side]) emit_entrant(out, games, entrant);
    out << YAML::EndSeq;
  }
  out << YAML::EndMap;
  const std::string text = out.c_str();
  return text.ends_with('\n') ? text : text + '\n';
}

std::string game_as_yaml(const GameRecord& record) {
  GameSet game{{{record.scenario_name, record.scenario}},
               {{record.entrants.pursuers}, {record.entrants.evader}},
               record.home(),
               record.game.repetition};
  // Whoever copies a game will change its values, which would make a name with the old ones false.
  for (const Side side : both_sides) game.entrants[side].front().swept.clear();
  return games_as_yaml(game);
}

}  // namespace pincer::host
