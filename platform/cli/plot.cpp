#include <iostream>

#include <fmt/format.h>

#include "analysis/figures/distributions.hpp"
#include "analysis/figures/intervals.hpp"
#include "analysis/figures/matrix_figure.hpp"
#include "analysis/figures/sweep_figure.hpp"
#include "analysis/reports/curve_table.hpp"
#include "analysis/reports/leaderboard_tables.hpp"
#include "analysis/reports/matrix_table.hpp"
#include "analysis/reports/survey_tables.hpp"
#include "base/errors.hpp"
#include "cli/commands.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "frontend/figure_options.hpp"
#include "frontend/standings_options.hpp"

namespace pincer::host {
namespace {

enum class PlotKind : std::uint8_t { sweep, matrix, distributions, gains };
constexpr std::array<std::string_view, 4> subject_names{"sweep", "matrix", "distributions", "gains"};

struct Plotted {
  std::function<Figure()> figure;  // Some data can be listed but not drawn.
  Table table;
};

Measure chosen_measure(const Arguments& arguments) {
  return arguments.choice<Measure>("--y", measure_names).value_or(Measure::points);
}

Survey survey_of(const Selection& selection) {
  return survey_run(selection, std::nullopt, [](const StoredGame&) { return false; });
}

Plotted plot_sweep(const Selection& selection, const Arguments& arguments, Format format) {
  const Curves curves = compute_curves(
      selection, {arguments.text("--x").value_or(""), chosen_measure(arguments), chosen_side(arguments),
                  arguments.all("--only"), arguments.text("--x2").value_or("")});
  if (curves.coverage.unfinished > 0) warn(unfinished_note(selection.run, curves.coverage.unfinished));
  if (curves.values.size() == 1) warn("the chosen games all have the same " + curves.setting);
  Table table = curve_table(curves, is_for_people(format));
  if (is_latex(format)) table.keep_columns({"name", "x", "x2", "y", "low", "high"});
  return {[curves] { return sweep_figure(curves); }, std::move(table)};
}

Plotted plot_matrix(const Selection& selection, const Arguments& arguments, Format /*format*/) {
  require_both_sides(selection.run);
  Matrix matrix =
      matrix_of(selection.run, standings_with_warning(selection, {}), chosen_entrant_limit(arguments));
  const Measure measure = chosen_measure(arguments);
  if (measure == Measure::worst || measure == Measure::worst_over_par) {
    throw InputError(
        "a cell of the matrix has one opponent, so there is no worst; use points or time_over_par");
  }
  if (measure != matrix.measure) matrix = with_measure(std::move(matrix), measure, selection);
  return {[matrix] { return matrix_figure(matrix); }, matrix_table(matrix)};
}

Plotted plot_distributions(const Selection& selection, const Arguments& arguments, Format format) {
  require_both_sides(selection.run);
  const Standings standings =
      standings_with_warning(selection, {.side = chosen_side(arguments), .only = arguments.all("--only")});
  const BoxChart chart = distributions_chart(selection.run, standings.boards.at(0), survey_of(selection),
                                             chosen_entrant_limit(arguments));
  Table table = box_table(chart);
  if (is_latex(format)) table.keep_columns({"name", "min", "q1", "median", "q3", "max"});
  return {[chart] { return box_figure(chart); }, std::move(table)};
}

Plotted plot_gains(const Selection& selection, const Arguments& arguments, Format format) {
  const Survey survey = survey_of(selection);
  Table table = gain_table(selection.run, survey, is_for_people(format));
  if (table.rows.empty()) {
    throw InputError("no entrant played both wrapped and unwrapped; 'switching: both' enters both");
  }
  if (is_latex(format)) table.keep_columns({"name", "gain", "low", "high"});
  return {[figure = gains_figure(selection.run, survey, chosen_entrant_limit(arguments))] { return figure; },
          std::move(table)};
}

void reject_unused_options(const Arguments& arguments, PlotKind subject) {
  const std::array<std::vector<std::string_view>, 4> unused{{{"--limit"},
                                                             {"--x", "--x2", "--side", "--only"},
                                                             {"--x", "--x2", "--y"},
                                                             {"--x", "--x2", "--y", "--side", "--only"}}};
  const auto index = static_cast<std::size_t>(subject);
  for (const std::string_view option : unused.at(index)) {
    if (arguments.has(option)) {
      throw InputError(fmt::format("'pincer plot {}' takes no {}", subject_names.at(index), option));
    }
  }
  if (subject == PlotKind::sweep && !arguments.has("--x")) {
    throw InputError("--x is required, unless the plot is of matrix, distributions or gains");
  }
}

void plot(const Arguments& arguments) {
  const Format format = chosen_format(arguments);
  const FigureFiles files(arguments);
  const PlotKind subject = arguments.choice<PlotKind>("WHAT", subject_names).value_or(PlotKind::sweep);
  reject_unused_options(arguments, subject);
  const Store store = Store::for_reading(store_path(arguments));
  constexpr std::array plotters{plot_sweep, plot_matrix, plot_distributions, plot_gains};
  const Plotted plotted =
      plotters.at(static_cast<std::size_t>(subject))(chosen_games(store, arguments), arguments, format);
  if (files.any()) files.save(plotted.figure());
  if (files.use_standard_output()) return;
  write_table(std::cout, format, plotted.table);
  if (!files.any() && format == Format::table) std::cout << "\nAdd --svg, --pdf or --png FILE to draw it.\n";
}

}  // namespace

Command plot_command() {
  return {
      "plot",
      "Plot a measure against a swept setting, or draw another of the report's charts",
      with_selection_options(with_figure_options(
          {Option{
               "WHAT", "WHAT",
               "sweep (the default), matrix for head to head, distributions of T / par, or gains from switching"}
               .offering(subject_names),
           {"--x", "SETTING",
            "A swept parameter, a rule such as evader_speed or arena, slack, radius, pursuers or evaders"},
           {"--x2", "SETTING", "A second setting, for a heat map of each entrant"},
           Option{
               "--y", "MEASURE",
               "points (the default), worst, capture_rate, all_captured, time, time_over_par, worst_over_par or switch_rate"}
               .offering(measure_names),
           side_option("Whose curves (default: the side that sweeps the setting, or the pursuers)"),
           {"--only", "NAME", "Only these entrants; * matches anything", Times::repeated},
           {"--limit", "N", "Draw at most this many entrants of a side, except in a sweep"},
           format_option()},
          "the plot")),
      {"pincer plot --x pursuers --y time_over_par --svg sweep.svg",
       "pincer plot --x evader_speed --y capture_rate --svg speeds.svg",
       "pincer plot --x evader_speed --x2 pursuers --only mine --svg grid.svg",
       "pincer plot --x slack --against safe-point --pdf slack.pdf --width 3.5in",
       "pincer plot matrix --y capture_rate --limit 10 --svg matrix.svg --format csv"},
      plot};
}

}  // namespace pincer::host
