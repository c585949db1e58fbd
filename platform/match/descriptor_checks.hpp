// The rules that a strategy's description must keep. A worker applies them to explain a mistake. The
// supervisor applies them again, because a plugin can make its worker send anything.
#pragma once

#include <span>
#include <stdexcept>

#include "match/descriptor.hpp"

namespace pincer::host {

inline void require(bool condition, const std::string& otherwise) {
  if (!condition) throw std::runtime_error(otherwise);
}

/// The plugin has loaded, but its description of a strategy is not valid.
class BadDescriptor : public std::runtime_error {
 public:
  BadDescriptor(const Descriptor& descriptor, const std::exception& problem);
};

/// Throws BadDescriptor, or std::runtime_error if two of the strategies have one name.
void check_descriptors(std::span<const Descriptor> descriptors);

}  // namespace pincer::host
