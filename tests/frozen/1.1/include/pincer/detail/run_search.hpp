// Finds the straight runs on which the evader lasts longest, at any speeds and on any map.
//
// Against one pursuer a run lasts for t, until they meet, or else for g, which is how long that pursuer needs
// to get to the wall where the run ends. Within a sector, t has a peak only directly away from the pursuer,
// and g only at the farthest point of an arc. Elsewhere the values at a sector's two ends bound those inside.
// So each sector is split, at a peak or where two times cross, until one pursuer's bound settles it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <pincer/detail/roots.hpp>
#include <pincer/detail/wall_view.hpp>

namespace pincer::detail {

/// How one pursuer ends one run.
struct Meeting {
  Meeting(const GeneralThreat& threat, const Ray& ray)
      : on_the_way(threat.reach(ray.direction)),
        at_the_wall(ray.length < infinity ? threat.time_to(ray.end()) : infinity),
        time(on_the_way * threat.evader_speed <= ray.length ? on_the_way : at_the_wall) {}

  double on_the_way;
  double at_the_wall;
  double time;
};

/// `Meeting::time`, without the part that is not needed.
inline double meeting_time(const GeneralThreat& threat, const Ray& ray) {
  const double time = threat.reach(ray.direction);
  return time * threat.evader_speed <= ray.length ? time : threat.time_to(ray.end());
}

/// One run against all the pursuers.
struct RunSample {
  Ray ray;
  double time = 0;
  const GeneralThreat* first = nullptr;  ///< This pursuer ends the run.
  const GeneralThreat* second =
      nullptr;  ///< This one, if any, arrives at the same time and ends the next runs.

  [[nodiscard]] Vec2 end() const { return ray.direction * std::min(ray.length, time * first->evader_speed); }
};

inline RunSample sample_run(std::span<const GeneralThreat> threats, const Ray& ray) {
  RunSample sample{ray, infinity, threats.data()};
  for (const GeneralThreat& threat : threats) {
    const double time = meeting_time(threat, ray);
    if (time >= sample.time) continue;
    sample.time = time;
    sample.first = &threat;
  }
  return sample;
}

/// A workspace, which allocates only when it is made.
class RunSearch {
 public:
  RunSearch() = default;

  RunSearch(const Map& map, std::size_t pursuer_count) : view_(map) {
    ends_.reserve(view_.most_sectors());
    samples_.reserve(6 * view_.most_sectors() + 24 * pursuer_count + 64);
  }

  [[nodiscard]] std::size_t most_samples() const { return samples_.capacity(); }

  /// The runs of the last search.
  [[nodiscard]] std::span<const RunSample> samples() const { return samples_; }

  /// Returns runs in anticlockwise order. They include each one that is better than its neighbours and lasts
  /// for at least `share` of the best. The evader must be neither captured nor escaped.
  std::span<const RunSample> search(Vec2 evader, std::span<const GeneralThreat> threats, double share) {
    threats_ = threats;
    share_ = share * (1 - 2 * epsilon);
    best_ = 0;
    ends_.clear();
    samples_.clear();

    // 1. The ends of all sectors come first, since a good run among them rules out most sectors.
    const std::span<const Sector> sectors = view_.look(evader, threats);
    for (const Sector& sector : sectors) {
      const bool joins = !ends_.empty() && is_same(ends_.back().second.ray, sector.from);
      const RunSample from = joins ? ends_.back().second : sample(sector.from);
      ends_.emplace_back(from, sample(sector.to));
    }

    // 2. The insides follow.
    splits_left_ = samples_.capacity() - 2 * sectors.size();
    for (std::size_t n = 0; n < sectors.size(); ++n) {
      const auto& [from, to] = ends_[n];
      wall_ = &sectors[n].wall;
      if (samples_.empty() || !is_same(samples_.back().ray, from.ray)) samples_.push_back(from);
      search_between(from, to, 0);
      samples_.push_back(to);
    }
    return samples_;
  }

 private:
  // Rounding can keep a bound from ever settling. Real sectors need far fewer levels than this.
  static constexpr int deepest = 48;

  // What one pursuer allows within a part of a sector.
  struct Bound {
    const GeneralThreat* threat;
    Meeting from;
    Meeting to;
    std::optional<Vec2> peak{};

    // Where t gives way to g the two are equal, so that time is bounded by both.
    [[nodiscard]] double at_handover() const {
      return std::min(std::max(from.on_the_way, to.on_the_way), std::max(from.at_the_wall, to.at_the_wall));
    }
    [[nodiscard]] double at_ends() const { return std::max(from.time, to.time); }
    [[nodiscard]] bool is_at_most(double time) const {
      return !peak && std::max(at_ends(), at_handover()) <= time;
    }
  };

  static bool is_same(const Ray& a, const Ray& b) {
    return a.direction == b.direction && a.length == b.length;
  }

  static bool is_inside(Vec2 way, const RunSample& from, const RunSample& to) {
    const double margin = 1e-14 * (std::abs(way.x) + std::abs(way.y));
    return cross(from.ray.direction, way) > margin && cross(way, to.ray.direction) > margin;
  }

  RunSample sample(const Ray& ray) {
    RunSample run = sample_run(threats_, ray);
    // The test for escape found no open heading, so an endless run is an error of rounding at an obstacle.
    if (run.time == infinity) run.time = 0;
    best_ = std::max(best_, run.time);
    return run;
  }

  [[nodiscard]] Bound bound_of(const GeneralThreat& threat, const RunSample& from,
                               const RunSample& to) const {
    Bound bound{&threat, {threat, from.ray}, {threat, to.ray}};
    if (is_inside(-threat.offset, from, to)) {
      bound.peak = -threat.offset;
    } else if (const auto farthest = wall_->farthest_from(threat.offset);
               farthest && is_inside(*farthest, from, to)) {
      bound.peak = farthest;
    }
    return bound;
  }

