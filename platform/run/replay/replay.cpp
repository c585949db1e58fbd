#include "run/replay/replay.hpp"

#include <algorithm>
#include <future>
#include <numeric>

#include <fmt/format.h>

#include "base/system/parallel.hpp"
#include "base/system/system.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "match/path.hpp"
#include "match/points.hpp"
#include "run/agreement.hpp"
#include "run/replay/single_game.hpp"
#include "run/replay/stored_players.hpp"
#include "run/replay/trust.hpp"
#include "store/kept_paths.hpp"
#include "tournament/versions.hpp"
#include "workers/catalog/inspection.hpp"
#include "workers/pool/worker_process.hpp"

namespace pincer::host {
namespace {

// Only a traceback is left out. To cut the rest short would lose the advice, which follows the exception.
std::string fault_in_one_line(std::string_view fault) {
  std::vector<std::string> lines;
  for (const std::string& line :
       split(fault.substr(0, fault.rfind("\nTraceback (most recent call last):\n")), '\n')) {
    if (!trimmed(line).empty()) lines.emplace_back(trimmed(line));
  }
  return join(lines, " ");
}

// This imports each Python entrant once more, so it is done only to explain a replay that has failed.
VersionChanges versions_changed_since(const GameRecord& record, Isolation isolation) {
  VersionChanges changes;
  for (const Side side : both_sides) {
    const Entrant& entrant = record.entrants[side];
    if (entrant.versions.empty()) continue;
    const std::filesystem::path folder = entrant.player.plugin.folder;
    const Inspection now = inspect_plugin(folder / entrant.player.plugin.library, folder,
                                          {record.run.safeguards.limits, isolation});
    changes.add(entrant.versions, now.python.versions);
  }
  return changes;
}

[[noreturn]] void fail_for_other_ending(const Result& result, const GameRecord& record, Isolation isolation,
                                        const std::vector<std::string>& replaced) {
  const Result& stored = record.game.result;
  const VersionChanges changes = versions_changed_since(record, isolation);
  const std::string versions = changes.empty() ? "" : "it was played with " + changes.in_brief();
  const std::string endings =
      fmt::format("played again it ended as {} at {}, and it is stored as {} at {}; ",
                  name_of(result.outcome), result.time, name_of(stored.outcome), stored.time);
  if (is_forfeit(result.outcome)) {
    throw CannotReplay(
        fmt::format("{}{}the fault was '{}'", endings, changes.empty() ? "" : versions + ", and ",
                    fault_in_one_line(result.fault)),
        isolation == Isolation::strict ? Remedy::trust_failing_plugin : Remedy::none);
  }
  if (!changes.empty()) throw CannotReplay(endings + versions);
  if (!replaced.empty()) {
    throw CannotReplay(endings + not_found(replaced) + ", so this Pincer's own build was tried");
  }
  throw CannotReplay(endings + "a plugin depends on something other than its state and its seed");
}

std::string describe_difference(const Result& result, const GameRecord& record) {
  std::vector<std::string> inexact;
  for (const Side side : both_sides) {
    if (!record.entrants[side].player.batching.is_exact) inexact.push_back(record.entrants[side].name);
  }
  const Result& stored = record.game.result;
  const AgentCounts counts = record.scenario.start.counts();
  return fmt::format("{} {} inexact: game {} is stored as {}, and this replay ended as {}",
                     listing(inexact, "and"), inexact.size() == 1 ? "is" : "are", record.game.number,
                     ending_in_contrast(stored, result, counts), ending_in_contrast(result, stored, counts));
}

Replay play_again(const GameRecord& original, RecordingOptions recording,
                  std::optional<Isolation> chosen) try {
  GameRecord record = original;
  const std::vector<std::string> replaced = recover_players(record, chosen);
  const Isolation isolation = settle_isolation(record, chosen);
  const Result& stored = record.game.result;
  if (stored.breach) {
    recording.last_step = stored.steps;
    record.run.safeguards.limits = limits_for_replay(record.run.safeguards.limits);
  }
  PlayedGame played = play_record(record, recording, isolation);
  const Result& result = played.result;
  Replay replay{original, std::move(played.path).value_or(standing_at(record.scenario.start))};
  if (stopped_at_same_limit(stored, result)) return replay;

  const Agreement agreement =
      agreement_of(stored, result, {&record.entrants.pursuers.player, &record.entrants.evader.player});
  if (agreement == Agreement::conflict) fail_for_other_ending(result, record, isolation, replaced);
  if (agreement == Agreement::inexact) {
    replay.difference = describe_difference(result, record);
    replay.record.game.result = result;
    replay.record.game.points = pursuer_points(result, record.scenario);
  }
  return replay;
} catch (const NoSandbox& problem) {
  throw CannotReplay(problem.what(), problem.remedy());
}

// A fault in the code that draws must not cost the replay.
Replay play_watched_if_possible(const GameRecord& record, RecordingOptions recording,
                                std::optional<Isolation> isolation) try {
  return play_again(record, recording, isolation);
} catch (const CannotReplay& error) {
  if (!std::exchange(recording.is_watched, false)) throw;
  Replay replay = play_again(record, recording, isolation);
  replay.difference = fmt::format(
      "game {} is shown without what its strategies draw and log, since it goes "
      "differently when it is watched: {}",
      record.game.number, error.what());
  return replay;
}

Replay kept_in(const Store& store, const GameRecord& record, const CannotReplay& error) {
  const Start& start = record.scenario.start;
  std::optional<Path> path = record.game.result.steps == 0
                                 ? standing_at(start)
                                 : PathReader(store).read(record.game.number, start.counts());
  if (path) return {record, *std::move(path), "", error.what(), error.remedy()};
  throw CannotReplay(fmt::format("cannot replay game {}: {}", record.game.number, error.what()),
                     error.remedy());
}

// Each game has processes of its own, so that an inexact player ends it as in a replay of that game alone.
// The longest games go first, so that the cores finish together.
void play_on_all_cores(std::vector<std::packaged_task<Replay()>>& games,
                       std::span<const GameRecord> records) {
  std::vector<std::size_t> order(games.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(),
                           [&](std::size_t n) { return records[n].game.result.steps; });
  for_each_in_parallel(order.size(), usable_cores(), [&](std::size_t n) { games[order[n]](); });
}

}  // namespace

std::vector<Replay> replay_games(const Store& store, std::span<const GameRecord> records,
                                 std::optional<Isolation> isolation, const RecordingOptions& recording) {
  std::vector<std::packaged_task<Replay()>> games;
  games.reserve(records.size());
  for (const GameRecord& record : records) {
    games.emplace_back([&] { return play_watched_if_possible(record, recording, isolation); });
  }
  play_on_all_cores(games, records);

  // Only this thread may read the store.
  std::vector<Replay> replays;
  for (std::size_t n = 0; n < games.size(); ++n) {
    try {
      replays.push_back(games[n].get_future().get());
    } catch (const CannotReplay& error) {
      replays.push_back(kept_in(store, records[n], error));
    }
  }
  return replays;
}

Replay replay_game(const Store& store, const GameRecord& record, std::optional<Isolation> isolation,
                   const RecordingOptions& recording) {
  return std::move(replay_games(store, {&record, 1}, isolation, recording).front());
}

}  // namespace pincer::host
