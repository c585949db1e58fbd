// Reads what a store knows of its runs, apart from their games.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "store/store.hpp"
#include "tournament/shard.hpp"
#include "tournament/tournament.hpp"

namespace pincer::host {

/// The evidence of damage when a run's list of scenarios has a gap.
inline constexpr std::string_view missing_scenarios = "a scenario is missing";

struct RunSummary {
  std::int64_t number = 0;
  std::string tournament;
  std::string started;  ///< The time, in ISO 8601 and UTC.
  std::string pincer_version;
  std::string file;
  std::uint64_t seed = 0;
  std::uint32_t repetitions = 1;
  std::uint64_t scenarios = 0;
  BySide<std::uint64_t> entrants;  ///< The entrants that have not been withdrawn.
  std::uint64_t to_play = 0;       ///< The games that the store lacked, less any that were cancelled.
  std::uint64_t played = 0;
  std::int64_t list = 0;
  Digest list_digest{};
  Safeguards safeguards{};
  std::optional<Shard> shard{};
  bool is_merged = false;
  /// Set if the store is that of a bundle. Its paths are stored relative to this folder.
  std::optional<std::filesystem::path> published_in{};

  [[nodiscard]] std::uint64_t games() const {
    return scenarios * entrants.pursuers * entrants.evader * repetitions;
  }
  [[nodiscard]] bool complete() const { return played == to_play; }
  [[nodiscard]] bool is_one_of_several_shards() const { return shard && shard->count > 1; }

  /// Returns whether the run has every game of its tournament.
  [[nodiscard]] bool is_whole() const { return complete() && !is_one_of_several_shards(); }

  /// Returns whether a missing game means damage. Even shard 1 of 1 may have been told to skip some games.
  [[nodiscard]] bool must_have_every_game() const { return complete() && !shard; }
};

struct StoredGroup {
  std::string name;
  std::string block;
  std::uint64_t size = 0;
  std::optional<double> radius;  ///< Only random starts that were drawn in a disc have a radius.
  std::uint64_t first = 0;       ///< The position of the group's first scenario.
  bool adds_evaders = false;  ///< Whether its starts are random ones for one evader, with more drawn after.

  [[nodiscard]] bool contains(std::uint64_t position) const {
    return position >= first && position < first + size;
  }
};

struct Run {
  RunSummary summary;
  Provenance provenance;
  std::vector<StoredGroup> groups;
  BySide<std::vector<Entrant>>
      entrants;  ///< Their cached copies have no folder, and only their games have versions.
  BySide<std::vector<std::int64_t>> player_ids;
  std::vector<Unranked> unranked;
};

/// Returns the run with its withdrawn entrants too, so that the games that they did play can be read.
Run with_withdrawn(const Store& store, Run run);

/// Returns, for each of the run's entrants, whether it is ranked, which a withdrawn one is not.
BySide<std::vector<bool>> ranked_entrants(const Run& run);

/// Returns the tournament that a run played, without its groups of scenarios.
Tournament tournament_of(const Run& run);

/// If the tournament's latest run is an unfinished --fresh one, returns the run in which that began.
std::optional<std::int64_t> unfinished_fresh_run(const Store& store, const std::string& tournament);

/// Returns every run, oldest first.
std::vector<RunSummary> list_runs(const Store& store);

/// Returns the latest run of each tournament, oldest first.
std::vector<RunSummary> latest_runs(const Store& store);

/// Finds the latest run that has this tournament and this number, where they are given.
std::optional<RunSummary> find_run(const Store& store, const std::optional<std::string>& tournament = {},
                                   std::optional<std::int64_t> number = {});

/// Throws unless the store has as many attempts from this run as the run says it played.
void check_played_games(const Store& store, const RunSummary& run);

Run load_run(const Store& store, const RunSummary& summary);

/// Returns the different sizes of one side in a run's starts, smallest first.
std::vector<std::uint32_t> agent_counts(const Store& store, const Run& run, Side side);

/// Loads the run that `find_run` finds. Throws InputError if there is none.
Run choose_run(const Store& store, const std::optional<std::string>& tournament,
               std::optional<std::int64_t> number);

}  // namespace pincer::host
