// The options that choose a tournament, and its description.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "frontend/command.hpp"
#include "run/run_tournament.hpp"

namespace pincer::host {

/// Returns FILE, then `own`, then --set and --isolation.
std::vector<Option> with_file_options(std::vector<Option> own);

/// The same, followed by --db.
std::vector<Option> with_tournament_options(std::vector<Option> own);

Option jobs_option();
std::size_t chosen_workers(const Arguments& arguments);

/// Returns a listener that prints warnings, with their remedies, and notes.
TournamentListener console_listener();

/// Loads the tournament that the options name, and prints its warnings and its unranked entrants. `source`
/// has whatever the options cannot say.
Tournament chosen_tournament(const Arguments& arguments, TournamentSource source = {});

/// Describes the tournament's size, and how much of it is to be played.
std::string describe_plan(const Plan& plan);

}  // namespace pincer::host
