#include "run/check/trial_starts.hpp"

#include <algorithm>

#include <fmt/format.h>

#include <pincer/random.hpp>

#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "match/rule_table.hpp"
#include "tournament/starts.hpp"

namespace pincer::host {
namespace {

constexpr double trial_step = 0.1;
constexpr std::size_t most_agents_in_flags = 9;

Trial trial_of(std::string description, Start start, double steps = 40, double scale = 1,
               std::uint64_t seed = 1) {
  for (std::size_t agent = 0; agent < start.counts().total(); ++agent) start.at(agent) *= scale;
  const Rules rules{.capture_radius = scale,
                    .step = trial_step * scale,
                    .time_limit = steps * trial_step * scale,
                    .escape = Escape::play_on};
  return {std::move(description), make_scenario(start, rules, seed)};
}

Trial trial_under(std::string description, Rules rules, Start start) {
  constexpr double steps = 120;
  rules.step = trial_step;
  rules.time_limit = steps * trial_step;
  rules.escape = Escape::play_on;
  return {std::move(description), make_scenario(std::move(start), rules, 1)};
}

Rules on_map(std::vector<Shape> arena, std::vector<Shape> obstacles = {}, double evader_speed = 1) {
  return {.evader_speed = evader_speed,
          .arena = Shapes(std::move(arena)),
          .obstacles = Shapes(std::move(obstacles))};
}

std::string typed_shape(const Shape& shape) {
  if (shape.is_disc()) return fmt::format("{}@{},{}", shape.radius, shape.centre.x, shape.centre.y);
  std::vector<std::string> corners;
  corners.reserve(shape.corners.size());
  for (const Vec2 corner : shape.corners) corners.push_back(fmt::format("{},{}", corner.x, corner.y));
  return join(corners, ":");
}

std::string typed_agent(Vec2 at, const OwnValues& own) {
  return fmt::format("{},{}{}{}{}", at.x, at.y, own.speed ? fmt::format(",speed={}", *own.speed) : "",
                     own.capture_radius ? fmt::format(",capture_radius={}", *own.capture_radius) : "",
                     own.heading ? fmt::format(",heading={}", *own.heading) : "");
}

}  // namespace

Trial resized(Trial trial, const TeamSizes& sizes) {
  const Start& given = trial.scenario.start;
  const AgentCounts had = given.counts();
  const AgentCounts counts{sizes.evader.value_or(had.evaders), sizes.pursuers.value_or(had.pursuers)};
  if (counts == had) return trial;
  const std::vector<Vec2> places = given.all();
  std::vector<Vec2> all;
  std::vector<OwnValues> own;
  for (const Side side : {Side::evader, Side::pursuers}) {
    for (std::size_t n = 0; n < counts.of(side); ++n) {
      const std::size_t original = had.index_of(side, n % had.of(side));
      all.push_back(places[original]);
      own.push_back(given.own_values(original));
    }
  }
  Start start = start_from(all, counts);
  start.own = std::move(own);
  start.drop_own_values_if_unused();
  trial.scenario = make_scenario(std::move(start), trial.scenario.rules, trial.scenario.seed);
  trial.description += fmt::format(" (changed to {} against {})", counts.pursuers, counts.evaders);
  return trial;
}

Trial ordinary_trial(std::uint32_t pursuers, std::uint64_t seed, double steps) {
  Random random(seed);
  Start start{{{0, 0}}, {}};
  for (std::uint32_t k = 0; k < pursuers; ++k) {
    const Vec2 at = direction((k + random.uniform(0, 0.4)) * 360 / pursuers) * random.uniform(6, 14);
    start.pursuers.push_back({std::round(at.x * 10) / 10, std::round(at.y * 10) / 10});
  }
  return trial_of(counted(pursuers, "pursuer"), start, steps, 1, seed);
}

std::vector<Trial> trials_of_team_sizes() {
  std::vector<Trial> trials;
  for (const std::uint32_t pursuers : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 17, 33, 65, 129, 256}) {
    trials.push_back(ordinary_trial(pursuers, pursuers, pursuers <= 12 ? 150 : 5));
  }
  return trials;
}

