// What worked with release 1.1 must go on working. Its Python scripts are tested with the package.
#include <regex>
#include <sstream>

#include "frozen/fixtures.hpp"

namespace pincer::host::test {
namespace {

// Some of its files use the plugins of 1.0.
void copy_releases(const Workspace& here) {
  here.copy(frozen_folder / "1.0/study", "1.0/study");
  here.copy(frozen_folder / "1.1", "1.1");
}

Json expected_in(const Workspace& here, const std::string& name) {
  return Json::parse(here.read("1.1/expected/" + name + ".json"));
}

void build_plugins_of_1_1(const Workspace& here, const std::filesystem::path& sdk) {
  copy_releases(here);
  if (!has_python) here.run("sed -i /dodgers.py/d 1.1/study/plugins.yaml");
  here.run(
      fmt::format("cd 1.1/study && {} -shared -fPIC herders.c -o libherders.so && "
                  "{} -std=c++20 -ffp-contract=off -I'{}' -shared -fPIC surveyors.cpp -o libsurveyors.so",
                  compile_c(sdk), PINCER_CXX_COMPILER, sdk.string()));
}

void check_plugins_of_1_1(const Workspace& here, const std::string& program, const std::string& isolation) {
  CAPTURE(program, isolation);
  here.run(program + " run 1.1/study/plugins.yaml --fresh --isolation " + isolation);
  const std::string query = fmt::format(
      "SELECT scenario, pursuer, evader, outcome, time, steps, points, is_exact FROM games "
      "WHERE tournament = 'plugins' {} ORDER BY scenario, pursuer, evader",
      has_python ? "" : "AND evader = 'scatterer'");
  const Json then = here.sql(query, "1.1/store.sqlite");
  REQUIRE_FALSE(then.empty());
  check_holds(here.sql(query), then);

  // The replay fails if the layer was not drawn.
  for (const std::string pursuer : {"herder", "batched-herder", "surveyor"}) {
    const Json game = here.value(
        "SELECT game FROM games WHERE scenario = 'everything' AND evader = 'scatterer' AND pursuer = '" +
        pursuer + "'");
    here.run(fmt::format("{} replay {} --log log.csv --layer {} --svg game.svg", program, game.dump(),
                         pursuer == "surveyor" ? "cpp" : "c"));
    CHECK(here.read("log.csv") == here.read("1.1/expected/" + pursuer + "-log.csv"));
  }
}

}  // namespace

TEST_CASE("the tournament files of 1.1 give their names and results") {
  const std::string study =
      GENERATE("every-key", "line-guard", "other-side", "speeds-and-maps", "several-evaders", "handicaps");
  const Workspace here;
  copy_releases(here);
  here.run(fmt::format("pincer run 1.1/study/{}.yaml", study));
  check_holds(here.json("pincer games --format json"), expected_in(here, study));
}

TEST_CASE("plugins of 1.1 play, draw and log as they did, on this host and on one that has grown", "[slow]") {
  const Workspace here;
  build_plugins_of_1_1(here, frozen_folder / "1.1/include");
  check_plugins_of_1_1(here, "pincer", "shared");
  install_grown_host(here);
  check_plugins_of_1_1(here, "later/bin/pincer", "strict");
}

TEST_CASE("the sources of 1.1 build against today's SDK, and play as they did", "[long]") {
  const Workspace here;
  build_plugins_of_1_1(here, todays_sdk);
  check_plugins_of_1_1(here, "pincer", "shared");
}

TEST_CASE("a store of 1.1 opens whole, replays, and takes a new run", "[slow]") {
  const Workspace here;
  copy_releases(here);
  here.copy(frozen_folder / "1.1/store.sqlite", "pincer.db");
  const Json outputs = expected_in(here, "commands");
  check_holds(here.json("pincer runs --format json"), expected_in(here, "runs"));
  here.run("cmp pincer.db 1.1/store.sqlite");
  here.run("pincer replay --svg kept.svg " + here.value("SELECT max(game) FROM games WHERE has_path").dump());
  here.run("pincer run '" + (source_folder / "tournaments/example1.yaml").string() + "'");

  CHECK(here.sql("PRAGMA integrity_check")[0].front() == "ok");
  for (const auto& output : outputs.items()) {
    CAPTURE(output.key());
    const bool is_query = output.key().starts_with("SELECT");
    check_holds(is_query ? here.sql(output.key()) : here.json(output.key()), output.value());
  }
}

// The fixture lacks its report, which would be the largest file of the repository.
TEST_CASE("a bundle of 1.1 verifies", "[slow]") {
  const Workspace here;
  here.copy(frozen_folder / "1.1/bundle", "bundle");
  const Output verified = here.run("pincer verify bundle");
  CHECK_THAT(verified.out, has("Played 4 games again: 4 ended as stored"));
  CHECK_THAT(verified.err, has("since the bundle was made: report.html\n"));
}

TEST_CASE("every command of 1.1 still has its options") {
  const Workspace here;
  std::istringstream lines(here.read(frozen_folder / "1.1/expected/options.txt"));
  int commands = 0;
  for (std::string line; std::getline(lines, line); ++commands) {
    std::istringstream words(line);
    std::string command;
    words >> command;
    const std::string help = here.run("pincer " + command + " --help").out;
    for (std::string option; words >> option;) {
      CAPTURE(command, option);
      CHECK(std::regex_search(help, std::regex("[ ,]" + option + "[ ,\n]")));
    }
  }
  CHECK(commands == 23);
}

}  // namespace pincer::host::test
