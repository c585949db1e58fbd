// One line of search in `worst-case`: a start and a script, which an optimiser makes ever worse for the
// entrant.
#pragma once

#include <memory>
#include <optional>

#include <pincer/random.hpp>

#include "search/optimiser.hpp"
#include "search/start_space.hpp"
#include "search/worst_case.hpp"

namespace pincer::host {

/// Whether a good evader lasts so long from this start that no pursuit can be blamed for missing it.
bool cannot_be_won(const Case& game);

/// A greater number is worse for that side. A failure is beyond any ratio, and cannot be made worse.
double harm_of(const Case& game, Side side);
bool is_failure(const Case& game, Side side);

class Attack {
 public:
  /// The start of `model` is searched if there is a `space`, which must outlive this. Otherwise it is kept.
  /// `sample` counts the attacks on one model: the first few play the evader's plain laws.
  Attack(Side victim, Case model, const StartSpace* space, std::uint64_t sample, Random& random);

  /// Returns the game to play next, if it has found one that is allowed. The first is the attack's own
  /// sample.
  const std::optional<Case>& propose();
  void report(const Result& result);

  /// From now on it proposes games near its worst, beginning with moves of this size.
  void refine(double step);

  /// Frees the optimiser's thread.
  void rest() { optimiser_.reset(); }

  [[nodiscard]] bool can_improve() const {
    return worst_ && !point_.empty() && !is_failure(*worst_, victim_);
  }
  [[nodiscard]] const std::optional<Case>& worst() const { return worst_; }
  /// The evader's closing law, or the pursuit that an evader meets.
  [[nodiscard]] std::string_view opposition() const {
    return model_.opponent != nullptr ? model_.opponent->name : closing_law_;
  }
  [[nodiscard]] double harm() const { return worst_ ? harm_of(*worst_, victim_) : -infinity; }

 private:
  [[nodiscard]] std::optional<Case> case_at(const Point& point) const;

  Side victim_;
  Case model_;
  const StartSpace* space_;
  std::string_view closing_law_;
  Point point_;  // This has the start's coordinates, and then those of the moves.
  std::optional<Case> worst_;
  std::optional<Case> proposed_;
  std::unique_ptr<Optimiser> optimiser_;
  double step_ = 0;
  Random random_;
};

}  // namespace pincer::host
