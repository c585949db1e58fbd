#include "dashboard/leaderboard_view.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "analysis/figures/axis.hpp"
#include "analysis/figures/intervals.hpp"
#include "analysis/reports/game_list.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "dashboard/probe.hpp"
#include "dashboard/widgets.hpp"

namespace pincer::host {
namespace {

constexpr std::size_t best_on_scale = 10;

std::string meaning_of(const std::string& key) {
  static const std::map<std::string, std::string> meanings{
      {"points",
       "Mean points. A capture at time T gives the pursuers par / (par + T), so 0.5 on par; the evader gets the rest of 1."},
      {"interval",
       "The mean points as a dot, with their 95% interval if there are enough starts. An arrow marks one that is off the scale."},
      {"tied_with", "The ranks of the entrants that the data cannot tell from this one."},
      {"worst", "Mean points against the entrant's hardest opponent."},
      {"worst_opponent", "The entrant's hardest opponent."},
      {"capture_rate", "The mean share of a game's evaders that were captured."},
      {"all_captured", "The share of games in which every evader was captured."},
      {"time_over_par",
       "Capture time over par, a lower bound on how long a good evader can survive any pursuit, if it moves freely. The geometric mean over captures."},
      {"worst_over_par",
       "The same for each start's worst opponent. ≥ marks a timeout; an escape or a forfeit leaves it empty."},
      {"switch_rate", "The share of games in which the switching wrapper took over."},
      {"forfeits", "Games lost by the entrant's own fault, such as a crash."},
      {"cpu_per_decision", "Sampled CPU time for one decision."}};
  const auto found = meanings.find(key);
  return found == meanings.end() ? "" : found->second;
}

// Returns a filter for the games behind one number of a row, sorted with the most telling first.
GameFilter filter_for_cell(const Run& run, Side side, const Standing& standing, const std::string& key) {
  GameFilter filter = worst_games_of(side, run.entrants[side][standing.entrant].name);
  const Side other = opponent_of(side);
  if (key == "worst" || key == "worst_opponent") {
    filter.entrants[other] = {run.entrants[other][standing.hardest_opponent].name};
  }
  if (key == "capture_rate" || key == "all_captured") filter.outcomes = {Outcome::captured};
  if (key == "forfeits") filter.outcomes = {forfeit_by(side)};
  if (key == "switch_rate" && side == Side::pursuers) filter.sort = "switch_time";
  if (key == "time_over_par") {
    filter.sort = "time_over_par";
    filter.descending = side == Side::pursuers;
  }
  return filter;
}

// The scale fits the best few, so that a poor entrant does not leave the good ones alike.
Range scale_of(const Leaderboard& board, bool fits_everyone) {
  Range range;
  for (const Standing& row :
       std::span(board.rows)
           .first(fits_everyone ? board.rows.size() : std::min(best_on_scale, board.rows.size()))) {
    if (const std::optional<Measured>& points = row.measures.points) {
      const auto [low, high] = points->interval.value_or(Interval{points->value, points->value});
      range.include(low);
      range.include(high);
    }
  }
  range = range.padded(0.03);
  const double step = round_step((range.high - range.low) / 20);
  return {std::max(0.0, std::floor(range.low / step) * step),
          std::min(1.0, std::ceil(range.high / step) * step)};
}

// The scale need not begin at 0, so the points are a dot and not a bar.
void draw_points(const std::optional<Measured>& points, const Range& scale, const Colour& colour,
                 const ImRect& cell) {
  if (!points) return;
  const auto x_of = [&](double value) {
    const double share = std::clamp((value - scale.low) / (scale.high - scale.low), 0.0, 1.0);
    return std::round(cell.Min.x + static_cast<float>(share) * cell.GetWidth());
  };
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddRectFilled(cell.Min, cell.Max, packed(look().theme.muted.faded(0.12)), em(0.12F));
  if (scale.contains(0.5)) {
    draw.AddLine({x_of(0.5), cell.Min.y}, {x_of(0.5), cell.Max.y}, packed(look().theme.muted.faded(0.5)));
  }
  const ImVec2 at(x_of(points->value), std::round(cell.GetCenter().y));
  if (points->interval) {
    draw.AddRectFilled({x_of(points->interval->low), at.y - em(0.16F)},
                       {x_of(points->interval->high), at.y + em(0.16F)}, packed(colour.faded(0.45)));
  }
  if (points->value >= scale.low) {
    draw.AddCircleFilled(at, em(0.24F), packed(colour));
  } else {
    draw.AddTriangleFilled(at, at + ImVec2(em(0.5F), -em(0.28F)), at + ImVec2(em(0.5F), em(0.28F)),
                           packed(colour));
  }
}

Table worst_games_table(const Selection& selection, Side side, const std::string& name) {
  constexpr std::uint64_t most_rows = 50;
  std::vector<GameColumn> columns;
  for (const std::string_view key : {"game", "scenario", side == Side::pursuers ? "evader" : "pursuer",
                                     "outcome", "time", "par", "time_over_par", "points"}) {
    columns.push_back(game_column(key));
  }
  columns.back().column.heading = "pursuers' points";
  GameFilter filter = worst_games_of(side, name);
  filter.limit = most_rows;
  Table table{"", columns_of(columns), {}, {}};
  for_each_game(selection, filter,
                [&](const GameInContext& in) { table.rows.push_back(game_row(columns, in)); });
  return table;
}

// The bar takes the column of the interval, which is added if it is missing. The column of forfeits is
// dropped if there are none.
Table with_bar(Table table, const Range& scale, std::uint64_t forfeits) {
  if (std::ranges::count(table.columns, "interval", &Column::key) == 0 && table.columns.size() >= 3) {
    table.columns.insert(table.columns.begin() + 3, {"interval", ""});
    for (Row& row : table.rows) row.insert(row.begin() + 3, Cell());
  }
  std::vector<std::string> keys;
  for (Column& column : table.columns) {
    if (column.key == "interval") {
      column.heading = fmt::format("{} to {}", typeset(scale.low), typeset(scale.high));
    }
    if (column.key != "forfeits" || forfeits > 0) keys.push_back(column.key);
  }
  table.keep_columns(keys);
  return table;
}

std::string inexact_part(const Run& run, const Leaderboard& board) {
  std::vector<std::string> names;
  for (const Standing& row : board.rows) {
    const Entrant& entrant = run.entrants[board.side][row.entrant];
    if (!entrant.player.batching.is_exact) names.push_back(entrant.name);
  }
  probe::fact(fmt::format("inexact {}", plural_name(board.side)), join(names, ", "));
  if (names.empty()) return "";
  return names.size() == 1 ? fmt::format("; {} is inexact", cut_short(names[0], 24))
                           : fmt::format("; {} are inexact", names.size());
}

void draw_unranked(const std::vector<Unranked>& unranked) {
  if (unranked.empty()) return;
  std::vector<std::string> names;
  std::vector<std::string> reasons;
  for (const Unranked& each : unranked) {
    names.push_back(each.name);
    reasons.push_back(fmt::format("The {} {}: {}", singular_name(each.side), each.name, each.reason));
  }
  const std::string line =
      unranked.size() == 1 ? fmt::format("{} ({})", names[0], unranked[0].reason) : listing(names, "and");
  const float width = ImGui::GetContentRegionAvail().x;
  draw_fitted("Unranked: " + line, ImGui::GetCursorScreenPos(), width, look().theme.foreground);
  ImGui::Dummy({width, ImGui::GetTextLineHeight()});
  explain(join(reasons, "\n"));
  probe::fact("unranked", join(names, ", "));
}

}  // namespace

void LeaderboardView::draw(Session& session, const Overview& overview) {
  const std::vector<Leaderboard>& boards = overview.standings.boards;
  if (std::exchange(run_, overview.run.summary.number) != overview.run.summary.number) {
    for (const Side side : both_sides) grids_[side].reset();
  }
  const Leaderboard* chosen_board = &boards.front();
  const Standing* chosen = &boards.front().rows.front();
  for (const Leaderboard& board : boards) {
    for (const Standing& row : board.rows) {
      if (std::pair(board.side, overview.run.entrants[board.side][row.entrant].name) != chosen_) continue;
      chosen_board = &board;
      chosen = &row;
    }
  }
  chosen_ = {chosen_board->side, overview.run.entrants[chosen_board->side][chosen->entrant].name};

  const ImVec2 room = ImGui::GetContentRegionAvail();
  const float panel_width = std::clamp(0.23F * room.x, em(17.5F), em(28));
  ImGui::BeginChild("boards", {room.x - panel_width - em(0.5F), 0}, false,
                    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  // Each leaderboard gets the height that it needs or, if both do not fit, at least half.
  const float heading = ImGui::GetFrameHeightWithSpacing() + em(1.1F);
  float left = room.y - static_cast<float>(boards.size()) * heading -
               em(overview.standings.unranked.empty() ? 1.5F : 3);
  for (std::size_t n = 0; n < boards.size(); ++n) {
    const float for_next =
        n + 1 < boards.size() ? std::min(left / 2, Grid::height_for(boards[n + 1].rows.size())) : 0;
    const float height = std::min(left - for_next, Grid::height_for(boards[n].rows.size()));
    draw_board(session, overview, n, height);
    ImGui::Dummy({0, em(0.35F)});
    left -= height;
  }
  draw_unranked(overview.standings.unranked);
  faint_text("Click a name for its details, a number for the games behind it, and a heading to sort.");
  if (ImGui::GetContentRegionAvail().y > heading + Grid::height_for(3)) draw_worst_games(session);
  ImGui::EndChild();

  ImGui::SameLine();
  panel("entrant", {0, 0}, [&] { panel_.draw(session, overview.run, chosen_board->side, *chosen); });
}

void LeaderboardView::draw_worst_games(Session& session) {
  const auto answer =
      worst_games_.request({session.scope(), chosen_}, [scope = session.scope(), chosen = chosen_] {
        return std::make_shared<const Table>(
            worst_games_table(OpenScope(scope).selection, chosen.first, chosen.second));
      });
  ImGui::Dummy({0, em(0.35F)});
  large_text(fmt::format("Where {} does worst", chosen_.second));
  if (!answer.value || answer.key->second != chosen_ || !answer.key->first.is_like(session.scope())) return;
  if (std::exchange(worst_shown_for_, chosen_) != chosen_) worst_grid_.reset();
  const Table& table = *answer.value;
  align_right(button_width("Copy as CSV"));
  if (button("Copy as CSV##worst")) session.exporter.copy_as_csv(table);
  const GridContent content{table.columns, table.rows.size(), [&](std::size_t n) { return table.rows[n]; }};
  if (const auto click = worst_grid_.draw("worst", content, ImGui::GetContentRegionAvail().y);
      click && click->row) {
    session.open(LinkedGames{.numbers = {std::get<std::int64_t>(table.rows[*click->row].front().datum)}});
  }
}

void LeaderboardView::draw_buttons(Session& session, const Overview& overview) {
  const bool is_long = std::ranges::any_of(
      overview.standings.boards, [](const Leaderboard& each) { return each.rows.size() > best_on_scale; });
  const char* rescale = scale_fits_everyone_ ? "Fit the best###scale" : "Fit everyone###scale";
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  align_right(button_width("Copy as CSV") + button_width("Save figure…") + gap +
              (is_long ? button_width(rescale) + gap : 0));
  if (is_long && button(rescale, "The scale of points fits the best ten, or everyone")) {
    scale_fits_everyone_ = !scale_fits_everyone_;
  }
  if (is_long) ImGui::SameLine();
  if (button("Copy as CSV", "Both sides, with every digit")) {
    session.exporter.copy_as_csv(overview.for_programs);
  }
  ImGui::SameLine();
  if (button("Save figure…")) {
    session.exporter.save(leaderboard_figure(overview.run, overview.standings), "leaderboard");
  }
}

void LeaderboardView::draw_board(Session& session, const Overview& overview, std::size_t index,
                                 float height) {
  const Leaderboard& board = overview.standings.boards[index];
  const Side side = board.side;
  const Run& run = overview.run;
  large_text(side == Side::pursuers ? "Pursuers" : "Evaders", look().theme.colour_of(side));
  ImGui::SameLine();
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + em(0.25F));
  const auto opponents =
      std::ranges::count_if(board.rows.front().per_opponent, &std::optional<double>::has_value);
  faint_text(fmt::format("on {}, against {}{}", counted(overview.standings.coverage.scenarios, "scenario"),
                         counted(opponents, singular_name(opponent_of(side))), inexact_part(run, board)));
  if (index == 0) draw_buttons(session, overview);

  const Range scale = scale_of(board, scale_fits_everyone_);
  probe::fact(fmt::format("scale of {}", plural_name(side)), scale.high - scale.low);
  const Table table = with_bar(overview.boards[index], scale, forfeits_in(overview.standings));
  TableOrder& order = orders_[side];
  GridContent content = order.content_of(table);
  for (std::size_t place = 0; place < board.rows.size(); ++place) {
    const Standing& row = board.rows[order.row_at(place)];
    if (std::pair(side, run.entrants[side][row.entrant].name) == chosen_) content.marked = place;
  }
  content.bar_column = "interval";
  content.draw_bar = [&](std::size_t place, const ImRect& cell) {
    draw_points(board.rows[order.row_at(place)].measures.points, scale, look().theme.colour_of(side), cell);
  };
  content.hint = [&](std::optional<std::size_t> place, const std::string& key) {
    if (!place || key == "tied_with") return meaning_of(key);
    const auto interval = board.rows[order.row_at(*place)].measures.points.value_or(Measured{}).interval;
    return key == "interval" && interval
               ? fmt::format("95% interval: {:.4f} to {:.4f}", interval->low, interval->high)
               : "";
  };

  const auto click = grids_[side].draw(std::string(plural_name(side)), content, height);
  if (!click) return;
  const std::string& key = click->key;
  if (!click->row) {
    const bool more_is_first = key != "rank" && key != "name" && key != "worst_opponent";
    order.sort_by(key == "interval" ? "points" : key, more_is_first);
    return;
  }
  const Standing& row = board.rows[order.row_at(*click->row)];
  chosen_ = {side, run.entrants[side][row.entrant].name};
  if (key != "name" && key != "rank" && key != "tied_with") {
    session.open(filter_for_cell(run, side, row, key));
  }
}

}  // namespace pincer::host
