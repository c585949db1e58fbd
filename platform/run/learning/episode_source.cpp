#include "run/learning/episode_source.hpp"

#include <algorithm>

#include <fmt/format.h>

#include <pincer/random.hpp>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "run/library_clashes.hpp"
#include "tournament/scenarios.hpp"

namespace pincer::host {
namespace {

// No tournament has so many starts, so one with a later number is in none.
constexpr auto first_fresh_start = static_cast<std::uint64_t>(max_games_per_run);
constexpr std::uint64_t fresh_starts = std::uint64_t{1} << 52;

AgentCounts counts_of_start(const Group& group, std::uint64_t index) {
  if (group.random) return {group.random->evaders, group.random->pursuers};
  return group.listed->at(index).start.counts();
}

std::string agents_in_words(const Group& group, std::uint64_t index) {
  const AgentCounts counts = counts_of_start(group, index);
  return fmt::format("{} has {} and {}", in_quotes(group.random ? group.name : scenario_name(group, index)),
                     counted(counts.pursuers, "pursuer"), counted(counts.evaders, "evader"));
}

AgentCounts common_counts(const std::vector<Group>& groups) {
  const AgentCounts first = counts_of_start(groups.front(), 0);
  for (const Group& group : groups) {
    for (std::uint64_t index = 0; index < (group.random ? 1 : group.size()); ++index) {
      if (counts_of_start(group, index) == first) continue;
      throw InputError(
          fmt::format("{}: an environment needs the same numbers of agents in every start, but {}, and {}",
                      group.place, agents_in_words(groups.front(), 0), agents_in_words(group, index)));
    }
  }
  return first;
}

}  // namespace

EpisodeSource::EpisodeSource(Tournament tournament)
    : tournament_(std::move(tournament)), counts_(common_counts(tournament_.groups)) {
  if (tournament_.safeguards.isolation == Isolation::strict && !opponents().empty()) {
    throw InputError(
        "this tournament's isolation is strict, but an environment's opponents run in the learner's "
        "own process, with no sandbox",
        Remedy::trust_opponents);
  }
  if (!plugins_with_clashing_libraries(tournament_.entrants).empty()) {
    throw InputError("two opponents bring libraries of the same name, so they cannot share this process");
  }
  std::uint64_t starts = 0;
  for (const Group& group : tournament_.groups) group_ends_.push_back(starts += group.size());
}

const std::vector<Entrant>& EpisodeSource::opponents() const {
  return tournament_.entrants.pursuers.empty() ? tournament_.entrants.evader : tournament_.entrants.pursuers;
}

// Everything is drawn even if it was chosen, so that choosing one thing does not change the others.
EpisodePlan EpisodeSource::draw(std::uint64_t seed, const EpisodeChoice& choice) const {
  Random random(seed);
  const std::uint64_t start = random.below(group_ends_.back());
  const auto end = std::ranges::upper_bound(group_ends_, start);
  const Group& drawn = tournament_.groups[end - group_ends_.begin()];
  Place place{&drawn, drawn.random ? first_fresh_start + random.below(fresh_starts) : *end - 1 - start};
  auto repetition = static_cast<std::int64_t>(1 + random.below(tournament_.repetitions));
  std::size_t opponent = random.below(std::max<std::size_t>(1, opponents().size()));

  if (choice.scenario) place = find_scenario(*choice.scenario);
  if (choice.opponent) opponent = find_opponent(*choice.opponent);
  repetition = choice.repetition.value_or(repetition);
  if (repetition < 1 || repetition > tournament_.repetitions) {
    throw InputError(
        fmt::format("there is no repetition {}; the tournament has {}", repetition, tournament_.repetitions));
  }
  return {scenario_of(*place.group, place.index, tournament_.seed), scenario_name(*place.group, place.index),
          static_cast<std::uint32_t>(repetition), opponent};
}

EpisodeSource::Place EpisodeSource::find_scenario(const std::string& name) const {
  for (const Group& group : tournament_.groups) {
    if (group.random && name.starts_with(group.name + "#")) {
      const std::int64_t number = parse_integer(name.substr(group.name.size() + 1)).value_or(0);
      if (number > 0) return {&group, static_cast<std::uint64_t>(number - 1)};
    }
    for (std::uint64_t index = 0; !group.random && index < group.size(); ++index) {
      if (scenario_name(group, index) == name) return {&group, index};
    }
  }
  throw InputError(fmt::format("there is no scenario {}; the tournament's first is {}", in_quotes(name),
                               in_quotes(scenario_name(tournament_.groups.front(), 0))));
}

std::size_t EpisodeSource::find_opponent(const std::string& name) const {
  if (opponents().empty()) throw InputError("both sides are learners, so there is no opponent to choose");
  const auto found = std::ranges::find(opponents(), name, &Entrant::name);
  if (found != opponents().end()) return found - opponents().begin();
  std::vector<std::string> known(opponents().size());
  std::ranges::transform(opponents(), known.begin(), &Entrant::name);
  throw InputError(fmt::format("there is no opponent {}; {}", in_quotes(name), suggestion(name, known)));
}

}  // namespace pincer::host
