// A root finder in plain arithmetic, so that it gives the same bits everywhere.
#pragma once

#include <cmath>

namespace pincer::detail {

/// Finds a root of `function` between 0 and 1, by the method of Anderson and Björck. The function must be a
/// relative error, and its values at the two ends must have opposite signs. The last call is at the root.
template <class Function>
double root_in_unit_interval(Function function, double at_zero, double at_one) {
  double older = 0;
  double older_value = at_zero;
  double newer = 1;
  double newer_value = at_one;
  for (int round = 1; round <= 200; ++round) {
    double next = newer - newer_value * (newer - older) / (newer_value - older_value);
    // Halving now and then bounds the work on a function with a kink or a jump.
    const bool is_between = (next - older) * (next - newer) < 0;
    if (!is_between || (round > 8 && round % 2 == 0)) next = (older + newer) / 2;
    const double value = function(next);
    if (std::abs(value) <= 4e-15 || std::abs(newer - older) <= 4e-16) return next;
    if ((value < 0) != (newer_value < 0)) {
      older = newer;
      older_value = newer_value;
    } else {
      const double progress = 1 - value / newer_value;
      older_value *= progress > 0 ? progress : 0.5;
    }
    newer = next;
    newer_value = value;
  }
  return newer;
}

}  // namespace pincer::detail
