// Several numbers in one register, for the loops over pursuers. Each lane rounds just as a lone double would,
// so results do not depend on the processor.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstring>
#include <span>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include <pincer/vec2.hpp>

namespace pincer::detail {

using Lanes [[gnu::vector_size(16)]] = double;

inline Lanes lanes(const Vec2& a) { return Lanes{a.x, a.y}; }
inline Vec2 vec2(Lanes a) { return {a[0], a[1]}; }

/// The sum of the lanes of `a`, and that of `b`.
inline Lanes sums(Lanes a, Lanes b) { return Lanes{a[0], b[0]} + Lanes{a[1], b[1]}; }

// NOLINTBEGIN(portability-simd-intrinsics): the other branch is the portable one.
#ifdef __SSE2__
inline Lanes roots(Lanes a) { return _mm_sqrt_pd(a); }
inline Lanes larger(Lanes a, Lanes b) { return _mm_max_pd(a, b); }
inline bool both(auto comparison) { return _mm_movemask_pd(std::bit_cast<Lanes>(comparison)) == 3; }
#else
inline Lanes roots(Lanes a) { return Lanes{std::sqrt(a[0]), std::sqrt(a[1])}; }
inline Lanes larger(Lanes a, Lanes b) { return a > b ? a : b; }
inline bool both(auto comparison) { return comparison[0] != 0 && comparison[1] != 0; }
#endif
// NOLINTEND(portability-simd-intrinsics)

/// The least square whose root is taken, so that zero is not divided by itself.
inline constexpr double next_to_nothing = 0x1p-1022;

#ifdef __x86_64__
// The two instructions are spelt out because <immintrin.h> would add half a second to compiling each plugin.
template <class Way>
[[gnu::target("avx")]] void set_units_by_fours(Vec2* out, std::size_t count, Way way) {
  using Quad [[gnu::vector_size(32)]] = double;
  for (std::size_t k = 0; k < count; k += 4) {
    const Quad a = __builtin_shufflevector(way(k), way(k + 1), 0, 1, 2, 3);
    const Quad b = __builtin_shufflevector(way(k + 2), way(k + 3), 0, 1, 2, 3);
    // NOLINTNEXTLINE(misc-const-correctness): the next line writes to it
    Quad sizes =
        __builtin_shufflevector(a * a, b * b, 0, 4, 2, 6) + __builtin_shufflevector(a * a, b * b, 1, 5, 3, 7);
    asm("vmaxpd %0, %1, %0\n vsqrtpd %0, %0" : "+x"(sizes) : "x"(Quad{} + next_to_nothing));
    const Quad first = a / __builtin_shufflevector(sizes, sizes, 0, 0, 2, 2);
    const Quad second = b / __builtin_shufflevector(sizes, sizes, 1, 1, 3, 3);
    std::memcpy(&out[k], &first, sizeof first);
    std::memcpy(&out[k + 2], &second, sizeof second);
  }
  __builtin_ia32_vzeroupper();  // compilers do not always, and the code that follows would crawl
}
#endif

/// Sets each of `out` to the `unit` of `way(k)`.
template <class Way>
void set_units(std::span<Vec2> out, Way way) {
  std::size_t k = 0;
#ifdef __x86_64__
  if (out.size() >= 4 && __builtin_cpu_supports("avx")) {
    k = out.size() / 4 * 4;
    set_units_by_fours(out.data(), k, way);
  }
#endif
  for (; k + 1 < out.size(); k += 2) {
    const Lanes a = way(k);
    const Lanes b = way(k + 1);
    const Lanes sizes = roots(larger(Lanes{} + next_to_nothing, sums(a * a, b * b)));
    out[k] = vec2(a / sizes[0]);
    out[k + 1] = vec2(b / sizes[1]);
  }
  if (k < out.size()) {
    const Vec2 a = vec2(way(k));
    out[k] = a / std::sqrt(std::max(length_squared(a), next_to_nothing));
  }
}

}  // namespace pincer::detail
