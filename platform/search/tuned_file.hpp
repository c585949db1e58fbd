// Writes a tournament file again, with the values that `tune` found.
#pragma once

#include <filesystem>
#include <string>

#include "search/tuning.hpp"

namespace pincer::host {

/// Throws InputError if the entrant has no entry of its own that could take the values.
void check_entry_can_be_tuned(const Tournament& tournament, const Entrant& entrant);

/// Returns the file with its overrides and the winner's values, and with paths that hold in `folder`. All the
/// entrants of the winner's entry get the values. Comments are not kept.
std::string tuned_file(const Tournament& tournament, const Tuning& tuning,
                       const std::filesystem::path& folder);

}  // namespace pincer::host
