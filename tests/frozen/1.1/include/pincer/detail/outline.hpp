// A shape, prepared for the lines that are tested against it at every step.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <pincer/geometry/shape.hpp>
#include <pincer/geometry/ties.hpp>

namespace pincer::detail {

/// An edge of a polygon, going anticlockwise.
struct OutlineEdge {
  Vec2 from{};
  Vec2 to{};
  Vec2 normal{};  ///< This unit vector points out of the polygon.

  /// How far the point is beyond the edge's line.
  [[nodiscard]] double height_of(Vec2 point) const { return dot(point - from, normal); }
};

/// The line `start + way * s` is inside a shape for s between `enter` and `leave`.
struct Chord {
  double enter = -infinity;
  double leave = infinity;
  const OutlineEdge* entry_edge = nullptr;  ///< This and the next are null for a disc.
  const OutlineEdge* exit_edge = nullptr;

  [[nodiscard]] bool is_empty() const { return !(enter < leave); }
};

inline constexpr Chord no_chord{infinity, -infinity};

/// `offset` leads from the line's start to the centre.
inline Chord chord_of_circle(Vec2 offset, double radius, Vec2 way) {
  const double square = length_squared(way);
  const double miss = cross(offset, way);
  const double discriminant = radius * radius * square - miss * miss;
  if (!(discriminant > 0)) return no_chord;
  const double half = std::sqrt(discriminant);
  return {(dot(offset, way) - half) / square, (dot(offset, way) + half) / square};
}

struct Outline {
  /// The shape is moved outwards by `growth` all round. A polygon keeps its sharp corners.
  Outline(const Shape& shape, double growth) : centre(shape.centre), radius(shape.radius + growth) {
    if (shape.is_disc()) return;
    for (std::size_t n = 0; n < shape.corners.size(); ++n) {
      const Vec2 from = shape.corners[n];
      const Vec2 to = shape.corners[(n + 1) % shape.corners.size()];
      if (from != to) edges.push_back({from, to, -perpendicular(toward(from, to))});
    }
    Vec2 low = edges.front().from;
    Vec2 high = low;
    OutlineEdge* before = &edges.back();
    for (OutlineEdge& edge : edges) {
      const Vec2 outwards = before->normal + edge.normal;
      edge.from += outwards * (2 * growth / std::max(length_squared(outwards), 1e-12));
      std::exchange(before, &edge)->to = edge.from;
      inner_point += edge.from / static_cast<double>(edges.size());
      low = {std::min(low.x, edge.from.x), std::min(low.y, edge.from.y)};
      high = {std::max(high.x, edge.from.x), std::max(high.y, edge.from.y)};
    }
    centre = (low + high) / 2;
    radius = 0;
    for (const OutlineEdge& edge : edges) radius = std::max(radius, distance(centre, edge.from));
  }

  [[nodiscard]] bool is_disc() const { return edges.empty(); }

  /// The edge whose line the point is farthest beyond, or least far behind. A disc has none.
  [[nodiscard]] const OutlineEdge* edge_facing(Vec2 point) const {
    const OutlineEdge* facing = nullptr;
    for (const OutlineEdge& edge : edges) {
      if (facing == nullptr || edge.height_of(point) > facing->height_of(point)) facing = &edge;
    }
    return facing;
  }

  /// Whether the point is strictly inside this shape, once that is shrunk by `inset`.
  [[nodiscard]] bool holds(Vec2 point, double inset) const {
    const double reach = is_disc() ? radius - inset : radius - std::min(inset, 0.0);
    if (length_squared(point - centre) >= reach * reach) return false;
    return std::ranges::all_of(edges,
                               [&](const OutlineEdge& edge) { return edge.height_of(point) < -inset; });
  }

  /// Where a line is inside this shape, once that is shrunk by `inset`.
  [[nodiscard]] Chord chord(Vec2 start, Vec2 way, double inset) const {
    if (is_disc()) return chord_of_circle(centre - start, radius - inset, way);
    return cut_by_edges({}, edges, start, way, inset);
  }

