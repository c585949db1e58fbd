// Copies a run's tournament file, and all that it needs, into a bundle.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "run/replay/manifest.hpp"
#include "store/runs.hpp"

namespace pincer::host {

/// Changes the paths in `run` to those of the copies, relative to `folder`. Returns the manifest of the
/// plugins. Throws InputError if a strategy is no longer the one that played.
Manifest copy_study(Run& run, const std::filesystem::path& folder,
                    const std::function<void(const std::string&)>& warn);

void write_bundle_file(const std::filesystem::path& file, std::string_view text);

}  // namespace pincer::host
