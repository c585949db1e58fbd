#include "analysis/standings/baselines.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analysis/standings/named_pair.hpp"
#include "base/errors.hpp"
#include "base/text/strings.hpp"

namespace pincer::host {
namespace {

void apply_holm(std::vector<Baseline>& rows, std::optional<double> Contrast::* p) {
  std::vector<std::optional<double>> values;
  values.reserve(rows.size());
  for (const Baseline& row : rows) values.push_back(row.*p);
  values = holm_adjusted(std::move(values));
  for (std::size_t n = 0; n < rows.size(); ++n) rows[n].*p = values[n];
}

}  // namespace

Baselines compare_with_baselines(const Store& store, const Run& run, const BaselinesRequest& request) {
  const NamedPair own =
      find_named_pair(store, run, {request.name, request.name}, request.side, request.filters);
  const Compared a = own.compared(0);
  const Selection others = select_games(store, run, {});
  const std::vector<std::string> chosen = names_matching(run, own.side, request.only);

  Baselines result{own.side, request.name, run.summary, {}, request.margin, a.selection.filter_text, {}};
  for (std::size_t n = 0; n < run.entrants[own.side].size(); ++n) {
    const std::string& name = run.entrants[own.side][n].name;
    const bool is_a = a.selection.run.summary.number == run.summary.number && n == a.entrant;
    if (is_a || (!chosen.empty() && std::ranges::count(chosen, name) == 0)) continue;
    const Comparison comparison = compare_entrants(own.side, a, {others, n, name}, {0, request.margin});
    Baseline& row = result.rows.emplace_back(Baseline{comparison.overall, comparison.overall.p});
    row.name = name;
    row.ratios = {};  // Otherwise memory would grow with all the games of the run.
    result.has_several_speeds = result.has_several_speeds || comparison.has_several_speeds;
    for (const std::string& caveat : comparison.caveats) {
      if (std::ranges::count(result.caveats, caveat) == 0) result.caveats.push_back(caveat);
    }
  }
  if (result.rows.empty()) {
    throw InputError(
        fmt::format("run {} of {} has no other {} to compare {} with", run.summary.number,
                    in_quotes(run.summary.tournament), singular_name(own.side), in_quotes(request.name)),
        Remedy::choose_run);
  }
  apply_holm(result.rows, &Contrast::p);
  apply_holm(result.rows, &Contrast::p_of_margin);
  std::ranges::stable_sort(result.rows, {}, [](const Baseline& row) { return row.difference.value; });
  return result;
}

}  // namespace pincer::host
