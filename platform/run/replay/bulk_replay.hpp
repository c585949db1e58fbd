// Plays many games of a stored run again, on all cores and in bounded memory.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "run/agreement.hpp"
#include "store/game_record.hpp"
#include "workers/pool/pool.hpp"

namespace pincer::host {

struct ReplayedGame {
  StoredScenario scenario;
  StoredGame stored;
  Result result{};
  std::optional<Path> path{};
  Agreement agreement = Agreement::same;
};

struct BulkReplayOptions {
  std::size_t workers = 1;
  std::optional<Isolation> isolation{};  ///< By default, all but shipped plugins play in the sandbox.
  std::optional<RecordingOptions> recording{};
};

class BulkReplay {
 public:
  /// `on_games` gets the games in the order in which they were added, some at a time.
  using Listener = std::function<void(std::span<ReplayedGame>)>;
  BulkReplay(const Store& store, const Run& run, const BulkReplayOptions& options, Listener on_games);

  /// Throws CannotReplay if a plugin cannot be found.
  void add(const StoredScenario& scenario, const StoredGame& game);

  /// Plays the games that are waiting. Call it after the last one has been added.
  void flush();

 private:
  struct Recovered {
    Entrant entrant;
    bool is_trusted = false;
  };

  const Recovered& recovered(Side side, const StoredScenario& scenario, const StoredGame& game);
  void play(Isolation isolation);

  const Store& store_;
  const Run& run_;
  BulkReplayOptions options_;
  Listener on_games_;
  ScenarioReader scenarios_;
  std::set<Digest> clashing_;
  std::pair<std::int64_t, std::shared_ptr<const Scenario>> last_scenario_;
  BySide<std::map<std::uint32_t, Recovered>> entrants_;
  std::vector<ReplayedGame> games_;
  std::map<Isolation, std::vector<GameJob>> jobs_;
  std::uint64_t numbers_ = 0;  // The size of the paths that the waiting games will have.
  std::map<Isolation, Pool> pools_;
};

}  // namespace pincer::host
