#include "analysis/figures/game_figure.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "analysis/figures/agent_names.hpp"
#include "analysis/figures/agent_painter.hpp"
#include "analysis/figures/game_legend.hpp"
#include "analysis/figures/game_words.hpp"
#include "analysis/figures/log_plots.hpp"
#include "analysis/figures/map_painter.hpp"
#include "analysis/figures/situation.hpp"
#include "analysis/figures/trail_layers.hpp"
#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "match/path.hpp"

namespace pincer::host {
namespace {

constexpr double padding = 15;

class GamePainter {
 public:
  GamePainter(Canvas& canvas, const Trajectory& trajectory, const GameFigureOptions& options)
      : canvas_(canvas),
        theme_(canvas.theme()),
        trajectory_(trajectory),
        options_(options),
        result_(trajectory.record.game.result),
        conditions_(trajectory.conditions),
        until_(std::min(options.at.value_or(infinity), result_.time)),
        trail_(trajectory.trail_between(0, until_)),
        situation_(situation_in(trajectory, options.at.value_or(0), options.focus, options.trails)),
        latest_(situation_in(trajectory, until_, options.focus, options.trails)),
        has_switched_(until_ > 0 && result_.switch_time.pursuers.value_or(infinity) <= until_),
        logs_(canvas, &trajectory, options.layers) {
    lay_out(options.camera ? *options.camera : camera_on_all());
  }

  double draw() {
    draw_y_axis(canvas_, frame_, false);
    const double bottom = draw_x_axis(canvas_, frame_, false);
    AgentPainter agents(canvas_, frame_, scale_, trajectory_, trail_, until_, options_);
    const std::vector<Circle> circles = agents.capture_circles();
    canvas_.within(frame_.box, [&] {
      outlines_ = draw_map(canvas_, frame_, conditions_.map);
      draw_overlays();
      if (options_.ghost) draw_layers(layers_of_ghost(*options_.ghost, theme_));
      if (options_.trails && options_.future) {
        agents.draw_trails(trajectory_.trail_between(until_, result_.time), 0.22);
      }
      if (options_.trails) agents.draw_trails(trail_, 1);
      for (const auto& [centre, radius] : circles) canvas_.circle(centre, radius, agents.circle_pen());
      if (options_.targets) agents.draw_targets();
      draw_strategy_layers();
      // The point H is drawn beneath the agents, since the evader often ends there.
      if (has_switched_) draw_layers(layers_of_switch(trajectory_, is_crowd(trail_.counts), theme_));
      agents.draw_agents();
    });
    // In a window the names avoid the whole trail, so that they keep still while the game plays.
    const bool is_on_screen = canvas_.is_on_screen();
    write_agent_names(canvas_, frame_, is_on_screen ? trajectory_.trail : trail_, conditions_,
                      {is_on_screen ? std::span<const Circle>() : circles, outlines_});
    const std::size_t unnamed =
        trajectory_.has_several_evaders() ? agents.name_evaders({circles, outlines_}) : 0;
    if (unnamed > 0) {
      notes_.push_back(
          fmt::format("There is no room to name {}; a wider figure has more.", counted(unnamed, "evader")));
    }
    draw_border(canvas_, frame_);
    if (is_on_screen) return draw_legend(canvas_, draw_logs(bottom), window_legend());

    std::vector<LegendEntry> legend =
        still_legend(trajectory_, what_is_drawn(agents, !circles.empty()), theme_);
    std::ranges::move(of_overlays_, std::back_inserter(legend));
    add_handicap_notes();
    if (agents.has_gaps()) {
      notes_.emplace_back("A trail has a gap where too few of its steps are kept to show its way round.");
    }
    return draw_note(canvas_, draw_logs(draw_legend(canvas_, bottom, legend)), join(notes_, " "));
  }

 private:
  // The overlays of handicaps show the last moment that is drawn, because sightings are exact at time 0.
  [[nodiscard]] const Situation& situation_for(Overlay overlay) const {
    return is_of_handicaps(overlay) ? latest_ : situation_;
  }

  void add_handicap_notes() {
    const Rules& rules = situation_.rules();
    if (!has_handicaps(rules)) return;
    const auto is_drawn_region = [&](Overlay overlay) {
      return !is_of_handicaps(overlay) && !why_undefined(overlay, conditions_, rules);
    };
    if (std::ranges::any_of(options_.overlays, is_drawn_region)) {
      notes_.emplace(notes_.begin(),
                     "The theory's regions take the true positions, and ignore the handicaps.");
    }
    notes_.insert(notes_.begin(), handicaps_in_words(rules, trail_.counts));
  }

