#include "frontend/one_game.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>
#include <yaml-cpp/emittermanip.h>

#include "base/errors.hpp"
#include "base/text/strings.hpp"
#include "frontend/console.hpp"
#include "tournament/reader/tournament_file.hpp"
#include "tournament/scenarios.hpp"
#include "tournament/switching_settings.hpp"

namespace pincer::host {
namespace {

constexpr std::string_view example_1 = R"(
scenarios: [{name: start, evader: [0, 5], pursuers: [[-10, -10], [-10, 10], [10, -10], [10, 10]]}]
pursuers: [S-voronoi]
evaders: [safe-point]
)";

// Each value is put in a list, so that it shows in the entrant's name as a swept value does.
void emit_swept(YAML::Emitter& out, const Settings& settings) {
  out << YAML::BeginMap;
  for (const auto& [key, value] : settings) {
    out << YAML::DoubleQuoted << key << YAML::BeginSeq << YAML::DoubleQuoted << std::get<std::string>(value)
        << YAML::EndSeq;
  }
  out << YAML::EndMap;
}

// Rewrites the place at the start of a message, so that it names what the user typed.
std::string in_terms_of(const std::vector<GameChange>& changes, std::string message,
                        const std::string& file) {
  for (const GameChange& change : changes) {
    const std::string place = "--set " + change.assignment + ":";
    if (message.starts_with(place)) return change.place + message.substr(place.size() - 1);
  }
  if (message.starts_with(file)) message.erase(0, message.find(": ") + 2);
  return message;
}

bool has_default_start(const std::vector<GameChange>& changes, Side side) {
  return std::ranges::none_of(changes, [&](const GameChange& change) {
    const std::string key = change.assignment.substr(0, change.assignment.find('='));
    const bool replaces_entry = key.starts_with("scenarios") && std::ranges::count(key, '.') < 2;
    return replaces_entry || (key.starts_with("scenarios.") &&
                              key.find(fmt::format(".{}", singular_name(side))) != std::string::npos);
  });
}

// A problem with a start begins with an agent and its position, which the user may never have typed.
std::string noting_default_start(const std::vector<GameChange>& changes, const std::string& problem,
                                 const BySide<std::string>& start_options) {
  const bool is_of_an_agent =
      problem.starts_with("pursuer ") || problem.starts_with("the evader ") || problem.starts_with("evader ");
  if (!is_of_an_agent || problem.find(" at (") == std::string::npos) return problem;
  for (const Side side : both_sides) {
    if (problem.find(singular_name(side)) == std::string::npos || !has_default_start(changes, side)) continue;
    const std::string& option = start_options[side];
    return fmt::format("{}; that is the default start of the {}, so give your own{}", problem,
                       side == Side::evader ? "evader" : "pursuers", option.empty() ? "" : " with " + option);
  }
  return problem;
}

GameRecord only_game_of(const Tournament& tournament) {
  if (tournament.game_count() != 1) {
    throw InputError(
        fmt::format("this is {} games; 'pincer run' plays more than one", tournament.game_count()));
  }
  GameRecord record;
  record.entrants = {tournament.entrants.pursuers[0], tournament.entrants.evader[0]};
  record.scenario = {scenario_of(tournament.groups[0], 0, tournament.seed)};
  record.run.file = tournament.provenance.path;
  record.run.safeguards = tournament.safeguards;
  return record;
}

}  // namespace

std::string entrant_as_yaml(const std::string& typed) {
  if (typed.starts_with('{')) return typed;
  const std::size_t bracket = typed.ends_with(')') ? typed.rfind('(') : std::string::npos;
  Settings params;
  Settings switching;
  if (bracket != std::string::npos) {
    for (const std::string& setting : split(typed.substr(bracket + 1, typed.size() - bracket - 2), ',')) {
      const std::size_t equals = setting.find('=');
      if (equals == std::string::npos) {
        throw InputError(fmt::format("{} needs KEY=VALUE in its brackets", in_quotes(typed)));
      }
      const std::string key(trimmed(setting.substr(0, equals)));
      const bool is_option = typed.starts_with(wrapped_prefix) && is_switching_option(key);
      (is_option ? switching : params).push_back({key, setting.substr(equals + 1)});
    }
  }
  std::string strategy = typed.substr(0, bracket);
  const bool is_wrapped = strategy.starts_with(wrapped_prefix) && !std::filesystem::exists(strategy);
  if (is_wrapped) strategy.erase(0, wrapped_prefix.size());

  YAML::Emitter out;
  out << YAML::Flow << YAML::BeginMap << "strategy" << YAML::DoubleQuoted << strategy;
  emit_swept(out << "params", params);
  if (is_wrapped) {
    emit_swept(out << "switching", switching);
  } else {
    out << "switching" << false;
  }
  return (out << YAML::EndMap).c_str();
}

GameRecord game_with(const std::vector<GameChange>& changes, const FindStrategy& find_strategy,
                     const BySide<std::string>& start_options) {
  const std::string file = "play";
  Provenance provenance{std::filesystem::current_path() / file, std::string(example_1), {}};
  for (const GameChange& change : changes) provenance.overrides.push_back(change.assignment);

  try {
    const CheckedTournament checked = parse_tournament(provenance, find_strategy, {ParamsFrom::brackets});
    for (const std::string& warning : checked.warnings) warn(in_terms_of(changes, warning, file));
    return only_game_of(checked.tournament);
  } catch (const InputError& error) {
    std::vector<std::string> problems = error.problems();
    for (std::string& problem : problems) {
      problem = noting_default_start(changes, in_terms_of(changes, problem, file), start_options);
    }
    throw InputError(problems, error.quotation());
  }
}

}  // namespace pincer::host
