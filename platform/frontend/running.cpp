#include "frontend/running.hpp"

#include <set>

#include <fmt/format.h>

#include "analysis/reports/game_list.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "frontend/tournament_options.hpp"
#include "match/machine_faults.hpp"
#include "match/plugin_kind.hpp"

namespace pincer::host {
namespace {

constexpr std::uint64_t most_forfeits_to_print = 5;

}  // namespace

RunOptions chosen_run_options(const Arguments& arguments) {
  return {store_path(arguments), chosen_workers(arguments), {.is_fresh = arguments.has("--fresh")}};
}

FinishedRun run_with_progress(const Tournament& tournament, const RunOptions& options,
                              const std::function<void()>& on_start) {
  std::optional<Progress> progress;
  TournamentListener listener = console_listener();
  listener.on_start = [&](const Plan& plan) {
    say(describe_plan(plan));
    on_start();
    progress.emplace(plan.games_to_play());
  };
  listener.on_progress = [&](std::uint64_t done) { progress->update(done); };
  return run_tournament(tournament, options, listener);
}

void report_run(const FinishedRun& finished, const RunOptions& options,
                std::chrono::steady_clock::time_point began) {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - began;
  say(fmt::format("Played {} in {} on {}; this is run {} in {}", counted(finished.played, "game"),
                  format_duration(elapsed.count()), counted(options.workers, "worker"), finished.number,
                  shown_path(options.store)));
  if (finished.log) say(fmt::format("What the plugins printed is in {}", shown_path(*finished.log)));
}

void report_forfeits(const Store& store, const Run& run, const Arguments& arguments) {
  const Selection selection = select_games(store, with_withdrawn(store, run), {});
  std::uint64_t forfeits = 0;
  std::uint64_t doubtful = 0;
  std::set<std::pair<Side, std::uint32_t>> named;
  std::vector<std::string> examples;
  std::int64_t first = 0;
  bool first_is_python = false;
  for_each_game(
      selection, {.outcomes = {Outcome::pursuer_forfeit, Outcome::evader_forfeit}},
      [&](const GameInContext& in) {
        const Side side = forfeiting_side(in.game.result.outcome);
        if (may_be_machine_fault(in.game.result)) ++doubtful;
        if (forfeits++ == 0) {
          first = in.game.number;
          first_is_python =
              kind_of(selection.run.entrants[side][in.game.entrant[side]].source) == PluginKind::python;
        }
        if (named.size() == most_forfeits_to_print || !named.emplace(side, in.game.entrant[side]).second) {
          return;
        }
        examples.push_back(fmt::format("{} in game {}, {}",
                                       selection.run.entrants[side][in.game.entrant[side]].name,
                                       in.game.number, in.game.result.fault));
      });
  if (forfeits == 0) return;
  warn(fmt::format("{} forfeited; 'pincer games{} --outcome forfeit' lists them",
                   counted(forfeits, "game was", "games were"), store_argument(arguments)));
  for (const std::string& example : examples) say_details(example);
  if (doubtful > 0) {
    warn(fmt::format(
        "this machine or its limits (see 'ulimit -a') may have caused {} of them, which the next run plays again",
        format_count(doubtful)));
  }
  const bool is_strict = selection.run.summary.safeguards.isolation == Isolation::strict;
  say(fmt::format("To debug one{}: {}pincer play --game {}{} --in-process",
                  is_strict ? ", with no sandbox and so only if you trust it" : "",
                  first_is_python ? "add breakpoint() to it, and run " : "gdb --args ", first,
                  store_argument(arguments)));
}

}  // namespace pincer::host
