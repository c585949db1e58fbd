// The floor: how long the evader lasts if it runs to the best point of its safe region and waits there. This
// is the bound of Von Moll, Casbeer, Garcia, Milutinović and Pachter (2019).
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include <pincer/geometry/general_safe_region.hpp>
#include <pincer/geometry/voronoi.hpp>

namespace pincer {

/// A workspace: make one for a game, and `update` it at each step without allocating.
class Floor {
 public:
  /// Whether `time()` is exact. In other games it is still a time that the evader can be sure of, and at
  /// least par.
  static bool is_defined(const Conditions& conditions) {
    return conditions.has_identical_pursuers() && conditions.map.obstacles().empty();
  }

  explicit Floor(Conditions conditions, std::size_t evader = 0)
      : region_(std::move(conditions), evader),
        evader_speed_(region_.conditions().evader_speeds[evader]),
        cell_(region_.conditions().pursuer_speeds.size()) {
    threats_.reserve(region_.conditions().pursuer_speeds.size());
    grazes_.reserve(2 * threats_.capacity());
  }

  void update(const Board& board) {
    region_.update(board);
    evader_ = board.evader;
    time_ = region_.par();
    point_ = region_.best_point();
    if (time_ == 0 || region_.has_escaped()) return;

    threats_.clear();
    grazes_.clear();
    for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
      if (!threats_.emplace_back(region_.conditions(), board, k, evader_speed_).is_slower()) continue;
      const Directions ends = threats_.back().grazing_headings();
      grazes_.insert(grazes_.end(), {ends.from, ends.to});
    }
    // Par covers the ends of all runs. Any better point is on an edge of the pursuers' own Voronoi diagram.
    // It is within a run of par from the evader, so the cell of a distant pursuer cannot hold it.
    const double nearest = length(std::ranges::min(threats_, {}, &detail::GeneralThreat::power).offset);
    for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
      if (length(threats_[k].offset) > nearest + 2 * region_.par() * evader_speed_) continue;
      cell_.update({board.pursuers[k], board.pursuers});
      for (const VoronoiEdge& edge : cell_.edges()) {
        if (edge.pursuer > k) try_edge(threats_[k], edge);
      }
    }
  }

  /// It is infinite once the evader has escaped.
  [[nodiscard]] double time() const { return time_; }

  /// Where the evader should go and wait.
  [[nodiscard]] Vec2 point() const { return point_; }

  /// The safe region of the same board.
  [[nodiscard]] const GeneralSafeRegion& region() const { return region_; }

 private:
  // An edge's best points are its vertices, and those where it passes into the shadow of a slower pursuer.
  void try_edge(const detail::GeneralThreat& owner, const VoronoiEdge& edge) {
    if (!edge.open_at_to()) try_place(owner, owner.offset + edge.at(edge.to));
    if (!edge.open_at_from()) try_place(owner, owner.offset + edge.at(edge.from));
    const double height = dot(owner.offset + edge.at(0), edge.offset);
    for (const Vec2 u : grazes_) {
      const double run = height / dot(u, edge.offset);
      if (run > 0 && run < infinity) try_place(owner, u * run);
    }
  }

  void try_place(const detail::GeneralThreat& near, Vec2 place) {
    if (equally_far(time_, near.time_to(place))) return;
    const detail::Ray ray = detail::ray_to(place, {1, 0});
    double time = infinity;
    for (const detail::GeneralThreat& threat : threats_) {
      time = std::min(time, detail::meeting_time(threat, ray));
      if (equally_far(time_, time)) return;
    }
    if (!region_.conditions().map.is_clear(evader_, evader_ + place)) return;
    time_ = time;
    point_ = evader_ + place;
  }

  GeneralSafeRegion region_;
  double evader_speed_;
  VoronoiCell cell_;
  std::vector<detail::GeneralThreat> threats_;
  std::vector<Vec2> grazes_;
  Vec2 evader_{};
  double time_ = 0;
  Vec2 point_{};
};

}  // namespace pincer