  // The bearing of a slower pursuer whose whole reach lies between the ends. Splitting there uncovers its
  // jumps.
  static std::optional<Vec2> hidden_reach(const Bound& bound, const RunSample& from, const RunSample& to) {
    const bool misses_both = bound.from.on_the_way == infinity && bound.to.on_the_way == infinity;
    return misses_both && is_inside(bound.threat->offset, from, to) ? std::optional(bound.threat->offset)
                                                                    : std::nullopt;
  }

  void search_between(const RunSample& from, const RunSample& to, int depth) {
    if (depth == deepest || splits_left_ < 2) return;
    const double enough = std::max(std::max(from.time, to.time) * (1 + 1e-12), share_ * best_);
    const Bound rising = bound_of(from.second != nullptr ? *from.second : *from.first, from, to);
    if (rising.is_at_most(enough)) return;
    const Bound falling = bound_of(*to.first, from, to);
    if (falling.is_at_most(enough)) return;

    for (const Bound* bound : {&rising, &falling}) {
      if (const std::optional<Vec2> way = bound->peak ? bound->peak : hidden_reach(*bound, from, to)) {
        split(from, sample(wall_->along(unit(*way))), to, depth);
        return;
      }
      const bool jumps = (bound->from.on_the_way == infinity) != (bound->to.on_the_way == infinity);
      if (jumps && bound->threat->is_slower() && split_at_graze(*bound, from, to, depth)) return;
    }
    if (rising.threat != falling.threat && split_at_crossing(rising, falling, from, to, depth)) return;
    if (!split_at_handover(rising, from, to, depth)) split_at_handover(falling, from, to, depth);
  }

  void split(const RunSample& from, const RunSample& middle, const RunSample& to, int depth) {
    --splits_left_;
    search_between(from, middle, depth + 1);
    samples_.push_back(middle);
    search_between(middle, to, depth + 1);
  }

  // A slower pursuer's t jumps to infinity at the run that grazes its reach. Each side of the jump gets an
  // end of its own. Returns false if both of them lie outside this part.
  bool split_at_graze(const Bound& bound, const RunSample& from, const RunSample& to, int depth) {
    const Directions caught = bound.threat->closed_headings(bound.threat->radius * (1 - epsilon));
    const Directions missed = bound.threat->grazing_headings();
    const bool opens = bound.to.on_the_way == infinity;
    const Vec2 before = opens ? unit(caught.to) : missed.from;
    const Vec2 after = opens ? missed.to : unit(caught.from);
    const bool has_before = is_inside(before, from, to);
    const bool has_after = is_inside(after, from, to);
    splits_left_ -= 2;
    if (has_before) {
      const RunSample end = sample(wall_->along(before));
      search_between(from, end, depth + 1);
      samples_.push_back(end);
    }
    if (has_after) {
      samples_.push_back(sample(wall_->along(after)));
      search_between(RunSample(samples_.back()), to, depth + 1);
    }
    return has_before || has_after;
  }

  // Splits where a pursuer meets the evader just at the wall. Returns false if it does not do so here.
  bool split_at_handover(const Bound& bound, const RunSample& from, const RunSample& to, int depth) {
    if (bound.at_handover() <= bound.at_ends() * (1 + 1e-12)) return false;
    const GeneralThreat& threat = *bound.threat;
    const auto error_at = [&](const Ray& ray) {
      return ray.length / (threat.reach(ray.direction) * threat.evader_speed) - 1;
    };
    const auto ray = root_between(from.ray, to.ray, error_at, error_at(from.ray), error_at(to.ray));
    if (ray) split(from, sample(*ray), to, depth);
    return ray.has_value();
  }

  // Splits where two pursuers arrive together. Inverse times are compared, because they stay finite.
  bool split_at_crossing(const Bound& rising, const Bound& falling, const RunSample& from,
                         const RunSample& to, int depth) {
    const double scale = std::max(from.time, to.time);
    const auto error_of = [scale](double a, double b) { return scale / a - scale / b; };
    const auto error_at = [&](const Ray& ray) {
      return error_of(meeting_time(*rising.threat, ray), meeting_time(*falling.threat, ray));
    };
    const auto ray = root_between(from.ray, to.ray, error_at, error_of(rising.from.time, falling.from.time),
                                  error_of(rising.to.time, falling.to.time));
    if (!ray) return false;
    RunSample middle = sample(*ray);
    if (std::max(meeting_time(*rising.threat, *ray), meeting_time(*falling.threat, *ray)) <=
        middle.time * (1 + 1e-6)) {
      middle.first = rising.threat;
      middle.second = falling.threat;
    }
    split(from, middle, to, depth);
    return true;
  }

  template <class Error>
  [[nodiscard]] std::optional<Ray> root_between(const Ray& from, const Ray& to, Error error_at,
                                                double at_from, double at_to) const {
    if (!(at_from * at_to < 0)) return std::nullopt;
    Ray ray;
    root_in_unit_interval([&](double share) { return error_at(ray = wall_->between(from, to, share)); },
                          at_from, at_to);
    return ray;
  }

  WallView view_;
  std::span<const GeneralThreat> threats_;
  double share_ = 1;
  double best_ = 0;
  const WallPiece* wall_ = nullptr;
  std::size_t splits_left_ = 0;
  std::vector<std::pair<RunSample, RunSample>> ends_;
  std::vector<RunSample> samples_;
};

}  // namespace pincer::detail
