#include "tournament/random_starts.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include <pincer/geometry/capture_region.hpp>
#include <pincer/geometry/general_safe_region.hpp>
#include <pincer/geometry/hull.hpp>
#include <pincer/random.hpp>

#include "base/errors.hpp"
#include "base/hasher.hpp"
#include "sim/conditions.hpp"
#include "sim/motion.hpp"
#include "tournament/shape_checks.hpp"
#include "tournament/starts.hpp"

namespace pincer::host {
namespace {

constexpr int max_rejections = 100'000;
// In a very small arena, the evader may stand where it leaves a pursuer no room. Everyone is then drawn
// again.
constexpr int max_tries_for_an_agent = 1000;
// A thin hull may leave further evaders next to no room. Everyone is then drawn again, up to this many times.
constexpr int max_crowded_starts = 5;

// Returns a point that is uniform by area. A polygon is cut into triangles, so that a thin one costs no more.
Vec2 random_point_in(const Shape& shape, Random& random) {
  if (shape.is_disc()) {
    const double radius = shape.radius * std::sqrt(random.uniform());
    return shape.centre + random.direction() * radius;
  }
  const std::vector<Vec2>& corners = shape.corners;
  const auto edge_to = [&](std::size_t n) { return corners[n] - corners[0]; };
  const auto area_before = [&](std::size_t n) { return cross(edge_to(n - 1), edge_to(n)); };
  double area = 0;
  for (std::size_t n = 2; n < corners.size(); ++n) area += area_before(n);
  std::size_t last = 2;
  for (area *= random.uniform(); last + 1 < corners.size() && area >= area_before(last); ++last) {
    area -= area_before(last);
  }
  const double a = random.uniform();
  const double b = random.uniform();
  const bool is_folded = a + b > 1;
  return corners[0] + edge_to(last - 1) * (is_folded ? 1 - a : a) + edge_to(last) * (is_folded ? 1 - b : b);
}

// No length enters the seed but as a ratio, so that a scaled tournament gets the same starts, scaled.
std::uint64_t seed_of_start(const RandomStarts& starts, double capture_radius, std::uint64_t number) {
  Hasher seed("random start");
  seed.whole(starts.seed).whole(starts.pursuers).real(starts.radius.value_or(0) / capture_radius);
  return seed.whole(static_cast<std::uint64_t>(starts.condition)).whole(number).finish().low;
}

// The standings take starts at different positions to be independent, so two maps must never share a part of
// a draw. Whatever the map shapes is therefore drawn from a seed that includes the map.
Hasher seed_on_map(std::string_view purpose, const RandomStarts& starts, const Rules& rules,
                   std::uint64_t number) {
  Hasher seed(purpose);
  seed.whole(seed_of_start(starts, rules.capture_radius, number));
  const auto add_length = [&](double length) { seed.real(length / rules.capture_radius); };
  for (const Shapes& shapes : {rules.arena, rules.obstacles}) {
    seed.whole(shapes.size());
    for (const Shape& shape : shapes) {
      seed.whole(shape.corners.size());
      for (const double length : {shape.centre.x, shape.centre.y, shape.radius}) add_length(length);
      for (const Vec2 corner : shape.corners) {
        add_length(corner.x);
        add_length(corner.y);
      }
    }
  }
  return seed;
}

class StartDrawer {
 public:
  StartDrawer(const RandomStarts& starts, const Rules& rules, std::uint64_t number)
      : starts_(starts),
        rules_(rules),
        number_(number),
        random_(seed_of_start(starts, rules.capture_radius, number)),
        start_{{{0, 0}}, std::vector<Vec2>(starts.pursuers)},
        conditions_(conditions_of(start_, rules)) {
    if (!starts.radius) reseed_from_map();
  }

  // Further evaders come last, so that a sweep of their number adds them to the same starts.
  Start draw() {
    for (int tries = 0; tries < max_crowded_starts; ++tries) {
      draw_with_one_evader();
      while (start_.evaders.size() < starts_.evaders && add_evader()) {
      }
      if (start_.evaders.size() == starts_.evaders) return std::move(start_);
    }
    throw InputError(fmt::format(
        "random start {} has no room for {} evaders, as hardly any point {} is free{} and beyond the capture "
        "radius of {} from every pursuer",
        number_, starts_.evaders, where(),
        starts_.condition == StartCondition::any ? "" : fmt::format(", {}", condition_name()),
        rules_.capture_radius));
  }

  bool could_draw(const Start& start) {
    const auto is_in_range = [this](Vec2 at) {
      return conditions_.map.is_free(at) && length(at) <= starts_.radius.value_or(infinity);
    };
    start_.pursuers = start.pursuers;
    return std::ranges::all_of(start.all(), is_in_range) &&
           std::ranges::all_of(start.evaders, [this](Vec2 at) { return meets_condition(at); });
  }

