// The evader's Voronoi cell, cut by the arena. It goes by plain distance, whatever the speeds and obstacles.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <vector>

#include <pincer/conditions.hpp>
#include <pincer/geometry/voronoi.hpp>
#include <pincer/laws.hpp>

namespace pincer {

/// A workspace: make one for a game, and `update` it at each step without allocating.
class GeneralCell {
 public:
  explicit GeneralCell(const Conditions& conditions)
      : map_(conditions.map), arena_(map_.arena()), uncut_(conditions.pursuer_speeds.size()) {
    const std::size_t room = conditions.pursuer_speeds.size();
    edges_.reserve(room);
    vertices_.reserve(2 * room + (arena_ == nullptr ? 0 : arena_->corners.size()));
  }

  void update(const Board& board) {
    evader_ = board.evader;
    uncut_.update(board);
    if (arena_ != nullptr) cut_edges();
  }

  /// The edges that it shares with pursuers, anticlockwise. In an arena none has an open end. Their points
  /// are relative to the evader.
  [[nodiscard]] std::span<const VoronoiEdge> edges() const {
    return arena_ == nullptr ? uncut_.edges() : std::span<const VoronoiEdge>(edges_);
  }

  /// Where two edges or walls meet, anticlockwise round the evader from heading 0. The span lasts until the
  /// next call.
  std::span<const Vec2> vertices() {
    vertices_.clear();
    for (const VoronoiEdge& edge : edges()) {
      if (!edge.open_at_from()) add_vertex(edge.at(edge.from));
      if (!edge.open_at_to()) add_vertex(edge.at(edge.to));
    }
    if (arena_ != nullptr) {
      for (const Vec2 corner : arena_->corners) {
        if (holds(corner - evader_)) add_vertex(corner - evader_);
      }
    }
    std::ranges::sort(vertices_, [](Vec2 a, Vec2 b) { return order(a) < order(b); });
    for (Vec2& vertex : vertices_) vertex += evader_;
    return vertices_;
  }

  /// The cell's farthest point from the evader, unless the cell is open. In a round arena it need not be a
  /// vertex.
  std::optional<Vec2> farthest_point() {
    if (arena_ == nullptr && (uncut_.edges().empty() || !uncut_.bounded())) return std::nullopt;
    if (arena_ != nullptr && arena_->is_disc()) {
      const Vec2 across = evader_ == arena_->centre ? Vec2{1, 0} : toward(evader_, arena_->centre);
      const Vec2 opposite = arena_->centre + across * arena_->radius;
      if (holds(opposite - evader_)) return opposite;
    }
    const std::span<const Vec2> all = vertices();
    const Vec2* const farthest = farthest_of(
        all, [&](Vec2 at) { return distance(evader_, at); }, [&](Vec2 at) { return at - evader_; });
    return farthest == nullptr ? evader_ : *farthest;
  }

  /// The unit vector towards the farthest point, or through the middle of an open cell's opening.
  [[gnu::always_inline]] Vec2 best_direction() {
    if (arena_ == nullptr) return toward_farthest_vertex(uncut_);
    const auto [x, y] = direction_in_arena();
    return {x, y};
  }

 private:
  static double order(Vec2 offset) { return offset == Vec2{0, 0} ? 0 : detail::tie_rank(offset); }

  // This and the next are kept out of line, so that a classic step stays small enough to be inlined.
  [[gnu::noinline]] Vec2 direction_in_arena() { return toward(evader_, farthest_point().value_or(evader_)); }

  [[gnu::noinline]] void cut_edges() {
    edges_.clear();
    for (VoronoiEdge edge : uncut_.edges()) {
      if (arena_->is_disc()) cut_by_disc(edge);
      const std::span<const Vec2> corners = arena_->corners;
      for (std::size_t n = 0; n < corners.size(); ++n) {
        cut_by_wall(edge, corners[n], corners[n + 1 < corners.size() ? n + 1 : 0]);
      }
      if (edge.from < edge.to) edges_.push_back(edge);
    }
  }

  void cut_by_disc(VoronoiEdge& edge) const {
    const Vec2 centre = arena_->centre - evader_ - edge.at(0);
    const double scale = length_squared(edge.offset);
    const double middle = cross(edge.offset, centre) / scale;
    const double across = dot(edge.offset, centre) / scale;
    const double half = std::sqrt(std::max(0.0, arena_->radius * arena_->radius / scale - across * across));
    edge.from = std::max(edge.from, middle - half);
    edge.to = std::min(edge.to, middle + half);
  }

  void cut_by_wall(VoronoiEdge& edge, Vec2 from, Vec2 to) const {
    const double room = cross(to - from, evader_ - from + edge.at(0));
    const double rate = dot(to - from, edge.offset);
    if (rate > 0) edge.from = std::max(edge.from, -room / rate);
    if (rate < 0) edge.to = std::min(edge.to, -room / rate);
    if (rate == 0 && room < 0) edge.to = -infinity;
  }

  [[nodiscard]] bool holds(Vec2 offset) const {
    return std::ranges::all_of(uncut_.edges(), [&](const VoronoiEdge& edge) {
      return dot(offset, edge.offset) <= length_squared(edge.offset) / 2;
    });
  }

  // Two edges give the vertex between them with different rounding, and it is listed once.
  void add_vertex(Vec2 offset) {
    const auto is_same = [&](Vec2 other) {
      return length_squared(other - offset) <= epsilon * epsilon * length_squared(offset);
    };
    if (std::ranges::none_of(vertices_, is_same)) vertices_.push_back(offset);
  }

  Map map_;
  const Shape* arena_;  // owned by the map, whose copies share it
  VoronoiCell uncut_;
  Vec2 evader_{};
  std::vector<VoronoiEdge> edges_;
  std::vector<Vec2> vertices_;
};

}  // namespace pincer
