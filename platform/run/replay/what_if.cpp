#include "run/replay/what_if.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "match/rule_table.hpp"
#include "run/replay/current_entrant.hpp"
#include "run/replay/single_game.hpp"
#include "run/replay/trust.hpp"
#include "tournament/scenarios.hpp"
#include "tournament/starts.hpp"
#include "workers/catalog/recovery.hpp"

namespace pincer::host {

WhatIf play_what_if(GameRecord record, std::optional<Isolation> isolation, const RecordingOptions& recording,
                    const std::function<void(WhatIfStage)>& on_stage) {
  Scenario& scenario = record.scenario;
  if (const auto problem = start_problem(scenario.start, scenario.rules)) {
    throw InputError(*problem);
  }
  if (const Rules& rules = scenario.rules; rules.time_limit / rules.step > max_steps_per_game) {
    throw InputError(
        fmt::format("a time limit of {} at step {} is more than 10^9 steps", rules.time_limit, rules.step));
  }
  if (const auto problem = delay_problem(scenario.rules)) throw InputError(*problem);
  scenario =
      make_scenario(without_redundant_values(scenario.start, scenario.rules), scenario.rules, scenario.seed);

  record.run.safeguards.isolation = isolation.value_or(Isolation::strict);
  std::string caveat;
  Catalog catalog([&](const std::string& warning) { caveat = warning; },
                  [&](const std::string&) { on_stage(WhatIfStage::compiling); });
  for (const Side side : both_sides) {
    Entrant& entrant = record.entrants[side];
    if (!original_files(entrant, record.home())) {
      caveat = fmt::format("this is the stored build of {}, since {} or one of its files is gone",
                           entrant.name, entrant.source);
    }
    try {
      entrant = bring_up_to_date(entrant, record, catalog).entrant;
    } catch (const UnusablePlugin& problem) {
      throw InputError(problem.with_quotation());
    }
  }
  on_stage(WhatIfStage::playing);
  const Isolation settled = settle_isolation(record, isolation);
  Path path = adopt_result(record, play_record(record, recording, settled));
  return {std::move(record), std::move(path), caveat};
}

}  // namespace pincer::host
