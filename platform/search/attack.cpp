#include "search/attack.hpp"

#include <algorithm>

#include "search/move_space.hpp"
#include "theory/par.hpp"

namespace pincer::host {
namespace {

constexpr double harm_of_a_failure = 1e15;
constexpr double harm_of_no_game = -1e12;
constexpr double least_step = 1e-4;
constexpr int most_refusals_in_a_row = 100;

}  // namespace

bool cannot_be_won(const Case& game) { return !(game.floor_or_par() < game.scenario.rules.time_limit); }

bool is_failure(const Case& game, Side side) {
  const Outcome outcome = game.result.outcome;
  return outcome == forfeit_by(side) ||
         (side == Side::pursuers && (outcome == Outcome::escaped || outcome == Outcome::timeout));
}

double harm_of(const Case& game, Side side) {
  if (is_failure(game, side)) return harm_of_a_failure * (game.result.outcome == Outcome::timeout ? 1 : 2);
  if (side == Side::pursuers) return game.ratio();
  // An evader that was not captured has come to no harm.
  return game.result.outcome == Outcome::captured ? -game.ratio() : harm_of_no_game / 2;
}

Attack::Attack(Side victim, Case model, const StartSpace* space, std::uint64_t sample, Random& random)
    : victim_(victim),
      model_(std::move(model)),
      space_(space),
      closing_law_(closing_laws.at(sample % closing_laws.size())),
      random_(random.bits()) {
  if (space != nullptr) point_ = space->point_near(model_.scenario.start, random_);
  if (victim == Side::evader) return;
  const Point moves = random_moves(model_.scenario.start, sample >= closing_laws.size(), random_);
  point_.insert(point_.end(), moves.begin(), moves.end());
}

std::optional<Case> Attack::case_at(const Point& point) const {
  Case game = model_;
  if (space_ != nullptr) {
    std::optional<Scenario> scenario = space_->scenario_at(point, model_.scenario);
    if (!scenario) return std::nullopt;
    game.scenario = *std::move(scenario);
    game.floor = floor_of(game.scenario.start, game.scenario.rules);
    if (cannot_be_won(game)) return std::nullopt;
  }
  const auto moves = std::span(point).subspan(space_ != nullptr ? space_->dimensions() : 0);
  if (!moves.empty()) game.script = script_at(moves, closing_law_, game.floor_or_par());
  return game;
}

void Attack::refine(double step) {
  step_ = step;
  optimiser_ = std::make_unique<Optimiser>(Method::subplex, point_, step, least_step);
}

const std::optional<Case>& Attack::propose() {
  if (!optimiser_) return proposed_ = case_at(point_);
  for (int refusals = 0; refusals < most_refusals_in_a_row; ++refusals) {
    // An optimiser that has stopped would take the same way again, unless its first step is another.
    if (!optimiser_->next()) {
      optimiser_ =
          std::make_unique<Optimiser>(Method::subplex, point_, step_ * random_.uniform(0.3, 2), least_step);
    }
    proposed_ = case_at(optimiser_->next().value_or(point_));
    const bool is_known = proposed_ && worst_ && proposed_->script == worst_->script &&
                          proposed_->scenario.start == worst_->scenario.start;
    if (proposed_ && !is_known) return proposed_;
    if (optimiser_->next()) optimiser_->report(is_known ? harm() : harm_of_no_game);
  }
  return proposed_ = std::nullopt;
}

void Attack::report(const Result& result) {
  Case game = std::exchange(proposed_, std::nullopt).value();
  game.result = result;
  const double harm_done = harm_of(game, victim_);
  const bool is_refining = optimiser_ && optimiser_->next();
  if (harm_done > harm()) {
    worst_ = std::move(game);
    if (is_refining) point_ = optimiser_->next().value_or(point_);
  }
  if (is_refining) optimiser_->report(harm_done);
}

}  // namespace pincer::host