  [[nodiscard]] std::uint64_t positions_drawn() const { return positions_drawn_; }

 private:
  void draw_with_one_evader() {
    start_.evaders.resize(1);
    bool has_room = false;
    for (; rejections_ < max_rejections; ++rejections_) {
      if (!place_everyone()) continue;
      has_room = true;
      if (meets_condition(start_.evaders[0])) return;
    }
    throw InputError(fmt::format("random start {} was rejected {} times in a row: {}", number_,
                                 max_rejections, has_room ? why_condition_fails() : why_there_is_no_room()));
  }

  bool add_evader() {
    const Shape region = starts_.radius ? disc({0, 0}, *starts_.radius) : *rules_.arena.first();
    for (int tries = 0; tries < max_rejections; ++tries) {
      ++positions_drawn_;
      const Vec2 at = random_point_in(region, random_);
      if (!conditions_.map.is_free(at) || !meets_condition(at)) continue;
      start_.evaders.push_back(at);
      return true;
    }
    return false;
  }

  void reseed_from_map() {
    random_ = Random(seed_on_map("random start on a map", starts_, rules_, number_).finish().low);
    is_seeded_from_map_ = true;
  }

  bool place_everyone() {
    if (!starts_.radius && !place(start_.evaders[0], Side::evader)) return false;
    return std::ranges::all_of(start_.pursuers, [this](Vec2& at) { return place(at, Side::pursuers); });
  }

  bool place(Vec2& at, Side side) {
    for (int tries = 0; tries < max_tries_for_an_agent; ++tries, ++rejections_) {
      ++positions_drawn_;
      at = starts_.radius ? point_in_ring(*starts_.radius) : random_point_in(*rules_.arena.first(), random_);
      const bool is_too_near = !starts_.radius && side == Side::pursuers &&
                               is_captured(length_squared(at - start_.evaders[0]), rules_.capture_radius);
      if (!is_too_near && conditions_.map.is_free(at)) return true;
      // Until a wall is in the way, a ring gives the same start on every map. After that it begins afresh.
      if (!is_seeded_from_map_) {
        reseed_from_map();
        return false;
      }
    }
    return false;
  }

  Vec2 point_in_ring(double outer_radius) {
    const double outer = outer_radius / rules_.capture_radius;
    const double radius = rules_.capture_radius * std::sqrt(random_.uniform(1, outer * outer));
    return random_.direction() * radius;
  }

  bool is_capturable(const Board& board) {
    if (!rules_.arena.empty()) return true;
    if (conditions_.is_classic()) return in_capture_region(board);
    if (!region_) region_.emplace(conditions_);
    region_->update(board);
    return !region_->has_escaped();
  }

  bool meets_condition(Vec2 evader) {
    const Board board{evader, start_.pursuers, rules_.capture_radius};
    if (is_captured(nearest_squared(board), board.capture_radius)) return false;
    switch (starts_.condition) {
      case StartCondition::in_hull: return in_hull(board.evader, board.pursuers);
      case StartCondition::capturable: return is_capturable(board);
      case StartCondition::any: break;
    }
    return true;
  }

  [[nodiscard]] std::string_view condition_name() const {
    return start_condition_names.at(static_cast<std::size_t>(starts_.condition));
  }

  [[nodiscard]] std::string where() const {
    return starts_.radius ? fmt::format("within radius {}", *starts_.radius) : "in the arena";
  }

  [[nodiscard]] std::string why_condition_fails() const {
    const bool are_slower =
        starts_.condition == StartCondition::capturable && rules_.pursuer_speed < rules_.evader_speed;
    return fmt::format("{} {}pursuers {} are hardly ever {}{}", starts_.pursuers, are_slower ? "slower " : "",
                       where(), condition_name(),
                       are_slower ? "; use more of them, a smaller radius or an arena" : "");
  }

  [[nodiscard]] std::string why_there_is_no_room() const {
    return fmt::format(
        "the map has no room for the starts, as hardly any point {} is free and beyond the capture radius of {} "
        "from the evader",
        where(), rules_.capture_radius);
  }

