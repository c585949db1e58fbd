#include "analysis/figures/game_words.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "analysis/figures/axis.hpp"
#include "analysis/figures/hunts.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "match/bounds.hpp"
#include "match/rule_table.hpp"
#include "sim/handicaps.hpp"
#include "theory/par.hpp"

namespace pincer::host {
namespace {

std::string subscript(std::size_t number) {
  static constexpr std::array digits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  return (number >= 10 ? subscript(number / 10) : "") + digits.at(number % 10);
}

std::string ending_of_several(const Result& result) {
  const std::string fates = fates_in_words(result, result.time);
  const std::string time = typeset(result.time);
  if (is_forfeit(result.outcome)) {
    return fmt::format("the {} forfeited at t = {}, with {}", plural_name(forfeiting_side(result.outcome)),
                       time, fates);
  }
  return fmt::format("{} {} t = {}", fates, result.outcome == Outcome::timeout ? "at the time limit," : "by",
                     time);
}

}  // namespace

bool are_equal(std::span<const double> values) {
  return std::ranges::adjacent_find(values, std::not_equal_to()) == values.end();
}

bool has_one_speed(const Conditions& conditions) {
  return are_equal(conditions.pursuer_speeds) && are_equal(conditions.evader_speeds) &&
         conditions.pursuer_speeds.front() == conditions.evader_speeds.front();
}

std::string ending_of(const Result& result) {
  if (!result.fates.empty()) return ending_of_several(result);
  const std::string time = typeset(result.time);
  switch (result.outcome) {
    case Outcome::captured: return "captured at t = " + time;
    case Outcome::escaped: return "escaped at t = " + time;
    case Outcome::timeout: return "still free at the time limit, t = " + time;
    case Outcome::pursuer_forfeit: return "the pursuers forfeited at t = " + time;
    case Outcome::evader_forfeit: break;
  }
  return "the evader forfeited at t = " + time;
}

std::string fates_in_words(const Result& result, double time) {
  const std::vector<Fate> removals = removals_by(result, time);
  const std::size_t all = result.fates.size();
  const auto captured =
      static_cast<std::size_t>(std::ranges::count(removals, Outcome::captured, &Fate::outcome));
  std::vector<std::string> parts;
  for (const auto& [count, word] : {std::pair{captured, "captured"},
                                    {removals.size() - captured, "escaped"},
                                    {all - removals.size(), "still free"}}) {
    if (count == all) return all == 2 ? fmt::format("both {}", word) : fmt::format("all {} {}", all, word);
    if (count > 0) parts.push_back(fmt::format("{} {}", count, word));
  }
  return listing(parts, "and");
}

std::string par_in_words(const Scenario& scenario) {
  const double least = scenario.pars.empty() ? scenario.par : std::ranges::min(scenario.pars);
  if (least == infinity) return "infinite";
  const std::string greatest = scenario.par < infinity ? typeset(scenario.par) : "infinity";
  return typeset(least) == greatest ? greatest : fmt::format("{} to {}", typeset(least), greatest);
}

std::string short_name(AgentCounts counts, std::size_t agent) {
  if (counts.side_of(agent) == Side::pursuers) return "P" + subscript(counts.number_of(agent));
  return counts.evaders == 1 ? "E" : "E" + subscript(agent + 1);
}

std::string range_in_words(std::span<const double> values) {
  const auto [least, most] = std::ranges::minmax(values);
  return least == most ? typeset(least, 6) : fmt::format("{} to {}", typeset(least), typeset(most));
}

std::string shape_in_words(const Shape& shape) {
  if (shape.is_disc()) return "a disc of radius " + typeset(shape.radius, 6);
  if (!is_upright_rectangle(shape)) return fmt::format("a polygon with {} corners", shape.corners.size());
  const Vec2 size = bounds_of(shape).size();
  return fmt::format("a rectangle of {} × {}", typeset(size.x, 6), typeset(size.y, 6));
}

std::string map_in_words(const Rules& rules) {
  if (rules.arena.empty() && rules.obstacles.empty()) return "the open plane";
  std::string ground = rules.arena.empty() ? "the plane" : shape_in_words(*rules.arena.first());
  if (rules.obstacles.empty()) return ground;
  return fmt::format("{}, with {}", ground, counted(rules.obstacles.size(), "obstacle"));
}

std::string_view name_of_side(AgentCounts counts, Side side) {
  return counts.of(side) == 1 ? singular_name(side) : plural_name(side);
}

std::string handicaps_in_words(const Rules& rules, AgentCounts counts) {
  std::vector<std::string> clauses;
  for (const Side side : both_sides) {
    const std::string prefix = fmt::format("{}_", singular_name(side));
    std::vector<std::string> handicaps;
    for (const Rule& rule : rule_table) {
      if (!rule.is_handicap || !rule.key.starts_with(prefix) || rule.is_default_in(rules)) continue;
      handicaps.push_back(fmt::format("{} {}", join(split(rule.key.substr(prefix.size()), '_'), " "),
                                      format_value(rule.value_in(rules))));
    }
    if (handicaps.empty()) continue;
    clauses.push_back(fmt::format("{} {} {}", name_of_side(counts, side),
                                  counts.of(side) == 1 ? "has" : "have", listing(handicaps, "and")));
  }
  return clauses.empty() ? "" : fmt::format("The {}.", join(clauses, "; the "));
}

bool is_par_a_bound(const Scenario& scenario) {
  const Rules& rules = scenario.rules;
  if (!handicaps_of(rules, Side::evader).limit_motion()) return true;
  for (std::size_t evader = 0; evader < scenario.start.evaders.size(); ++evader) {
    if (scenario.start.own_values(evader).heading) return false;
  }
  return rules.evader_acceleration == infinity || (rules.arena.empty() && rules.obstacles.empty());
}

std::optional<double> floor_above_par(const Scenario& scenario) {
  const std::optional<double> floor = floor_of(scenario.start, scenario.rules);
  return exceeds_par(floor, scenario.par) ? floor : std::nullopt;
}

}  // namespace pincer::host
