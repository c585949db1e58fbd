// The safe region and par at any speeds, in an arena and among obstacles.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <pincer/detail/open_headings.hpp>
#include <pincer/detail/run_search.hpp>
#include <pincer/geometry/safe_region.hpp>

namespace pincer {

inline constexpr std::size_t no_pursuer = std::numeric_limits<std::size_t>::max();

/// The evader runs straight at full speed. If it gets to a wall or an obstacle, it waits there.
struct StraightRun {
  Vec2 direction{};
  Vec2 point{};     ///< The run ends here.
  double time = 0;  ///< No pursuer can capture the evader sooner than this.

  /// `before` is the pursuer that ends the run. If a second one arrives at the same time, `before` also ends
  /// the runs just clockwise of this one, and `after` those just anticlockwise.
  std::size_t before = no_pursuer;
  std::size_t after = no_pursuer;
};

/// A workspace: make one for a game, and `update` it at each step without allocating. In the classic game it
/// gives the bits of `SafeRegion`.
class GeneralSafeRegion {
 public:
  explicit GeneralSafeRegion(Conditions conditions, std::size_t evader = 0)
      : conditions_(std::move(conditions)), evader_speed_(conditions_.evader_speeds[evader]) {
    const std::size_t count = conditions_.pursuer_speeds.size();
    runs_.reserve(4 * count + 4);
    if (conditions_.is_classic()) {
      classic_.emplace(count);
      return;
    }
    threats_.reserve(count);
    open_headings_ = detail::OpenHeadings(count + conditions_.map.obstacles().size());
    search_ = detail::RunSearch(conditions_.map, count);
    runs_.reserve(search_.most_samples() / 2);
  }

  /// Says whose region the next updates find, so that one workspace can serve every evader in turn.
  void set_evader(std::size_t evader) { evader_speed_ = conditions_.evader_speeds[evader]; }

  /// The board's own capture radius counts only in the classic game. Its pursuers must stay in place until
  /// the next update.
  void update(const Board& board) {
    board_ = board;
    has_runs_ = false;
    if (classic_) {
      members_.clear();
      classic_->update(board);
      par_ = classic_->par();
      best_.direction = classic_->best_direction();
      return;
    }
    threats_.clear();
    for (std::size_t k = 0; k < board.pursuers.size(); ++k) {
      threats_.emplace_back(conditions_, board, k, evader_speed_);
    }
    find_best_run();
  }

  /// The same, against only these pursuers. There must be at least one. In the classic game the first such
  /// update allocates.
  void update(const Board& board, std::span<const std::size_t> pursuers) {
    if (classic_) {
      update_classic(board, pursuers);
      return;
    }
    board_ = board;
    has_runs_ = false;
    threats_.clear();
    for (const std::size_t k : pursuers) threats_.emplace_back(conditions_, board, k, evader_speed_);
    find_best_run();
  }

  /// How long the evader can be sure to survive. It is infinite once it has escaped, and 0 once it is
  /// captured.
  [[nodiscard]] double par() const { return par_; }

  [[nodiscard]] bool has_escaped() const { return par_ == infinity; }

  /// Whether a run along another heading lasts as long as the best one.
  [[nodiscard]] bool is_tied() const {
    const auto rivals_best = [&](Vec2 direction, double time) {
      return time >= (1 - 2 * epsilon) * par_ &&
             length_squared(direction - best_.direction) > epsilon * epsilon;
    };
    if (classic_) {
      return std::ranges::any_of(classic_->corners(), [&](const Corner& each) {
        return rivals_best(each.direction, each.distance);
      });
    }
    return par_ > 0 && !has_escaped() &&
           std::ranges::any_of(search_.samples(), [&](const detail::RunSample& each) {
             return rivals_best(each.ray.direction, each.time);
           });
  }

  /// The unit vector along the best run, or through the middle of the widest opening.
  [[nodiscard]] Vec2 best_direction() const { return best_.direction; }

  /// Where the best run ends. After an escape it has no end, and this is the evader's own place.
  [[nodiscard]] Vec2 best_point() const {
    return has_escaped() ? board_.evader
                         : board_.evader + best_.direction * std::min(best_.length, par_ * evader_speed_);
  }

  /// The evader's velocity for the best run, which stops at the wall if that is where the run ends.
  [[nodiscard]] Vec2 best_velocity(double step) const {
    const double stride = evader_speed_ * step;
    return best_.length < stride ? best_.direction * (best_.length / stride) : best_.direction;
  }

