// The convex hull of a set of points.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <pincer/geometry/ties.hpp>

namespace pincer {

/// Whether `point` is strictly inside the convex hull of `corners`. The boundary is outside.
inline bool in_hull(Vec2 point, std::span<const Vec2> corners) {
  // Seen from inside, every corner has another less than half a turn to its left.
  bool any_apart = false;
  for (const Vec2 corner : corners) {
    const Vec2 a = corner - point;
    if (a == Vec2{0, 0}) continue;
    any_apart = true;
    const auto is_left = [&](Vec2 other) {
      const Vec2 b = other - point;
      const double turn = cross(a, b);
      return turn > 0 && turn * turn > epsilon * epsilon * length_squared(a) * length_squared(b);
    };
    if (std::ranges::none_of(corners, is_left)) return false;
  }
  return any_apart;
}

namespace detail {

/// Andrew's monotone chain. It reorders `points`, and needs room for twice as many in `hull`.
inline void find_hull(std::span<Vec2> points, std::vector<Vec2>& hull) {
  std::ranges::sort(points, [](Vec2 a, Vec2 b) { return a.x != b.x ? a.x < b.x : a.y < b.y; });
  // NOLINTNEXTLINE(modernize-use-ranges): clang 14 cannot compile the subrange of libstdc++.
  const std::span<Vec2> sorted(points.begin(), std::unique(points.begin(), points.end()));
  hull.clear();
  if (sorted.size() < 3) {
    hull.assign(sorted.begin(), sorted.end());
    return;
  }
  // The lower half from left to right, then the upper half back.
  for (int half = 0; half < 2; ++half) {
    const std::size_t base = hull.size();
    for (const Vec2 point : sorted) {
      while (hull.size() >= base + 2 &&
             cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
        hull.pop_back();
      }
      hull.push_back(point);
    }
    hull.pop_back();
    std::ranges::reverse(sorted);
  }
}

}  // namespace detail

/// The corners of the convex hull, anticlockwise: two if the points are in line, one if they coincide.
inline std::vector<Vec2> convex_hull(std::span<const Vec2> points) {
  std::vector<Vec2> copy(points.begin(), points.end());
  std::vector<Vec2> hull;
  detail::find_hull(copy, hull);
  return hull;
}

}  // namespace pincer
