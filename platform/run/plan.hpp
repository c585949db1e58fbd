// Works out which games of a tournament have to be played.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/errors.hpp"
#include "run/hang_tracker.hpp"
#include "run/reused_versions.hpp"
#include "run/slots.hpp"
#include "run/start_warnings.hpp"
#include "store/known_games.hpp"
#include "store/run_writer.hpp"
#include "store/store.hpp"
#include "tournament/shard.hpp"
#include "tournament/tournament.hpp"
#include "workers/pool/game_job.hpp"

namespace pincer::host {

struct PlanOptions {
  bool is_fresh = false;  ///< Games that the store holds are played again.
  std::optional<Shard> shard{};
  std::optional<std::vector<bool>> only{};  ///< If this is given, only the slots that it marks are played.
};

/// The tournament must outlive its plan.
class Plan {
 public:
  /// Leaves out the games that `store` holds, if one is given. A game that appears under several names is
  /// played once. Throws InputError if a scenario cannot be played.
  Plan(const Tournament& tournament, const Store* store, const PlanOptions& options);

  [[nodiscard]] const Tournament& tournament() const { return tournament_; }
  [[nodiscard]] const std::optional<Shard>& shard() const { return shard_; }
  [[nodiscard]] std::uint64_t games_to_play() const { return games_to_play_; }

  /// Returns a text such as "12 to play, 4 already stored".
  [[nodiscard]] std::string summary() const;

  [[nodiscard]] std::optional<FreshRun> fresh() const { return fresh_; }

  /// The hangs among the games that are already stored.
  [[nodiscard]] const HangTracker& hangs() const { return hangs_; }
  [[nodiscard]] std::vector<Warning> warnings() const;

  [[nodiscard]] const Slots& slots() const { return slots_; }

  /// `wanted()[slot]` says whether this plan plays that game.
  [[nodiscard]] const std::vector<bool>& wanted() const { return wanted_; }

  /// `wanted_by_all()[slot]` says whether any shard must play that game.
  [[nodiscard]] const std::vector<bool>& wanted_by_all() const { return shard_ ? wanted_by_all_ : wanted_; }

  GameJob job(std::uint64_t slot, std::uint64_t number);

 private:
  void add_scenario(std::uint64_t position, const PlanOptions& options);
  void leave_out(const KnownGame& game, std::uint64_t position, std::span<const double> pars,
                 ReusedVersions& reused);
  void leave_out_withdrawn();

  const Tournament& tournament_;
  std::optional<Shard> shard_;
  std::optional<FreshRun> fresh_;
  HangTracker hangs_;
  std::set<Digest> clashing_;
  Slots slots_;
  std::vector<std::uint64_t> group_ends_;
  std::vector<bool> wanted_;
  std::vector<bool> wanted_by_all_;
  std::uint64_t games_to_play_ = 0;
  std::uint64_t games_stored_ = 0;
  std::uint64_t games_of_withdrawn_ = 0;
  std::uint64_t games_of_other_shards_ = 0;
  StartWarnings start_warnings_;
  std::optional<std::string> other_versions_;
  std::uint64_t last_position_ = 0;
  std::shared_ptr<const Scenario> last_scenario_;
};

}  // namespace pincer::host
