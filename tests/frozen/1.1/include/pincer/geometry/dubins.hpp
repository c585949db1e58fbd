// The shortest path to a point for a vehicle that moves forwards and has a least turning radius (Dubins,
// 1957).
#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include <pincer/detail/tangent_graph.hpp>

namespace pincer {
namespace detail {

/// The angle between the sides `a` and `b` of a triangle.
inline double angle_between_sides(double a, double b, double opposite) {
  const double cosine = std::clamp((a * a + b * b - opposite * opposite) / (2 * a * b), -1.0, 1.0);
  return angle_of({cosine, std::sqrt(1 - cosine * cosine)});
}

}  // namespace detail

/// How far a vehicle at `from` must drive to come within `within` of `to`, with any final heading. `heading`
/// is a unit vector, or zero if it is free. Walls are ignored.
inline double dubins_length(Vec2 from, Vec2 heading, double turn_radius, Vec2 to, double within = 0) {
  const double straight = std::max(0.0, distance(from, to) - within);
  if (straight == 0 || turn_radius == 0 || heading == Vec2{0, 0}) return straight;
  constexpr double whole_turn = 2 * std::numbers::pi;
  const double ahead = dot(heading, to - from);
  const double aside = std::abs(cross(heading, to - from));

  // The vehicle turns away, until a turn the other way just brings it near enough.
  const Vec2 from_near_centre{turn_radius - aside, ahead};
  const double near = length(from_near_centre);
  if (const double inner = turn_radius - within; near < inner) {
    const Vec2 from_far_centre{turn_radius + aside, ahead};
    const double far = length(from_far_centre);
    const double away =
        detail::angle_of(from_far_centre / far) + detail::angle_between_sides(2 * turn_radius, far, inner);
    return turn_radius * (away + whole_turn - detail::angle_between_sides(2 * turn_radius, inner, far));
  }

  // It turns towards the point, and goes straight on if that has not brought it near enough.
  double round = detail::angle_of(unit(from_near_centre));
  if (round < 0) round += whole_turn;
  const double tangent = std::sqrt(std::max(0.0, near * near - turn_radius * turn_radius));
  const double spared = tangent > within ? detail::angle_of(Vec2{turn_radius, tangent} / near)
                                         : detail::angle_between_sides(turn_radius, near, within);
  return std::max(straight, turn_radius * (round - spared) + std::max(0.0, tangent - within));
}

}  // namespace pincer
