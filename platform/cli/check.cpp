#include <iostream>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "base/text/unicode.hpp"
#include "cli/commands.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "frontend/remedies.hpp"
#include "match/plugin_kind.hpp"
#include "run/check/contract.hpp"
#include "workers/catalog/choosing.hpp"

namespace pincer::host {
namespace {

std::string_view mark_of(const Finding& finding) {
  if (finding.is_skipped) return "skipped";
  if (finding.problem.empty()) return "ok";
  return finding.is_warning ? "warning" : "FAILED";
}

class Checklist {
 public:
  void add(const Finding& finding) {
    std::cout << fmt::format("  {:<7} {}\n", mark_of(finding), finding.claim);
    if (!finding.problem.empty()) {
      if (!finding.is_warning) ++failures_;
      const std::string advice = with_remedy(finding.advice, finding.remedy);
      for (const std::string& line : split(printable_lines(finding.problem + "\n" + advice), '\n')) {
        std::cout << "            " << line << '\n';
      }
    }
    std::cout.flush();
  }

  void throw_if_any_failed() const {
    if (failures_ > 0) throw std::runtime_error(counted(failures_, "check") + " failed");
  }

 private:
  std::uint64_t failures_ = 0;
};

void check(const Arguments& arguments) {
  const std::string plugin = arguments.all("PLUGIN").at(0);
  StrategyQuery query{.strategy = "", .folder = std::filesystem::current_path()};
  query.safeguards.isolation = chosen_isolation(arguments, Isolation::shared);
  for (const std::string& file : arguments.all("--file")) {
    query.files.push_back(resolve_path(file, query.folder));
  }

  const CheckOptions options{query.safeguards,
                             {arguments.integer("--pursuer-count", 1, max_pursuers),
                              arguments.integer("--evader-count", 1, max_evaders)}};

  Checklist checklist;
  Catalog catalog(warn, say_lines);
  catalog.set_safeguards(query.safeguards);
  try {
    for (const auto& [descriptor, file] : catalog.strategies_called(plugin, query.folder)) {
      query.strategy = file.string() + ":" + descriptor.name;
      query.side = descriptor.side;
      const FoundStrategy found = catalog.find(query);
      std::cout << printable(fmt::format("{}, a strategy for {}, in {}", descriptor.name,
                                         plural_name(query.side), shown_path(file)))
                << '\n';
      const std::vector<std::string> notes =
          check_contract(found, options, [&](const Finding& finding) { checklist.add(finding); });
      for (const std::string& note : notes) std::cout << "  " << note << '\n';
    }
  } catch (const UnusablePlugin& problem) {
    std::cout << printable(plugin) << '\n';
    for (const Finding& finding :
         findings_of(problem, kind_of(StrategyName(plugin).path) == PluginKind::python)) {
      checklist.add(finding);
    }
  }
  checklist.throw_if_any_failed();
}

}  // namespace

Command check_command() {
  return {"check",
          "Test a plugin against the SDK's contract, and say how to mend what fails",
          {{"PLUGIN", "PLUGIN", "A .so, .cpp, .c or .py file, with :NAME for just one strategy; or a name",
            Times::required},
           {"--file", "PATH", "Data that it reads, as under an entrant's 'files'", Times::repeated},
           {"--pursuer-count", "N", "Give every game this many pursuers, as a trained network may need"},
           {"--evader-count", "N", "The same for evaders"},
           isolation_option("shared")},
          {"pincer check build/libmine.so",
           "pincer check learned.py --file weights.npz --pursuer-count 3 --evader-count 1"},
          check};
}

}  // namespace pincer::host
