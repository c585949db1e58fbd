// From a tournament file to a finished run in a store. Every front end plays a tournament through these.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/system/system.hpp"
#include "run/plan.hpp"
#include "run/runner.hpp"
#include "tournament/strategy_lookup.hpp"

namespace pincer::host {

struct DoNothing {
  void operator()(const auto& /*argument*/) const {}
};

/// The caller's callbacks. By default they do nothing. All but `inform` are called on the caller's thread.
struct TournamentListener {
  std::function<void(const std::string&)> warn = DoNothing{};
  /// Receives notes on compiling and the compiler's output, which may have several lines.
  std::function<void(const std::string&)> inform = DoNothing{};
  /// Is called once the store is open, just before the first game.
  std::function<void(const Plan&)> on_start = DoNothing{};
  /// Is told, many times a second, how many games have been played or cancelled.
  std::function<void(std::uint64_t done)> on_progress = DoNothing{};
  /// Returns the text that `warn` is given for a warning, with the caller's own words for its remedy.
  std::function<std::string(const Warning&)> word_warning = &Warning::message;
};

struct TournamentSource {
  std::filesystem::path file{};
  std::vector<std::string> overrides{};  ///< Changes to the file, each as KEY=VALUE.
  std::optional<Isolation> isolation{};  ///< Replaces the file's isolation.
  /// If this is given, the file need not exist. Its path still gives the default name and the folder.
  std::optional<std::string> text{};
  BySide<bool> ignored_sides{};  ///< Such a side gets no entrants, and the file need list none.
  std::vector<FoundStrategy>
      classes{};  ///< The file can name these strategies of this process by their source.
};

struct RunOptions {
  std::filesystem::path store;
  std::size_t workers = usable_cores();
  PlanOptions plan{};
};

/// Reads a tournament file, and finds or compiles its plugins. Throws InputError with every problem.
Tournament load_tournament(const TournamentSource& source, const TournamentListener& listener = {});

/// Works out which games the store lacks, and neither creates nor changes the store. The tournament must
/// outlive the plan.
Plan plan_tournament(const Tournament& tournament, const RunOptions& options,
                     const TournamentListener& listener = {});

/// Plays the games that the store lacks, and creates the store if there is none. It installs no signal
/// handler; a front end that wants Ctrl-C to save the finished games does that in `on_start`.
FinishedRun run_tournament(const Tournament& tournament, const RunOptions& options,
                           const TournamentListener& listener = {});

}  // namespace pincer::host
