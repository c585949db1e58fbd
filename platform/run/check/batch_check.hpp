// Tests whether a strategy gives the same answers in a batch as alone.
#pragma once

#include <string>
#include <vector>

#include "run/check/attempt.hpp"
#include "run/check/contract.hpp"

namespace pincer::host {

struct BatchVerdict {
  Finding finding;
  std::vector<std::string> notes;  ///< These are sentences on its exactness and speed.
};

/// Plays ordinary games and `others` alone, in one batch, and shuffled into a smaller batch that is refilled.
/// A strategy that takes batches also gets as full a one as a run would give it, which depends on the time
/// that a decision takes alone.
BatchVerdict check_batches(const Player& player, const CheckOptions& options,
                           const std::vector<Trial>& others, double seconds_alone);

}  // namespace pincer::host