  /// The same, but exact only for s between `from` and `to`. Of many edges, it tests only those beside that
  /// part.
  [[nodiscard]] Chord chord_within(Vec2 start, Vec2 way, double inset, double from, double to) const {
    const std::size_t count = edges.size();
    if (count <= 8) return chord(start, way, inset);
    const Chord around = chord_of_circle(centre - start, radius, way);
    from = std::max(from, around.enter);
    to = std::min(to, around.leave);
    if (from >= to) return no_chord;
    const bool goes_anticlockwise = cross(start - inner_point, way) >= 0;
    const std::size_t first = (wedge_of(start + way * (goes_anticlockwise ? from : to)) + count - 1) % count;
    const std::size_t last = wedge_of(start + way * (goes_anticlockwise ? to : from));
    const std::size_t wanted = std::min(count, (last + count - first) % count + 2);
    const std::span<const OutlineEdge> tail =
        std::span(edges).subspan(first, std::min(wanted, count - first));
    Chord part = cut_by_edges({}, tail, start, way, inset);
    part = cut_by_edges(part, std::span(edges).first(wanted - tail.size()), start, way, inset);
    return part.enter < to && part.leave > from ? part : no_chord;
  }

  Vec2 centre;  ///< For a polygon, this and the radius are those of a circle around it.
  double radius;
  std::vector<OutlineEdge> edges;
  Vec2 inner_point{};

 private:
  // The edge that lies between the inner point and this point, or would if the point were farther out.
  [[nodiscard]] std::size_t wedge_of(Vec2 point) const {
    const Vec2 axis = edges.front().from - inner_point;
    const auto angle_of = [&](Vec2 at) {
      return pseudo_angle({dot(axis, at - inner_point), cross(axis, at - inner_point)});
    };
    const auto next = std::ranges::upper_bound(edges.begin() + 1, edges.end(), angle_of(point), {},
                                               [&](const OutlineEdge& edge) { return angle_of(edge.from); });
    return static_cast<std::size_t>(next - edges.begin()) - 1;
  }

  static Chord cut_by_edges(Chord chord, std::span<const OutlineEdge> some, Vec2 start, Vec2 way,
                            double inset) {
    for (const OutlineEdge& edge : some) {
      const double height = edge.height_of(start) + inset;
      const double climb = dot(way, edge.normal);
      if (climb == 0) {
        if (height >= 0) return no_chord;
      } else if (const double crossing = -height / climb; climb < 0 && crossing > chord.enter) {
        chord.enter = crossing;
        chord.entry_edge = &edge;
      } else if (climb > 0 && crossing < chord.leave) {
        chord.leave = crossing;
        chord.exit_edge = &edge;
      }
    }
    return chord;
  }
};

/// Where a ray meets a wall. The distance is in multiples of the ray's vector.
struct Hit {
  double distance = infinity;
  const Outline* outline = nullptr;  ///< This is null if the ray meets nothing.
  const OutlineEdge* edge = nullptr;
};

/// Replaces `first` if the ray enters the shrunk obstacle sooner. A ray that starts inside is stopped only if
/// it leads deeper.
inline void hit_obstacle(const Outline& obstacle, double inset, Vec2 start, Vec2 way, Hit& first) {
  const Vec2 offset = obstacle.centre - start;
  const double miss = cross(offset, way);
  if (miss * miss >= obstacle.radius * obstacle.radius * length_squared(way)) return;
  const Chord chord = obstacle.chord_within(start, way, inset, 0, first.distance);
  if (chord.is_empty() || chord.leave <= 0 || chord.enter >= first.distance) return;
  if (chord.enter >= 0) {
    first = {chord.enter, &obstacle, chord.entry_edge};
    return;
  }
  const OutlineEdge* edge = obstacle.edge_facing(start);
  if (first.distance > 0 && dot(way, edge != nullptr ? -edge->normal : offset) > 0) {
    first = {0, &obstacle, edge};
  }
}

/// Where the ray leaves an arena that is grown by `outset`.
inline Hit hit_arena(const Outline& arena, double outset, Vec2 start, Vec2 way) {
  const Chord chord = arena.chord(start, way, -outset);
  if (chord.leave > 0) return {chord.leave, &arena, chord.exit_edge};
  return {0, &arena, arena.edge_facing(start)};
}

}  // namespace pincer::detail
