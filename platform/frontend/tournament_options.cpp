#include "frontend/tournament_options.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/installation.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "frontend/remedies.hpp"

namespace pincer::host {
namespace {

// The manual's commands name the examples as a checkout has them.
void reject_missing_example(const std::filesystem::path& file) {
  std::error_code unreadable;
  if (!file.string().starts_with("tournaments/") || exists(file, unreadable)) return;
  if (!exists(example_folder() / file.lexically_relative("tournaments"), unreadable)) return;
  throw InputError(fmt::format("there is no {} here; to copy the examples, run: cp -r {} .", file.string(),
                               shell_word(example_folder().string())));
}

}  // namespace

std::vector<Option> with_file_options(std::vector<Option> own) {
  own.insert(own.begin(), {"FILE", "FILE", "The tournament, in YAML", Times::required});
  own.insert(own.end(),
             {{"--set", "KEY=VALUE", "Change one value of the file, by its dotted path", Times::repeated},
              isolation_option("as in the file")});
  return own;
}

std::vector<Option> with_tournament_options(std::vector<Option> own) {
  own = with_file_options(std::move(own));
  own.push_back(store_option());
  return own;
}

Option jobs_option() {
  return {"--jobs", "N", "How many worker processes (default: all usable cores)", Times::optional, "-j"};
}

std::size_t chosen_workers(const Arguments& arguments) {
  return static_cast<std::size_t>(arguments.integer("--jobs", 1, 4096).value_or(usable_cores()));
}

TournamentListener console_listener() {
  return {
      .warn = for_any_thread(warn),
      .inform = for_any_thread(say_lines),
      .word_warning = [](const Warning& warning) { return with_remedy(warning.message, warning.remedy); }};
}

Tournament chosen_tournament(const Arguments& arguments, TournamentSource source) {
  source.file = arguments.all("FILE").at(0);
  reject_missing_example(source.file);
  source.overrides = arguments.all("--set");
  source.isolation = arguments.choice<Isolation>("--isolation", isolation_names);
  Tournament tournament = load_tournament(source, console_listener());
  for (const Unranked& each : tournament.unranked) {
    warn(fmt::format("the {} {} is unranked: {}", singular_name(each.side), each.name, each.reason));
    if (!each.detail.empty()) say_details(each.detail);
  }
  return tournament;
}

std::string describe_plan(const Plan& plan) {
  const Tournament& tournament = plan.tournament();
  const std::string repetitions =
      tournament.repetitions > 1 ? " × " + counted(tournament.repetitions, "repetition") : "";
  return fmt::format(
      "{}: {} × {} × {}{} = {}; {}", tournament.name, counted(tournament.entrants.pursuers.size(), "pursuer"),
      counted(tournament.entrants.evader.size(), "evader"), counted(tournament.scenario_count(), "scenario"),
      repetitions, counted(tournament.game_count(), "game"), plan.summary());
}

}  // namespace pincer::host
