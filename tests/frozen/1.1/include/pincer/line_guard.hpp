// The guard that the switching wrapper puts on its pair. pincer.hpp does not include this header.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>

#include <pincer/endgame.hpp>

namespace pincer {

/// An evader that runs along the line between a pair makes H_ij change sides at every step, and the pair then
/// spends its speed on zigzags. The guard lets the line reach the evader, but not cross it.
/// Make one for each game.
class LineGuard {
 public:
  /// Does what `pincer::play_pair` does until H_ij has changed sides twice, and guards the pair from then on.
  /// Call it at every step for which the pair plays. A gap, or another pair, starts the count again.
  /// `speeds` are the pursuers' top speeds, and may be left out if they are all 1. One pursuer needs no
  /// guard.
  void play_pair(const State& state, const PairSolution& pair, std::span<Vec2> velocities,
                 std::span<const double> speeds = {}) {
    pincer::play_pair(state, pair, velocities);
    count_side_changes(state, pair);
    if (side_changes_ >= 2) hold_back(state, pair, velocities, speeds);
  }

 private:
  void count_side_changes(const State& state, const PairSolution& pair) {
    const Vec2 first = state.pursuers[pair.first];
    const bool is_left = cross(state.pursuers[pair.second] - first, pair.point - first) > 0;
    const std::array members{pair.first, pair.second};
    if (members != members_ || state.steps != last_step_ + 1) {
      side_changes_ = 0;
    } else if (is_left != was_left_) {
      ++side_changes_;
    }
    members_ = members;
    last_step_ = state.steps;
    was_left_ = is_left;
  }

  static void hold_back(const State& state, const PairSolution& pair, std::span<Vec2> velocities,
                        std::span<const double> speeds) {
    // 1. Find the evader's place along the line, from 0 to 1, and its distance from the line.
    const Vec2 first = state.pursuers[pair.first];
    const Vec2 line = state.pursuers[pair.second] - first;
    const double place = dot(state.evader - first, line) / length_squared(line);
    if (!(place > 0 && place < 1)) return;
    const Vec2 along = unit(line);
    const double gap = std::abs(cross(along, state.evader - first));

    // 2. Find how far the line would move sideways at that place in this step.
    const auto across = [&](std::size_t k) {
      return cross(along, velocities[k]) * (speeds.empty() ? 1 : speeds[k]);
    };
    const double shift =
        state.step * std::abs((1 - place) * across(pair.first) + place * across(pair.second));
    if (shift <= gap) return;

    // 3. Move sideways only by the gap, and spend the rest of the speed on closing along the line.
    for (const std::size_t k : {pair.first, pair.second}) {
      const double sideways = cross(along, velocities[k]) * (gap / shift);
      const double closing = std::sqrt(std::max(0.0, 1 - sideways * sideways));
      velocities[k] =
          along * std::copysign(closing, dot(along, velocities[k])) + perpendicular(along) * sideways;
    }
  }

  std::array<std::size_t, 2> members_{};
  std::uint64_t last_step_ = 0;
  bool was_left_ = false;
  std::uint64_t side_changes_ = 0;
};

}  // namespace pincer
