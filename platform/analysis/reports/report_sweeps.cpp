#include "analysis/reports/report_sweeps.hpp"

#include <utility>

#include <fmt/format.h>

#include "analysis/figures/sweep_figure.hpp"
#include "analysis/standings/settings.hpp"
#include "base/errors.hpp"
#include "base/text/strings.hpp"

namespace pincer::host {
namespace {

// Each figure takes a pass over the games.
constexpr std::size_t most_settings_plotted = 4;
constexpr std::size_t most_curves_plotted = 8;
constexpr std::size_t most_values_plotted = 100;

// Keeps the curves that hold the best entrants. Returns what a caption should say of that.
std::string keep_best(Curves& curves, const Run& run, const Standings& standings, std::size_t most) {
  const std::size_t all = curves.curves.size();
  if (all <= most) return "";
  keep_best_curves(curves, run, standings, most);
  return fmt::format(" Of the {} {}, this shows the best{}.", all, plural_name(curves.side),
                     most == 1 ? "" : fmt::format(" {}", most));
}

}  // namespace

void add_sweeps(HtmlPage& page, const Selection& selection, const Standings& standings) {
  std::vector<CurvesRequest> requests;
  std::vector<std::string> left_out;
  for (const SweepAxis& axis : swept_settings(selection)) {
    if (requests.size() < most_settings_plotted && axis.values <= most_values_plotted) {
      requests.push_back({axis.name});
    } else {
      left_out.push_back(axis.name);
    }
  }
  if (requests.size() > 1) {
    requests.push_back({.setting = requests[0].setting, .second_setting = requests[1].setting});
  }

  bool has_section = false;
  for (const CurvesRequest& request : requests) {
    try {
      Curves curves = compute_curves(selection, request);
      const bool is_grid = !request.second_setting.empty();
      if (curves.values.size() < 2 || (is_grid && curves.second_values.size() < 2)) continue;
      const std::string omission =
          keep_best(curves, selection.run, standings, is_grid ? 1 : most_curves_plotted);
      const Figure figure = sweep_figure(std::move(curves));
      if (!std::exchange(has_section, true)) page.section("Sweeps");
      page.figure(figure, fmt::format("Mean points against {}{}{}.{}", request.setting,
                                      is_grid ? " and " : "", request.second_setting, omission));
    } catch (const InputError&) {
      continue;  // The filters have left no game with these settings, or the map would be too large.
    }
  }
  if (left_out.empty()) return;
  if (!has_section) page.section("Sweeps");
  page.paragraph(
      fmt::format("This page leaves out {}, which 'pincer plot' can draw.", listing(left_out, "and")));
}

}  // namespace pincer::host
