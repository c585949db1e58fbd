// Reads a tournament file, and checks it.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "tournament/strategy_lookup.hpp"
#include "tournament/tournament.hpp"

namespace pincer::host {

struct CheckedTournament {
  Tournament tournament;
  std::vector<std::string> warnings;
};

/// The brackets of a typed name, as in pure(targeting=split), mix the entrant's targeting with its
/// parameters. Only the strategy can tell them apart, so the reader does that.
enum class ParamsFrom : std::uint8_t { file, brackets };

struct ReadingOptions {
  ParamsFrom params_from = ParamsFrom::file;
  BySide<bool> ignored_sides{};  ///< Such a side gets no entrants, whether or not the file lists any.
};

/// Each of the `overrides` is KEY=VALUE. Throws InputError with every problem that it finds.
CheckedTournament read_tournament(const std::filesystem::path& file,
                                  const std::vector<std::string>& overrides,
                                  const FindStrategy& find_strategy, const ReadingOptions& options = {});

/// Does what `read_tournament` does, for text that has already been read. The path must be absolute.
CheckedTournament parse_tournament(Provenance provenance, const FindStrategy& find_strategy,
                                   const ReadingOptions& options = {});

}  // namespace pincer::host
