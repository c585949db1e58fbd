// How long the evader can run along a line before a pursuer can meet it, at any speeds.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <pincer/conditions.hpp>
#include <pincer/geometry/capture_region.hpp>

namespace pincer {
namespace detail {

/// A pursuer as the evader sees it. With a its offset, v its speed, r its radius and w the evader's speed, it
/// can meet a run along u at the least positive root of A t^2 - 2 B t + C, where B = w u.a + r v.
struct GeneralThreat {
  GeneralThreat(const Conditions& conditions, const Board& board, std::size_t pursuer,
                double evader_top_speed)
      : index(pursuer),
        offset(board.pursuers[pursuer] - board.evader),
        speed(conditions.pursuer_speeds[pursuer]),
        radius(conditions.capture_radii[pursuer]),
        evader_speed(evader_top_speed),
        lead((evader_speed - speed) * (evader_speed + speed)),
        power(length_squared(offset) - radius * radius) {}

  /// t(u). The evader must not be captured yet.
  [[nodiscard]] double reach(Vec2 u) const {
    const double closing = evader_speed * dot(u, offset) + radius * speed;
    if (closing <= 0 && lead >= 0) return infinity;
    const double discriminant = closing * closing - lead * power;
    if (discriminant < 0) return infinity;
    const double root = std::sqrt(discriminant);
    return closing > 0 ? power / (closing + root) : (closing - root) / lead;
  }

  /// How long it needs to capture an evader that waits at this offset from where it now stands.
  [[nodiscard]] double time_to(Vec2 place) const { return (distance(offset, place) - radius) / speed; }

  /// The ends of the arc of headings in which a pursuer that is not faster meets the evader at all, if its
  /// radius were `assumed_radius`. The arc is centred on the pursuer, and can be wider than half a turn.
  [[nodiscard]] Directions closed_headings(double assumed_radius) const {
    const double square = length_squared(offset);
    const double tangent = std::sqrt(std::max(0.0, square - assumed_radius * assumed_radius));
    const double sine = speed / evader_speed;
    const double cosine = std::sqrt(lead) / evader_speed;
    const Vec2 ahead = offset * (cosine * tangent - sine * assumed_radius);
    const Vec2 aside = perpendicular(offset) * (sine * tangent + cosine * assumed_radius);
    return {(ahead - aside) / square, (ahead + aside) / square};
  }

  /// The two runs that just miss a slower pursuer. They keep clear of the referee's margin for capture.
  [[nodiscard]] Directions grazing_headings() const {
    const Directions ends = closed_headings(radius * (1 + 4 * epsilon));
    return {unit(ends.from), unit(ends.to)};
  }

  [[nodiscard]] bool is_slower() const { return lead > 0; }
  [[nodiscard]] bool is_faster() const { return lead < 0; }

  std::size_t index;
  Vec2 offset;
  double speed;
  double radius;
  double evader_speed;
  double lead;   // This is A = w^2 - v^2.
  double power;  // This is C = |a|^2 - r^2, which is positive until capture.
};

}  // namespace detail

/// t_k(u): how long an evader can run along the unit vector `u` out of one pursuer's reach, in the open
/// plane. It is infinite if that pursuer can never catch up.
inline double general_reach(const Conditions& conditions, const Board& board, std::size_t pursuer, Vec2 u,
                            std::size_t evader = 0) {
  const detail::GeneralThreat threat(conditions, board, pursuer, conditions.evader_speeds[evader]);
  return threat.power <= 0 ? 0 : threat.reach(u);
}

}  // namespace pincer
