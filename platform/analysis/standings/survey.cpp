#include "analysis/standings/survey.hpp"

#include <algorithm>
#include <numeric>

#include "analysis/standings/game_measures.hpp"
#include "match/points.hpp"

namespace pincer::host {
namespace {

// Keeps the game that scores highest in one respect.
class BestGame {
 public:
  explicit BestGame(std::string why) : why_(std::move(why)) {}

  void offer(double score, const StoredScenario& scenario, const StoredGame& game) {
    if (best_ && score <= score_) return;
    score_ = score;
    best_ = {why_, scenario, game};
  }

  [[nodiscard]] const std::optional<NotableGame>& best() const { return best_; }

 private:
  std::string why_;
  double score_ = 0;
  std::optional<NotableGame> best_;
};

class SurveyBuilder {
 public:
  SurveyBuilder(const Selection& selection, std::optional<std::size_t> leader,
                const std::function<bool(const StoredGame&)>& eligible)
      : selection_(selection), run_(selection.run), leader_(leader), eligible_(eligible) {
    for (const Side side : both_sides) {
      for (const Entrant& entrant : run_.entrants[side]) {
        sums_[side].emplace_back().survey.twin = unwrapped_twin(run_.entrants[side], entrant.player);
      }
    }
  }

  void add(const Cluster& cluster, const StoredScenario& scenario, std::span<const StoredGame> games) {
    for (const StoredGame& game : games) {
      for (const Side side : both_sides) {
        const Side other = opponent_of(side);
        if (!selection_.opponents[other][game.entrant[other]]) continue;
        Sums& sums = sums_[side][game.entrant[side]];
        ++sums.survey.outcomes.at(static_cast<std::size_t>(game.result.outcome));
        sums.survey.captured_shares += captured_share(game.result);
        if (const auto ratio = time_over_par(scenario, game.result)) {
          sums.ratios.push_back({*ratio, game.number});
        }
        if (!sums.survey.twin) continue;

        const StoredGame& plain = games[place_of(game, side, *sums.survey.twin)];
        const double gain = points_of(side, game) - points_of(side, plain);
        sums.gain.add(cluster, gain);
        if (side == Side::pursuers && gain > gained_ && eligible_(game) && eligible_(plain)) {
          gained_ = gain;
          with_wrapper_.offer(gain, scenario, game);
          without_wrapper_.offer(gain, scenario, plain);
        }
      }
      if (selection_.includes(game) && eligible_(game)) offer(scenario, game);
    }
  }

  Survey finish() {
    Survey survey;
    for (const Side side : both_sides) {
      for (Sums& sums : sums_[side]) {
        sums.survey.time_over_par = Distribution(std::move(sums.ratios));
        sums.survey.gain = sums.gain.measured();
        survey.entrants[side].push_back(std::move(sums.survey));
      }
    }
    for (const BestGame* candidate :
         {&with_wrapper_, &without_wrapper_, &closest_, &slowest_, &escape_, &forfeit_}) {
      const auto& best = candidate->best();
      const auto is_same = [&](const NotableGame& other) { return other.game.number == best->game.number; };
      if (best && std::ranges::none_of(survey.notable, is_same)) survey.notable.push_back(*best);
    }
    return survey;
  }

 private:
  struct Sums {
    EntrantSurvey survey;
    std::vector<Sample> ratios;
    ClusteredMean gain;
  };

  // Returns the index, among a scenario's games, of the same game with another entrant on one side.
  [[nodiscard]] std::size_t place_of(const StoredGame& game, Side side, std::size_t entrant) const {
    BySide<std::size_t> pairing{game.entrant.pursuers, game.entrant.evader};
    pairing[side] = entrant;
    return (pairing.pursuers * run_.entrants.evader.size() + pairing.evader) * run_.summary.repetitions +
           game.repetition - 1;
  }

  void offer(const StoredScenario& scenario, const StoredGame& game) {
    const Result& result = game.result;
    if (is_forfeit(result.outcome)) forfeit_.offer(static_cast<double>(result.steps), scenario, game);
    const std::span<const double> pars = par_of_each_evader(scenario.par, scenario.pars);
    for (std::size_t evader = 0; result.outcome == Outcome::escaped && evader < pars.size(); ++evader) {
      const Fate fate = result.fate_of(evader);
      if (fate.outcome == Outcome::escaped && fate.time > 0) escape_.offer(-pars[evader], scenario, game);
    }
    const auto ratio = time_over_par(scenario, result);
    if (!ratio || result.outcome != Outcome::captured || game.entrant.pursuers != leader_) return;
    slowest_.offer(*ratio, scenario, game);
    // A game that is decided at the start is on par too, and shows nothing.
    if (result.switch_time.pursuers != 0) closest_.offer(-std::abs(*ratio - 1), scenario, game);
  }

  const Selection& selection_;
  const Run& run_;
  std::optional<std::size_t> leader_;
  const std::function<bool(const StoredGame&)>& eligible_;
  BySide<std::vector<Sums>> sums_;
  double gained_ = negligible;
  BestGame with_wrapper_{"Where switching gained most"};
  BestGame without_wrapper_{"The same start without the wrapper"};
  BestGame closest_{"The leading pursuit's capture nearest to par"};
  BestGame slowest_{"The leading pursuit's slowest capture, for its par"};
  BestGame escape_{"The escape from the tightest start"};
  BestGame forfeit_{"A forfeit"};
};

}  // namespace

std::optional<std::size_t> unwrapped_twin(const std::vector<Entrant>& entrants, const Player& player) {
  if (!player.switching) return std::nullopt;
  const auto twin = std::ranges::find_if(entrants, [&](const Entrant& entrant) {
    const Player& other = entrant.player;
    return !other.switching && other.plugin.digest == player.plugin.digest &&
           other.strategy == player.strategy && other.params == player.params &&
           other.targeting == player.targeting;
  });
  return twin == entrants.end() ? std::nullopt : std::optional<std::size_t>(twin - entrants.begin());
}

std::uint64_t EntrantSurvey::games() const { return std::reduce(outcomes.begin(), outcomes.end()); }

double EntrantSurvey::share_of(Outcome outcome) const {
  return static_cast<double>(outcomes.at(static_cast<std::size_t>(outcome))) / static_cast<double>(games());
}

Survey survey_run(const Selection& selection, std::optional<std::size_t> leader,
                  const std::function<bool(const StoredGame&)>& eligible) {
  SurveyBuilder builder(selection, leader, eligible);
  for_each_finished(selection, [&](const auto&... scenario) { builder.add(scenario...); });
  return builder.finish();
}

}  // namespace pincer::host
