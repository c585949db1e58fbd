#include "store/games.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>

#include <fmt/format.h>

#include "store/pages.hpp"

namespace pincer::host {
namespace {

constexpr std::string_view scenarios_sql =
    "SELECT l.position, l.name, l.group_position, l.scenario, l.layout, pursuer_count, capture_radius, step, "
    "time_limit, escape_rule, par FROM listed_scenarios l CROSS JOIN scenarios s ON s.id = l.scenario "
    "WHERE l.list = ?1 AND ";

StoredScenario scenario_in(const Statement& row) {
  return {.position = row.as<std::uint64_t>(0),
          .name = row.text(1),
          .group = row.as<std::size_t>(2),
          .id = row.integer(3),
          .start = row.integer(4),
          .pursuer_count = row.as<std::uint32_t>(5),
          .rules = {row.real(6), row.real(7), row.real(8), row.as<Escape>(9)},
          .par = row.optional_real(10).value_or(infinity)};
}

class GameReader {
 public:
  GameReader(const Database& database, const Run& run)
      : run_(run),
        row_(
            database,
            "SELECT pursuer, evader, repetition, game, outcome, time, steps, switch_time, "
            "evader_switch_time, points, pursuer_cpu, evader_cpu, fault, breach FROM attempts "
            "WHERE scenario = ? AND run <= ? AND repetition <= ? ORDER BY pursuer, evader, repetition, run") {
    for (const Side side : both_sides) {
      for (std::uint32_t n = 0; n < run.player_ids[side].size(); ++n) {
        entrants_[side][run.player_ids[side][n]].push_back(n);
      }
    }
  }

  // Returns how many rows it went through.
  std::size_t read(std::int64_t scenario, std::vector<StoredGame>& games) {
    const std::size_t first = games.size();
    std::size_t rows = 0;
    std::size_t before_last_game = first;
    std::tuple<std::int64_t, std::int64_t, std::int64_t> last_key;
    for (row_.with(scenario, run_.summary.number, run_.summary.repetitions); row_.next(); ++rows) {
      const std::tuple key(row_.integer(0), row_.integer(1), row_.integer(2));
      const auto pursuers = entrants_.pursuers.find(std::get<0>(key));
      const auto evaders = entrants_.evader.find(std::get<1>(key));
      if (pursuers == entrants_.pursuers.end() || evaders == entrants_.evader.end()) continue;

      if (key == last_key) games.resize(before_last_game);  // a newer attempt takes the older one's place
      last_key = key;
      before_last_game = games.size();
      for (const std::uint32_t pursuer : pursuers->second) {
        for (const std::uint32_t evader : evaders->second) games.push_back(game_in_row({pursuer, evader}));
      }
    }

    const auto place = [](const StoredGame& game) {
      return std::tuple(game.entrant.pursuers, game.entrant.evader, game.repetition);
    };
    const std::span added = std::span(games).subspan(first);
    if (!std::ranges::is_sorted(added, {}, place)) std::ranges::sort(added, {}, place);
    return rows;
  }

 private:
  [[nodiscard]] StoredGame game_in_row(BySide<std::uint32_t> entrant) const {
    const auto outcome = row_.as<Outcome>(4);
    return {.number = row_.integer(3),
            .entrant = entrant,
            .repetition = row_.as<std::uint32_t>(2),
            .result = {outcome,
                       row_.real(5),
                       row_.as<std::uint64_t>(6),
                       {row_.optional_real(7), row_.optional_real(8)},
                       is_forfeit(outcome) ? row_.text(12) : std::string(),
                       is_forfeit(outcome) ? row_.as_optional<Limit>(13) : std::nullopt},
            .points = row_.real(9),
            .cpu = {row_.as<std::uint64_t>(10), row_.as<std::uint64_t>(11)}};
  }

  const Run& run_;
  Statement row_;
  BySide<std::unordered_map<std::int64_t, std::vector<std::uint32_t>>> entrants_;  // by player
};

struct Page {
  std::vector<StoredScenario> scenarios;
  std::vector<std::size_t> ends;  // of each scenario's games
  std::vector<StoredGame> games;
};

}  // namespace

ScenarioGames read_scenario(const Store& store, const Run& run, std::uint64_t position) {
  Statement row(store.database(), std::string(scenarios_sql) + "l.position = ?2");
  ScenarioGames found;
  if (!row.with(run.summary.list, position).next()) return found;
  found.scenario = scenario_in(row);
  GameReader(store.database(), run).read(found.scenario.id, found.games);
  return found;
}

void scan_games(const Store& store, const Run& run, const std::vector<bool>& wanted_groups,
                ScenarioOrder order, const ScenarioVisitor& visit) {
  const Database& database = store.database();
  GameReader reader(database, run);
  Statement row(database, std::string(scenarios_sql) +
                              (order == ScenarioOrder::by_start
                                   ? "(l.layout, l.position) > (?2, ?3) ORDER BY l.layout, l.position"
                                   : "l.position > ?3 ORDER BY l.position"));
  std::int64_t last_start = -1;
  std::int64_t last_position = -1;
  Page page;
  for (bool more = true; more;) {
    {
      const Transaction transaction(database, Transaction::Kind::read);
      row.with(run.summary.list, last_start, last_position);
      for (std::size_t rows = 0; rows < rows_per_page && more; ++rows) {
        more = row.next();
        if (!more) break;
        last_position = row.integer(0);
        last_start = row.integer(4);
        if (!wanted_groups.at(row.as<std::size_t>(2))) continue;
        page.scenarios.push_back(scenario_in(row));
        rows += reader.read(page.scenarios.back().id, page.games);
        page.ends.push_back(page.games.size());
      }
      row.with();
    }
    for (std::size_t n = 0, begin = 0; n < page.scenarios.size(); begin = page.ends[n++]) {
      visit(page.scenarios[n], std::span(page.games).subspan(begin, page.ends[n] - begin));
    }
    page.scenarios.clear();
    page.ends.clear();
    page.games.clear();
  }
}

}  // namespace pincer::host
