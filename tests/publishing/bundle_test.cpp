// An author makes a bundle, and a reviewer with another folder and an empty cache checks it.
#include <fmt/format.h>

#include "publishing/placement.hpp"
#include "support/catch.hpp"
#include "support/workspace.hpp"

namespace pincer::host::test {
namespace {

void write_published_study(const Workspace& author) {
  author.write("lab/common/share.h", "#define SHARE 0.9\n");
  author.write("lab/laws/law.cpp", R"(
#include <pincer/pincer.hpp>
#include "../common/share.h"
using namespace pincer;
struct Law {
  static Description describe() { return {"law", "Runs."}; }
  static void pursue(const State& state, std::span<Vec2> velocities) {
    pure_pursuit(state, velocities);
    for (Vec2& velocity : velocities) velocity = velocity * SHARE;
  }
};
PINCER_PLUGIN(Law))");
  author.write("data/starts.csv", "scenario,agent,x,y,speed\na,0,0,0,\na,1,5,0,1.5\na,2,-5,1,\n");
  author.write("my paper/t.yaml", fmt::format(R"(
# Copied from {0}/old.yaml
rules: {{step: 0.1, escape: play-on, time_limit: 30}}
scenarios: [{{file: {0}/data/starts.csv, columns: [speed]}}, {{random: {{pursuers: 3, radius: 6, count: 3}}}}]
pursuers: [../lab/laws/law.cpp, S-voronoi]
evaders: [still, {{strategy: random-walk}}])",
                                              (author / "x").parent_path().string()));
  author.run(
      "pincer run 'my paper/t.yaml' --set evaders=flee && pincer run 'my paper/t.yaml' --set repetitions=2");
}

void hand_over(const Workspace& author, const Workspace& reviewer) {
  reviewer.copy(author / "b", "b");
  author.run("rm -rf ./*");
}

}  // namespace

TEST_CASE("a bundle has no absolute path, and plays as stored under another compiler's flags", "[slow]") {
  const Workspace author;
  const Workspace reviewer;
  write_published_study(author);
  const std::string columns = " --columns game,scenario,pursuer,evader,repetition,outcome,time,points";
  const std::string games = author.run("pincer export" + columns).out;
  CHECK_THAT(author.run("pincer bundle -o b").err, !has("warning"));
  CHECK_THAT(author.attempt("pincer bundle -o b").err, has("is there already"));
  for (const std::filesystem::path& folder : {(author / "x").parent_path(), build_folder}) {
    CHECK(author.attempt(fmt::format("grep -rlF '{}' b", folder.string())).out.empty());
  }
  hand_over(author, reviewer);

  const std::string other_compiler = "export PINCER_COMPILE_FLAGS=-O1; ";
  const std::string before = reviewer.run("find b -type f | sort | xargs md5sum").out;
  CHECK_THAT(reviewer.run(other_compiler + "cd b && pincer replay 9").err, has("ended as stored"));
  CHECK_THAT(reviewer.run(other_compiler + "pincer verify b").out,
             has("Played 32 games again: 32 ended as stored"));
  CHECK(reviewer.json(other_compiler + "pincer verify b --sample 5 --format json")["played"] == 5);
  CHECK_THAT(reviewer.attempt("pincer verify b --seed 2").err, has("add --sample"));
  CHECK_THAT(reviewer.read("b/starts.csv"),
             has("speed,capture_radius,heading\r\n") && has("a,1,5,0,1.5,,\r\n"));
  CHECK(reviewer.run("find b -type f | sort | xargs md5sum").out == before);
  CHECK(reviewer.run("pincer export --db b/pincer.db" + columns).out == games);
  CHECK(reviewer.value("SELECT count(*) FROM runs", "b/pincer.db") == 1);
  CHECK_THAT(reviewer.read("b/README.md"), has(" compiler: ") && has("Pincer: "));

  // The README's own command plays the same tournament from the copied file.
  reviewer.run("cd b && grep 'pincer run' README.md | sh");
  const std::string times =
      "SELECT scenario, pursuer, evader, repetition, time FROM games ORDER BY 1, 2, 3, 4";
  CHECK(reviewer.sql(times, "b/again.db") == reviewer.sql(times, "b/pincer.db"));
}

