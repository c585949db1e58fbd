#include "search/worst_case_file.hpp"

#include <algorithm>

#include "run/replay/game_yaml.hpp"
#include "search/move_space.hpp"

namespace pincer::host {
namespace {

// The reader takes files of 2 MB, and one text of 1 MB.
constexpr std::size_t most_cases_in_a_file = 1000;

// A scripted opponent begins with an empty script, to which the caller adds a line for each case.
Entrant opponent_in(const Case& game, const WorstCases& found) {
  if (game.opponent != nullptr) return *game.opponent;
  Entrant scripted = found.request.scripted;
  scripted.name = scripted.stem = game.opponent_name;
  scripted.player.params = {{"script", std::string()}};
  return scripted;
}

}  // namespace

std::string worst_case_file(const Tournament& tournament, const WorstCases& found,
                            const std::filesystem::path& folder) {
  GameSet games{.scenarios = {},
                .entrants = {},
                .home = std::filesystem::path(tournament.provenance.path).parent_path(),
                .safeguards = tournament.safeguards,
                .folder = folder};
  const Side victim = victim_in(found);
  games.entrants[victim] = {found.request.entrant};
  std::vector<Entrant>& opponents = games.entrants[opponent_of(victim)];
  for (const Case& game : std::span(found.cases).first(std::min(most_cases_in_a_file, found.cases.size()))) {
    games.scenarios.push_back({game.name, game.scenario});
    auto opponent = std::ranges::find(opponents, game.opponent_name, &Entrant::name);
    if (opponent == opponents.end()) opponent = opponents.insert(opponent, opponent_in(game, found));
    if (game.opponent != nullptr) continue;
    std::get<std::string>(opponent->player.params.at(0).value) +=
        script_label_of(game.scenario) + ": " + game.script + '\n';
  }
  return games_as_yaml(games);
}

}  // namespace pincer::host
