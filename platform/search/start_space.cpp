#include "search/start_space.hpp"

#include <algorithm>

#include "search/coordinates.hpp"
#include "sim/motion.hpp"
#include "tournament/random_starts.hpp"
#include "tournament/scenarios.hpp"

namespace pincer::host {
namespace {

constexpr double least_gap_in_capture_radii = 2;
constexpr double greatest_par_in_radii = 10;
constexpr int digits_of_a_coordinate = 5;

}  // namespace

StartSpace::StartSpace(const Group& group)
    : group_(group),
      starts_(group.random.value()),
      bounds_(bounds_of(starts_.radius ? disc({0, 0}, *starts_.radius) : *group.rules.arena.first())),
      nearest_(least_gap_in_capture_radii * group.rules.capture_radius),
      farthest_(std::max(nearest_ * 1.001, starts_.radius.value_or(length(bounds_.size())))) {}

std::size_t StartSpace::dimensions() const {
  return std::size_t{2} * (starts_.evaders + starts_.pursuers - (starts_.radius ? 1 : 0));
}

Point StartSpace::point_near(const Start& drawn, Random& random) const {
  std::vector<Vec2> agents = drawn.all();
  Vec2& turned = agents[1 + random.below(agents.size() - 1)];
  const Vec2 opposite = agents[1 + random.below(agents.size() - 1)];
  if (random.below(2) == 0 && opposite != turned) {
    const Vec2 way = toward(opposite, agents[0]);
    turned =
        agents[0] + unit(way + perpendicular(way) * random.uniform(-0.2, 0.2)) * distance(agents[0], turned);
  }
  const Vec2 inside = agents[0] - bounds_.low;
  Point point;
  if (!starts_.radius) point = {inside.x / bounds_.size().x, inside.y / bounds_.size().y};
  const bool is_drawn_in = random.below(2) == 0;
  for (const Vec2 at : std::span(agents).subspan(1)) {
    const Vec2 offset = at - agents[0];
    const double share = std::log(length(offset) / nearest_) / std::log(farthest_ / nearest_);
    point.push_back(share_of_bearing(offset));
    point.push_back(is_drawn_in && random.below(agents.size() - 1) == 0
                        ? share * random.uniform() * random.uniform()
                        : share);
  }
  for (double& each : point) each = std::clamp(each, 0.001, 0.999);
  return point;
}

Start StartSpace::start_at(std::span<const double> point, Start start) const {
  const auto tidy = [this](Vec2 at) {
    return Vec2{rounded(at.x, farthest_, digits_of_a_coordinate),
                rounded(at.y, farthest_, digits_of_a_coordinate)};
  };
  if (!starts_.radius) {
    start.evaders[0] = tidy(bounds_.low + Vec2{point[0] * bounds_.size().x, point[1] * bounds_.size().y});
    point = point.subspan(2);
  }
  for (std::size_t agent = 1; !point.empty(); point = point.subspan(2)) {
    const double gap = nearest_ * std::pow(farthest_ / nearest_, point[1]);
    start.at(agent++) = tidy(start.evaders[0] + direction(degrees_at(point[0])) * gap);
  }
  return start;
}

std::optional<Scenario> StartSpace::scenario_at(std::span<const double> point, const Scenario& drawn) const {
  Start start = start_at(point.first(dimensions()), drawn.start);
  Rules rules = drawn.rules;
  rules.time_limit = group_.rules.time_limit;
  const auto is_too_near = [&](Vec2 evader) {
    return is_captured(nearest_squared({evader, start.pursuers}), nearest_);
  };
  if (std::ranges::any_of(start.evaders, is_too_near) || !could_be_drawn(starts_, rules, start)) {
    return std::nullopt;
  }
  Scenario scenario = scenario_in(group_, std::move(start), rules, drawn.seed);
  const bool is_too_long = scenario.rules.time_limit / rules.step > max_steps_per_game;
  if (!(scenario.par < greatest_par_in_radii * bounds_.longer_side() / 2) || is_too_long) return std::nullopt;
  return scenario;
}

}  // namespace pincer::host
