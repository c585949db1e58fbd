// Episodes that advance together, with their observations and rewards in arrays. Every kind of environment is
// a thin layer over this.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "run/learning/episode.hpp"

namespace pincer::host {

/// Each array has a row for each episode.
class EpisodeBatch {
 public:
  /// Loads the opponents into this process. It throws as EpisodeSource does.
  EpisodeBatch(Tournament tournament, const LearningOptions& options, std::size_t size);

  /// Replaces one episode with a new one, and observes its start. A game that is over from the start is
  /// reported at the next step.
  const Episode& begin(std::size_t row, std::uint64_t seed, const EpisodeChoice& choice);

  /// Plays one action in each episode that is under way. Each learning side has a pair of finite numbers for
  /// each of its agents in every row. Returns the rows whose episodes have now ended.
  std::vector<std::size_t> step(const BySide<std::span<const Vec2>>& actions);

  /// Ends every episode.
  void clear();

  /// Null until that row's first episode has begun.
  [[nodiscard]] const Episode* episode(std::size_t row) const { return episodes_.at(row).get(); }

  [[nodiscard]] std::span<const float> observations(Side side) const { return observations_[side]; }
  [[nodiscard]] std::span<const double> rewards(Side side) const { return rewards_[side]; }
  [[nodiscard]] const std::vector<std::string>& names(Side side) const { return names_[side]; }
  [[nodiscard]] const EpisodeSource& source() const { return source_; }
  [[nodiscard]] const LearningOptions& options() const { return options_; }
  [[nodiscard]] std::size_t size() const { return episodes_.size(); }

 private:
  void play(std::span<const std::size_t> rows);
  void observe(std::size_t row);

  template <class Item>
  [[nodiscard]] std::span<Item> row_of(std::span<Item> all, std::size_t row) const {
    return all.subspan(row * (all.size() / size()), all.size() / size());
  }

  EpisodeSource source_;
  LearningOptions options_;
  std::vector<Side> learning_sides_;
  std::vector<Opponent> opponents_;
  std::vector<std::unique_ptr<Episode>> episodes_;  // They use the members above, and so must end first.
  BySide<std::vector<std::string>> names_;
  BySide<std::vector<float>> observations_;
  BySide<std::vector<double>> rewards_;
  std::size_t rows_in_lockstep_;
  std::vector<Episode*> playing_;
  std::vector<Match*> matches_;  // This is in step with `playing_`.
};

}  // namespace pincer::host
