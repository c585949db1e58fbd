// Strategies under limits on motion and sensing, played by real workers.
#include <bit>
#include <fstream>

#include "sim/side.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"
#include "support/tournaments.hpp"

namespace pincer::host::test {
namespace {

// The noise is large, so that opponents are often shown outside the arena or inside an obstacle.
const std::string handicapped_games = R"(
rules:
  step: 0.1
  time_limit: 6
  pursuer_speed: 2.5
  arena: {size: [16, 12]}
  obstacles: [{centre: [3, 0], radius: 2}, {centre: [-4, 1], size: [2, 6]}]
  pursuer_noise: 3
  evader_noise: 3
scenarios:
  - name: cars
    rules: {pursuer_sight: 7, evader_delay: 0.5, pursuer_turn_radius: 1, evader_acceleration: 2}
    random: {pursuers: 3, evaders: [1, 2], count: 1}
  - name: drones
    rules: {evader_sight: 7, pursuer_delay: 0.5, evader_turn_radius: 1, pursuer_acceleration: 2}
    random: {pursuers: 3, evaders: [1, 2], count: 1}
)";

// All that a process can write to, which includes its stacks, its heap and what it shares.
[[maybe_unused]] std::string writable_memory_of(pid_t process) {
  std::ifstream maps(fmt::format("/proc/{}/maps", process));
  std::ifstream memory(fmt::format("/proc/{}/mem", process), std::ios::binary);
  std::string all;
  for (std::string line; std::getline(maps, line);) {
    if (line.find(" rw") == std::string::npos) continue;
    const std::int64_t begin = std::stoll(line, nullptr, 16);
    std::string part(std::stoll(line.substr(line.find('-') + 1), nullptr, 16) - begin, '\0');
    memory.clear();
    memory.seekg(begin).read(part.data(), std::ssize(part));
    all += part;
  }
  return all;
}

template <class Number>
bool holds(const std::string& memory, Number number) {
  const auto bytes = std::bit_cast<std::array<char, sizeof number>>(number);
  return memory.find(std::string_view(bytes.data(), bytes.size())) != std::string::npos;
}

}  // namespace

// A sanitizer's shadow memory is too large to read.
#ifndef __SANITIZE_ADDRESS__
TEST_CASE("under strict, the pursuers' process holds neither the evader's true position nor the seed") {
  const std::string isolation = GENERATE("strict", "shared");
  const Workspace here;
  here.copy(zoo("faulty"), "libfaulty.so");
  here.write("t.yaml", R"(
seed: 987654321987654
rules: {step: 0.125, escape: play-on, pursuer_delay: 2}
scenarios: [{evader: [100.0009765625, 0], pursuers: [[-50, 0]]}]
pursuers: [{strategy: ./libfaulty.so:faulty-pursuit, params: {fault: hang, step: 40}}]
evaders: [{strategy: straight, params: {heading: 0}}]
)");
  const auto x_at_step = [](int step) { return 100.0009765625 + 0.125 * step; };
  const Process run(here, "pincer run t.yaml -j 1 --isolation " + isolation);

  // The pursuit hangs at step 40, when it is shown step 24.
  std::string memory;
  wait_until([&] {
    return std::ranges::any_of(run.workers(), [&](pid_t worker) {
      memory = writable_memory_of(worker);
      return holds(memory, x_at_step(24)) && memory.find("faulty-pursuit") != std::string::npos &&
             (isolation == "strict" || holds(memory, x_at_step(40)));
    });
  });
  CHECK(holds(memory, std::uint64_t{987654321987654}) == (isolation == "shared"));
  for (int step = 25; step <= 40; ++step) CHECK(holds(memory, x_at_step(step)) == (isolation == "shared"));
}
#endif

TEST_CASE("every shipped strategy plays under every handicap, the same under both isolations", "[slow]") {
  const Workspace here;
  BySide<std::string> all;
  for (const Json& strategy : here.json("pincer list --format json")) {
    const std::string name = strategy["name"];
    all[strategy["side"].get<std::string>().starts_with("pursuer") ? Side::pursuers : Side::evader] +=
        fmt::format("{0}, S-{0}, ", name);
  }
  for (const std::string& field : {"pursuers: [" + all.pursuers + "]\nevaders: [flee]\n",
                                   "pursuers: [S-voronoi]\nevaders: [" + all.evader + "]\n"}) {
    here.write("t.yaml", handicapped_games + field);
    here.run("pincer run t.yaml -j 2");
    here.run("pincer run t.yaml -j 1 --isolation strict --db strict.db");
    CHECK(here.value("SELECT count(*) FROM games") > 100);
    CHECK(here.sql("SELECT pursuer, evader, fault FROM games WHERE fault IS NOT NULL") == Json::array());
    CHECK(here.sql(results_sql + in_order) == here.sql(results_sql + in_order, "strict.db"));
  }
}

#ifdef PINCER_HAS_PYTHON
TEST_CASE("C++ and Python strategies are told their velocities and headings, and the time of each sighting",
          "[slow]") {
  const Workspace here;
  here.write("tell.cpp", R"(#include <cstdio>
#include <pincer/pincer.hpp>
struct Tell {
  static pincer::Description describe() { return {"tell", "Prints what it is told."}; }
  void pursue(const pincer::State& s, std::span<pincer::Vec2> velocities) {
    if (s.steps == 3) {
      std::printf("told %zu %.2f %.2f %zu %.2f\n", s.velocities.size(), s.velocities[1].y, s.headings[1].y,
                  s.seen_at.size(), s.seen_at[0]);
    }
    velocities[1] = {0, 0.5};
  }
};
PINCER_PLUGIN(Tell)
)");
  here.write("tell.py", R"(class Tell:
    def pursue(self, s):
        if s.steps == 3:
            print(f"told {len(s.velocities)} {s.velocities[1][1]:.2f} {s.headings[1][1]:.2f}",
                  f"{len(s.seen_at)} {s.seen_at[0]:.2f}")
        return [[0, 0], [0, 0.5]]
)");
  for (const char* file : {"./tell.cpp", "./tell.py"}) {
    const auto told = [&](const std::string& flags) {
      const Output output = here.run(fmt::format(
          "pincer play --pursuer {} --evader still --pursuer-at -9,0 --pursuer-at 9,0 --evader-at 0,0 "
          "--pursuer-speed 3 --step 0.1 --time-limit 1 {}",
          file, flags));
      return output.out + output.err;
    };
    CHECK_THAT(told(""), has("told 2 1.50 0.00 1 0.30"));
    CHECK_THAT(told("--pursuer-delay 0.2 --pursuer-turn-radius 1"), has("told 2 1.50 1.00 1 0.10"));
  }
}
#endif

}  // namespace pincer::host::test
