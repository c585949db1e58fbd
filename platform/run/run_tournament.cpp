#include "run/run_tournament.hpp"

#include <utility>

#include <fmt/format.h>

#include "store/store.hpp"
#include "tournament/reader/tournament_file.hpp"
#include "workers/catalog/catalog.hpp"
#include "workers/catalog/choosing.hpp"
#include "workers/pool/confinement.hpp"

namespace pincer::host {

Tournament load_tournament(const TournamentSource& source, const TournamentListener& listener) {
  std::vector<std::string> overrides = source.overrides;
  if (source.isolation) {
    overrides.push_back(
        fmt::format("isolation={}", isolation_names.at(static_cast<std::size_t>(*source.isolation))));
  }
  Catalog catalog(listener.warn, listener.inform);
  const FindStrategy find = [&](const StrategyQuery& query) {
    const FoundStrategy* given = find_class(source.classes, query);
    return given != nullptr ? *given : catalog.find(query);
  };
  const ReadingOptions options{.ignored_sides = source.ignored_sides};
  auto [tournament, warnings] =
      source.text ? parse_tournament({absolute(source.file), *source.text, overrides}, find, options)
                  : read_tournament(source.file, overrides, find, options);
  for (const std::string& warning : warnings) listener.warn(warning);
  return std::move(tournament);
}

Plan plan_tournament(const Tournament& tournament, const RunOptions& options,
                     const TournamentListener& listener) {
  const std::optional<Store> store = Store::if_present(options.store);
  Plan plan(tournament, store ? &*store : nullptr, options.plan);
  for (const Warning& warning : plan.warnings()) listener.warn(listener.word_warning(warning));
  return plan;
}

FinishedRun run_tournament(const Tournament& tournament, const RunOptions& options,
                           const TournamentListener& listener) {
  if (tournament.safeguards.isolation == Isolation::strict) {
    if (const auto warning = sandbox_warning()) listener.warn(*warning);
  }
  Plan plan = plan_tournament(tournament, options, listener);
  const Store store = Store::for_writing(options.store);
  listener.on_start(plan);
  store.set_busy_timeout(busy_timeout_of_a_run());
  return run_plan(plan, store, options.workers, {listener.on_progress, listener.warn});
}

}  // namespace pincer::host
