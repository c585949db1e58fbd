#pragma once

#include "analysis/figures/box_plots.hpp"
#include "analysis/reports/table.hpp"
#include "analysis/standings/leaderboard.hpp"
#include "analysis/standings/survey.hpp"

namespace pincer::host {

/// Returns a table of how the games of each entrant on a leaderboard ended.
Table outcome_table(const Run& run, const Leaderboard& board, const Survey& survey);

/// Returns a table of each wrapped entrant beside its unwrapped twin. A note names those that have no twin.
Table gain_table(const Run& run, const Survey& survey, bool for_people);

/// Returns the numbers that each box of a chart is drawn from.
Table box_table(const BoxChart& chart);

}  // namespace pincer::host
