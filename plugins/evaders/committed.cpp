// A pursuit can exploit an evader that dithers between corners, and this one does not.
#include "best_runs.hpp"

using namespace pincer;

class Committed {
 public:
  static constexpr bool pincer_interleaves = true;

  static Description describe() {
    return {
        "committed",
        "Keeps to one corner of the safe region, until another is much farther.",
        {real("share", 0.5, "It turns when its corner is under this share of the farthest.").range(0, 1)}};
  }

  explicit Committed(const Setup& setup)
      : share_(setup.real("share")), speed_(setup.evader_speeds()[0]), region_(setup) {
    region_.update(setup.start());
    heading_ = region_.best_direction();
  }

  Vec2 evade(const State& state) { return keep_to_corner(region_, state, speed_, share_, heading_); }

 private:
  double share_;
  double speed_;
  GeneralSafeRegion region_;
  Vec2 heading_{};
};

PINCER_PLUGIN(Committed)
