// A pursuit and an evader in C++ that between them use most of the SDK.
#include <array>
#include <vector>

#include <pincer/pincer.hpp>

using namespace pincer;

class Medley {
 public:
  static Description describe() {
    return {"medley",
            "Plays each law in turn, until a pair is nearly as fast as par.",
            {real("margin", 0.1, "").range(0, 1), integer("turn", 3, "In steps.").range(1),
             boolean("converge", true, ""), choice("aim", {"circle", "evader"}, ""), text("note", "", "")}};
  }

  explicit Medley(const Setup& setup)
      : slack_(setup.real("margin") + static_cast<double>(setup.text("note").size())),
        turn_(static_cast<std::uint64_t>(setup.integer("turn"))),
        converge_(setup.boolean("converge")),
        aim_(setup.choice("aim") == "circle" ? smallest_enclosing_circle(setup.start().pursuers).centre
                                             : setup.start().evader),
        last_(setup.start().evader),
        cell_(setup.pursuer_count()),
        region_(setup.pursuer_count()) {}

  void pursue(const State& state, std::span<Vec2> velocities) {
    const Vec2 seen = (state.evader - last_) / state.step;
    last_ = state.evader;
    cell_.update(state);
    region_.update(state);
    switch (state.steps / turn_ % 6) {
      case 0: pure_pursuit(state, velocities); break;
      case 1: fixed_point_pursuit(state, aim_, 0.9, velocities); break;
      case 2: voronoi_pursuit(state, cell_, velocities); break;
      case 3: parallel_pursuit(state, seen, velocities); break;
      case 4: intercept_pursuit(state, region_, velocities); break;
      default: squeeze_pursuit(state, region_, seen, velocities);
    }
    if (const auto pair = pair_to_switch_to(state, slack_, region_)) {
      play_pair(state, *pair, velocities);
      if (converge_) converge_with_pair(state, *pair, velocities);
    }
  }

 private:
  double slack_;
  std::uint64_t turn_;
  bool converge_;
  Vec2 aim_;
  Vec2 last_;
  VoronoiCell cell_;
  SafeRegion region_;
};

class Wary {
 public:
  static Description describe() { return {"wary", "Mixes all that the geometry tells it with chance."}; }

  explicit Wary(const Setup& setup) : random_(setup.seed()) {}

  Vec2 evade(const State& state) {
    if (const auto safe = safe_directions(state)) return safe->middle();
    if (const auto pair = deciding_pair(state)) return toward(state.evader, pair->point);
    const SafeRegion region(state);
    const VoronoiCell cell(state);
    Vec2 way =
        region.best_direction() + 0.1 * random_.direction() + 0.05 * random_.normal() * direction(state.time);
    for (const Corner& corner : region.corners())
      way += corner.direction * (0.1 * corner.distance / region.par());
    if (in_hull(state.evader, state.pursuers) && cell.bounded()) way += 0.2 * toward_farthest_vertex(cell);
    if (const auto pair = fastest_pair(state); pair && in_pair_region(state, pair->first, pair->second)) {
      way -= perpendicular(pair->direction) * (0.01 * logarithm(1 + reach(state, unit(way)) / par(state)));
    }
    return way * random_.uniform(0.9, 2);
  }

 private:
  Random random_;
};

PINCER_PLUGIN(Medley, Wary)
