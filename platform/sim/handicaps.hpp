// The rules that limit one side's motion and sensing. docs/game.md defines them.
#pragma once

#include <cmath>

#include <pincer/geometry/ties.hpp>

#include "sim/rules.hpp"

namespace pincer::host {

/// A side's sightings wait in memory for this many steps at most.
inline constexpr double max_delay_steps = 100'000;

struct Handicaps {
  double turn_radius = 0;
  double acceleration = infinity;
  double sight = infinity;
  double noise = 0;
  double delay = 0;

  [[nodiscard]] bool limit_motion() const { return turn_radius > 0 || acceleration < infinity; }
  [[nodiscard]] bool limit_sensing() const { return sight < infinity || noise > 0 || delay > 0; }

  /// The delay is rounded up to whole steps, unless it is over one only by rounding.
  [[nodiscard]] double delay_in_steps(double step) const { return std::ceil(delay / step * (1 - epsilon)); }
};

inline Handicaps handicaps_of(const Rules& rules, Side side) {
  if (side == Side::pursuers) {
    return {rules.pursuer_turn_radius, rules.pursuer_acceleration, rules.pursuer_sight, rules.pursuer_noise,
            rules.pursuer_delay};
  }
  return {rules.evader_turn_radius, rules.evader_acceleration, rules.evader_sight, rules.evader_noise,
          rules.evader_delay};
}

inline bool has_handicaps(const Rules& rules, Side side) {
  const Handicaps handicaps = handicaps_of(rules, side);
  return handicaps.limit_motion() || handicaps.limit_sensing();
}

inline bool has_handicaps(const Rules& rules) {
  return has_handicaps(rules, Side::pursuers) || has_handicaps(rules, Side::evader);
}

}  // namespace pincer::host
