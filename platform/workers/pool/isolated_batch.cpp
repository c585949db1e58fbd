#include "workers/pool/isolated_batch.hpp"

#include <algorithm>
#include <cmath>

namespace pincer::host {
namespace {

// A plugin may print as its process exits. One that will not exit is given up after about two seconds.
void read_until_exit(WorkerProcess& worker) {
  if (!worker.lost()) worker.ask_to_exit();
  for (int polls = 0; polls < 2000 && !worker.lost(); ++polls) worker.listen(std::chrono::milliseconds(1));
}

}  // namespace

// An interpreter only ever serves one player. An evader's wrapper changes how often its strategy is asked.
bool ask_the_same(const Player& one, const Player& other) {
  return &one == &other ||
         (one.side == Side::pursuers && one.plugin.digest == other.plugin.digest && !is_in_python(one) &&
          one.strategy == other.strategy && one.params == other.params && one.targeting == other.targeting);
}

bool can_share_a_batch(const GameJob& one, const GameJob& other) {
  return ask_the_same(*one.players.evader, *other.players.evader) &&
         ask_the_same(*one.players.pursuers, *other.players.pursuers) &&
         (!takes_batches(one) || one.scenario->start.counts() == other.scenario->start.counts());
}

IsolatedBatch::IsolatedBatch(const Processes& processes, const BySide<const Player*>& players,
                             const Limits& limits, const BatchSizes& sizes)
    : processes_(processes),
      sides_{{*processes.pursuers, *players.pursuers, limits, sizes.speedup_of(*players.pursuers)},
             {*processes.evader, *players.evader, limits, sizes.speedup_of(*players.evader)}} {}

void IsolatedBatch::begin(const GameJob& job, const std::optional<RecordingOptions>& recording) {
  for (const Side side : both_sides) sides_[side].update_cpu();
  share_out_work();
  Game& game = games_[++tickets_];
  game.job = job;
  game.games_that_fit = games_that_fit(*job.scenario);
  game.work_at_start = work_per_game_;
  BySide<MatchSide> match_sides;
  for (const Side side : both_sides) {
    game.cpu_at_start[side] = sides_[side].cpu_seconds_per_game();
    game.policies[side] = std::make_unique<RemotePolicy>(sides_[side]);
    match_sides[side] = {game.policies[side].get(), job.players[side]->switching, is_watched(recording)};
  }
  game.match = std::make_unique<Match>(*job.scenario, job.repetition, match_sides, unread_heartbeat_);
  batch_.add(tickets_, *game.match, recording);
}

void IsolatedBatch::play_briefly() {
  batch_.play_briefly();
  share_out_work();
}

std::optional<PlayedGame> IsolatedBatch::finish_any() {
  const std::optional<std::uint64_t> ticket = batch_.first_over();
  if (!ticket) return std::nullopt;
  auto [result, path] = batch_.finish(*ticket);
  share_out_work();
  const Game& game = games_.at(*ticket);
  PlayedGame played{game.job, std::move(result), {}, std::move(path), ""};
  for (const Side side : both_sides) {
    ReusableProcess& process = *processes_[side];
    if (game.job.relay != nullptr) read_until_exit(process.worker);
    process.worker.listen();
    const std::string printed = process.worker.printed().take_game();
    played.printed += printed;
    const double cpu = sides_[side].cpu_seconds_per_game() - game.cpu_at_start[side];
    played.cpu[side] = static_cast<std::uint64_t>(std::llround(cpu * 1e6));

    if (process.last_player != nullptr && !ask_the_same(*process.last_player, *game.job.players[side])) {
      process.seconds_per_game.reset();
    }
    process.last_player = game.job.players[side];
    process.note_game(work_per_game_ - game.work_at_start);
    if (!printed.empty()) process.seconds_per_game.reset();
  }
  games_.erase(*ticket);
  return played;
}

GameJob IsolatedBatch::abandon_youngest() {
  const auto youngest = std::prev(games_.end());
  batch_.finish(youngest->first);
  return std::move(games_.extract(youngest).mapped().job);
}

std::vector<GameJob> IsolatedBatch::jobs() const {
  std::vector<GameJob> jobs;
  jobs.reserve(games_.size());
  for (const auto& [ticket, game] : games_) jobs.push_back(game.job);
  return jobs;
}

bool IsolatedBatch::has_room() const {
  return !sides_.pursuers.is_short_of_time() && !sides_.evader.is_short_of_time() &&
         std::ranges::all_of(games_, [&](const auto& entry) { return size() < entry.second.games_that_fit; });
}

std::uint64_t IsolatedBatch::steps_of_oldest() const { return games_.begin()->second.match->world().steps(); }

double IsolatedBatch::unfinished_seconds() const {
  double seconds = 0;
  for (const auto& [ticket, game] : games_) seconds += work_per_game_ - game.work_at_start;
  return seconds;
}

// The work is the time that this thread and the plugins have been busy. The rest goes on round trips, which a
// smaller batch would not save.
void IsolatedBatch::share_out_work() {
  const double elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count();
  const double waited = sides_.pursuers.waiting_seconds() + sides_.evader.waiting_seconds();
  const double busy = sides_.pursuers.busy_seconds() + sides_.evader.busy_seconds();
  const double work = std::max(work_, elapsed - waited + std::min(waited, busy));
  work_per_game_ +=
      (work - std::exchange(work_, work)) / static_cast<double>(std::max<std::size_t>(1, size()));
}

}  // namespace pincer::host
