// One match in which a learner steers one side or both, and the rewards that it earns.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "match/plugin_policy.hpp"
#include "match/recorder.hpp"
#include "run/learning/episode_source.hpp"
#include "run/learning/learner.hpp"

namespace pincer::host {

enum class Reward : std::uint8_t { shaped, points };

struct LearningOptions {
  BySide<bool> learns{};
  bool is_relative = true;
  bool is_per_agent = false;
  Reward reward = Reward::shaped;
  std::uint64_t hold = 1;    ///< An action is kept for this many steps.
  bool is_recorded = false;  ///< Only a recorded episode can be drawn.

  [[nodiscard]] ViewOptions view_of(Side side) const {
    return {side == Side::pursuers, is_relative, is_per_agent};
  }
};

/// An entrant whose plugin has been loaded into this process.
struct Opponent {
  const Entrant* entrant = nullptr;
  BoundStrategy strategy;
};

class Episode {
 public:
  /// The opponent is null if both sides learn. It and the options must outlive the episode.
  Episode(EpisodePlan plan, const Opponent* opponent, const LearningOptions& options);
  Episode(const Episode&) = delete;
  Episode& operator=(const Episode&) = delete;
  ~Episode();

  /// Writes a learning side's observations of the present step.
  void observe(Side side, float* numbers);

  void act(Side side, std::span<const Vec2> actions) { learners_[side]->act(actions); }

  /// Call this once all have decided, and before they move.
  void record_step() { recorder_->record_step(match_); }

  /// Ends the match if it is over, and finds what has been earned. Call it after `observe`.
  void settle();

  /// Writes what a side earned between the last two calls of `settle`, with a number for each observation.
  void write_rewards(Side side, std::span<double> rewards) const;

  /// The path up to the present step.
  [[nodiscard]] Path path() const { return recorder_->path_so_far(match_.world()); }

  /// Nothing until `settle` has found the match over.
  [[nodiscard]] const std::optional<Result>& result() const { return result_; }

  [[nodiscard]] const EpisodePlan& plan() const { return plan_; }
  [[nodiscard]] Match& match() { return match_; }
  [[nodiscard]] const Match& match() const { return match_; }
  [[nodiscard]] const World& world() const { return match_.world(); }

 private:
  // The pursuers' points against one evader. Until its game is decided they are an estimate.
  struct Score {
    double points = 0.5;
    bool is_final = false;
  };

  BySide<MatchSide> make_sides(const Opponent* opponent);
  [[nodiscard]] Score score_against(std::size_t evader);
  [[nodiscard]] double present_par(std::size_t evader);
  [[nodiscard]] double earned(Side side, std::span<const Score> scores) const;

  EpisodePlan plan_;
  const LearningOptions& options_;
  BySide<std::optional<Learner>> learners_;
  std::unique_ptr<Policy> opponent_;
  Heartbeat unread_heartbeat_;
  Match match_;
  std::unique_ptr<Recorder> recorder_;
  std::optional<GeneralSafeRegion> region_;  // This is made only if no learner's view finds par.
  std::vector<Score> scores_;
  std::vector<Score> scores_before_;
  std::optional<Result> result_;
};

}  // namespace pincer::host
