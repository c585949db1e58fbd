// The smallest circle around a set of points.
#pragma once

#include <cstddef>
#include <span>

#include <pincer/vec2.hpp>

namespace pincer {

struct Circle {
  Vec2 centre{};
  double radius = 0;
};

namespace detail {

inline Circle circle_across(Vec2 a, Vec2 b) { return {(a + b) * 0.5, distance(a, b) / 2}; }

inline Circle circle_through(Vec2 a, Vec2 b, Vec2 c) {
  const Vec2 ab = b - a;
  const Vec2 ac = c - a;
  const Vec2 centre = perpendicular(ac * length_squared(ab) - ab * length_squared(ac)) / (-2 * cross(ab, ac));
  return {a + centre, length(centre)};
}

}  // namespace detail

/// By Welzl's incremental method. `points` must not be empty.
inline Circle smallest_enclosing_circle(std::span<const Vec2> points) {
  // Measured from one of the points, rounding stays in proportion to the circle. The margin then keeps a
  // repeated point, or one in line with two others, from being taken for a new point of the rim.
  const Vec2 origin = points[0];
  Circle circle;
  const auto point = [&](std::size_t n) { return points[n] - origin; };
  const auto outside = [&](std::size_t n) {
    return distance(circle.centre, point(n)) > circle.radius * (1 + 1e-12);
  };
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (!outside(i)) continue;
    circle = detail::circle_across(point(i), point(0));
    for (std::size_t j = 1; j < i; ++j) {
      if (!outside(j)) continue;
      circle = detail::circle_across(point(i), point(j));
      for (std::size_t k = 0; k < j; ++k) {
        if (outside(k)) circle = detail::circle_through(point(i), point(j), point(k));
      }
    }
  }
  return {origin + circle.centre, circle.radius};
}

}  // namespace pincer
