// How far the evader can run along a line before a pursuer can meet it. The two-pursuer solution and
// the safe region both rest on this file, so the two sides of a game agree on a point to the last bit.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include <pincer/geometry/ties.hpp>
#include <pincer/state.hpp>

namespace pincer {
namespace detail {

/// A pursuer as the evader sees it.
struct Threat {
  Vec2 offset{};     // a = P - E
  double power = 0;  // |a|^2 - r^2, positive until capture
};

inline Threat threat(const Board& board, std::size_t pursuer) {
  const Vec2 offset = board.pursuers[pursuer] - board.evader;
  return {offset, length_squared(offset) - board.capture_radius * board.capture_radius};
}

inline double reach(const Threat& threat, Vec2 u, double capture_radius) {
  if (threat.power <= 0) return 0;
  const double closing = dot(u, threat.offset) + capture_radius;
  return closing > 0 ? threat.power / (2 * closing) : infinity;
}

/// The two directions in which two pursuers meet the evader at the same time. The second pursuer is the
/// sooner one from `begin` anticlockwise to `end`.
struct Handover {
  Vec2 begin{};
  Vec2 end{};
};

/// Nothing if the two coincide. Both powers must be positive.
inline std::optional<Handover> handover(const Threat& first, const Threat& second, double capture_radius) {
  const Threat& nearer = first.power <= second.power ? first : second;
  const Vec2 apart = second.offset - first.offset;
  const double apart_squared = length_squared(apart);
  if (apart_squared <= 1e-40 * length_squared(nearer.offset)) return std::nullopt;

  // 1 / reach is linear in u, so equal reach is the line u.normal = level. Written with `apart`, none of
  // these terms cancels, even for pursuers that all but coincide.
  const double power_gap = dot(apart, first.offset + second.offset);
  const Vec2 normal = apart * nearer.power - nearer.offset * power_gap;
  const double level = capture_radius * power_gap;
  const Vec2 foot = normal * level;
  const Vec2 half_chord = perpendicular(normal) * std::sqrt(apart_squared * (first.power * second.power));
  const double scale = length_squared(normal);
  return Handover{(foot - half_chord) / scale, (foot + half_chord) / scale};
}

/// The reach along a handover direction. The farther pursuer gives it with less rounding.
inline double shared_reach(const Threat& first, const Threat& second, Vec2 u, double capture_radius) {
  return reach(first.power >= second.power ? first : second, u, capture_radius);
}

/// The same inside the capture region, where the closing speed exceeds epsilon r whatever rounding says.
inline double bounded_reach(const Threat& first, const Threat& second, Vec2 u, double capture_radius) {
  const double bound = std::max(first.power, second.power) / (epsilon * capture_radius);
  return std::min(shared_reach(first, second, u, capture_radius), bound);
}

}  // namespace detail

/// t_k(u): how long the evader can run along the unit vector `u` out of one pursuer's reach. It is
/// infinite if that pursuer can never catch up.
inline double reach(const Board& board, std::size_t pursuer, Vec2 u) {
  return detail::reach(detail::threat(board, pursuer), u, board.capture_radius);
}

/// The same against all the pursuers: the distance along `u` to the edge of the safe region.
inline double reach(const Board& board, Vec2 u) {
  double least = infinity;
  for (std::size_t k = 0; k < board.pursuers.size(); ++k) least = std::min(least, reach(board, k, u));
  return least;
}

}  // namespace pincer
