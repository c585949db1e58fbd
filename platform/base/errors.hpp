// The exceptions that a front end treats specially. Any other exception means that the program failed.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace pincer::host {

/// What the user can do about a problem. A message never names a flag or a command, because only the front
/// end knows how its user would do the thing. `frontend/remedies.cpp` has the words for the command line.
enum class Remedy : std::uint8_t {
  none,
  choose_another_store,
  choose_store_elsewhere,
  create_or_choose_store,
  play_a_tournament,
  list_runs,
  choose_run,
  list_games,
  list_games_between,
  see_why_unranked,
  choose_opponents,
  choose_side,
  choose_pursuers,
  correct_columns,
  correct_sort_column,
  play_as_strategy,
  give_what_plugin_needs,
  trust_plugins,
  trust_failing_plugin,
  trust_opponents,
  merge_anew,
  choose_shard_count,
  run_shards_by_hand,
  play_afresh,
  finish_then_play_afresh,
};

/// Something that the user should know of, but that stops nothing.
struct Warning {
  std::string message;
  Remedy remedy = Remedy::none;
};

/// An error that may come with a remedy. `what()` gives only the cause.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message, Remedy remedy = Remedy::none)
      : runtime_error(message), remedy_(remedy) {}

  [[nodiscard]] Remedy remedy() const { return remedy_; }

 private:
  Remedy remedy_;
};

/// Something is wrong with what the user gave. Each problem names its cause and its place.
class InputError : public Error {
 public:
  explicit InputError(const std::string& problem, Remedy remedy = Remedy::none)
      : Error(problem, remedy), problems_{problem} {}
  explicit InputError(std::vector<std::string> problems, std::string quotation = "")
      : Error(problems.at(0)), problems_(std::move(problems)), quotation_(std::move(quotation)) {}

  [[nodiscard]] const std::vector<std::string>& problems() const { return problems_; }

  /// What a compiler or an interpreter said, to be shown line by line after the problems.
  [[nodiscard]] const std::string& quotation() const { return quotation_; }

  [[nodiscard]] std::string with_quotation() const {
    return quotation_.empty() ? what() : what() + ("\n" + quotation_);
  }

 private:
  std::vector<std::string> problems_;
  std::string quotation_;
};

/// A plugin's file exists, but cannot be compiled, loaded or described.
class UnusablePlugin : public InputError {
 public:
  enum class Stage : std::uint8_t { compiling, loading, describing };

  UnusablePlugin(Stage stage, const std::string& problem, std::string quotation = "")
      : InputError({problem}, std::move(quotation)), stage_(stage) {}

  [[nodiscard]] Stage stage() const { return stage_; }

 private:
  Stage stage_;
};

/// A stored game cannot be played again, and its path was not kept.
class CannotReplay : public Error {
 public:
  using Error::Error;
};

inline constexpr int interrupted_status = 130;

/// The user asked the program to stop.
class Interrupted : public std::runtime_error {
 public:
  explicit Interrupted(const std::string& message = "interrupted") : runtime_error(message) {}
};

}  // namespace pincer::host
