// The steering laws at any speeds and in an arena. In the classic game each gives the bits of its namesake in
// laws.hpp or squeeze.hpp. Among obstacles, pass the velocities through `Steering::avoid_walls`.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>

#include <pincer/geometry/general_cell.hpp>
#include <pincer/geometry/general_safe_region.hpp>
#include <pincer/laws.hpp>
#include <pincer/squeeze.hpp>
#include <pincer/steering.hpp>

namespace pincer {

/// After Huang et al. (2011) and Zhou et al. (2016), whose cell is cut by the arena. It must be up to date.
inline void voronoi_pursuit(const Board& board, const GeneralCell& cell, std::span<Vec2> velocities) {
  detail::head_for_middles(board, cell.edges(), velocities);
}

/// A pursuer that is too slow to keep its bearing takes the heading on which it passes nearest to the evader.
inline void parallel_pursuit(const Conditions& conditions, const Board& board, Vec2 evader_velocity,
                             std::span<Vec2> velocities) {
  pure_pursuit(board, velocities);
  for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
    const double speed = conditions.pursuer_speeds[k];
    double across = cross(velocities[k], evader_velocity) / speed;
    if (std::abs(across) > 1 && speed < conditions.evader_speeds[0]) across = 1 / across;
    velocities[k] = detail::keep_bearing(velocities[k], across);
  }
}

/// Every pursuer takes the shortest way to the end of the evader's best run, or runs along the safe region's
/// opening. `region` must be up to date.
inline void intercept_pursuit(const State& state, const GeneralSafeRegion& region, Steering& steering,
                              std::span<Vec2> velocities) {
  if (region.has_escaped()) {
    std::ranges::fill(velocities, region.best_direction());
  } else {
    steering.all_toward(state, region.best_point(), velocities);
  }
}

namespace detail {

/// Adds the pulls of the corners to `velocities`, and makes each a unit vector. The evader has not escaped.
inline void close_corners(const SqueezeConstants& law, const Board& board, GeneralSafeRegion& region,
                          Vec2 evader_velocity, std::span<Vec2> velocities) {
  // The law's unit of speed is the pursuers' own.
  const Conditions& conditions = region.conditions();
  const double speed = conditions.fastest_pursuer_speed();
  const auto corner_of = [&](const StraightRun& run) {
    double length = run.time * conditions.evader_speeds[0];
    if (!conditions.map.is_open_plane() || conditions.evader_speeds.size() > 1) {
      length = distance(board.evader, run.point);
    }
    const std::size_t after = run.after == no_pursuer ? run.before : run.after;
    return TimedCorner{{run.direction, length, run.before, after}, run.time * speed};
  };
  close_corners(law, board, region.runs(), corner_of, region.par() * speed, region.best_direction(),
                evader_velocity / speed, velocities);
}

inline void squeeze_pursuit(const SqueezeConstants& law, const Board& board, GeneralSafeRegion& region,
                            Vec2 evader_velocity, std::span<Vec2> velocities) {
  velocities = velocities.first(board.pursuers.size());
  std::ranges::fill(velocities, region.has_escaped() ? region.best_direction() : Vec2{0, 0});
  if (!region.has_escaped()) close_corners(law, board, region, evader_velocity, velocities);
}

}  // namespace detail

/// The ends of the region's runs take the place of its corners. `region` must be up to date.
inline void squeeze_pursuit(const Board& board, GeneralSafeRegion& region, Vec2 evader_velocity,
                            std::span<Vec2> velocities) {
  detail::squeeze_pursuit({}, board, region, evader_velocity, velocities);
}

}  // namespace pincer
