#include "support/catch.hpp"
#include "support/tournaments.hpp"

namespace pincer::host::test {

TEST_CASE("a plugin in plain C built outside the project plays and can be wrapped") {
  const Workspace here;
  build_plain_plugin(here, "libplain.so");
  here.write("t.yaml", square_scenario + R"(
pursuers: [{strategy: ./libplain.so, switching: both}]
evaders: [straight]
)");
  here.run("pincer run t.yaml");
  const Json games = here.sql("SELECT * FROM games");
  CHECK(row_with(games, "pursuer", "plain")["outcome"] == "escaped");
  CHECK_THAT(row_with(games, "pursuer", "S-plain")["time"].get<double>(), WithinAbs(22.6616, 5e-5));
}

TEST_CASE("a file that is not a sound plugin is named with the reason before any game") {
  const auto [name, reason] = GENERATE(table<std::string, std::string>(
      {{"not_a_plugin", "exports no function pincer_plugin"},
       {"future_abi", "built for plugin ABI version 99, and this Pincer has version 1"},
       {"missing_symbol", "undefined symbol: never_defined"},
       {"crash_on_load", "crashed with SIGSEGV"},
       {"", "it is not a shared library"}}));
  const Workspace here;
  if (name.empty()) {
    here.write("libbad.so", std::string(200, 'x'));
  } else {
    here.copy(zoo(name), "libbad.so");
  }
  here.write("t.yaml", square_scenario + "pursuers: [./libbad.so]\nevaders: [straight]\n");
  const Output named = here.attempt("pincer run t.yaml");
  CHECK(named.status == 2);
  CHECK_THAT(named.err, has("t.yaml:2:12: cannot load libbad.so") && has(reason));
  CHECK_FALSE(exists(here / "pincer.db"));

  // It is only a warning when it merely lies on the search path.
  const Output nearby = here.run("pincer run t.yaml --set pursuers=pure --set plugin_paths=.");
  CHECK_THAT(nearby.err, has("warning: skipped libbad.so") && has(reason));
}

TEST_CASE("strategies are found by name on the search paths and a name in two libraries is an error") {
  const Workspace here;
  here.copy(zoo("curious"), "my plugins/libcurious.so");
  here.copy(zoo("curious"), "übrige/libother.so");
  here.write("study/t.yaml", square_scenario + "pursuers: [S-pure]\nevaders: [drunk]\n");
  CHECK_THAT(here.attempt("pincer run study/t.yaml").err, has("there is no evader strategy 'drunk'"));
  here.run("pincer run study/t.yaml --set 'plugin_paths=[../my plugins]'");
  here.run("PINCER_PLUGIN_PATH=übrige pincer run study/t.yaml");
  const Output both = here.attempt("PINCER_PLUGIN_PATH='übrige:my plugins' pincer run study/t.yaml");
  CHECK(both.status == 2);
  CHECK_THAT(both.err, has("übrige/libother.so and my plugins/libcurious.so"));
}

TEST_CASE("a library with several strategies needs the name of one") {
  const Workspace here;
  here.copy(zoo("curious"), "libcurious.so");
  here.write("t.yaml", square_scenario + "pursuers: [S-pure]\nevaders: [./libcurious.so]\n");
  CHECK_THAT(here.attempt("pincer run t.yaml").err, has("choose one, as in './libcurious.so:drunk'"));
  here.run("pincer run t.yaml --set evaders=./libcurious.so:drunk");
  CHECK(here.value("SELECT evader FROM games") == "drunk");
}

TEST_CASE("parameters of every type reach the plugin with defaults filled in") {
  const Workspace here;
  here.copy(zoo("curious"), "libcurious.so");
  here.write("t.yaml", square_scenario + R"(
plugin_paths: [.]
pursuers: [pure]
evaders: [echo, {name: given, strategy: echo, params: {note: "é 'x'", mode: far, wary: yes, depth: 1e3, gain: 2}}]
)");
  here.run("pincer run t.yaml");
  const Json games = here.sql("SELECT * FROM games");
  CHECK(row_with(games, "evader", "echo")["fault"] == "in create: 0.500000 3 bold near none");
  CHECK(row_with(games, "evader", "given")["fault"] == "in create: 2.000000 1000 wary far é 'x'");
  CHECK(row_with(games, "evader", "given")["evader_params"] ==
        R"({"gain":2.0,"depth":1000,"wary":true,"mode":"far","note":"é 'x'"})");
}

TEST_CASE("list shows each strategy with its parameters and its file") {
  const Workspace here;
  const Json listed = here.json("pincer list --format json");
  for (const char* name : {"pure", "fixed-point", "centroid", "voronoi"}) {
    CHECK(row_with(listed, "name", name)["side"] == "pursuers");
  }
  for (const char* name : {"still", "straight", "farthest-vertex", "safe-point"}) {
    CHECK(row_with(listed, "name", name)["side"] == "evaders");
  }
  CHECK_THAT(here.run("pincer list").out,
             has("speed = 1  (a number from 0 to 1)") && has("libfixed_point.so"));
}

TEST_CASE("a parameter that could be mistaken, or that says more than its type can, is refused") {
  const Workspace here;
  for (const auto& [members, words] :
       {std::pair{R"(.type = PINCER_REAL, .key = "slack")", "an option of the switching wrapper"},
        {R"(.type = PINCER_BOOLEAN, .key = "a", .maximum = 1)", "cannot have a range"},
        {R"(.type = PINCER_REAL, .key = "a", .choices = names, .choice_count = 1)", "not PINCER_CHOICE"}}) {
    here.write("p.c", std::string(R"(#include <pincer/abi.h>
const char* const names[] = {"x"};
static const PincerParameter one = {.size = sizeof one, )") +
                          members + R"(};
static const PincerParameter* const all[] = {&one};
static PincerStatus decide(void* i, const PincerState* s, PincerVec2* v, PincerError* e) { return PINCER_OK; }
static const PincerStrategy it = {sizeof it, PINCER_PURSUERS, "it", "", all, 1, .decide = decide};
PINCER_C_PLUGIN(&it))");
    CHECK_THAT(here.attempt("pincer list p.c").err, has(words));
  }
}

}  // namespace pincer::host::test
