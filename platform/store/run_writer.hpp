#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <unordered_map>

#include "match/path.hpp"
#include "match/result.hpp"
#include "store/known_games.hpp"
#include "store/store.hpp"
#include "tournament/shard.hpp"
#include "tournament/tournament.hpp"

namespace pincer::host {

struct Attempt {
  std::uint64_t ordinal = 0;  ///< The index, from 0, among the games that the run set out to play.
  Digest scenario;
  BySide<const Player*> players;  ///< These point into the tournament's entrants.
  std::uint32_t repetition = 1;
  Result result;
  ForfeitConditions conditions;
  double points = 0;
  CpuTime cpu;
  std::unique_ptr<const Path> path;  ///< Only a few games keep their path.
  BySide<std::int64_t> versions{};   ///< These ids come from the writer's `versions_of` or `add_versions`.
};

/// A run that plays its games again, though the store may have them.
struct FreshRun {
  std::optional<std::int64_t> continues;  ///< The run in which it began, if that was left unfinished.
};

/// Returns the first run whose stored games need not be played again.
inline std::int64_t first_run_that_counts(const std::optional<FreshRun>& fresh) {
  return fresh ? fresh->continues.value_or(std::numeric_limits<std::int64_t>::max()) : 0;
}

struct RunIntent {
  std::int64_t list = 0;  ///< The id of the run's list of scenarios, which must be in the store.
  std::uint64_t games_to_play = 0;
  std::optional<FreshRun> fresh{};
  std::vector<Unranked> withdrawn{};
  std::optional<Shard> shard{};
  bool is_merged = false;
};

/// The results that have not yet been committed.
struct PendingWrites {
  std::vector<Attempt> attempts;
  std::uint64_t cancelled = 0;
  std::vector<Unranked> withdrawn;
};

/// Records a run's games. The tournament's groups are not read.
class RunWriter {
 public:
  /// Records a new run.
  RunWriter(const Store& store, const Tournament& tournament, const RunIntent& intent);

  /// Resumes the store's latest run, which must be of this tournament.
  RunWriter(const Store& store, const Tournament& tournament, std::int64_t run);

  [[nodiscard]] std::int64_t run() const { return run_; }

  [[nodiscard]] std::int64_t game_number(std::uint64_t ordinal) const {
    return static_cast<std::int64_t>(first_game_ + ordinal);
  }

  /// Returns the ids of the lists of versions that these players have in the tournament.
  [[nodiscard]] BySide<std::int64_t> versions_of(BySide<const Player*> players) const;

  /// Records that a player has these versions in this run, and returns the id of their list.
  std::int64_t add_versions(const Player& player, const Settings& versions);

  /// Stores everything in one transaction.
  void save(const PendingWrites& pending);

  /// Deletes an attempt of this run, with its fates and its path.
  void remove_attempt(std::int64_t game) const;

  /// Sets how many game numbers the run has reserved, for a run that did not know at its start. `missing` of
  /// those games are still to come.
  void set_game_count(std::uint64_t reserved, std::uint64_t missing) const;

 private:
  void add_players(const Tournament& tournament);
  void add_entrants(const Tournament& tournament);
  void add_unranked(const std::vector<Unranked>& unranked);

  const Database& database_;
  std::int64_t run_ = 0;
  std::uint64_t first_game_ = 0;
  std::unordered_map<const Player*, std::int64_t> player_ids_;
  std::unordered_map<const Player*, std::int64_t> version_ids_;
};

}  // namespace pincer::host
