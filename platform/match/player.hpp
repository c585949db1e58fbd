#pragma once

#include <optional>
#include <string>

#include "base/digest.hpp"
#include "base/parameter.hpp"
#include "match/batching.hpp"
#include "sim/side.hpp"
#include "theory/switching_options.hpp"
#include "theory/targeting.hpp"

namespace pincer::host {

/// A read-only copy of a plugin and its files.
struct CachedCopy {
  Digest digest;
  std::string folder;   ///< The copy's folder on this machine.
  std::string library;  ///< The plugin's path, relative to the folder.
};

/// All that determines how one side plays. Entrants with equal players share their games.
struct Player {
  Side side = Side::pursuers;
  CachedCopy plugin;
  std::string strategy;
  Settings params;  ///< These are in declared order, with defaults filled in.
  std::optional<Switching> switching;
  Targeting targeting = Targeting::nearest;  ///< An evader strategy leaves this at its default.
  Batching batching{};  ///< The cached copy determines this, so it is no part of the hash.
};

inline bool is_in_python(const Player& player) { return player.plugin.library.ends_with(".py"); }

}  // namespace pincer::host
