// A pair decides the game once no other pursuer can shorten it (Theorem 2 of Casini and Garulli).
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include <pincer/endgame.hpp>

#include "sim/agents.hpp"
#include "sim/skip_schedule.hpp"
#include "theory/candidate_pairs.hpp"

namespace pincer::host {

/// For each pursuer, the evader whose group it is already in, or `no_target`. If it is empty, all are free.
using Owners = std::span<const Target>;

inline bool is_unassigned(std::size_t pursuer, Owners owners) {
  return owners.empty() || owners[pursuer] == no_target;
}

/// Follows one evader through one classic game. It solves only the pairs that could decide soon, and only
/// when they could.
class PairDetector {
 public:
  PairDetector(std::span<const Vec2> start, const Rules& rules, const Conditions& conditions, double slack,
               PositionSource source);

  /// While this is false, there is no pair to switch to.
  [[nodiscard]] bool is_due(std::uint64_t steps) const {
    return tests_.is_due(steps) || listings_.is_due(steps);
  }

  /// Gives the same answer as the SDK's function of this name, but takes only free pursuers.
  std::optional<PairSolution> pair_to_switch_to(const Board& board, std::uint64_t steps, Owners owners);

 private:
  bool may_switch(const Board& board, std::uint64_t steps);
  void list_candidates(const Board& board, std::uint64_t steps);

  SkipSchedule tests_;
  SkipSchedule listings_;
  double slack_;
  CandidatePairs candidates_;
  double drift_ = infinity;
  SafeRegion workspace_;
};

}  // namespace pincer::host
