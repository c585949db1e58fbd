// What worked with release 1.0 must go on working. Add to these fixtures, but never edit them.
#include <fmt/format.h>

#include "frozen/fixtures.hpp"

namespace pincer::host::test {
namespace {

const std::filesystem::path release = frozen_folder / "1.0";

// A build without Python leaves out the one entrant that needs it, and plays all the others.
const std::string playable_games = std::string("SELECT * FROM games ") +
                                   (has_python ? "" : "WHERE evader != 'drifter' ") +
                                   "ORDER BY scenario, pursuer, evader, repetition";

// Copies the fixtures, and builds their plugins against these headers.
void set_up(const Workspace& here, const std::filesystem::path& sdk) {
  here.copy(release / "study", "study");
  if (!has_python) here.run("sed -i /drifter.py/d study/every-key.yaml");
  here.copy(release / "store.sqlite", "old.db");
  here.run(fmt::format(
      "mkdir study/plugins && {} -shared -fPIC study/chaser.c -lm -o study/libchaser.so && "
      "{} -std=c++20 -ffp-contract=off -I'{}' -shared -fPIC study/geometers.cpp -o study/plugins/libgeometers.so",
      compile_c(sdk), PINCER_CXX_COMPILER, sdk.string()));
}

// The wrapper of 1.0 had no guard.
void check_plays_as_then(const Workspace& here, const std::string& command) {
  here.run(command + " run study/every-key.yaml --fresh --set pursuers.medley.switching.line-guard=false");
  for (const std::string& query :
       {playable_games, std::string("SELECT * FROM starts ORDER BY scenario, agent")}) {
    Json then = here.sql(query, "old.db");
    REQUIRE_FALSE(then.empty());
    for (Json& row : then) {
      for (const char* local : {"game", "has_path"}) row.erase(local);
    }
    check_holds(here.sql(query), then);
  }
}

}  // namespace

TEST_CASE("a store of 1.0 opens whole, and takes a new run") {
  const Workspace here;
  here.copy(release / "store.sqlite", "pincer.db");
  here.copy(release / "expected", "expected");
  const auto check_shows = [&](const std::string& name, const std::string& options) {
    CAPTURE(name);
    check_holds(here.json("pincer " + options + " --format json"),
                Json::parse(here.read("expected/" + name + ".json")));
  };
  check_shows("runs", "runs");
  CHECK(here.sql("PRAGMA integrity_check")[0].front() == "ok");
  CHECK(here.value("SELECT name FROM unranked") == "absent");
  here.run("pincer replay --svg kept.svg " + here.value("SELECT max(game) FROM games WHERE has_path").dump());
  here.run("pincer report -o report.html && pincer run '" +
           (source_folder / "tournaments/example1.yaml").string() + "'");

  check_shows("first-standings", "leaderboard --run 1");
  check_shows("standings", "leaderboard --tournament every-key");
  check_shows("games", "games --tournament every-key --group typed");
}

TEST_CASE("plugins of 1.0 play wider games, and see only the least capture radius", "[slow]") {
  const Workspace here;
  set_up(here, release / "include");
  const auto games_with = [&](const std::string& second_pursuer, const std::string& isolation) {
    here.write("study/wider.yaml", fmt::format(R"(
isolation: {}
rules: {{step: 0.1, time_limit: 5, evader_speed: 1.3, arena: {{radius: 6}}, obstacles: [{{centre: [0, 2], size: [3, 1]}}]}}
scenarios: [{{name: yard, evader: [0, 0], pursuers: [{{at: [-5, 0], capture_radius: 0.25}}, {}]}}]
pursuers: [./libchaser.so]
evaders: [still, safe-point]
)",
                                               isolation, second_pursuer));
    here.run("pincer run study/wider.yaml --fresh");
    return here.sql("SELECT outcome, time FROM games ORDER BY evader");
  };
  const std::string far = "{at: [0, 5], speed: 0.000001, capture_radius: ";
  const Json games = games_with(far + "2}", "shared");
  CHECK(games.at(0).at("outcome") == "timeout");
  CHECK(games.at(1).at("outcome") == "captured");
  CHECK(games_with(far + "2}", "strict") == games);

  // The chaser's course depends on the radius that it is shown.
  CHECK(games_with(far + "3}", "shared").at(1) == games.at(1));
  CHECK(games_with(far + "0.125}", "shared").at(1) != games.at(1));
}

TEST_CASE("plugins and a tournament file of 1.0 play as they did, on this host and on one that has grown",
          "[slow]") {
  const Workspace here;
  set_up(here, release / "include");
  check_plays_as_then(here, "pincer");

  install_grown_host(here);
  check_plays_as_then(here, "later/bin/pincer");
  check_plays_as_then(here, "sh -c 'later/bin/pincer \"$@\" --isolation shared' pincer");

  here.run(compile_c(build_folder / "tests/frozen/grown") +
           "-shared -fPIC study/chaser.c -lm -o study/libchaser.so");
  check_plays_as_then(here, "later/bin/pincer");
  const Output refused = here.attempt("pincer run study/every-key.yaml");
  CHECK(refused.status == 2);
  CHECK_THAT(refused.err, has("libchaser.so: it was built for plugin ABI version") && has("upgrade Pincer"));
}

TEST_CASE("the guard changes only wrapped games of 1.0, and the store of 1.0 replays its own without it",
          "[slow]") {
  const Workspace here;
  set_up(here, release / "include");
  here.run("pincer run study/every-key.yaml --isolation shared");
  const Json now = here.sql(playable_games);
  const Json then = here.sql(playable_games, "old.db");
  REQUIRE(now.size() == then.size());
  // The store's own builds are gone, so it is pointed at those that were just made from the same sources.
  const std::string moved = fmt::format("'/srv/study', '{}'", (here / "study").string());
  CHECK(here.sql("UPDATE entrants SET source = replace(source, " + moved + ")", "old.db").empty());
  CHECK(here.sql("UPDATE runs SET file_path = replace(file_path, " + moved + ")", "old.db").empty());
  int changed = 0;
  for (std::size_t row = 0; row < now.size(); ++row) {
    if (now[row]["time"] == then[row]["time"]) continue;
    ++changed;
    CHECK_THAT(now[row]["pursuer_switching"].get<std::string>(), has(R"("line-guard":true)"));
    const Output replayed =
        here.run("pincer play --db old.db --csv path.csv --game " + then[row]["game"].dump());
    CHECK_THAT(replayed.out, has(fmt::format("{:.4f}", then[row]["time"].get<double>())));
  }
  CHECK(changed > 0);
}

TEST_CASE("the sources of 1.0 build against today's SDK, and play as they did", "[long]") {
  const Workspace here;
  set_up(here, todays_sdk);
  check_plays_as_then(here, "pincer");
}

}  // namespace pincer::host::test
