// The game's tolerance, and the rule by which both sides break ties the same way.
#pragma once

#include <algorithm>

#include <pincer/math.hpp>

namespace pincer {

/// The relative tolerance of the rules.
inline constexpr double epsilon = 1e-9;

namespace detail {

/// Grows from 0 to 4 as the heading of `u` goes from 0 to 360 degrees, with no trigonometry.
inline double pseudo_angle(Vec2 u) {
  const double rise = u.y / (std::abs(u.x) + std::abs(u.y));
  if (u.x < 0) return 2 - rise;
  return u.y < 0 ? 4 + rise : rise;
}

inline double tie_rank(Vec2 u) {
  const bool just_under_360 = u.y < 0 && -u.y <= epsilon * u.x;
  return just_under_360 ? 0 : pseudo_angle(u);
}

}  // namespace detail

/// Whether `distance` ties with the `farthest` one.
constexpr bool equally_far(double distance, double farthest) { return distance >= (1 - epsilon) * farthest; }

/// Whether direction `a` wins a tie against `b`: the smaller heading in [0, 360) degrees does.
inline bool wins_tie(Vec2 a, Vec2 b) { return detail::tie_rank(a) < detail::tie_rank(b); }

/// The farthest of some candidates, with ties broken by the rule; null if there are none.
/// `distance_of` and `direction_of` measure a candidate from the evader.
template <class Candidates, class Distance, class Direction>
const typename Candidates::value_type* farthest_of(const Candidates& candidates, Distance distance_of,
                                                   Direction direction_of) {
  double farthest = 0;
  for (const auto& candidate : candidates) farthest = std::max<double>(farthest, distance_of(candidate));
  const typename Candidates::value_type* best = nullptr;
  for (const auto& candidate : candidates) {
    if (!equally_far(distance_of(candidate), farthest)) continue;
    if (best == nullptr || wins_tie(direction_of(candidate), direction_of(*best))) best = &candidate;
  }
  return best;
}

}  // namespace pincer
