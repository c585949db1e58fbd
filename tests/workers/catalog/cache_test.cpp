// Damaged caches, and `pincer cache`.
#include <csignal>

#include "support/catch.hpp"
#include "support/process.hpp"
#include "support/sources.hpp"
#include "support/tournaments.hpp"

namespace pincer::host::test {
namespace {

// The evader forfeits unless its data file is whole.
void write_team_with_data(const Workspace& here) {
  here.write("class/ada/evader.c", R"(#include <stdio.h>
#include <pincer/abi.h>
static PincerStatus create(void* context, const PincerSetup* setup, void** instance, PincerError* error) {
  char path[4096];
  int number = 0;
  snprintf(path, sizeof path, "%s/data/number.txt", setup->folder);
  FILE* file = fopen(path, "r");
  if (!file) return PINCER_FAILED;
  fscanf(file, "%d", &number);
  fclose(file);
  return number == 12345 ? PINCER_OK : PINCER_FAILED;
}
static PincerStatus decide(void* i, const PincerState* s, PincerVec2* v, PincerError* e) { return PINCER_OK; }
static const char* const files[] = {"data/number.txt"};
static const PincerStrategy it = {.size = sizeof it, .side = PINCER_EVADER, .name = "it", .create = create,
                                  .decide = decide, .files = files, .file_count = 1};
PINCER_C_PLUGIN(&it))");
  here.write("class/ada/data/number.txt", "12345");
  here.write("t.yaml", square_scenario + "pursuers: [pure]\nevaders: [{each: class/*/evader.c}]\n");
}

std::string age_cache(int days) {
  return fmt::format("find cache -exec touch -h -d '{} days ago' {{}} +", days);
}

std::string cached_libraries(const Workspace& here) {
  return here.run("find cache/bundles -name '*.so' -printf '%f\\n' | sort").out;
}

}  // namespace

TEST_CASE("whatever is damaged in the cache is made again by a run and by a replay", "[long]") {
  const Workspace here;
  write_team_with_data(here);
  here.run("pincer run t.yaml");
  const Json results = here.sql(results_sql);
  REQUIRE(results.at(0)["outcome"] == "captured");

  const std::string entries = GENERATE("compiled/*.so", "compiled/*.d", "compiled/*.ref", "bundles/*/*.so",
                                       "bundles/*/data/number.txt", "bundles/*/data", "bundles/*");
  for (const std::string damage :
       {"test -d $f || truncate -s $(($(stat -c %s $f) / 2)) $f", "rm -r $f && touch $f",
        "test -d $f || printf ZZZZ | dd of=$f bs=1 seek=$(($(stat -c %s $f) / 4)) conv=notrunc",
        "rm -r $f && mkdir -p $f/x", "rm -r $f && ln -s nowhere $f", "rm -r $f"}) {
    CAPTURE(entries, damage);
    const std::string harm = fmt::format(
        "chmod -R u+w cache && ls -d cache/{0} && for f in cache/{0}; do {1}; done", entries, damage);
    here.run(harm);
    CHECK_THAT(here.run("pincer run t.yaml --fresh").err, !has("warning"));
    CHECK(here.sql(results_sql) == results);

    // A replay looks among the compiled libraries only if it has no cached copy, and compiles in the sandbox.
    const std::string lose_copies = entries.starts_with("compiled") ? "rm -rf cache/bundles && " : "";
    here.run(lose_copies + "pincer replay 1");
    here.run(harm);
    CHECK_THAT(here.run(lose_copies + "pincer replay 1").err, has("ended as stored"));
    here.run("pincer run t.yaml");
  }
  CHECK_THAT(here.run("pincer run t.yaml").err, !has("Compiling") && has("0 to play"));
}

TEST_CASE("repairing a bundle leaves its sound files in place for a run that is using them") {
  const Workspace here;
  write_team_with_data(here);
  const std::string inode = "stat -c %i cache/bundles/*/evader.c.so";
  here.run("pincer run t.yaml");
  const std::string before = here.run(inode).out;
  here.run("rm -f cache/bundles/*/data/number.txt && pincer run t.yaml");
  CHECK(here.run(inode).out == before);
  CHECK(here.run("cat cache/bundles/*/data/number.txt").out == "12345");
}

TEST_CASE("cache gives the place and the size, and makes nothing") {
  const Workspace here;
  const std::string place = (here / "cache").string();
  CHECK(here.run("TMPDIR=$PWD pincer cache").out == place + "\n  It holds 0 bytes.\n");
  here.run("TMPDIR=$PWD pincer cache --prune");
  CHECK_FALSE(exists(here / "cache"));

  here.write("cache/bundles/" + std::string(32, 'a') + "/deep/data", std::string(2'000'000, 'x'));
  here.write("cache/compiled/draft-0123abcd/plugin.so", std::string(500'000, 'x'));
  here.run("touch -d '31 days ago' cache/compiled/*");
  CHECK_THAT(here.run("TMPDIR=$PWD pincer cache").out,
             has("It holds 2.5 MB") && has("would remove 500.0 kB"));
  CHECK_THAT(here.run("TMPDIR=$PWD pincer cache --prune").out,
             has("Removed 500.0 kB") && has("It holds 2.0 MB"));
}

TEST_CASE("pruning takes only what no run or replay has used for 30 days") {
  const Workspace here;
  const std::string prune = "TMPDIR=$PWD pincer cache --prune";
  here.write("idea.c", c_evader(""));
  here.write("t.yaml", square_scenario + "pursuers: [pure]\nevaders: [straight, still, idea.c]\n");
  here.run("pincer run t.yaml");
  here.write("cache/compiled/thesis.so", "not Pincer's");
  here.write("elsewhere/precious", "text");
  here.run("ln -s $PWD/elsewhere cache/bundles/" + std::string(32, 'b'));
  CHECK_THAT(here.run(age_cache(29) + " && " + prune).out, has("Removed 0 bytes"));

  here.run(age_cache(31) + " && pincer replay 1 && pincer run t.yaml --set evaders=idea.c && " + prune);
  CHECK(cached_libraries(here) == "idea.c.so\nlibpure.so\nlibstraight.so\n");
  CHECK_THAT(here.run("pincer run t.yaml").err, !has("Compiling") && has("0 to play"));

  here.run(age_cache(31) + " && " + prune);
  CHECK(here.run("find cache -mindepth 2").out == "cache/compiled/thesis.so\n");
  CHECK(here.read("elsewhere/precious") == "text");
  CHECK_THAT(here.run("pincer replay 3").err, has("ended as stored"));
}

TEST_CASE("pruning never takes what a running command is using, however old") {
  const Workspace here;
  const std::string prune = age_cache(99) + " && TMPDIR=$PWD pincer cache --prune";
  here.write("t.yaml",
             "scenarios: [{random: {pursuers: 9, radius: 50, count: 2000}}]\nrepetitions: 1000\n"
             "pursuers: [voronoi]\nevaders: [safe-point]\n");
  here.run("pincer play --pursuer voronoi --evader still");
  Process run(here, "pincer run t.yaml -j1");
  wait_until([&] { return exists(here / "pincer.db"); });
  here.run(prune);
  CHECK(cached_libraries(here) == "libsafe_point.so\nlibvoronoi.so\n");
  CHECK_THAT(here.run("TMPDIR=$PWD pincer cache").out, !has("would remove"));
  REQUIRE(run.is_running());

  run.signal(SIGKILL);
  run.wait();
  here.run(prune);
  CHECK(cached_libraries(here).empty());
}

}  // namespace pincer::host::test
