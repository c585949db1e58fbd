// The arena and the obstacles of a game, and how they block lines and motion.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include <pincer/detail/outline.hpp>
#include <pincer/geometry/ties.hpp>

namespace pincer {

/// A point of the arena's or an obstacle's outline.
struct Wall {
  Vec2 point{};
  Vec2 normal{};               ///< This unit vector points into the free space.
  double distance = infinity;  ///< It is negative from outside the free space, and infinite with no wall.
};

namespace detail {

struct Walls {
  std::optional<Shape> arena_shape;
  std::vector<Shape> obstacle_shapes;
  std::optional<Outline> arena;

  /// Each is grown by twice the tolerance, so that shapes which touch leave no seam. An agent slides along
  /// this outline, and a line is blocked only if it goes deeper than the tolerance.
  std::vector<Outline> obstacles;
  double scale = 0;
  double tolerance = 0;
};

/// The points x with dot(x - point, normal) >= 0.
struct HalfPlane {
  Vec2 point{};
  Vec2 normal{};
};

}  // namespace detail

/// A map never changes, and its copies share their memory. Only making one allocates.
class Map {
 public:
  /// The open plane.
  Map() = default;

  /// `arena` may be null. The least capture radius sets the scale of the tolerances.
  Map(const Shape* arena, std::span<const Shape> obstacles, double capture_radius) {
    if (arena == nullptr && obstacles.empty()) return;
    detail::Walls walls;
    walls.scale = capture_radius;
    walls.tolerance = epsilon * capture_radius;
    if (arena != nullptr) {
      walls.arena_shape = *arena;
      walls.arena.emplace(*arena, 0);
    }
    walls.obstacle_shapes.assign(obstacles.begin(), obstacles.end());
    for (const Shape& obstacle : obstacles) walls.obstacles.emplace_back(obstacle, 2 * walls.tolerance);
    walls_ = std::make_shared<const detail::Walls>(std::move(walls));
  }

  [[nodiscard]] bool is_open_plane() const { return walls_ == nullptr; }

  /// The capture radius that the map was made with. It is 0 in the open plane.
  [[nodiscard]] double scale() const { return walls_ ? walls_->scale : 0; }

  /// Null if there is none.
  [[nodiscard]] const Shape* arena() const {
    return walls_ && walls_->arena_shape ? &*walls_->arena_shape : nullptr;
  }

  [[nodiscard]] std::span<const Shape> obstacles() const {
    return walls_ ? std::span<const Shape>(walls_->obstacle_shapes) : std::span<const Shape>();
  }

  /// Whether an agent may stand here. It may be on the arena's wall, but not on an obstacle's.
  [[nodiscard]] bool is_free(Vec2 point) const {
    if (!walls_) return true;
    const auto holds = [&](const detail::Outline& obstacle) {
      return obstacle.holds(point, walls_->tolerance);
    };
    return is_in_arena(point) && std::ranges::none_of(walls_->obstacles, holds);
  }

  /// This is true everywhere if there is no arena.
  [[nodiscard]] bool is_in_arena(Vec2 point) const {
    const Shape* shape = arena();
    return shape == nullptr || contains(*shape, point) || signed_distance(*shape, point) <= walls_->tolerance;
  }

  /// The distance along the unit vector `u` to the first wall or obstacle. It may be infinite.
  [[nodiscard]] double free_run(Vec2 from, Vec2 u) const {
    if (!walls_) return infinity;
    detail::Hit first;
    if (walls_->arena) {
      // The wall is chosen with the tolerance, so that a run along one wall goes on to the next.
      first = detail::hit_arena(*walls_->arena, walls_->tolerance, from, u);
      first.distance = first.edge == nullptr || first.distance == 0
                           ? detail::hit_arena(*walls_->arena, 0, from, u).distance
                           : std::max(0.0, -first.edge->height_of(from) / dot(u, first.edge->normal));
    }
    return first_obstacle(from, u, first).distance;
  }

  /// Whether no obstacle lies between two points.
  [[nodiscard]] bool is_in_sight(Vec2 from, Vec2 to) const {
    return !walls_ || first_obstacle(from, to - from, {1}).outline == nullptr;
  }

  /// Whether an agent can go straight from one point to the other.
  [[nodiscard]] bool is_clear(Vec2 from, Vec2 to) const { return is_in_arena(to) && is_in_sight(from, to); }

  /// The nearest point of the arena's or any obstacle's outline.
  [[nodiscard]] Wall nearest_wall(Vec2 point) const {
    Wall nearest{point};
    if (!walls_) return nearest;
    if (walls_->arena_shape && walls_->arena) {
      nearest = wall_of(*walls_->arena_shape, *walls_->arena, point, -1);
    }
    for (std::size_t n = 0; n < walls_->obstacles.size(); ++n) {
      const detail::Outline& outline = walls_->obstacles[n];
      if (distance(point, outline.centre) - outline.radius >= nearest.distance) continue;
      const Wall wall = wall_of(walls_->obstacle_shapes[n], outline, point, 1);
      if (wall.distance < nearest.distance) nearest = wall;
    }
    return nearest;
  }

