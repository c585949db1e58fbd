#include "frontend/game_view.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/strings.hpp"
#include "frontend/console.hpp"

namespace pincer::host {
namespace {

constexpr auto overlay_words = [] {
  std::array<std::string_view, overlay_names.size() + 1> words{};
  std::ranges::copy(overlay_names, words.begin());
  words.back() = "none";
  return words;
}();

// Returns nothing if the option is not given, so that a game gets its usual overlays.
std::optional<std::vector<Overlay>> chosen_overlays(const Arguments& arguments) {
  const auto indices = arguments.choices<std::size_t>("--overlay", overlay_words);
  if (indices.empty()) return std::nullopt;
  std::vector<Overlay> overlays;
  for (const std::size_t index : indices) {
    if (index < overlay_names.size()) overlays.push_back(static_cast<Overlay>(index));
  }
  return overlays;
}

}  // namespace

std::vector<Option> game_view_options() {
  return {{"--at", "TIME", "Draw the game up to this time, or up to the 'switch'"},
          Option{"--overlay", "LIST",
                 "Any of hull, region, margin, pairs, voronoi, safe and floor, at that time or the start; "
                 "sight, seen and headings, the default under handicaps; or none",
                 Times::repeated}
              .offering(overlay_words),
          {"--layer", "LIST", "Which of the strategies' own layers and logs to draw: names, all or none",
           Times::repeated},
          {"--focus", "N", "Of several evaders, draw the overlays of this one alone, counting from 1"}};
}

GameView::GameView(const Arguments& arguments, std::size_t games)
    : overlays_(chosen_overlays(arguments)),
      layers_(arguments.list("--layer")),
      focus_(arguments.integer("--focus", 1, max_evaders)),
      moment_(folded(arguments.text("--at").value_or(""))),
      time_(moment_ == "end" || moment_ == "switch" ? std::nullopt : arguments.real("--at", 0, infinity)) {
  if (games > 1 && moment_ == "switch") {
    throw InputError("--at switch takes one game, since each has its own switch");
  }
}

std::optional<double> GameView::chosen_time(std::span<const std::shared_ptr<const Trajectory>> games) const {
  const auto end_of = [](const auto& game) { return game->record.game.result.time; };
  const Result& result = (*std::ranges::max_element(games, {}, end_of))->record.game.result;
  if (moment_ == "end") return result.time;
  if (moment_ == "switch") {
    if (const auto time = result.switch_time.pursuers) return time;
    throw InputError("the pursuers did not switch in this game");
  }
  if (!time_ || *time_ <= result.time) return time_;
  // A time that was copied from a table may have been rounded up, and needs no warning.
  if (*time_ > result.time + 5e-5) {
    warn(fmt::format("the game ended at {}, before --at {}", result.time, *time_));
  }
  return result.time;
}

void GameView::require_layers(std::span<const std::shared_ptr<const Trajectory>> games) const {
  std::vector<std::string> known;
  for (const auto& game : games) {
    for (const StrategyLayer& layer : game->layers) {
      if (std::ranges::count(known, layer.name) == 0) known.push_back(layer.name);
    }
  }
  for (const std::string& pattern : layers_) {
    const auto has_it = [&](const auto& game) { return !chosen_layers(game->layers, {&pattern, 1}).empty(); };
    if (pattern == "all" || pattern == "none" || std::ranges::any_of(games, has_it)) continue;
    throw InputError(fmt::format("no strategy drew or logged {}{}", in_quotes(pattern),
                                 known.empty() ? ", or anything else" : "; " + suggestion(pattern, known)));
  }
}

std::vector<AnimatedGame> GameView::applied_to(
    std::span<const std::shared_ptr<const Trajectory>> games) const {
  require_layers(games);
  std::vector<AnimatedGame> applied;
  for (const auto& game : games) {
    applied.push_back({game,
                       {.overlays = overlays_.value_or(usual_overlays(game->record.scenario.rules)),
                        .focus = focus_index(focus_, game->path.counts, "--focus"),
                        .layers = chosen_layers(game->layers, layers_)}});
  }
  return applied;
}

Figure GameView::figure_of(const std::shared_ptr<const Trajectory>& game, std::optional<double> time) const {
  GameFigureOptions options = applied_to({&game, 1}).front().options;
  options.at = time;
  return game_figure(game, options);
}

}  // namespace pincer::host
