#include "search/scoring.hpp"

#include <algorithm>
#include <map>

#include "base/system/interrupts.hpp"
#include "tournament/scenarios.hpp"

namespace pincer::host {
namespace {

// A forfeit takes as long as hundreds of games, so a candidate that loses this many at the outset is given
// up.
constexpr std::uint64_t first_games = 8;

}  // namespace

// Nothing here depends on the order in which games end, so a score is the same on any number of workers.
struct Scorer::CandidateTotals {
  std::vector<Mean> by_opponent;
  std::uint64_t games = 0;
  std::uint64_t forfeits = 0;
  std::uint64_t first_games_forfeited = 0;
  bool has_hung = false;

  [[nodiscard]] bool is_given_up() const { return has_hung || first_games_forfeited == first_games; }
};

Scorer::Scorer(const Tournament& tournament, Side side, RankBy goal,
               const std::vector<SampledScenario>& sample, Trials& trials)
    : side_(side),
      goal_(goal),
      trials_(trials),
      opponents_(tournament.entrants[opponent_of(side)]),
      repetitions_(tournament.repetitions) {
  for (const auto& [group, index] : sample) {
    stop_if_interrupted();
    scenarios_.push_back(
        std::make_shared<const Scenario>(scenario_of(tournament.groups[group], index, tournament.seed)));
    groups_.push_back(group);
  }
}

void Scorer::score(const std::vector<const Player*>& candidates,
                   const std::function<void(std::size_t, const Score&)>& on_score) {
  play(candidates, on_score, nullptr);
}

// A candidate's games go opponent by opponent, so that those which can share a batch come together.
void Scorer::play(const std::vector<const Player*>& candidates,
                  const std::function<void(std::size_t, const Score&)>& on_score,
                  std::vector<double>* all_points) {
  const std::uint64_t each = games_for_each();
  const auto opponent_in = [&](std::uint64_t game) { return game % each / (each / opponents_.size()); };
  const auto scenario_in = [&](std::uint64_t game) {
    return scenarios_[game / repetitions_ % scenarios_.size()];
  };
  std::vector<CandidateTotals> tallies(candidates.size(), {std::vector<Mean>(opponents_.size())});

  const auto job_of = [&](std::uint64_t game) {
    GameJob job{.scenario = scenario_in(game),
                .players = {},
                .repetition = static_cast<std::uint32_t>(1 + game % repetitions_)};
    job.players[side_] = candidates[game / each];
    job.players[opponent_of(side_)] = &opponents_[opponent_in(game)].player;
    return job;
  };
  const auto on_result = [&](std::uint64_t game, const Result& result) {
    CandidateTotals& tally = tallies[game / each];
    if (tally.is_given_up()) return;
    const double of_pursuers = pursuer_points(result, *scenario_in(game));
    const double points = side_ == Side::pursuers ? of_pursuers : 1 - of_pursuers;
    tally.by_opponent[opponent_in(game)].add(points);
    if (all_points != nullptr) (*all_points)[game] = points;
    if (result.outcome == forfeit_by(side_)) {
      ++tally.forfeits;
      tally.first_games_forfeited += game % each < first_games ? 1 : 0;
      tally.has_hung = result.breach.has_value();
    }
    if (++tally.games == each || tally.is_given_up()) on_score(game / each, score_of(tally));
  };
  trials_.play(candidates.size() * each, job_of, on_result,
               [&](std::uint64_t game) { return tallies[game / each].is_given_up(); });
}

Score Scorer::score_of(const CandidateTotals& tally) const {
  if (tally.is_given_up()) return {.is_given_up = true};
  std::vector<double> means(opponents_.size());
  std::ranges::transform(tally.by_opponent, means.begin(),
                         [](const Mean& mean) { return mean.value().value_or(0); });
  Mean overall;
  for (const double mean : means) overall.add(mean);
  const auto hardest = std::ranges::min_element(means);
  return {goal_ == RankBy::worst ? *hardest : overall.value().value_or(0),
          static_cast<std::size_t>(hardest - means.begin()), false, tally.forfeits};
}

Scorer::PairedScores Scorer::compare(const Player* first, const Player* second) {
  const std::uint64_t each = games_for_each();
  PairedScores comparison;
  std::vector<double> points(2 * each);
  play({first, second}, [&](std::size_t n, const Score& score) { comparison.scores.at(n) = score; }, &points);
  const auto points_of = [&](std::size_t n, std::size_t opponent, std::size_t scenario,
                             std::uint32_t repetition) {
    const Score& score = comparison.scores.at(n);
    if (goal_ == RankBy::worst) opponent = score.hardest_opponent;
    return score.is_given_up
               ? 0
               : points[n * each + (opponent * scenarios_.size() + scenario) * repetitions_ + repetition];
  };

  // Scenarios with the same start are one sample, as in the standings.
  std::map<Digest, std::vector<std::size_t>> by_start;
  for (std::size_t n = 0; n < scenarios_.size(); ++n) by_start[digest_of(scenarios_[n]->start)].push_back(n);
  ClusteredMean difference;
  for (const auto& [start, scenarios] : by_start) {
    const Cluster cluster{static_cast<std::int64_t>(scenarios.front()), groups_[scenarios.front()]};
    for (const std::size_t scenario : scenarios) {
      for (std::uint64_t game = 0; game < games_on_a_scenario(); ++game) {
        const std::size_t opponent = game / repetitions_;
        const auto repetition = static_cast<std::uint32_t>(game % repetitions_);
        difference.add(cluster, points_of(0, opponent, scenario, repetition) -
                                    points_of(1, opponent, scenario, repetition));
      }
    }
  }
  comparison.difference = difference.measured().value_or(Measured{});
  return comparison;
}

}  // namespace pincer::host
