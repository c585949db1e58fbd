// Draws random starts, and the obstacles that go with them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "tournament/tournament.hpp"

namespace pincer::host {

/// Returns why no start can be drawn, if that is clear without trying.
std::optional<std::string> draw_problem(const RandomStarts& starts, const Rules& rules);

/// Returns `rules` with the random obstacles of the start with this `number`, counted from 1. Throws
/// InputError if there is no room for them.
Rules with_random_obstacles(const RandomStarts& starts, Rules rules, std::uint64_t number);

/// Draws the start with this `number`, under rules that already have its random obstacles. Throws InputError
/// if too many draws are rejected. It adds the number of positions that it drew to `positions_drawn`, if that
/// is given.
Start draw_start(const RandomStarts& starts, const Rules& rules, std::uint64_t number,
                 std::uint64_t* positions_drawn = nullptr);

/// Whether a start with the right numbers of agents lies among those that `draw_start` draws from. A first
/// evader that must be at the origin is taken to be there.
bool could_be_drawn(const RandomStarts& starts, const Rules& rules, const Start& start);

}  // namespace pincer::host
