#include "workers/pool/shared_worker.hpp"

#include <algorithm>
#include <iterator>

#include "match/path.hpp"
#include "tournament/identity.hpp"

namespace pincer::host {
namespace {

constexpr double seconds_of_plain_games = 0.06;
constexpr std::size_t most_games_at_a_worker = 2048;
constexpr int most_times_killed = 10;

// A plugin that sleeps is soon moved to a process of its own, where it gets its full time.
constexpr double longest_shared_sleep = 1.5;

// Four games keep a core busy, and more only crowd its caches. A larger batch pays only when one costly call,
// such as a call into Python, serves all its games.
std::size_t best_batch_size(const GameJob& job) {
  if (!takes_batches(job)) return 4;
  return is_in_python(*job.players.pursuers) || is_in_python(*job.players.evader) ? largest_batch : 32;
}

// The watchdog adds up sleep for as long as the game stays the same, so it is shown only the oldest game of a
// batch. Calls in other games still differ from each other, in the high bits of their steps.
CallSite as_part_of_game(std::uint64_t oldest, CallSite site) {
  if (site.game > oldest) site.steps += (std::exchange(site.game, oldest) - oldest) << 32;
  return site;
}

PlayGames request_for(const std::vector<Assignment>& games, const BatchSizes& sizes) {
  PlayGames request;
  std::vector<const Player*> players;
  const Scenario* last_scenario = nullptr;
  for (const Assignment& game : games) {
    const GameJob& job = game.job;
    if (job.scenario.get() != last_scenario) request.scenarios.push_back(*job.scenario);
    last_scenario = job.scenario.get();

    GameOrder order{
        .ticket = game.ticket,
        .scenario = static_cast<std::uint32_t>(request.scenarios.size() - 1),
        .player = {},
        .repetition = job.repetition,
        .recording = job.recording,
        .batch_size = static_cast<std::uint32_t>(std::min(best_batch_size(job), sizes.for_game(job)))};
    for (const Side side : both_sides) {
      const auto known = std::ranges::find(players, job.players[side]);
      order.player[side] = static_cast<std::uint32_t>(known - players.begin());
      if (known != players.end()) continue;
      players.push_back(job.players[side]);
      request.players.push_back(*players.back());
      request.player_hashes.push_back(digest_of(*players.back()));
    }
    request.games.push_back(order);
  }
  return request;
}

}  // namespace

// An idle worker takes only one game. That game chooses the process, which knows how long its games take. A
// slow game is not queued, but left for whichever worker is free first.
std::size_t SharedWorker::free_capacity() const {
  if (idle()) return 1;
  if (is_stalled_ || !process_->seconds_per_game) return 0;
  const double each = *process_->seconds_per_game;
  const std::size_t wanted = takes_batches(games_.back().job)
                                 ? std::max(smallest_batch_for_one_call, games_in(seconds_in_batch, each))
                                 : games_in(seconds_of_plain_games, each);
  const std::size_t most = std::min(wanted, most_games_at_a_worker);
  return 4 * games_.size() <= 3 * most ? most - games_.size() : 0;
}

bool SharedWorker::has_work_queued() const {
  return games_.size() > 2 &&
         games_.size() > games_in(seconds_of_plain_games / 3, process_->seconds_per_game.value_or(0));
}

void SharedWorker::assign(std::vector<Assignment> games) {
  is_stalled_ = false;
  const std::size_t earlier = games_.size();
  games_.insert(games_.end(), games.begin(), games.end());
  const ProcessKey key = key_for_both_sides(games_.back().job.players);
  if (!process_ || process_->key != key) use_process_for(key);
  for (std::size_t n = 0; n < games.size(); ++n) {
    games_[earlier + n].ticket = games[n].ticket = ++process_->games;
  }
  process_->worker.send(request_for(games, sizes_));
}

void SharedWorker::use_process_for(const ProcessKey& key) {
  if (process_) {
    process_->vitals = process_->worker.vitals();
    idle_.keep(std::move(process_));
  }
  process_ = idle_.take(key);
  if (!process_) process_ = std::make_unique<ReusableProcess>(key);
  watchdog_.emplace(limits_, key.python_side, longest_shared_sleep);
  sampled_cpu_ = process_->worker.cpu_seconds();
}

std::ranges::subrange<SharedWorker::Games::iterator> SharedWorker::begun_games() {
  return {games_.begin(),
          std::ranges::upper_bound(games_, heartbeat().newest_game(), {}, &Assignment::ticket)};
}

SharedWorker::Games::iterator SharedWorker::game_with(std::uint64_t ticket) {
  const auto found = std::ranges::lower_bound(games_, ticket, {}, &Assignment::ticket);
  return found != games_.end() && found->ticket == ticket ? found : games_.end();
}

void SharedWorker::sample_cpu() {
  if (!process_) return;
  const CallSite now = heartbeat().call_site();
  const double used = std::max(sampled_cpu_, process_->worker.cpu_seconds());
  const double spent = used - std::exchange(sampled_cpu_, used);
  const auto called = game_with(now.game);
  if (now.call <= Call::load || called == games_.end()) return;

  const Player& player = *called->job.players[now.side];
  std::vector<Assignment*> sharers{&*called};
  if (player.batching.takes_batches && now.call == Call::decide) {
    const AgentCounts counts = called->job.scenario->start.counts();
    for (Assignment& game : begun_games()) {
      const bool is_in_call =
          game.job.players[now.side] == &player && game.job.scenario->start.counts() == counts;
      if (is_in_call && &game != sharers.front()) sharers.push_back(&game);
    }
  }
  const auto share = std::llround(1e6 * spent / sharers_of_a_call(sharers.size(), sizes_.speedup_of(player)));
  for (Assignment* game : sharers) game->cpu[now.side] += static_cast<std::uint64_t>(share);
}

std::optional<Breach> SharedWorker::find_breach() {
  if (games_.empty()) return std::nullopt;
  std::uint64_t most = 0;
  for (const Assignment& game : begun_games()) most = std::max({most, game.cpu.pursuers, game.cpu.evader});
  const auto now = [this] {
    return as_part_of_game(games_.front().ticket, heartbeat().call_site_or_loading());
  };
  return watchdog_->check(process_->worker, now, static_cast<double>(most) * 1e-6);
}

void SharedWorker::collect(const OnResult& on_result, std::deque<Assignment>& waiting) {
  if (!process_) return;
  process_->worker.listen();
  while (auto reply = process_->worker.next_reply()) {
    auto* done = std::get_if<GameDone>(&*reply);
    const auto* given = std::get_if<GivenBack>(&*reply);
    const bool is_sound =
        done != nullptr ? accept(std::move(*done), on_result) : given != nullptr && accept(*given, waiting);
    if (!is_sound) process_->worker.mark_garbled();
  }
  const std::optional<Breach> breach = process_->worker.lost() ? std::nullopt : find_breach();
  if (!process_->worker.lost() && !breach) return;
  const Death death = process_->worker.kill_and_reap();
  if (!games_.empty()) {
    mark_games_after_failure(death.from_outside,
                             death.is_out_of_memory || (breach && breach->limit == Limit::memory));
  }
  stop_and_return_games(waiting);
}

void SharedWorker::mark_games_after_failure(bool was_killed, bool lacked_memory) {
  const auto batch = begun_games();
  if (batch.size() > 1 && (!was_killed || lacked_memory)) {
    for (Assignment& game : batch) {
      sizes_.halve(game.job, batch.size());
      game.job.plays_singly = !lacked_memory;
    }
  } else if (!was_killed || ++games_.front().times_killed == most_times_killed) {
    games_.front().job.needs_own_processes = true;
  }
}

void SharedWorker::stop_and_return_games(std::deque<Assignment>& waiting) {
  if (process_ && idle()) process_->worker.ask_to_exit();
  process_.reset();
  for (Assignment& game : games_) game.cpu = {};
  waiting.insert(waiting.begin(), std::make_move_iterator(games_.begin()),
                 std::make_move_iterator(games_.end()));
  games_.clear();
}

bool SharedWorker::accept(GameDone done, const OnResult& on_result) {
  const auto found = game_with(done.ticket);
  if (found == games_.end()) return false;
  const AgentCounts counts = found->job.scenario->start.counts();
  const bool needs_path = found->job.recording && !found->job.recording->only_if_forfeited;
  if (!has_valid_fates(done.result, counts.evaders) || done.path.has_value() != needs_path ||
      (done.path && !is_valid_path(*done.path, counts))) {
    return false;
  }
  // What was printed during a batch could be from any of its games. They are played again singly, and in a
  // new process, since some warnings are printed only once in each.
  std::string printed = process_->worker.printed().take_game();
  if (!done.was_alone && !printed.empty()) return false;

  Assignment game = std::move(*found);
  games_.erase(found);
  process_->note_game(done.seconds);
  on_result(
      {std::move(game.job), std::move(done.result), game.cpu, std::move(done.path), std::move(printed)});
  return true;
}

bool SharedWorker::accept(const GivenBack& given, Games& waiting) {
  is_stalled_ = true;
  std::vector<std::uint64_t> tickets = given.tickets;
  std::ranges::sort(tickets, std::greater());
  for (const std::uint64_t ticket : tickets) {
    const auto found = game_with(ticket);
    // A worker always keeps its oldest game, and so cannot pass games back for ever.
    if (found == games_.end() || found == games_.begin()) return false;
    found->cpu = {};
    waiting.push_front(std::move(*found));
    games_.erase(found);
  }
  return true;
}

}  // namespace pincer::host
