#include "analysis/reports/curve_table.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/text/numbers.hpp"

namespace pincer::host {
namespace {

std::array<Cell, 3> cells_of_reading(const Reading& reading, Style style) {
  std::array<Cell, 3> cells = cells_of(reading.measured);
  if (reading.is_lower_bound && reading.measured) cells[0].shown = "≥" + shown_text(cells[0], style);
  return cells;
}

std::vector<std::string> notes_on_curves(const Curves& curves) {
  std::vector<std::string> notes;
  if (curves.counts_only_whole_captures()) {
    notes.emplace_back(
        "This is the time of the last capture, in the games in which every evader was captured.");
  } else if (counts_only_captures(curves.measure)) {
    notes.emplace_back("Only captures count in this measure.");
  }
  if (curves.has_points_at_several_speeds()) notes.emplace_back(several_speeds_note);
  return notes;
}

}  // namespace

Table curve_table(const Curves& curves, bool for_people) {
  const std::string measure(measure_names.at(static_cast<std::size_t>(curves.measure)));
  const Style style = curves.measure == Measure::time ? Style::length : Style::four_places;
  Table table;
  table.title = fmt::format("The {}' {} by {}", plural_name(curves.side), measure, curves.setting);
  table.columns = {{"name", "name"},
                   {"x", curves.setting, number_in(curves.values.front()) ? Style::exact : Style::text},
                   {"y", measure, style},
                   {"low", "95% from", style},
                   {"high", "to", style},
                   {"games", "games", Style::whole},
                   {"capture_rate", "captures", Style::percent},
                   {"is_lower_bound", "lower bound"}};
  const bool is_grid = !curves.second_setting.empty();
  if (is_grid) {
    table.title += " and " + curves.second_setting;
    table.columns.insert(
        table.columns.begin() + 2,
        {"x2", curves.second_setting, number_in(curves.second_values.front()) ? Style::exact : Style::text});
  }
  if (!curves.filter_text.empty()) table.title += "; " + curves.filter_text;
  if (!for_people) table.columns.insert(table.columns.end(), {{"setting", ""}, {"measure", ""}});
  const bool has_several_evaders = curves.coverage.has_several_evaders;
  if (has_several_evaders) table.columns.push_back({"all_captured", "all captured", Style::percent});
  for (const Curve& curve : curves.curves) {
    for (const CurvePoint& point : curve.points) {
      const auto to_cell = [](const auto& value) { return Cell(value).shown_as(format_value(value)); };
      Row& row = table.rows.emplace_back(
          Row{curve.name, point.place ? std::visit(to_cell, curves.values[*point.place]) : Cell()});
      if (is_grid) row.push_back(std::visit(to_cell, curves.second_values[point.second_place]));
      std::ranges::copy(cells_of_reading(point, style), std::back_inserter(row));
      row.insert(row.end(), {point.games, point.capture_rate,
                             Cell(point.is_lower_bound).shown_as(point.is_lower_bound ? "yes" : "")});
      if (!for_people) row.insert(row.end(), {curves.setting, measure});
      if (has_several_evaders) row.emplace_back(point.all_captured);
    }
  }
  table.notes = notes_on_curves(curves);
  if (for_people) table.drop_blank_columns();
  return table;
}

}  // namespace pincer::host
