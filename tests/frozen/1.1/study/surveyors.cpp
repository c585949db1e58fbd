// Two strategies that use the names which 1.1 added to the C++ SDK.
#include <array>
#include <cmath>
#include <vector>

#include <pincer/batch.hpp>
#include <pincer/general.hpp>
#include <pincer/geometry/dubins.hpp>
#include <pincer/line_guard.hpp>

using namespace pincer;

namespace {

double bounded(double value) { return std::isfinite(value) ? value : 50; }

// A number that depends on all of the map's geometry.
double survey(const Map& map, Router& router, Vec2 from, Vec2 to) {
  const Shape wedge = polygon({{0, 0}, {4, 0}, {0, 3}});
  const Wall wall = map.nearest_wall(from);
  const Route route = router.route(from, to);
  const Vec2 u = toward(from, to);
  const Vec2 points = wall.point + wall.normal + route.heading + map.move(from, to) +
                      router.toward(from, to, 0.1) + router.arrive(from, to, 0.1, 0.5) +
                      router.nearest_free(to) + along_wall(map, from, u, 0.1) +
                      up_to_wall(router.map(), from, u, 0.1) + nearest_on_outline(wedge, from) +
                      nearest_on_segment(from, to, {1, 1});
  const int facts = map.is_open_plane() + map.is_free(to) + map.is_in_arena(to) + map.is_in_sight(from, to) +
                    map.is_clear(from, to) + (map.arena() != nullptr) + contains(disc({0, 0}, 3), from) +
                    wedge.is_disc();
  return points.x + points.y + facts + map.scale() + static_cast<double>(map.obstacles().size()) +
         bounded(wall.distance) + bounded(route.length) + bounded(route.to_corner) +
         bounded(map.free_run(from, u)) + signed_distance(rectangle({1, 1}, {2, 3}), from) +
         dubins_length(from, {1, 0}, 2, to, 0.5);
}

}  // namespace

class Surveyor {
 public:
  static constexpr bool pincer_many_evaders = true;
  static constexpr bool pincer_interleaves = true;

  static Description describe() { return {"surveyor", "Blends every law."}; }

  explicit Surveyor(const Setup& setup)
      : conditions_(setup),
        region_(setup),
        floor_(setup),
        cell_(setup),
        steering_(setup),
        router_(conditions_.map),
        planner_(setup),
        driver_(setup),
        tracker_(setup, 0) {
    const std::array<std::size_t, 1> first{0};
    told_ = setup.pursuer_speeds()[0] + setup.evader_speeds().back() + setup.capture_radii().back() +
            setup.map_scale() + setup.pursues() + setup.arena().has_value() +
            setup.rules().at("pursuer_noise").number +
            static_cast<double>(setup.evader_count() + setup.obstacles().size()) +
            conditions_.least_capture_radius() + conditions_.fastest_pursuer_speed() +
            conditions_.has_identical_pursuers() + conditions_.is_classic() +
            conditions_.of_team(first, 0).capture_radii[0] + Floor::is_defined(conditions_);
  }

  void pursue(const State& all, std::span<Vec2> velocities) {
    planner_.plan(all, all.targets);
    const auto evader = static_cast<std::size_t>(nearest_live_evader(all, all.pursuers[0]));
    const State state = all.with_evader(evader);
    region_.set_evader(evader);
    region_.update(state);
    floor_.update(state);
    cell_.update(state);
    tracker_.update(all);

    std::vector<Vec2> law(velocities.size());
    const auto add_law = [&] {
      for (std::size_t k = 0; k < law.size(); ++k) velocities[k] += law[k] * 0.2;
    };
    voronoi_pursuit(state, cell_, law);
    add_law();
    parallel_pursuit(conditions_, state, tracker_.velocity(), law);
    add_law();
    intercept_pursuit(state, region_, steering_, law);
    add_law();
    squeeze_pursuit(state, region_, tracker_.velocity(), law);
    add_law();
    steering_.all_toward(state, state.evader, law);
    if (const std::optional<GroupSolution> group = deciding_group(conditions_, state, evader)) {
      guard_.play_pair(state, *group, law, conditions_.pursuer_speeds);
    }
    add_law();
    velocities[0] +=
        (driver_.toward(state, 0, tracker_.position(), 0.5) + driver_.arrive(state, 0, floor_.point()) +
         steering_.toward(state, 0, state.evader) + steering_.arrive(state, 0, state.evader, 0.5) +
         state.velocities[0] + state.headings[0]) *
        0.1;
    const double measured = measure(state, evader);
    velocities[0].x += measured / 10'000;
    steering_.avoid_walls(state, velocities);
    steering_.avoid_stalemate(state, velocities);
    if (state.is_watched) show(state, measured);
  }

