#pragma once

#include <filesystem>
#include <string>

#include "search/worst_case.hpp"

namespace pincer::host {

/// Returns a tournament file that plays the worst of the cases again, with paths that hold in `folder`.
std::string worst_case_file(const Tournament& tournament, const WorstCases& found,
                            const std::filesystem::path& folder);

}  // namespace pincer::host
