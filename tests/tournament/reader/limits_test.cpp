// Each stated limit, at it and just over. What a refusal costs is for the benchmark `files`.
#include <algorithm>

#include "support/catch.hpp"
#include "support/reading.hpp"
#include "support/tournaments.hpp"

namespace pincer::host::test {
namespace {

const std::string two_entrants = "pursuers: [pure]\nevaders: [straight]\n";
const std::string one_game = square_scenario + two_entrants;

// Each item is given its number, from 1.
std::string many(std::string_view item, int count) {
  std::string text;
  for (int n = 1; n <= count; ++n) text += fmt::format(fmt::runtime(item), n);
  return text;
}

}  // namespace

TEST_CASE("a tournament file holds 2 MB") {
  const Workspace here;
  std::string yaml = one_game + "#";
  yaml.resize(2 << 20, ',');
  CHECK(problems_of(here, yaml).empty());
  CHECK_THAT(problems_of(here, yaml + ","), has("t.yaml: the file is over the limit of 2 MB"));
}

TEST_CASE("nesting and aliases and the number of values are bounded") {
  const Workspace here;
  CHECK_THAT(problems_of(here, many("[", 32) + many("]", 32)), !has("nested"));
  CHECK(problems_of(here, many("[", 33) + many("]", 33)) == "t.yaml:1:33: this is nested more than 32 deep");
  CHECK_THAT(problems_of(here, std::string(400'000, '[')),
             StartsWith("t.yaml:1:") && has("nested more than 32"));
  CHECK_THAT(problems_of(here, "a: &a {" + many("k{}: 1, ", 1000) + "}\nb:\n" + many("- <<: *a\n", 1000)),
             StartsWith("t.yaml:") && has("aliases expand to more than 64 MB"));
  CHECK(problems_of(here, "a: &a [*a]") == "t.yaml:1:8: an alias cannot stand inside its own anchor");
  CHECK_THAT(problems_of(here, "a:\n- [" + std::string(1'100'000, ',') + "]"),
             StartsWith("t.yaml:2:") && has("more than a million values"));
  CHECK_THAT(problems_of(here, "a: [" + std::string(1'100'000, ',') + "]"),
             has("more than a million values"));
}

TEST_CASE("a file may be one pair of braces and keeps its columns") {
  const Workspace here;
  const std::string start = R"({{"evader":[0,0],"pursuers":[)" + many("[5,0],", 99) + "[5,0]]}},";
  const std::string json =
      R"({"pursuers":["pure"],"evaders":["straight"],"scenarios":[)" + many(start, 800) + "]}";
  CHECK(read(here, json).tournament.game_count() == 800);
  CHECK_THAT(problems_of(here, "\n {sed: 1,\n rule: 2}"),
             has("t.yaml:2:3: unknown key 'sed'") && has("t.yaml:3:2: unknown key 'rule'"));
}

TEST_CASE("a start has up to 256 pursuers") {
  const Workspace here;
  const auto crowd = [](int size) {
    return two_entrants + "scenarios: [{evader: [0, 0], pursuers: [" + many("[{}, 5], ", size) + "]}]";
  };
  CHECK(problems_of(here, crowd(256)).empty());
  CHECK(problems_of(here, crowd(257)) == "t.yaml:3:40: there are 257 pursuers, and the limit is 256");
  here.write("s.csv", "scenario,agent,x,y\na,0,0,0\n" + many("a,{0},{0},5\n", 256));
  CHECK(problems_of(here, two_entrants + "scenarios: [{file: s.csv}]").empty());
}

TEST_CASE("a run has up to 10^8 games of up to 10^9 steps") {
  const Workspace here;
  const std::string disc = two_entrants + "scenarios: [{random: {pursuers: 3, radius: 5, count: 5e7}}]";
  CHECK(read(here, disc, {"repetitions=2"}).tournament.game_count() == 100'000'000);
  CHECK_THAT(problems_of(here, disc, {"repetitions=2", "scenarios.0.random.count=50_000_001"}),
             has("at most 10^8"));
  CHECK(problems_of(here, one_game + "rules: {step: 0.0625, time_limit: 62_500_000}").empty());
  CHECK_THAT(problems_of(here, one_game + "rules: {step: 0.0625, time_limit: 62_500_001}"),
             StartsWith("t.yaml:4:15: ") && has("more than 10^9 steps"));
}

TEST_CASE("a starts file holds a million starts") {
  const Workspace here;
  here.write("s.csv", "scenario,agent,x,y\n" + many("{},0,0,0\n", 1'000'001));
  CHECK(problems_of(here, two_entrants + "scenarios: [{file: s.csv}]") ==
        "s.csv:1000002:1: a file can hold at most 1,000,000 starts");
}

TEST_CASE("sweeps that multiply past the limit on groups are refused once") {
  const Workspace here;
  const std::string values = "[" + many("{}, ", 100) + "]";
  const std::string block = "- random: {pursuers: " + values + ", radius: " + values + "}\n";
  CHECK(problems_of(here, two_entrants + "rules: {capture_radius: " + values + "}\nscenarios:\n" + block +
                              block) == "t.yaml:5:3: a tournament can have at most 200,000 groups");
}

TEST_CASE("a strategy's text may be long, but not in a sweep or in many entrants") {
  const Workspace here;
  const auto problems_with = [&](const std::string& script, const std::string& more = "") {
    return problems_of(here,
                       "scenarios: [{evader: [0, 0], pursuers: [[5, 0]]}]\npursuers: [pure]\n"
                       "evaders: [{strategy: scripted, params: {script: " +
                           script + "}}" + more + "]");
  };
  const std::string text(900'000, 'a');
  CHECK_THAT(problems_with(text + text), has("script is longer than 1,048,576 bytes"));
  CHECK_THAT(problems_with("[" + text + "]"), has("script is longer than 4,096 bytes"));
  CHECK_THAT(
      problems_with("&s " + text, many(", {{name: e{}, strategy: scripted, params: {{script: *s}}}}", 20)),
      has(" MB"));
}

TEST_CASE("long texts and long lists of paths and a file listed twice are refused") {
  const Workspace here;
  here.write("s.csv", "scenario,agent,x,y\na,0,0,0\na,1,5,0\n");
  CHECK_THAT(problems_of(here, one_game + "name: " + std::string(4097, 'a')),
             has("t.yaml:4:7: name is longer than 4,096 bytes"));
  CHECK(problems_of(here, one_game + "plugin_paths: [" + many("., ", 1001) + "]") ==
        "t.yaml:4:15: plugin_paths can list at most 1,000 paths");
  CHECK(
      problems_of(here, two_entrants + "scenarios:\n- file: s.csv\n- file: ./s.csv") ==
      "t.yaml:5:3: this file is listed twice; the first is at t.yaml:4:3. To play its starts under several rules, "
      "list it once with a sweep, as in 'rules: {arena: [none, {radius: 20}]}'");
}

TEST_CASE("checking stops after a hundred problems") {
  const Workspace here;
  CHECK_THAT(problems_of(here, one_game + many("k{}: 1\n", 100)), has("'k100'") && !has("stopped"));
  const std::string problems = problems_of(here, one_game + many("k{}: 1\n", 5000));
  CHECK(std::ranges::count(problems, '\n') == 100);
  CHECK_THAT(problems, has("t.yaml: checking stopped early"));
}

TEST_CASE("a starts file full of problems hides none of the tournament file's") {
  const Workspace here;
  here.write("s.csv", "scenario,agent,x,y\n" + many("a,0,x{},0\n", 5000));
  CHECK_THAT(
      problems_of(here, "scenarios: [{file: s.csv}]\npursuers: [pur]\nevaders: [straight]"),
      has("s.csv:2:5: x must be") && has("s.csv: checking stopped early") && has("did you mean 'pure'?"));
}

}  // namespace pincer::host::test
