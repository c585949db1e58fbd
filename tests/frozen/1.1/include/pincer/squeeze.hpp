// Our own pursuit law: close the corners of the safe region, and most of all those that will be the farthest.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>

#include <pincer/detail/lanes.hpp>
#include <pincer/geometry/safe_region.hpp>

namespace pincer {
namespace detail {

/// These were found by an evolution strategy, on random starts with 3 to 8 pursuers. They are the parameters
/// of the shipped `squeeze`, which describes each.
struct SqueezeConstants {
  double lead = 0.06;
  double focus = 0.99;
  double late_focus = 0.57;
  double leaning_focus = 0.35;
  double growth = 0.1;
  double neglect = 0.01;
  double leaning = 0.013;
  double least_pull = 0.15;
  double beyond = 0.25;
  double past = 0.2;
  double support = 0.49;
  double support_focus = 0.85;
  double support_lead = 0.21;
  double half_late = 0.26;
  double cut_at = 0.385;
  double cut_sooner = 0.12;
  double from_aside = 1.1;
  double from_behind = 0.865;
};

/// With `e`, `a` and `b` the unit vectors to a corner from the evader and its two pursuers, its distance
/// changes at the rate -(w e.v + w_a a.u_a + w_b b.u_b), where v and u are their velocities. The weights add
/// up to 1 and cancel the three vectors. This is w: below 0 for a corner that runs away from its pursuers.
inline double evader_share(Vec2 e, Vec2 a, Vec2 b) {
  const double total = cross(e, b) + cross(a, e) + cross(b, a);
  return std::abs(total) > 1e-300 ? cross(b, a) / total : 0;
}

inline double eighth_power(double x) {
  const double square = std::max(x, 1e-3) * std::max(x, 1e-3);
  return (square * square) * (square * square);
}

/// A corner of the safe region. Its time differs from its distance where the speeds do, or at a wall.
struct TimedCorner : Corner {
  double time = 0;
};

/// Step 4 of the law, which is most of its cost, for two pursuers at a time.
inline void cut_off(const SqueezeConstants& law, const Board& board, const TimedCorner& corner, double par,
                    Vec2 evader_velocity, double support, std::span<Vec2> velocities) {
  const auto lengths = [](Lanes x, Lanes y) {
    return roots(larger(Lanes{} + next_to_nothing, x * x + y * y));
  };
  const Vec2 evader = board.evader;
  const Vec2 e = corner.direction;
  const Vec2 point = evader + e * corner.distance;
  const Vec2 lead = evader_velocity * (law.support_lead * par);
  std::size_t next = 0;
  const auto next_other = [&] {
    while (next == corner.before || next == corner.after) ++next;
    return next++;
  };
  for (std::size_t first = next_other(); first < velocities.size(); first = next_other()) {
    const std::size_t second = next_other();
    const bool has_second = second < velocities.size();
    const Lanes x{board.pursuers[first].x, board.pursuers[has_second ? second : first].x};
    const Lanes y{board.pursuers[first].y, board.pursuers[has_second ? second : first].y};
    const Lanes delay = larger(Lanes{} + epsilon * par,
                               lengths(point.x - x, point.y - y) - board.capture_radius - corner.time);
    const Lanes lateness = delay / (delay + law.half_late * par);
    const Lanes along = corner.distance * (law.cut_at - law.cut_sooner * lateness);
    const Lanes way_x = evader.x + e.x * along + lead.x - x;
    const Lanes way_y = evader.y + e.y * along + lead.y - y;
    const Lanes apart = lengths(x - evader.x, y - evader.y);
    const Lanes ahead = (x - evader.x) / apart * e.x + (y - evader.y) / apart * e.y;
    const Lanes weight = support * lateness * (law.from_aside - law.from_behind * ahead);
    const Lanes size = lengths(way_x, way_y);
    const Lanes pull_x = way_x / size * weight;
    const Lanes pull_y = way_y / size * weight;
    velocities[first] += {pull_x[0], pull_y[0]};
    if (has_second) velocities[second] += {pull_x[1], pull_y[1]};
  }
}

/// Adds to `velocities`, and makes each a unit vector. `corner_of` makes a `TimedCorner` of each of the
/// `runs`.
template <class Runs, class CornerOf>
void close_corners(const SqueezeConstants& law, const Board& board, const Runs& runs, CornerOf corner_of,
                   double par, Vec2 best_direction, Vec2 evader_velocity, std::span<Vec2> velocities) {
  // 1. Where far corners lie on all sides, those who close them lead the evader a little.
  double rivalry = 0;
  for (const auto& run : runs) {
    const TimedCorner corner = corner_of(run);
    rivalry += eighth_power(corner.time / par) * (1 - dot(corner.direction, best_direction));
  }
  const Vec2 lead = evader_velocity * (law.lead * rivalry * par);
  const double focus = law.focus - law.late_focus / (1 + par / board.capture_radius);

  for (const auto& run : runs) {
    const TimedCorner corner = corner_of(run);
    const Vec2 e = corner.direction;
    const Vec2 point = board.evader + e * corner.distance;
    const double shortfall = 1 - corner.time / par;

    // 2. A corner's urgency: how near it is to being the farthest, and whether the evader's course makes it
    // grow.
    const double share = evader_share(e, toward(board.pursuers[corner.before], point),
                                      toward(board.pursuers[corner.after], point));
    const double leaning = share / (1 + std::abs(share));
    const double growth =
        (1 - dot(e, evader_velocity)) * (law.growth * leaning - law.neglect) - law.leaning * leaning;
    const double urgency = eighth_power(1 - shortfall * (focus - law.leaning_focus * leaning) + growth);

    // 3. Its two pursuers close it, the harder the more it responds. They aim beyond a corner that backs away
    // from the evader, and past a lesser one towards each other.
    const double pull = urgency * std::sqrt(law.least_pull + std::max(0.0, 1 - share));
    const Vec2 target = point + lead + e * (law.beyond * corner.distance * std::max(0.0, leaning));
    const Vec2 past = perpendicular(e) * (law.past * par * shortfall);
    velocities[corner.before] += toward(board.pursuers[corner.before], target + past) * pull;
    velocities[corner.after] += toward(board.pursuers[corner.after], target - past) * pull;

    // 4. The others would be late there, so they cut off the way to it, above all from behind the evader.
    const double support = law.support * eighth_power(1 - law.support_focus * shortfall);
    cut_off(law, board, corner, par, evader_velocity, support, velocities);
  }
  set_units(velocities, [sum = velocities.data()](std::size_t k) { return lanes(sum[k]); });
}

}  // namespace detail

/// `region` must be up to date. `evader_velocity` is its recent one.
inline void squeeze_pursuit(const Board& board, const SafeRegion& region, Vec2 evader_velocity,
                            std::span<Vec2> velocities) {
  velocities = velocities.first(board.pursuers.size());
  std::ranges::fill(velocities, region.opening() ? region.best_direction() : Vec2{0, 0});
  if (region.opening()) return;
  const auto corner_of = [](const Corner& corner) { return detail::TimedCorner{corner, corner.distance}; };
  detail::close_corners({}, board, region.corners(), corner_of, region.par(), region.best_direction(),
                        evader_velocity, velocities);
}

}  // namespace pincer
