#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <unordered_map>

#include "match/machine_faults.hpp"
#include "match/result.hpp"
#include "store/fates.hpp"
#include "store/newest_attempts.hpp"
#include "store/store.hpp"
#include "tournament/entrant.hpp"

namespace pincer::host {

struct KnownGame {
  BySide<std::size_t> player;  ///< Indices into the players that were asked about.
  std::uint32_t repetition = 1;
  BySide<std::int64_t> versions{};  ///< The ids of the lists of versions that it was played with.

  Result result{};
  ForfeitConditions conditions{};
  std::int64_t run = 0;
  std::int64_t number = 0;
  CpuTime cpu{};
};

inline ForfeitConditions forfeit_conditions(const Result& result, const Safeguards& safeguards) {
  return {safeguards.isolation, result.breach ? safeguards.limits[*result.breach] : 0};
}

/// Returns whether a game was forfeited, and might end otherwise under the safeguards `now`. The sandbox may
/// be the cause of any forfeit.
inline bool deserves_another_attempt(const KnownGame& game, const Safeguards& now) {
  if (!is_forfeit(game.result.outcome)) return false;
  if (may_be_machine_fault(game.result)) return true;
  if (game.conditions.isolation == Isolation::strict && now.isolation == Isolation::shared) return true;
  return game.result.breach && now.limits[*game.result.breach] > game.conditions.allowance;
}

/// Tells which games between some players a store already holds.
class KnownGames {
 public:
  /// With `forfeits`, only the players, the repetition and the versions are read of a game that was not
  /// forfeited, which is much quicker.
  enum class Detail : std::uint8_t { forfeits, all };

  /// No two players of a side may be equal. Runs before `first_run` do not count.
  KnownGames(const Store& store, const BySide<std::vector<const Player*>>& players, std::uint32_t repetitions,
             Detail detail, std::int64_t first_run = 0);

  /// Visits the newest attempt at each game on this scenario, in no particular order.
  void for_each(const Digest& scenario, const std::function<void(const KnownGame&)>& visit);

 private:
  const Database& database_;
  Detail detail_;
  BySide<std::unordered_map<std::int64_t, std::size_t>> indices_;  // The key is the player's id.
  Statement find_scenario_;
  ParsReader pars_;
  NewestAttempts attempts_;
  std::optional<Transaction> page_;
  std::size_t read_in_page_ = 0;
};

}  // namespace pincer::host
