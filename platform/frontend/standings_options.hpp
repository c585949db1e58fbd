// The leaderboard and the comparison that the options ask for.
#pragma once

#include <vector>

#include "analysis/figures/figure.hpp"
#include "analysis/reports/leaderboard_tables.hpp"
#include "analysis/standings/baselines.hpp"
#include "analysis/standings/comparison.hpp"
#include "frontend/command.hpp"

namespace pincer::host {

inline constexpr std::array<std::string_view, 2> per_names{"group", "opponent"};

Per chosen_per(const Arguments& arguments);

/// Reads --side, --by, --only and --per.
StandingsRequest chosen_standings_request(const Arguments& arguments);

/// Computes the standings, and warns if they leave out unfinished scenarios.
Standings standings_with_warning(const Selection& selection, const StandingsRequest& request);

/// Draws the leaderboards, or a heat map if they are per opponent. Throws InputError if a side is empty.
Figure standings_figure(const Run& run, const Standings& standings, Per per, std::size_t most = SIZE_MAX);

/// Compares the entrants A and B on the selected games, and warns of whatever weakens the comparison.
Comparison chosen_comparison(const Store& store, const Arguments& arguments, std::size_t worst_games);

/// Returns the most entrants of a side to show, from --limit.
std::size_t chosen_entrant_limit(const Arguments& arguments);

/// Compares the argument A with the other entrants of its side.
Baselines chosen_baselines(const Store& store, const Arguments& arguments);

}  // namespace pincer::host
