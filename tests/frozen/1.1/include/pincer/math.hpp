// Sine, cosine and logarithm from plain arithmetic. Those of the C library differ in the last digit
// between systems, and one digit is enough to change a game.
#pragma once

#include <cmath>
#include <limits>
#include <numbers>

#include <pincer/vec2.hpp>

namespace pincer {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// The unit vector (cosine, sine) at `degrees` anticlockwise from +x. Exact at multiples of 90.
inline Vec2 direction(double degrees) {
  // Both reductions are exact, and leave at most 45 degrees to the series.
  const double within_turn = std::fmod(degrees, 360.0);
  const double quarters = std::round(within_turn / 90);
  const double angle = (within_turn - 90 * quarters) * (std::numbers::pi / 180);

  const double square = angle * angle;
  double cosine = 1;
  double sine_over_angle = 1;
  for (int n = 18; n > 0; n -= 2) {
    cosine = 1 - cosine * square / (n * (n - 1));
    sine_over_angle = 1 - sine_over_angle * square / (n * (n + 1));
  }

  const Vec2 reduced{cosine, sine_over_angle * angle};
  const double quadrant = std::fmod(quarters + 4, 4.0);
  if (quadrant == 1) return perpendicular(reduced);
  if (quadrant == 2) return -reduced;
  if (quadrant == 3) return -perpendicular(reduced);
  return reduced;
}

/// The natural logarithm.
inline double logarithm(double x) {
  if (x == 0) return -infinity;
  if (x == infinity) return infinity;
  if (!(x > 0)) return std::numeric_limits<double>::quiet_NaN();

  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --exponent;
  }

  // log m = 2 (z + z^3/3 + z^5/5 + ...) with z = (m - 1) / (m + 1), and here |z| < 0.172.
  const double z = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int n = 23; n > 0; n -= 2) series = series * (z * z) + 1.0 / n;
  return 2 * z * series + exponent * std::numbers::ln2;
}

}  // namespace pincer
