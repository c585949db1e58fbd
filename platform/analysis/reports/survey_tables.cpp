#include "analysis/reports/survey_tables.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/text/strings.hpp"

namespace pincer::host {

Table outcome_table(const Run& run, const Leaderboard& board, const Survey& survey) {
  Table table;
  table.title = fmt::format("How the games of the {} ended", plural_name(board.side));
  table.columns = {{"name", "name"}};
  for (const std::string_view outcome : outcome_names) {
    table.columns.push_back({std::string(outcome), std::string(outcome), Style::percent});
  }
  for (const Standing& standing : board.rows) {
    Row& row = table.rows.emplace_back(Row{run.entrants[board.side][standing.entrant].name});
    for (std::size_t n = 0; n < outcome_names.size(); ++n) {
      const double share = survey.entrants[board.side][standing.entrant].share_of(static_cast<Outcome>(n));
      row.push_back(share > 0 ? Cell(share) : Cell());
    }
  }
  table.drop_blank_columns();
  return table;
}

Table box_table(const BoxChart& chart) {
  Table table{chart.quantity + " of the games that had a capture",
              {{"name", "name"}, {"games", "games", Style::whole}, {"left_out", "left out", Style::whole}},
              {},
              {}};
  for (const char* key : {"min", "low_whisker", "q1", "median", "q3", "high_whisker", "max"}) {
    table.columns.push_back({key, join(split(key, '_'), " "), Style::three_places});
  }
  for (const BoxPlot& box : chart.boxes) {
    const Distribution& data = box.distribution;
    Row& row = table.rows.emplace_back(Row{box.name, data.samples().size(), box.left_out});
    if (!data.empty()) {
      row.insert(row.end(), {data.quantile(0), data.low_whisker(), data.quantile(0.25), data.quantile(0.5),
                             data.quantile(0.75), data.high_whisker(), data.quantile(1)});
    }
    row.resize(table.columns.size());
  }
  table.mark_best("median", chart.side == Side::evader);
  return table;
}

Table gain_table(const Run& run, const Survey& survey, bool for_people) {
  Table table;
  table.columns = {{"name", "name"},
                   {"twin", "compared with"},
                   {"gain", "points gained", Style::signed_places},
                   {"low", "95% from", Style::signed_places},
                   {"high", "to", Style::signed_places},
                   {"capture_rate", "captures", Style::percent},
                   {"twin_capture_rate", "unwrapped", Style::percent}};
  if (!for_people) table.columns.push_back({"side", ""});
  std::vector<std::string> alone;
  for (const Side side : both_sides) {
    const std::vector<Entrant>& entrants = run.entrants[side];
    for (std::size_t n = 0; n < entrants.size(); ++n) {
      const EntrantSurvey& entrant = survey.entrants[side][n];
      if (entrants[n].player.switching && !entrant.twin) alone.push_back(entrants[n].name);
      if (!entrant.twin || !entrant.gain) continue;
      Row& row = table.rows.emplace_back(Row{entrants[n].name, entrants[*entrant.twin].name});
      std::ranges::copy(cells_of(entrant.gain), std::back_inserter(row));
      row.insert(row.end(), {entrant.capture_rate(), survey.entrants[side][*entrant.twin].capture_rate()});
      if (!for_people) row.emplace_back(plural_name(side));
    }
  }
  if (for_people) table.drop_blank_columns();
  if (!alone.empty()) {
    table.notes = {
        fmt::format("{} did not also play unwrapped; 'switching: both' enters both.", listing(alone, "and"))};
  }
  return table;
}

}  // namespace pincer::host
