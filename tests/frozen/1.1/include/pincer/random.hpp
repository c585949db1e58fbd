// Random numbers that are the same with every compiler, which those of <random> are not.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include <pincer/math.hpp>

namespace pincer {

/// Blackman and Vigna's xoshiro256++, seeded through SplitMix64. Seed it with `Setup::seed()`.
class Random {
 public:
  explicit Random(std::uint64_t seed) {
    for (std::uint64_t& word : state_) {
      seed += 0x9e3779b97f4a7c15;
      word = (seed ^ (seed >> 30)) * 0xbf58476d1ce4e5b9;
      word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
      word ^= word >> 31;
    }
  }

  /// 64 random bits.
  std::uint64_t bits() {
    const auto [a, b, c, d] = state_;
    state_ = {a ^ b ^ d, a ^ b ^ c, a ^ c ^ (b << 17), std::rotl(b ^ d, 45)};
    return std::rotl(a + d, 23) + a;
  }

  /// Uniform in [0, 1).
  double uniform() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

  /// Uniform between `low` and `high`.
  double uniform(double low, double high) { return low + (high - low) * uniform(); }

  /// Uniform among 0, 1, ..., count - 1. `count` must be positive.
  std::uint64_t below(std::uint64_t count) {
    // Dropping the incomplete lap of remainders leaves them all equally likely.
    const std::uint64_t incomplete = (0 - count) % count;
    std::uint64_t draw = bits();
    while (draw < incomplete) draw = bits();
    return draw % count;
  }

  /// A unit vector with a uniform heading.
  Vec2 direction() { return pincer::direction(uniform(0, 360)); }

  /// Normally distributed, by the method of Box and Muller.
  double normal(double mean = 0, double deviation = 1) {
    const double radius = std::sqrt(-2 * logarithm(1 - uniform()));
    return mean + deviation * radius * direction().x;
  }

 private:
  std::array<std::uint64_t, 4> state_{};
};

}  // namespace pincer
