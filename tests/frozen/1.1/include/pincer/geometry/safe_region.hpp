// The safe region: all that the evader can reach in a straight run before any pursuer can meet it.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <pincer/geometry/capture_region.hpp>
#include <pincer/geometry/reach.hpp>

namespace pincer {

/// Where two hyperbolic edges of the safe region meet: at `evader + direction * distance`.
struct Corner {
  Vec2 direction{};
  double distance = 0;
  std::size_t before = 0;  ///< the pursuer whose edge ends here, going anticlockwise
  std::size_t after = 0;   ///< the pursuer whose edge begins here
};

/// A workspace: make one for a game, and `update` it at each step without allocating.
class SafeRegion {
 public:
  explicit SafeRegion(std::size_t pursuer_count = 0) {
    // A pursuer can own several edges, but there are under two for each; the rest is room for rounding.
    const std::size_t room = 4 * pursuer_count + 4;
    threats_.reserve(pursuer_count);
    edges_.reserve(room);
    next_edges_.reserve(room);
    corners_.reserve(room);
  }

  explicit SafeRegion(const Board& board) : SafeRegion(board.pursuers.size()) { update(board); }

  void update(const Board& board) {
    threats_.clear();
    corners_.clear();
    opening_.reset();
    par_ = 0;
    best_direction_ = {0, 0};
    std::size_t nearest = 0;
    for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
      threats_.push_back(detail::threat(board, k));
      if (threats_[k].power <= 0) return;
      if (threats_[k].power < threats_[nearest].power) nearest = k;
    }

    opening_ = safe_directions(board);
    edges_.assign(1, {0, {1, 0}, nearest});
    for (std::size_t k = 0; k < threats_.size(); ++k) {
      if (k != nearest) cut_by(k, board.capture_radius);
    }
    find_corners(board.capture_radius);
    find_best_run();
  }

  /// The corners at a finite distance, anticlockwise from heading 0. Where three edges meet, two may
  /// coincide. There are none once the evader is captured.
  [[nodiscard]] std::span<const Corner> corners() const { return corners_; }

  /// The safe directions, when the evader is outside the capture region.
  [[nodiscard]] const std::optional<Directions>& opening() const { return opening_; }

  /// The distance to the farthest point, which is how long the evader can be sure to survive.
  [[nodiscard]] double par() const { return par_; }

  /// The unit vector towards the farthest point, or through the middle of the opening.
  [[nodiscard]] Vec2 best_direction() const { return best_direction_; }

 private:
  // The headings from `angle` to the next edge's, in which `owner` is the first to meet the evader.
  // Ordering by a plain number keeps the circle whole however near-ties round.
  struct Edge {
    double angle;
    Vec2 direction;
    std::size_t owner;
  };

  void cut_by(std::size_t pursuer, double capture_radius) {
    std::size_t untouched = 0;
    while (untouched < edges_.size() && is_clearly_later(pursuer, untouched, capture_radius)) ++untouched;
    if (untouched == edges_.size()) return;

    next_edges_.clear();
    for (std::size_t n = 0; n < edges_.size(); ++n) {
      const Edge& edge = edges_[n];
      const bool may_be_cut =
          n == untouched || (n > untouched && !is_clearly_later(pursuer, n, capture_radius));
      const auto handover = may_be_cut
                                ? detail::handover(threats_[edge.owner], threats_[pursuer], capture_radius)
                                : std::nullopt;
      if (!handover) {
        append(edge);
        continue;
      }
      Edge first{detail::pseudo_angle(handover->begin), handover->begin, pursuer};
      Edge second{detail::pseudo_angle(handover->end), handover->end, edge.owner};
      if (second.angle < first.angle) std::swap(first, second);

      const bool starts_between = first.angle <= edge.angle && edge.angle < second.angle;
      append({edge.angle, edge.direction, starts_between ? first.owner : second.owner});
      const double end = n + 1 < edges_.size() ? edges_[n + 1].angle : 4;
      if (edge.angle < first.angle && first.angle < end) append(first);
      if (edge.angle < second.angle && second.angle < end) append(second);
    }
    edges_.swap(next_edges_);
  }

  // Whether the pursuer is later than an edge's owner all along it, which takes no root or quotient to see.
  // It is sooner in an arc of headings around `normal`. Close calls are left to `cut_by`.
  [[nodiscard]] bool is_clearly_later(std::size_t pursuer, std::size_t edge, double capture_radius) const {
    const detail::Threat& owner = threats_[edges_[edge].owner];
    const detail::Threat& other = threats_[pursuer];
    const Vec2 from = edges_[edge].direction;
    const Vec2 to = edges_[edge + 1 < edges_.size() ? edge + 1 : 0].direction;
    const Vec2 normal = other.offset * owner.power - owner.offset * other.power;
    const double level = capture_radius * (other.power - owner.power);
    const double margin =
        1e-6 * (std::abs(owner.offset.x) + std::abs(owner.offset.y)) * (other.power + owner.power);
    if (std::max(dot(from, normal), dot(to, normal)) > level - margin) return false;
    const double past_from = cross(from, normal);
    const double before_to = cross(normal, to);
    return (cross(from, to) > 1e-6 ? std::min(past_from, before_to) : std::max(past_from, before_to)) < 0;
  }

  void append(const Edge& edge) {
    if (next_edges_.empty() || next_edges_.back().owner != edge.owner) next_edges_.push_back(edge);
  }

  void find_corners(double capture_radius) {
    std::size_t before = edges_.back().owner;
    for (const Edge& edge : edges_) {
      if (edge.owner == before) continue;  // one edge that runs across heading 0
      const auto measure = opening_ ? detail::shared_reach : detail::bounded_reach;
      const double distance = measure(threats_[before], threats_[edge.owner], edge.direction, capture_radius);
      if (distance < infinity) corners_.push_back({edge.direction, distance, before, edge.owner});
      before = edge.owner;
    }
  }

  void find_best_run() {
    if (opening_) {
      par_ = infinity;
      best_direction_ = opening_->middle();
      return;
    }
    for (const Corner& corner : corners_) par_ = std::max(par_, corner.distance);
    const Corner* best = farthest_of(
        corners_, [](const Corner& corner) { return corner.distance; },
        [](const Corner& corner) { return corner.direction; });
    if (best != nullptr) best_direction_ = best->direction;
  }

  std::vector<detail::Threat> threats_;
  std::vector<Edge> edges_;
  std::vector<Edge> next_edges_;
  std::vector<Corner> corners_;
  std::optional<Directions> opening_;
  double par_ = 0;
  Vec2 best_direction_{};
};

/// Par of one board; infinite outside the capture region. This allocates: in a step, use a `SafeRegion`.
inline double par(const Board& board) { return SafeRegion(board).par(); }

}  // namespace pincer
