// Where capture can be forced: Theorem 1 of Casini and Garulli. Every test here uses the radius
// r(1 - epsilon), so that a start typed on a boundary is outside.
#pragma once

#include <cstddef>
#include <optional>

#include <pincer/geometry/ties.hpp>
#include <pincer/state.hpp>

namespace pincer {

/// The unit vectors from `from` anticlockwise to `to`, which is at most half a turn.
struct Directions {
  Vec2 from{};
  Vec2 to{};

  [[nodiscard]] Vec2 middle() const {
    // The first term vanishes for a wide arc and the second for a narrow one; both point the same way.
    return unit((from + to) + perpendicular(from - to));
  }
};

namespace detail {

constexpr double inner_radius(const Board& board) { return board.capture_radius * (1 - epsilon); }

/// The directions u with u.a <= -radius, for an offset a longer than the radius.
inline Directions directions_away_from(Vec2 a, double radius) {
  const double square = length_squared(a);
  const Vec2 back = a * -radius;
  const Vec2 aside = perpendicular(a) * std::sqrt(square - radius * radius);
  return {(back + aside) / square, (back - aside) / square};
}

}  // namespace detail

/// The directions along which the evader can run for ever; nothing when it is in the capture region.
inline std::optional<Directions> safe_directions(const Board& board) {
  const double radius = detail::inner_radius(board);
  std::optional<Directions> safe;
  for (const Vec2 pursuer : board.pursuers) {
    const Vec2 a = pursuer - board.evader;
    if (length_squared(a) < radius * radius) return std::nullopt;
    const bool keeps_from = safe && dot(safe->from, a) <= -radius;
    const bool keeps_to = safe && dot(safe->to, a) <= -radius;
    if (keeps_from && keeps_to) continue;

    // The cross products keep rounding from ever widening an arc that has shrunk to a point.
    if (keeps_from) {
      const Vec2 to = detail::directions_away_from(a, radius).to;
      if (cross(to, safe->to) > 0) safe->to = to;
    } else if (keeps_to) {
      const Vec2 from = detail::directions_away_from(a, radius).from;
      if (cross(safe->from, from) > 0) safe->from = from;
    } else if (!safe ||
               (cross(a, safe->from) >= 0 && cross(safe->to, a) >= 0 && dot(a, safe->middle()) < 0)) {
      safe = detail::directions_away_from(a, radius);  // this pursuer's arc lies wholly within the others'
    } else {
      return std::nullopt;
    }
  }
  return safe;
}

/// Whether the evader is in M, the interior of the convex hull of the pursuers' capture discs.
inline bool in_capture_region(const Board& board) { return !safe_directions(board); }

/// Whether the evader is in D_ij, the capture region of pursuers `i` and `j` alone.
inline bool in_pair_region(const Board& board, std::size_t i, std::size_t j) {
  const double radius = detail::inner_radius(board);
  const Vec2 a = board.pursuers[i] - board.evader;
  const Vec2 b = board.pursuers[j] - board.evader;
  const Vec2 along = b - a;
  if (dot(a, along) >= 0) return length_squared(a) < radius * radius;
  if (dot(b, along) <= 0) return length_squared(b) < radius * radius;
  const double area = cross(a, b);
  return area * area < radius * radius * length_squared(along);
}

}  // namespace pincer
