#include "analysis/figures/plot_frame.hpp"

#include <algorithm>

namespace pincer::host {
namespace {

constexpr double tick_length = 2.5;
constexpr double gap = 2;

Pen axis_pen(const Canvas& canvas) { return {canvas.theme().muted, 0.5}; }
Pen grid_pen(const Canvas& canvas) { return {canvas.theme().grid, 0.5}; }

std::vector<Tick> y_ticks(const Canvas& canvas, const Axis& axis, double height) {
  return axis.ticks(std::min(9.0, height / (1.7 * canvas.line_height())));
}

TextStyle y_title(double height) { return {.anchor = anchor::right, .wrap = height, .vertical = true}; }

double widest(Canvas& canvas, const std::vector<Tick>& ticks) {
  double width = 0;
  for (const Tick& tick : ticks) width = std::max(width, canvas.measure(tick.text).width());
  return width;
}

std::vector<Tick> x_ticks(Canvas& canvas, const PlotFrame& frame) {
  const double usual = std::min(10.0, frame.box.width() / (2.8 * canvas.line_height()));
  const double fitting = frame.box.width() / (widest(canvas, frame.x.ticks(usual)) + canvas.line_height());
  return frame.x.ticks(std::min(usual, fitting));
}

}  // namespace

double y_axis_width(Canvas& canvas, const Axis& axis, double height) {
  const double title = axis.title.empty() ? 0 : canvas.measure(axis.title, y_title(height)).width() + 2 * gap;
  return title + widest(canvas, y_ticks(canvas, axis, height)) + gap + tick_length;
}

double x_axis_height(Canvas& canvas, const Axis& axis) {
  const double title =
      axis.title.empty() ? 0 : gap + canvas.measure(axis.title, {.wrap = canvas.inner_width()}).height();
  return tick_length + gap + canvas.measure("0").height() + title;
}

void draw_y_axis(Canvas& canvas, const PlotFrame& frame, bool grid) {
  const Box& box = frame.box;
  const std::vector<Tick> ticks = y_ticks(canvas, frame.y, box.height());
  const double edge = box.left - tick_length - gap;
  for (const Tick& tick : ticks) {
    const double y = frame.y_of(tick.value);
    if (grid) canvas.line({{box.left, y}, {box.right, y}}, grid_pen(canvas));
    canvas.line({{box.left - tick_length, y}, {box.left, y}}, axis_pen(canvas));
    const TextStyle text_style{anchor::right};
    if (canvas.has_room(canvas.measure(tick.text, text_style, {edge, y}))) {
      canvas.write({edge, y}, tick.text, text_style);
    }
  }
  canvas.write({edge - widest(canvas, ticks) - 2 * gap, box.centre().y}, frame.y.title,
               y_title(box.height()));
}

double draw_x_axis(Canvas& canvas, const PlotFrame& frame, bool grid) {
  const Box& box = frame.box;
  const std::vector<Tick> ticks = x_ticks(canvas, frame);
  // Words that do not fit side by side are written vertically. A number that does not fit is left out.
  const double slot = box.width() / static_cast<double>(std::max<std::size_t>(1, ticks.size()));
  const bool vertical = !frame.x.named_ticks.empty() && widest(canvas, ticks) > slot - 2 * gap;
  const TextStyle text_style{
      .anchor = anchor::top, .wrap = vertical ? 20 * canvas.line_height() : infinity, .vertical = vertical};

  double bottom = box.bottom + tick_length;
  for (const Tick& tick : ticks) {
    const Vec2 at{frame.x_of(tick.value), box.bottom + tick_length + gap};
    if (grid) canvas.line({{at.x, box.top}, {at.x, box.bottom}}, grid_pen(canvas));
    canvas.line({{at.x, box.bottom}, {at.x, box.bottom + tick_length}}, axis_pen(canvas));
    Box needed = canvas.measure(tick.text, text_style, at);
    needed.left -= vertical ? 0 : gap;
    if (canvas.has_room(needed)) bottom = std::max(bottom, canvas.write(at, tick.text, text_style).bottom);
  }
  if (frame.x.title.empty()) return bottom;

  const TextStyle title{.anchor = anchor::top, .wrap = canvas.inner_width()};
  const double reach = canvas.measure(frame.x.title, title).width() / 2;
  const double middle = std::max(canvas.left() + reach, std::min(box.centre().x, canvas.right() - reach));
  return canvas.write({middle, bottom + gap}, frame.x.title, title).bottom;
}

void draw_border(Canvas& canvas, const PlotFrame& frame) {
  canvas.outline(frame.box, axis_pen(canvas));
  canvas.set_plot(
      {frame.box, {frame.x.range.low, frame.y.range.high, frame.x.range.high, frame.y.range.low}});
}

Rows draw_rows(Canvas& canvas, double top, const std::vector<std::string>& names, const Axis& axis,
               double room) {
  const TextStyle text_style{.anchor = anchor::right, .wrap = 0.42 * canvas.inner_width()};
  double name_width = 0;
  for (const std::string& name : names) {
    name_width = std::max(name_width, canvas.measure(name, text_style).width());
  }

  const double left = canvas.left() + name_width + 3 * gap;
  Rows rows{{{left, top, canvas.right() - std::max(room, 3 * gap), top}, axis, {}}, {}};
  Box& box = rows.frame.box;
  const auto count = static_cast<double>(names.size());
  const double line = canvas.line_height();
  const double share =
      canvas.room_for_frame(top, x_axis_height(canvas, axis) + 3 * line, 1.5 * line * count) / count;
  const double least = canvas.is_on_screen() ? std::clamp(share, 1.5 * line, 4 * line) : share;
  for (const std::string& name : names) {
    const double height =
        std::max(least, canvas.measure(name, text_style).height() + std::clamp(least - line, 0.2, 2 * gap));
    const Box& band = rows.bands.emplace_back(Box{box.left, box.bottom, box.right, box.bottom + height});
    canvas.write({left - 3 * gap, band.centre().y}, name, text_style);
    if (rows.bands.size() % 2 == 0) canvas.fill(band, canvas.theme().grid.faded(0.35));
    box.bottom = band.bottom;
  }
  rows.bottom = draw_x_axis(canvas, rows.frame);
  draw_border(canvas, rows.frame);
  return rows;
}

}  // namespace pincer::host
