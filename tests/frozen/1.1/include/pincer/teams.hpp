// Divides the pursuers among several evaders. The host's targetings are made of these parts.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <pincer/geometry/general_safe_region.hpp>
#include <pincer/state.hpp>

namespace pincer {

/// The live evader nearest to a position, and the earliest of equally near ones. It is `PINCER_NO_TARGET` if
/// none is live.
inline std::int32_t nearest_live_evader(const State& state, Vec2 position) {
  std::int32_t nearest = PINCER_NO_TARGET;
  double least = infinity;
  for (std::size_t evader = 0; evader < state.evaders.size(); ++evader) {
    const double squared = length_squared(state.evaders[evader] - position);
    if (state.live[evader] == 0 || squared >= least) continue;
    least = squared;
    nearest = static_cast<std::int32_t>(evader);
  }
  return nearest;
}

/// Draws up teams that capture as many evaders as possible, as soon as possible. A team is worth the points
/// that it would earn if the evader lasted for its par against that team alone. Make one for each game.
class TeamPlanner {
 public:
  explicit TeamPlanner(Conditions conditions)
      : region_(std::move(conditions)), teams_(region_.conditions().evader_speeds.size()) {}

  /// Writes the evader that each pursuer should hunt.
  void plan(const State& state, std::span<std::int32_t> targets) {
    state_ = state;
    targets_ = targets;
    std::ranges::fill(targets, PINCER_NO_TARGET);
    for (std::size_t evader = 0; evader < teams_.size(); ++evader) begin_team(evader);

    // 1. Evaders get their first teams.
    take_best_offers(false);

    // 2. One that got none may take pursuers from others, which then look for new ones.
    for (std::size_t evader = 0; evader < teams_.size(); ++evader) {
      if (teams_[evader].members.empty() && teams_[evader].par < infinity) try_exchange(evader);
    }

    // 3. The remaining pursuers join the teams that they improve most, or else the nearest.
    take_best_offers(true);
    place_spare_pursuers();
  }

 private:
  // Free pursuers that would together raise a team's worth.
  struct Offer {
    std::vector<std::size_t> pursuers;
    double worth = 0;
    double gain = 0;  // This is the rise in worth for each of them.
  };

  struct Team {
    double par = 0;  // This is the evader's par against everyone, or infinity if it is not live.
    std::vector<std::size_t> members;
    double worth = 0;
    Offer offer;
  };

  void begin_team(std::size_t evader) {
    Team& team = teams_[evader];
    team.members.clear();
    team.worth = 0;
    team.par = infinity;
    if (state_.live[evader] == 0) return;
    region_.set_evader(evader);
    region_.update(state_.with_evader(evader));
    team.par = region_.par();
  }

  void take_best_offers(bool may_teams_grow) {
    for (std::size_t evader = 0; evader < teams_.size(); ++evader) find_offer(evader, may_teams_grow);
    for (;;) {
      const auto best =
          std::ranges::max_element(teams_, {}, [](const Team& team) { return team.offer.gain; });
      if (best->offer.gain == 0) return;
      take_offer(static_cast<std::size_t>(best - teams_.begin()));
      for (std::size_t evader = 0; evader < teams_.size(); ++evader) {
        if (!are_free(teams_[evader].offer.pursuers)) find_offer(evader, may_teams_grow);
      }
    }
  }

  // The exchange stands only if the teams are then worth more in all.
  void try_exchange(std::size_t evader) {
    targets_before_.assign(targets_.begin(), targets_.end());
    std::ranges::fill(targets_, PINCER_NO_TARGET);
    find_offer(evader, false);
    std::ranges::copy(targets_before_, targets_.begin());

    std::vector<std::pair<std::size_t, Team>> changed{{evader, teams_[evader]}};
    for (const std::size_t k : teams_[evader].offer.pursuers) {
      if (targets_[k] == PINCER_NO_TARGET) continue;
      const auto loser = static_cast<std::size_t>(targets_[k]);
      for (const std::size_t member : teams_[loser].members) targets_[member] = PINCER_NO_TARGET;
      changed.emplace_back(loser, std::exchange(teams_[loser], {teams_[loser].par, {}, 0, {}}));
    }
    double rise = 0;
    for (const auto& [each, before] : changed) {
      if (each != evader) find_offer(each, false);
      take_offer(each);
      rise += teams_[each].worth - before.worth;
    }
    if (rise > epsilon) return;
    for (auto& [each, before] : changed) teams_[each] = std::move(before);
    std::ranges::copy(targets_before_, targets_.begin());
  }

