// The interface through which the tournament reader finds plugins.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "match/safeguards.hpp"
#include "tournament/entrant.hpp"

namespace pincer::host {

struct StrategyQuery {
  std::string strategy;  ///< This is NAME, PATH or PATH:NAME.
  Side side = Side::pursuers;
  std::filesystem::path folder{};  ///< The folder that a relative PATH starts from.
  std::vector<std::filesystem::path> plugin_paths{};
  std::vector<std::filesystem::path> files{};
  Safeguards safeguards{};
  bool is_submission = false;  ///< If set, a stranger chose what the plugin and its files link to.
  /// Plugins that are needed soon, and can be compiled in parallel.
  std::vector<std::filesystem::path> upcoming{};
};

struct FoundStrategy {
  Descriptor descriptor;
  CachedCopy plugin;
  std::string source;
  std::vector<std::string> files;  ///< The cached copy's other files, relative to its folder.
  Settings versions{};  ///< For Python, those of the interpreter and of the packages that it imports.
};

/// Throws InputError when there is no such strategy, or it cannot be used.
using FindStrategy = std::function<FoundStrategy(const StrategyQuery&)>;

}  // namespace pincer::host
