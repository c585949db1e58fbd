// Compares two results of one game, as a merge or a replay must.
#pragma once

#include <cstdint>
#include <string>

#include "match/player.hpp"
#include "match/result.hpp"
#include "match/scenario.hpp"

namespace pincer::host {

enum class Agreement : std::uint8_t {
  same,
  inexact,  ///< They differ, as they may with an inexact player. That is reported, and is no failure.
  conflict
};

inline bool are_exact(BySide<const Player*> players) {
  return players.pursuers->batching.is_exact && players.evader->batching.is_exact;
}

/// A limit is never met at quite the same step twice. So the replay of a game that was lost to one is stopped
/// at the stored step, and it agrees if it gets that far.
inline bool stopped_at_same_limit(const Result& stored, const Result& again) {
  return stored.breach && again.steps == stored.steps;
}

/// Being inexact does not explain a new forfeit, which is more likely due to the machine or the sandbox.
Agreement agreement_of(const Result& stored, const Result& again, BySide<const Player*> players);

/// Returns words such as "captured at 9.25". Where `other` differs in them, they also give the steps, and an
/// evader's fate or a switch.
std::string ending_in_contrast(const Result& shown, const Result& other, AgentCounts counts);

}  // namespace pincer::host
