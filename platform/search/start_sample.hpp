// Some of a tournament's scenarios, or others of the same kind.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "tournament/tournament.hpp"

namespace pincer::host {

struct SampledScenario {
  std::uint32_t group = 0;
  std::uint64_t index = 0;
};

/// Returns `count` of the tournament's own scenarios. Each group has its share, from its first starts on.
std::vector<SampledScenario> own_scenarios(const Tournament& tournament, std::uint64_t count);

/// The same from the random groups alone, with starts that come after all of the tournament's own. There are
/// none if it has no such group.
std::vector<SampledScenario> held_out_scenarios(const Tournament& tournament, std::uint64_t count);

/// This is the index of the first of those in each random group.
std::uint64_t first_held_out_index(const Tournament& tournament);

}  // namespace pincer::host
