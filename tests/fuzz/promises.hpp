#pragma once

#include <cstdlib>
#include <string_view>

#include <fmt/format.h>

namespace pincer::host {

/// Stops the fuzzer, which then keeps the input, unless the promise holds.
inline void promise(bool holds, std::string_view words) {
  if (holds) return;
  fmt::print(stderr, "broken promise: {}\n", words);
  std::abort();
}

}  // namespace pincer::host