TEST_CASE("verify names the games that differ, and refuses whatever leads out of the bundle", "[slow]") {
  const Workspace author;
  write_published_study(author);
  author.run("pincer bundle -o sound && echo '#define SHARE 0.9' > secret.h");
  const auto verify_after = [&](const std::string& change, const std::string& query = "SELECT 1") {
    author.run("rm -rf b && cp -r sound b && cd b && " + change);
    static_cast<void>(author.sql(query, "b/pincer.db"));
    return author.attempt("pincer verify b --format json");
  };

  for (const char* column : {"time", "points"}) {
    const Output forged = verify_after(
        "true", fmt::format("UPDATE attempts SET {0} = {0} * (1 - 1e-15) WHERE game = 13", column));
    CHECK(forged.status == 1);
    CHECK(Json::parse(forged.out)["differing"] == 1);
    CHECK(Json::parse(forged.out)["differences"][0]["game"] == 13);
  }
  const Output edited = verify_after("sed -i s/0.9/0.8/ study/*/common/share.h");
  CHECK(edited.status == 1);
  CHECK_THAT(edited.err, has("changed or removed") && has("share.h"));
  CHECK_THAT(edited.out, has(R"("pursuer":"law")") && !has("S-voronoi"));

  const std::string secret = author / "secret.h";
  for (const auto& [change, query, cause] : std::vector<std::array<std::string, 3>>{
           {R"(sed -i 's|"source": "[^"]*"|"source": "../lab/laws/law.cpp"|' manifest.json)", "SELECT 1",
            "leads out"},
           {"ln -sf ../../../../secret.h study/*/common/share.h", "SELECT 1", "leads out"},
           {"mv pincer.db .. && ln -s ../pincer.db .", "SELECT 1", "leads out"},
           {fmt::format("echo '#include \"{}\"' | tee study/*/common/share.h", secret), "SELECT 1",
            "Permission denied"},
           {"true", fmt::format("UPDATE entrants SET source = '{}'", secret), "leads out"},
           {"true", "UPDATE runs SET file_path = '/t.yaml'", "not the store of a bundle"},
           {"true", "DELETE FROM attempts WHERE game = 13", "missing"},
           {R"(sed -i 's|-pipe|-fplugin=x.so|' manifest.json)", "SELECT 1", "may not choose"},
           {"echo '[' > manifest.json", "SELECT 1", "garbled"},
           {"rm study/*/laws/law.cpp", "SELECT 1", "has lost"}}) {
    CAPTURE(change, query);
    const Output refused = verify_after(change, query);
    CHECK(refused.status != 0);
    CHECK_THAT(refused.err, has(cause));
  }
}

TEST_CASE("bundle refuses a source that has changed since it played, and leaves nothing behind", "[slow]") {
  const Workspace author;
  write_published_study(author);
  author.write("lab/common/share.h", "#define SHARE 0.5\n");
  const std::string before = author.run("ls -A").out;
  CHECK_THAT(author.attempt("pincer bundle -o b").err, has("law.cpp no longer gives the plugin"));
  CHECK(author.run("ls -A").out == before);
}

TEST_CASE("a bundle keeps the definitions that its sources were compiled with", "[slow]") {
  const Workspace author;
  write_published_study(author);
  author.write("lab/common/share.h", "");
  const Output made = author.run(
      "export PINCER_COMPILE_FLAGS='-DSHARE=0.7 -Wextra'; pincer run 'my paper/t.yaml' && pincer bundle -o b");
  CHECK_THAT(made.err, has("cannot choose the compiler flags -Wextra;"));
  CHECK_THAT(author.run("pincer verify b").out, has("16 ended as stored"));
}

#ifdef PINCER_HAS_PYTHON
TEST_CASE("a bundle has the Python, the modules and the data that played, and its forfeits", "[slow]") {
  const Workspace author;
  const Workspace reviewer;
  author.write("library/helper.py", "def heading(share): return [share, 0]\n");
  author.write("lab/data/share.txt", "0.5");
  author.write("lab/laws/runner.py", R"(
from pathlib import Path
import helper
class Runner:
    def evade(self, state):
        if len(state.pursuers) == 3:
            raise ValueError(__file__)
        return helper.heading(float((Path(__file__).parent / "../data/share.txt").read_text()))
)");
  author.write("paper/t.yaml", R"(
rules: {step: 0.1, escape: play-on}
scenarios: [{random: {pursuers: [3, 4], radius: 6, count: 2}}]
pursuers: [pure]
evaders: [{strategy: ../lab/laws/runner.py, files: [../lab/data]}])");
  author.run(
      "PYTHONPATH=$PWD/library pincer run paper/t.yaml && echo 0.9 > lab/data/share.txt && pincer bundle -o b");
  CHECK(author.attempt(fmt::format("grep -rlF '{}' b", (author / "x").parent_path().string())).out.empty());
  hand_over(author, reviewer);
  CHECK_THAT(reviewer.run("pincer verify b").out, has("4 ended as stored"));
  CHECK_THAT(reviewer.read("b/manifest.json"), has("numpy"));
  reviewer.run("cd b && grep 'pincer run' README.md | sh");
  const std::string times = "SELECT outcome, time FROM games ORDER BY game";
  CHECK(reviewer.sql(times, "b/again.db") == reviewer.sql(times, "b/pincer.db"));
}
#endif

TEST_CASE("absolute paths are cut short, and other slashes stay") {
  CHECK(without_absolute_paths("File \"/usr/lib/a.py\", T / par, 1/2, a://b/c, /home/me/my work/x.c",
                               "/home/me/my work") == "File \".../a.py\", T / par, 1/2, a://b/c, x.c");
}

}  // namespace pincer::host::test
