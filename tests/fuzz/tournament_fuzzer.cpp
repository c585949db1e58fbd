// A libFuzzer target for the step from files to a checked tournament. An input is a tournament file, a starts
// file and any number of --set arguments, with a form feed between each and the next.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <set>

#include <fmt/format.h>
#include <unistd.h>

#include "base/errors.hpp"
#include "base/text/strings.hpp"
#include "base/text/unicode.hpp"
#include "fuzz/promises.hpp"
#include "tournament/reader/tournament_file.hpp"
#include "tournament/scenarios.hpp"
#include "tournament/starts.hpp"

namespace pincer::host {
namespace {

namespace fs = std::filesystem;

// It is also the home folder, so that ~ leads nowhere else.
class Scratch {
 public:
  Scratch() {
    create_directories(folder_);
    setenv("HOME", folder_.c_str(), 1);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { remove_all(folder_); }

  fs::path write(std::string_view name, std::string_view text) const {  // NOLINT(modernize-use-nodiscard)
    // Some file systems flush a file that is written over.
    remove(folder_ / name);
    std::ofstream(folder_ / name, std::ios::binary) << text;
    return folder_ / name;
  }

 private:
  fs::path folder_ = fs::temp_directory_path() / fmt::format("pincer-fuzz-{}", getpid());
};

// Every short name is a strategy, with a parameter of each type.
FoundStrategy made_up_strategy(const StrategyQuery& query) {
  if (query.strategy.empty() || query.strategy.size() > 20) throw InputError("there is no such strategy");
  const std::vector<Parameter> parameters{
      {"heading", ValueType::real, 0.0},
      {"depth", ValueType::integer, std::int64_t{1}, "", 0, 9},
      {"eager", ValueType::boolean, false},
      {.key = "members", .type = ValueType::choice, .default_value = "all", .choices = {"all", "triangle"}},
      {"label", ValueType::text, ""}};
  return {{query.strategy, query.side, "", parameters, {}}, {}, "", {}};
}

void require_new_name(std::set<std::string>& names, const std::string& name) {
  promise(!name.empty() && valid_utf8_length(name) == name.size(), "a name is UTF-8 text");
  promise(name.find('\0') == std::string::npos, "a name has no zero byte");
  promise(names.insert(name).second, "no two things of a kind share a name");
}

void check_scenarios(const Tournament& tournament) {
  std::set<std::string> groups;
  std::set<std::string> scenarios;
  for (const Group& group : tournament.groups) {
    require_new_name(groups, group.name);
    promise(group.size() > 0, "a group has scenarios");
    for (std::uint64_t index = 0; index < std::min<std::uint64_t>(group.size(), 2); ++index) {
      require_new_name(scenarios, scenario_name(group, index));
      try {
        const Scenario scenario = scenario_of(group, index, tournament.seed);
        promise(!start_problem(scenario.start, scenario.rules), "a start can be played");
        promise(scenario.par > 0, "par is positive");
      } catch (const InputError&) {
        promise(group.random || group.time_limit_in_pars > 0, "only a draw or a par can fail later");
      }
    }
  }
}

void check(const Tournament& tournament) {
  promise(tournament.game_count() >= 1 && tournament.game_count() <= 100'000'000,
          "there are 1 to 10^8 games");
  check_scenarios(tournament);
  for (const Side side : both_sides) {
    std::set<std::string> names;
    for (const Entrant& entrant : tournament.entrants[side]) {
      require_new_name(names, entrant.name);
      for (const Setting& setting : entrant.player.params) {
        promise(std::isfinite(number_in(setting.value).value_or(0)), "a parameter is finite");
      }
    }
  }
}

void read_input(std::string input) {
  static const Scratch scratch;
  std::ranges::replace(input, '/', '_');  // keeps the reader from the machine's other files
  std::vector<std::string> parts = split(input, '\f');
  parts.resize(std::max<std::size_t>(parts.size(), 2));
  scratch.write("tour-starts.csv", parts[1]);
  const fs::path file = scratch.write("t.yaml", parts[0]);
  std::vector<std::string> overrides(parts.begin() + 2, parts.end());
  for (std::string& argument : overrides) std::erase(argument, '\0');
  try {
    check(read_tournament(file, overrides, made_up_strategy).tournament);
  } catch (const InputError& error) {
    for (const std::string& problem : error.problems()) {
      promise(problem.starts_with("--set ") || problem.find(file.parent_path().string()) != std::string::npos,
              "a problem names its place: " + problem);
    }
  }
}

}  // namespace
}  // namespace pincer::host

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  pincer::host::read_input({data, data + size});
  return 0;
}
