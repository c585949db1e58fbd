// The switch to the two-pursuer game, in parts, so that a strategy can try a switching rule of its own.
// The host's wrapper is made of the same parts.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include <pincer/geometry/pair.hpp>
#include <pincer/geometry/safe_region.hpp>
#include <pincer/laws.hpp>

namespace pincer {
namespace detail {

/// The wrapper's rule, among the pairs that `accept` takes.
template <class Accept>
std::optional<PairSolution> pair_to_switch_to(const Board& board, double slack, SafeRegion& workspace,
                                              Accept accept) {
  const auto decides = [&](const PairSolution& pair) { return pair.decides && accept(pair); };
  if (slack <= 0) return fastest_pair(board, decides);
  const auto fastest = fastest_pair(board, accept);
  if (!fastest) return std::nullopt;
  if (const auto deciding = fastest_pair(board, decides)) return deciding;
  workspace.update(board);
  return fastest->time <= (1 + slack) * workspace.par() ? fastest : std::nullopt;
}

}  // namespace detail

/// The wrapper's rule: the deciding pair or, with `slack` above 0, the fastest pair once its time is at
/// most 1 + slack times the par. `workspace` is overwritten.
inline std::optional<PairSolution> pair_to_switch_to(const Board& board, double slack,
                                                     SafeRegion& workspace) {
  return detail::pair_to_switch_to(board, slack, workspace, [](const PairSolution&) { return true; });
}

/// Sends the pair to H_ij at full speed, and leaves the other velocities as they are.
inline void play_pair(const Board& board, const PairSolution& pair, std::span<Vec2> velocities) {
  for (const std::size_t k : {pair.first, pair.second}) velocities[k] = toward(board.pursuers[k], pair.point);
}

/// Sends everyone to H_ij. Any pursuer but the pair that gets there early waits.
inline void converge_with_pair(const State& state, const PairSolution& pair, std::span<Vec2> velocities) {
  fixed_point_pursuit(state, pair.point, 1, velocities);
  play_pair(state, pair, velocities);
}

}  // namespace pincer
