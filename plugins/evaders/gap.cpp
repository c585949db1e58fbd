// Runs through the widest angle between pursuers. It goes by bearings alone, however near the pursuers are.
#include <algorithm>
#include <vector>

#include <pincer/general.hpp>

using namespace pincer;

class Gap {
 public:
  static constexpr bool pincer_interleaves = true;

  static Description describe() {
    return {"gap", "Runs through the middle of the widest angle between two neighbouring pursuers or walls."};
  }

  explicit Gap(const Setup& setup)
      : map_(Conditions(setup).map),
        room_(std::max(3 * setup.start().capture_radius, setup.evader_speeds()[0] * setup.start().step)) {
    for (int n = 0; n < 24 && !map_.is_open_plane(); ++n) compass_.push_back(direction(15 * n));
    bearings_.reserve(setup.pursuer_count() + compass_.size());
    openings_.reserve(bearings_.capacity());
  }

  Vec2 evade(const State& state) {
    bearings_.clear();
    for (const Vec2 pursuer : state.pursuers) bearings_.push_back(toward(state.evader, pursuer));
    // A wall that is near closes its bearings as pursuers would.
    for (const Vec2 heading : compass_) {
      if (map_.free_run(state.evader, heading) < room_) bearings_.push_back(heading);
    }
    std::ranges::sort(bearings_, wins_tie);

    openings_.clear();
    Vec2 from = bearings_.back();
    for (const Vec2 to : bearings_) {
      // The chord of an arc, turned a quarter, points through its middle however wide it is.
      const Vec2 middle = unit(perpendicular(from - to));
      if (distance(from, to) > 1e-6) openings_.push_back({middle, 1 - dot(middle, from)});
      from = to;
    }
    const Opening* widest = farthest_of(
        openings_, [](const Opening& each) { return each.width; },
        [](const Opening& each) { return each.middle; });
    return widest == nullptr ? -from : widest->middle;
  }

 private:
  struct Opening {
    Vec2 middle;
    double width;  // grows with the angle
  };

  Map map_;
  double room_;
  std::vector<Vec2> compass_;
  std::vector<Vec2> bearings_;
  std::vector<Opening> openings_;
};

PINCER_PLUGIN(Gap)
