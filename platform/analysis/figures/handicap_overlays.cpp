#include "analysis/figures/handicap_overlays.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "analysis/figures/game_words.hpp"
#include "analysis/figures/hunts.hpp"
#include "analysis/figures/regions.hpp"
#include "match/agent_names.hpp"
#include "sim/handicaps.hpp"

namespace pincer::host {
namespace {

// The edges of more ranges than this would be a tangle, so only their union is shaded.
constexpr std::size_t most_outlined_ranges = 8;

// Earlier sightings are sampled, so that neither a long game nor a crowd is drowned in dots.
constexpr std::size_t most_dots_for_each = 240;
constexpr std::size_t most_dots = 1200;

// The members of a side that are still in the game.
std::vector<std::size_t> members_in(const Situation& situation, Side side) {
  if (side == Side::evader) return situation.live;
  std::vector<std::size_t> members(situation.at.pursuers.size());
  std::iota(members.begin(), members.end(), 0);
  return members;
}

Vec2 place_of_member(const Situation& situation, Side side, std::size_t member) {
  return side == Side::pursuers ? situation.at.pursuers[member] : situation.at.evaders[member];
}

double size_of_marks(AgentCounts counts) { return counts.total() > 30 ? 0.65 : 1; }

LegendEntry entry_of_sight(AgentCounts counts, Side side, const Theme& theme) {
  const Colour& colour = theme.colour_of(side);
  return {.text = fmt::format("{}{} sight", name_of_side(counts, side), counts.of(side) == 1 ? "'s" : "'"),
          .pen = Pen{colour.faded(0.4), 0.4},
          .area = colour.faded(0.1)};
}

// A sighting has the colour of the agent that it stands for.
LegendEntry entry_of_sighting(AgentCounts counts, Side seen, bool is_lost, const Theme& theme) {
  return {fmt::format("{} {}", name_of_side(counts, seen), is_lost ? "last seen" : "as seen"),
          {},
          is_lost ? Marker::square : Marker::dot,
          theme.colour_of(seen),
          true};
}

LegendEntry entry_of_heading(const Theme& theme) { return {"heading", {}, Marker::arrowhead, theme.muted}; }

// The opponents whose sightings are drawn for a side. Removed evaders neither see nor are seen.
std::vector<std::size_t> seen_by(const Situation& situation, Side side) {
  if (situation.game.path.sightings[side].empty() || situation.live.empty()) return {};
  return members_in(situation, opponent_of(side));
}

// The same frames are sampled at any time, so that the dots keep still while a game plays.
Layer earlier_sightings(const Situation& situation, Side side, const Theme& theme) {
  const Path& path = situation.game.path;
  const Handicaps handicaps = handicaps_of(situation.rules(), side);
  const Side seen = opponent_of(side);
  Layer dots{.style = {"earlier sightings", {}, Marker::speck, theme.colour_of(seen).faded(0.45)},
             .marker_size = 2.3 * size_of_marks(path.counts)};
  // Under a delay alone, they would only retrace the trails.
  if (path.sightings[side].empty() || (handicaps.noise == 0 && handicaps.sight == infinity)) return dots;
  const std::size_t stride =
      1 + path.times.size() / std::min(most_dots_for_each, most_dots / path.counts.of(seen));
  for (std::size_t n = stride; n < path.times.size() && path.times[n] < situation.time; n += stride) {
    const std::span<const Sighting> sightings = path.sightings_in(n, side);
    for (std::size_t member = 0; member < sightings.size(); ++member) {
      // Until the first sighting arrives, a side is shown the start.
      if (sightings[member].is_lost || sightings[member].time == 0) continue;
      if (seen == Side::evader && removal_by(situation.game.record.game.result, member, path.times[n])) {
        continue;
      }
      dots.marks.push_back(point_mark(sightings[member].position));
    }
  }
  return dots;
}

void add_sighting(const Situation& situation, Side seen, std::size_t member, const Theme& theme,
                  std::vector<Layer>& layers) {
  const AgentCounts counts = situation.at.counts();
  const Sighting sighting = sightings_at(situation.game.path, opponent_of(seen), situation.time)[member];
  const LegendEntry entry = entry_of_sighting(counts, seen, sighting.is_lost, theme);
  layers.push_back({{"", Pen{entry.colour.faded(0.7), 0.5, {2.5, 1.5}}},
                    {line_mark({place_of_member(situation, seen, member), sighting.position})}});
  // The mark is large enough to show round the agent's own.
  layers.push_back({.style = entry,
                    .marks = {point_mark(sighting.position)},
                    .marker_size = (sighting.is_lost ? 3.6 : 3.9) * size_of_marks(counts),
                    .repels_names = true,
                    .tooltips = {fmt::format(
                        "{} as seen at t = {}: ({}, {}){}", agent_name(counts, counts.index_of(seen, member)),
                        typeset(sighting.time), typeset(sighting.position.x), typeset(sighting.position.y),
                        sighting.is_lost ? ", and out of sight since" : "")}});
}

}  // namespace

std::vector<Layer> layers_of_sight(const Situation& situation, const Viewport& viewport, const Theme& theme) {
  std::vector<Layer> layers;
  for (const Side side : both_sides) {
    const double range = handicaps_of(situation.rules(), side).sight;
    if (range == infinity) continue;
    Layer& views = layers.emplace_back(Layer{entry_of_sight(situation.at.counts(), side, theme)});
    for (const std::size_t member : members_in(situation, side)) {
      const Vec2 eye = place_of_member(situation, side, member);
      if (distance(eye, viewport.centre) > range + viewport.radius) continue;
      views.marks.push_back(polygon_mark(outline_of_sight(situation.conditions.map, eye, range, viewport)));
    }
    if (views.marks.size() > most_outlined_ranges) views.style.pen.reset();
  }
  return layers;
}

std::vector<Layer> layers_of_sightings(const Situation& situation, const Theme& theme) {
  std::vector<Layer> layers;
  for (const Side side : both_sides) {
    if (situation.shows_past) layers.push_back(earlier_sightings(situation, side, theme));
  }
  for (const Side side : both_sides) {
    for (const std::size_t member : seen_by(situation, side)) {
      add_sighting(situation, opponent_of(side), member, theme, layers);
    }
  }
  return layers;
}

std::vector<Layer> layers_of_headings(const Situation& situation, const Viewport& viewport,
                                      const Theme& theme) {
  const AgentCounts counts = situation.at.counts();
  const std::vector<Vec2> headings = headings_at(situation.game.path, situation.time);
  if (headings.empty()) return {};
  std::vector<Layer> layers;
  for (const Side side : both_sides) {
    Layer& arrows = layers.emplace_back(Layer{
        .style = entry_of_heading(theme), .marker_size = 2.5 * size_of_marks(counts), .repels_names = true});
    arrows.style.pen = Pen{theme.colour_of(side), 0.8};
    arrows.style.colour = theme.colour_of(side);
    for (const std::size_t member : members_in(situation, side)) {
      const Vec2 from = place_of_member(situation, side, member);
      const Vec2 ahead =
          headings[counts.index_of(side, member)] * (11.5 * size_of_marks(counts) * viewport.point);
      if (ahead != Vec2{0, 0}) arrows.marks.push_back({MarkKind::arrow, {from, from + ahead}});
    }
  }
  return layers;
}

Points landmarks_of_sightings(const Situation& situation) {
  Points points;
  for (const Side side : both_sides) {
    for (const std::size_t member : seen_by(situation, side)) {
      points.push_back(sightings_at(situation.game.path, side, situation.time)[member].position);
    }
  }
  return points;
}

std::vector<LegendEntry> legend_of_handicaps(const Trajectory& game, std::span<const Overlay> overlays,
                                             const Theme& theme) {
  const auto is_on = [&](Overlay overlay) { return std::ranges::count(overlays, overlay) > 0; };
  const AgentCounts counts = game.path.counts;
  std::vector<LegendEntry> legend;
  for (const Side side : both_sides) {
    if (is_on(Overlay::sight) && handicaps_of(game.record.scenario.rules, side).sight < infinity) {
      legend.push_back(entry_of_sight(counts, side, theme));
    }
    if (!is_on(Overlay::seen) || game.path.sightings[side].empty()) continue;
    legend.push_back(entry_of_sighting(counts, opponent_of(side), false, theme));
    if (game.loses_sight[side]) legend.push_back(entry_of_sighting(counts, opponent_of(side), true, theme));
  }
  if (is_on(Overlay::headings) && !game.path.headings.empty()) legend.push_back(entry_of_heading(theme));
  return legend;
}

}  // namespace pincer::host
