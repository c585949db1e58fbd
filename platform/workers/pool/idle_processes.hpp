// Keeps worker processes between games, since starting one can cost as much as many games.
#pragma once

#include <list>
#include <memory>
#include <mutex>
#include <optional>

#include "match/safeguards.hpp"
#include "workers/pool/game_job.hpp"
#include "workers/pool/worker_process.hpp"

namespace pincer::host {

/// Says which games a process may serve. An interpreter only ever serves one player.
struct ProcessKey {
  std::optional<Side> only_side;    ///< A shared worker has none.
  std::optional<Side> python_side;  ///< A process with no interpreter has none.
  /// The hash of a native `only_side`'s plugin, or of a player that is in Python or takes batches.
  Digest owner;

  bool operator==(const ProcessKey&) const = default;
};

ProcessKey key_for_one_side(const Player& player);

/// At most one of the players may be in Python. Its opponent is loaded into its interpreter.
ProcessKey key_for_both_sides(const BySide<const Player*>& players);

struct ReusableProcess {
  explicit ReusableProcess(const ProcessKey& its_key, const std::optional<Confine>& confine = std::nullopt)
      : key(its_key), worker(confine, its_key.python_side.has_value(), its_key.only_side.has_value()) {}

  ProcessKey key;
  WorkerProcess worker;
  std::uint32_t calls = 0;
  std::uint64_t games = 0;
  Vitals vitals{};  ///< These were measured after its last game.

  /// This is a moving average of the work that its games took. It is unknown until one has ended.
  std::optional<double> seconds_per_game{};

  std::size_t finished_games = 0;
  const Player* last_player = nullptr;  ///< Only a process for one side has this.

  void note_game(double seconds) {
    ++finished_games;
    seconds_per_game = 0.75 * seconds_per_game.value_or(seconds) + 0.25 * seconds;
  }
};

/// All of a pool's threads share one of these. It ends the processes that have waited longest, to keep within
/// its bounds.
class IdleProcesses {
 public:
  IdleProcesses(std::size_t most_processes, double most_megabytes)
      : most_processes_(most_processes), most_megabytes_(most_megabytes) {}

  [[nodiscard]] bool has(const ProcessKey& key) const;

  /// Returns null if no such process is idle.
  std::unique_ptr<ReusableProcess> take(const ProcessKey& key);

  void keep(std::unique_ptr<ReusableProcess> process);

  /// Ends them all. Shared workers may exit by themselves, as those in use do.
  void clear();

 private:
  using List = std::list<std::unique_ptr<ReusableProcess>>;

  std::size_t most_processes_;
  double most_megabytes_;
  mutable std::mutex mutex_;
  List processes_;  // The most recently used process is first.
};

}  // namespace pincer::host
