#include "store/game_record.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "model/errors.hpp"
#include "text/paths.hpp"

namespace pincer::host {
namespace {

struct Showing {
  std::int64_t run = 0;
  std::uint64_t position = 0;
};

// The latest run that shows this attempt, and where its scenario stands in that run's list.
std::optional<Showing> latest_showing(const Database& database, std::int64_t number,
                                      const std::optional<std::string>& tournament,
                                      std::optional<std::int64_t> run) {
  Statement row(database, R"sql(
    SELECT r.id, l.position FROM attempts a
    CROSS JOIN scenarios s ON s.id = a.scenario
    CROSS JOIN runs r ON r.id >= a.run AND r.repetitions >= a.repetition
    CROSS JOIN listed_scenarios l ON l.list = r.list AND l.layout = s.layout AND l.scenario = s.id
    WHERE a.game = ?1 AND r.tournament = coalesce(?2, r.tournament) AND r.id = coalesce(?3, r.id)
      AND a.pursuer IN (SELECT player FROM entrants WHERE run = r.id)
      AND a.evader IN (SELECT player FROM entrants WHERE run = r.id)
      AND NOT EXISTS (SELECT 1 FROM attempts b
                      WHERE b.scenario = a.scenario AND b.pursuer = a.pursuer AND b.evader = a.evader
                        AND b.repetition = a.repetition AND b.run > a.run AND b.run <= r.id)
    ORDER BY r.id DESC, l.position LIMIT 1)sql");
  if (!row.with(number, tournament, run).next()) return std::nullopt;
  return Showing{row.integer(0), row.as<std::uint64_t>(1)};
}

}  // namespace

StartReader::StartReader(const Store& store)
    : agent_(store.database(), "SELECT agent, x, y FROM positions WHERE layout = ? ORDER BY agent") {}

Start StartReader::read(std::int64_t id) {
  Start start;
  for (agent_.with(id); agent_.next();) {
    Vec2& position = agent_.integer(0) == 0 ? start.evader : start.pursuers.emplace_back();
    position = {agent_.real(1), agent_.real(2)};
  }
  return start;
}

LoadedScenario load_scenario(const Store& store, const StoredScenario& scenario) {
  LoadedScenario loaded{{{}, scenario.rules, 0, scenario.par}};
  Statement row(store.database(), "SELECT seed, rules_version FROM scenarios WHERE id = ?");
  for (row.with(scenario.id); row.next();) {
    loaded.seed = row.as<std::uint64_t>(0);
    loaded.rules_version = row.as<std::uint32_t>(1);
  }
  loaded.start = StartReader(store).read(scenario.start);
  return loaded;
}

GameRecord record_of(const Store& store, const Run& run, const StoredScenario& scenario,
                     const StoredGame& game) {
  return {game,
          {run.entrants.pursuers[game.entrant.pursuers], run.entrants.evader[game.entrant.evader]},
          scenario.name,
          load_scenario(store, scenario),
          run.summary};
}

GameRecord find_game(const Store& store, std::int64_t number, const std::optional<std::string>& tournament,
                     std::optional<std::int64_t> run) {
  if (tournament || run) choose_run(store, tournament, run);  // for its error, if there is no such run
  const auto showing = latest_showing(store.database(), number, tournament, run);
  if (!showing) {
    throw InputError(fmt::format("{} has no game {}{}; 'pincer games' lists them",
                                 shown_path(store.database().path()), number,
                                 tournament || run ? " in the chosen run" : ""));
  }
  const Run chosen = with_withdrawn(store, choose_run(store, std::nullopt, showing->run));
  const auto [scenario, games] = read_scenario(store, chosen, showing->position);
  const auto game = std::ranges::find(games, number, &StoredGame::number);
  return record_of(store, chosen, scenario, games.at(game - games.begin()));
}

}  // namespace pincer::host