  /// Where a step from `from` towards `to` ends. An agent slides along whatever it meets.
  [[nodiscard]] Vec2 move(Vec2 from, Vec2 to) const {
    if (!walls_) return to;
    const Shape* shape = arena();
    const Vec2 end = shape == nullptr || contains(*shape, to) ? to : nearest_on_outline(*shape, to);
    const detail::Hit hit = first_obstacle_in_step(from, end);
    return hit.outline == nullptr ? end : slide(from, to, end, hit);
  }

  /// For the SDK's own geometry. It is null in the open plane.
  friend const detail::Walls* walls_of(const Map& map) { return map.walls_.get(); }

 private:
  // An agent that meets more walls than this in one step stays where it is.
  static constexpr std::size_t most_cuts = 32;

  [[nodiscard]] detail::Hit first_obstacle(Vec2 from, Vec2 way, detail::Hit first) const {
    for (const detail::Outline& obstacle : walls_->obstacles) {
      detail::hit_obstacle(obstacle, walls_->tolerance, from, way, first);
    }
    return first;
  }

  // A step is short, so most obstacles are ruled out by their distance alone.
  [[nodiscard]] detail::Hit first_obstacle_in_step(Vec2 from, Vec2 to) const {
    const Vec2 way = to - from;
    const double stride = std::abs(way.x) + std::abs(way.y);
    detail::Hit first{1};
    for (const detail::Outline& obstacle : walls_->obstacles) {
      const double reach = obstacle.radius + stride;
      if (length_squared(obstacle.centre - from) > reach * reach) continue;
      detail::hit_obstacle(obstacle, walls_->tolerance, from, way, first);
    }
    return first;
  }

  // `side` is 1 if the free space is outside the shape, and -1 if it is inside.
  [[nodiscard]] Wall wall_of(const Shape& shape, const detail::Outline& outline, Vec2 point,
                             double side) const {
    const Vec2 nearest = nearest_on_outline(shape, point);
    const double height = signed_distance(shape, point);
    Vec2 outwards = toward(shape.centre, nearest);
    if (!shape.is_disc()) {
      outwards = height > walls_->tolerance ? toward(nearest, point) : outline.edge_facing(point)->normal;
    }
    return {nearest, outwards * side, height * side};
  }

  // Each obstacle that is hit cuts a half-plane off the room for this step, which ends at the point of that
  // room nearest to the target. Pushing the end out of the obstacle instead would speed agents round corners.
  [[nodiscard]] Vec2 slide(Vec2 from, Vec2 target, Vec2 end, detail::Hit hit) const {
    std::array<detail::HalfPlane, most_cuts> cuts;
    for (std::size_t count = 0; hit.outline != nullptr; hit = first_obstacle_in_step(from, end)) {
      if (count == most_cuts) return from;
      const detail::HalfPlane cut = cut_at(hit, from, end);
      const std::optional<Vec2> nearest = nearest_on_cut(cut, std::span(cuts).first(count), target);
      if (!nearest) return from;
      end = *nearest;
      cuts[count++] = cut;
    }
    // An agent that began within the tolerance is moved back to the outline, which must not add to its speed.
    const double excess = length_squared(end - from) / length_squared(target - from);
    return excess > 1 ? from + (end - from) / std::sqrt(excess) : end;
  }

  static detail::HalfPlane cut_at(const detail::Hit& hit, Vec2 from, Vec2 end) {
    if (hit.edge != nullptr) return {hit.edge->from, hit.edge->normal};
    const double entry = std::clamp(hit.outline->chord(from, end - from, 0).enter, 0.0, 1.0);
    const Vec2 normal = toward(hit.outline->centre, from + (end - from) * entry);
    return {hit.outline->centre + normal * hit.outline->radius, normal};
  }

  // The last end lay beyond the new cut, so the next lies on the cut's line.
  [[nodiscard]] std::optional<Vec2> nearest_on_cut(const detail::HalfPlane& cut,
                                                   std::span<const detail::HalfPlane> earlier,
                                                   Vec2 target) const {
    const Vec2 foot = target - cut.normal * dot(target - cut.point, cut.normal);
    const Vec2 along = perpendicular(cut.normal);
    detail::Chord room = walls_->arena ? walls_->arena->chord(foot, along, 0) : detail::Chord{};
    for (const detail::HalfPlane& other : earlier) {
      const double climb = dot(along, other.normal);
      const double height = dot(foot - other.point, other.normal);
      if (std::abs(climb) < 1e-12) continue;  // If a parallel cut is crossed, its obstacle is hit again.
      if (climb > 0) room.enter = std::max(room.enter, -height / climb);
      if (climb < 0) room.leave = std::min(room.leave, -height / climb);
    }
    if (!(room.enter <= room.leave)) return std::nullopt;
    return foot + along * std::clamp(0.0, room.enter, room.leave);
  }

  std::shared_ptr<const detail::Walls> walls_;
};

}  // namespace pincer