 private:
  double measure(const State& state, std::size_t evader) {
    double sum = told_ + survey(conditions_.map, router_, state.pursuers[0], state.evader) +
                 state.seen_at[0] + state.live[0] + state.evaders[0].x + bounded(region_.par()) +
                 region_.has_escaped() + region_.is_tied() + region_.best_direction().x +
                 region_.best_point().y + region_.best_velocity(state.step).x +
                 bounded(region_.survival({1, 0})) + bounded(region_.extent({0, 1})) +
                 (region_.classic() != nullptr) + region_.conditions().evader_speeds[0] +
                 bounded(floor_.time()) + bounded(floor_.region().par()) +
                 static_cast<double>(cell_.edges().size() + cell_.vertices().size()) +
                 cell_.best_direction().x + cell_.farthest_point().value_or(Vec2{0, 0}).x +
                 tracker_.position_at(state.time + 1).x + tracker_.uncertainty() + tracker_.time_unseen() +
                 bounded(general_reach(conditions_, state, 0, {1, 0}, evader));
    for (const StraightRun& run : region_.runs()) {
      sum += run.direction.x + run.point.y + bounded(run.time) + (run.before == no_pursuer) +
             (run.after == no_pursuer);
    }
    if (const auto group = solve_group(conditions_, state, 0, 1, evader)) {
      sum += group->time + has_clear_lines(conditions_.map, state, *group) + is_better_group(*group, *group);
    }
    return sum;
  }

  static void show(const State& state, double measured) {
    state.draw.point(state.evader, "cpp");
    state.draw.line(state.evader, state.pursuers[0], "cpp");
    state.draw.line(state.pursuers, "cpp");
    state.draw.arrow(state.pursuers[0], state.evader, "cpp");
    state.draw.circle(state.evader, 2, "cpp");
    state.draw.polygon({state.evader, state.pursuers[0], {0, 0}}, "cpp");
    state.draw.text({0, 0}, std::string("origin"));
    state.log("measured", measured);
  }

  Conditions conditions_;
  GeneralSafeRegion region_;
  Floor floor_;
  GeneralCell cell_;
  Steering steering_;
  Router router_;
  TeamPlanner planner_;
  Driver driver_;
  Tracker tracker_;
  LineGuard guard_;
  double told_ = 0;
};

class Scatterer {
 public:
  static constexpr bool pincer_many_evaders = true;
  static constexpr bool pincer_batched = true;
  static constexpr bool pincer_exact = true;

  static Description describe() {
    return {"scatterer", "Runs from the first pursuer, in all games at once."};
  }

  explicit Scatterer(const Setup& setup) : swerve_(setup.evader_speeds()[0]) {}

  static void evade(const Batch<Scatterer>& batch, std::span<Vec2> velocities) {
    for (std::size_t game = 0; game < batch.size(); ++game) {
      const Vec2 pursuer = batch.pursuers[game * batch.pursuer_count];
      const Vec2 swerve{batch.instance(game).swerve_, batch.state(game).time / 10};
      for (std::size_t n = game * batch.evader_count; n < (game + 1) * batch.evader_count; ++n) {
        velocities[n] = batch.evaders[n] - pursuer + swerve;
      }
    }
  }

 private:
  double swerve_;
};

PINCER_PLUGIN(Surveyor, Scatterer)