std::vector<Trial> degenerate_trials() {
  const Start square{{{0, 0}}, {{-5, -5}, {5, -5}, {5, 5}, {-5, 5}}};
  return {
      trial_of("the evader at the centre of a square", square),
      trial_of("the evader midway between two pursuers", {{{0, 0}}, {{-5, 0}, {5, 0}}}),
      trial_of("everyone on one line", {{{0, 0}}, {{0, -4}, {0, 3}, {0, 6}, {0, -9}}}),
      trial_of("two pursuers in one place", {{{0, 0}}, {{4, 3}, {4, 3}, {-5, 2}, {0, -6}}}),
      trial_of("all the pursuers in one place", {{{0, 0}}, {{4, 3}, {4, 3}, {4, 3}}}),
      trial_of("a pursuer at the origin", {{{3, 2}}, {{0, 0}, {8, 0}, {3, 7}}}),
      trial_of("the evader on the edge of the hull", {{{0, 0}}, {{-5, 0}, {5, 0}, {0, -9}}}),
      trial_of("the evader on the edge of the capture region", {{{0, 1}}, {{-5, 0}, {5, 0}, {0, -9}}}),
      trial_of("the evader barely inside the capture region", {{{0, 0.9999999}}, {{-5, 0}, {5, 0}, {0, -9}}}),
      trial_of("the evader outside the capture region", {{{0, 20}}, {{-5, 0}, {5, 0}, {0, -9}}}),
      trial_of("a pursuer about to capture", {{{0, 0}}, {{1.000001, 0}, {-5, 4}, {-5, -4}}}),
      trial_of("pursuers very far away", {{{0, 0}}, {{9e5, 0}, {-9e5, 9e5}, {-9e5, -9e5}}}),
      trial_of("everyone far from the origin",
               {{{9e5, 9e5}}, {{900005, 9e5}, {899996, 900004}, {899997, 899995}}}),
      trial_of("a capture radius of 0.001", square, 40, 1e-3),
      trial_of("a capture radius of 1000", square, 40, 1e3)};
}

Trial yard_trial(double size) {
  return trial_under("a faster evader among obstacles in an arena",
                     on_map({rectangle({0, 0}, Vec2{24, 20} * size)},
                            {disc(Vec2{3, 1} * size, 2), rectangle(Vec2{-4, 0} * size, {1, 6}),
                             polygon({{-1, -7}, {3, -7}, {1, -4}})},
                            1.25),
                     {{{0, 0}}, {{9, 2}, {-9, 1}, {1, -9}, {0, 8}}});
}

std::vector<Trial> trials_of_speeds_and_maps() {
  const Start three{{{0, 0}}, {{7, 1}, {-5, 6}, {-3, -7}}};
  const Start alone{{{0, 0}}, {{-6, 0}}};
  Start mixed = three;
  mixed.own = {{}, {1.25, 0.5}, {}, {0.75, 2}};
  const Shape round = disc({0, 0}, 10);
  const Shape square = rectangle({0, 0}, {20, 20});
  return {yard_trial(1),
          trial_under("faster pursuers", {.pursuer_speed = 1.5}, three),
          trial_under("one faster pursuer", {.pursuer_speed = 2}, alone),
          trial_under("a faster evader that can escape", {.evader_speed = 2}, three),
          trial_under("slower pursuers all round", {.pursuer_speed = 0.9},
                      {{{0, 0}}, {{5, 0}, {0, 5}, {-5, 0}, {0, -5}}}),
          trial_under("pursuers of unequal speeds and capture radii", {}, mixed),
          trial_under("one pursuer, and the evader at the centre of a disc", on_map({round}), alone),
          trial_under("unequal pursuers in a triangle", on_map({polygon({{-12, -9}, {20, -9}, {-6, 14}})}),
                      mixed),
          trial_under("everyone on the wall of a disc", on_map({round}), {{{10, 0}}, {{0, 10}, {-10, 0}}}),
          trial_under("everyone in a corner of a square", on_map({square}, {}, 1.5),
                      {{{10, 10}}, {{-10, 10}, {-10, -10}, {10, -10}}}),
          trial_under("a narrow corridor", on_map({rectangle({0, 0}, {30, 0.5})}), alone),
          trial_under("a pillar between a pursuer and the evader in the open", on_map({}, {disc({-3, 0}, 2)}),
                      alone),
          trial_under("a wall that keeps the pursuers from the evader",
                      on_map({square}, {rectangle({-3, 0}, {2, 20})}), alone),
          trial_under("obstacles that overlap each other and the wall",
                      on_map({round}, {disc({0, 9}, 3), disc({0, 5}, 2), disc({0, 5}, 2), disc({30, 0}, 1)}),
                      three)};
}

std::vector<Trial> trials_of_handicaps() {
  const Scenario yard = yard_trial(1).scenario;
  const auto in_yard = [&](std::string description, Rules rules, const Start& start) {
    rules.arena = yard.rules.arena;
    rules.obstacles = yard.rules.obstacles;
    return trial_under(std::move(description), std::move(rules), start);
  };
  Start facing = yard.start;
  facing.own.assign(facing.counts().total(), {.heading = 90});
  return {
      in_yard("noise that shows opponents beyond the walls", {.pursuer_noise = 8, .evader_noise = 8},
              yard.start),
      in_yard("opponents that go out of sight", {.pursuer_sight = 4, .evader_sight = 4}, yard.start),
      trial_under("late sightings", {.pursuer_delay = 2, .evader_delay = 2}, yard.start),
      trial_under("a sight too short to see anyone", {.pursuer_sight = 0.5, .evader_sight = 0.5}, yard.start),
      in_yard("wide turns", {.pursuer_turn_radius = 5, .evader_turn_radius = 5}, yard.start),
      in_yard("slow starts from rest", {.pursuer_acceleration = 0.2, .evader_acceleration = 0.2}, facing)};
}

