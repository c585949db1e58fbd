// The walls as the evader sees them: a full turn of sectors, each of which ends on one edge, one arc or
// nothing. All points here are offsets from the evader.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <pincer/detail/map_corners.hpp>
#include <pincer/geometry/general_reach.hpp>

namespace pincer::detail {

/// A heading, and the distance along it to the wall.
struct Ray {
  Vec2 direction{};
  double length = infinity;

  [[nodiscard]] Vec2 end() const { return direction * length; }
};

/// `fallback` is the heading if the point is the evader's own place.
inline Ray ray_to(Vec2 point, Vec2 fallback) {
  const double size = length(point);
  return {size > 0 ? point / size : fallback, size};
}

/// The piece of wall on which a sector ends.
class WallPiece {
 public:
  WallPiece() = default;

  WallPiece(const Hit& hit, bool is_arena, Vec2 evader) : hit_(hit), is_arena_(is_arena), evader_(evader) {}

  [[nodiscard]] bool is_same_as(const WallPiece& other) const {
    return hit_.outline == other.hit_.outline && hit_.edge == other.hit_.edge;
  }

  /// For an obstacle's arc, only the side that faces the evader counts.
  [[nodiscard]] bool ends(const Ray& ray, double tolerance) const {
    if (hit_.outline == nullptr || ray.length == infinity) return false;
    const Vec2 point = ray.end();
    if (hit_.edge != nullptr) return length_squared(nearest_on_edge(point) - point) <= tolerance * tolerance;
    const double radius = hit_.outline->radius;
    return std::abs(length_squared(point - centre()) - radius * radius) <= 2 * radius * tolerance &&
           (is_arena_ || dot(point - centre(), ray.direction) <= tolerance);
  }

  /// `u` must lie in the sector.
  [[nodiscard]] Ray along(Vec2 u) const {
    if (hit_.outline == nullptr) return {u};
    if (hit_.edge != nullptr) {
      const double run = -hit_.edge->height_of(evader_) / dot(u, hit_.edge->normal);
      // A ray that nearly follows the edge must not overshoot its end by rounding.
      return {u, run > 0 && run < infinity ? std::max(0.0, dot(nearest_on_edge(u * run), u)) : 0};
    }
    const double miss = cross(centre(), u);
    const double half = std::sqrt(std::max(0.0, hit_.outline->radius * hit_.outline->radius - miss * miss));
    return {u, std::max(0.0, dot(centre(), u) + (is_arena_ ? half : -half))};
  }

  /// The ray at this share of the way from one ray to the next. An edge is divided by its length, because an
  /// evader that stands on it sees all of it at one heading.
  [[nodiscard]] Ray between(const Ray& from, const Ray& to, double share) const {
    if (hit_.edge != nullptr) return ray_to(from.end() + (to.end() - from.end()) * share, from.direction);
    return along(unit(from.direction + (to.direction - from.direction) * share));
  }

  /// For an arc, the heading to the point of its circle that is farthest from `place`, if that is on this
  /// side.
  [[nodiscard]] std::optional<Vec2> farthest_from(Vec2 place) const {
    if (hit_.outline == nullptr || hit_.edge != nullptr) return std::nullopt;
    const Vec2 outwards = toward(place, centre());
    const Vec2 point = centre() + outwards * hit_.outline->radius;
    if (!is_arena_ && dot(point, outwards) > 0) return std::nullopt;
    return point;
  }

 private:
  [[nodiscard]] Vec2 centre() const { return hit_.outline->centre - evader_; }

  [[nodiscard]] Vec2 nearest_on_edge(Vec2 point) const {
    return nearest_on_segment(hit_.edge->from - evader_, hit_.edge->to - evader_, point);
  }

  Hit hit_;
  bool is_arena_ = false;
  Vec2 evader_{};
};

/// The headings from one ray anticlockwise to the next, which is at most about half a turn.
struct Sector {
  Ray from;
  Ray to;
  WallPiece wall;
};

/// A workspace, which allocates only when it is made.
class WallView {
 public:
  explicit WallView(Map map = {}) : map_(std::move(map)), walls_(walls_of(map_)) {
    std::size_t room = 4;
    if (walls_ != nullptr) {
      corners_ = MapCorners::of(*walls_);
      for (const std::vector<Vec2>& corners : corners_) room += corners.size() + 2;
      near_obstacles_.reserve(walls_->obstacles.size());
    }
    borders_.reserve(room);
    sectors_.reserve(room);
  }

  [[nodiscard]] std::size_t most_sectors() const { return sectors_.capacity(); }

  /// Leaves out any obstacle that the evader cannot get to before one of `threats`.
  std::span<const Sector> look(Vec2 evader, std::span<const GeneralThreat> threats) {
    evader_ = evader;
    eye_ = walls_ != nullptr ? step_back_from_edges() : Vec2{0, 0};
    find_borders(threats);
    sectors_.clear();
    const Border* from = &borders_.back();
    for (const Border& to : borders_) {
      if (to.angle != from->angle) add_sector(*from, to);
      from = &to;
    }
    return sectors_;
  }

 private:
  // A heading at which the wall in view may change, and the corner or tangent point that causes it.
  struct Border {
    double angle;
    Vec2 heading;  // This and the angle are as seen from the eye.
    Ray ray;
  };

