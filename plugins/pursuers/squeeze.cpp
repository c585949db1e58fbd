// Our strongest pursuit. Its law is in the SDK, for others to build on.
#include <algorithm>
#include <array>
#include <vector>

#include <pincer/general.hpp>

using namespace pincer;

namespace {

using detail::SqueezeConstants;

struct Constant {
  const char* key;
  double SqueezeConstants::* member;
  const char* description;
  double minimum = -10;
};

constexpr std::array squeeze_constants{
    Constant{"lead", &SqueezeConstants::lead,
             "Where far corners lie on all sides, how far those who close them lead the evader, in pars."},
    Constant{"focus", &SqueezeConstants::focus,
             "How fast a corner loses urgency as it falls short of the farthest."},
    Constant{"late_focus", &SqueezeConstants::late_focus,
             "How much of that focus is given up as par nears 0."},
    Constant{"leaning_focus", &SqueezeConstants::leaning_focus,
             "How much is given up for a corner that backs away from the evader."},
    Constant{"growth", &SqueezeConstants::growth,
             "The urgency that such a corner gains when the evader runs elsewhere."},
    Constant{"neglect", &SqueezeConstants::neglect,
             "The urgency that any corner loses when the evader runs elsewhere."},
    Constant{"leaning", &SqueezeConstants::leaning,
             "The urgency that a corner loses for backing away from the evader."},
    Constant{"least_pull", &SqueezeConstants::least_pull,
             "How hard a corner is closed if it does not respond to its pursuers.", 0},
    Constant{"beyond", &SqueezeConstants::beyond,
             "How far they aim beyond a corner that backs away, as a share of its distance."},
    Constant{"past", &SqueezeConstants::past, "How far they aim past a lesser corner, towards each other."},
    Constant{"support", &SqueezeConstants::support,
             "How hard the other pursuers cut off the way to a corner."},
    Constant{"support_focus", &SqueezeConstants::support_focus,
             "How fast that falls as the corner falls short of the farthest."},
    Constant{"support_lead", &SqueezeConstants::support_lead, "How far they lead the evader, in pars."},
    Constant{"half_late", &SqueezeConstants::half_late,
             "The delay at a corner, in pars, at which a pursuer counts as half late.", 0.001},
    Constant{"cut_at", &SqueezeConstants::cut_at,
             "Where on the way to a corner they aim, as a share of its distance."},
    Constant{"cut_sooner", &SqueezeConstants::cut_sooner,
             "How much nearer to the evader a late pursuer aims."},
    Constant{"from_aside", &SqueezeConstants::from_aside,
             "The weight of a pursuer that is beside the evader."},
    Constant{"from_behind", &SqueezeConstants::from_behind,
             "How much more it has behind the evader, and less ahead."},
};

}  // namespace

class Squeeze {
 public:
  static constexpr bool pincer_interleaves = true;

  static Description describe() {
    Description description{
        "squeeze",
        "Closes the corners of the safe region, and most of all those that will be the farthest.",
        {real("hold", 0.003,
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
    for (const Constant& constant : squeeze_constants) law_.*constant.member = setup.real(constant.key);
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
