#include "dashboard/entrant_panel.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "dashboard/pair_chooser.hpp"
#include "dashboard/probe.hpp"
#include "dashboard/widgets.hpp"
#include "tournament/switching_settings.hpp"

namespace pincer::host {
namespace {

using Breakdown = std::vector<std::pair<double, std::string_view>>;

// The result is sorted with the fewest points first.
template <class Item>
Breakdown breakdown_of(const std::vector<std::optional<double>>& points, const std::vector<Item>& items) {
  Breakdown breakdown;
  for (std::size_t n = 0; n < points.size(); ++n) {
    if (points[n]) breakdown.emplace_back(*points[n], items[n].name);
  }
  std::ranges::sort(breakdown);
  return breakdown;
}

std::optional<std::string> draw_breakdown(Grid& grid, const std::string& kind, const Breakdown& breakdown,
                                          float height) {
  const GridContent content{
      {{"name", "by " + kind + ", worst first"}, {"points", "points", Style::four_places}},
      breakdown.size(),
      [&](std::size_t n) { return Row{breakdown[n].second, breakdown[n].first}; }};
  const auto click = grid.draw(kind, content, height);
  return click && click->row ? std::optional<std::string>(breakdown[*click->row].second) : std::nullopt;
}

void draw_settings(const char* label, const Settings& settings) {
  std::vector<std::string> parts;
  for (const auto& [key, value] : settings) parts.push_back(key + " = " + format_value(value));
  if (!parts.empty()) text(fmt::format("{}: {}", label, join(parts, ", ")));
}

}  // namespace

GameFilter worst_games_of(Side side, const std::string& name) {
  GameFilter filter{.sort = "points", .descending = side == Side::evader};
  filter.entrants[side] = {name};
  return filter;
}

void EntrantPanel::draw(Session& session, const Run& run, Side side, const Standing& standing) {
  if (const std::pair<Side, std::size_t> entrant(side, standing.entrant);
      std::exchange(shown_, entrant) != entrant) {
    opponents_.reset();
    groups_.reset();
  }
  const Entrant& entrant = run.entrants[side][standing.entrant];
  const Player& player = entrant.player;
  probe::fact("entrant", entrant.name + ": " + entrant.description + " " + format_settings(player.params));
  large_text(entrant.name, look().theme.colour_of(side));
  if (!entrant.description.empty()) text(entrant.description);
  if (player.switching) {
    faint_text(
        side == Side::pursuers
            ? "Wrapped: once a pair or one faster pursuer decides the game, it runs straight for the capture."
            : "Wrapped: once a pair or one faster pursuer decides the game, it plays safe-point.");
  }
  if (!player.batching.is_exact) text("Inexact: its games may end differently when they are played again.");
  draw_settings("Parameters", player.params);
  if (player.switching && *player.switching != Switching{}) {
    draw_settings("Wrapper", settings_of(*player.switching));
  }
  if (player.targeting != Targeting::nearest) text(fmt::format("Targeting: {}", name_of(player.targeting)));
  faint_text(fmt::format("{} in {}", player.strategy, player.plugin.library));
  explain(fmt::format("{}, with the hash {}", entrant.source, to_hex(player.plugin.digest)));

  ImGui::Spacing();
  GameFilter filter = worst_games_of(side, entrant.name);
  if (button("Worst games")) session.open(filter);
  if (run.entrants[side].size() > 1) {
    ImGui::SameLine();
    if (button("Compare##entrant")) {
      session.compared_pair = pair_for(run, side, standing.entrant);
      session.view = View::compare;
    }
  }
  const Breakdown opponents = breakdown_of(standing.per_opponent, run.entrants[opponent_of(side)]);
  const Breakdown groups = breakdown_of(standing.per_group, run.groups);
  ImGui::SameLine();
  if (button("CSV", "Copy the points by opponent and by group as CSV")) {
    Table table{"", {{"by", ""}, {"name", ""}, {"points", ""}}, {}, {}};
    for (const auto& [points, name] : opponents) {
      table.rows.push_back({std::string("opponent"), name, points});
    }
    for (const auto& [points, name] : groups) table.rows.push_back({std::string("group"), name, points});
    session.exporter.copy_as_csv(table);
  }
  ImGui::Spacing();

  const float room = ImGui::GetContentRegionAvail().y - em(1.2F);
  const float for_groups = groups.size() > 1 ? std::min(room / 2, Grid::height_for(groups.size())) : 0;
  const float for_opponents = std::min(room - for_groups, Grid::height_for(opponents.size()));
  if (const auto opponent = draw_breakdown(opponents_, "opponent", opponents, for_opponents)) {
    filter.entrants[opponent_of(side)] = {*opponent};
    session.open(filter);
  }
  if (groups.size() <= 1) return;
  ImGui::Spacing();
  if (const auto group = draw_breakdown(groups_, "group", groups,
                                        std::min(room - for_opponents, Grid::height_for(groups.size())))) {
    filter.group = *group;
    session.open(filter);
  }
}

}  // namespace pincer::host
