#include "dashboard/matrix_view.hpp"

#include <fmt/format.h>

#include "analysis/figures/matrix_figure.hpp"
#include "analysis/reports/matrix_table.hpp"
#include "dashboard/measure_choice.hpp"

namespace pincer::host {
namespace {

void choose_entrant_count(const Standings& standings, std::size_t& most) {
  std::size_t longest = 0;
  for (const Leaderboard& board : standings.boards) longest = std::max(longest, board.rows.size());
  std::vector<std::size_t> counts{SIZE_MAX, 20, 10, 5, 3};
  std::erase_if(counts, [&](std::size_t count) { return count != SIZE_MAX && count >= longest; });
  const auto name_of = [](std::size_t count) {
    return count == SIZE_MAX ? "everyone" : fmt::format("the best {}", count);
  };
  caption("for");
  if (const auto picked = choose("entrants", name_of(most), em(8), counts.size(),
                                 [&](std::size_t n) { return name_of(counts[n]); })) {
    most = counts[*picked];
  }
  explain("The colours spread over the cells that are shown, so fewer entrants are easier to tell apart.");
  ImGui::SameLine();
}

}  // namespace

void MatrixView::draw(Session& session, const std::shared_ptr<const Overview>& overview) {
  choose_measure(measure_, std::array{Measure::points, Measure::capture_rate, Measure::time,
                                      Measure::time_over_par, Measure::switch_rate, Measure::all_captured});
  choose_entrant_count(overview->standings, most_entrants_);
  caption("Blue favours the pursuers and red the evader. Click a cell for its games.");
  const auto answer =
      matrices_.request({overview, measure_, most_entrants_},
                        [overview, scope = session.scope(), measure = measure_, most = most_entrants_] {
                          Matrix matrix = matrix_of(overview->run, overview->standings, most);
                          if (measure != matrix.measure) {
                            matrix = with_measure(std::move(matrix), measure, OpenScope(scope).selection);
                          }
                          return std::make_shared<const Matrix>(std::move(matrix));
                        });
  align_right(button_width("Copy as CSV"));
  if (button("Copy as CSV") && answer.value && answer.error.empty()) {
    session.exporter.copy_as_csv(matrix_table(*answer.value));
  }
  if (!answer.error.empty()) {
    error_text(answer.error);
  } else if (const auto matrix = answer.value) {
    chart_.draw(session, "matrix", {0, 0}, matrix, [matrix] { return matrix_figure(*matrix); });
  }
}

}  // namespace pincer::host
