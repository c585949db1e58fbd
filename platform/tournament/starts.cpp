#include "tournament/starts.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "match/agent_names.hpp"
#include "sim/conditions.hpp"
#include "sim/motion.hpp"
#include "tournament/shape_checks.hpp"

namespace pincer::host {
namespace {

std::string too_far(const std::string& subject, double capture_radius) {
  return fmt::format("{} has a coordinate beyond a million times the capture radius of {}", subject,
                     capture_radius);
}

std::optional<std::string> agent_problem(const Start& start, std::size_t agent, const Rules& rules,
                                         const Conditions& conditions, double least_radius) {
  const AgentCounts counts = start.counts();
  const bool is_evader = counts.side_of(agent) == Side::evader;
  const Vec2 at = is_evader ? start.evaders[agent] : start.pursuers[agent - counts.evaders];
  const auto subject = [&] { return fmt::format("{} at ({}, {})", agent_name(counts, agent), at.x, at.y); };
  if (largest_coordinate(at) > max_coordinate * least_radius) return too_far(subject(), least_radius);
  if (!conditions.map.is_free(at)) return fmt::format("{} starts {}", subject(), blocked_place(rules, at));
  if (is_evader) return std::nullopt;

  const double radius = conditions.capture_radii[agent - counts.evaders];
  for (std::size_t evader = 0; evader < counts.evaders; ++evader) {
    if (!is_captured(length_squared(at - start.evaders[evader]), radius)) continue;
    return fmt::format("{} starts within the capture radius of {} from {}", subject(), radius,
                       agent_name(counts, evader));
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> count_problem(Side side, std::size_t count) {
  const std::size_t limit = side == Side::evader ? max_evaders : max_pursuers;
  if (count == 0) return fmt::format("there must be at least one {}", singular_name(side));
  if (count <= limit) return std::nullopt;
  return fmt::format("there are {} {}, and the limit is {}", count, plural_name(side), limit);
}

std::optional<std::string> start_problem(const Start& start, const Rules& rules) {
  for (const Side side : both_sides) {
    if (auto problem = count_problem(side, start.counts().of(side))) return problem;
  }
  const Conditions conditions = conditions_of(start, rules);
  const double least_radius = conditions.least_capture_radius();
  if (auto problem = map_problem(rules, least_radius)) return problem;
  for (std::size_t agent = 0; agent < start.counts().total(); ++agent) {
    if (auto problem = agent_problem(start, agent, rules, conditions, least_radius)) return problem;
  }
  return std::nullopt;
}

std::optional<std::string> map_problem(const Rules& rules, double least_capture_radius) {
  const auto is_too_far = [&](const Shape& shape) {
    return largest_coordinate(shape) > max_coordinate * least_capture_radius;
  };
  if (std::ranges::any_of(rules.arena, is_too_far)) return too_far("the arena", least_capture_radius);
  const auto obstacle = std::ranges::find_if(rules.obstacles, is_too_far);
  if (obstacle == rules.obstacles.end()) return std::nullopt;
  return too_far(fmt::format("obstacle {}", obstacle - rules.obstacles.begin() + 1), least_capture_radius);
}

std::string blocked_place(const Rules& rules, Vec2 point) {
  const auto distance_to = [&](const Shape& shape) { return signed_distance(shape, point); };
  const auto nearest = std::ranges::min_element(rules.obstacles, {}, distance_to);
  if (nearest == rules.obstacles.end() || (!rules.arena.empty() && !contains(*rules.arena.first(), point))) {
    return "outside the arena";
  }
  const auto number = nearest - rules.obstacles.begin() + 1;
  if (distance_to(*nearest) < 0) return fmt::format("in obstacle {}", number);
  return fmt::format("on the outline of obstacle {}, which is part of it", number);
}

OwnValues differences_from(const Rules& rules, const Start& start, std::size_t agent) {
  OwnValues own = start.own_values(agent);
  const bool is_evader = start.counts().side_of(agent) == Side::evader;
  if (own.speed == (is_evader ? rules.evader_speed : rules.pursuer_speed)) own.speed.reset();
  if (own.capture_radius == rules.capture_radius) own.capture_radius.reset();
  return own;
}

Start without_redundant_values(Start start, const Rules& rules) {
  for (std::size_t agent = 0; agent < start.own.size(); ++agent) {
    start.own[agent] = differences_from(rules, start, agent);
  }
  start.drop_own_values_if_unused();
  return start;
}

}  // namespace pincer::host
