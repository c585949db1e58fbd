// Writes a bundle: a folder with all that a reviewer needs to check one run.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "analysis/standings/selection.hpp"

namespace pincer::host {

struct Publisher {
  std::function<void(const std::string&)> warn;

  /// Returns the report of the bundle's own store.
  std::function<std::string(const Store&, const Selection&)> report;
};

/// The folder appears whole or not at all. Throws InputError if it has anything in it, or the run is
/// incomplete.
void publish_run(const Store& store, const Run& run, const std::filesystem::path& folder,
                 const Publisher& publisher);

}  // namespace pincer::host
