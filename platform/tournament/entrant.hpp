#pragma once

#include <string>
#include <vector>

#include "match/descriptor.hpp"
#include "match/player.hpp"

namespace pincer::host {

/// A player, with the name and other labels that a tournament gives it.
struct Entrant {
  std::string name;
  Player player;
  std::string stem;  ///< The name without the wrapper's prefix and the swept values.
  Settings swept;    ///< The values that were taken from lists.
  std::string description;
  std::string source;              ///< The path of the plugin that the cached copy was made from.
  std::vector<std::string> files;  ///< The cached copy's other files, relative to its folder.
  /// For Python, those of the interpreter and of the packages that it imports. They are no part of a game's
  /// id.
  Settings versions{};
  /// A store has neither of these: the strategy's parameters, and the entrant's place in its side's list.
  std::vector<Parameter> parameters{};
  std::uint32_t entry = 0;
};

}  // namespace pincer::host
