#include "reports/game_list.hpp"

#include <algorithm>
#include <limits>
#include <memory>

#include <fmt/format.h>

#include "model/errors.hpp"
#include "text/strings.hpp"

namespace pincer::host {
namespace {

// Keeps the first `limit` games by one column. Missing values come last in either direction.
class Sorter {
 public:
  Sorter(std::string_view sort, std::uint64_t limit)
      : descending_(sort.starts_with('-')),
        column_(game_column(sort.substr(descending_ ? 1 : 0), "--sort")),
        limit_(limit) {}

  void add(const GameInContext& in) {
    if (!scenario_ || scenario_->position != in.scenario.position) {
      scenario_ = std::make_shared<const StoredScenario>(in.scenario);
    }
    games_.push_back({column_.cell(in).datum, scenario_, in.game});
    if (games_.size() / 2 > limit_ && games_.size() > 4096) sort_and_trim();
  }

  void visit_in_order(const GameLabels& labels, const std::function<void(const GameInContext&)>& visit) {
    sort_and_trim();
    for (const Kept& kept : games_) visit({labels, *kept.scenario, kept.game});
  }

 private:
  struct Kept {
    Datum key;
    std::shared_ptr<const StoredScenario> scenario;
    StoredGame game;
  };

  void sort_and_trim() {
    std::ranges::stable_sort(
        games_, [this](const Kept& a, const Kept& b) { return sorts_before(a.key, b.key, descending_); });
    if (games_.size() > limit_) games_.resize(limit_);
  }

  bool descending_;
  const GameColumn& column_;
  std::uint64_t limit_;
  std::shared_ptr<const StoredScenario> scenario_;
  std::vector<Kept> games_;
};

std::vector<GameColumn> chosen_columns(const Run& run, const GameQuery& query, Format format) {
  if (query.columns.empty() && !is_for_people(format)) return all_game_columns();
  std::vector<std::string> keys = query.columns;
  if (keys.empty()) {
    keys = {"game",    "scenario", "repetition", "pursuer",     "evader",
            "outcome", "time",     "par",        "switch_time", "points"};
    if (run.summary.repetitions == 1) std::erase(keys, "repetition");
    const std::string sorted_by = folded(query.sort.substr(query.sort.starts_with('-') ? 1 : 0));
    if (!sorted_by.empty() && std::ranges::count(keys, sorted_by) == 0) keys.push_back(sorted_by);
    if (sorted_by != "fault") keys.emplace_back("fault");
  }
  std::vector<GameColumn> columns;
  columns.reserve(keys.size());
  for (const std::string& key : keys) {
    columns.push_back(game_column(key, query.columns.empty() ? "--sort" : "--columns"));
  }
  return columns;
}

}  // namespace

void for_each_game(const Selection& selection, const GameQuery& query,
                   const std::function<void(const GameInContext&)>& visit) {
  BySide<std::vector<bool>> entrants;
  for (const Side side : both_sides) {
    entrants[side] = match_entrants(selection.run, query.entrants[side], {&side, 1})[side];
  }
  const auto wanted = [&](const StoredGame& game) {
    return selection.includes(game) && entrants.pursuers[game.entrant.pursuers] &&
           entrants.evader[game.entrant.evader] &&
           (query.outcomes.empty() || std::ranges::count(query.outcomes, game.result.outcome) > 0);
  };

  const std::uint64_t limit = query.limit.value_or(std::numeric_limits<std::uint64_t>::max());
  std::optional<Sorter> sorter;
  if (!query.sort.empty()) sorter.emplace(query.sort, limit);
  const GameLabels labels(selection.run);
  std::uint64_t visited = 0;
  std::vector<std::string> unmatched = query.scenarios;
  selection.scan(ScenarioOrder::as_listed, [&](const StoredScenario& scenario,
                                               std::span<const StoredGame> games) {
    const auto names_it = [&](const std::string& pattern) { return matches_pattern(pattern, scenario.name); };
    if (!query.scenarios.empty() && std::ranges::none_of(query.scenarios, names_it)) return;
    std::erase_if(unmatched, names_it);
    for (const StoredGame& game : games) {
      if (!wanted(game)) continue;
      if (sorter) {
        sorter->add({labels, scenario, game});
      } else if (visited++ < limit) {
        visit({labels, scenario, game});
      }
    }
  });
  if (!unmatched.empty()) {
    throw InputError(fmt::format("none of the chosen scenarios is called {}", in_quotes(unmatched.front())));
  }
  if (sorter) sorter->visit_in_order(labels, visit);
}

void write_games(std::ostream& out, Format format, const Selection& selection, const GameQuery& query,
                 const std::string& title) {
  const std::vector<GameColumn> columns = chosen_columns(selection.run, query, format);
  // Nothing is written until the query has proved sound.
  std::optional<TableWriter> writer;
  const auto opened = [&]() -> TableWriter& {
    return writer ? *writer : writer.emplace(out, format, columns_of(columns), title);
  };
  for_each_game(selection, query,
                [&](const GameInContext& game) { opened().write(game_row(columns, game)); });
  opened().finish();
}

}  // namespace pincer::host
