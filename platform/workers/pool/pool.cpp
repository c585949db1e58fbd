#include "workers/pool/pool.hpp"

#include <algorithm>
#include <exception>
#include <set>
#include <thread>
#include <utility>

#include <fmt/format.h>

#include "base/system/interrupts.hpp"
#include "base/text/numbers.hpp"
#include "workers/pool/isolated_pool.hpp"
#include "workers/pool/shared_worker.hpp"

namespace pincer::host {
namespace {

// The pool polls by the clock, and does not wake whenever a game ends. That costs the workers less, and keeps
// the samples of CPU time from always falling between games.
constexpr std::chrono::milliseconds poll_interval{2};
// Each poll takes a core from a worker, so busy workers are polled less.
constexpr std::chrono::milliseconds slow_poll_interval{8};

// An isolated batch is of one pairing, so it is filled from a long queue. Games that are isolated only
// because of a recent forfeit get a short one, since the next result may let them share a process again.
constexpr std::size_t long_queue_per_thread = 1024;
constexpr std::size_t short_queue_per_thread = 32;
constexpr int most_shortages_with_one_worker = 10;

}  // namespace

class Pool::Scheduler {
 public:
  Scheduler(std::size_t workers, const Safeguards& safeguards) : workers_(workers), safeguards_(safeguards) {
    open();
  }

  void play(const PoolClient& client) {
    client_ = &client;
    for (bool more = true; more;) {
      try {
        more = poll();
      } catch (const OutOfMemory&) {
        if (workers_ == 1) throw;
        shrink(Shortage("memory ran out"));
      } catch (const Shortage& shortage) {
        shrink(shortage);
      }
      stop_if_interrupted();
    }
  }

  void close() {
    for (SharedWorker& worker : shared_) worker.stop_and_return_games(waiting_);
    for (GameJob& job : isolated_->stop_and_return_games()) waiting_.push_front({std::move(job)});
    idle_->clear();
  }

 private:
  bool poll() {
    hand_out();
    const bool is_idle = isolated_->pending() == 0 && std::ranges::all_of(shared_, &SharedWorker::idle);
    if (is_idle || !client_->keep_going()) return false;

    const bool are_all_busy =
        isolated_->pending() == 0 && std::ranges::all_of(shared_, &SharedWorker::has_work_queued);
    std::this_thread::sleep_for(are_all_busy ? slow_poll_interval : poll_interval);
    for (SharedWorker& worker : shared_) worker.sample_cpu();
    for (SharedWorker& worker : shared_) {
      worker.collect([this](PlayedGame game) { report(std::move(game)); }, waiting_);
    }
    bool any_forfeit = false;
    isolated_->collect([&](PlayedGame game) {
      any_forfeit = any_forfeit || is_forfeit(game.result.outcome);
      for (const Side side : both_sides) {
        if (game.result.outcome == forfeit_by(side)) recent_forfeiters_.insert(game.job.players[side]);
        if (!is_forfeit(game.result.outcome)) recent_forfeiters_.erase(game.job.players[side]);
      }
      report(std::move(game));
    });
    if (any_forfeit) isolated_->drop_if(client_->cancel);
    return true;
  }

  void report(PlayedGame game) {
    sizes_.note_result(game);
    client_->on_result(std::move(game));
  }

  void hand_out() {
    if (safeguards_.isolation == Isolation::strict) {
      take(1, std::nullopt);
      return;
    }
    // Idle workers are served before any gets a second game. Each pending isolated game takes the place of
    // one worker.
    for (const bool idle_only : {true, false}) {
      for (std::size_t n = 0; n + isolated_->pending() < shared_.size(); ++n) {
        if (idle_only && !shared_[n].idle()) continue;
        if (auto games = take(shared_[n].free_capacity(), shared_[n].key()); !games.empty()) {
          shared_[n].assign(std::move(games));
        }
      }
    }
  }

