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

/// Both plugins normally run in one process, in a batch of games. If anything goes wrong there we cannot tell
/// whose fault it was. So each game is played again singly, and one that fails again gets a new process for
/// each side. Only that result can be a forfeit.
///
/// The workers last as long as the pool. It knows players by their addresses, so they must all outlive it.
class Pool {
 public:
  Pool(std::size_t workers, const Safeguards& safeguards);
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool();

  /// Plays all of a client's games, and throws Interrupted on a signal. Another client may follow, unless
  /// this one has abandoned its games or thrown.
  void play(const PoolClient& client);

 private:
  class Scheduler;
  std::unique_ptr<Scheduler> scheduler_;
};

PlayedGame play_in_worker(GameJob job, const Safeguards& safeguards);

}  // namespace pincer::host
