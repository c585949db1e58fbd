// The pieces of which shortest paths round convex obstacles are made: straight legs that touch an obstacle at
// each end, and arcs of discs between them.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <pincer/geometry/map.hpp>

namespace pincer::detail {

/// The angle of a unit vector in radians, between -pi / 2 and 3 pi / 2. Unlike that of `std::atan2`, its last
/// digit is the same on every system.
inline double angle_of(Vec2 u) {
  // The tangent of an eighth of the angle is under 0.2, where the series converges quickly.
  double slope = u.y / (1 + std::abs(u.x));
  for (int n = 0; n < 2; ++n) slope /= 1 + std::sqrt(1 + slope * slope);
  double series = 0;
  for (int n = 19; n > 0; n -= 2) series = 1.0 / n - series * (slope * slope);
  return u.x < 0 ? std::numbers::pi - 8 * slope * series : 8 * slope * series;
}

/// A disc or a polygon's corner, passed on one side. A path's two ends are turns of no size.
struct Turn {
  Vec2 centre{};
  double radius = 0;
  double side = 1;  ///< 1 if the obstacle is on the path's left, and -1 if it is on the right
  Vec2 before{};    ///< the unit vectors from a corner along its two edges
  Vec2 after{};
  std::size_t obstacle = 0;

  /// Whether a line along `way` keeps the corner's edges on the right side. `slack` is a length.
  [[nodiscard]] bool admits(Vec2 way, double slack) const {
    return side * cross(way, before) >= -slack && side * cross(way, after) >= -slack;
  }

  /// Where on the disc a tangent along the unit vector `u` touches it.
  [[nodiscard]] Vec2 touch(Vec2 u) const { return centre - perpendicular(u) * (side * radius); }
  [[nodiscard]] double touch_angle(Vec2 u) const {
    return radius == 0 ? 0 : angle_of(perpendicular(u) * -side);
  }
};

/// A straight piece of a path.
struct Leg {
  Vec2 direction{};
  double length = 0;
};

/// A leg that meets no obstacle, and the turn that it leads to.
struct Link {
  Leg leg;
  std::size_t turn = 0;
  double leaves_at = 0;  ///< as an angle round the disc
};

/// A turn's links are found when they are first asked for, so that a large map is set up quickly.
class TangentGraph {
 public:
  explicit TangentGraph(Map map) : map_(std::move(map)) {
    if (const Walls* walls = walls_of(map_)) {
      slack_ = walls->tolerance / 4;
      for (const Outline& outline : walls->obstacles) add_obstacle(outline, *walls);
    }
    known_links_.resize(turns_.size());
    // Two obstacles have four common tangents and a corner has two edges, and each is run both ways.
    links_.reserve(4 * obstacles_.size() * obstacles_.size() + 2 * turns_.size());
  }

  [[nodiscard]] std::span<const Turn> turns() const { return turns_; }
  [[nodiscard]] std::size_t most_links() const { return links_.capacity(); }
  [[nodiscard]] std::size_t index_of(const Link& link) const {
    return static_cast<std::size_t>(&link - links_.data());
  }

  /// The leg that touches both turns on their sides, if there is one. Other obstacles may be in its way.
  [[nodiscard]] std::optional<Leg> leg_between(const Turn& from, const Turn& to) const {
    const Vec2 apart = to.centre - from.centre;
    const double shift = to.side * to.radius - from.side * from.radius;
    if (shift == 0 && !(to.admits(apart, slack_) && from.admits(apart, slack_))) return std::nullopt;

    // A point on a disc may be just inside it, and then its leg has no length.
    const double gap = length(apart);
    if (gap <= slack_ || gap < std::abs(shift) - 8 * slack_) return std::nullopt;
    const double run = std::sqrt(std::max(0.0, (gap - shift) * (gap + shift)));
    const Vec2 u = unit(apart * run - perpendicular(apart) * shift);
    if (!to.admits(u * gap, slack_) || !from.admits(u * gap, slack_)) return std::nullopt;
    return Leg{u, run};
  }

  [[nodiscard]] bool is_clear(const Turn& from, const Leg& leg, const Turn& to) const {
    return map_.is_clear(from.touch(leg.direction), to.touch(leg.direction));
  }

