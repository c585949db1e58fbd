#pragma once

#include <string>

#include "store/game_record.hpp"

namespace pincer::host {

struct NamedScenario {
  std::string name;
  Scenario scenario;
};

/// Some games, in full. The scenarios must share their seed.
struct GameSet {
  std::vector<NamedScenario> scenarios;
  BySide<std::vector<Entrant>> entrants;
  std::filesystem::path home;  ///< The folder of the tournament file that the entrants come from.
  std::uint32_t repetitions = 1;
  Safeguards safeguards{};
  std::optional<std::filesystem::path> folder{};  ///< Paths are relative to this, or else absolute.
};

/// Returns a tournament file that plays these games, with every digit of their starts.
std::string games_as_yaml(const GameSet& games);

/// Returns a tournament file that plays one stored game.
std::string game_as_yaml(const GameRecord& record);

}  // namespace pincer::host
