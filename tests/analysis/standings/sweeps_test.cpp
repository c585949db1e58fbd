#include <numeric>

#include "analysis/figures/colour_scale.hpp"
#include "support/catch.hpp"
#include "support/workspace.hpp"

namespace pincer::host::test {

TEST_CASE("a plot over two settings has the mean of each cell's games, and the report draws the sweeps") {
  const Workspace here;
  here.write("t.yaml", R"(
rules: {step: 0.1, evader_speed: [0.5, 0.8], time_limit: 50}
scenarios: [{random: {pursuers: 3, radius: 8, count: 6}}]
pursuers: [pure, {strategy: pack, params: {ahead: [1, 5, 10]}}]
evaders: [flee, straight])");
  here.run("pincer run t.yaml");
  const Json rows = here.json("pincer plot --x ahead --x2 evader_speed --format json --svg grid.svg");
  REQUIRE(rows.size() == 6);
  for (const Json& row : rows) {
    const Json mean = here.value(
        "SELECT avg(points) FROM games WHERE pursuer = 'pack(ahead=" + std::to_string(row["x"].get<int>()) +
        ")' AND evader_speed = " + row["x2"].dump());
    CHECK_THAT(row["y"].get<double>(), WithinRel(mean.get<double>(), 1e-12));
  }
  CHECK_THAT(here.attempt("pincer plot --x ahead --x2 ahead").err, has("two different settings"));
  CHECK_THAT(here.run("pincer report -o -").out,
             has("Mean points against ahead.") && has("Mean points against evader_speed.") &&
                 has("Mean points against ahead and evader_speed.") && !has("against time_limit"));
}

TEST_CASE("a report names a setting that has too many values, and draws the others in its place") {
  const Workspace here;
  std::vector<int> values(101);
  std::iota(values.begin(), values.end(), 0);
  here.write("t.yaml", R"(
rules: {step: [0.1, 0.2], evader_speed: [0.5, 0.8], time_limit: 0.4}
scenarios: [{random: {pursuers: [3, 4], radius: [4, 8], count: 1}}]
evaders: [still]
pursuers: [{strategy: fixed-point, params: {x: )" +
                           Json(values).dump() + "}}]");
  here.run("pincer run t.yaml");
  const std::string page = here.run("pincer report -o -").out;
  CHECK_THAT(page, has("This page leaves out x, which") && !has("Mean points against x"));
  for (const std::string setting : {"pursuers", "radius", "step", "evader_speed", "pursuers and radius"}) {
    CHECK_THAT(page, has("Mean points against " + setting + "."));
  }
}

TEST_CASE("a heat map's colours tell good entrants apart beside very poor ones") {
  const ColourScale scale({0, 0.01, 0.48, 0.482, 0.484, 0.486}, Measure::points, Side::pursuers, false);
  const Theme theme;
  // On a plain scale from 0 to 1, these two would differ by a hundredth.
  CHECK(scale.colour_of(0.486, theme).blue - scale.colour_of(0.48, theme).blue > 0.2);
  CHECK(scale.text_of(0.4824) == "0.482");
}

}  // namespace pincer::host::test
