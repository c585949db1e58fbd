#include "theory/group_detector.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace pincer::host {
namespace {

void keep_better(std::optional<GroupSolution>& best, const GroupSolution& group) {
  const bool wins_tie = best && !is_better_group(*best, group) &&
                        std::pair(group.first, group.second) < std::pair(best->first, best->second);
  if (!best || is_better_group(group, *best) || wins_tie) best = group;
}

}  // namespace

GroupDetector::GroupDetector(std::span<const Vec2> start, const Rules& rules, const Conditions& conditions,
                             double slack, PositionSource source)
    : conditions_(conditions), slack_(slack), fastest_pursuer_speed_(conditions.fastest_pursuer_speed()) {
  if (conditions.is_classic()) {
    const std::size_t evaders = conditions.evader_speeds.size();
    classic_.reserve(evaders);
    while (classic_.size() < evaders) classic_.emplace_back(start, rules, conditions, slack, source);
  } else if (std::ranges::min(conditions.evader_speeds) <= fastest_pursuer_speed_) {
    in_open_plane_.emplace(
        Conditions(conditions.pursuer_speeds, conditions.evader_speeds, conditions.capture_radii));
    if (slack > 0) on_map_.emplace(conditions);
    candidates_.reserve(conditions.pursuer_speeds.size());
  }
}

std::optional<GroupSolution> GroupDetector::group_to_switch_to(std::size_t evader, const Board& board,
                                                               std::uint64_t steps, Owners owners) {
  if (!classic_.empty()) return classic_[evader].pair_to_switch_to(board, steps, owners);
  if (!is_due(evader, steps)) return std::nullopt;
  const std::optional<GroupSolution> deciding = deciding_group(evader, board, owners);
  return deciding || !on_map_ ? deciding : group_within_slack(evader, board, owners);
}

std::optional<GroupSolution> GroupDetector::follow(std::size_t evader, const GroupSolution& group,
                                                   const Board& board) {
  if (!classic_.empty()) return solve_pair(board, group.first, group.second);
  const std::optional<GroupSolution> solved =
      on_map_ ? solve_on_map(evader, board, group.first, group.second)
              : solve_group(conditions_, board, group.first, group.second, evader);
  return solved && has_clear_lines(conditions_.map, board, *solved) ? solved : std::nullopt;
}

// A deciding group's best run is also a best run against everyone in the open plane. So only the pursuers
// that end such a run need to be tried.
std::optional<GroupSolution> GroupDetector::deciding_group(std::size_t evader, const Board& board,
                                                           Owners owners) {
  GeneralSafeRegion& region = in_open_plane_.value();
  region.set_evader(evader);
  region.update(board);
  if (region.has_escaped()) return std::nullopt;
  const bool is_tied = region.is_tied();
  const Shape* arena = conditions_.map.arena();
  if (!is_tied && arena != nullptr &&
      !contains(*arena, board.evader + (region.best_point() - board.evader) * 0.999)) {
    return std::nullopt;
  }
  candidates_.clear();
  for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
    const double time = general_reach(conditions_, board, k, region.best_direction(), evader);
    if (may_join(k, evader, owners) && (is_tied || time <= region.par() * (1 + 1e-3))) {
      candidates_.push_back(k);
    }
  }
  std::optional<GroupSolution> best;
  for (auto i = candidates_.begin(); i != candidates_.end(); ++i) {
    for (auto j = i; j != candidates_.end(); ++j) {
      const std::optional<GroupSolution> group = solve_group(conditions_, board, *i, *j, evader);
      if (group && group->decides) keep_better(best, *group);
    }
  }
  return best;
}

std::optional<GroupSolution> GroupDetector::group_within_slack(std::size_t evader, const Board& board,
                                                               Owners owners) {
  GeneralSafeRegion& region = on_map_.value();
  region.set_evader(evader);
  region.update(board);
  if (region.has_escaped()) return std::nullopt;
  const double longest = (1 + slack_) * region.par();

  const auto best_run = [&] {
    return detail::Ray{region.best_direction(),
                       conditions_.map.free_run(board.evader, region.best_direction())};
  };
  const auto ends_in_time = [&](std::size_t k, const detail::Ray& run) {
    return detail::meeting_time({conditions_, board, k, conditions_.evader_speeds[evader]}, run) <= longest;
  };
  std::optional<GroupSolution> best;
  const auto consider = [&](const std::optional<GroupSolution>& group) {
    if (group && group->time <= longest && has_clear_lines(conditions_.map, board, *group)) {
      keep_better(best, *group);
    }
  };

  // One member must end the run that is best against everyone in time. Unless it is enough alone, the other
  // must then end the run that is best against that member. Few pairs pass both tests.
  const detail::Ray against_all = best_run();
  for (std::size_t i = 0; i < board.pursuers.size(); ++i) {
    if (!may_join(i, evader, owners) || !ends_in_time(i, against_all)) continue;
    consider(solve_on_map(evader, board, i, i));
    if (best && best->first == best->second) continue;  // No pair is preferred to one pursuer.
    const bool is_enough = region.par() <= longest;
    const detail::Ray against_one = best_run();
    for (std::size_t j = 0; j < board.pursuers.size(); ++j) {
      if (j != i && may_join(j, evader, owners) && (is_enough || ends_in_time(j, against_one))) {
        consider(solve_on_map(evader, board, std::min(i, j), std::max(i, j)));
      }
    }
  }
  return best;
}

std::optional<GroupSolution> GroupDetector::solve_on_map(std::size_t evader, const Board& board,
                                                         std::size_t i, std::size_t j) {
  GeneralSafeRegion& region = on_map_.value();
  region.set_evader(evader);
  const std::array members{i, j};
  region.update(board, std::span(members).first(i == j ? 1 : 2));
  if (region.has_escaped()) return std::nullopt;
  return GroupSolution{i, j, region.par(), region.best_point(), region.best_direction()};
}

bool GroupDetector::may_join(std::size_t pursuer, std::size_t evader, Owners owners) const {
  return is_unassigned(pursuer, owners) &&
         conditions_.pursuer_speeds[pursuer] >= conditions_.evader_speeds[evader];
}

}  // namespace pincer::host
