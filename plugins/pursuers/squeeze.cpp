// Our pursuit that closes corners. Its law is in the SDK, for others to build on.
#include <algorithm>
#include <vector>

#include <pincer/general.hpp>

#include "../drawing.hpp"
#include "../squeeze_constants.hpp"

using namespace pincer;
using shipped::squeeze_constants;
using shipped::SqueezeConstants;

class Squeeze {
 public:
  static constexpr bool pincer_interleaves = true;

  static Description describe() {
    Description description{
        "squeeze",
        "Closes the corners of the safe region, and most of all those that will be the farthest.",
        {real("hold", shipped::usual_hold,
              "How long it keeps its headings, as a share of par or of 10 capture radii if that is less.")
             .range(0, 1)}};
    for (const auto& [key, member, meaning, minimum] : squeeze_constants) {
      description.parameters.push_back(real(key, SqueezeConstants{}.*member, meaning).range(minimum, 10));
    }
    return description;
  }

  explicit Squeeze(const Setup& setup)
      : hold_(setup.real("hold")),
        region_(setup),
        steering_(region_.conditions()),
        longest_(10 * setup.start().capture_radius / region_.conditions().fastest_pursuer_speed()),
        headings_(setup.pursuer_count()),
        evader_then_(setup.start().evader) {
    for (const auto& constant : squeeze_constants) law_.*constant.member = setup.real(constant.key);
  }

  void pursue(const State& state, std::span<Vec2> velocities) {
    const double elapsed = state.time - time_then_;
    if (elapsed >= hold_ * std::min(region_.par(), longest_)) {
      region_.update(state);
      detail::squeeze_pursuit(law_, state, region_,
                              (state.evader - evader_then_) / std::max(elapsed, state.step), headings_);
      evader_then_ = state.evader;
      time_then_ = state.time;
    }
    if (state.is_watched) shipped::draw_corners(state, region_);
    std::ranges::copy(headings_, velocities.begin());
    steering_.avoid_walls(state, velocities);
    steering_.avoid_stalemate(state, velocities);
  }

 private:
  SqueezeConstants law_;
  double hold_;
  GeneralSafeRegion region_;
  Steering steering_;
  double longest_;  // the time to run 10 capture radii
  std::vector<Vec2> headings_;
  Vec2 evader_then_;  // when the headings were chosen
  double time_then_ = 0;
};

PINCER_PLUGIN(Squeeze)
