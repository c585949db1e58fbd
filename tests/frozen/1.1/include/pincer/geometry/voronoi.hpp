// The evader's Voronoi cell: the points that are nearer to it than to any pursuer.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <pincer/detail/lanes.hpp>
#include <pincer/geometry/ties.hpp>
#include <pincer/state.hpp>

namespace pincer {

/// The part of the bisector between the evader and one pursuer that bounds the cell. It runs
/// anticlockwise around the evader, from `at(from)` to `at(to)`; an open end is infinite.
struct VoronoiEdge {
  std::size_t pursuer = 0;
  Vec2 offset{};  ///< of the pursuer from the evader
  double from = -infinity;
  double to = infinity;

  /// A point of the bisector, relative to the evader.
  [[nodiscard]] Vec2 at(double position) const {
    const detail::Lanes a = detail::lanes(offset);
    return detail::vec2(a * 0.5 + detail::Lanes{a[1], a[0]} * (detail::Lanes{-1, 1} * position));
  }

  /// The unit vector along the edge, from `from` towards `to`.
  [[nodiscard]] Vec2 direction() const { return unit(perpendicular(offset)); }

  [[nodiscard]] bool open_at_from() const { return from == -infinity; }
  [[nodiscard]] bool open_at_to() const { return to == infinity; }
};

/// A workspace: make one for a game, and `update` it at each step without allocating.
class VoronoiCell {
 public:
  explicit VoronoiCell(std::size_t pursuer_count = 0) {
    edges_.reserve(pursuer_count);
    others_.reserve(pursuer_count);
  }
  explicit VoronoiCell(const Board& board) : VoronoiCell(board.pursuers.size()) { update(board); }

  /// Quickest when the board has changed little, but the cell depends on this board alone.
  void update(const Board& board) {
    if (!keeps_its_neighbours(board)) build(board);
  }

  /// Anticlockwise, by the pursuer's heading from the evader. Of coincident pursuers the lowest index owns
  /// the edge, and an edge of no length is left out.
  [[nodiscard]] std::span<const VoronoiEdge> edges() const { return edges_; }

  /// Whether the cell is closed, as it is when the evader is inside the pursuers' hull.
  [[nodiscard]] bool bounded() const {
    return std::ranges::none_of(edges_, [](const VoronoiEdge& edge) { return edge.open_at_to(); });
  }

 private:
  // A pursuer without an edge.
  struct Other {
    std::size_t pursuer = 0;
    std::size_t flanked_by = 0;  // the edge, and the next, between whose pursuers it was last seen
  };

  void build(const Board& board) {
    edges_.clear();
    for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
      VoronoiEdge edge{k, board.pursuers[k] - board.evader};
      if (edge.offset == Vec2{0, 0}) continue;
      for (VoronoiEdge& earlier : edges_) clip(earlier, edge);
      edges_.push_back(edge);
      std::erase_if(edges_, [](const VoronoiEdge& each) { return each.from >= each.to; });
    }
    std::erase_if(edges_, has_no_length);

    others_.clear();
    for (std::size_t k = 0, n = 0; k < board.pursuers.size(); ++k) {
      const bool has_edge = n < edges_.size() && edges_[n].pursuer == k;
      if (has_edge) ++n;
      if (!has_edge) others_.push_back({k});
    }
    std::ranges::sort(edges_, [](const VoronoiEdge& a, const VoronoiEdge& b) {
      return detail::pseudo_angle(a.offset) < detail::pseudo_angle(b.offset);
    });
  }

  // Moves each vertex of a closed cell by the arithmetic of `clip`, and returns whether `build` would find
  // the same edges in the same order. The margins leave every close call to `build`.
  bool keeps_its_neighbours(const Board& board) {
    if (edges_.size() < 3 || edges_.size() + others_.size() != board.pursuers.size()) return false;
    using detail::Lanes;
    const Lanes evader = detail::lanes(board.evader);
    const Vec2* const pursuers = board.pursuers.data();
    VoronoiEdge* before = &edges_.back();
    Lanes a = detail::lanes(pursuers[before->pursuer]) - evader;
    if (!(a[1] < 0 && pursuers[edges_[0].pursuer].y >= evader[1])) return false;

    // Each edge must have a length, and the turn to the next must be positive.
    const auto is_clearly_under = [](double from, double to) { return to - from > 1e-5 + 1e-8 * to * to; };
    double from = -infinity;
    int laps = 0;
    for (VoronoiEdge& edge : edges_) {
      const Lanes b = detail::lanes(pursuers[edge.pursuer]) - evader;
      const Lanes apart = b - a;
      const Lanes products = (before->pursuer < edge.pursuer ? a : b) * Lanes{apart[1], apart[0]};
      const Lanes ends = detail::sums(b * apart, a * apart) / (2 * (products[0] - products[1]));
      if (!is_clearly_under(std::max(from, ends[1]), ends[0])) return false;
      if (edges_.size() > 4 && a[1] < 0 && b[1] >= 0) ++laps;  // fewer cannot go round twice
      before->to = ends[0];
      edge.from = from = ends[1];
      edge.offset = detail::vec2(b);
      a = b;
      before = &edge;
    }
    if (laps > 1 || !is_clearly_under(from, before->to)) return false;
    for (Other& other : others_) {
      if (!keeps_clear(other, pursuers[other.pursuer] - board.evader)) return false;
    }
    return true;
  }

  // A pursuer's bisector would first cut off the vertex between the two neighbours that flank it.
  bool keeps_clear(Other& other, Vec2 offset) const {
    for (std::size_t tries = 0; tries < edges_.size(); ++tries) {
      const VoronoiEdge& edge = edges_[other.flanked_by];
      const std::size_t next = other.flanked_by + 1 < edges_.size() ? other.flanked_by + 1 : 0;
      const double turn = cross(edge.offset, offset);
      if (turn >= 0 && cross(offset, edges_[next].offset) >= 0) {
        return dot(offset, offset * 0.999999 - edge.offset) > 2 * turn * edge.to;
      }
      other.flanked_by = next;
    }
    return false;
  }

  // Cuts each edge back to the other's side of the cell.
  static void clip(VoronoiEdge& earlier, VoronoiEdge& later) {
    const Vec2 apart = later.offset - earlier.offset;
    const double turn = cross(earlier.offset, apart);
    const double earlier_room = dot(later.offset, apart);
    const double later_room = -dot(earlier.offset, apart);

    // The tolerance keeps pursuers that were typed in line with the evader in line, despite rounding.
    const double nearer = std::min(length_squared(earlier.offset), length_squared(later.offset));
    if (turn * turn <= epsilon * epsilon * nearer * length_squared(apart)) {
      if (later_room <= 0) {
        later.to = -infinity;  // hidden behind the earlier one, or on top of it
      } else if (earlier_room < 0) {
        earlier.to = -infinity;
      }
    } else if (turn > 0) {
      earlier.to = std::min(earlier.to, earlier_room / (2 * turn));
      later.from = std::max(later.from, later_room / (-2 * turn));
    } else {
      earlier.from = std::max(earlier.from, earlier_room / (2 * turn));
      later.to = std::min(later.to, later_room / (-2 * turn));
    }
  }

  static bool has_no_length(const VoronoiEdge& edge) {
    if (edge.open_at_from() || edge.open_at_to()) return false;
    return edge.to - edge.from <= epsilon * std::max(0.5, std::abs(edge.to));
  }

  std::vector<VoronoiEdge> edges_;
  std::vector<Other> others_;
};

}  // namespace pincer
