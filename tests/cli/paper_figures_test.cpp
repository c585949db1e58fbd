// The figures and the data that a paper needs, from the command line.
#include <fmt/format.h>

#include "analysis/figures/curves.hpp"
#include "analysis/figures/render.hpp"
#include "store/runs.hpp"
#include "support/catch.hpp"
#include "support/pictures.hpp"
#include "support/workspace.hpp"

namespace pincer::host::test {
namespace {

void play_paper_study(const Workspace& here) {
  here.write("t.yaml", R"(
rules: {step: 0.1, evader_speed: [0.8, 1]}
scenarios: [{name: disc, random: {pursuers: [3, 4, 8], radius: 8, count: 10}}]
pursuers: [{strategy: pure, switching: both}, {strategy: voronoi, switching: both}]
evaders: [safe-point, flee])");
  here.run("pincer run t.yaml");
}

}  // namespace

TEST_CASE("every figure takes a size, a font and a label, and has its data as CSV", "[slow]") {
  const Workspace here;
  play_paper_study(here);
  for (const auto& [command, heading] :
       {std::pair{"leaderboard --limit 3 --format csv", "side,rank,name"},
        {"plot matrix --y capture_rate --format csv", "pursuer,"},
        {"plot --x pursuers --format csv", "name,x,y"},
        {"plot --x pursuers --x2 evader_speed --only pure --format csv", "name,x,x2"},
        {"plot distributions --format csv", "name,games,left_out,min"},
        {"plot gains --format csv", "name,twin,gain,low,high,capture_rate,twin_capture_rate,side"},
        {"compare pure voronoi --pursuer-count 4 --format csv", "by,name"},
        {"compare pure voronoi --figure times --format csv", "opponent,a_game"},
        {"compare pure --all --format csv", "b,pairs,difference"},
        {"replay 1 --csv -", "time,agent,x,y"},
        {"replay 1 --figure timeline --csv -", "time,agent,time_plus_par"}}) {
    CAPTURE(command);
    const std::string look =
        " --width 4in --height 3.5in --font Times --font-size 9pt --grey --no-notes --xlabel '<b>x' --png f.png --svg f.svg";
    CHECK_THAT(here.run("pincer " + (command + look)).out, StartsWith(heading));
    const std::string png = here.read("f.png");
    CHECK(png.substr(16, 8) == std::string("\0\0\x04\xb0\0\0\x04\x1a", 8));  // 1200 by 1050 pixels.
    CHECK(png.substr(37, 9) == std::string("pHYs\0\0\x2e\x23\0", 9));        // 11,811 pixels to a metre.
    CHECK(here.run(R"(grep -oE 'rgb\([^)]*\)' f.svg | tr -d ' ' | grep -cvE '\((.*),\1,\1\)' || true)").out ==
          "0\n");
  }
}

TEST_CASE("markers lie at their own values, on axes with the chosen limits and scales") {
  const Workspace here;
  play_paper_study(here);
  const Store store = Store::for_reading(here / "pincer.db");
  const Figure figure =
      curves_figure(compute_curves(select_games(store, choose_run(store, {}, {}), {}), {"pursuers"}));
  FileLook look{.height = 200, .axes = {{.title = "team", .low = 2, .high = 10}, {.low = 0, .high = 1}}};
  const FigureLayout layout = render(figure, ImageFormat::svg, 250, look).layout;
  check_text(layout, {"team", "95% intervals"});
  CHECK(layout.height == 200);
  CHECK(std::ranges::max(layout.labels, {}, [](const Label& label) { return label.box.bottom; }).box.bottom >
        193);
  const Plot plot = layout.plot.value();
  CHECK(std::array{plot.values.left, plot.values.right, plot.values.bottom, plot.values.top} ==
        std::array{2.0, 10.0, 0.0, 1.0});
  REQUIRE(layout.hits.size() == 12);
  for (std::size_t n = 0; n < layout.hits.size(); ++n) {
    CHECK_THAT(plot.value_at(layout.hits[n].box.centre()).x, WithinAbs(std::array{3, 4, 8}.at(n % 3), 1e-9));
  }

  look = {.theme = {.has_notes = false}, .axes = {{.low = 2, .high = 8, .logarithmic = true}, {}}};
  const FigureLayout logarithmic = render(figure, ImageFormat::svg, 250, look).layout;
  CHECK_THAT(logarithmic.hits[1].box.centre().x, WithinAbs(logarithmic.plot.value().box.centre().x, 1e-9));
  CHECK(logarithmic.labels.back().text == "S-voronoi");
}

TEST_CASE("a look that a figure cannot have is refused") {
  const Workspace here;
  play_paper_study(here);
  for (const auto& [command, cause] : {std::pair{"leaderboard --ylim 0:1", "cannot be given limits"},
                                       {"replay 1 --xscale log", "logarithmic scale"},
                                       {"compare voronoi --all --xscale log", "cannot be logarithmic"},
                                       {"plot --x pursuers --ylim 1:0", "from 1 to 0"},
                                       {"plot --x pursuers --xlim 3", "expected LOW:HIGH"},
                                       {"plot --x pursuers --xlim nan:inf", "expected LOW:HIGH"},
                                       {"leaderboard --height 1in", "needs a height of at least"},
                                       {"leaderboard --font Nonesuch", "no font 'Nonesuch'"},
                                       {"leaderboard --font-size 30 --width 3in", "needs a width"},
                                       {"plot gains --x pursuers", "takes no --x"}}) {
    const Output refused = here.attempt(fmt::format("pincer {} --svg f.svg", command));
    CHECK(refused.status == 2);
    CHECK_THAT(refused.err, has(cause));
    CHECK_FALSE(exists(here / "f.svg"));
  }
}

TEST_CASE("a script can find a run, its leaders and its worst game") {
  const Workspace here;
  play_paper_study(here);
  const Json run = here.json("pincer run t.yaml --format json");
  CHECK(std::array{run["run"], run["games"], run["played"]} == std::array<Json, 3>{2, 480, 0});
  CHECK(run["leaderboard"] == here.json("pincer leaderboard --format json"));
  const Json leaders = here.json("pincer leaderboard --limit 1 --format json");
  CHECK(leaders == Json{run["leaderboard"][0], run["leaderboard"][4]});
  CHECK(here.json("pincer run t.yaml --dry-run --format json")["to_play"] == 0);

  const std::string filters = " --pursuer S-pure --pursuer-count 4 --against flee";
  for (const auto& [side, order] : {std::pair{"pursuers", "points"}, {"evaders", "-points"}}) {
    const Json worst =
        here.json(fmt::format("pincer games{} --sort {} --limit 1 --format json", filters, order))[0];
    CHECK_THAT(here.run(fmt::format("pincer replay worst{} --side {}", filters, side)).out,
               StartsWith(fmt::format("Game {} ", worst["game"].get<int>())));
  }
  CHECK_THAT(here.attempt("pincer replay worst --outcome forfeit").err, has("no game passes"));
  CHECK_THAT(here.attempt("pincer replay 1 --pursuer pure").err, has("only for 'pincer replay worst'"));
}

TEST_CASE("paths in bulk are those of single replays, on any number of workers") {
  const Workspace here;
  play_paper_study(here);
  here.run(
      "pincer export --paths -o all.csv && pincer export --paths -j 1 --isolation strict -o one.csv && cmp all.csv one.csv");
  CHECK(here.run("cut -d, -f1 all.csv | uniq | wc -l").out == "481\n");
  here.run(
      "pincer replay 333 --csv single.csv && grep -E '^(333|game),' all.csv | cut -d, -f2- | cmp - single.csv");

  const std::string of_one_game = "pincer export --paths --format jsonl --pursuer S-pure --limit 1 ";
  const auto frames = [&](const std::string& options) {
    return Json::parse("[" + here.run(of_one_game + options + " | grep '\"agent\":0' | paste -sd,").out +
                       "]");
  };
  const Json whole = frames("");
  const Json thinned = frames("--every 7");
  REQUIRE(thinned.size() == (whole.size() + 5) / 7 + 1);
  CHECK(thinned[2] == whole[14]);
  CHECK(thinned.back() == whole.back());

  here.run("pincer run t.yaml --set 'pursuers=[pure, {name: twin, strategy: pure}]'");
  CHECK(here.run("pincer export --paths --every 1000 | grep -cE '^[0-9]+,0,0,'").out == "120\n");
}

}  // namespace pincer::host::test
