// The game of two pursuers, and when it settles the whole game: Theorem 2 of Casini and Garulli.
#pragma once

#include <cstddef>
#include <optional>
#include <utility>

#include <pincer/geometry/capture_region.hpp>
#include <pincer/geometry/reach.hpp>

namespace pincer {

/// Best play between the evader and two pursuers: all three run straight to one point.
struct PairSolution {
  std::size_t first = 0;  ///< the two pursuers
  std::size_t second = 0;
  double time = 0;       ///< T_ij, until capture
  Vec2 point{};          ///< H_ij, where the evader is captured
  Vec2 direction{};      ///< the unit vector from the evader to H_ij
  bool decides = false;  ///< whether no other pursuer can make the game shorter
};

namespace detail {

inline bool meets_switching_condition(const Board& board, const PairSolution& pair) {
  for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
    if (k == pair.first || k == pair.second) continue;
    if (!equally_far(pincer::reach(board, k, pair.direction), pair.time)) return false;
  }
  return true;
}

}  // namespace detail

/// Nothing unless the evader is in D_ij and not yet captured by either. On the line between the two there
/// are two best points: the one that decides the game is taken, or else the tie rule's.
inline std::optional<PairSolution> solve_pair(const Board& board, std::size_t i, std::size_t j) {
  if (!in_pair_region(board, i, j)) return std::nullopt;
  const detail::Threat first = detail::threat(board, i);
  const detail::Threat second = detail::threat(board, j);
  if (first.power <= 0 || second.power <= 0) return std::nullopt;
  const auto handover = detail::handover(first, second, board.capture_radius);
  if (!handover) return std::nullopt;

  const auto along = [&](Vec2 u) {
    const double time = detail::bounded_reach(first, second, u, board.capture_radius);
    return PairSolution{i, j, time, board.evader + u * time, u, false};
  };
  PairSolution far = along(handover->begin);
  PairSolution near = along(handover->end);
  if (near.time > far.time) std::swap(far, near);

  far.decides = detail::meets_switching_condition(board, far);
  if (!equally_far(near.time, far.time)) return far;
  near.decides = detail::meets_switching_condition(board, near);
  if (far.decides != near.decides) return far.decides ? far : near;
  return wins_tie(near.direction, far.direction) ? near : far;
}

/// Among the pairs that have a solution and that `accept` takes: the least T_ij, then the lowest indices.
template <class Accept>
std::optional<PairSolution> fastest_pair(const Board& board, Accept accept) {
  std::optional<PairSolution> best;
  for (std::size_t i = 0; i < board.pursuers.size(); ++i) {
    for (std::size_t j = i + 1; j < board.pursuers.size(); ++j) {
      if (!in_pair_region(board, i, j)) continue;  // nearly always; spares the call
      const auto pair = solve_pair(board, i, j);
      if (pair && (!best || pair->time < best->time) && accept(*pair)) best = pair;
    }
  }
  return best;
}

/// The pair that can force the earliest capture on its own.
inline std::optional<PairSolution> fastest_pair(const Board& board) {
  return fastest_pair(board, [](const PairSolution&) { return true; });
}

/// The pair that decides the game, if any does. Its time is then the par.
inline std::optional<PairSolution> deciding_pair(const Board& board) {
  return fastest_pair(board, [](const PairSolution& pair) { return pair.decides; });
}

}  // namespace pincer
