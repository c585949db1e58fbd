// The policy of a side that a learner steers. It keeps the controls of the last action.
#pragma once

#include <span>
#include <vector>

#include <pincer/detail/learner_view.hpp>

#include "match/scenario.hpp"
#include "sim/handicaps.hpp"
#include "sim/policy.hpp"

namespace pincer::host {

using detail::LearnerView;
using detail::ViewOptions;

class Learner final : public Policy {
 public:
  Learner(Side side, const Scenario& scenario, ViewOptions options)
      : view_(conditions_of(scenario.start, scenario.rules), options,
              limits_of(handicaps_of(scenario.rules, side))),
        controls_(scenario.start.counts().of(side)) {}

  [[nodiscard]] bool needs_preparing() const override { return false; }

  void decide(const Observation& /*observation*/, std::span<Vec2> controls) override {
    copy_few<Vec2>(controls_, controls.data());
  }

  void observe(const Observation& seen, float* numbers) {
    State state{{{}, seen.of(Side::pursuers)}, seen.time};
    state.evaders = seen.of(Side::evader);
    state.live = seen.live;
    state.velocities = seen.velocities;
    state.headings = seen.headings;
    state.seen_at = seen.seen_at;
    view_.observe(state, numbers);
  }

  void act(std::span<const Vec2> actions) { view_.act(actions, controls_); }

  [[nodiscard]] const LearnerView& view() const { return view_; }

 private:
  static detail::ViewLimits limits_of(const Handicaps& own) {
    return {own.limit_motion(), own.limit_sensing()};
  }

  LearnerView view_;
  std::vector<Vec2> controls_;
};

}  // namespace pincer::host
