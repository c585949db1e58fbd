// The geometric policy, G, of Von Moll, Casbeer, Garcia, Milutinović and Pachter (2019), as the evader plays
// it.
#include "best_runs.hpp"

using namespace pincer;

class Waiting {
 public:
  static constexpr bool pincer_interleaves = true;

  static Description describe() {
    return {"waiting",
            "Runs to the safe point that the pursuers would reach last and waits, so lasts until the floor."};
  }

  explicit Waiting(const Setup& setup) : floor_(setup), speed_(setup.evader_speeds()[0]) {}

  Vec2 evade(const State& state) { return run_and_wait(floor_, state, speed_); }

 private:
  Floor floor_;
  double speed_;
};

PINCER_PLUGIN(Waiting)