  const RandomStarts& starts_;
  const Rules& rules_;
  std::uint64_t number_;
  Random random_;
  Start start_;
  Conditions conditions_;
  std::optional<GeneralSafeRegion> region_;
  bool is_seeded_from_map_ = false;
  int rejections_ = 0;
  std::uint64_t positions_drawn_ = 0;
};

std::optional<std::string> condition_problem(const RandomStarts& starts, const Rules& rules) {
  const bool is_open_plane = rules.arena.empty() && rules.obstacles.empty() && starts.obstacles == 0;
  if (starts.pursuers == 1 && starts.condition != StartCondition::any && is_open_plane &&
      rules.pursuer_speed <= rules.evader_speed) {
    return "one pursuer can never force a capture in the open plane unless it is faster; use at least two, or "
           "'start: any'";
  }
  if (starts.pursuers < 3 && starts.condition == StartCondition::in_hull) {
    return fmt::format("{} no hull to be in; use three or more, or 'start: capturable' or 'start: any'",
                       starts.pursuers == 1 ? "one pursuer has" : "two pursuers have");
  }
  return std::nullopt;
}

std::optional<std::string> radius_problem(double radius, std::uint32_t evaders, const Rules& rules) {
  if (is_captured(radius * radius, rules.capture_radius)) {
    return fmt::format("radius {} must be greater than the capture radius of {}", radius,
                       rules.capture_radius);
  }
  if (radius > max_coordinate * rules.capture_radius) {
    return fmt::format("radius {} is beyond a million times the capture radius of {}", radius,
                       rules.capture_radius);
  }
  if (map_of(rules, rules.capture_radius).is_free({0, 0})) return std::nullopt;
  return fmt::format("with 'radius' the {}evader starts at the origin, which is {}{}",
                     evaders > 1 ? "first " : "", blocked_place(rules, {0, 0}),
                     rules.arena.empty() ? "" : "; leave 'radius' out to place everyone over the free space");
}

std::optional<std::string> obstacles_problem(const RandomStarts& starts, const Rules& rules) {
  if (starts.obstacles == 0) return std::nullopt;
  if (rules.obstacles.size() + starts.obstacles > max_obstacles) {
    return fmt::format("{} random obstacles and the {} of the rules are more than the limit of {}",
                       starts.obstacles, rules.obstacles.size(), max_obstacles);
  }
  const double farthest_centre =
      rules.arena.empty() ? starts.radius.value_or(0) : largest_coordinate(*rules.arena.first());
  if (farthest_centre + starts.obstacle_radius <= max_coordinate * rules.capture_radius) return std::nullopt;
  return fmt::format(
      "random obstacles of radius {} may reach beyond a million times the capture radius of {}",
      starts.obstacle_radius, rules.capture_radius);
}

}  // namespace

std::optional<std::string> draw_problem(const RandomStarts& starts, const Rules& rules) {
  if (!starts.radius && rules.arena.empty()) return "random needs 'radius' where there is no arena";
  if (auto problem = condition_problem(starts, rules)) return problem;
  if (auto problem = map_problem(rules, rules.capture_radius)) return problem;
  if (auto problem = starts.radius ? radius_problem(*starts.radius, starts.evaders, rules) : std::nullopt) {
    return problem;
  }
  return obstacles_problem(starts, rules);
}

Rules with_random_obstacles(const RandomStarts& starts, Rules rules, std::uint64_t number) {
  if (starts.obstacles == 0) return rules;
  Hasher seed = seed_on_map("random obstacles", starts, rules, number);
  Random random(
      seed.whole(starts.obstacles).real(starts.obstacle_radius / rules.capture_radius).finish().low);
  const Shape region = rules.arena.empty() ? disc({0, 0}, starts.radius.value_or(0)) : *rules.arena.first();
  // The map grows each obstacle by 2 epsilon capture radii, and the origin must stay clear of that too.
  const double clearance = starts.obstacle_radius * (1 + epsilon) + 2 * epsilon * rules.capture_radius;

  std::vector<Shape> obstacles(rules.obstacles.begin(), rules.obstacles.end());
  for (int rejections = 0; obstacles.size() < rules.obstacles.size() + starts.obstacles;) {
    const Vec2 centre = random_point_in(region, random);
    if (!starts.radius || length(centre) > clearance) {
      obstacles.push_back(disc(centre, starts.obstacle_radius));
    } else if (++rejections == max_rejections) {
      throw InputError(fmt::format(
          "the map has no room for the starts, as obstacles of radius {} nearly always cover the evader at the "
          "origin; lower 'obstacle_radius'",
          starts.obstacle_radius));
    }
  }
  rules.obstacles = Shapes(std::move(obstacles));
  return rules;
}

Start draw_start(const RandomStarts& starts, const Rules& rules, std::uint64_t number,
                 std::uint64_t* positions_drawn) {
  StartDrawer drawer(starts, rules, number);
  Start start = drawer.draw();
  if (positions_drawn != nullptr) *positions_drawn += drawer.positions_drawn();
  return start;
}

bool could_be_drawn(const RandomStarts& starts, const Rules& rules, const Start& start) {
  return StartDrawer(starts, rules, 0).could_draw(start);
}

}  // namespace pincer::host
