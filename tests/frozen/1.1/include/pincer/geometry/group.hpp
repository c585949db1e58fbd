// The game of one or two pursuers that are no slower than the evader, and when it settles the whole game.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include <pincer/detail/roots.hpp>
#include <pincer/geometry/general_reach.hpp>
#include <pincer/geometry/pair.hpp>

namespace pincer {

/// Best play between the evader and a group, in the open plane. For one pursuer, `second` equals `first`.
using GroupSolution = PairSolution;

/// Whether the evader and the group can all see the point of capture.
inline bool has_clear_lines(const Map& map, const Board& board, const GroupSolution& group) {
  return map.is_in_sight(board.evader, group.point) &&
         map.is_in_sight(board.pursuers[group.first], group.point) &&
         map.is_in_sight(board.pursuers[group.second], group.point);
}

namespace detail {

class GroupGame {
 public:
  GroupGame(const Conditions& conditions, const Board& board, std::size_t i, std::size_t j,
            std::size_t evader)
      : conditions_(conditions),
        board_(board),
        first_(conditions, board, i, conditions.evader_speeds[evader]),
        second_(conditions, board, j, conditions.evader_speeds[evader]) {}

  [[nodiscard]] std::optional<GroupSolution> solve() const {
    if (first_.is_slower() || second_.is_slower() || first_.power <= 0 || second_.power <= 0) {
      return std::nullopt;
    }

    // 1. The best run against one pursuer leads straight away from it. The other may be too late for that.
    const Vec2 from = unit(-first_.offset);
    const Vec2 to = unit(-second_.offset);
    if (second_.reach(from) >= first_.reach(from)) return along(from);
    if (first_.reach(to) >= second_.reach(to)) return along(to);

    // 2. Otherwise both arrive together, on the shorter arc between those two runs.
    const Vec2 middle = cross(from, to) >= 0 ? Directions{from, to}.middle() : Directions{to, from}.middle();
    const Vec2 u = error_at(middle) < 0 ? crossing(middle, to) : crossing(from, middle);
    const std::optional<GroupSolution> solution = along(u);

    // 3. An evader on the line between the two has a second best run, which is the mirror image.
    if (!solution || dot(from, to) > 0) return solution;
    const Vec2 axis = unit(from - to);
    const std::optional<GroupSolution> mirrored = along(unit(axis * (2 * dot(u, axis)) - u));
    if (!mirrored || !equally_far(mirrored->time, solution->time)) return solution;
    if (mirrored->decides != solution->decides) return mirrored->decides ? mirrored : solution;
    return wins_tie(mirrored->direction, u) ? mirrored : solution;
  }

 private:
  // This is negative where the second pursuer is the sooner. Inverse times stay finite.
  [[nodiscard]] double error_at(Vec2 u) const {
    const double first_rate = 1 / first_.reach(u);
    const double second_rate = 1 / second_.reach(u);
    return first_rate == second_rate ? 0 : (first_rate - second_rate) / (first_rate + second_rate);
  }

  [[nodiscard]] Vec2 crossing(Vec2 from, Vec2 to) const {
    const double at_to = error_at(to);
    if (at_to == 0) return to;
    Vec2 u{};
    root_in_unit_interval([&](double share) { return error_at(u = unit(from + (to - from) * share)); },
                          error_at(from), at_to);
    return u;
  }

  [[nodiscard]] std::optional<GroupSolution> along(Vec2 u) const {
    // As in the test for escape, an evader on the boundary is outside.
    const auto closes = [&](const GeneralThreat& threat) {
      return threat.is_faster() || dot(u, threat.offset) + threat.radius * (1 - epsilon) > 0;
    };
    if (!closes(first_) && !closes(second_)) return std::nullopt;
    const double time = std::min(first_.reach(u), second_.reach(u));
    GroupSolution group{first_.index, second_.index, time, board_.evader + u * (time * first_.evader_speed),
                        u};
    group.decides = decides(group);
    return group;
  }

  [[nodiscard]] bool decides(const GroupSolution& group) const {
    for (std::size_t k = 0; k < board_.pursuers.size(); ++k) {
      if (k == group.first || k == group.second) continue;
      const GeneralThreat other(conditions_, board_, k, first_.evader_speed);
      if (other.power <= 0 || !equally_far(other.reach(group.direction), group.time)) return false;
    }
    return conditions_.map.is_in_arena(group.point) && has_clear_lines(conditions_.map, board_, group);
  }

  const Conditions& conditions_;
  const Board& board_;
  GeneralThreat first_;
  GeneralThreat second_;
};

}  // namespace detail

/// T_G and H_G for pursuers `i` and `j`, which may be the same one. There is nothing if either is slower than
/// the evader, or if they cannot force a capture. The group decides if no other pursuer can meet the best run
/// sooner, and no wall or obstacle is in the way.
inline std::optional<GroupSolution> solve_group(const Conditions& conditions, const Board& board,
                                                std::size_t i, std::size_t j, std::size_t evader = 0) {
  if (!conditions.is_classic()) return detail::GroupGame(conditions, board, i, j, evader).solve();
  return i == j ? std::nullopt : solve_pair(board, i, j);
}

/// Whether `a` is preferred to `b`: one pursuer to two, and then the earlier capture.
inline bool is_better_group(const GroupSolution& a, const GroupSolution& b) {
  const bool is_single = a.first == a.second;
  return is_single != (b.first == b.second) ? is_single : a.time < b.time;
}

/// The group that decides the game, if any does. It tries every group.
inline std::optional<GroupSolution> deciding_group(const Conditions& conditions, const Board& board,
                                                   std::size_t evader = 0) {
  if (conditions.is_classic()) return deciding_pair(board);
  std::optional<GroupSolution> best;
  for (std::size_t i = 0; i < board.pursuers.size(); ++i) {
    for (std::size_t j = i; j < board.pursuers.size(); ++j) {
      const auto group = detail::GroupGame(conditions, board, i, j, evader).solve();
      if (group && group->decides && (!best || is_better_group(*group, *best))) best = group;
    }
  }
  return best;
}

}  // namespace pincer
