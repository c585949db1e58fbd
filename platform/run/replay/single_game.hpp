// Plays one game outside any run: a record's scenario between its entrants. Their cached copies must be in
// the cache.
#pragma once

#include <functional>

#include "store/game_record.hpp"
#include "workers/pool/game_job.hpp"

namespace pincer::host {

/// Plays in worker processes, under the limits of the record's run. A `relay` gets all that the plugins
/// print.
PlayedGame play_record(const GameRecord& record, const RecordingOptions& recording, Isolation isolation,
                       PrintRelay* relay = nullptr);

/// Plays with the plugins loaded into this process, where a debugger can see them and no limit applies.
/// Any `must_stop` is asked at every step, and ends the game there with a result that means nothing.
PlayedGame play_record_here(const GameRecord& record, const RecordingOptions& recording,
                            const std::function<bool()>& must_stop = nullptr);

/// Puts the result of the game just played into the record, and returns its path. That game is in no store.
Path adopt_result(GameRecord& record, PlayedGame played);

}  // namespace pincer::host
