// Converts a plugin's C descriptors to the host's types. Nothing in them is trusted.
#pragma once

#include <vector>

#include <pincer/abi.h>

#include "match/descriptor_checks.hpp"

namespace pincer::host {

struct LoadedStrategy {
  Descriptor descriptor;
  PincerStrategy calls{};  ///< Any member that an older plugin lacks is zero.
};

/// Throws std::runtime_error, with the reason, if the plugin does not keep to the ABI.
std::vector<LoadedStrategy> read_descriptors(const PincerPlugin* plugin);

}  // namespace pincer::host
