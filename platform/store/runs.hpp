// Reads what a store knows of its runs, apart from their games.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/shard.hpp"
#include "model/tournament.hpp"
#include "store/store.hpp"

namespace pincer::host {

struct RunSummary {
  std::int64_t number = 0;
  std::string tournament;
  std::string started;  ///< ISO 8601, in UTC
  std::string pincer_version;
  std::string file;
  std::uint64_t seed = 0;
  std::uint32_t repetitions = 1;
  std::uint64_t scenarios = 0;
  BySide<std::uint64_t> entrants;  ///< that have not been withdrawn
  std::uint64_t to_play = 0;       ///< the games that the store lacked, less any that were cancelled
  std::uint64_t played = 0;
  std::int64_t list = 0;
  Digest list_digest{};
  Safeguards safeguards{};
  std::optional<Shard> shard{};
  bool is_merged = false;

  [[nodiscard]] std::uint64_t games() const {
    return scenarios * entrants.pursuers * entrants.evader * repetitions;
  }
  [[nodiscard]] bool complete() const { return played == to_play; }
  [[nodiscard]] bool is_a_share() const { return shard && shard->count > 1; }

  /// Whether it has every game of its tournament.
  [[nodiscard]] bool is_whole() const { return complete() && !is_a_share(); }
};

struct StoredGroup {
  std::string name;
  std::string block;
  std::uint64_t size = 0;
  std::optional<double> radius;  ///< of random starts
};

struct Run {
  RunSummary summary;
  Provenance provenance;
  std::vector<StoredGroup> groups;
  BySide<std::vector<Entrant>> entrants;  ///< their bundles have no folder
  BySide<std::vector<std::int64_t>> player_ids;
  std::vector<Unranked> unranked;
};

/// The same run with its withdrawn entrants too, for the games that they did play.
Run with_withdrawn(const Store& store, Run run);

/// If the tournament's latest run is a fresh one that did not finish, the run in which that began; else 0.
std::int64_t unfinished_fresh_run(const Store& store, const std::string& tournament);

/// Oldest first.
std::vector<RunSummary> list_runs(const Store& store);

Run load_run(const Store& store, const RunSummary& summary);

/// The different numbers of pursuers in a run's starts, smallest first.
std::vector<std::uint32_t> pursuer_counts(const Store& store, const Run& run);

/// The run with this number, or else the latest, of this tournament or else of any.
/// Throws InputError if there is none.
Run choose_run(const Store& store, const std::optional<std::string>& tournament,
               std::optional<std::int64_t> number);

}  // namespace pincer::host
