// Finds plugins with which a stored game can be played again.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "store/game_record.hpp"

namespace pincer::host {

/// A replay is allowed more CPU time, in case its machine is slower than the one that played.
inline Limits limits_for_replay(Limits limits) {
  constexpr double factor = 4;
  limits.think_seconds *= factor;
  limits.game_seconds *= factor;
  return limits;
}

/// Gives the entrants of these sides cached copies that can be played. Returns the plugins for which today's
/// build stands in. Throws CannotReplay if one cannot be found, or the game's rules are not today's.
std::vector<std::string> recover_players(GameRecord& record, std::optional<Isolation> isolation,
                                         std::span<const Side> sides = both_sides);

/// Returns the words that say that these plugins are missing.
std::string not_found(const std::vector<std::string>& plugins);

}  // namespace pincer::host
