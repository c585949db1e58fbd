#include "workers/pool/single_games.hpp"

#include <algorithm>
#include <thread>

#include <fmt/format.h>

#include "workers/pool/confinement.hpp"

namespace pincer::host {
namespace {

constexpr int most_deaths_at_one_call_site = 5;
constexpr int most_deaths = 25;
constexpr int repeats_to_be_believed = 3;
constexpr std::chrono::milliseconds time_to_measure_a_step{300};
constexpr double least_believed_speedup = 1.5;

// A velocity that is not finite is found by the match. The policy then has no failure, or only a later one.
Failure cause_of_forfeit(const Result& result, const RemoteSide& loser) {
  const std::optional<Failure>& failure = loser.failure();
  const bool came_later =
      failure && failure->call_site.call == Call::destroy && !result.fault.starts_with(fault_in_destroy);
  if (failure && !came_later) return *failure;
  return {.call_site = {.side = forfeiting_side(result.outcome)},
          .cause = "not finite",
          .process_is_gone = failure && failure->process_is_gone};
}

}  // namespace

PlayedGame SingleGames::play(const GameJob& job) {
  std::optional<CallSite> last_death;
  bool has_freed_memory = false;
  for (int deaths = 0, at_one_call_site = 0;;) {
    const BySide<bool> had_speedup{sizes_.speedup_of(*job.players.pursuers).has_value(),
                                   sizes_.speedup_of(*job.players.evader).has_value()};
    Try tried = try_once(job);
    if (!tried.failure) return std::move(tried.game);
    const Failure& failure = *tried.failure;
    const Player& player = *job.players[failure.call_site.side];
    if (failure.is_out_of_memory) {
      // The memory may have gone to processes that earlier games left, so the game gets one try without them.
      if (std::exchange(has_freed_memory, true)) throw OutOfMemory("the worker for " + player.strategy);
      idle_.clear();
      continue;
    }
    if (!had_speedup[failure.call_site.side] && was_slowed_by_being_alone(job, failure)) continue;
    if (!failure.may_be_blameless) {
      if (tried.is_certain) return std::move(tried.game);
      continue;
    }

    // The signal may have come from another process, so the game is tried again. A worker that keeps dying in
    // a plugin's calls is taken to have killed itself.
    at_one_call_site =
        std::exchange(last_death, failure.call_site) == failure.call_site ? at_one_call_site + 1 : 1;
    const bool is_last_try = ++deaths == most_deaths;
    if ((at_one_call_site >= most_deaths_at_one_call_site || is_last_try) &&
        failure.call_site.call != Call::ping) {
      return std::move(tried.game);
    }
    if (is_last_try) {
      throw std::runtime_error(
          fmt::format("the worker for {} was lost {} times in one game; the last time it {}", player.strategy,
                      most_deaths, failure.cause));
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(5 * deaths));
  }
}

SingleGames::Try SingleGames::try_once(const GameJob& job) {
  Processes processes = processes_for(job);
  BySide<bool> had_one_thread;
  for (const Side side : both_sides) {
    processes[side]->worker.printed().set_relay(job.relay);
    had_one_thread[side] = processes[side]->vitals.threads <= 1;
  }
  if (job.relay != nullptr) job.relay->begin_try();
  IsolatedBatch batch(processes, job.players, safeguards_.limits, sizes_);
  batch.begin(job, job.recording);
  std::optional<PlayedGame> game;
  while (!(game = batch.finish_any())) batch.play_briefly();

  Try tried{*std::move(game)};
  for (const Side side : both_sides) {
    const ReusableProcess& process = *processes[side];
    bool can_reuse_process = !batch.side(side).failure();
    if (tried.game.result.outcome == forfeit_by(side)) {
      tried.failure = cause_of_forfeit(tried.game.result, batch.side(side));
      tried.game.result.breach = tried.failure->breach;
      const bool was_new = process.games == 1;
      const bool is_repeat = is_repeated_failure(*job.players[side], *tried.failure, was_new);
      // An earlier game can cause any forfeit in a reused process, but it can use up this game's CPU time
      // only through a thread that it left behind.
      tried.is_certain =
          was_new || is_repeat || (tried.failure->breach == Limit::game && had_one_thread[side]);
      can_reuse_process = is_repeat;
    }
    if (can_reuse_process && job.relay == nullptr) idle_.keep(std::move(processes[side]));
  }
  return tried;
}

// A call for many games can cost little more than a call for one. So when such a strategy first runs out of
// time, we measure what a full batch saves, and from then on charge it no more than its share of one.
bool SingleGames::was_slowed_by_being_alone(const GameJob& job, const Failure& failure) {
  const Side side = failure.call_site.side;
  const Player& player = *job.players[side];
  if (failure.breach != Limit::game || !player.batching.takes_batches) return false;
  if (const auto known = sizes_.speedup_of(player)) return *known > 1;  // Another thread has measured it.

  const std::optional<double> alone = cpu_seconds_per_step(job, side, 1);
  double speedup = 1;
  // A full batch may be too much for the limits on memory and on one call.
  for (std::size_t copies = games_that_fit(*job.scenario); alone && copies > 1; copies /= 4) {
    if (const std::optional<double> together = cpu_seconds_per_step(job, side, copies)) {
      speedup = std::min(*alone / *together, 1.0) * static_cast<double>(copies);
      break;
    }
  }
  sizes_.set_speedup(player, speedup >= least_believed_speedup ? speedup : 1);
  return speedup >= least_believed_speedup;
}

// Plays the beginning of some copies of a game. Returns nothing if that fails.
std::optional<double> SingleGames::cpu_seconds_per_step(const GameJob& job, Side side, std::size_t copies) {
  const Processes processes = processes_for(job);
  Limits limits = safeguards_.limits;
  limits.game_seconds = infinity;
  IsolatedBatch batch(processes, job.players, limits, sizes_);
  while (batch.size() < copies && !batch.has_failed()) batch.begin(job, std::nullopt);
  const auto progress = [&] {
    batch.side(side).update_cpu();
    return std::pair(batch.side(side).cpu_seconds(), batch.steps_of_oldest());
  };
  batch.play_briefly();  // The first step is left out, since a strategy may be warming up.
  const auto [cpu_before, steps_before] = progress();
  const auto end = std::chrono::steady_clock::now() + time_to_measure_a_step;
  while (!batch.is_any_over() && std::chrono::steady_clock::now() < end) batch.play_briefly();
  const auto [cpu, steps] = progress();
  if (batch.has_failed() || steps == steps_before || cpu == cpu_before) return std::nullopt;
  return (cpu - cpu_before) / static_cast<double>(steps - steps_before);
}

Processes SingleGames::processes_for(const GameJob& job) {
  return {process_for(*job.players.pursuers), process_for(*job.players.evader)};
}

std::unique_ptr<ReusableProcess> SingleGames::process_for(const Player& player) {
  const ProcessKey key = key_for_one_side(player);
  if (auto process = idle_.take(key)) return process;
  if (safeguards_.isolation == Isolation::shared) return std::make_unique<ReusableProcess>(key);
  return std::make_unique<ReusableProcess>(key, confinement_to(player.plugin.folder, player.plugin.library));
}

// Once a plugin has reported the same failure in several new processes, it is believed in a reused one too.
// Otherwise a faulty Python strategy would start an interpreter for each game.
bool SingleGames::is_repeated_failure(const Player& player, const Failure& failure, bool was_new) {
  if (failure.process_is_gone) return false;
  RepeatedFailure& repeated = repeated_failures_[&player];
  if (was_new) repeated = {failure.cause, repeated.cause == failure.cause ? repeated.times + 1 : 1};
  return repeated.times >= repeats_to_be_believed && repeated.cause == failure.cause;
}

}  // namespace pincer::host
