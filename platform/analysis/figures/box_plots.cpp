#include "analysis/figures/box_plots.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "analysis/figures/legend.hpp"
#include "analysis/figures/plot_frame.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"

namespace pincer::host {
namespace {

constexpr double outlier_radius = 1.1;
constexpr double count_scale = 0.85;

class BoxPainter {
 public:
  BoxPainter(Canvas& canvas, const BoxChart& chart)
      : canvas_(canvas), chart_(chart), colour_(canvas.theme().colour_of(chart.side)) {
    Range all{1, 1};
    Range whiskers{1, 1.1};
    for (const BoxPlot& box : chart.boxes) {
      if (box.distribution.empty()) continue;
      all.include(box.distribution.quantile(0));
      all.include(box.distribution.quantile(1));
      whiskers.include(std::max(box.distribution.high_whisker(), box.distribution.quantile(0.9)));
    }
    if (const double span = whiskers.high - all.low; !chart.logarithmic) {
      const double step = round_step(span / 6);
      clip_ = step * std::ceil((whiskers.high + 0.03 * span) / step);
    }
    clip_ = chart.clip.value_or(clip_ < all.high ? clip_ : infinity);
    Range shown = Range{std::min(all.low, 0.9 * clip_), clip_ < infinity ? clip_ : all.high}.padded(
        0.04, chart.logarithmic);
    shown.high = std::min(shown.high, clip_);
    values_ = canvas.axes().applied_to(chart.places.empty() ? Along::x : Along::y,
                                       {shown, chart.quantity, chart.logarithmic},
                                       {all.low, std::min(all.high, clip_)});
    if (values_.range.high != shown.high) {
      clip_ = values_.range.high < all.high ? values_.range.high : infinity;
    }
  }

  double draw_in_rows() {
    std::vector<std::string> names;
    double room = 0;
    for (const BoxPlot& box : chart_.boxes) {
      names.push_back(box.name);
      if (!count_of(box).empty()) {
        room = std::max(room, canvas_.measure(count_of(box), {.scale = count_scale}).width() + 3);
      }
    }
    const Rows rows = draw_rows(canvas_, canvas_.top(), names, values_, room);
    const PlotFrame& frame = rows.frame;
    canvas_.within(frame.box,
                   [&] { draw_unity({frame.x_of(1), frame.box.top}, {frame.x_of(1), frame.box.bottom}); });
    for (std::size_t n = 0; n < chart_.boxes.size(); ++n) {
      const double y = rows.bands[n].centre().y;
      draw_box(chart_.boxes[n], frame.box, rows.bands[n], {0, std::max(4.0, 0.22 * rows.bands[n].height())},
               [&](double value) { return Vec2{frame.x_of(value), y}; });
      canvas_.write({frame.box.right + 3, y}, count_of(chart_.boxes[n]), count_style(anchor::left));
    }
    return draw_note(canvas_, rows.bottom, note());
  }

  double draw_in_panels() {
    std::vector<std::string> panels;
    std::set<double> places;
    for (const BoxPlot& box : chart_.boxes) {
      if (std::ranges::count(panels, box.panel) == 0) panels.push_back(box.panel);
      places.insert(box.place);
    }
    Axis axis{{-0.5, static_cast<double>(places.size()) - 0.5}};
    for (const double place : places) {
      axis.named_ticks.push_back({static_cast<double>(axis.named_ticks.size()), typeset(place)});
    }

    const bool has_counts =
        std::ranges::any_of(chart_.boxes, [&](const BoxPlot& box) { return !count_of(box).empty(); });
    const double above = has_counts ? canvas_.line_height() + 1 : 4;
    const auto count = static_cast<double>(panels.size());
    const double around_each = canvas_.line_height() + above + x_axis_height(canvas_, axis) + 5;
    const double usual = std::clamp(canvas_.inner_width() * (count > 1 ? 0.27 : 0.5), 75.0, 400.0);
    const double rest = count * around_each + (note().empty() ? 1 : 3) * canvas_.line_height();
    const double height = std::max(45.0, canvas_.room_for_frame(canvas_.top(), rest, count * usual) / count);
    const double left = canvas_.left() + y_axis_width(canvas_, values_, height);
    double top = canvas_.top();
    for (const std::string& panel : panels) {
      const TextStyle heading{.wrap = canvas_.right() - left, .bold = true};
      if (!panel.empty()) top = canvas_.write({left, top}, panel, heading).bottom;
      top += above;
      if (&panel == &panels.back()) axis.title = canvas_.axes().title(Along::x, chart_.places);
      const PlotFrame frame{{left, top, canvas_.right(), top + height}, axis, values_};
      top = draw_panel(frame, panel, places) + 5;
    }
    return draw_note(canvas_, top - 5, note());
  }

 private:
  double draw_panel(const PlotFrame& frame, const std::string& panel, const std::set<double>& places) {
    draw_y_axis(canvas_, frame);
    canvas_.within(frame.box,
                   [&] { draw_unity({frame.box.left, frame.y_of(1)}, {frame.box.right, frame.y_of(1)}); });
    const double slot = frame.box.width() / static_cast<double>(places.size());
    for (const BoxPlot& box : chart_.boxes) {
      if (box.panel != panel) continue;
      const double x = frame.x_of(static_cast<double>(std::distance(places.begin(), places.find(box.place))));
      draw_box(box, frame.box, {x - slot / 2, frame.box.top, x + slot / 2, frame.box.bottom},
               {std::min(0.27 * slot, 16.0), 0}, [&](double value) { return Vec2{x, frame.y_of(value)}; });
      const Vec2 above{x, frame.box.top - 1};
      const TextStyle text_style = count_style(anchor::bottom);
      if (canvas_.has_room(canvas_.measure(count_of(box), text_style, above))) {
        canvas_.write(above, count_of(box), text_style);
      }
    }
    draw_border(canvas_, frame);
    return draw_x_axis(canvas_, frame, false);
  }