  // Returns whether the legend names any of them.
  bool draw_layers(std::span<const Layer> layers) {
    PaintedLayers painted = paint_layers(canvas_, frame_, layers);
    std::ranges::move(painted.legend, std::back_inserter(of_overlays_));
    std::ranges::move(painted.outlines, std::back_inserter(outlines_));
    return !painted.legend.empty();
  }

  [[nodiscard]] Layer marks_now(const StrategyLayer& layer) const {
    return marks_of(layer, trajectory_.path, trajectory_.step_at(situation_.time), theme_,
                    options_.layer_order);
  }

  void draw_strategy_layers() {
    std::vector<std::string> unseen;
    for (const std::size_t index : options_.layers) {
      const StrategyLayer& layer = trajectory_.layers.at(index);
      if (layer.is_log()) continue;
      Layer marks = marks_now(layer);
      if (!options_.at) marks.value = "t = 0";
      if (!draw_layers({&marks, 1})) unseen.push_back(in_quotes(layer.label));
    }
    if (unseen.empty()) return;
    notes_.push_back(
        fmt::format("Nothing of {} is in view at t = {}.", listing(unseen, "or"), typeset(situation_.time)));
  }

  [[nodiscard]] Axis time_axis() const {
    return {{0, std::max(result_.time, situation_.rules().step)}, canvas_.is_on_screen() ? "" : "t"};
  }

  double draw_logs(double top) {
    if (logs_.size() == 0) return top;
    const double left = std::max(frame_.box.left, canvas_.left() + logs_.axis_width());
    const PlotFrame above{{left, top, frame_.box.right, top + 2}, time_axis(), {}};
    return draw_x_axis(canvas_, logs_.draw_below(above, options_.at), false);
  }

  void draw_overlays() {
    for (const Overlay overlay : options_.overlays) {
      auto [layers, note] = layers_of(overlay, situation_for(overlay), viewport_of(canvas_, frame_), theme_);
      draw_layers(layers);
      if (!note.empty()) notes_.push_back(std::move(note));
    }
    if (!std::ranges::any_of(options_.overlays, is_of_an_evader)) return;
    if (options_.focus && situation_.overlaid.empty()) {
      notes_.push_back(fmt::format("{} is out of the game by t = {}, and so has no overlays.",
                                   short_name(trail_.counts, *options_.focus), typeset(situation_.time)));
    } else if (!options_.focus && situation_.overlaid.size() < situation_.live.size()) {
      notes_.push_back(fmt::format("Of the {} live evaders, only {} has its overlays drawn.",
                                   situation_.live.size(),
                                   short_name(trail_.counts, situation_.overlaid.front())));
    }
  }

  [[nodiscard]] Camera camera_on_all() const {
    Points landmarks;
    for (const Overlay overlay : options_.overlays) {
      std::ranges::copy(landmarks_of(overlay, situation_for(overlay)), std::back_inserter(landmarks));
    }
    for (const SwitchedPair& pair : trail_.pairs) {
      if (has_switched_) landmarks.push_back(pair.point);
    }
    for (const std::size_t index : options_.layers) {
      for (const Mark& mark : marks_now(trajectory_.layers.at(index)).marks) {
        std::ranges::copy(mark.points, std::back_inserter(landmarks));
      }
    }
    std::vector<Subject> subjects{{trail_, conditions_}};
    if (options_.ghost) subjects.push_back({options_.ghost->trail, conditions_});
    return camera_on(subjects, landmarks);
  }

  // Beside an arena there is only wall to show, so the frame fits closely round it.
  [[nodiscard]] double usual_height(Vec2 size) const {
    if (conditions_.map.arena() == nullptr) {
      return 0.88 * canvas_.inner_width() * std::clamp(size.y / size.x, 0.55, 1.1);
    }
    return (frame_.box.width() - 2 * padding) * std::clamp(size.y / size.x, 0.2, 1.1) + 2 * padding;
  }

