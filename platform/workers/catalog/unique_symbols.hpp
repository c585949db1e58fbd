// g++ marks the statics of inline functions and templates as unique in the process, and the loader then
// shares them between libraries that have nothing to do with each other. The cached copy has them weak
// instead, as -fno-gnu-unique would have left them.
#pragma once

#include <cstdint>
#include <istream>
#include <map>

namespace pincer::host {

/// Returns the bytes to change to make those symbols weak, by their offsets. There are none if the file is
/// not a shared library.
std::map<std::uint64_t, char> unique_symbol_patches(std::istream& file);

}  // namespace pincer::host
