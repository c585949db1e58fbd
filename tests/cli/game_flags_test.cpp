#include "support/catch.hpp"
#include "support/tournaments.hpp"

namespace pincer::host::test {

TEST_CASE("a point on the command line may be spelt as in a YAML list") {
  const Workspace here;
  for (const char* point : {"0.5,-1", " .5 , -1e0 ", "0.5,-1,", R"('0.5', \"-1\")"}) {
    CAPTURE(point);
    CHECK_THAT(here.run(fmt::format(R"(pincer play --pursuer S-pure --evader-at "{}" --csv -)", point)).out,
               StartsWith("time,agent,x,y\r\n0,0,0.5,-1\r\n"));
  }
}

TEST_CASE("what is typed after a flag of play stays text") {
  const Workspace here;
  const auto error_of = [&](const std::string& flags) { return here.attempt("pincer play " + flags).err; };
  CHECK_THAT(error_of("--pursuer 'a\"}, {b: #é'"), has("there is no pursuer strategy 'a\"}, {b: #é'"));
  CHECK_THAT(error_of("--evader 'straight(heading=1]})'"), has("not '1]}'"));
  CHECK_THAT(error_of("--evader 'straight(heading=1,heading=2)'"), has("'heading' is given twice"));
  CHECK_THAT(error_of("--pursuer pure --evader-at '1,[2'"), has("y must be a finite number, not '[2'"));
}

TEST_CASE("the flags for speeds and shapes play the game of the same tournament file") {
  const Workspace here;
  const std::string play = "pincer play --pursuer pure --evader flee --csv - ";
  const std::string by_flags =
      here.run(
              play +
              "--step 0.05 --time-limit '{par: 1}' --pursuer-speed 1.1 --evader-speed 0.9 --arena 30x20@1,0 "
              "--obstacle 2@-5,0.5 --obstacle 2x6@5,4 --obstacle -1,-7:3,-7:1,-4 --obstacle '{radius: 1, center: [0, 6]}' "
              "--evader-at 0,0 --pursuer-at -10,0,speed=1.3,capture_radius=0.5 --pursuer-at 9,6 --pursuer-at 1,-9")
          .out;
  CHECK(by_flags == here.run(play + R"(--set 'rules={step: 0.05, time_limit: {par: 1}, pursuer_speed: 1.1,
      evader_speed: 0.9, arena: {size: [30, 20], centre: [1, 0]}, obstacles: [{radius: 2, centre: [-5, 0.5]},
      {size: [2, 6], centre: [5, 4]}, {corners: [[-1, -7], [3, -7], [1, -4]]}, {radius: 1, centre: [0, 6]}]}' \
      --set 'scenarios.0={evader: [0, 0], pursuers: [{at: [-10, 0], speed: 1.3, capture_radius: 0.5}, [9, 6], [1, -9]]}')")
                        .out);
}

TEST_CASE("a bad speed or shape is reported at its flag") {
  const Workspace here;
  const auto error_of = [&](const std::string& flags) {
    return here.attempt("pincer play --pursuer pure " + flags).err;
  };
  CHECK_THAT(error_of("--evader-speed 0"), has("--evader-speed 0: evader_speed must be"));
  CHECK_THAT(error_of("--arena big"), has("--arena big: expected a disc such as 10"));
  CHECK_THAT(error_of("--arena 10"), has("pursuer 1 at (-10, -10) starts outside the arena") &&
                                         has("default start") && has("--pursuer-at"));
  CHECK_THAT(error_of("--arena 4"), has("default start of the evader") && has("--evader-at"));
  CHECK_THAT(error_of("--arena 10 --pursuer-at 20,0"), has("outside the arena") && !has("default"));
  CHECK_THAT(error_of("--arena 20 --pursuer-speed 1e-6"), has("10^9 steps") && !has("play:"));
  CHECK_THAT(error_of("--obstacle 1@3,3 --obstacle 0,0:4,0:1,1:0,4"),
             has("--obstacle 0,0:4,0:1,1:0,4: the polygon is concave at (1, 1)"));
  CHECK_THAT(error_of("--evader-at 0,0,sped=2"), has("did you mean 'speed'?"));
  CHECK_THAT(error_of("--game 1 --arena 20"), has("so --arena cannot go with it"));
  CHECK_THAT(error_of("--evader-speed 3"), has("add --arena or --escape play-on"));
}

TEST_CASE("an entrant that is typed as YAML can be changed with --set") {
  CHECK_THAT(Workspace()
                 .run("pincer play --pursuer '{strategy: pure, switching: true}' --set pursuers.0.name=mine")
                 .out,
             has("S-mine against safe-point"));
}

TEST_CASE("the flags for several evaders play the game of the same tournament file") {
  const Workspace here;
  const auto path = [&](const std::string& flags) {
    return here.run("pincer play --evader flee --step 0.1 --time-limit 4 --arena 20 --csv - " + flags).out;
  };
  const std::string evaders = " --evader-at -3,1 --evader-at 4,0,speed=0.5";
  const std::string together = path("--pursuer pure --targeting together" + evaders);
  CHECK(
      together ==
      path(
          "--pursuer '{strategy: pure, targeting: together}' --set 'scenarios.0.evaders=[[-3, 1], {at: [4, 0], speed: 0.5}]'"));
  CHECK(together == path("--pursuer 'pure(targeting=together)'" + evaders));
  CHECK(together != path("--pursuer pure" + evaders));
  CHECK(path("--random pursuers=3,evaders=2,seed=7") ==
        path("--set 'scenarios.0={random: {pursuers: 3, evaders: 2, seed: 7, count: 1}}'"));

  const auto error_of = [&](const std::string& flags) {
    return here.attempt("pincer play --pursuer pure " + flags).err;
  };
  CHECK_THAT(error_of("--targeting own"), has("--targeting own: targeting 'own' is for a pursuit that"));
  CHECK_THAT(error_of("--random 5"), has("--random 5: expected keys and values"));
  CHECK_THAT(error_of("--random pursuers=3,evaders=300,radius=9"),
             has("--random pursuers=3,evaders=300,radius=9: evaders must be"));
  CHECK_THAT(error_of("--random pursuers=3,radius=9 --evader-at 0,0"),
             has("so --evader-at cannot go with it"));
  CHECK_THAT(error_of("--evader-at 0,0 --evader-at 30,0"),
             has("1 of the 2 evaders had escaped at the start"));
}

TEST_CASE("a strategy's own parameter called targeting, or its own choice of targets, takes precedence") {
  const Workspace here;
  here.copy(source_folder / "sdk/include/pincer/abi.h", "include/pincer/abi.h");
  here.copy(source_folder / "tests/support/plain_pursuit.c", "plain.c");
  const auto build_with = [&](const std::string& members, const std::string& library) {
    here.run(fmt::format(
        R"(sed 's/.decide = decide/&, {}/' plain.c > edited.c && {} -shared -fPIC -Iinclude edited.c -lm -o {})",
        members, PINCER_C_COMPILER, library));
  };
  build_with(
      R"(.parameter_count = 1, .parameters = (const PincerParameter*[]){\&(PincerParameter){.size = sizeof(PincerParameter), .key = "targeting", .type = PINCER_REAL, .maximum = 9}})",
      "old.so");
  build_with(".many_evaders = 1", "many.so");
  here.write("t.yaml", R"(
rules: {step: 0.1, time_limit: 1}
scenarios: [{evaders: [[0, 0], [1, 0]], pursuers: [[-5, 0], [5, 0]]}]
pursuers:
  - {strategy: ./old.so, params: {targeting: [2]}, targeting: [split]}
  - {strategy: ./old.so, params: {targeting: [3]}}
  - {name: many, strategy: ./many.so}
  - {name: many, strategy: ./many.so, targeting: [nearest]}
evaders: [still]
)");
  here.run("pincer run t.yaml -j 1");
  CHECK(here.sql("SELECT pursuer, targeting FROM games ORDER BY game") == Json::parse(R"json([
    {"pursuer": "plain(targeting=2,entrant.targeting=split)", "targeting": "split"},
    {"pursuer": "plain(targeting=3)", "targeting": "nearest"},
    {"pursuer": "many", "targeting": "own"},
    {"pursuer": "many(targeting=nearest)", "targeting": "nearest"}])json"));
  for (const char* flags :
       {"'./old.so(targeting=2)' --targeting split", "'./old.so(targeting=2,entrant.targeting=split)'"}) {
    CHECK_THAT(here.run(fmt::format("pincer play --time-limit 1 --pursuer {}", flags)).out,
               StartsWith("plain(targeting=2,entrant.targeting=split) against"));
  }
}

TEST_CASE("a stored pursuit takes a targeting that only it allows, when the evader is replaced") {
  const Workspace here;
  here.write("t.yaml", R"(
rules: {step: 0.1, time_limit: 1}
scenarios: [{evaders: [[0, 0], [1, 0]], pursuers: [[-5, 0], [5, 0]]}]
pursuers: [{strategy: area-min, targeting: nearest}]
evaders: [still]
)");
  here.run("pincer run t.yaml");
  CHECK_THAT(here.run("pincer play --game 1 --evader flee --targeting own").out,
             StartsWith("area-min(targeting=own) against flee"));
}

}  // namespace pincer::host::test