  void lay_out(const Camera& camera) {
    const auto [centre, size] = within_limits(camera, canvas_.axes());
    frame_.x.title = canvas_.axes().title(Along::x, canvas_.is_on_screen() ? "" : "x");
    frame_.y.title = canvas_.axes().title(Along::y, canvas_.is_on_screen() ? "" : "y");
    const double top = canvas_.top() + 3;
    const std::size_t logs = std::max(logs_.size(), options_.room_for_logs);
    const double below = x_axis_height(canvas_, frame_.x) + legend_height(canvas_, window_legend()) +
                         (logs == 0 ? 0 : 2 + logs_.height_of(logs) + x_axis_height(canvas_, time_axis()));

    // The axis's width depends on its numbers, which depend on the scale, which depends on that width. In a
    // window the axis starts wide, so that the picture does not jump as the numbers change.
    double axis_width = canvas_.is_on_screen() ? 3 * canvas_.line_height() : 0;
    for (int round = 0; round < 4; ++round) {
      frame_.box = {canvas_.left() + axis_width, top, canvas_.right() - 4, top};
      const double height = canvas_.room_for_frame(top, below, usual_height(size));
      frame_.box.bottom += height;
      scale_ = std::min((frame_.box.width() - 2 * padding) / size.x, (height - 2 * padding) / size.y);
      const Vec2 reach = Vec2{frame_.box.width(), height} / (2 * scale_);
      frame_.x.range = {centre.x - reach.x, centre.x + reach.x};
      frame_.y.range = {centre.y - reach.y, centre.y + reach.y};
      const double needed = y_axis_width(canvas_, frame_.y, height);
      if (needed <= axis_width) break;
      axis_width = needed;
    }
  }

  [[nodiscard]] std::vector<LegendEntry> window_legend() const {
    const bool has_targets = options_.targets && !trajectory_.path.targets.empty();
    std::vector<LegendEntry> legend = live_legend(
        trajectory_, has_targets ? std::optional(target_pen(theme_, trail_.counts)) : std::nullopt,
        options_.overlays, theme_);
    if (options_.ghost) {
      legend.insert(legend.begin() + 3, layers_of_ghost(*options_.ghost, theme_).front().style);
    }
    return legend;
  }

  [[nodiscard]] DrawnGame what_is_drawn(const AgentPainter& agents, bool has_circles) const {
    DrawnGame drawn{.until = until_, .has_switched = has_switched_};
    drawn.has_ring = agents.is_hidden_by_captor();
    if (has_circles) drawn.circle_pen = agents.circle_pen();
    if (options_.targets && agents.has_targets()) drawn.target_pen = target_pen(theme_, trail_.counts);
    for (const SwitchedPair& pair : trail_.pairs) {
      if (!frame_.box.contains(frame_.at(pair.point))) drawn.unseen_points.push_back(pair.point);
    }
    return drawn;
  }

  Canvas& canvas_;
  const Theme& theme_;
  const Trajectory& trajectory_;
  const GameFigureOptions& options_;
  const Result& result_;
  const Conditions& conditions_;
  double until_;
  Path trail_;
  Situation situation_;
  Situation latest_;  // This is the last moment that is drawn.
  bool has_switched_;
  LogPlots logs_;
  PlotFrame frame_;
  double scale_ = 1;              // The points on the page for each unit of the game.
  std::vector<Points> outlines_;  // The walls and small marks that have been drawn, on the page.
  std::vector<LegendEntry> of_overlays_;
  std::vector<std::string> notes_;
};

}  // namespace

std::optional<std::size_t> focus_index(std::optional<std::int64_t> number, AgentCounts counts,
                                       std::string_view what) {
  if (!number) return std::nullopt;
  if (*number < 1 || *number > counts.evaders) {
    throw InputError(
        fmt::format("{} is {}, but this game has {}", what, *number, counted(counts.evaders, "evader")));
  }
  return *number - 1;
}

Figure game_figure(std::shared_ptr<const Trajectory> trajectory, GameFigureOptions options) {
  std::ranges::sort(options.overlays);
  options.overlays.erase(std::ranges::unique(options.overlays).begin(), options.overlays.end());
  const GameRecord& record = trajectory->record;
  const std::size_t evaders = trajectory->path.counts.evaders;
  if (evaders == 1 || options.focus >= evaders) options.focus.reset();
  return {fmt::format("{} against {}", record.entrants.pursuers.name, record.entrants.evader.name),
          fmt::format("{}{}; par is {}", record.scenario_name.empty() ? "" : record.scenario_name + ": ",
                      ending_of(record.game.result), par_in_words(record.scenario)),
          [trajectory = std::move(trajectory), options = std::move(options)](Canvas& canvas) {
            return GamePainter(canvas, *trajectory, options).draw();
          },
          (evaders > 16 ? 6.5 : 4.5) * 72};
}

Figure game_figure(const std::shared_ptr<const Trajectory>& trajectory) {
  return game_figure(trajectory, {.overlays = usual_overlays(trajectory->record.scenario.rules),
                                  .layers = chosen_layers(trajectory->layers)});
}

}  // namespace pincer::host
