// From an optimiser's coordinates, which are from 0 to 1, to the numbers of a game.
#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include <fmt/format.h>

#include <pincer/vec2.hpp>

#include "base/text/numbers.hpp"

namespace pincer::host {

/// Rounds to the decimal place at which a number of the size `scale` has this many digits. What a search
/// finds is then short to read, and exact to type.
inline double rounded(double value, double scale, int digits) {
  const double place = std::floor(std::log10(scale)) + 1 - digits;
  const double multiple = std::round(value / std::pow(10, place));
  return parse_real(fmt::format("{:.0f}e{:.0f}", multiple, place)).value_or(value) + 0.0;
}

/// The angles overlap at the two ends, so that an optimiser can move through any of them.
inline double degrees_at(double share) { return std::fmod(450 * share + 135, 360); }

inline double share_of_bearing(Vec2 way) { return 0.5 + std::atan2(way.y, way.x) * (0.4 / std::numbers::pi); }

}  // namespace pincer::host