  void take_offer(std::size_t evader) {
    Team& team = teams_[evader];
    if (team.offer.gain == 0) return;
    team.members.insert(team.members.end(), team.offer.pursuers.begin(), team.offer.pursuers.end());
    team.worth = team.offer.worth;
    for (const std::size_t k : team.offer.pursuers) targets_[k] = static_cast<std::int32_t>(evader);
  }

  [[nodiscard]] bool are_free(std::span<const std::size_t> pursuers) const {
    return std::ranges::all_of(pursuers, [&](std::size_t k) { return targets_[k] == PINCER_NO_TARGET; });
  }

  // Adds the pursuer that ends the evader's best run soonest, again and again, until the worth rises. Several
  // are needed if the evader can escape from each alone, or has two runs that are equally good.
  void find_offer(std::size_t evader, bool may_team_grow) {
    auto& [par, members, worth, offer] = teams_[evader];
    offer.pursuers.clear();
    offer.gain = 0;
    if (par == infinity || (!members.empty() && !may_team_grow)) return;
    const Board board = state_.with_evader(evader);
    trial_ = members;
    region_.set_evader(evader);
    if (!trial_.empty()) region_.update(board, trial_);
    while (offer.gain == 0) {
      const std::size_t next = best_addition(board, evader);
      if (next == no_pursuer) {
        offer.pursuers.clear();
        return;
      }
      trial_.push_back(next);
      offer.pursuers.push_back(next);
      region_.update(board, trial_);
      offer.worth = is_too_slow(evader) ? 0 : par / (par + region_.par());
      if (offer.worth > worth * (1 + epsilon)) {
        offer.gain = (offer.worth - worth) / static_cast<double>(offer.pursuers.size());
      }
    }
  }

  // In an arena every par is finite, yet an evader runs round one slower pursuer for ever. Teams of slower
  // ones did best, in trials at speeds from 0.5 to 0.97, when their speeds had to add up to 1.5 times the
  // evader's.
  [[nodiscard]] bool is_too_slow(std::size_t evader) const {
    const Conditions& conditions = region_.conditions();
    double total_speed = 0;
    for (const std::size_t k : trial_) {
      if (conditions.pursuer_speeds[k] >= conditions.evader_speeds[evader]) return false;
      total_speed += conditions.pursuer_speeds[k];
    }
    return conditions.map.arena() != nullptr && total_speed < 1.5 * conditions.evader_speeds[evader];
  }

  // A team's first member is the free pursuer that would be the first to reach an evader that stood still.
  [[nodiscard]] std::size_t best_addition(const Board& board, std::size_t evader) const {
    const Conditions& conditions = region_.conditions();
    const Vec2 heading = region_.best_direction();
    const detail::Ray run{heading, trial_.empty() ? 0 : conditions.map.free_run(board.evader, heading)};
    std::size_t best = no_pursuer;
    double soonest = trial_.empty() || is_too_slow(evader) ? infinity : region_.par();
    for (std::size_t k = 0; k < targets_.size(); ++k) {
      if (targets_[k] != PINCER_NO_TARGET) continue;
      const detail::GeneralThreat threat(conditions, board, k, conditions.evader_speeds[evader]);
      const double time = trial_.empty() ? threat.time_to({0, 0}) : detail::meeting_time(threat, run);
      if (time >= soonest || std::ranges::find(trial_, k) != trial_.end()) continue;
      soonest = time;
      best = k;
    }
    return best;
  }

  // A pursuer that improves no team's par can still hem in the nearest evader that is being hunted. If no
  // team could be formed, everyone takes the evader of least par, or the nearest if all have escaped.
  void place_spare_pursuers() {
    is_hunted_.clear();
    for (const Team& team : teams_) is_hunted_.push_back(team.members.empty() ? 0 : 1);
    const auto easiest = std::ranges::min_element(teams_, {}, &Team::par);
    if (std::ranges::max(is_hunted_) == 0 && easiest->par < infinity) {
      is_hunted_[static_cast<std::size_t>(easiest - teams_.begin())] = 1;
    }
    if (std::ranges::max(is_hunted_) != 0) state_.live = is_hunted_;
    for (std::size_t k = 0; k < targets_.size(); ++k) {
      if (targets_[k] == PINCER_NO_TARGET) targets_[k] = nearest_live_evader(state_, state_.pursuers[k]);
    }
  }

  GeneralSafeRegion region_;
  std::vector<Team> teams_;
  State state_;  // This and the targets are those of the plan that is being made.
  std::span<std::int32_t> targets_;
  std::vector<std::int32_t> targets_before_;
  std::vector<std::size_t> trial_;  // These are a team's members and those that it may be offered.
  std::vector<std::uint8_t> is_hunted_;
};

}  // namespace pincer
