// Limits on turning and acceleration, against closed forms.
#include <cmath>
#include <numbers>

#include <pincer/geometry/general_safe_region.hpp>

#include "sim/world.hpp"
#include "support/catch.hpp"
#include "support/games.hpp"
#include "support/scripted.hpp"
#include "support/wider_starts.hpp"
#include "theory/par.hpp"

namespace pincer::host::test {
namespace {

// The evader starts at the origin. The one pursuer stands still, far away.
World lone_evader(const Rules& rules, std::optional<double> heading = {}) {
  return {{{{0, 0}}, {{-900, 0}}, {{.heading = heading}, {}}}, rules};
}

Vec2 drive(World& world, Vec2 wish, int steps) {
  const Vec2 rest{0, 0};
  for (int n = 0; n < steps; ++n) {
    if (!world.step({{&rest, 1}, {&wish, 1}})) FAIL("the step was refused");
  }
  return world.positions().front();
}

void check_near(Vec2 found, Vec2 expected) { CHECK_THAT(distance(found, expected), WithinAbs(0, 1e-10)); }

}  // namespace

TEST_CASE("an agent that turns as hard as it can follows its turning circle") {
  const double share = GENERATE(1.0, 0.25);
  World world = lone_evader({.evader_speed = 2, .evader_turn_radius = 3}, 0);
  // Its steps are the sides of a regular polygon, each of which turns it by the step's length over the
  // radius.
  const double stride = 2 * share * 0.01;
  const double turn = stride / 3;
  const double radius = stride / (2 * std::sin(turn / 2));
  const Vec2 centre = Vec2{-std::sin(turn / 2), std::cos(turn / 2)} * radius;
  for (int n = 1; n <= 2000; ++n) {
    const Vec2 at = drive(world, perpendicular(world.headings().front()) * share, 1);
    REQUIRE_THAT(distance(at, centre), WithinRel(radius, 1e-11));
  }
  check_near(world.headings().front(), {std::cos(2000 * turn), std::sin(2000 * turn)});
}

TEST_CASE("an agent cannot turn on the spot, and turns anticlockwise if its wish is exactly behind") {
  World world = lone_evader({.evader_turn_radius = 1});
  CHECK(drive(world, {0, 0}, 3) == Vec2{0, 0});
  CHECK((world.can_take_any_velocity(0) && world.headings().front() == Vec2{0, 0}));
  check_near(drive(world, {1, 0}, 1), {0.01, 0});
  CHECK_FALSE(world.can_take_any_velocity(0));
  check_near(drive(world, {0, 0}, 50), {0.01, 0});
  drive(world, {-1, 0}, 1);
  check_near(world.headings().front(), {std::cos(0.01), std::sin(0.01)});
  drive(world, {-1, 0}, 314);
  CHECK(world.headings().front() == Vec2{-1, 0});
}

TEST_CASE("constant acceleration covers its closed distance, with or without a turn radius") {
  const Rules rules{.evader_speed = 2, .evader_turn_radius = GENERATE(0.0, 5.0), .evader_acceleration = 0.5};
  World world = lone_evader(rules, 90);
  // After n steps from rest it has gone a h^2 n (n + 1) / 2, and it has its top speed after 400.
  check_near(drive(world, {0, 1}, 100), {0, 0.5e-4 * 100 * 101 / 2});
  check_near(drive(world, {0, 1}, 400), {0, 0.5e-4 * 400 * 401 / 2 + 2});
  check_near(world.velocities().front(), {0, 2});
  check_near(drive(world, {0, 0}, 500), {0, 0.5e-4 * 400 * 400 + 2});

  World free = lone_evader(rules);
  check_near(drive(free, {0, 1}, 100), {0, 2});
}

TEST_CASE("a limited agent slides along a wall") {
  const Shapes room({rectangle({-490, 0}, {982, 1000})});  // Its right wall is at x = 1.
  const Vec2 slant = direction(30);

  // The wall changes neither the heading nor the speed along it.
  World car = lone_evader({.arena = room, .evader_turn_radius = 2, .evader_acceleration = 0.1});
  check_near(drive(car, slant, 1000), {1, 5});
  check_near(car.headings().front(), slant);
  check_near(car.velocities().front(), {0, 0.5});

  // A point mass loses its speed into the wall, so it leaves as if from rest.
  World puck = lone_evader({.arena = room, .evader_acceleration = 0.5});
  check_near(drive(puck, {1, 0}, 200), {1, 0});
  check_near(drive(puck, {-1, 0}, 100), {1 - 0.5e-4 * 100 * 101 / 2, 0});
}

TEST_CASE("a removed evader does not coast on") {
  World world({{{0, 0}, {0, 50}}, {{3, 0}}}, {.evader_acceleration = 0.1});
  const std::array<Vec2, 2> forward{{{1, 0}, {1, 0}}};
  const Vec2 rest{0, 0};
  for (int n = 0; n < 300; ++n) REQUIRE(world.step({{&rest, 1}, forward}));
  check_near(world.positions().front(), {2, 0});
}

TEST_CASE("a limited evader has escaped only once it runs at full speed on an open heading") {
  const auto escape_time = [](const Rules& rules, std::optional<double> heading) {
    const Start start{{{0, 0}}, {{-500, 0}}, {{.heading = heading}, {}}};
    const Result result = play_scripts({steady({0, 0}), steady({1, 0})}, start, rules);
    CHECK(result.outcome == Outcome::escaped);
    return result.time;
  };
  CHECK(escape_time({.evader_turn_radius = 4, .evader_acceleration = 0.5}, {}) == 0);
  CHECK_THAT(escape_time({.evader_acceleration = 0.5}, 0), WithinAbs(2, 1e-9));
  // It must turn by a quarter, less the angle that its own move sideways gains on the capture radius.
  CHECK_THAT(escape_time({.evader_turn_radius = 4}, 180),
             WithinAbs(4 * (std::numbers::pi / 2 - 3.0 / 496), 0.01));
}

TEST_CASE("with its free first step, a limited evader in the open plane lasts for par") {
  int captures = 0;
  for (WiderStart game : wider_starts(181, 120)) {
    game.rules.arena = game.rules.obstacles = {};
    game.rules.evader_turn_radius = 3;
    game.rules.evader_acceleration = 0.2;
    const double par = par_of(game.start, game.rules);
    if (par == infinity) continue;
    GeneralSafeRegion region(game.conditions());
    region.update(game.board());
    const double heading = std::atan2(region.best_direction().y, region.best_direction().x);
    const Result result = play("S-intercept", {"straight", {{"heading", heading * 180 / std::numbers::pi}}},
                               game.start, game.rules);
    if (result.outcome != Outcome::captured) continue;
    CAPTURE(shown(game));
    CHECK(result.time >= par - game.rules.step);
    ++captures;
  }
  CHECK(captures > 20);
}

}  // namespace pincer::host::test
