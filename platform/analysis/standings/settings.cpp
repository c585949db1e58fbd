#include "analysis/standings/settings.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <set>

#include <fmt/format.h>

#include "analysis/standings/speeds.hpp"
#include "base/errors.hpp"
#include "base/text/strings.hpp"
#include "match/rule_table.hpp"
#include "store/maps.hpp"
#include "tournament/entrant_names.hpp"

namespace pincer::host {
namespace {

// Where all of a side's agents have one value of their own, the rule's value plays no part in the game.
Rules rules_as_played(const StoredScenario& scenario) {
  Rules rules = scenario.rules;
  const auto [pursuers, evaders] = speed_ranges_of(scenario);
  if (pursuers.least == pursuers.greatest) rules.pursuer_speed = pursuers.least;
  if (evaders.least == evaders.greatest) rules.evader_speed = evaders.least;
  if (scenario.own.empty()) return rules;
  const auto radius_of = [&](const OwnValues& own) {
    return own.capture_radius.value_or(rules.capture_radius);
  };
  const auto [least, greatest] =
      std::ranges::minmax(scenario.counts().part_of(std::span(scenario.own), Side::pursuers), {}, radius_of);
  if (radius_of(least) == radius_of(greatest)) rules.capture_radius = radius_of(least);
  return rules;
}

// Gives the numbers that describe a scenario's map. The games of a scenario come together, so it keeps the
// last map that it parsed.
class MapMeasures {
 public:
  explicit MapMeasures(const Selection& selection) : selection_(selection) {}

  std::optional<Value> arena_radius(const StoredScenario& scenario) {
    parse(scenario);
    return common_radius(rules_.arena.list(), scenario, "an arena that is not a disc");
  }

  std::optional<Value> obstacle_count(const StoredScenario& scenario) {
    parse(scenario);
    return static_cast<std::int64_t>(rules_.obstacles.size());
  }

  // Where some obstacles are random, it is their radius that a tournament sweeps.
  std::optional<Value> obstacle_radius(const StoredScenario& scenario) {
    parse(scenario);
    const std::span<const Shape> all = rules_.obstacles.list();
    return common_radius(drawn_ > 0 ? all.last(drawn_) : all, scenario,
                         "obstacles that are not discs of one size");
  }

 private:
  static std::optional<Value> common_radius(std::span<const Shape> shapes, const StoredScenario& scenario,
                                            std::string_view otherwise) {
    if (shapes.empty()) return std::nullopt;
    const double radius = shapes.front().radius;
    if (std::ranges::all_of(shapes,
                            [&](const Shape& each) { return each.is_disc() && each.radius == radius; })) {
      return radius;
    }
    throw InputError(fmt::format(
        "scenario {} has {}, so it has no radius to plot; choose other groups, or compare the standings of each "
        "group",
        in_quotes(scenario.name), otherwise));
  }

  void parse(const StoredScenario& scenario) {
    if (scenario.id == parsed_id_) return;
    if (!reader_) reader_.emplace(selection_.store->database());
    drawn_ = reader_->parse_into(rules_, scenario.map);
    parsed_id_ = scenario.id;
  }

  const Selection& selection_;
  std::optional<MapReader> reader_;  // Only a plot against the map needs the store.
  std::optional<std::int64_t> parsed_id_;
  Rules rules_;
  std::size_t drawn_ = 0;
};

std::vector<SweptSetting> scenario_settings(const Selection& selection) {
  const Run& run = selection.run;
  using Found = std::optional<Value>;
  using At = const StoredScenario&;
  std::vector<SweptSetting> settings{
      {"pursuers", {}, [](At at, const StoredGame&) -> Found { return std::int64_t{at.pursuer_count}; }},
      {"evaders", {}, [](At at, const StoredGame&) -> Found { return std::int64_t{at.evader_count}; }},
      {"radius", {}, [&run](At at, const StoredGame&) -> Found { return run.groups[at.group].radius; }}};
  for (const Rule& rule : rule_table) {
    if (!rule.can_be_swept) continue;
    settings.push_back({std::string(rule.key), {}, [&rule](At at, const StoredGame&) -> Found {
                          return rule.value_in(rules_as_played(at));
                        }});
  }
  const auto maps = std::make_shared<MapMeasures>(selection);
  settings.insert(
      settings.end(),
      {{"arena", {}, [maps](At at, const StoredGame&) { return maps->arena_radius(at); }},
       {"obstacles", {}, [maps](At at, const StoredGame&) { return maps->obstacle_count(at); }},
       {"obstacle_radius", {}, [maps](At at, const StoredGame&) { return maps->obstacle_radius(at); }}});
  return settings;
}

std::optional<Value> swept_value(const Entrant& entrant, const std::string& key) {
  const auto found = std::ranges::find(entrant.swept, key, &Setting::key);
  return found == entrant.swept.end() ? std::nullopt : std::optional(found->value);
}

std::vector<SweptSetting> entrant_settings(const Run& run, Side side) {
  std::vector<SweptSetting> settings;
  for (const Entrant& entrant : run.entrants[side]) {
    for (const Setting& swept : entrant.swept) {
      if (std::ranges::count(settings, swept.key, &SweptSetting::key) > 0) continue;
      settings.push_back(
          {swept.key, side, [&run, side, key = swept.key](const StoredScenario&, const StoredGame& game) {
             return swept_value(run.entrants[side][game.entrant[side]], key);
           }});
    }
  }
  return settings;
}

std::size_t count_swept_values(const std::vector<Entrant>& entrants, const std::string& key) {
  std::set<Value> values;
  for (const Entrant& entrant : entrants) {
    if (const std::optional<Value> value = swept_value(entrant, key)) values.insert(*value);
  }
  return values.size();
}

// A setting may be typed as its path in the tournament file. `scope` is the first part of that path.
bool is_in_scope(const SweptSetting& setting, const std::string& scope) {
  if (scope.empty()) return true;
  if (!setting.owner) {
    return scope == setting.key || scope == "rules" || scope == "random" || scope == "scenarios";
  }
  return scope == "params" || scope == "switching" || scope == singular_name(*setting.owner) ||
         scope == plural_name(*setting.owner);
}

// Numbers of agents can vary within a group, as in a starts file. Any other setting that does so, such as a
// time limit that follows par, is not a sweep.
class ScenarioSweep {
 public:
  explicit ScenarioSweep(SweptSetting swept) : setting(std::move(swept)) {}