  // `at` maps a value to the box's middle line, and `aside` is the offset from that line to the box's edge.
  void draw_box(const BoxPlot& box, const Box& frame, const Box& band, Vec2 aside,
                const std::function<Vec2(double)>& at) {
    const Distribution& data = box.distribution;
    if (data.empty()) return;
    const double first = data.quantile(0.25);
    const double third = data.quantile(0.75);
    const Range whiskers{data.low_whisker(), data.high_whisker()};
    canvas_.add_hit(
        {band,
         fmt::format("{}: median {}, quartiles {} and {}, from {} to {}, of {}", box.name,
                     typeset(data.quantile(0.5)), typeset(first), typeset(third), typeset(data.quantile(0)),
                     typeset(data.quantile(1)), format_count(data.samples().size())),
         box.games});
    canvas_.within(frame, [&] {
      const Pen pen{colour_, 0.7};
      for (const auto& [from, to] : {std::pair{first, whiskers.low}, {third, whiskers.high}}) {
        canvas_.line({at(from), at(to)}, pen);
        canvas_.line({at(to) - aside / 2, at(to) + aside / 2}, pen);
      }
      const Points corners{at(first) - aside, at(first) + aside, at(third) + aside, at(third) - aside};
      canvas_.fill({&corners, 1}, colour_.faded(0.2));
      canvas_.outline(corners, pen);
      canvas_.line({at(data.quantile(0.5)) - aside, at(data.quantile(0.5)) + aside},
                   {canvas_.theme().foreground, 1.3});
      draw_outliers(data, whiskers, at);
    });
  }

  // Outliers that would cover one another are drawn once, so that the file does not grow with the games.
  void draw_outliers(const Distribution& data, const Range& whiskers, const std::function<Vec2(double)>& at) {
    Vec2 last{infinity, infinity};
    for (const Sample& sample : data.samples()) {
      if (whiskers.contains(sample.value) || sample.value > clip_) continue;
      const Vec2 point = at(sample.value);
      if (distance(point, last) < outlier_radius) continue;
      last = point;
      canvas_.disc(point, outlier_radius, colour_.faded(0.6));
      LinkedGames games{.numbers = {sample.game}};
      if (sample.other_game != 0) games.numbers.push_back(sample.other_game);
      const std::string other =
          sample.other_game == 0 ? "" : fmt::format(" against game {}", sample.other_game);
      canvas_.add_hit({Box::around(point, 2),
                       fmt::format("{} in game {}{}", typeset(sample.value), sample.game, other), games});
    }
  }

  void draw_unity(Vec2 from, Vec2 to) { canvas_.line({from, to}, {canvas_.theme().muted, 0.5, {2, 2}}); }

  [[nodiscard]] std::size_t clipped_of(const BoxPlot& box) const {
    const std::vector<Sample>& samples = box.distribution.samples();
    return samples.end() - std::ranges::upper_bound(samples, clip_, {}, &Sample::value);
  }

  [[nodiscard]] std::string count_of(const BoxPlot& box) const {
    // A box that leaves out many of its games shows how many it has.
    const std::size_t size = box.distribution.samples().size();
    std::vector<std::string> parts;
    if (20 * box.left_out > size) parts.push_back("n=" + format_count(size));
    if (clipped_of(box) > 0) parts.push_back("+" + format_count(clipped_of(box)));
    return join(parts, " ");
  }

  [[nodiscard]] TextStyle count_style(Vec2 anchor) const {
    return {.anchor = anchor, .scale = count_scale, .colour = canvas_.theme().muted};
  }

  [[nodiscard]] std::string note() const {
    std::size_t clipped = 0;
    std::size_t below = 0;
    double largest = 0;
    for (const BoxPlot& box : chart_.boxes) {
      clipped += clipped_of(box);
      const std::vector<Sample>& samples = box.distribution.samples();
      below += std::ranges::lower_bound(samples, values_.range.low, {}, &Sample::value) - samples.begin();
      if (!box.distribution.empty()) largest = std::max(largest, box.distribution.quantile(1));
    }
    std::string text = chart_.note;
    if (below > 0) {
      text += fmt::format("{}Not drawn: {} below {}.", text.empty() ? "" : " ", counted(below, "value"),
                          typeset(values_.range.low));
    }
    if (clipped == 0) return text;
    return fmt::format(
        "{}+ counts the values above {}, which are not drawn: {} in all, and the largest is {}.",
        text.empty() ? "" : text + " ", typeset(clip_), format_count(clipped),
        typeset(largest, largest < 1.01 * clip_ ? 5 : 3));
  }

  Canvas& canvas_;
  const BoxChart& chart_;
  Colour colour_;
  double clip_ = infinity;
  Axis values_;
};

}  // namespace

Figure box_figure(BoxChart chart) {
  return {"", "", [chart = std::move(chart)](Canvas& canvas) {
            BoxPainter painter(canvas, chart);
            return chart.places.empty() ? painter.draw_in_rows() : painter.draw_in_panels();
          }};
}

}  // namespace pincer::host
