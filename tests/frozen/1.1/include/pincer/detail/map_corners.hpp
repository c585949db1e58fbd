// The corners of a map's free space: those of its polygons, and the points where two outlines cross.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <pincer/geometry/map.hpp>

namespace pincer::detail {

class MapCorners {
 public:
  /// The points belong to the obstacle with the same index. The last list belongs to the arena.
  static std::vector<std::vector<Vec2>> of(const Walls& walls) {
    std::vector<std::vector<Vec2>> corners(walls.obstacles.size() + 1);
    for (std::size_t n = 0; n < walls.obstacles.size(); ++n) corners[n] = MapCorners(walls, n).points_;
    if (walls.arena) {
      for (const OutlineEdge& edge : walls.arena->edges) corners.back().push_back(edge.from);
    }
    return corners;
  }

 private:
  MapCorners(const Walls& walls, std::size_t index) : tolerance_(walls.tolerance) {
    const Outline& obstacle = walls.obstacles[index];
    for (const Outline& other : walls.obstacles) {
      const double reach = obstacle.radius + other.radius;
      if (&other != &obstacle && length_squared(other.centre - obstacle.centre) <= reach * reach) {
        neighbours_.push_back(&other);
      }
    }
    const Outline* arena = walls.arena ? &*walls.arena : nullptr;
    for (const OutlineEdge& edge : obstacle.edges) add_points_of(edge, arena);
    if (!obstacle.is_disc()) return;

    // A polygon among the neighbours lists its own crossings with this disc.
    for (const Outline* other : neighbours_) {
      if (other->is_disc() && other > &obstacle) add_crossings(obstacle, *other);
    }
    if (arena == nullptr) return;
    if (arena->is_disc()) add_crossings(obstacle, *arena);
    for (const OutlineEdge& edge : arena->edges) {
      const Chord chord = chord_along(edge, obstacle, 0);
      for (const double share : {chord.enter, chord.leave}) {
        if (share > 0 && share < 1) add(edge.from + (edge.to - edge.from) * share);
      }
    }
  }

  // Adds the edge's first corner and its crossings, unless a neighbour covers them. The inset keeps two edges
  // that coincide from covering each other.
  void add_points_of(const OutlineEdge& edge, const Outline* arena) {
    covered_.clear();
    for (const Outline* other : neighbours_) {
      const Chord chord = chord_along(edge, *other, tolerance_ / 2);
      if (chord.enter < 0 && chord.leave > 1) return;
      if (!chord.is_empty()) covered_.push_back(chord);
    }
    const auto add_at = [&](double share) {
      const auto covers = [&](const Chord& chord) { return chord.enter < share && share < chord.leave; };
      if (share < 0 || share >= 1 || std::ranges::any_of(covered_, covers)) return;
      points_.push_back(edge.from + (edge.to - edge.from) * share);
    };
    add_at(0);
    for (const Chord& chord : covered_) {
      add_at(chord.enter);
      add_at(chord.leave);
    }
    if (const Chord inside = arena != nullptr ? chord_along(edge, *arena, 0) : no_chord; !inside.is_empty()) {
      add_at(inside.enter);
      add_at(inside.leave);
    }
  }

  static Chord chord_along(const OutlineEdge& edge, const Outline& outline, double inset) {
    const Vec2 nearest = nearest_on_segment(edge.from, edge.to, outline.centre);
    if (length_squared(nearest - outline.centre) > outline.radius * outline.radius) return no_chord;
    const Chord chord = outline.chord_within(edge.from, edge.to - edge.from, inset, 0, 1);
    return chord.is_empty() ? no_chord : chord;
  }

  void add_crossings(const Outline& disc, const Outline& other_disc) {
    const double apart = distance(disc.centre, other_disc.centre);
    if (apart == 0) return;
    const double along =
        (apart + (disc.radius - other_disc.radius) * (disc.radius + other_disc.radius) / apart) / 2;
    const double aside_squared = (disc.radius - along) * (disc.radius + along);
    if (aside_squared < 0) return;
    const Vec2 axis = (other_disc.centre - disc.centre) / apart;
    for (const double side : {-1.0, 1.0}) {
      add(disc.centre + axis * along + perpendicular(axis) * (side * std::sqrt(aside_squared)));
    }
  }

  // A point that another obstacle covers is no corner of the free space.
  void add(Vec2 point) {
    const auto covers = [&](const Outline* other) { return other->holds(point, tolerance_); };
    if (std::ranges::none_of(neighbours_, covers)) points_.push_back(point);
  }

  double tolerance_;
  std::vector<const Outline*> neighbours_;
  std::vector<Chord> covered_;
  std::vector<Vec2> points_;
};

}  // namespace pincer::detail