  void add(const StoredScenario& scenario) try {
    const std::optional<Value> value = is_broken_ ? std::nullopt : setting.value_in(scenario, {});
    if (!value) return;
    values_.insert(*value);
    const bool is_count = setting.key == "pursuers" || setting.key == "evaders";
    is_broken_ = !is_count && of_group_.try_emplace(scenario.group, *value).first->second != *value;
  } catch (const InputError&) {
    is_broken_ = true;
  }

  [[nodiscard]] bool is_swept() const { return !is_broken_ && values_.size() > 1; }
  [[nodiscard]] std::size_t values() const { return values_.size(); }

  SweptSetting setting;

 private:
  std::set<Value> values_;
  std::map<std::size_t, Value> of_group_;
  bool is_broken_ = false;
};

}  // namespace

std::vector<SweepAxis> swept_settings(const Selection& selection) {
  const Run& run = selection.run;
  std::vector<SweepAxis> axes;
  const std::vector<SweptSetting> of_scenarios = scenario_settings(selection);
  for (const Side side : both_sides) {
    const std::vector<SweptSetting> of_others = entrant_settings(run, opponent_of(side));
    for (const SweptSetting& setting : entrant_settings(run, side)) {
      const bool is_ambiguous = std::ranges::count(of_others, setting.key, &SweptSetting::key) > 0 ||
                                std::ranges::count(of_scenarios, setting.key, &SweptSetting::key) > 0;
      axes.push_back({is_ambiguous ? fmt::format("{}.{}", singular_name(side), setting.key) : setting.key,
                      count_swept_values(run.entrants[side], setting.key)});
    }
  }

  std::vector<ScenarioSweep> sweeps(of_scenarios.begin(), of_scenarios.end());
  std::map<std::size_t, int> seen_in_group;
  const auto note = [&](const StoredScenario& scenario) {
    // A few scenarios of each group show what it is like.
    if (++seen_in_group[scenario.group] > 100) return false;
    for (ScenarioSweep& sweep : sweeps) sweep.add(scenario);
    return false;
  };
  selection.scan({.wants = note}, [](const StoredScenario&, std::span<const StoredGame>) {});
  for (const ScenarioSweep& sweep : sweeps) {
    if (!sweep.is_swept()) continue;
    const std::string& key = sweep.setting.key;
    const bool is_taken =
        std::ranges::any_of(axes, [&](const SweepAxis& each) { return each.name.ends_with("." + key); });
    axes.push_back({is_taken ? "scenarios." + key : key, sweep.values()});
  }
  return axes;
}

SweptSetting find_setting(const Selection& selection, const std::string& typed, Side preferred) {
  const Run& run = selection.run;
  const std::size_t dot = typed.rfind('.');
  const std::string scope = dot == std::string::npos ? "" : folded(typed.substr(0, typed.find('.')));
  std::string key = folded(typed.substr(dot + 1));
  if (key == "pursuer_count") key = "pursuers";
  if (key == "evader_count") key = "evaders";
  if (folded(typed).ends_with("arena.radius")) key = "arena";

  std::vector<std::string> known;
  for (const auto& settings : {entrant_settings(run, preferred),
                               entrant_settings(run, opponent_of(preferred)), scenario_settings(selection)}) {
    for (const SweptSetting& setting : settings) {
      if (!is_in_scope(setting, scope)) continue;
      if (folded(setting.key) == key) return setting;
      if (std::ranges::count(known, setting.key) == 0) known.push_back(setting.key);
    }
  }
  const std::string advice = known.empty() ? "try " + in_quotes(key) + " alone" : suggestion(key, known);
  throw InputError(fmt::format("run {} ({}) sweeps no setting {}; {}", run.summary.number,
                               run.summary.tournament, in_quotes(typed), advice));
}

std::string name_without(const Entrant& entrant, std::span<const std::string> keys) {
  Entrant rest = entrant;
  std::erase_if(rest.swept,
                [&](const Setting& setting) { return std::ranges::count(keys, setting.key) > 0; });
  return name_of(rest);
}

}  // namespace pincer::host
