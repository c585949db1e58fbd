// Plays games in worker processes.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "match/safeguards.hpp"
#include "workers/pool/game_job.hpp"

namespace pincer::host {

class Pool;

struct PoolClient {
  /// Returns the next game to play, or nothing when there are no more.
  std::function<std::optional<GameJob>()> next_job;

  /// This is called once for each game, in the order in which they end.
  std::function<void(PlayedGame)> on_result;

  /// This is called every few milliseconds. Returning false abandons the games that are left.
  std::function<bool()> keep_going = [] { return true; };

  /// This is asked before a game begins. If it returns true, the game is dropped and never reported.
  std::function<bool(const GameJob&)> cancel = [](const GameJob&) { return false; };

  std::function<void(const std::string&)> warn = [](const std::string&) {};

  /// This records forfeits in games that have no recording of their own.
  std::optional<RecordingOptions> forfeit_recording{};
};

/// Plays all of a client's games. Both plugins normally run in one process, in a batch of games. If anything
/// goes wrong there we cannot tell whose fault it was. So each game is played again singly, and one that
/// fails again gets a new process for each side. Only that result can be a forfeit. Throws Interrupted on a
/// signal. However it ends, no worker is left.
void play_in_workers(std::size_t workers, const Safeguards& safeguards, const PoolClient& client);

/// Does the same for one client after another, and keeps its workers in between. It knows players by their
/// addresses, so they must all outlive it. It cannot go on once a client has abandoned its games, or thrown.
class LastingPool {
 public:
  LastingPool(std::size_t workers, const Safeguards& safeguards);
  LastingPool(const LastingPool&) = delete;
  LastingPool& operator=(const LastingPool&) = delete;
  ~LastingPool();

  void play(const PoolClient& client);

 private:
  std::unique_ptr<Pool> pool_;
};

PlayedGame play_in_worker(GameJob job, const Safeguards& safeguards);

}  // namespace pincer::host
