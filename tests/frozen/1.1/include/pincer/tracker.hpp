// Estimates where an opponent is now, from sightings that may be noisy, late or interrupted.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include <pincer/conditions.hpp>
#include <pincer/setup.hpp>

namespace pincer {
namespace detail {

/// Whom a tracker follows, and how well the other side senses it.
struct Tracked {
  bool is_evader = true;
  std::size_t index = 0;
  double noise = 0;
  double delay = 0;
};

/// The uncertainty of a position and a velocity along one axis. It is the same along both.
struct MotionCovariance {
  double position = 0;
  double mixed = 0;
  double velocity = 0;

  /// An agent picks a velocity and then holds it, so the change comes first. It has this variance.
  [[nodiscard]] MotionCovariance after(double duration, double change) const {
    const double changed = velocity + change;
    return {position + duration * (2 * mixed + duration * changed), mixed + duration * changed, changed};
  }
};

}  // namespace detail

/// A Kalman filter for one opponent, whose velocity it takes to drift at random. Make one for a game, and
/// `update` it at every step. With perfect sensing it gives the true position, and the last step's velocity.
class Tracker {
 public:
  /// `opponent` counts among the other side's agents. It throws if there is no such agent.
  explicit Tracker(const Setup& setup, std::size_t opponent = 0)
      : Tracker(setup,
                {setup.pursues(), opponent,
                 setup.rules().at(setup.pursues() ? "pursuer_noise" : "evader_noise").number,
                 setup.rules().at(setup.pursues() ? "pursuer_delay" : "evader_delay").number},
                setup.start()) {}

  Tracker(const Conditions& conditions, detail::Tracked tracked, const State& start)
      : tracked_(tracked), map_(conditions.map), radii_(conditions.capture_radii), now_(start.time) {
    const auto& speeds = tracked.is_evader ? conditions.evader_speeds : conditions.pursuer_speeds;
    if (tracked.index >= speeds.size()) {
      throw std::out_of_range(std::string("there is no ") + (tracked.is_evader ? "evader " : "pursuer ") +
                              std::to_string(tracked.index) + " to track");
    }
    speed_ = speeds[tracked.index];
    drift_ = speed_ * speed_ * speed_ / (typical_leg * conditions.least_capture_radius());
    position_ = shown_in(start);
    seen_at_ = seen_at_in(start);
    // The start of a game is shown exactly, but a team may be formed later.
    covariance_ = {seen_at_ > 0 ? tracked.noise * tracked.noise : 0, 0, speed_ * speed_ / 2};
  }

  /// Takes in the state's sighting if it is a new one.
  void update(const State& state) {
    now_ = state.time;
    step_ = state.step;
    const double duration = seen_at_in(state) - seen_at_;
    if (!(duration > 0)) return;

    // 1. The estimate moves on to the time of the sighting.
    const Vec2 expected = position_ + velocity_ * duration;
    const detail::MotionCovariance prior = covariance_after(duration);
    seen_at_ = seen_at_in(state);

    // 2. The sighting corrects it, by as much as it is the surer of the two.
    const Vec2 sighting = sighting_in(state, expected);
    const double variance = tracked_.noise * tracked_.noise;
    const double total = prior.position + variance;
    if (!(total > 0)) return;
    const double kept = variance / total;
    position_ = sighting + (expected - sighting) * kept;
    velocity_ += (sighting - expected) * (prior.mixed / total);
    covariance_ = {prior.position * kept, prior.mixed * kept,
                   std::max(0.0, prior.velocity - prior.mixed * prior.mixed / total)};

    // 3. Nobody exceeds top speed.
    if (length(velocity_) > speed_) velocity_ = unit(velocity_) * speed_;
  }

  /// Where the opponent is now, if it has kept its velocity since the last sighting and slid along any wall.
  [[nodiscard]] Vec2 position() const { return position_at(now_); }

  /// The same at any time from the last sighting on.
  [[nodiscard]] Vec2 position_at(double time) const {
    Vec2 from = position_;
    if (!map_.is_free(from)) {
      const Wall wall = map_.nearest_wall(from);
      from = wall.point + wall.normal * (4 * epsilon * map_.scale());
    }
    return time > seen_at_ ? map_.move(from, from + velocity_ * (time - seen_at_)) : from;
  }

  /// In distance over time. It is zero until the first sighting after the start.
  [[nodiscard]] Vec2 velocity() const { return velocity_; }

  /// The root mean square of the distance from `position()` to the truth, as the filter's model has it.
  [[nodiscard]] double uncertainty() const {
    return std::sqrt(2 * covariance_after(now_ - seen_at_).position);
  }

  /// For how long sightings have been overdue. It is 0 while they arrive, however late they are.
  [[nodiscard]] double time_unseen() const {
    const double overdue = now_ - seen_at_ - tracked_.delay;
    return overdue < step_ * (1 - 1e-6) ? 0 : overdue;
  }

 private:
  // An agent is taken to run about this many capture radii before its velocity is quite another.
  static constexpr double typical_leg = 16;

  [[nodiscard]] Vec2 shown_in(const State& state) const {
    if (!tracked_.is_evader) return state.pursuers[tracked_.index];
    return state.evaders.empty() ? state.evader : state.evaders[tracked_.index];
  }

  // A state that was made by hand has no times of sightings.
  [[nodiscard]] double seen_at_in(const State& state) const {
    return tracked_.index < state.seen_at.size() ? state.seen_at[tracked_.index] : state.time;
  }

  [[nodiscard]] detail::MotionCovariance covariance_after(double duration) const {
    return covariance_.after(duration, std::min(drift_ * duration, speed_ * speed_ / 2));
  }

  // A sighting that would look like a capture is shown pushed out to 1.001 capture radii, so all that it
  // tells is a bearing from one of the side's own agents. The point on that bearing nearest to `expected` is
  // taken.
  [[nodiscard]] Vec2 sighting_in(const State& state, Vec2 expected) const {
    const Vec2 shown = shown_in(state);
    if (tracked_.noise == 0 && tracked_.delay == 0) return shown;

    const std::span<const Vec2> evaders = state.evaders.empty() ? std::span(&state.evader, 1) : state.evaders;
    const std::span<const Vec2> own = tracked_.is_evader ? state.pursuers : evaders;
    bool is_pushed = false;
    Vec2 likeliest{infinity, 0};
    for (std::size_t n = 0; n < own.size(); ++n) {
      if (!tracked_.is_evader && n < state.live.size() && state.live[n] == 0) continue;
      const double radius = radii_[tracked_.is_evader ? n : tracked_.index];
      if (std::abs(distance(own[n], shown) - 1.001 * radius) < epsilon * radius) is_pushed = true;
      const Vec2 origin = nearest_on_segment(own[n], own[n] + toward(own[n], shown) * radius, expected);
      if (distance(origin, expected) < distance(likeliest, expected)) likeliest = origin;
    }
    return is_pushed ? likeliest : shown;
  }

  detail::Tracked tracked_;
  Map map_;
  std::vector<double> radii_;
  double speed_ = 0;
  double drift_ = 0;  // the variance that the velocity gains in a unit of time
  double now_;
  double step_ = 0;

  // The estimate is kept at the time of the last sighting.
  double seen_at_ = 0;
  Vec2 position_{};
  Vec2 velocity_{};
  detail::MotionCovariance covariance_;
};

}  // namespace pincer
