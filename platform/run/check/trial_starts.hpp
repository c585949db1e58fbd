// The starts on which `pincer check` plays a plugin. A tournament could hold any of them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/parameter.hpp"
#include "match/scenario.hpp"

namespace pincer::host {

struct Trial {
  std::string description;  ///< This completes the words "With ...".
  Scenario scenario;
  std::optional<Digest> answers{};  ///< Once it is known, the hash of the answers given in a new process.
  Settings params{};                ///< If there are any, they replace the defaults.
  bool is_in_batch = false;         ///< `pincer play` cannot then show what went wrong.
};

/// The numbers of agents that every trial must have, for a strategy that plays with no others.
using TeamSizes = BySide<std::optional<std::uint32_t>>;

/// Returns the trial with agents left out, or repeated in the same places, until it has these sizes.
Trial resized(Trial trial, const TeamSizes& sizes);

/// Returns a random start, to be played for up to this many steps.
Trial ordinary_trial(std::uint32_t pursuers, std::uint64_t seed, double steps);

/// Returns starts with 1 to 256 pursuers.
std::vector<Trial> trials_of_team_sizes();

/// Returns starts with ties, coincident agents, agents on boundaries, and extreme scales.
std::vector<Trial> degenerate_trials();

/// Returns a game with unequal speeds, an arena and obstacles. Each `size` gives another map.
Trial yard_trial(double size);

/// Returns games beyond the classic one, of which the first is `yard_trial(1)`.
std::vector<Trial> trials_of_speeds_and_maps();

/// Returns games in which both sides have limits on motion or sensing.
std::vector<Trial> trials_of_handicaps();

/// Returns a random start in an arena. One pursuer is fast and near the first evader, so that evaders are
/// removed whichever side is on trial.
Trial crowd_trial(std::uint32_t pursuers, std::uint32_t evaders, std::uint64_t seed, double steps);

/// Returns games with 2 to 9 evaders, of which the first is `usual_crowd_trial()`.
std::vector<Trial> trials_of_several_evaders();

Trial usual_crowd_trial();

/// Returns short games with up to 256 evaders, of which the last has 256 on each side.
std::vector<Trial> trials_of_large_crowds();

/// Returns the flags with which `pincer play` plays this scenario, or nothing if they would be too long to
/// read.
std::string flags_to_play(const Scenario& scenario);

}  // namespace pincer::host
