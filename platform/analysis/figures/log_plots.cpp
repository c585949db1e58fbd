#include "analysis/figures/log_plots.hpp"

#include <algorithm>
#include <cmath>

namespace pincer::host {

LogPlots::LogPlots(Canvas& canvas, const Trajectory* game, std::span<const std::size_t> layers)
    : canvas_(canvas), game_(game) {
  for (const std::size_t index : layers) {
    const StrategyLayer& layer = game->layers.at(index);
    if (!layer.is_log() || (canvas.is_on_screen() && logs_.size() == most_logs_in_window)) continue;
    Range range;
    for (const Points& curve : layer.curves) {
      for (const Vec2 point : curve) {
        if (!std::isnan(point.y)) range.include(point.y);
      }
    }
    logs_.push_back(&layer);
    axes_.push_back({range.padded(0.15)});
  }
}

double LogPlots::plot_height() const { return (canvas_.is_on_screen() ? 2.8 : 3.8) * canvas_.line_height(); }

double LogPlots::height_of(std::size_t count) const {
  return static_cast<double>(count) * (plot_height() + 1.3 * canvas_.line_height());
}

double LogPlots::axis_width() const {
  double width = 0;
  for (const Axis& axis : axes_) width = std::max(width, y_axis_width(canvas_, axis, plot_height()));
  return width;
}

PlotFrame LogPlots::draw_below(PlotFrame frame, std::optional<double> cursor) {
  for (std::size_t n = 0; n < logs_.size(); ++n) {
    const StrategyLayer& log = *logs_[n];
    frame.box.top = frame.box.bottom + 1.3 * canvas_.line_height();
    frame.box.bottom = frame.box.top + plot_height();
    frame.y = axes_[n];
    const Box name =
        canvas_.write({frame.box.left + 2, frame.box.top - 0.5}, log.label, {.anchor = {0, 1}, .scale = 0.9});
    canvas_.add_hit({name, log.label, {}});
    draw_y_axis(canvas_, frame);
    canvas_.within(frame.box, [&] {
      for (const Points& curve : log.curves) draw_curve(frame, curve, log.colour(canvas_.theme()));
      if (!cursor) return;
      canvas_.line({{frame.x_of(*cursor), frame.box.top}, {frame.x_of(*cursor), frame.box.bottom}},
                   {canvas_.theme().foreground, 0.7});
    });
    canvas_.outline(frame.box, {canvas_.theme().muted, 0.5});
  }
  return frame;
}

void LogPlots::draw_curve(const PlotFrame& frame, const Points& curve, const Colour& colour) {
  Points line;
  const auto end_line = [&] {
    if (line.size() == 1) canvas_.disc(line.front(), 1, colour);
    canvas_.line(std::exchange(line, {}), {colour, 1});
  };
  for (const Vec2 point : curve) {
    if (std::isnan(point.y)) {
      end_line();
    } else {
      line.push_back(frame.at({point.x * game_->record.scenario.rules.step, point.y}));
    }
  }
  end_line();
}

std::string value_in_words(const Trajectory& game, const StrategyLayer& log, double time) {
  if (log.curves.size() != 1) return "";
  const std::vector<LogEntry>& entries =
      std::ranges::find(game.path.annotations[log.side].logs, log.key, &LogSeries::name)->entries;
  const auto later = std::ranges::upper_bound(entries, game.step_at(time), {}, &LogEntry::step);
  return later == entries.begin() ? "" : typeset(std::prev(later)->value);
}

}  // namespace pincer::host