  // Returns the next games that one shared process can play, which has this key if one is given. Games that
  // need isolating go to the isolated pool.
  std::vector<Assignment> take(std::size_t count, std::optional<ProcessKey> key) {
    std::vector<Assignment> games;
    while (games.size() < count) {
      if (waiting_.empty()) {
        std::optional<GameJob> job = client_->next_job();
        if (!job) break;
        waiting_.push_back({*std::move(job)});
      }
      const bool is_always_isolated = cannot_share_a_process(waiting_.front().job);
      const bool is_isolated = is_always_isolated || has_recent_forfeiter(waiting_.front().job);
      if (isolated_->pending() >=
          workers_ * (is_always_isolated ? long_queue_per_thread : short_queue_per_thread)) {
        break;
      }
      // These games would be lost if the isolated pool threw Shortage.
      if (is_isolated && !games.empty()) break;
      if (!is_isolated) {
        const ProcessKey needed = key_for_both_sides(waiting_.front().job.players);
        if (std::exchange(key, needed).value_or(needed) != needed) break;
      }
      Assignment game = std::move(waiting_.front());
      waiting_.pop_front();
      if (client_->cancel(game.job)) continue;
      if (is_isolated) {
        if (!game.job.recording) game.job.recording = client_->forfeit_recording;
        isolated_->assign(std::move(game.job));
      } else {
        games.push_back(std::move(game));
      }
    }
    return games;
  }

  // Two Python players never share an interpreter.
  [[nodiscard]] bool cannot_share_a_process(const GameJob& job) const {
    return safeguards_.isolation == Isolation::strict || job.needs_own_processes || job.relay != nullptr ||
           (is_in_python(*job.players.pursuers) && is_in_python(*job.players.evader));
  }

  // A player that forfeited its last game is likely to forfeit again. Isolating it at once saves playing each
  // such game twice.
  [[nodiscard]] bool has_recent_forfeiter(const GameJob& job) const {
    return recent_forfeiters_.contains(job.players.pursuers) ||
           recent_forfeiters_.contains(job.players.evader);
  }

  void open() {
    shared_.clear();
    isolated_.reset();
    // Even one worker needs a process for each side.
    const std::size_t shares = std::max<std::size_t>(2, workers_);
    idle_.emplace(shares * idle_per_worker_, static_cast<double>(shares) * safeguards_.limits.memory_mb);
    for (std::size_t n = 0; safeguards_.isolation == Isolation::shared && n < workers_; ++n) {
      shared_.emplace_back(safeguards_.limits, *idle_, sizes_);
    }
    isolated_.emplace(safeguards_, workers_, *idle_, sizes_);
  }

  // Halving the workers leaves room for isolated games, and for the plugins' own threads.
  void shrink(const Shortage& shortage) {
    const std::size_t had = isolated_->threads() + std::ranges::count_if(shared_, &SharedWorker::has_worker);
    close();
    if (workers_ == 1 && ++shortages_with_one_worker_ == most_shortages_with_one_worker) {
      throw std::runtime_error(fmt::format(
          "cannot start even one worker: {}; raise the limit on processes or open files (ulimit -u, ulimit -n)",
          shortage.what()));
    }
    const std::size_t fewer = std::max<std::size_t>(1, std::min(had, workers_) / 2);
    if (std::exchange(workers_, fewer) > 1) {
      client_->warn(fmt::format("cannot start another worker ({}); going on with {}", shortage.what(),
                                counted(workers_, "worker")));
    }
    idle_per_worker_ /= 8;
    std::this_thread::sleep_for(std::chrono::milliseconds(20 * shortages_with_one_worker_));
    open();
  }

  std::size_t workers_;
  Safeguards safeguards_;
  const PoolClient* client_ = nullptr;
  std::size_t idle_per_worker_ = 128;
  int shortages_with_one_worker_ = 0;
  BatchSizes sizes_;
  std::optional<IdleProcesses> idle_;
  std::deque<SharedWorker> shared_;
  std::optional<IsolatedPool> isolated_;
  std::deque<Assignment> waiting_;
  std::set<const Player*> recent_forfeiters_;
};

Pool::Pool(std::size_t workers, const Safeguards& safeguards)
    : scheduler_(std::make_unique<Scheduler>(workers, safeguards)) {}

// Workers get the time to exit by themselves, except after an error or an interrupt.
Pool::~Pool() {
  if (std::uncaught_exceptions() == 0) scheduler_->close();
}

void Pool::play(const PoolClient& client) { scheduler_->play(client); }

PlayedGame play_in_worker(GameJob job, const Safeguards& safeguards) {
  std::optional<GameJob> waiting = std::move(job);
  PlayedGame played;
  Pool(1, safeguards)
      .play({[&] { return std::exchange(waiting, std::nullopt); },
             [&](PlayedGame game) { played = std::move(game); }});
  return played;
}

}  // namespace pincer::host
