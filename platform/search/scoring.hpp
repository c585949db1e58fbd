// Scores candidates for one entrant's place: each meets every opponent on the same scenarios.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "analysis/standings/leaderboard.hpp"
#include "analysis/standings/statistics.hpp"
#include "search/start_sample.hpp"
#include "search/trials.hpp"

namespace pincer::host {

/// A score is the mean of the points, or that mean against the hardest opponent.
struct Score {
  double points = 0;
  std::size_t hardest_opponent = 0;
  /// A candidate that hung, or that forfeited all of its first games, is given up and gets no points.
  bool is_given_up = false;
  std::uint64_t forfeits = 0;
};

class Scorer {
 public:
  /// The tournament and the trials must outlive it.
  Scorer(const Tournament& tournament, Side side, RankBy goal, const std::vector<SampledScenario>& sample,
         Trials& trials);

  [[nodiscard]] std::uint64_t games_for_each() const { return scenarios_.size() * games_on_a_scenario(); }

  /// Calls `on_score` with a candidate's index as soon as it has played all its games, in any order.
  void score(const std::vector<const Player*>& candidates,
             const std::function<void(std::size_t, const Score&)>& on_score);

  struct PairedScores {
    std::array<Score, 2> scores;
    Measured difference;  ///< This is the first candidate's points less the second's, game by game.
  };

  PairedScores compare(const Player* first, const Player* second);

 private:
  struct CandidateTotals;

  void play(const std::vector<const Player*>& candidates,
            const std::function<void(std::size_t, const Score&)>& on_score, std::vector<double>* all_points);
  [[nodiscard]] Score score_of(const CandidateTotals& tally) const;
  [[nodiscard]] std::uint64_t games_on_a_scenario() const { return opponents_.size() * repetitions_; }

  Side side_;
  RankBy goal_;
  Trials& trials_;
  const std::vector<Entrant>& opponents_;
  std::uint32_t repetitions_;
  std::vector<std::shared_ptr<const Scenario>> scenarios_;
  std::vector<std::uint32_t> groups_;  // This is in step with the scenarios.
};

}  // namespace pincer::host
