// Published steering laws, as functions to build strategies from.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>

#include <pincer/detail/lanes.hpp>
#include <pincer/geometry/capture_region.hpp>
#include <pincer/geometry/circle.hpp>
#include <pincer/geometry/hull.hpp>
#include <pincer/geometry/safe_region.hpp>
#include <pincer/geometry/voronoi.hpp>
#include <pincer/state.hpp>

namespace pincer {

/// The velocity that heads for `target` at `speed`, and stops exactly there in the last `step`.
inline Vec2 arrive(Vec2 from, Vec2 target, double step, double speed = 1) {
  const Vec2 offset = target - from;
  const double remaining = length(offset);
  return remaining <= speed * step ? offset / step : offset / remaining * speed;
}

/// Every pursuer heads at the evader.
inline void pure_pursuit(const Board& board, std::span<Vec2> velocities) {
  const detail::Lanes evader = detail::lanes(board.evader);
  detail::set_units(
      velocities.first(board.pursuers.size()),
      [evader, at = board.pursuers.data()](std::size_t k) { return evader - detail::lanes(at[k]); });
}

/// Every pursuer heads for one point, and stops there.
inline void fixed_point_pursuit(const State& state, Vec2 target, double speed, std::span<Vec2> velocities) {
  for (std::size_t k = 0; k < state.pursuers.size(); ++k) {
    velocities[k] = arrive(state.pursuers[k], target, state.step, speed);
  }
}

namespace detail {

inline void head_for_middles(const Board& board, std::span<const VoronoiEdge> edges,
                             std::span<Vec2> velocities) {
  const std::span<Vec2> ways = velocities.first(board.pursuers.size());
  if (edges.size() < ways.size()) {
    for (std::size_t k = 0; k < ways.size(); ++k) ways[k] = board.evader - board.pursuers[k];
  }
  for (const VoronoiEdge& edge : edges) {
    Vec2& way = ways[edge.pursuer];
    if (const double middle = (edge.from + edge.to) / 2; std::isfinite(middle)) {
      way = vec2(lanes(edge.at(middle)) - lanes(edge.offset));
    } else if (edge.open_at_from() && edge.open_at_to()) {
      way = board.evader - board.pursuers[edge.pursuer];
    } else {
      way = edge.open_at_to() ? perpendicular(edge.offset) : -perpendicular(edge.offset);
    }
  }
  set_units(ways, [way = ways.data()](std::size_t k) { return lanes(way[k]); });
}

inline Vec2 keep_bearing(Vec2 sight, double across) {
  across = std::clamp(across, -1.0, 1.0);
  return perpendicular(sight) * across + sight * std::sqrt(1 - across * across);
}

}  // namespace detail

/// The law of Zhou et al. (2016): a pursuer that shares an edge with the evader's cell heads for that
/// edge's midpoint, and the rest head at the evader. `cell` must be up to date.
inline void voronoi_pursuit(const Board& board, const VoronoiCell& cell, std::span<Vec2> velocities) {
  detail::head_for_middles(board, cell.edges(), velocities);
}

/// The law of Pshenichnyi (1976): each pursuer matches the evader's velocity across their line of sight, and
/// closes along it with the speed that is left.
inline void parallel_pursuit(const Board& board, Vec2 evader_velocity, std::span<Vec2> velocities) {
  for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
    const Vec2 sight = toward(board.pursuers[k], board.evader);
    velocities[k] = detail::keep_bearing(sight, cross(sight, evader_velocity));
  }
}

/// After Von Moll et al. (2019): every pursuer heads for the farthest point of the safe region, or along its
/// opening. `region` must be up to date.
inline void intercept_pursuit(const Board& board, const SafeRegion& region, std::span<Vec2> velocities) {
  for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
    velocities[k] = region.opening()
                        ? region.best_direction()
                        : toward(board.pursuers[k], board.evader + region.best_direction() * region.par());
  }
}

namespace detail {

/// `toward_farthest_vertex` for any cell.
inline Vec2 way_out_of(const VoronoiCell& cell) {
  const VoronoiEdge* leaves = nullptr;
  const VoronoiEdge* returns = nullptr;
  for (const VoronoiEdge& edge : cell.edges()) {
    if (edge.open_at_to()) leaves = &edge;
    if (edge.open_at_from()) returns = &edge;
  }
  if (leaves == nullptr || returns == nullptr) {
    const auto vertex = [](const VoronoiEdge& edge) { return edge.at(edge.to); };
    const VoronoiEdge* farthest =
        farthest_of(cell.edges(), [&](const VoronoiEdge& edge) { return length(vertex(edge)); }, vertex);
    return farthest == nullptr ? Vec2{0, 0} : unit(vertex(*farthest));
  }

  const Vec2 along = leaves->direction();
  const bool is_strip = leaves == returns && cell.edges().size() == 2;
  if (is_strip) return wins_tie(along, -along) ? along : -along;
  return Directions{along, -returns->direction()}.middle();
}

}  // namespace detail

/// The evader's velocity towards the farthest vertex of its cell, or through the middle of its opening.
[[gnu::always_inline]] inline Vec2 toward_farthest_vertex(const VoronoiCell& cell) {
  // Nearly always the cell is closed and there is no tie, which the squares are enough to show.
  Vec2 best{};
  double farthest_square = 0;
  double second_square = 0;
  double sum = 0;  // not finite if the cell is open
  for (const VoronoiEdge& edge : cell.edges()) {
    const Vec2 vertex = edge.at(edge.to);
    const double square = length_squared(vertex);
    if (square > farthest_square) best = vertex;
    second_square = std::max(second_square, std::min(square, farthest_square));
    farthest_square = std::max(farthest_square, square);
    sum += square;
  }
  if (sum < infinity && second_square < (1 - 3 * epsilon) * farthest_square) {
    return best / std::sqrt(farthest_square);
  }

  const auto [x, y] = detail::way_out_of(cell);
  return {x, y};
}

/// The three pursuers that enclose the evader with the smallest circle around them, if any three do.
/// Among equal triangles, the lowest indices.
inline std::optional<std::array<std::size_t, 3>> tightest_triangle(const Board& board) {
  std::optional<std::array<std::size_t, 3>> best;
  double best_radius = infinity;
  const std::span<const Vec2> all = board.pursuers;
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (std::size_t j = i + 1; j < all.size(); ++j) {
      if (distance(all[i], all[j]) >= 2 * best_radius) continue;
      for (std::size_t k = j + 1; k < all.size(); ++k) {
        const std::array corners{all[i], all[j], all[k]};
        if (!in_hull(board.evader, corners)) continue;
        const double radius = smallest_enclosing_circle(corners).radius;
        if (equally_far(radius, best_radius)) continue;
        best = {i, j, k};
        best_radius = radius;
      }
    }
  }
  return best;
}

}  // namespace pincer
