#include "tournament/reader/rule_sets.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "tournament/scenarios.hpp"

namespace pincer::host {
namespace {}  // namespace

RuleSweeps::RuleSweeps() {
  for (const auto& [key, value] : settings_of(Rules{})) values_.push_back({key, {value}});
}

std::vector<GivenRule> RuleSweeps::read(const Section& parent, Problems& problems) {
  const std::size_t problems_before = problems.count();
  const Section section = parent.inner("rules");
  std::vector<GivenRule> given;
  for (Sweep& sweep : values_) {
    if (!section.has(sweep.key)) continue;
    given.push_back({sweep.key, section.place(sweep.key), section.sweep(sweep.key).listed});
    sweep = section.sweep(sweep.key);
  }
  for (std::size_t n = 0; n < shape_rules.size(); ++n) {
    const std::string_view key = shape_rules[n].key;
    if (!section.has(key)) continue;
    shapes_[n] = read_shapes(section, key, problems);
    given.push_back({std::string(key), section.place(key), shapes_[n].listed});
  }
  if (const Node* limit = section.node("time_limit")) {
    time_limit_in_pars_ = limit->is(Node::Kind::map) ? section.inner("time_limit").get<double>("par") : 0;
  }
  step_place_ = section.place("step");
  for (const Side side : both_sides) {
    const std::string key = fmt::format("{}_delay", singular_name(side));
    if (section.has("step")) delay_places_[side] = step_place_;
    if (section.has(key)) delay_places_[side] = section.place(key);
  }
  is_valid_ = is_valid_ && problems.count() == problems_before;
  return given;
}

std::vector<RuleSet> RuleSweeps::combinations(Problems& problems) const {
  if (!is_valid_) return {};
  std::vector<RuleSet> sets;
  try {
    for (const Combination& each : Combinations(all_sweeps())) sets.push_back(rule_set(each));
  } catch (const InputError& error) {
    problems.add(step_place_, error.what());
    return {};
  }
  for (const RuleSet& set : sets) {
    for (const Side side : both_sides) {
      if (const auto problem = delay_problem(set.rules, side)) {
        problems.add(delay_places_[side], *problem);
        return {};
      }
    }
  }
  return sets;
}

// A sweep holds plain values, so shapes go into it as their labels.
std::vector<Sweep> RuleSweeps::all_sweeps() const {
  std::vector<Sweep> sweeps = values_;
  for (std::size_t n = 0; n < shape_rules.size(); ++n) {
    Sweep& labels = sweeps.emplace_back(Sweep{std::string(shape_rules[n].key), {}, shapes_[n].listed});
    for (const ShapesValue& value : shapes_[n].values) labels.values.emplace_back(value.label);
  }
  return sweeps;
}

RuleSet RuleSweeps::rule_set(const Combination& combination) const {
  const auto first_label = combination.all.begin() + std::ssize(values_);
  Rules rules = rules_from({combination.all.begin(), first_label});
  for (std::size_t n = 0; n < shape_rules.size(); ++n) {
    rules.*shape_rules[n].member = shapes_[n].values[combination.choices[values_.size() + n]].shapes;
  }
  const double pars = time_limit_in_pars_.value_or(rules.arena.empty() ? 0 : pars_in_an_arena);
  if (pars == 0 && rules.time_limit / rules.step > max_steps_per_game) {
    throw InputError(fmt::format(
        "a time limit of {} at step {} is more than 10^9 steps a game; lower the limit or lengthen the step",
        rules.time_limit, rules.step));
  }
  return {rules, pars, combination.listed, step_place_};
}

}  // namespace pincer::host
