// The shapes of arenas and obstacles: discs and convex polygons.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include <pincer/detail/shape.hpp>
#include <pincer/math.hpp>

namespace pincer {

/// It has the members `centre`, `radius`, `corners` and `is_disc()`.
using Shape = detail::Shape;

inline Shape disc(Vec2 centre, double radius) { return {centre, radius}; }

/// The corners must be those of a convex polygon, and may go either way round. The first stays first.
inline Shape polygon(std::vector<Vec2> corners) {
  double area = 0;
  for (std::size_t n = 2; n < corners.size(); ++n) {
    area += cross(corners[n - 1] - corners[0], corners[n] - corners[0]);
  }
  if (area < 0) std::reverse(corners.begin() + 1, corners.end());
  return {{0, 0}, 0, std::move(corners)};
}

/// Its sides lie along the axes, and its first corner is the lower left one.
inline Shape rectangle(Vec2 centre, Vec2 size) {
  const Vec2 low = centre - size / 2;
  const Vec2 high = centre + size / 2;
  return {{0, 0}, 0, {low, {high.x, low.y}, high, {low.x, high.y}}};
}

/// Whether the point is inside the shape or on its outline.
inline bool contains(const Shape& shape, Vec2 point) {
  if (shape.is_disc()) return length_squared(point - shape.centre) <= shape.radius * shape.radius;
  Vec2 from = shape.corners.back();
  for (const Vec2 to : shape.corners) {
    if (cross(to - from, point - from) < 0) return false;
    from = to;
  }
  return true;
}

inline Vec2 nearest_on_segment(Vec2 from, Vec2 to, Vec2 point) {
  const Vec2 along = to - from;
  const double progress = dot(point - from, along);
  if (progress <= 0) return from;
  return progress >= length_squared(along) ? to : from + along * (progress / length_squared(along));
}

/// From a disc's centre, this is the point along +x.
inline Vec2 nearest_on_outline(const Shape& shape, Vec2 point) {
  if (shape.is_disc()) {
    return shape.centre + (point == shape.centre ? Vec2{1, 0} : toward(shape.centre, point)) * shape.radius;
  }
  Vec2 from = shape.corners.back();
  Vec2 nearest = from;
  for (const Vec2 to : shape.corners) {
    const Vec2 candidate = nearest_on_segment(from, to, point);
    if (length_squared(candidate - point) < length_squared(nearest - point)) nearest = candidate;
    from = to;
  }
  return nearest;
}

/// The distance to the outline, which is negative inside the shape.
inline double signed_distance(const Shape& shape, Vec2 point) {
  if (shape.is_disc()) return distance(shape.centre, point) - shape.radius;
  const double apart = distance(point, nearest_on_outline(shape, point));
  return contains(shape, point) ? -apart : apart;
}

}  // namespace pincer
