#include "tournament/scenarios.hpp"

#include <fmt/format.h>

#include <pincer/geometry/safe_region.hpp>

#include "base/errors.hpp"
#include "base/text/strings.hpp"
#include "match/points.hpp"
#include "tournament/random_starts.hpp"
#include "tournament/starts.hpp"

namespace pincer::host {
namespace {

Scenario unchecked_scenario(const Group& group, std::uint64_t index, std::uint64_t seed) {
  if (!group.random) {
    return scenario_in(group, without_redundant_values(group.listed->at(index).start, group.rules),
                       group.rules, seed);
  }
  try {
    const Rules rules = with_random_obstacles(*group.random, group.rules, index + 1);
    return scenario_in(group, draw_start(*group.random, rules, index + 1), rules, seed);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", group.place, error.what()));
  }
}

}  // namespace

Scenario scenario_in(const Group& group, Start start, const Rules& rules, std::uint64_t seed) {
  Scenario scenario = make_scenario(std::move(start), rules, seed);
  const double pars = sum_of_finite_pars(par_of_each_evader(scenario.par, scenario.pars));
  if (group.time_limit_in_pars > 0 && pars > 0) scenario.rules.time_limit = group.time_limit_in_pars * pars;
  return scenario;
}

Scenario scenario_of(const Group& group, std::uint64_t index, std::uint64_t seed) {
  Scenario scenario = unchecked_scenario(group, index, seed);
  const Rules& rules = scenario.rules;
  if (!(rules.time_limit > 0 && rules.time_limit / rules.step <= max_steps_per_game)) {
    throw InputError(fmt::format(
        "{}: scenario {} has a par of {:.6g} and a time limit of {:.6g}, which at step {} is not between 1 "
        "and 10^9 steps",
        group.place, in_quotes(scenario_name(group, index)), scenario.par, rules.time_limit, rules.step));
  }
  return scenario;
}

std::string scenario_name(const Group& group, std::uint64_t index) {
  if (group.random) return fmt::format("{}#{}", group.name, index + 1);
  return group.listed->at(index).name + group.swept_rules;
}

}  // namespace pincer::host
