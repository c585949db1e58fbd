// `Setup` returns this type. Its public name is in geometry/shape.hpp, which pincer.hpp does not include.
#pragma once

#include <vector>

#include <pincer/vec2.hpp>

namespace pincer::detail {

/// A disc, or a convex polygon.
struct Shape {
  Vec2 centre{};  ///< This and the radius are zero for a polygon.
  double radius = 0;
  std::vector<Vec2> corners{};  ///< They go anticlockwise. A disc has none.

  [[nodiscard]] bool is_disc() const { return corners.empty(); }
  bool operator==(const Shape&) const = default;
};

inline Shape shape_from(const PincerShape& shape) {
  return {shape.centre, shape.radius, {shape.corners, shape.corners + shape.corner_count}};
}

}  // namespace pincer::detail
