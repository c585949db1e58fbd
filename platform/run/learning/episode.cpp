#include "run/learning/episode.hpp"

#include <utility>

#include "theory/par.hpp"

namespace pincer::host {

Episode::Episode(EpisodePlan plan, const Opponent* opponent, const LearningOptions& options)
    : plan_(std::move(plan)),
      options_(options),
      match_(plan_.scenario, plan_.repetition, make_sides(opponent), unread_heartbeat_),
      recorder_(options.is_recorded ? std::make_unique<Recorder>(match_, RecordingOptions{}) : nullptr),
      scores_(world().counts().evaders),
      scores_before_(scores_) {}

// The opponent's instance must be destroyed even if its game is abandoned.
Episode::~Episode() {
  if (!result_) match_.finish();
}

BySide<MatchSide> Episode::make_sides(const Opponent* opponent) {
  BySide<MatchSide> sides;
  for (const Side side : both_sides) {
    if (options_.learns[side]) {
      sides[side] = {&learners_[side].emplace(side, plan_.scenario, options_.view_of(side))};
    } else {
      opponent_ = make_policy(opponent->strategy, plan_.scenario.start.evaders.size());
      sides[side] = {opponent_.get(), opponent->entrant->player.switching};
    }
  }
  return sides;
}

// The next step looks again, which changes nothing, since what is sensed depends only on the step.
void Episode::observe(Side side, float* numbers) {
  match_.observe(side);
  learners_[side]->observe(match_.observation_of(side), numbers);
}

void Episode::settle() {
  if (match_.is_over()) result_ = match_.finish();
  scores_before_.swap(scores_);
  for (std::size_t evader = 0; evader < scores_.size(); ++evader) scores_[evader] = score_against(evader);
}

// The estimate is the points for a capture after a further time of par, which makes it a half at the start.
Episode::Score Episode::score_against(std::size_t evader) {
  const double par = plan_.scenario.par_of_evader(evader);
  if (const std::optional<Fate> fate = result_ ? result_->fate_of(evader) : world().fate_of(evader)) {
    return {pursuer_points(fate->outcome, fate->time, par), true};
  }
  if (options_.reward == Reward::points || par == infinity) return {};
  return {pursuer_points(Outcome::captured, world().time() + present_par(evader), par)};
}

double Episode::present_par(std::size_t evader) {
  for (const Side side : both_sides) {
    if (const auto par = learners_[side] ? learners_[side]->view().par_of(evader) : std::nullopt) return *par;
  }
  if (!region_) region_.emplace(world().conditions());
  region_->set_evader(evader);
  region_->update(world().board(evader));
  return region_->par();
}

void Episode::write_rewards(Side side, std::span<double> rewards) const {
  const bool is_each_for_itself = side == Side::evader && options_.is_per_agent;
  for (std::size_t row = 0; row < rewards.size(); ++row) {
    const auto part = [&](std::span<const Score> all) {
      return is_each_for_itself ? all.subspan(row, 1) : all;
    };
    rewards[row] = earned(side, part(scores_)) - earned(side, part(scores_before_));
  }
}

double Episode::earned(Side side, std::span<const Score> scores) const {
  double sum = 0;
  for (const auto& [points, is_final] : scores) {
    if (options_.reward == Reward::points && !is_final) return 0;
    sum += points;
  }
  const double mean = sum / static_cast<double>(scores.size());
  return side == Side::pursuers ? mean : 1 - mean;
}

}  // namespace pincer::host