  /// The length of the arc between two angles round a turn. It is infinite if another shape is in the way.
  [[nodiscard]] double arc(const Turn& turn, double from, double to) const {
    if (turn.radius == 0) return 0;
    const auto sweep_to = [&](double angle) {
      const double sweep = turn.side * (angle - from);
      return sweep < 0 ? sweep + 2 * std::numbers::pi : sweep;
    };
    const double sweep = sweep_to(to);
    for (const double crossing : obstacles_[turn.obstacle].crossings) {
      if (sweep_to(crossing) < sweep) return infinity;
    }
    return sweep * turn.radius;
  }

  std::span<const Link> links_from(std::size_t turn) {
    std::optional<Range>& known = known_links_[turn];
    if (!known) known = find_links(turns_[turn]);
    return {links_.data() + known->begin, known->end - known->begin};
  }

 private:
  struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  struct Obstacle {
    const Outline* outline = nullptr;
    Range turns;
    std::vector<double>
        crossings{};  // the angles at which a disc's outline enters a wall or another obstacle
  };

  void add_obstacle(const Outline& outline, const Walls& walls) {
    const std::size_t index = obstacles_.size();
    const std::size_t first = turns_.size();
    for (const double side : {1.0, -1.0}) {
      if (outline.is_disc()) turns_.push_back({outline.centre, outline.radius, side, {}, {}, index});
      for (std::size_t n = 0; n < outline.edges.size(); ++n) {
        const OutlineEdge& before = outline.edges[n == 0 ? outline.edges.size() - 1 : n - 1];
        const OutlineEdge& after = outline.edges[n];
        turns_.push_back(
            {after.from, 0, side, -perpendicular(before.normal), perpendicular(after.normal), index});
      }
    }
    obstacles_.push_back({&outline, {first, turns_.size()}});
    if (!outline.is_disc()) return;
    for (const Outline& other : walls.obstacles) add_crossings(obstacles_.back(), other, -walls.tolerance);
    if (walls.arena) add_crossings(obstacles_.back(), *walls.arena, walls.tolerance);
  }

  // The other outline is moved out by `margin`, so that an agent in the angle between the two is clear of it.
  static void add_crossings(Obstacle& disc, const Outline& other, double margin) {
    const Vec2 centre = disc.outline->centre;
    const double radius = disc.outline->radius;
    const auto cross_line = [&](Vec2 normal, double level, double from, double to) {
      if (!(std::abs(level) < radius)) return;
      const double half_chord = std::sqrt((radius - level) * (radius + level));
      for (const double along : {-half_chord, half_chord}) {
        const Vec2 offset = normal * level + perpendicular(normal) * along;
        if (from <= along && along <= to) disc.crossings.push_back(angle_of(unit(offset)));
      }
    };
    if (other.is_disc() && other.centre != centre) {
      const double apart = distance(centre, other.centre);
      const double size = other.radius + margin;
      const double level = (apart + (radius - size) * (radius + size) / apart) / 2;
      cross_line(toward(centre, other.centre), level, -infinity, infinity);
    }
    for (const OutlineEdge& edge : other.edges) {
      cross_line(edge.normal, margin - edge.height_of(centre), cross(edge.normal, edge.from - centre),
                 cross(edge.normal, edge.to - centre));
    }
  }

  Range find_links(const Turn& from) {
    const std::size_t first = links_.size();
    for (const Obstacle& obstacle : obstacles_) {
      if (!from.admits(obstacle.outline->centre - from.centre, obstacle.outline->radius + slack_)) continue;
      for (std::size_t to = obstacle.turns.begin; to < obstacle.turns.end; ++to) {
        const auto leg = leg_between(from, turns_[to]);
        if (leg && is_clear(from, *leg, turns_[to])) {
          links_.push_back({*leg, to, from.touch_angle(leg->direction)});
        }
      }
    }
    return {first, links_.size()};
  }

  Map map_;
  double slack_ = 0;  // a length within which rounding is ignored
  std::vector<Obstacle> obstacles_;
  std::vector<Turn> turns_;
  std::vector<std::optional<Range>> known_links_;
  std::vector<Link> links_;
};

}  // namespace pincer::detail
