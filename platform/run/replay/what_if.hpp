// Plays a stored game with its start, its rules or its entrants changed. The result is not stored.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "match/recorder.hpp"
#include "store/game_record.hpp"

namespace pincer::host {

struct WhatIf {
  GameRecord record;
  Path path;
  std::string caveat;  ///< This warns if a plugin is no longer where it was, or is older than its source.
};

enum class WhatIfStage : std::uint8_t { compiling, playing };

/// Plays the record's game with the plugins as they are now, and fills in its par, result and points.
/// Throws InputError if the start is not valid, or a plugin cannot be loaded.
WhatIf play_what_if(
    GameRecord record, std::optional<Isolation> isolation, const RecordingOptions& recording,
    const std::function<void(WhatIfStage)>& on_stage = [](WhatIfStage) {});

}  // namespace pincer::host
