#include "run/replay/scenario_edits.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <pincer/geometry/hull.hpp>

#include "match/points.hpp"
#include "match/rule_table.hpp"
#include "sim/conditions.hpp"
#include "theory/par.hpp"

namespace pincer::host {
namespace {

// Rounds to a power of ten that lies `digits` places below the first digit of `scale`.
double rounded_to(double value, double scale, int digits) {
  const double per_unit = std::pow(10.0, digits - std::floor(std::log10(scale)));
  return std::round(value * per_unit) / per_unit + 0.0;
}

Vec2 rounded_to(Vec2 point, double scale, int digits) {
  return {rounded_to(point.x, scale, digits), rounded_to(point.y, scale, digits)};
}

Bounds bounds_of_agents(const Scenario& scenario) {
  Bounds bounds;
  for (const Vec2 at : scenario.start.all()) bounds.include(at, scenario.rules.capture_radius);
  return bounds;
}

double distance_to_nearest(std::span<const Vec2> points, Vec2 at) {
  double least = infinity;
  for (const Vec2 point : points) least = std::min(least, distance(at, point));
  return least;
}

Shape shape_of_kind(ShapeKind kind, Vec2 centre, double half_width) {
  return kind == ShapeKind::disc ? disc(centre, half_width) : rectangle(centre, Vec2{2, 2} * half_width);
}

std::vector<Shape> copy_of(const Shapes& shapes) { return {shapes.begin(), shapes.end()}; }

// Finds the widest gap around the evaders' middle, as far out as the other pursuers are. If all of that
// circle is taken by walls, it tries smaller ones.
Vec2 place_for_pursuer(const Start& start, const Map& map, double capture_radius) {
  Vec2 middle{};
  for (const Vec2 evader : start.evaders) middle += evader / static_cast<double>(start.evaders.size());
  double away = 0;
  for (const Vec2 pursuer : start.pursuers) {
    away += distance(pursuer, middle) / static_cast<double>(start.pursuers.size());
  }
  Vec2 best = start.pursuers.back();
  double most_room = -1;
  for (int eighths = 8; eighths > 2 && most_room < 0; --eighths) {
    for (int degrees = 0; degrees < 360; degrees += 5) {
      const Vec2 at = middle + direction(degrees) * (away * eighths / 8);
      const double room = distance_to_nearest(start.pursuers, at);
      if (room <= most_room || !map.is_free(at)) continue;
      if (distance_to_nearest(start.evaders, at) <= 1.01 * capture_radius) continue;
      best = at;
      most_room = room;
    }
  }
  return best;
}

Vec2 place_for_evader(const Scenario& scenario) {
  const Start& start = scenario.start;
  const Conditions conditions = conditions_of(start, scenario.rules);
  const Bounds agents = bounds_of_agents(scenario);
  const double width = agents.longer_side();
  Vec2 best = start.evaders.back();  // Evaders may share a place, so this is always allowed.
  std::pair best_merit{false, 0.0};
  for (int row = -12; row <= 12; ++row) {
    for (int column = -12; column <= 12; ++column) {
      const Vec2 at = rounded_to(agents.centre() + Vec2{1.0 * column, 1.0 * row} * (width / 24), width, 2);
      double room = distance_to_nearest(start.evaders, at);
      for (std::size_t k = 0; k < start.pursuers.size(); ++k) {
        room = std::min(room, distance(at, start.pursuers[k]) - 1.01 * conditions.capture_radii[k]);
      }
      if (room <= 0 || !conditions.map.is_free(at)) continue;
      const std::pair merit{in_hull(at, start.pursuers), room};
      if (merit > best_merit) best = at;
      best_merit = std::max(best_merit, merit);
    }
  }
  return best;
}

void remove_agent(Start& start, Side side, std::size_t member) {
  const std::size_t agent = start.counts().index_of(side, member);
  set_own_values(start, agent, {});
  if (!start.own.empty()) start.own.erase(start.own.begin() + static_cast<std::ptrdiff_t>(agent));
  std::vector<Vec2>& positions = side == Side::evader ? start.evaders : start.pursuers;
  positions.erase(positions.begin() + static_cast<std::ptrdiff_t>(member));
}

}  // namespace

void add_pursuer(Scenario& scenario) {
  Start& start = scenario.start;
  start.pursuers.push_back(
      place_for_pursuer(start, conditions_of(start, scenario.rules).map, scenario.rules.capture_radius));
  if (!start.own.empty()) start.own.emplace_back();
}

void remove_pursuer(Start& start, std::size_t pursuer) { remove_agent(start, Side::pursuers, pursuer); }

void add_evader(Scenario& scenario) {
  const Vec2 at = place_for_evader(scenario);
  Start& start = scenario.start;
  if (!start.own.empty()) start.own.emplace(start.own.begin() + std::ssize(start.evaders));
  start.evaders.push_back(at);
}

void remove_evader(Start& start, std::size_t evader) { remove_agent(start, Side::evader, evader); }

void set_own_values(Start& start, std::size_t agent, const OwnValues& values) {
  start.own.resize(start.counts().total());
  start.own.at(agent) = values;
  start.drop_own_values_if_unused();
}

void enclose(Scenario& scenario, ShapeKind kind) {
  Rules& rules = scenario.rules;
  const Bounds agents = bounds_of_agents(scenario);
  const Vec2 centre = rounded_to(agents.centre(), agents.longer_side(), 1);
  const double least = kind == ShapeKind::disc ? length(agents.size()) / 2 : agents.longer_side() / 2;
  const bool was_open = rules.arena.empty();
  rules.arena = Shapes(std::vector{shape_of_kind(kind, centre, rounded_to(1.25 * least, least, 1))});

  // Nobody escapes from an arena, so with the open plane's limit most games would last a million steps.
  if (!was_open || rules.time_limit != Rules{}.time_limit) return;
  if (const double limit = pars_in_an_arena * sum_of_finite_pars(pars_of(scenario.start, rules)); limit > 0) {
    rules.time_limit = rounded_to(limit, limit, 1);
  }
}

void add_obstacle(Scenario& scenario, ShapeKind kind) {
  const Bounds agents = bounds_of_agents(scenario);
  const double width = agents.longer_side();
  const std::vector<Vec2> starts = scenario.start.all();
  const Map map = conditions_of(scenario.start, scenario.rules).map;
  Vec2 best = agents.centre();
  double most_room = 0;
  for (int row = -4; row <= 4; ++row) {
    for (int column = -4; column <= 4; ++column) {
      const Vec2 at = rounded_to(agents.centre() + Vec2{1.0 * column, 1.0 * row} * (width / 12), width, 2);
      if (!map.is_free(at)) continue;
      const double room = std::min(distance_to_nearest(starts, at), map.nearest_wall(at).distance);
      if (room > most_room) best = at;
      most_room = std::max(most_room, room);
    }
  }
  const double half_width = std::min(width / 10, most_room > 0 ? most_room / 2 : infinity);
  std::vector<Shape> obstacles = copy_of(scenario.rules.obstacles);
  obstacles.push_back(shape_of_kind(kind, best, rounded_to(half_width, half_width, 1)));
  scenario.rules.obstacles = Shapes(std::move(obstacles));
}

void remove_obstacle(Rules& rules, std::size_t obstacle) {
  std::vector<Shape> obstacles = copy_of(rules.obstacles);
  obstacles.erase(obstacles.begin() + static_cast<std::ptrdiff_t>(obstacle));
  rules.obstacles = Shapes(std::move(obstacles));
}

const Shape& shape_at(const Rules& rules, ShapeIndex index) {
  return index ? rules.obstacles.list()[*index] : *rules.arena.first();
}

void fit_shape(Rules& rules, ShapeIndex index, const Bounds& bounds) {
  Shapes& list = index ? rules.obstacles : rules.arena;
  std::vector<Shape> shapes = copy_of(list);
  Shape& shape = shapes.at(index.value_or(0));
  const Bounds before = bounds_of(shape);
  // Without this rounding, a corner at 2.1 would be copied as 2.0999999999999996.
  constexpr int digits = 11;
  const double scale = bounds.longer_side();
  if (shape.is_disc()) {
    shape = disc(rounded_to(bounds.centre(), scale, digits), rounded_to(bounds.size().x / 2, scale, digits));
  }
  for (Vec2& corner : shape.corners) {
    const Vec2 share{(corner.x - before.low.x) / before.size().x,
                     (corner.y - before.low.y) / before.size().y};
    corner =
        rounded_to(bounds.low + Vec2{share.x * bounds.size().x, share.y * bounds.size().y}, scale, digits);
  }
  list = Shapes(std::move(shapes));
}

}  // namespace pincer::host
