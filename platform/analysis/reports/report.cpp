#include "analysis/reports/report.hpp"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "analysis/figures/box_plots.hpp"
#include "analysis/figures/distributions.hpp"
#include "analysis/figures/game_figure.hpp"
#include "analysis/figures/intervals.hpp"
#include "analysis/figures/matrix_figure.hpp"
#include "analysis/reports/game_list.hpp"
#include "analysis/reports/html.hpp"
#include "analysis/reports/leaderboard_tables.hpp"
#include "analysis/reports/provenance.hpp"
#include "analysis/reports/report_sweeps.hpp"
#include "analysis/reports/rules_table.hpp"
#include "analysis/reports/survey_tables.hpp"
#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "store/kept_paths.hpp"

namespace pincer::host {
namespace {

constexpr std::uint64_t most_forfeits_listed = 20;

// This limit is for each side. A larger figure cannot be read, and a heat map's size grows with its square.
constexpr std::size_t most_entrants_drawn = 50;

// Returns words such as "the best 50 of 1,000 pursuers", or nothing if the whole leaderboard is drawn.
std::string drawn_part_of(const Leaderboard& board) {
  if (board.rows.size() <= most_entrants_drawn) return "";
  return fmt::format("the best {} of {}", most_entrants_drawn,
                     counted(board.rows.size(), singular_name(board.side)));
}

std::vector<std::string> drawn_parts_of(const Standings& standings) {
  std::vector<std::string> parts;
  parts.reserve(standings.boards.size());
  for (const Leaderboard& board : standings.boards) parts.push_back(drawn_part_of(board));
  return parts;
}

// Returns what a caption adds if its figure leaves anyone out. `elsewhere` says where the rest can be seen.
std::string omission_note(std::vector<std::string> drawn_parts, std::string_view elsewhere) {
  std::erase(drawn_parts, "");
  if (drawn_parts.empty()) return "";
  return fmt::format(" This figure shows only {}, and leaves out the rest; {}.", listing(drawn_parts, "and"),
                     elsewhere);
}

std::string lead_of(const RunSummary& run) {
  return fmt::format("Run {}, begun on {}: {} against {} on {}, {} in all.", run.number,
                     run.started.substr(0, 10), counted(run.entrants.pursuers, "pursuit"),
                     counted(run.entrants.evader, "evader"), counted(run.scenarios, "scenario"),
                     counted(run.games(), "game"));
}

void add_standings(HtmlPage& page, const Selection& selection, const Standings& standings) {
  page.section("Standings");
  page.paragraph(
      "A capture at time T gives the pursuers par / (par + T) points, where par is a lower bound on how long "
      "a good evader can survive any pursuit from that start. An escape or a timeout gives them none, and the "
      "evader gets the rest of 1. A forfeit by the pursuers gives them none, and one by the evader counts as a capture at that time. “Worst” is the mean against an entrant's hardest opponent.");
  if (standings.coverage.has_several_evaders) {
    page.paragraph(
        "With several evaders, each has its own par, and a game's points are the mean over them. A game counts as "
        "captured only if they all are, and as a timeout if any is left at the time limit.");
  }
  for (const Table& table : leaderboard_tables(selection, standings, {.lists_unranked = false})) {
    page.table(table);
  }
  page.figure(
      leaderboard_figure(selection.run, standings, most_entrants_drawn),
      fmt::format(
          "Mean points. The intervals take the start, not the game, as their unit, and need at least {} starts.",
          fewest_starts_for_interval) +
          omission_note(drawn_parts_of(standings), "the tables above have everyone"));
}

void add_heat_map(HtmlPage& page, const Selection& selection, const Standings& standings) {
  std::vector<std::string> drawn_parts = drawn_parts_of(standings);
  // If opponents were chosen, they have no leaderboard of their own, and keep the tournament's order.
  const Side other = opponent_of(standings.boards.front().side);
  const auto opponents = static_cast<std::size_t>(std::ranges::count(selection.opponents[other], true));
  if (standings.boards.size() == 1 && opponents > most_entrants_drawn) {
    drawn_parts.push_back(
        fmt::format("the first {} of {}", most_entrants_drawn, counted(opponents, singular_name(other))));
  }
  page.section("Head to head");
  page.figure(matrix_figure(matrix_of(selection.run, standings, most_entrants_drawn)),
              "The pursuers' mean points in each pairing, with both sides in the order of their standings." +
                  omission_note(drawn_parts, "'pincer leaderboard --per opponent' gives every pairing"));
}

void add_distributions(HtmlPage& page, const Run& run, const Standings& standings, const Survey& survey) {
  page.section("Distributions");
  for (const Leaderboard& board : standings.boards) {
    page.table(outcome_table(run, board, survey));
    BoxChart chart = distributions_chart(run, board, survey, most_entrants_drawn);
    if (std::ranges::all_of(chart.boxes, &Distribution::empty, &BoxPlot::distribution)) continue;
    page.figure(box_figure(std::move(chart)),
                fmt::format("Capture time over par, in the games of each of the {} that {}. A box spans "
                            "the quartiles, with a line at the median.{}",
                            plural_name(board.side),
                            standings.coverage.has_several_evaders
                                ? "had a capture, as the geometric mean over a game's captured evaders"
                                : "ended in a capture",
                            omission_note({drawn_part_of(board)}, "'pincer export' gives every game")));
  }
}

void add_gains(HtmlPage& page, const Run& run, const Survey& survey) {
  const Table table = gain_table(run, survey, true);
  if (table.rows.empty() && table.notes.empty()) return;
  page.section("What switching bought");
  page.paragraph(
      "The wrapper of Casini and Garulli takes over once two pursuers, or one that is faster, decide the game. "
      "Each wrapped entrant "
      "is compared with the same strategy unwrapped, game by game.");
  if (table.rows.empty()) {
    page.paragraph(table.notes.front());
    return;
  }
  page.table(table);
  const std::string drawn_part = table.rows.size() <= most_entrants_drawn
                                     ? ""
                                     : fmt::format("the {} largest of {} gains and losses",
                                                   most_entrants_drawn, format_count(table.rows.size()));
  page.figure(gains_figure(run, survey, most_entrants_drawn),
              "The mean gain in points over the unwrapped strategy." +
                  omission_note({drawn_part}, "the table above has them all"));
}

std::vector<HtmlPage::Card> cards_of(const Store& store, const Run& run, const Survey& survey,
                                     const Replayer& replay) {
  std::vector<GameRecord> records;
  records.reserve(survey.notable.size());
  for (const NotableGame& each : survey.notable) {
    records.push_back(record_of(store, run, each.scenario, each.game));
  }
  std::vector<HtmlPage::Card> cards;
  for (auto& [record, path, difference] : replay(records)) {
    std::string heading = fmt::format("{} (game {})", survey.notable[cards.size()].why, record.game.number);
    cards.push_back({std::move(heading),
                     game_figure(std::make_shared<const Trajectory>(std::move(record), std::move(path))),
                     difference.empty() ? "" : difference + "."});
  }
  return cards;
}

void add_notable_games(HtmlPage& page, const Store& store, const Selection& selection,
                       std::optional<std::size_t> leader, const Survey& survey, const Replayer& replay) {
  if (survey.notable.empty()) return;
  page.section("Notable games");
  try {
    page.cards(cards_of(store, selection.run, survey, replay));
  } catch (const CannotReplay& error) {
    page.paragraph(fmt::format(
        "These are chosen among the few games whose paths the store keeps, as Pincer {}.", error.what()));
    const std::set<std::int64_t> kept = games_with_paths(store);
    const auto is_kept = [&](const StoredGame& game) { return kept.contains(game.number); };
    page.cards(cards_of(store, selection.run, survey_run(selection, leader, is_kept), replay));
  }
}

void add_forfeits(HtmlPage& page, const Selection& selection, const Standings& standings, bool is_public) {
  const std::uint64_t count = forfeits_in(standings);
  if (count == 0) return;
  std::vector<GameColumn> columns;
  for (const char* key : {"game", "scenario", "pursuer", "evader", "outcome", "time"}) {
    columns.push_back(game_column(key));
  }
  if (!is_public) columns.push_back(game_column("fault"));

  Table table{"", columns_of(columns), {}, {}};
  for_each_game(
      selection,
      {.outcomes = {Outcome::pursuer_forfeit, Outcome::evader_forfeit}, .limit = most_forfeits_listed},
      [&](const GameInContext& game) { table.rows.push_back(game_row(columns, game)); });
  if (count > most_forfeits_listed) {
    table.notes = {fmt::format("These are the first of {}.", format_count(count))};
  }
  page.section("Forfeits");
  page.table(table);
}

void add_results(HtmlPage& page, const Store& store, const Selection& selection, const Standings& standings,
                 const ReportOptions& options) {
  const Leaderboard& first = standings.boards.front();
  const auto leader = first.side == Side::pursuers ? std::optional(first.rows.front().entrant) : std::nullopt;
  const Survey survey = survey_run(selection, leader, [](const StoredGame&) { return true; });
  const auto is_cut = [](const Leaderboard& board) { return board.rows.size() > most_entrants_drawn; };
  if (std::ranges::any_of(standings.boards, is_cut)) {
    page.warning(fmt::format(
        "The figures on this page show at most {} entrants of each side. The tables have everyone.",
        most_entrants_drawn));
  }
  add_standings(page, selection, standings);
  add_heat_map(page, selection, standings);
  add_sweeps(page, selection, standings);
  add_distributions(page, selection.run, standings, survey);
  add_gains(page, selection.run, survey);
  // A drawing of a game would reveal its start.
  if (!options.is_public) add_notable_games(page, store, selection, leader, survey, options.replay);
  add_forfeits(page, selection, standings, options.is_public);
}

void add_unranked(HtmlPage& page, const Run& run, bool is_public) {
  if (run.unranked.empty()) return;
  page.section("Unranked");
  page.paragraph("The others are ranked as if these had not entered.");
  page.table(unranked_table(run.unranked));
  for (const Unranked& each : run.unranked) {
    if (is_public || each.detail.empty()) continue;
    page.paragraph(fmt::format("The {} {}:", singular_name(each.side), each.name));
    page.preformatted(each.detail);
  }
}

}  // namespace

std::string report_page(const Store& store, const Selection& selection, const ReportOptions& options) {
  const Run& run = selection.run;
  const Standings standings = compute_standings(selection, {});
  HtmlPage page(run.summary.tournament, lead_of(run.summary));
  if (standings.coverage.is_incomplete) {
    page.warning("Note that " + unfinished_note(run, standings.coverage.unfinished) + ".");
  }
  if (!selection.filter_text.empty()) {
    page.warning("The games on this page are " + selection.filter_text + ".");
  }
  if (!standings.boards.empty()) add_results(page, store, selection, standings, options);
  add_unranked(page, run, options.is_public);
  page.section("Rules");
  page.table(rules_table(store, run));
  add_provenance(page, store, run, options.is_public);
  return page.finish();
}

}  // namespace pincer::host
