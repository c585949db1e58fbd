#include "run/play_order.hpp"

#include <algorithm>
#include <csignal>
#include <list>
#include <map>
#include <numeric>

#include <fmt/format.h>

#include "support/catch.hpp"
#include "support/process.hpp"
#include "support/reading.hpp"

namespace pincer::host::test {
namespace {

// No game is played, so the players need only look as if they were in Python.
Tournament class_of(std::size_t teams, bool is_python) {
  std::vector<int> values(teams);
  std::iota(values.begin(), values.end(), 1);
  Tournament tournament = read(Workspace(), fmt::format(R"(
scenarios: [{{random: {{pursuers: [3, 4], radius: 9, count: 20}}}}]
pursuers: [{{strategy: pure, switching: {{slack: [{0}]}}}}]
evaders: [{{strategy: straight, params: {{heading: [{0}]}}}}]
)",
                                                        fmt::join(values, "e-2, ")))
                              .tournament;
  for (const Side side : both_sides) {
    for (Entrant& entrant : tournament.entrants[side]) {
      entrant.player.plugin.library += is_python ? ".py" : "";
    }
  }
  return tournament;
}

std::vector<PlayOrder::Game> games_in_order(const Plan& plan) {
  std::vector<PlayOrder::Game> games;
  for (PlayOrder order(plan); const auto game = order.next();) games.push_back(*game);
  return games;
}

}  // namespace

TEST_CASE("every game is played once under the number of its slot, and half of those played can be ranked") {
  const bool is_python = GENERATE(false, true);
  const Tournament tournament = class_of(5, is_python);
  const Plan plan(tournament, nullptr, {.shard = GENERATE(std::optional<Shard>(), Shard{2, 3})});
  std::vector<PlayOrder::Game> games = games_in_order(plan);
  REQUIRE(games.size() == plan.games_to_play());
  std::map<std::uint64_t, std::size_t> unplayed;
  for (const PlayOrder::Game& game : games) ++unplayed[game.slot / plan.slots().per_scenario()];
  const std::map<std::uint64_t, std::size_t> all = unplayed;
  std::size_t ranked = 0;
  for (std::size_t n = 0; n < games.size(); ++n) {
    const std::uint64_t scenario = games[n].slot / plan.slots().per_scenario();
    if (--unplayed[scenario] == 0) ranked += all.at(scenario);
    REQUIRE((is_python ? n / 2 : n) <= ranked + plan.slots().per_scenario());
  }
  std::ranges::sort(games, {}, &PlayOrder::Game::slot);
  for (std::size_t n = 0; n < games.size(); ++n) {
    REQUIRE((games[n].ordinal == n && plan.wanted()[games[n].slot]));
  }
}

TEST_CASE("groups of any size all begin at once and keep pace with each other") {
  const Tournament tournament = read(Workspace(), R"(
scenarios:
  - {name: large, random: {pursuers: 3, radius: 9, count: 4000}}
  - {name: lone, evader: [0, 0], pursuers: [[5, 0]]}
  - {name: small, random: {pursuers: [4, 5], radius: 9, count: 50}}
pursuers: [pure]
evaders: [still]
)")
                                    .tournament;
  const Plan plan(tournament, nullptr, {});
  const std::vector<double> sizes{4000, 1, 50, 50};
  const std::vector<std::uint64_t> ends{4000, 4001, 4051, 4101};
  std::vector<double> played(sizes.size());
  const std::vector<PlayOrder::Game> games = games_in_order(plan);
  REQUIRE(games.size() == ends.back());
  double farthest_behind = 0;
  double farthest_ahead = 0;
  for (std::size_t n = 0; n < games.size(); ++n) {
    ++played[std::ranges::upper_bound(ends, games[n].slot) - ends.begin()];
    if (n + 1 == sizes.size()) CHECK(played == std::vector<double>(sizes.size(), 1));
    for (std::size_t group = 0; group < sizes.size(); ++group) {
      const double fair = sizes[group] * static_cast<double>(n + 1) / static_cast<double>(games.size());
      farthest_behind = std::max(farthest_behind, 0.85 * fair - played[group]);
      farthest_ahead = std::max(farthest_ahead, played[group] - 1.15 * fair);
    }
  }
  CHECK(farthest_behind <= 4);
  CHECK(farthest_ahead <= 1);
}

TEST_CASE("an interrupted run is ranked on every group") {
  const Workspace here;
  here.copy(zoo("faulty"), "libfaulty.so");
  here.write("t.yaml", R"(
rules: {step: 0.1}
scenarios: [{name: disc, random: {pursuers: [3, 4, 5], radius: 8, count: 1000}}]
pursuers: [pure, voronoi]
evaders: [{strategy: ./libfaulty.so, params: {fault: nap, when: create, amount: 20}}]
)");
  Process run(here, "pincer run t.yaml -j 2");
  wait_until([&] {
    const Output runs = here.attempt("pincer runs --format json");
    const Json all = runs.status == 0 ? Json::parse(runs.out) : Json::array();
    return !all.empty() && all[0]["played"] >= 20;
  });
  run.signal(SIGINT);
  REQUIRE(run.wait() == 130);
  REQUIRE(here.value("SELECT count(*) FROM games") < 2000);
  for (const Json& row : here.json("pincer leaderboard --side pursuers --per group --format json")) {
    for (const int pursuers : {3, 4, 5}) {
      CHECK(row.at(fmt::format("disc(pursuers={},radius=8)", pursuers)).is_number());
    }
  }
}

TEST_CASE("a class needs few new interpreters, even if only a few can be kept") {
  const auto [kept, most_starts] =
      GENERATE(table<std::size_t, std::size_t>({{80, 80}, {34, 2000}, {10, 6000}}));
  const Tournament tournament = class_of(40, true);
  const Plan plan(tournament, nullptr, {});
  std::list<const Player*> idle;
  std::size_t starts = 0;
  for (const PlayOrder::Game& game : games_in_order(plan)) {
    for (const Side side : both_sides) {
      const Player* player = plan.slots().players_in(game.slot)[side];
      if (idle.remove(player) == 0) ++starts;
      idle.push_front(player);
      if (idle.size() > kept) idle.pop_back();
    }
  }
  // In the order of their slots, each of the 64,000 games would start one unless 41 could be kept.
  CHECK(starts <= most_starts);
}

}  // namespace pincer::host::test
