#include "match/match.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include <fmt/format.h>

#include "base/text/unicode.hpp"
#include "match/agent_names.hpp"
#include "match/fp_mode.hpp"

namespace pincer::host {

Match::Match(const Scenario& scenario, std::uint32_t repetition, const BySide<MatchSide>& sides,
             Heartbeat& heartbeat)
    : world_(scenario.start, scenario.rules),
      sides_(sides_with(noise_seeds(scenario, repetition))),
      heartbeat_(&heartbeat),
      game_(heartbeat.newest_game()) {
  for (const Side side : both_sides) {
    SideState& state = sides_[side];
    const auto& [policy, switching, is_watched] = sides[side];
    if (is_watched) watchers_[side] = std::make_unique<StepWatcher>();
    if (switching) state.wrapper = wrap_in_switching(*policy, side, *switching);
    state.policy = switching ? state.wrapper.get() : policy;
    state.needs_preparing = state.policy->needs_preparing();
    state.controls.resize(world_.counts().of(side));
  }
  while (scenario.rules.escape == Escape::adjudicate && escape_detectors_.size() < world_.counts().evaders) {
    escape_detectors_.emplace_back(world_.positions(), scenario.rules, world_.conditions(),
                                   escape_detectors_.size());
  }

  const BySide<std::uint64_t> seeds = side_seeds(scenario, repetition);
  for (const Side side : both_sides) begin(side, seeds[side]);
  heartbeat_->leave(game_, 0);
  if (!forfeit_) remove_escaped_evaders();
}

BySide<Match::SideState> Match::sides_with(const BySide<std::uint64_t>& seeds_of_noise) const {
  return {{Sensors(world_, Side::pursuers, seeds_of_noise.pursuers)},
          {Sensors(world_, Side::evader, seeds_of_noise.evader)}};
}

// Nothing in a step may allocate, lock, read a clock or call the system, except to make new teams. The games
// do not depend on each other, so the processor works on several at once.
[[gnu::flatten]] bool play_in_lockstep(std::span<Match* const> matches, std::uint64_t steps,
                                       const std::function<void()>& before_moving) {
  bool is_any_over = false;
  for (; steps > 0 && !is_any_over; --steps) {
    for (Match* match : matches) {
      for (const Side side : both_sides) match->observe(side);
    }
    for (Match* match : matches) match->decide(Side::pursuers);
    for (Match* match : matches) match->decide(Side::evader);
    if (before_moving) before_moving();
    for (Match* match : matches) {
      match->advance();
      is_any_over = is_any_over || match->is_over();
    }
  }
  return !is_any_over;
}

Result Match::play_to_end() {
  if (!is_over()) play_in_lockstep(std::array{this}, std::numeric_limits<std::uint64_t>::max());
  return finish();
}

void Match::observe(Side side) {
  SideState& state = sides_[side];
  state.sensors.observe(world_);
  if (state.needs_preparing) call_policy(side, [&] { state.policy->prepare(state.sensors.observation()); });
}

void Match::decide(Side side) {
  SideState& state = sides_[side];
  call_policy(side, [&] { state.policy->decide(state.sensors.observation(), state.controls); });
}

template <class Action>
void Match::call_policy(Side side, const Action& action) {
  if (forfeit_) return;
  heartbeat_->enter(game_, Call::decide, side, world_.steps());
  try {
    action();
  } catch (const PolicyFailure& failure) {
    forfeit_in_decide(side, failure.what());
  }
}

void Match::advance() {
  heartbeat_->leave(game_, world_.steps());
  if (forfeit_) return;
  if (world_.step({sides_.pursuers.controls, sides_.evader.controls})) {
    remove_escaped_evaders();
  } else {
    for (const Side side : both_sides) forfeit_if_not_finite(side);
  }
}

[[gnu::noinline]] Result Match::finish() {
  if (!is_fp_mode_default()) heartbeat_->mark_fp_mode_changed();
  for (const Side side : both_sides) {
    if (!sides_[side].has_begun) continue;
    heartbeat_->enter(game_, Call::destroy, side, world_.steps());
    try {
      sides_[side].policy->end();
    } catch (const PolicyFailure& failure) {
      forfeit(side, fmt::format("{} after step {}", fault_in_destroy, world_.steps()), failure.what());
    }
  }
  heartbeat_->leave(game_, world_.steps());
  return result();
}

Result Match::result() const {
  Result result{world_.ending().value_or(Outcome::timeout), world_.time(), world_.steps()};
  if (forfeit_) {
    result.outcome = forfeit_by(forfeit_->side);
    result.fault = forfeit_->fault;
  }
  for (const Side side : both_sides) {
    if (const Switch* first = first_switch(side)) result.switch_time[side] = first->time;
  }
  if (world_.counts().evaders > 1) result.fates = fates_after({result.outcome, result.time});
  return result;
}

// A forfeit in `destroy` can come when no evader is live. It then falls on those that were removed last, as
// it does in a game with one.
std::vector<Fate> Match::fates_after(const Fate& ending) const {
  const bool is_late_forfeit = forfeit_ && world_.live_evaders() == 0;
  std::vector<Fate> fates(world_.counts().evaders);
  for (std::size_t evader = 0; evader < fates.size(); ++evader) {
    const Fate fate = world_.fate_of(evader).value_or(ending);
    fates[evader] = is_late_forfeit && fate.time == ending.time ? ending : fate;
  }
  return fates;
}

const Switch* Match::first_switch(Side side) const {
  return sides_[side].wrapper ? sides_[side].wrapper->first_switch() : nullptr;
}

void Match::begin(Side side, std::uint64_t seed) {
  if (forfeit_) return;
  SideState& state = sides_[side];
  heartbeat_->enter(game_, Call::create, side, 0);
  try {
    state.policy->begin(state.sensors.observation(),
                        {world_.rules(), world_.conditions(), seed, watcher_of(side)});
    state.has_begun = true;
  } catch (const PolicyFailure& failure) {
    forfeit(side, "in create", failure.what());
  }
}

// This runs after the world's tests for capture, and an escape at the time limit still counts as an escape.
inline void Match::remove_escaped_evaders() {
  for (std::size_t evader = 0; EscapeDetector & detector : escape_detectors_) {
    if (detector.is_due(world_.steps()) && !world_.fate_of(evader) &&
        detector.has_escaped(world_.conditions(), world_.board(evader), world_.steps()) &&
        (world_.can_take_any_velocity(evader) ||
         is_running_free(world_.conditions(), world_.board(evader), evader, world_.velocities()[evader]))) {
      world_.remove_escaped(evader);
    }
    ++evader;
  }
}

// Only the first forfeit of a game counts.
void Match::forfeit(Side side, const std::string& place, const std::string& cause) {
  if (!forfeit_) forfeit_ = {side, place + ": " + valid_utf8(cause)};
}

void Match::forfeit_in_decide(Side side, const char* cause) {
  // The pursuers answered first, so a fault in their answer comes before the evader's.
  if (side == Side::evader) forfeit_if_not_finite(Side::pursuers);
  forfeit(side, fmt::format("in decide at step {}", world_.steps()), cause);
}

void Match::forfeit_if_not_finite(Side side) {
  const std::vector<Vec2>& controls = sides_[side].controls;
  const auto faulty = std::ranges::find_if(controls, [&](const Vec2& control) {
    return !is_finite(control) && (side == Side::pursuers || !world_.fate_of(&control - controls.data()));
  });
  if (faulty == controls.end()) return;
  // The sign of a NaN depends on the processor, so it is left out.
  const auto shown = [](double value) { return std::isnan(value) ? std::abs(value) : value; };
  const AgentCounts counts = world_.counts();
  forfeit(side, fmt::format("in decide at step {}", world_.steps()),
          fmt::format("the velocity of {} is ({}, {}), which is not finite",
                      agent_name(counts, counts.index_of(side, faulty - controls.begin())), shown(faulty->x),
                      shown(faulty->y)));
}

}  // namespace pincer::host
