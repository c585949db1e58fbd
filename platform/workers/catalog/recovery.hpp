// Finds the plugin that a stored entrant played with.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "tournament/entrant.hpp"

namespace pincer::host {

/// Returns the cached copy that has the stored hash. It looks in the cache, then where the plugin was, and
/// then on the search path. `home` is the folder of the tournament file.
std::optional<CachedCopy> recover_cached_copy(const Entrant& entrant, const std::filesystem::path& home);

/// Returns this installation's build of the entrant's plugin, if that plugin was shipped with some Pincer.
std::optional<std::filesystem::path> current_shipped_plugin(const Entrant& entrant);

/// Returns the paths of the entrant's files, if they and its plugin are still where they were. Their contents
/// may have changed. Python modules from elsewhere are left out, since the plugin finds those itself.
std::optional<std::vector<std::filesystem::path>> original_files(const Entrant& entrant,
                                                                 const std::filesystem::path& home);

}  // namespace pincer::host
