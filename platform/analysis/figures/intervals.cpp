#include "analysis/figures/intervals.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include <fmt/format.h>

#include "analysis/figures/legend.hpp"
#include "analysis/figures/plot_frame.hpp"

namespace pincer::host {
namespace {

struct IntervalRow {
  std::string name;
  Side side = Side::pursuers;
  std::optional<Measured> measured;
  std::optional<double> worst{};
  std::vector<std::string> entrants{};
  bool is_hollow = false;
};

struct IntervalChart {
  std::vector<IntervalRow> rows;
  std::string quantity;
  bool from_zero = false;
  std::optional<double> margin{};  // This is shaded on both sides of 0.
};

Range range_of(const IntervalChart& chart) {
  Range range;
  if (chart.from_zero) range = {-chart.margin.value_or(0), chart.margin.value_or(0)};
  for (const IntervalRow& row : chart.rows) {
    if (!row.measured) continue;
    const auto [value, interval] = *row.measured;
    range.include(interval ? interval->low : value);
    range.include(interval ? interval->high : value);
    range.include(row.worst.value_or(value));
  }
  return range;
}

Colour margin_shade(const Theme& theme) { return theme.muted.faded(0.2); }

std::string tooltip_of(const IntervalRow& row) {
  const auto [value, interval] = row.measured.value_or(Measured{});
  std::string text = fmt::format("{}: {:.4f}", row.name, value);
  if (interval) text += fmt::format(" ({:.4f} to {:.4f})", interval->low, interval->high);
  return row.worst ? fmt::format("{}, worst {:.4f}", text, *row.worst) : text;
}

void draw_intervals_in(Canvas& canvas, const Rows& rows, const IntervalChart& chart) {
  const PlotFrame& frame = rows.frame;
  if (const auto margin = chart.margin) {
    canvas.fill({frame.x_of(-*margin), frame.box.top, frame.x_of(*margin), frame.box.bottom},
                margin_shade(canvas.theme()));
  }
  if (chart.from_zero) {
    canvas.line({{frame.x_of(0), frame.box.top}, {frame.x_of(0), frame.box.bottom}},
                {canvas.theme().muted, 0.5, {2, 2}});
  }
  for (std::size_t n = 0; n < chart.rows.size(); ++n) {
    const IntervalRow& row = chart.rows[n];
    if (!row.measured) continue;
    const Colour colour = canvas.theme().colour_of(row.side);
    const auto at = [&](double value) { return Vec2{frame.x_of(value), rows.bands[n].centre().y}; };
    const auto [value, interval] = *row.measured;
    if (row.worst) canvas.marker(at(*row.worst), Marker::diamond, 2, colour, true);
    if (interval) canvas.line({at(interval->low), at(interval->high)}, {colour.faded(0.4), 4.5});
    canvas.marker(at(value), Marker::dot, 2.1, colour, row.is_hollow);
    canvas.add_hit({rows.bands[n], tooltip_of(row), games_of(row.side, row.entrants)});
  }
}

double draw_chart(Canvas& canvas, double top, const IntervalChart& chart) {
  std::vector<std::string> names;
  names.reserve(chart.rows.size());
  for (const IntervalRow& row : chart.rows) names.push_back(row.name);
  const Range range = range_of(chart);
  const Rows rows = draw_rows(
      canvas, top, names, canvas.axes().applied_to(Along::x, {range.padded(0.05), chart.quantity}, range));
  canvas.within(rows.frame.box, [&] { draw_intervals_in(canvas, rows, chart); });
  return rows.bottom;
}

Figure figure_of(std::vector<IntervalChart> charts) {
  return {"", "", [charts = std::move(charts)](Canvas& canvas) {
            double top = canvas.top();
            bool has_interval = false;
            bool has_worst = false;
            bool has_hollow = false;
            for (const IntervalChart& chart : charts) {
              top = draw_chart(canvas, top, chart) + 10;
              for (const IntervalRow& row : chart.rows) {
                has_interval = has_interval || (row.measured && row.measured->interval);
                has_worst = has_worst || row.worst;
                has_hollow = has_hollow || row.is_hollow;
              }
            }
            const Colour grey = canvas.theme().muted;
            std::vector<LegendEntry> legend{{"mean", {}, Marker::dot, grey}};
            if (has_interval) legend.push_back({"95% interval", Pen{grey.faded(0.4), 4.5}});
            if (has_worst) {
              legend.push_back({"against the hardest opponent", {}, Marker::diamond, grey, true});
            }
            if (has_hollow) legend.push_back({"not significant (Holm)", {}, Marker::dot, grey, true});
            if (const auto margin = charts.empty() ? std::nullopt : charts.front().margin) {
              legend.push_back({.text = "within ±" + typeset(*margin), .area = margin_shade(canvas.theme())});
            }
            return draw_legend(canvas, top - 10, legend);
          }};
}

}  // namespace

Figure leaderboard_figure(const Run& run, const Standings& standings, std::size_t most_rows) {
  std::vector<IntervalChart> charts;
  for (const Leaderboard& board : standings.boards) {
    IntervalChart& chart = charts.emplace_back();
    chart.quantity = board.side == Side::pursuers ? "pursuers' points" : "evader's points";
    for (const Standing& row : std::span(board.rows).first(std::min(board.rows.size(), most_rows))) {
      const std::string& name = run.entrants[board.side][row.entrant].name;
      const bool has_several = std::ranges::count_if(row.per_opponent, &std::optional<double>::has_value) > 1;
      chart.rows.push_back(
          {name, board.side, row.measures.points, has_several ? row.worst : std::nullopt, {name}});
    }
  }
  Figure figure = figure_of(std::move(charts));
  figure.title = fmt::format("Standings of {}", run.summary.tournament);
  figure.subtitle = standings.filter_text;
  if (standings.coverage.is_incomplete) figure.title += " (incomplete)";
  return figure;
}

Figure forest_figure(const Baselines& baselines) {
  IntervalChart chart{
      {}, fmt::format("points of {} minus the baseline's", baselines.name), true, baselines.margin};
  for (const Baseline& row : baselines.rows) {
    chart.rows.push_back({row.name,
                          baselines.side,
                          row.difference,
                          {},
                          {baselines.name, row.name},
                          row.p >= significance_level});
  }
  Figure figure = figure_of({std::move(chart)});
  figure.title = fmt::format("{} against each baseline{}", baselines.name,
                             baselines.run.is_whole() ? "" : " (incomplete)");
  figure.subtitle = baselines.filter_text;
  figure.usual_width = 4.5 * 72;
  return figure;
}

Figure gains_figure(const Run& run, const Survey& survey, std::size_t most_rows) {
  IntervalChart chart{{}, "points gained over the same strategy unwrapped", true};
  for (const Side side : both_sides) {
    const std::vector<Entrant>& entrants = run.entrants[side];
    for (std::size_t n = 0; n < entrants.size(); ++n) {
      const EntrantSurvey& entrant = survey.entrants[side][n];
      if (!entrant.gain || !entrant.twin) continue;
      chart.rows.push_back(
          {entrants[n].name, side, entrant.gain, {}, {entrants[n].name, entrants[*entrant.twin].name}});
    }
  }
  if (chart.rows.size() > most_rows) {
    std::ranges::stable_sort(chart.rows, std::greater(),
                             [](const IntervalRow& row) { return std::abs(row.measured->value); });
    chart.rows.resize(most_rows);
  }
  Figure figure = figure_of({std::move(chart)});
  figure.title = "What switching bought";
  return figure;
}

}  // namespace pincer::host