  // An evader that stands on an edge sees all of it at one heading, so rounding would order the corners on
  // it. They are looked at from a little way off instead.
  [[nodiscard]] Vec2 step_back_from_edges() const {
    const double tolerance = walls_->tolerance;
    Vec2 away{0, 0};
    if (walls_->arena) {
      for (const OutlineEdge& edge : walls_->arena->edges) {
        if (edge.height_of(evader_) > -tolerance) away -= edge.normal;
      }
    }
    for (const Outline& obstacle : walls_->obstacles) {
      if (!obstacle.is_disc() && obstacle.holds(evader_, -tolerance)) {
        away += obstacle.edge_facing(evader_)->normal;
      }
    }
    return away == Vec2{0, 0} ? away : unit(away) * (tolerance / 2);
  }

  void find_borders(std::span<const GeneralThreat> threats) {
    borders_.clear();
    near_obstacles_.clear();
    if (walls_ != nullptr) {
      for (const Vec2 corner : corners_.back()) add_border(corner - evader_);
      for (std::size_t n = 0; n < walls_->obstacles.size(); ++n) {
        if (!is_out_of_reach(walls_->obstacles[n], threats)) add_obstacle(n);
      }
    }
    // Only the corners of a polygonal arena keep every sector under half a turn.
    if (walls_ == nullptr || !walls_->arena || walls_->arena->is_disc() || !map_.is_in_arena(evader_)) {
      for (const Vec2 axis : {Vec2{1, 0}, Vec2{0, 1}, Vec2{-1, 0}, Vec2{0, -1}}) {
        borders_.push_back({pseudo_angle(axis), axis, {axis}});
      }
    }
    // Of borders at one heading the order is fixed too, so that every standard library gives the same bits.
    std::ranges::sort(borders_, [](const Border& a, const Border& b) {
      return a.angle != b.angle ? a.angle < b.angle : a.ray.length < b.ray.length;
    });
  }

  [[nodiscard]] bool is_out_of_reach(const Outline& obstacle, std::span<const GeneralThreat> threats) const {
    const Vec2 centre = obstacle.centre - evader_;
    const double nearest = length(centre) - obstacle.radius;
    return nearest > 0 && std::ranges::any_of(threats, [&](const GeneralThreat& threat) {
             const double reach =
                 threat.radius + threat.speed * nearest / threat.evader_speed - obstacle.radius;
             return reach > 0 && length_squared(centre - threat.offset) < reach * reach;
           });
  }

  void add_obstacle(std::size_t index) {
    const Outline& obstacle = walls_->obstacles[index];
    near_obstacles_.push_back(&obstacle);
    for (const Vec2 corner : corners_[index]) add_border(corner - evader_);
    const Vec2 centre = obstacle.centre - evader_;
    const double square = length_squared(centre);
    if (!obstacle.is_disc() || square == 0) return;
    const double tangent = std::sqrt(std::max(0.0, square - obstacle.radius * obstacle.radius));
    for (const double side : {-obstacle.radius, obstacle.radius}) {
      const Vec2 u = unit(centre * tangent + perpendicular(centre) * side);
      borders_.push_back({pseudo_angle(u), u, {u, tangent}});
    }
  }

  void add_border(Vec2 point) {
    if (point == eye_) return;
    const Ray seen = ray_to(point - eye_, {});
    Ray ray = eye_ == Vec2{0, 0} ? seen : ray_to(point, {});
    if (ray.length < walls_->tolerance) ray.direction = seen.direction;
    borders_.push_back({pseudo_angle(seen.direction), seen.direction, ray});
  }

  void add_sector(const Border& from, const Border& to) {
    const WallPiece wall = wall_along(Directions{from.heading, to.heading}.middle());
    const Sector sector{ray_at(from, wall), ray_at(to, wall), wall};
    // A sector can be clear in the middle and yet blocked at one side, if it is very narrow or the evader is
    // all but on a corner.
    const bool is_doubtful = eye_ != Vec2{0, 0} || length_squared(to.heading - from.heading) < 1e-6;
    if (!is_doubtful || (is_clear(sector.from) && is_clear(sector.to))) sectors_.push_back(sector);
  }

  [[nodiscard]] bool is_clear(const Ray& ray) const {
    Hit first{ray.length};
    for (const Outline* obstacle : near_obstacles_) {
      hit_obstacle(*obstacle, walls_->tolerance, evader_, ray.direction, first);
    }
    return first.outline == nullptr;
  }

  [[nodiscard]] WallPiece wall_along(Vec2 u) const {
    if (walls_ == nullptr) return {};
    const Outline* arena = walls_->arena ? &*walls_->arena : nullptr;
    Hit first = arena != nullptr ? hit_arena(*arena, 0, evader_ + eye_, u) : Hit{};
    for (const Outline* obstacle : near_obstacles_) {
      hit_obstacle(*obstacle, walls_->tolerance, evader_ + eye_, u, first);
    }
    return {first, first.outline == arena, evader_};
  }

  // A border's own point is exact, even where the ray all but follows the wall.
  [[nodiscard]] Ray ray_at(const Border& border, const WallPiece& wall) const {
    const bool is_on_wall = walls_ != nullptr && wall.ends(border.ray, walls_->tolerance);
    return is_on_wall ? border.ray : wall.along(border.heading);
  }

  Map map_;
  const Walls* walls_;
  std::vector<std::vector<Vec2>> corners_;
  Vec2 evader_{};
  Vec2 eye_{};
  std::vector<const Outline*> near_obstacles_;
  std::vector<Border> borders_;
  std::vector<Sector> sectors_;
};

}  // namespace pincer::detail
