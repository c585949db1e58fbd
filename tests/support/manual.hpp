#pragma once

#include <string>
#include <vector>

#include "support/workspace.hpp"

namespace pincer::host::test {

/// Saves each block of a page that begins with a file's name in a comment, and runs each shell block, in the
/// folder where the last one ended. Returns what they printed.
std::string follow(const Workspace& here, const std::string& page);

/// The blocks of a page that are in this language.
std::vector<std::string> blocks_of(const std::filesystem::path& page, const std::string& language);

}  // namespace pincer::host::test
