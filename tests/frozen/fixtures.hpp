// What the tests of the releases' fixtures share.
#pragma once

#include <fmt/format.h>

#include "support/catch.hpp"
#include "support/workspace.hpp"

namespace pincer::host::test {

inline const std::filesystem::path frozen_folder = source_folder / "tests/frozen";
inline const std::filesystem::path todays_sdk = source_folder / "sdk/include";

#ifdef PINCER_HAS_PYTHON
inline constexpr bool has_python = true;
#else
inline constexpr bool has_python = false;
#endif

inline std::string compile_c(const std::filesystem::path& sdk) {
  return fmt::format("{} -std=c11 -ffp-contract=off -I'{}' ", PINCER_C_COMPILER, sdk.string());
}

// There may be more keys by now. Only the intervals rest on another library's arithmetic.
inline void check_holds(const Json& now, const Json& then) {
  REQUIRE(now.size() == then.size());
  for (std::size_t row = 0; row < then.size(); ++row) {
    for (const auto& item : then[row].items()) {
      CAPTURE(row, item.key());
      if (item.value().is_number_float() && (item.key().ends_with("low") || item.key().ends_with("high"))) {
        REQUIRE_THAT(now[row].at(item.key()).get<double>(), WithinAbs(item.value().get<double>(), 1e-12));
      } else {
        REQUIRE(now[row].at(item.key()) == item.value());
      }
    }
  }
}

/// Makes the folder `later`, an installation whose worker has every struct of the ABI grown.
inline void install_grown_host(const Workspace& here) {
  for (const char* folder : {"bin", "lib", "libexec", "include"}) {
    here.copy(build_folder / folder, std::filesystem::path("later") / folder);
  }
  here.copy(build_folder / "tests/frozen/grown_worker", "later/libexec/pincer/pincer-worker");
}

}  // namespace pincer::host::test
