#include "search/tuning.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "search/parameter_search.hpp"

namespace pincer::host {
namespace {

// More starts than this would only fill the memory.
constexpr std::uint64_t most_scenarios = 100'000;

struct Budget {
  std::uint64_t training_scenarios = 0;
  std::uint64_t held_out_scenarios = 0;
  std::uint64_t candidates = 0;  // This includes the original.
  std::uint64_t games = 0;
};

std::uint64_t combinations_in(const std::vector<ParameterRange>& ranges, std::uint64_t most) {
  std::uint64_t count = 1;
  for (const ParameterRange& range : ranges) {
    count = range.listed.empty() ? most : std::min(most, count * range.listed.size());
  }
  return count;
}

// The test takes a tenth of the games, or as many starts as the search if that is more. If the rest would
// leave too few candidates, the search does with fewer starts.
Budget divide_budget(const Tournament& tournament, const TuningRequest& request) {
  const std::uint64_t on_a_scenario =
      tournament.entrants[opponent_of(request.entrant.player.side)].size() * tournament.repetitions;
  const std::uint64_t tests = first_held_out_index(tournament) > 0 ? 2 : 0;
  const std::uint64_t fewest = 1 + combinations_in(request.ranges, 3 + 4 * request.ranges.size());
  const std::uint64_t usual = 1 + combinations_in(request.ranges, 10 + 25 * request.ranges.size());
  const std::uint64_t own = std::min(tournament.scenario_count(), most_scenarios);
  const std::uint64_t plays = request.games ? *request.games / on_a_scenario : own * (usual + tests) * 10 / 9;
  if (plays < fewest + tests) {
    throw InputError(fmt::format("{} too few to search {}; it takes at least {}",
                                 counted(request.games.value_or(0), "game is", "games are"),
                                 counted(request.ranges.size(), "parameter"),
                                 format_count((fewest + tests) * on_a_scenario)));
  }
  Budget budget;
  budget.training_scenarios = std::min(own, plays / (fewest + tests));
  const std::uint64_t spare = plays - fewest * budget.training_scenarios;
  if (tests > 0) {
    budget.held_out_scenarios =
        std::min(std::clamp(plays / 20, budget.training_scenarios, most_scenarios), spare / 2);
  }
  budget.candidates = std::min((plays - 2 * budget.held_out_scenarios) / budget.training_scenarios,
                               1 + combinations_in(request.ranges, plays));
  budget.games =
      (budget.candidates * budget.training_scenarios + 2 * budget.held_out_scenarios) * on_a_scenario;
  return budget;
}

class Tuner {
 public:
  Tuner(const Tournament& tournament, Tuning& tuning, const SearchListener& listener)
      : tournament_(tournament),
        request_(tuning.request),
        tuning_(tuning),
        side_(request_.entrant.player.side),
        trials_(tournament, request_.workers, listener),
        original_(trials_.keep(request_.entrant.player)),
        scorer_(tournament, side_, request_.goal, own_scenarios(tournament, tuning.training_scenarios),
                trials_) {}

  void search(std::uint64_t most_candidates) {
    score_new({original_});
    // The original's values are the first guess, as far as they are within the ranges.
    Point first;
    for (const ParameterRange& range : request_.ranges) {
      first.push_back(range.share_of(range.value_in(*original_)).value_or(0.5));
    }
    search_parameters(
        request_.ranges, first, tournament_.seed,
        [this](const std::vector<Point>& points) { return score(points); },
        [&] { return most_candidates - candidates_.size(); });
  }

  // Of equal candidates the earliest wins, so that a parameter which changes nothing keeps its value.
  void choose_winner() {
    const Candidate* best = nullptr;
    for (const Candidate& each : candidates_) {
      if (!each.score) continue;
      ++tuning_.candidates;
      tuning_.given_up += each.score->is_given_up ? 1 : 0;
      const bool is_in_ranges = std::ranges::all_of(request_.ranges, [&](const ParameterRange& range) {
        return range.share_of(range.value_in(*each.player)).has_value();
      });
      if (is_in_ranges && (best == nullptr || each.score->points > best->score->points)) best = &each;
    }
    if (best == nullptr) throw Interrupted("interrupted before any candidate had played its games");
    tuning_.winner = *best->player;
    tuning_.train = best->score.value_or(Score{});
    tuning_.train_before = candidates_.front().score.value_or(Score{});
  }

  void test_winner() {
    Scorer unseen(tournament_, side_, request_.goal,
                  held_out_scenarios(tournament_, tuning_.held_out_scenarios), trials_);
    tuning_.held_out = unseen.compare(trials_.keep(tuning_.winner), original_);
  }

  [[nodiscard]] std::uint64_t played() const { return trials_.played(); }

 private:
  struct Candidate {
    const Player* player = nullptr;
    std::optional<Score> score{};
  };

  std::vector<double> score(const std::vector<Point>& points) {
    std::vector<const Player*> players;
    for (const Point& point : points) {
      Player player = *original_;
      for (std::size_t n = 0; n < point.size(); ++n) {
        const ParameterRange& range = request_.ranges[n];
        // The original's own value is not rounded.
        if (point[n] != range.share_of(range.value_in(*original_))) {
          range.set(player, range.value_at(point[n]));
        }
      }
      players.push_back(trials_.keep(std::move(player)));
    }
    score_new(players);
    std::vector<double> scores(players.size());
    std::ranges::transform(players, scores.begin(), [this](const Player* player) {
      return candidates_[index_of_.at(player)].score.value_or(Score{}).points;
    });
    return scores;
  }

  void score_new(const std::vector<const Player*>& players) {
    const std::size_t first = candidates_.size();
    std::vector<const Player*> unknown;
    for (const Player* player : players) {
      if (!index_of_.try_emplace(player, candidates_.size()).second) continue;
      candidates_.push_back({player});
      unknown.push_back(player);
    }
    scorer_.score(unknown, [&](std::size_t n, const Score& score) { candidates_[first + n].score = score; });
  }

  const Tournament& tournament_;
  const TuningRequest& request_;
  Tuning& tuning_;
  Side side_;
  Trials trials_;
  const Player* original_;
  Scorer scorer_;
  std::vector<Candidate> candidates_;
  std::map<const Player*, std::size_t> index_of_;
};

}  // namespace

Tuning tune(const Tournament& tournament, TuningRequest request, const SearchListener& listener) {
  const Budget budget = divide_budget(tournament, request);
  Tuning tuning{.request = std::move(request),
                .training_scenarios = budget.training_scenarios,
                .held_out_scenarios = budget.held_out_scenarios};
  const bool has_all = budget.training_scenarios == tournament.scenario_count();
  listener.on_start(
      fmt::format("{}: tuning {} with up to {} on {}{}, in up to {}", tournament.name,
                  tuning.request.entrant.name, counted(budget.candidates, "candidate"),
                  has_all ? "" : format_count(budget.training_scenarios) + " of its ",
                  counted(tournament.scenario_count(), "scenario"), counted(budget.games, "game")),
      budget.games);
  Tuner tuner(tournament, tuning, listener);
  const auto unless_interrupted = [&](const auto& work) {
    try {
      if (!tuning.was_interrupted) work();
    } catch (const Interrupted&) {
      tuning.was_interrupted = true;
    }
  };
  unless_interrupted([&] { tuner.search(budget.candidates); });
  tuner.choose_winner();
  if (budget.held_out_scenarios > 0) unless_interrupted([&] { tuner.test_winner(); });
  tuning.games = tuner.played();
  return tuning;
}

}  // namespace pincer::host
