// Our pursuit for several evaders. The SDK's planner draws up teams by par, and each team plays squeeze.
#include <algorithm>
#include <array>
#include <functional>
#include <vector>

#include <pincer/general.hpp>

#include "../squeeze_constants.hpp"

using namespace pincer;

class Assign {
 public:
  static constexpr bool pincer_many_evaders = true;
  static constexpr bool pincer_interleaves = true;

  static Description describe() {
    return {
        "assign",
        "Draws up teams by par, and again when that pays. Each team closes its evader's safe region.",
        {real("period", 0.05, "The time between plans, as a share of the evaders' mean par.").range(0),
         real("margin", 0.01, "A new plan must be worth this share more than the present one.").range(0)}};
  }

  explicit Assign(const Setup& setup)
      : period_(setup.real("period")),
        margin_(setup.real("margin")),
        region_(setup),
        planner_(region_.conditions()),
        steering_(region_.conditions()),
        longest_(10 * setup.start().capture_radius / region_.conditions().fastest_pursuer_speed()),
        hunts_(setup.evader_count()),
        targets_(setup.pursuer_count(), PINCER_NO_TARGET),
        proposed_(targets_.size()),
        headings_(targets_.size()),
        law_(targets_.size()) {
    members_.reserve(targets_.size());
    positions_.reserve(targets_.size());
    corners_.reserve(4 * targets_.size() + 64);
    region_.update(setup.start(), std::array<std::size_t, 1>{0});  // The first such update allocates.
    for (std::size_t evader = 0; evader < hunts_.size(); ++evader) {
      hunts_[evader] = {setup.start().evaders[evader], setup.start().time};
    }
  }

  void pursue(const State& state, std::span<Vec2> velocities) {
    const bool has_idle_pursuer = std::ranges::any_of(
        targets_, [&](std::int32_t target) { return target == PINCER_NO_TARGET || state.live[target] == 0; });
    if (has_idle_pursuer || state.time >= next_plan_) plan(state, has_idle_pursuer);
    for (std::size_t evader = 0; evader < hunts_.size(); ++evader) {
      if (state.live[evader] != 0 && state.time >= hunts_[evader].due) steer(state, evader);
    }
    std::ranges::copy(targets_, state.targets.begin());
    std::ranges::copy(headings_, velocities.begin());
    steering_.avoid_walls(state, velocities);
    steering_.avoid_stalemate(state, velocities);
  }

 private:
  struct Hunt {
    Vec2 seen_at{};  // The evader was here when its team last chose headings.
    double seen = 0;
    double due = 0;
    double par = 0;               // This is against all the pursuers, as of the last plan.
    double first_par = infinity;  // The evader's points are computed from this.
  };

  void plan(const State& state, bool must_change) {
    if (hunts_.size() == 1) {
      std::ranges::fill(targets_, 0);
      next_plan_ = infinity;
      return;
    }
    const double mean_par = update_pars(state);
    next_plan_ = state.time + period_ * mean_par;
    double to_beat = must_change ? -1 : (1 + margin_) * worth(state, targets_);
    planner_.plan(state, proposed_);
    consider_proposal(state, to_beat);

    // The planner ignores the evaders that must wait their turn. Where there are many, quick captures pay.
    for (std::size_t k = 0; k < proposed_.size(); ++k) {
      proposed_[k] = nearest_live_evader(state, state.pursuers[k]);
    }
    consider_proposal(state, to_beat);
  }

  void consider_proposal(const State& state, double& to_beat) {
    if (proposed_ == targets_) return;
    const double proposed_worth = worth(state, proposed_);
    if (proposed_worth <= to_beat) return;
    to_beat = proposed_worth;
    targets_ = proposed_;
    for (Hunt& hunt : hunts_) hunt.due = 0;
  }

  // Returns their mean. Each is capped, or one evader that is all but free would put off the next plan.
  double update_pars(const State& state) {
    double sum = 0;
    for (std::size_t evader = 0; evader < hunts_.size(); ++evader) {
      if (state.live[evader] == 0) continue;
      region_.set_evader(evader);
      region_.update(state.with_evader(evader));
      hunts_[evader].par = region_.par();
      if (hunts_[evader].first_par == infinity) hunts_[evader].first_par = region_.par();
      sum += std::min(region_.par(), 4 * longest_);
    }
    return sum / static_cast<double>(std::ranges::count(state.live, 1));
  }

