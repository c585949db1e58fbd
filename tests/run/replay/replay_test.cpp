#include <algorithm>

#include "run/replay/trust.hpp"
#include "support/catch.hpp"
#include "support/tournaments.hpp"

namespace pincer::host::test {
namespace {

std::size_t frames_in(const std::string& csv, std::size_t agents) {
  return (std::ranges::count(csv, '\n') - 1) / agents;
}

void play_own_plugin(const Workspace& here) {
  build_plain_plugin(here, "mine/libplain.so");
  here.write("weights.txt", "1 2 3");
  here.write("t.yaml", disc_scenarios(50) +
                           "pursuers: [{strategy: mine/libplain.so, files: [weights.txt], switching: true}]\n"
                           "evaders: [safe-point]\n");
  here.run("pincer run t.yaml");
}

// Makes another installation, whose shipped plugins have other hashes than those of this build.
void install_other_release(const Workspace& here) {
  for (const char* folder : {"bin/pincer", "lib/pincer/plugins", "libexec"}) {
    here.copy(build_folder / folder, std::filesystem::path("other") / folder);
  }
  here.run("for plugin in other/lib/pincer/plugins/*.so; do echo >> $plugin; done");
}

}  // namespace

TEST_CASE("replay plays a game again and saves it in every form") {
  const Workspace here;
  here.write("t.yaml", square_scenario + "pursuers: [S-voronoi]\nevaders: [S-straight]\n");
  here.run("pincer run t.yaml");
  const std::string store = here.read("pincer.db");
  const Output output =
      here.run("pincer replay 1 --svg g.svg --pdf g.pdf --png g.png --csv g.csv --width 3.5in");
  CHECK_THAT(output.err, has("it ended as stored"));
  CHECK_THAT(output.out, has("At 8.0700, pursuers 2 and 4 switched and ran for H = (0.0000, 4.52"));
  CHECK_THAT(here.read("g.svg"), has("<svg") && has("width=\"252pt\""));
  CHECK_THAT(here.read("g.pdf"), StartsWith("%PDF-1.5"));
  CHECK(here.read("g.png").substr(16, 4) == std::string("\0\0\x04\x1a", 4));  // 1050 pixels wide
  CHECK_THAT(here.read("g.csv"), StartsWith("time,agent,x,y\r\n0,0,0,5\r\n0,1,-10,-10\r\n"));
  CHECK(frames_in(here.read("g.csv"), 5) == 1663);
  CHECK_THAT(here.run("pincer replay 1 --at 2.345").out,
             has("evader         0.0000      5.0000          0.0000          7.3450"));
  CHECK(here.run("pincer replay 1 --csv -").out == here.read("g.csv"));
  CHECK(here.read("pincer.db") == store);
}

TEST_CASE("a game can be replayed after its plugin is rebuilt or deleted") {
  const Workspace here;
  play_own_plugin(here);
  const std::string path = here.run("pincer replay 7 --csv -").out;
  const auto replays = [&](const std::string& environment = "") {
    const Output output = here.attempt(environment + " pincer replay 7 --csv -");
    return output.out == path && output.err.find("ended as stored") != std::string::npos;
  };

  here.run("rm -rf cache");
  CHECK(replays());
  here.run("mkdir elsewhere && cp mine/libplain.so elsewhere/librenamed.so");
  build_plain_plugin(here, "mine/libplain.so", 0.5);
  CHECK(replays());
  here.run("rm -rf cache");
  CHECK_FALSE(replays());
  CHECK(replays("PINCER_PLUGIN_PATH=elsewhere"));
  here.run("rm -r mine elsewhere weights.txt");
  CHECK(replays());
}

TEST_CASE("a store on another machine shows its sampled games and names the plugin that the rest need") {
  const Workspace here;
  play_own_plugin(here);
  CHECK(here.value("SELECT sum(has_path) FROM games") == 64);
  const std::string kept =
      here.value("SELECT max(game) FROM games WHERE has_path AND switch_time > 0").dump();
  const std::string summary = here.run("pincer replay " + kept).out;
  here.run("rm -rf cache mine");

  const Output shown = here.run("pincer replay " + kept);
  CHECK(shown.out == summary);
  CHECK_THAT(shown.err, has("the simplified path that the store keeps"));
  const Output refused =
      here.attempt("pincer replay " + here.value("SELECT min(game) FROM games WHERE NOT has_path").dump());
  CHECK(refused.status == 1);
  CHECK_THAT(refused.err, has("mine/libplain.so of S-plain (hash ") && has("weights.txt"));

  here.run("pincer report -o r.html");
  CHECK_THAT(here.read("r.html"), has("whose paths the store keeps") && has("class=\"card\""));
}

TEST_CASE("a game that ends in a crash replays up to the crash and a few keep their paths", "[slow]") {
  const Workspace here;
  here.copy(zoo("faulty"), "libfaulty.so");
  const std::string when = GENERATE("decide", "destroy");
  here.write("t.yaml", square_scenario + "pursuers: [{strategy: ./libfaulty.so, params: {step: 100, when: " +
                           when + "}}]\nevaders: [straight]\nrepetitions: 80\n");
  here.run("pincer run t.yaml");
  const Output output = here.run("pincer replay 80 --csv g.csv --svg g.svg");
  CHECK_THAT(output.err, has("it ended as stored"));
  CHECK_THAT(output.out, has("Fault: in " + when) && has("SIGSEGV"));
  CHECK(frames_in(here.read("g.csv"), 5) == (when == "decide" ? 101 : 510));

  CHECK(here.value("SELECT sum(has_path) FROM games") == 64 + 3);  // the sample, and one player's forfeits
  here.run("rm -rf cache libfaulty.so");
  CHECK(
      here.run("pincer replay --csv g.csv " + here.value("SELECT min(game) FROM games WHERE has_path").dump())
          .err.find("simplified") != std::string::npos);
}

TEST_CASE("a replay that does not end as stored is never shown as the game") {
  const Workspace here;
  here.copy(zoo("restless"), "librestless.so");
  here.write("t.yaml", disc_scenarios(50) + "pursuers: [S-pure]\nevaders: [./librestless.so]\n");
  here.run("pincer run t.yaml");
  const Output output = here.attempt("pincer replay --svg g.svg " +
                                     here.value("SELECT min(game) FROM games WHERE NOT has_path").dump());
  CHECK(output.status == 1);
  CHECK_THAT(output.err,
             has("played again it ended as") && has("something other than its state and its seed"));
  CHECK_FALSE(exists(here / "g.svg"));
}

TEST_CASE("the games of 1.0 replay with today's builds of its shipped plugins, and with no line guard",
          "[slow]") {
  const Workspace here;
  const std::filesystem::path release = source_folder / "tests/frozen/1.0";
  install_other_release(here);
  // The store's wrapped pursuit and its evaders are in one library, which here counts as shipped too.
  here.run(fmt::format(
      "{} -std=c++20 -ffp-contract=off -I'{}' -shared -fPIC '{}' -o other/lib/pincer/plugins/libgeometers.so",
      PINCER_CXX_COMPILER, (source_folder / "sdk/include").string(),
      (release / "study/geometers.cpp").string()));
  here.run("echo >> other/lib/pincer/plugins/libgeometers.so");
  here.copy(release / "store.sqlite", "pincer.db");
  const Json games = here.sql(
      "SELECT game FROM games WHERE evader IN ('wary', 'S-wary') AND pursuer != 'mine' AND repetition = 1 "
      "AND step = 0.1 AND NOT has_path");
  REQUIRE(games.size() > 30);
  const auto replay = [&](const Json& game) {
    return here.attempt("other/bin/pincer replay --isolation shared " + game["game"].dump());
  };
  CHECK_THAT(replay(games[0]).err, has("libgeometers.so of") && !has("libpure.so"));

  CHECK(here.sql("UPDATE entrants SET source = replace(source, '/srv/study/', '/srv/pincer/lib/pincer/')")
            .empty());
  for (const Json& game : games) CHECK_THAT(replay(game).err, has("it ended as stored"));
}

TEST_CASE("today's build of a shipped plugin stands in for a lost one only if the game ends as stored",
          "[slow]") {
  const Workspace here;
  install_other_release(here);
  // In the other release, the strategy `pure` had the law of `centroid`.
  here.run(fmt::format(
      "sed 's/\"centroid\"/\"pure\"/' '{}' > pure.cpp && {} -std=c++20 -I'{}' -shared -fPIC pure.cpp "
      "-o other/lib/pincer/plugins/libpure.so",
      (source_folder / "plugins/pursuers/centroid.cpp").string(), PINCER_CXX_COMPILER,
      (source_folder / "sdk/include").string()));
  here.write("t.yaml", disc_scenarios(50) +
                           "pursuers: [pure, {strategy: voronoi, switching: {line-guard: [true, false]}}]\n"
                           "evaders: [straight]\n");
  here.run("other/bin/pincer run t.yaml");
  const auto replay = [&](const std::string& pursuer) {
    const Json game =
        here.value(fmt::format("SELECT min(game) FROM games WHERE pursuer = '{}' AND NOT has_path", pursuer));
    return here.attempt("pincer replay --csv - " + game.dump());
  };
  const std::string guarded = replay("S-voronoi(line-guard=true)").out;
  const std::string unguarded = replay("S-voronoi(line-guard=false)").out;
  CHECK_THAT(replay("pure").err, has("it ended as stored"));

  here.run("rm -rf cache other");
  CHECK_THAT(replay("S-voronoi(line-guard=true)").err, has("it ended as stored"));
  CHECK(replay("S-voronoi(line-guard=true)").out == guarded);
  CHECK(replay("S-voronoi(line-guard=false)").out == unguarded);
  const Output refused = replay("pure");
  CHECK(refused.status == 1);
  CHECK(refused.out.empty());
  CHECK_THAT(refused.err, has("played again it ended as") && has("libpure.so of pure (hash ") &&
                              has("this Pincer's own build was tried"));
}

TEST_CASE("only shipped plugins with settings that they allow are replayed outside the sandbox") {
  const Workspace here;
  here.write(
      "t.yaml",
      square_scenario + "pursuers: [{strategy: fixed-point, params: {speed: 0.5}}]\nevaders: [S-straight]\n");
  here.run("pincer run t.yaml --isolation strict");
  GameRecord record = find_game(Store::for_reading(here / "pincer.db"), 1);
  CHECK(settle_isolation(record, Isolation::strict) == Isolation::strict);
  REQUIRE(settle_isolation(record, std::nullopt) == Isolation::shared);
  Player& pursuers = record.entrants.pursuers.player;
  CHECK(equivalent(build_folder / "lib/pincer/plugins", pursuers.plugin.folder));

  SECTION("another hash") { ++record.entrants.evader.player.plugin.digest.low; }
  SECTION("a file of its own") { record.entrants.evader.files = {"libm.so.6"}; }
  SECTION("a value out of range") {
    std::ranges::find(pursuers.params, "speed", &Setting::key)->value = -1.0;
  }
  SECTION("a targeting that it lacks") { pursuers.targeting = Targeting::own; }
  CHECK(settle_isolation(record, std::nullopt) == Isolation::strict);
}

TEST_CASE("a game keeps its number and takes the names of the latest run that shows it") {
  const Workspace here;
  here.write("t.yaml", square_scenario + "pursuers: [S-pure]\nevaders: [straight]\n");
  here.run("pincer run t.yaml && pincer run t.yaml --set evaders.0.name=up && pincer run t.yaml --fresh");
  CHECK_THAT(here.run("pincer replay 1").out, has("run 2: S-pure against up"));
  CHECK_THAT(here.run("pincer replay 1 --run 1").out, has("run 1: S-pure against straight"));
  CHECK_THAT(here.attempt("pincer replay 1 --run 3").err, has("no game 1 in the chosen run"));
}

TEST_CASE("a game of a million steps draws as small as a short one") {
  const Workspace here;
  here.copy(zoo("curious"), "libcurious.so");
  here.write("t.yaml", square_scenario +
                           "pursuers: [{strategy: fixed-point, params: {x: 5000}}]\n"
                           "evaders: ['./libcurious.so:drunk']\nrules: {escape: play-on}\n");
  here.run("pincer run t.yaml --set rules.time_limit=10 && pincer run t.yaml");
  CHECK(here.value("SELECT steps FROM games") == 1'000'000);
  here.run("pincer replay 1 --svg short.svg && pincer replay 2 --svg long.svg");
  CHECK(file_size(here / "long.svg") < 2 * file_size(here / "short.svg"));
  CHECK(here.value("SELECT max(length(positions)) FROM paths") < 16'384);
}

}  // namespace pincer::host::test
