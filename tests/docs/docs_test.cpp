// The examples in the manual are run as they stand.
#include <regex>

#include "support/catch.hpp"
#include "support/manual.hpp"
#include "support/pictures.hpp"
#include "support/workspace.hpp"

namespace pincer::host::test {
namespace {

void check_out(const Workspace& here) {
  here.copy(source_folder / "tournaments", "tournaments");
  here.copy(source_folder / "sdk", "sdk");
}

// Compares each picture that the page shows with the file of that name in the workspace, and returns how many
// there are. To mend a stale picture, run the page's command and copy its file into docs/figures.
std::size_t check_pictures(const Workspace& here, const std::string& page) {
  const std::string text = here.read(source_folder / page);
  const std::regex link(R"(figures/[\w/-]+\.(svg|png))");
  const std::vector<std::string> pictures(std::sregex_token_iterator(text.begin(), text.end(), link), {});
  const bool is_exact = draws_as_the_manual_was_drawn(here);
  for (const std::filesystem::path picture : pictures) {
    const PictureDifference difference =
        compare_pictures(here, picture.filename(), source_folder / "docs" / picture);
    CAPTURE(picture, difference.anywhere, difference.in_plot);
    CHECK(difference.is_same_plot());
    if (is_exact) CHECK(difference.is_same_picture());
  }
  return pictures.size();
}

}  // namespace

TEST_CASE("the examples of the README and of the pages that build on it work", "[long]") {
  const Workspace here;
  check_out(here);
  CHECK_THAT(follow(here, "README.md"), has("Pursuers of study") && has("16.6143"));
  CHECK_THAT(follow(here, "docs/tournament-file.md"), has("S-voronoi(slack=0.1)"));
}

TEST_CASE("the examples of shards and of submitting work") {
  const Workspace here;
  check_out(here);
  CHECK_THAT(follow(here, "docs/cluster.md"), has("Pursuers of quick") && has("--array=1-20"));
}

TEST_CASE("each piece of YAML in the manual is a sound part of a tournament") {
  const Workspace here;
  here.write("starts.csv", "scenario,agent,x,y\na,0,0,0\na,1,5,0\n");
  here.write("weights.txt", "1");
  here.copy(build_folder / "lib/pincer/plugins/libfixed_point.so", "build/libmine.so");
  here.write("pursuit.py", "class Learned:\n  def pursue(self, state): ...\n");
  int pieces = 0;
  for (const auto& page : std::filesystem::directory_iterator(source_folder / "docs")) {
    if (page.path().extension() != ".md") continue;
    for (std::string piece : blocks_of(page.path(), "yaml")) {
#ifndef PINCER_HAS_PYTHON
      if (piece.find(".py") != std::string::npos) continue;
#endif
      for (const std::string part :
           {"scenarios: [{random: {pursuers: 3, radius: 5}}]", "pursuers: [pure]", "evaders: [still]"}) {
        if (("\n" + piece).find("\n" + part.substr(0, part.find(' '))) == std::string::npos) {
          piece += part + "\n";
        }
      }
      here.write("piece.yaml", piece);
      CAPTURE(page.path(), piece);
      here.run("pincer submit piece.yaml --shards 1 --dry-run");
      ++pieces;
    }
  }
  CHECK(pieces >= 3);
}

TEST_CASE("the commands for the paper's figures draw the pictures beside them", "[long]") {
  const Workspace here;
  check_out(here);
  follow(here, "docs/paper.md");
  CHECK(check_pictures(here, "docs/paper.md") == 9);
}

TEST_CASE("the commands on the line guard draw the pictures beside them", "[slow]") {
  const Workspace here;
  check_out(here);
  CHECK_THAT(follow(here, "docs/game.md"), has("captured at 35.11") && has("captured at 10.53"));
  CHECK(check_pictures(here, "docs/game.md") == 2);
}

TEST_CASE("the examples of plot and of handicaps draw the pictures beside them", "[long]") {
  const Workspace here;
  const std::string text = here.read(source_folder / "docs/commands.md");
  std::smatch command;
  REQUIRE(std::regex_search(text, command, std::regex("`(pincer plot [^`]*slack.svg[^`]*)`")));
  check_out(here);
  here.run("pincer run tournaments/slack.yaml && " + command.str(1));
  follow(here, "docs/commands.md");
  CHECK(check_pictures(here, "docs/commands.md") == 2);
}

TEST_CASE("comparing pictures tells another game or another digit from another font", "[long]") {
  const Workspace here;
  const std::string play = "pincer play --evader straight --width 3.5in ";
  here.run(play + "--pursuer S-pure --title 22.66 --svg first.svg");
  here.run(play + "--pursuer S-pure --title 22.86 --svg digit.svg");
  here.run(play + "--pursuer S-centroid --title 22.66 --svg game.svg");
  here.write("other-font.conf", R"(<fontconfig><include>fonts.conf</include><selectfont><rejectfont>
    <glob>*Liberation*</glob></rejectfont></selectfont></fontconfig>)");
  here.run("FONTCONFIG_FILE=$PWD/other-font.conf " + play + "--pursuer S-pure --title 22.66 --svg font.svg");

  CHECK_FALSE(compare_pictures(here, "first.svg", "digit.svg").is_same_picture());
  CHECK_FALSE(compare_pictures(here, "first.svg", "game.svg").is_same_plot());
  const PictureDifference of_font = compare_pictures(here, "first.svg", "font.svg");
  CHECK(of_font.is_same_plot());
  if (draws_as_the_manual_was_drawn(here)) CHECK_FALSE(of_font.is_same_picture());
}

TEST_CASE("the league has every shipped strategy, and its page has a picture of each", "[long]") {
  const Workspace here;
  check_out(here);
  follow(here, "docs/league.md");
  for (const char* name : {"par", "switching", "league"}) {
    here.run(fmt::format(
        "pincer run tournaments/{}.yaml --set scenarios.0.random.count=1 --set scenarios.0.random.pursuers=4",
        name));
  }
  CHECK(here.value("SELECT count(fault) FROM games") == 0);
  const Json board = here.json("pincer leaderboard --format json");
  const Json strategies = here.json("pincer list --format json");
  CHECK(check_pictures(here, "docs/league.md") == strategies.size());
  for (const Json& strategy : strategies) {
    const std::string name = strategy["name"];
    CHECK(row_with(board, "name", name)["games"] == row_with(board, "name", "S-" + name)["games"]);
    CHECK_THAT(here.read("page.md"), has("figures/league/" + name + ".png"));
  }
}

TEST_CASE("the page on wider games draws its pictures, and its tournaments play", "[long]") {
  const Workspace here;
  check_out(here);
  follow(here, "docs/wider-games.md");
  CHECK(check_pictures(here, "docs/wider-games.md") == 3);
  for (const char* name : {"faster-evader", "faster-pursuers", "lion-and-man", "yard"}) {
    CHECK_THAT(
        here.run(fmt::format("pincer run tournaments/{}.yaml --set scenarios.0.random.count=1", name)).err,
        !has("warning"));
  }
  CHECK(here.value("SELECT count(fault) FROM games") == 0);
}

TEST_CASE("the page on several evaders draws its pictures, and its tournament plays") {
  const Workspace here;
  check_out(here);
  CHECK_THAT(follow(here, "docs/several-evaders.md"), has("captured at 21.80") && has("captured at 11.30"));
  CHECK(check_pictures(here, "docs/several-evaders.md") == 2);
  std::string command = "pincer run tournaments/several-evaders.yaml";
  for (const char* game : {"open", "slow", "fast", "few"}) {
    command += fmt::format(" --set scenarios.{}.random.count=1", game);
  }
  here.run(command);
  CHECK(here.value("SELECT count(*) FROM games WHERE fault IS NULL") == 4 * 8 * 4);
}

TEST_CASE("the page on handicaps draws its picture, and its tournament plays", "[long]") {
  const Workspace here;
  check_out(here);
  CHECK_THAT(follow(here, "docs/robustness.md"), has("ahead against flee") && has("captured at"));
  CHECK(check_pictures(here, "docs/robustness.md") == 1);
  std::string command = "pincer run tournaments/robustness.yaml --db all.db";
  for (const char* sweep : {"turning", "acceleration", "sight", "noise", "delay"}) {
    command += fmt::format(" --set scenarios.{}.random.count=1", sweep);
  }
  CHECK_THAT(here.run(command).err, !has("warning"));
  CHECK(here.value("SELECT count(*) FROM games WHERE fault IS NULL", "all.db") == 17 * 5 * 3);
  CHECK(here.value("SELECT count(DISTINCT x) FROM starts", "all.db") == 4);
}

#ifdef PINCER_HAS_PYTHON
TEST_CASE("the page on drawing draws its picture", "[slow]") {
  const Workspace here;
  follow(here, "docs/drawing.md");
  CHECK(check_pictures(here, "docs/drawing.md") == 1);
  CHECK_THAT(here.read("chase.gif"), StartsWith("GIF89a"));
}
#endif

TEST_CASE("the tutorial ends with a pursuit that beats S-voronoi", "[long]") {
  const std::string printed = follow(Workspace(), "docs/tutorial.md");
  CHECK_THAT(printed.substr(printed.find("Points of S-mine minus those of S-voronoi")),
             has("Verdict: S-mine is better against every opponent"));
}

TEST_CASE("the pages on searches print what they show", "[long]") {
  const Workspace here;
  const std::string tuned = follow(here, "docs/tuning.md");
  CHECK_THAT(tuned, has("The gain is real"));
  CHECK_THAT(tuned, has(blocks_of(source_folder / "docs/tuning.md", "text").at(0)));
  follow(here, "docs/worst-case.md");
  CHECK(here.value("SELECT max(time / floor) > 2 FROM games", "worst.db") == 1);
}

TEST_CASE("the manual's strategies build and play", "[long]") {
  const Workspace here;
  check_out(here);
  CHECK_THAT(follow(here, "docs/strategies.md"), has("S-lead(ahead=2)") && has("cut-off"));
}

}  // namespace pincer::host::test
