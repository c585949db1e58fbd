// Makes the scenarios of a tournament, one at a time.
#pragma once

#include <cstdint>
#include <string>

#include "tournament/tournament.hpp"

namespace pincer::host {

inline constexpr double max_steps_per_game = 1e9;

/// `index` counts from 0. Throws InputError, with the group's place, if the scenario cannot be played.
Scenario scenario_of(const Group& group, std::uint64_t index, std::uint64_t seed);

/// Returns the scenario with this start and these rules, and with the time limit that the group gives it.
Scenario scenario_in(const Group& group, Start start, const Rules& rules, std::uint64_t seed);

std::string scenario_name(const Group& group, std::uint64_t index);

}  // namespace pincer::host
