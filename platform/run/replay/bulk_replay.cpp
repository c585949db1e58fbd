#include "run/replay/bulk_replay.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/installation.hpp"
#include "run/library_clashes.hpp"
#include "run/replay/stored_players.hpp"
#include "run/replay/trust.hpp"

namespace pincer::host {
namespace {

constexpr std::size_t most_waiting_games = 4096;
constexpr std::uint64_t most_waiting_numbers = 2'000'000;

}  // namespace

BulkReplay::BulkReplay(const Store& store, const Run& run, const BulkReplayOptions& options,
                       Listener on_games)
    : store_(store),
      run_(run),
      options_(options),
      on_games_(std::move(on_games)),
      scenarios_(store),
      clashing_(plugins_with_clashing_libraries(run.entrants)) {}

const BulkReplay::Recovered& BulkReplay::recovered(Side side, const StoredScenario& scenario,
                                                   const StoredGame& game) {
  if (const auto known = entrants_[side].find(game.entrant[side]); known != entrants_[side].end()) {
    return known->second;
  }
  GameRecord record = record_of(store_, run_, scenario, game);
  try {
    recover_players(record, options_.isolation, {&side, 1});
  } catch (const CannotReplay& error) {
    throw CannotReplay(fmt::format("cannot replay game {}: {}", game.number, error.what()), error.remedy());
  }
  Entrant& entrant = record.entrants[side];
  const bool trusted = !options_.isolation && is_trusted(entrant);
  if (trusted) entrant.player.plugin.folder = shipped_plugin_folder();
  return entrants_[side][game.entrant[side]] = {std::move(entrant), trusted};
}

void BulkReplay::add(const StoredScenario& scenario, const StoredGame& game) {
  const Recovered& pursuers = recovered(Side::pursuers, scenario, game);
  const Recovered& evader = recovered(Side::evader, scenario, game);
  if (last_scenario_.first != scenario.id) {
    last_scenario_ = {scenario.id, std::make_shared<const Scenario>(scenarios_.read(scenario.id).first)};
  }
  GameJob job{.number = games_.size(),
              .scenario = last_scenario_.second,
              .players = {&pursuers.entrant.player, &evader.entrant.player},
              .repetition = game.repetition,
              .recording = options_.recording,
              .needs_own_processes = clashing_.contains(pursuers.entrant.player.plugin.digest) ||
                                     clashing_.contains(evader.entrant.player.plugin.digest)};
  if (game.result.breach) {
    job.recording = job.recording.value_or(RecordingOptions{});
    job.recording->last_step = game.result.steps;
  }
  if (job.recording) {
    numbers_ += std::min(job.recording->most_numbers, game.result.steps * 2 * scenario.counts().total());
  }
  const bool are_trusted = pursuers.is_trusted && evader.is_trusted;
  jobs_[options_.isolation.value_or(are_trusted ? Isolation::shared : Isolation::strict)].push_back(
      std::move(job));
  games_.push_back({scenario, game});
  const bool is_full = games_.size() >= most_waiting_games || numbers_ >= most_waiting_numbers;
  if (is_full && games_.size() >= options_.workers) flush();
}

void BulkReplay::play(Isolation isolation) {
  const Limits limits = limits_for_replay(run_.summary.safeguards.limits);
  Pool& pool = pools_.try_emplace(isolation, options_.workers, Safeguards{limits, isolation}).first->second;
  const std::vector<GameJob>& jobs = jobs_[isolation];
  std::size_t next = 0;
  pool.play({.next_job = [&] { return next < jobs.size() ? std::optional(jobs[next++]) : std::nullopt; },
             .on_result =
                 [this](PlayedGame played) {
                   ReplayedGame& game = games_[played.job.number];
                   const Result& stored = game.stored.result;
                   game.agreement = stopped_at_same_limit(stored, played.result)
                                        ? Agreement::same
                                        : agreement_of(stored, played.result, played.job.players);
                   game.result = std::move(played.result);
                   game.path = std::move(played.path);
                 }});
}

void BulkReplay::flush() {
  for (const auto& [isolation, jobs] : jobs_) play(isolation);
  on_games_(games_);
  jobs_.clear();
  games_.clear();
  numbers_ = 0;
}

}  // namespace pincer::host