Trial crowd_trial(std::uint32_t pursuers, std::uint32_t evaders, std::uint64_t seed, double steps) {
  // Everyone has a cell of a grid, in a random order, so that no evader starts within capture.
  Random random(seed);
  const int width = static_cast<int>(std::sqrt(pursuers + evaders)) + 1;
  std::vector<Vec2> cells;
  for (int row = 0; row < width; ++row) {
    for (int column = 0; column < width; ++column) {
      const Vec2 shift{static_cast<double>(random.below(9)), static_cast<double>(random.below(9))};
      cells.push_back(Vec2{column - width / 2.0, row - width / 2.0} * 5 + Vec2{1.5, 1.5} + shift / 4);
    }
  }
  for (std::size_t n = 2; n < cells.size(); ++n) std::swap(cells[n], cells[2 + random.below(n - 1)]);

  Start start{{cells[0]}, {cells[1]}};
  start.evaders.insert(start.evaders.end(), cells.begin() + 2, cells.begin() + 1 + evaders);
  start.pursuers.insert(start.pursuers.end(), cells.begin() + 1 + evaders,
                        cells.begin() + evaders + pursuers);
  start.own.resize(pursuers + evaders);
  start.own[evaders].speed = 3;
  Rules rules = on_map({rectangle({0, 0}, Vec2{5, 5} * width)});
  rules.step = trial_step;
  rules.time_limit = steps * trial_step;
  return {counted(pursuers, "pursuer") + " and " + counted(evaders, "evader"),
          make_scenario(start, rules, seed)};
}

Trial usual_crowd_trial() { return crowd_trial(4, 3, 1, 120); }

std::vector<Trial> trials_of_several_evaders() {
  const std::vector<Vec2> ring{{7, 1}, {-5, 6}, {-3, -7}};
  const Rules judged{.step = trial_step, .time_limit = 120 * trial_step};
  Start unlike{{{0, 0}, {6, -5}, {-8, -6}}, {{9, 2}, {-9, 1}, {1, -9}}};
  unlike.own = {{0.5, {}}, {1.5, {}}, {}, {2, 0.5}, {}, {0.75, 2}};
  return {
      usual_crowd_trial(),
      crowd_trial(1, 2, 2, 120),
      crowd_trial(2, 9, 3, 120),
      crowd_trial(7, 2, 4, 120),
      {"a first evader that has escaped at the start",
       make_scenario({{{0, 30}, {0, 0}, {1, 2}}, ring}, judged, 1)},
      {"a last evader that has escaped at the start",
       make_scenario({{{0, 0}, {1, 2}, {0, 30}}, ring}, judged, 1)},
      trial_under("two evaders in one place", {.pursuer_speed = 1.5}, {{{0, 0}, {0, 0}, {2, 2}}, ring}),
      trial_under("several evaders on one line with the pursuers", {},
                  {{{-2, 0}, {0, 0}, {2, 0}}, {{-5, 0}, {5, 0}}}),
      trial_under("evaders outside the capture region", {}, {{{0, 20}, {0, 0}, {-20, 0}}, ring}),
      trial_under("evaders on the wall of a disc", on_map({disc({0, 0}, 10)}), {{{10, 0}, {0, 10}}, ring}),
      trial_under("evaders of unequal speeds among obstacles", yard_trial(1).scenario.rules, unlike)};
}

std::vector<Trial> trials_of_large_crowds() {
  return {crowd_trial(5, 17, 5, 40), crowd_trial(33, 65, 6, 5), crowd_trial(1, 256, 7, 5),
          crowd_trial(256, 256, 8, 3)};
}

std::string flags_to_play(const Scenario& scenario) {
  const Start& start = scenario.start;
  const Rules& rules = scenario.rules;
  if (start.counts().total() > most_agents_in_flags) return "";
  std::string flags;
  std::size_t agent = 0;
  for (const Vec2 at : start.evaders) {
    flags += " --evader-at " + typed_agent(at, differences_from(rules, start, agent++));
  }
  for (const Vec2 at : start.pursuers) {
    flags += " --pursuer-at " + typed_agent(at, differences_from(rules, start, agent++));
  }
  for (const Shape& arena : rules.arena) flags += " --arena " + typed_shape(arena);
  for (const Shape& obstacle : rules.obstacles) flags += " --obstacle " + typed_shape(obstacle);
  for (const Rule& rule : rule_table) {
    const Value value = rule.value_in(rules);
    std::string name(rule.key);
    std::ranges::replace(name, '_', '-');
    if (value != rule.value_in({})) flags += fmt::format(" --{} {}", name, format_value(value));
  }
  return flags.substr(1);
}

}  // namespace pincer::host
