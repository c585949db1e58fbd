#include "base/text/unicode.hpp"
#include "support/catch.hpp"
#include "support/sources.hpp"
#include "support/tournaments.hpp"
#include "workers/pool/printed.hpp"
#include "workers/protocol/messages.hpp"

namespace pincer::host::test {
namespace {

const std::string with_stdio =
    "#include <signal.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>";

// Plays 1,000 steps, unless a side forfeits. The plugins are compiled first, so that nothing else is said.
std::string play_command(const Workspace& here, const std::string& sides) {
  const std::string command = fmt::format(
      "pincer play {} --evader-at 0,0 --pursuer-at 50,0 --set rules.time_limit=10 --set rules.escape=play-on",
      sides);
  here.run(command + " --set rules.step=10 2>/dev/null");
  return command;
}

}  // namespace

TEST_CASE("play shows all that both sides print, once and in order, however the game ends", "[slow]") {
  const std::string isolation = GENERATE("shared", "strict");
  // A game is tried again after SIGKILL, which the sandbox does not let a plugin send.
  const auto [ending, outcome] = GENERATE(table<std::string, std::string>(
      {{"", "timeout"}, {"abort();", "evader-forfeit"}, {"raise(SIGKILL); abort();", "evader-forfeit"}}));
  CAPTURE(isolation, ending);
  const Workspace here;
  std::string pursuer = c_evader(R"(printf("pursuers at %d, ", (int)state->steps);)", with_stdio);
  here.write("p.c", pursuer.replace(pursuer.find("PINCER_EVADER"), 13, "PINCER_PURSUERS"));
  here.write("e.c", c_evader(R"(fprintf(stderr, "evader %c\x1b[2J\xff é\n", 0); if (state->steps == 999) {)" +
                                 ending + "}",
                             with_stdio));
  const Output output = here.run(play_command(here, "--pursuer p.c --evader e.c --isolation " + isolation));

  std::string expected;
  for (int step = 0; step < 1000; ++step) {
    expected += fmt::format("pursuers at {}, evader \\x00\\x1b[2J\ufffd é\n", step);
  }
  CHECK(output.err == expected);
  CHECK_THAT(output.out, has(outcome));
}

TEST_CASE("play shows a flood in little memory, and a slow reader costs no forfeit", "[slow]") {
  const Workspace here;
  // The reader holds up that one call for longer than a plugin may sleep, and looks at Pincer's memory before
  // the end.
  here.write("slowly.c", R"(#include <unistd.h>
int main(void) {
  static char block[1 << 14];
  for (int n = 0; n < 5120; ++n, usleep(1500)) write(1, block, read(0, block, sizeof block));
})");
  here.run(fmt::format("{} slowly.c -o slowly", PINCER_C_COMPILER));
  const auto peak_kilobytes = [&](int megabytes, const std::string& first_reads) {
    const std::string prints = fmt::format(R"(static char block[1 << 20];
  for (int n = 0; state->steps == 5 && n < {}; ++n) fwrite(memset(block, 'x', sizeof block), 1, sizeof block, stdout);)",
                                           megabytes);
    here.write("e.c", c_evader(prints, with_stdio));
    here.write("reader.sh", first_reads + "; awk '/VmHWM/ { print $2 }' /proc/$(cat pid)/status >peak; cat");
    const Output output = here.run(fmt::format(
        "ASAN_OPTIONS=$ASAN_OPTIONS:quarantine_size_mb=1 sh -c 'echo $$ >pid; exec {} 2>&1 >result.txt' | sh reader.sh | wc -c",
        play_command(here, "--pursuer pure --evader e.c --set limits.think_seconds=1")));
    CHECK(std::stoi(output.out) == (megabytes << 20) + 1);
    CHECK_THAT(here.read("result.txt"), has("timeout"));
    return std::stoi(here.read("peak"));
  };
  const int at_rest = peak_kilobytes(1, "dd bs=1 count=1 status=none");
  const int in_flood = peak_kilobytes(200, "./slowly; dd bs=1M count=110 iflag=fullblock status=none");
  CAPTURE(at_rest, in_flood);
  CHECK(in_flood - at_rest < 100'000);
}

TEST_CASE("play shows what a plugin prints as it is loaded and as its process exits") {
  const Workspace here;
  here.write("e.c", c_evader("", with_stdio + R"(
__attribute__((constructor)) static void first(void) { puts("hello"); }
__attribute__((destructor)) static void last(void) { printf("goodbye"); })"));
  CHECK(here.run(play_command(here, "--pursuer pure --evader e.c")).err == "hello\ngoodbye\n");
}

TEST_CASE("a NUL that a plugin prints stays under its own game in the log") {
  const Workspace here;
  here.write(
      "e.c",
      c_evader(R"(if (state->steps == 0) printf("before%cafter %d%c", 0, (int)state->pursuer_count, 0);)",
               with_stdio));
  here.write("t.yaml", disc_scenarios(3) + "pursuers: [pure]\nevaders: [./e.c]\n");
  here.run("pincer run t.yaml -j 1 --isolation " + std::string(GENERATE("shared", "strict")));
  std::string expected;
  // The two groups take turns.
  for (const Json& game : here.sql("SELECT game, pursuer_count FROM games ORDER BY (game - 1) % 3, game")) {
    expected += fmt::format("== game {}: pure against mine\nbefore\\x00after {}\\x00\n",
                            game["game"].get<int>(), game["pursuer_count"].get<int>());
  }
  CHECK(here.read("pincer.db.log") == expected);
}

TEST_CASE("the end of a game's prints is found wherever they are split") {
  const std::string text =
      std::string("one\0", 4) + std::string(end_of_game) + "two" + std::string(end_of_game);
  for (std::size_t split = 0; split <= text.size(); ++split) {
    Printed printed;
    printed.add(text.substr(0, split));
    printed.add(text.substr(split));
    CHECK(printed.take_game() == std::string("one\0", 4));
    CHECK(printed.take_game() == "two");
  }
}

TEST_CASE("text is made printable alike wherever it is split") {
  const std::string text = "é€😀\n\u202e\x1b\xe2\x82\nend\xf0";
  for (std::size_t split = 0; split <= text.size(); ++split) {
    PrintableLines lines;
    std::string shown = lines.add(text.substr(0, split));
    shown += lines.add(text.substr(split));
    CHECK(shown + lines.finish() == "é€😀\n\\u202e\\x1b\ufffd\ufffd\nend\ufffd\n");
  }
}

}  // namespace pincer::host::test
