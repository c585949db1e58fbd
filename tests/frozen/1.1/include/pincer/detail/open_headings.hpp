// The test for escape at any speeds: whether the pursuers and the obstacles leave a heading open.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <pincer/geometry/general_reach.hpp>

namespace pincer::detail {

/// A workspace, which allocates only when it is made.
class OpenHeadings {
 public:
  explicit OpenHeadings(std::size_t most_arcs = 0) { arcs_.reserve(most_arcs); }

  /// Returns the middle of the widest arc along which the evader can run for ever, if there is one.
  std::optional<Vec2> find(std::span<const GeneralThreat> threats, const Map& map, Vec2 evader) {
    if (map.arena() != nullptr || std::ranges::any_of(threats, &GeneralThreat::is_faster)) {
      return std::nullopt;
    }
    arcs_.clear();
    for (const GeneralThreat& threat : threats) close(threat.closed_headings(threat.radius * (1 - epsilon)));
    if (const Walls* walls = walls_of(map)) {
      for (const Outline& obstacle : walls->obstacles) close_behind(obstacle, walls->tolerance, evader);
    }
    return widest_gap();
  }

  /// Whether the pursuers alone close every heading, even after each has moved by `drift` relative to the
  /// evader. That is no worse for them than a radius that is smaller by the drift.
  bool stay_closed(std::span<const GeneralThreat> threats, double drift) {
    arcs_.clear();
    for (const GeneralThreat& threat : threats) {
      const double radius = threat.radius - drift;
      const bool closes_any = radius * threat.evader_speed > -0.99 * threat.speed * length(threat.offset);
      if (closes_any) close(threat.closed_headings(radius));
    }
    return !arcs_.empty() && !widest_gap();
  }

 private:
  // The angles are pseudo-angles. The second is beyond 4 if the arc passes heading 0.
  struct Arc {
    double from_angle;
    double to_angle;
    Directions ends;
  };

  void close(Directions ends) {
    const double from = pseudo_angle(ends.from);
    const double to = pseudo_angle(ends.to);
    arcs_.push_back({from, to < from ? to + 4 : to, ends});
  }

  void close_behind(const Outline& obstacle, double inset, Vec2 evader) {
    if (obstacle.holds(evader, inset)) return;
    if (obstacle.is_disc()) {
      const Vec2 offset = obstacle.centre - evader;
      const double radius = obstacle.radius - inset;
      const Vec2 ahead = offset * std::sqrt(std::max(0.0, length_squared(offset) - radius * radius));
      close({ahead - perpendicular(offset) * radius, ahead + perpendicular(offset) * radius});
      return;
    }
    // The edges that face the evader form one chain, which it sees going clockwise.
    const auto faces = [&](const OutlineEdge& edge) { return edge.height_of(evader) >= -inset; };
    Directions ends;
    const OutlineEdge* before = &obstacle.edges.back();
    for (const OutlineEdge& edge : obstacle.edges) {
      if (faces(edge) != faces(*before)) {
        const Vec2 outwards = before->normal + edge.normal;
        const Vec2 corner = edge.from - outwards * (2 * inset / std::max(length_squared(outwards), 1e-12));
        (faces(edge) ? ends.to : ends.from) = corner - evader;
      }
      before = &edge;
    }
    if (ends.from != Vec2{0, 0} && ends.to != Vec2{0, 0}) close(ends);
  }

  std::optional<Vec2> widest_gap() {
    std::ranges::sort(arcs_, {}, &Arc::from_angle);
    const Arc* last = &*std::ranges::max_element(arcs_, {}, &Arc::to_angle);
    double closed_until = last->to_angle - 4;
    std::optional<Vec2> best;
    double best_width = 0;
    for (const Arc& arc : arcs_) {
      if (arc.from_angle > closed_until) {
        const Vec2 from = unit(last->ends.to);
        const Vec2 to = unit(arc.ends.from);
        // The chord of a wide arc, turned a quarter, points through its middle.
        const Vec2 middle = unit(arc.from_angle - closed_until < 1 ? from + to : perpendicular(from - to));
        const double width = length_squared(middle - from);
        if (!best || width > best_width * (1 + epsilon)) {
          best = middle;
          best_width = width;
        }
      }
      if (arc.to_angle > closed_until) {
        closed_until = arc.to_angle;
        last = &arc;
      }
    }
    return best;
  }

  std::vector<Arc> arcs_;
};

}  // namespace pincer::detail
