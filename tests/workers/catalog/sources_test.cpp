// Source files as strategies, and new projects.
#include "support/sources.hpp"

#include <csignal>

#include "base/system/landlock.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"
#include "support/tournaments.hpp"

namespace pincer::host::test {
namespace {

void write_source_duel(const Workspace& here, const std::string& source) {
  here.write("t.yaml", square_scenario + "pursuers: [pure]\nevaders: ['" + source + "']\n");
}

}  // namespace

TEST_CASE("a source file is compiled again only when it or a local header changes") {
  const Workspace here;
  here.write("my ideas/idea.c", c_evader("v->y = SPEED;", "#include \"a b/$peed#.h\""));
  here.write("my ideas/a b/$peed#.h", "#define SPEED 1\n");
  write_source_duel(here, "my ideas/idea.c");
  CHECK_THAT(here.run("pincer run t.yaml").err, has("Compiling my ideas/idea.c"));
  CHECK(here.value("SELECT outcome FROM games") == "escaped");
  CHECK_THAT(here.run("touch my*/idea.c && pincer run t.yaml").err, !has("Compiling") && has("0 to play"));

  here.write("my ideas/a b/$peed#.h", "#define SPEED 0\n");
  CHECK_THAT(here.run("pincer run t.yaml").err, has("Compiling") && has("1 to play"));
  CHECK(here.value("SELECT outcome FROM games") == "captured");
  CHECK_THAT(here.run("pincer replay 1").err, has("ended as stored"));
  CHECK_THAT(here.run("rm -rf cache && pincer replay 2").err, has("ended as stored"));

  write_source_duel(here, "moved/idea.c");
  CHECK_THAT(here.run("rm -rf cache && mv my* moved && pincer run t.yaml").err,
             has("Compiling") && has("0 to play"));
}

TEST_CASE("a compile error is shown as the compiler gave it") {
  const Workspace here;
  here.write("idea.c", c_evader("v->y = speeed; /* \x1b[31m */"));
  write_source_duel(here, "./idea.c");
  for (const char* command : {"run t.yaml", "play --evader idea.c", "list idea.c"}) {
    const Output output = here.attempt(std::string("pincer ") + command);
    CHECK(output.status == 2);
    CHECK_THAT(output.err,
               has("cannot compile idea.c\nidea.c:") && has("idea.c:4:10: error: ") && !has("\x1b"));
  }
  CHECK_THAT(here.attempt("pincer check idea.c").out, has("FAILED  it compiles") && has("speeed"));
  CHECK_THAT(here.attempt("CC=absent pincer run t.yaml").err, has("there is no C compiler 'absent'"));
  here.run("PINCER_COMPILE_FLAGS=-Dspeeed=1 pincer run t.yaml");
}

TEST_CASE("under strict isolation the compiler reads only its folder and is held to limits") {
  const Workspace here;
  here.write("secret.h", "#define SPEED 1\n");
  here.write("entry/idea.c", c_evader("v->y = SPEED;", "#include \"../secret.h\""));
  write_source_duel(here, "entry/idea.c");
  here.run("pincer run t.yaml");
  if (landlock::version() > 0) {
    CHECK_THAT(here.attempt("pincer run t.yaml --isolation strict").err,
               has("secret.h") && has("Permission denied"));
  }

  here.write("entry/idea.c", c_evader("", "#include \"/dev/zero\""));
  const Output output = here.attempt("pincer run t.yaml --isolation strict --set limits.memory_mb=512");
  CHECK(output.status == 2);
  CHECK_THAT(output.err, has("cannot compile entry/idea.c"));
}

TEST_CASE("no compiler outlives a run that is killed") {
  const Workspace here;
  here.write("idea.c", "");
  here.write("slow-cc", "#!/bin/sh\nsleep 1000 &\necho $! > started.tmp && mv started.tmp started\nwait\n");
  here.run("chmod +x slow-cc");
  const Process run(here, "env CC=./slow-cc pincer list idea.c");
  wait_until([&] { return exists(here / "started"); });
  const pid_t sleeper = std::stoi(here.read("started"));
  CHECK(is_alive(sleeper));
  run.signal(SIGKILL);
  wait_until([&] { return !is_alive(sleeper); });
}

TEST_CASE("under strict isolation a plugin cannot ask for a file from outside its folder") {
  const Workspace here;
  here.write("secret", "text");
  here.write("entry/own", "text");
  here.run("ln -s ../secret entry/link");
  write_source_duel(here, "entry/idea.c");
  const std::string file = GENERATE("own", "../secret", "link", ".");
  here.write("entry/idea.c", c_evader("", "static const char* const files[] = {\"" + file + "\"};",
                                      ".files = files, .file_count = 1"));
  const Output output = here.attempt("pincer run t.yaml --isolation strict");
  CHECK(output.status == (file == "own" ? 0 : 2));
  if (file != "own") CHECK_THAT(output.err, has("which leads out of its folder"));
}

TEST_CASE("a new project builds and is ranked with no further flags", "[long]") {
  const auto [side, language] =
      GENERATE(table<std::string, std::string>({{"pursuer", "c"}, {"evader", "c"}, {"evader", "cpp"}}));
  const Workspace here;
  // CMake keeps this name for a target of its own.
  CHECK_THAT(here.run(fmt::format("pincer new {} test --lang {}", side, language)).out,
             has("pincer run tournament.yaml"));
  const Output output = here.run(
      "cd test && cmake -S . -B build && cmake --build build && pincer run tournament.yaml && pincer check build/libtest.so");
  CHECK_THAT(output.out, has("S-test "));
  CHECK(here.value("SELECT count(fault) FROM games", "test/pincer.db") == 0);
}

TEST_CASE("a new project that sees every evader is ranked among several", "[long]") {
  const std::string side = GENERATE("pursuer", "evader");
  const std::string language = GENERATE("c", "cpp");
  const Workspace here;
  here.run(fmt::format("pincer new {} herd --lang {} --many-evaders", side, language));
  here.run("cd herd && pincer run tournament.yaml --set scenarios.0.random.count=1");
  CHECK(here.value("SELECT count(fault) FROM games", "herd/pincer.db") == 0);
  CHECK(here.value("SELECT min(evader_count) FROM games WHERE " + side + " = 'herd'", "herd/pincer.db") == 2);
  CHECK(here.json("pincer list --format json herd/herd." + language)[0]["many_evaders"] == true);
}

TEST_CASE("pincer list says which strategies see every evader") {
  const Workspace here;
  const Json strategies = here.json("pincer list --format json");
  CHECK(row_with(strategies, "name", "assign")["many_evaders"] == true);
  CHECK(row_with(strategies, "name", "squeeze")["many_evaders"] == false);
  CHECK(here.run("pincer list | grep -c '^ *sees every evader$'").out == "6\n");
}

TEST_CASE("pincer new overwrites nothing and refuses a name that would not work") {
  const Workspace here;
  here.write("mine/tournament.yaml", "precious");
  const auto [name, message] = GENERATE(table<std::string, std::string>({{"mine", "mine is already there"},
                                                                         {"../up", "a letter and then"},
                                                                         {"S-mine", "prefix S-"},
                                                                         {"pure", "is a shipped strategy"}}));
  const Output output = here.attempt("pincer new pursuer " + name);
  CHECK(output.status == 2);
  CHECK_THAT(output.err, has(message));
  CHECK(here.read("mine/tournament.yaml") == "precious");
  CHECK_FALSE(exists(here / "mine/CMakeLists.txt"));
}

}  // namespace pincer::host::test
