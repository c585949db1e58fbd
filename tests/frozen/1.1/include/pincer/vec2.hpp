// Points and vectors in the plane.
#pragma once

#include <cmath>

#include <pincer/abi.h>

// The operators stand beside the C struct, so that they are found from any namespace.
constexpr PincerVec2 operator+(PincerVec2 a, PincerVec2 b) { return {a.x + b.x, a.y + b.y}; }
constexpr PincerVec2 operator-(PincerVec2 a, PincerVec2 b) { return {a.x - b.x, a.y - b.y}; }
constexpr PincerVec2 operator-(PincerVec2 a) { return {-a.x, -a.y}; }
constexpr PincerVec2 operator*(PincerVec2 a, double factor) { return {a.x * factor, a.y * factor}; }
constexpr PincerVec2 operator*(double factor, PincerVec2 a) { return a * factor; }
constexpr PincerVec2 operator/(PincerVec2 a, double divisor) { return {a.x / divisor, a.y / divisor}; }
constexpr PincerVec2& operator+=(PincerVec2& a, PincerVec2 b) { return a = a + b; }
constexpr PincerVec2& operator-=(PincerVec2& a, PincerVec2 b) { return a = a - b; }
constexpr PincerVec2& operator*=(PincerVec2& a, double factor) { return a = a * factor; }
constexpr PincerVec2& operator/=(PincerVec2& a, double divisor) { return a = a / divisor; }
constexpr bool operator==(PincerVec2 a, PincerVec2 b) { return a.x == b.x && a.y == b.y; }

namespace pincer {

using Vec2 = PincerVec2;

constexpr double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }

/// Positive when `b` points to the left of `a`.
constexpr double cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }

/// `a` turned a quarter turn anticlockwise.
constexpr Vec2 perpendicular(Vec2 a) { return {-a.y, a.x}; }

constexpr double length_squared(Vec2 a) { return dot(a, a); }
inline double length(Vec2 a) { return std::sqrt(length_squared(a)); }
inline double distance(Vec2 a, Vec2 b) { return length(b - a); }
inline bool is_finite(Vec2 a) { return std::isfinite(a.x) && std::isfinite(a.y); }

/// `a` scaled to length 1. Zero stays zero.
inline Vec2 unit(Vec2 a) {
  const double size = length(a);
  return size == 0 ? Vec2{0, 0} : a / size;
}

/// The full-speed velocity from `from` towards `to`.
inline Vec2 toward(Vec2 from, Vec2 to) { return unit(to - from); }

}  // namespace pincer