  // The points that the pursuers would earn if each evader lasted for its par against its own team. One with
  // no team that can hold it lasts for its par once a team has come free, unless it can escape meanwhile.
  double worth(const State& state, std::span<const std::int32_t> targets) {
    const auto points = [&](const Hunt& hunt, double time) {
      return hunt.first_par / (hunt.first_par + state.time + time);
    };
    const Conditions& conditions = region_.conditions();
    const double fastest = conditions.fastest_pursuer_speed();
    double sum = 0;
    double teams = 0;
    double total_time = 0;
    waiting_.clear();
    for (std::size_t evader = 0; evader < hunts_.size(); ++evader) {
      if (state.live[evader] == 0 || hunts_[evader].par == infinity) continue;
      if (update_region(state, evader, targets) && !region_.has_escaped()) {
        sum += points(hunts_[evader], region_.par());
        total_time += region_.par();
        ++teams;
      } else if (conditions.map.arena() != nullptr || conditions.evader_speeds[evader] < fastest) {
        waiting_.push_back(evader);
      }
    }
    if (teams == 0) return 0;
    const double mean_wait = total_time / teams * (1 + static_cast<double>(waiting_.size()) / teams) / 2;
    for (const std::size_t evader : waiting_) sum += points(hunts_[evader], mean_wait + hunts_[evader].par);
    return sum;
  }

  // Finds the evader's team and its region against that team. Returns whether it has one.
  bool update_region(const State& state, std::size_t evader, std::span<const std::int32_t> targets) {
    members_.clear();
    for (std::size_t k = 0; k < targets.size(); ++k) {
      if (targets[k] == static_cast<std::int32_t>(evader)) members_.push_back(k);
    }
    if (members_.empty()) return false;
    region_.set_evader(evader);
    region_.update(state.with_evader(evader), members_);
    return true;
  }

  void steer(const State& state, std::size_t evader) {
    Hunt& hunt = hunts_[evader];
    const State board = state.with_evader(evader);
    const Vec2 velocity = (board.evader - hunt.seen_at) / std::max(state.time - hunt.seen, state.step);
    hunt.seen_at = board.evader;
    hunt.seen = state.time;
    if (!update_region(state, evader, targets_)) return;
    // A team that cannot hold its evader alone closes the region that all the pursuers leave it.
    if (region_.has_escaped()) region_.update(board);
    if (region_.has_escaped()) {
      for (const std::size_t k : members_) headings_[k] = region_.best_direction();
    } else {
      close_corners(board, velocity);
    }
    hunt.due = state.time + shipped::usual_hold * std::min(region_.par(), longest_);
  }

  // This is `squeeze_pursuit` on a board of the team and of any others that end a run. On the whole board
  // each team would cost as much as a pursuit by everyone.
  void close_corners(const Board& board, Vec2 evader_velocity) {
    const std::size_t team_size = members_.size();
    const auto place_of = [&](std::size_t k) {
      const auto place = static_cast<std::size_t>(std::ranges::find(members_, k) - members_.begin());
      if (place == members_.size()) members_.push_back(k);
      return place;
    };
    const double speed = region_.conditions().fastest_pursuer_speed();
    corners_.clear();
    for (const StraightRun& run : region_.runs()) {
      const std::size_t before = place_of(run.before);
      const std::size_t after = run.after == no_pursuer ? before : place_of(run.after);
      corners_.push_back(
          {{run.direction, distance(board.evader, run.point), before, after}, run.time * speed});
    }
    positions_.clear();
    for (const std::size_t k : members_) positions_.push_back(board.pursuers[k]);
    law_.assign(members_.size(), {0, 0});
    detail::close_corners({}, {board.evader, positions_, board.capture_radius}, corners_, std::identity(),
                          region_.par() * speed, region_.best_direction(), evader_velocity / speed, law_);
    for (std::size_t n = 0; n < team_size; ++n) headings_[members_[n]] = law_[n];
  }

  double period_;
  double margin_;
  GeneralSafeRegion region_;
  TeamPlanner planner_;
  Steering steering_;
  double longest_;  // the time to run 10 capture radii
  std::vector<Hunt> hunts_;
  std::vector<std::int32_t> targets_;
  std::vector<std::int32_t> proposed_;
  std::vector<std::size_t> members_;
  std::vector<std::size_t> waiting_;
  std::vector<Vec2> headings_;
  std::vector<detail::TimedCorner> corners_;
  std::vector<Vec2> positions_;
  std::vector<Vec2> law_;
  double next_plan_ = 0;
};

PINCER_PLUGIN(Assign)
