// Plays trials in a new worker, and puts what went wrong into words.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "match/safeguards.hpp"
#include "run/check/trial_starts.hpp"
#include "workers/protocol/messages.hpp"

namespace pincer::host {

struct TrialAttempt {
  Rehearsed rehearsed;  ///< This has every game, unless there is a problem.
  std::string problem;
  std::optional<Limit> breach{};
};

/// The trials give the request its scenarios and parameters.
TrialAttempt attempt_trials(const std::vector<Trial>& trials, Rehearse request, const Safeguards& safeguards);

/// Returns the trial of each game of the request, in the order of `Rehearsed::games`. The description of one
/// in a batch says so.
std::vector<Trial> trials_as_played(const std::vector<Trial>& trials, const Rehearse& request);

/// Returns a sentence that `what` completes, and the flags with which to play the trial.
std::string with_trial(const Trial& trial, const std::string& what);

double seconds_per_decision(std::span<const RehearsedGame> games);

/// Returns that time with its unit.
std::string time_of_a_decision(std::span<const RehearsedGame> games);

}  // namespace pincer::host
