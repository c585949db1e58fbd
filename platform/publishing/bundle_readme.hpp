#pragma once

#include <string>

#include "run/replay/manifest.hpp"
#include "store/runs.hpp"

namespace pincer::host {

/// Returns the README of a bundle, in Markdown. The paths in `run` must be relative to the bundle.
std::string bundle_readme(const Run& run, const Manifest& manifest);

}  // namespace pincer::host