  /// S(u): how long the evader can be sure to survive on the run along this unit vector.
  [[nodiscard]] double survival(Vec2 u) const {
    if (classic_) return reach(board_, u);
    if (par_ == 0) return 0;
    return detail::sample_run(threats_, {u, conditions_.map.free_run(board_.evader, u)}).time;
  }

  /// The distance along a unit vector to the edge of the region, which may be a wall. It can be infinite.
  [[nodiscard]] double extent(Vec2 u) const {
    if (classic_) return reach(board_, u);
    if (par_ == 0) return 0;
    return std::min(conditions_.map.free_run(board_.evader, u),
                    evader_speed_ * detail::sample_run(threats_, {u}).time);
  }

  /// The runs that are better than those beside them, anticlockwise. In the classic game these are the
  /// corners. Elsewhere there are none after an escape. They are found at the first call after an update.
  std::span<const StraightRun> runs() {
    if (!std::exchange(has_runs_, true)) find_runs();
    return runs_;
  }

  /// The region as `SafeRegion` gives it, or null unless the game is classic.
  [[nodiscard]] const SafeRegion* classic() const { return classic_ ? &*classic_ : nullptr; }

  [[nodiscard]] const Conditions& conditions() const { return conditions_; }

 private:
  void update_classic(const Board& board, std::span<const std::size_t> pursuers) {
    member_positions_.reserve(board.pursuers.size());
    member_positions_.clear();
    for (const std::size_t k : pursuers) member_positions_.push_back(board.pursuers[k]);
    update({board.evader, member_positions_, board.capture_radius});
    members_.reserve(board.pursuers.size());
    members_.assign(pursuers.begin(), pursuers.end());
  }

  [[gnu::noinline]] void find_best_run() {
    par_ = 0;
    best_ = {};
    if (std::ranges::any_of(threats_, [](const detail::GeneralThreat& each) { return !(each.power > 0); })) {
      return;
    }
    if (const std::optional<Vec2> opening = open_headings_.find(threats_, conditions_.map, board_.evader)) {
      par_ = infinity;
      best_.direction = *opening;
      return;
    }
    const std::span<const detail::RunSample> samples = search_.search(board_.evader, threats_, 1);
    for (const detail::RunSample& sample : samples) par_ = std::max(par_, sample.time);
    const detail::RunSample* best = farthest_of(
        samples, [](const detail::RunSample& sample) { return sample.time; },
        [](const detail::RunSample& sample) { return sample.ray.direction; });
    if (best != nullptr) best_ = best->ray;
  }

  void find_runs() {
    runs_.clear();
    if (classic_) {
      const auto pursuer = [this](std::size_t k) { return members_.empty() ? k : members_[k]; };
      for (const Corner& corner : classic_->corners()) {
        runs_.push_back({corner.direction, board_.evader + corner.direction * corner.distance,
                         corner.distance, pursuer(corner.before), pursuer(corner.after)});
      }
    } else if (par_ > 0 && !has_escaped()) {
      add_peaks(search_.search(board_.evader, threats_, 0));
    }
  }

  // A lap that starts at the worst run cuts no peak in two. Changes within rounding make no peak.
  void add_peaks(std::span<const detail::RunSample> samples) {
    if (samples.empty()) return;
    const auto worst = static_cast<std::size_t>(
        std::ranges::min_element(samples, {}, &detail::RunSample::time) - samples.begin());
    const detail::RunSample* extreme = &samples[worst];
    bool is_rising = true;
    for (std::size_t n = 1; n <= samples.size(); ++n) {
      const detail::RunSample& next = samples[(worst + n) % samples.size()];
      const bool turns =
          is_rising ? !equally_far(next.time, extreme->time) : !equally_far(extreme->time, next.time);
      if (turns && is_rising) add_run(*extreme);
      if (turns) is_rising = !is_rising;
      if (turns || (next.time > extreme->time) == is_rising) extreme = &next;
    }
    if (runs_.empty()) add_run(*extreme);
  }

  void add_run(const detail::RunSample& sample) {
    runs_.push_back({sample.ray.direction, board_.evader + sample.end(), sample.time, sample.first->index,
                     sample.second != nullptr ? sample.second->index : no_pursuer});
  }

  Conditions conditions_;
  double evader_speed_;
  std::optional<SafeRegion> classic_;
  std::vector<std::size_t> members_;  // These are the pursuers that `classic_` was given, unless it got all.
  std::vector<Vec2> member_positions_;
  std::vector<detail::GeneralThreat> threats_;
  detail::OpenHeadings open_headings_;
  detail::RunSearch search_;
  Board board_;
  double par_ = 0;
  detail::Ray best_;
  bool has_runs_ = false;
  std::vector<StraightRun> runs_;
};

}  // namespace pincer
