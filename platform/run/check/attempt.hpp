// Plays trials in a new worker, and puts what went wrong into words.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "match/safeguards.hpp"
#include "run/check/trial_starts.hpp"
#include "workers/protocol/messages.hpp"

namespace pincer::host {

struct CheckOptions {
  Safeguards safeguards;
  TeamSizes team_sizes{};
};

struct TrialAttempt {
  Rehearsed rehearsed;  ///< This has every game, unless there is a problem.
  std::string problem;
  std::optional<Limit> breach{};
  /// The trial of each game in `rehearsed`, as it was played. The description of one in a batch says so.
  std::vector<Trial> trials{};
};

/// The trials give the request its scenarios and parameters.
TrialAttempt attempt_trials(std::vector<Trial> trials, Rehearse request, const CheckOptions& options);

/// Returns a sentence that `what` completes, and the flags with which to play the trial.
std::string with_trial(const Trial& trial, const std::string& what);

double seconds_per_decision(std::span<const RehearsedGame> games);

/// Returns that time with its unit.
std::string time_of_a_decision(std::span<const RehearsedGame> games);

}  // namespace pincer::host
