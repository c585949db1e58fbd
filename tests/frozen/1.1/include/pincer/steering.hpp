// Turns what a law wants into velocities that keep off walls and go round obstacles. In the classic game it
// changes nothing.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <pincer/conditions.hpp>
#include <pincer/geometry/route.hpp>
#include <pincer/state.hpp>

namespace pincer {

/// `velocity`, unless a wall would cut its step short. Then it is turned along the wall at the same speed, or
/// it is zero if the agent is wedged. `stride` is the agent's top speed times the step.
inline Vec2 along_wall(const Map& map, Vec2 from, Vec2 velocity, double stride) {
  if (map.is_open_plane()) return velocity;
  const Vec2 wish = from + velocity * stride;
  const Vec2 end = map.move(from, wish);
  if (end == wish) return velocity;
  if (distance(from, end) < 0.01 * distance(from, wish)) return {0, 0};
  return toward(from, end) * length(velocity);
}

/// The velocity along the unit vector `heading` that stops at the first wall.
inline Vec2 up_to_wall(const Map& map, Vec2 from, Vec2 heading, double stride) {
  if (map.is_open_plane()) return heading;
  const double room = map.free_run(from, heading);
  return room < stride ? heading * (room / stride) : heading;
}

/// Steers the pursuers. Make one for a game; it allocates nothing at a step. Among several evaders, write
/// `state.targets` before `avoid_walls` and `avoid_stalemate`, which go by each pursuer's own target.
class Steering {
 public:
  explicit Steering(const Conditions& conditions)
      : speeds_(conditions.pursuer_speeds),
        router_(conditions.map),
        is_classic_(conditions.is_classic()),
        hunts_(conditions.evader_speeds.size()),
        shortest_ways_(hunts_.size() * speeds_.size(), infinity) {}

  /// Pursuer `k`'s full-speed velocity along the shortest way to a point.
  Vec2 toward(const State& state, std::size_t k, Vec2 point) {
    return router_.toward(state.pursuers[k], point, speeds_[k] * state.step);
  }

  /// The same at a share `speed` of its top speed, and it stops exactly there.
  Vec2 arrive(const State& state, std::size_t k, Vec2 point, double speed = 1) {
    return router_.arrive(state.pursuers[k], point, speeds_[k] * state.step, speed);
  }

  /// Sends every pursuer at full speed along the shortest way to one point.
  void all_toward(const State& state, Vec2 point, std::span<Vec2> velocities) {
    if (router_.map().is_open_plane()) {
      pure_pursuit({point, state.pursuers}, velocities);
    } else {
      for (std::size_t k = 0; k < speeds_.size(); ++k) velocities[k] = toward(state, k, point);
    }
  }

  /// Corrects the velocities of a law that knows nothing of walls.
  void avoid_walls(const State& state, std::span<Vec2> velocities) {
    if (!router_.map().is_open_plane()) correct_all(state, velocities);
  }

  /// A law that guards the evader's ways out can hover for ever between two of them. So if the evader stays
  /// within three capture radii of one place and no pursuer gets nearer, they all go straight for it until it
  /// leaves. Call this at every step. It does nothing in the classic game.
  void avoid_stalemate(const State& state, std::span<Vec2> velocities) {
    if (!is_classic_) end_stalemates(state, velocities);
  }

 private:
  static constexpr auto no_target = static_cast<std::size_t>(PINCER_NO_TARGET);

  // How the hunt for one evader is going.
  struct Hunt {
    Vec2 resting_place{};
    double next_check = 0;
    bool is_stalemate = false;
  };

  // This is `no_target` for a pursuer that hunts nobody.
  [[nodiscard]] std::size_t target_of(const State& state, std::size_t k) const {
    if (hunts_.size() == 1) return 0;
    const auto target = k < state.targets.size() ? static_cast<std::size_t>(state.targets[k]) : no_target;
    return target < hunts_.size() ? target : no_target;
  }

  [[nodiscard]] State state_of(const State& state, std::size_t evader) const {
    return hunts_.size() == 1 || evader == no_target ? state : state.with_evader(evader);
  }

  // This and the next are kept out of line, or they would add a tenth to a classic step.
  [[gnu::noinline]] void correct_all(const State& state, std::span<Vec2> velocities) {
    for (std::size_t k = 0; k < speeds_.size(); ++k) {
      velocities[k] = corrected(state_of(state, target_of(state, k)), k, velocities[k]);
    }
  }

  [[gnu::noinline]] void end_stalemates(const State& state, std::span<Vec2> velocities) {
    for (std::size_t evader = 0; evader < hunts_.size(); ++evader) watch(state_of(state, evader), evader);
    for (std::size_t k = 0; k < speeds_.size(); ++k) {
      const std::size_t evader = target_of(state, k);
      if (evader == no_target || !hunts_[evader].is_stalemate) continue;
      velocities[k] = toward(state, k, state_of(state, evader).evader);
    }
  }

  void watch(const State& state, std::size_t evader) {
    Hunt& hunt = hunts_[evader];
    const std::span<double> ways = std::span(shortest_ways_).subspan(evader * speeds_.size(), speeds_.size());
    const double room = 3 * state.capture_radius;
    if (length_squared(state.evader - hunt.resting_place) > room * room) {
      hunt.resting_place = state.evader;
      std::ranges::fill(ways, infinity);
      hunt.is_stalemate = false;
    }
    if (hunt.is_stalemate || state.time < hunt.next_check) return;
    bool is_hunted = false;
    bool has_got_nearer = false;
    for (std::size_t k = 0; k < speeds_.size(); ++k) {
      if (target_of(state, k) != evader) continue;
      const double way = router_.route(state.pursuers[k], state.evader).length;
      is_hunted = true;
      has_got_nearer = has_got_nearer || way < ways[k] - room / 10;
      ways[k] = std::min(ways[k], way);
    }
    hunt.is_stalemate = is_hunted && !has_got_nearer;
    hunt.next_check = state.time + std::max(room / std::ranges::min(speeds_), 4 * state.step);
  }

  // A pursuer's aim is taken to lie along its velocity, as far off as the evader. If that aim is hidden from
  // the evader and hardly nearer to it by the shortest way, it could keep the pursuer on the wrong side of a
  // wall.
  Vec2 corrected(const State& state, std::size_t k, Vec2 velocity) {
    const Map& map = router_.map();
    const Vec2 at = state.pursuers[k];
    const Vec2 aim = at + velocity * distance(at, state.evader);
    const auto way_from = [&](Vec2 point) { return router_.route(point, state.evader).length; };
    if (!map.is_in_sight(state.evader, aim) && way_from(aim) >= 0.9 * way_from(at)) {
      return toward(state, k, state.evader);
    }
    if (!map.is_in_sight(at, aim)) return toward(state, k, aim);
    const Vec2 turned = along_wall(map, at, velocity, speeds_[k] * state.step);
    return turned == Vec2{0, 0} ? toward(state, k, state.evader) : turned;
  }

  std::vector<double> speeds_;
  Router router_;
  bool is_classic_;
  std::vector<Hunt> hunts_;
  std::vector<double> shortest_ways_;  // to each evader from each pursuer, since it came to its resting place
};

}  // namespace pincer
