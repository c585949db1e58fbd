#include "analysis/figures/curves.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "analysis/figures/legend.hpp"
#include "analysis/figures/plot_frame.hpp"
#include "base/text/numbers.hpp"

namespace pincer::host {
namespace {

// Hue, marker and dashes cycle at different rates, so that curves differ in grey print too.
LegendEntry style_of(std::size_t n, const Curve& curve, const Theme& theme) {
  static const std::array<std::vector<double>, 4> dashes{{{}, {4, 1.5}, {1, 1.5}, {5, 1.5, 1, 1.5}}};
  const Colour colour = theme.series.at(n % theme.series.size());
  if (!curve.points.front().place) return {curve.name, Pen{colour, 1, dashes.at(1 + n % 3)}};
  return {curve.name, Pen{colour, 1.1, dashes.at(n % dashes.size())}, static_cast<Marker>(n % 5), colour,
          n / 5 % 2 == 1};
}

class CurvePainter {
 public:
  CurvePainter(Canvas& canvas, const Curves& curves) : canvas_(canvas), curves_(curves) {
    lay_out_x();
    Range range;
    for (const Curve& curve : curves.curves) {
      for (const CurvePoint& point : curve.points) {
        if (!point.measured) continue;
        const Interval reach = reach_of(*point.measured);
        range.include(reach.low);
        range.include(reach.high);
        has_interval_ = has_interval_ || point.measured->interval;
        lacks_interval_ = lacks_interval_ || !point.measured->interval;
        if (share_counted_in(point) < (least_captures_ != nullptr ? share_counted_in(*least_captures_) : 1)) {
          least_captures_ = &point;
        }
        has_lower_bound_ = has_lower_bound_ || point.is_lower_bound;
      }
    }
    const bool is_time = !is_rate(curves.measure) && !is_points(curves.measure);
    const bool logarithmic = is_time && !range.empty() && range.high > 20 * range.low;
    frame_.y = {range.padded(0.06, logarithmic),
                title_of(curves.measure, curves.side, curves.coverage.has_several_evaders), logarithmic,
                is_rate(curves.measure)};
    frame_.y = canvas.axes().applied_to(Along::y, frame_.y, range);

    for (const Curve& curve : curves.curves) {
      legend_.push_back(style_of(legend_.size(), curve, canvas.theme()));
    }
    // A window has a button in the top corner.
    const double top = canvas.top() + (canvas.is_on_screen() ? 2 * canvas.line_height() : 3);
    const double below =
        x_axis_height(canvas, frame_.x) + legend_height(canvas, legend_) + 3 * canvas.line_height();
    const double height =
        std::max(canvas.is_on_screen() ? 120.0 : 0.0,
                 canvas.room_for_frame(top, below, std::max(120.0, 0.55 * canvas.inner_width())));
    frame_.box = {canvas.left() + y_axis_width(canvas, frame_.y, height), top, canvas.right() - 4,
                  top + height};
  }

  double draw() {
    draw_y_axis(canvas_, frame_);
    const double bottom = draw_x_axis(canvas_, frame_, false);
    std::vector<LegendEntry> legend = legend_;
    canvas_.within(frame_.box, [&] {
      for (std::size_t n = 0; n < legend.size(); ++n) draw_intervals(n, legend[n].pen->colour);
      for (std::size_t n = 0; n < legend.size(); ++n) draw_curve(n, legend[n]);
    });
    draw_border(canvas_, frame_);
    for (std::size_t n = 0; n < legend.size(); ++n) {
      if (std::ranges::none_of(curves_.curves[n].points,
                               [](const CurvePoint& point) { return point.measured.has_value(); })) {
        legend[n].text += " (nothing to measure)";
      }
    }
    return draw_note(canvas_, draw_legend(canvas_, bottom, legend), note());
  }

 private:
  static Interval reach_of(const Measured& measured) {
    return measured.interval.value_or(Interval{measured.value, measured.value});
  }

  [[nodiscard]] double share_counted_in(const CurvePoint& point) const {
    return curves_.counts_only_whole_captures() ? point.all_captured : point.capture_rate;
  }

  [[nodiscard]] std::string few_captures_note() const {
    const bool is_of_evaders = curves_.coverage.has_several_evaders && !curves_.counts_only_whole_captures();
    return fmt::format(" Only {} count, and these are as few as {:.0f}% of the {}, for {}.",
                       curves_.counts_only_whole_captures() ? "games with every evader captured" : "captures",
                       std::floor(100 * share_counted_in(*least_captures_)),
                       is_of_evaders ? "evaders" : "games", least_captures_->entrant);
  }

  void lay_out_x() {
    std::span<const Value> values = curves_.values;
    // Beside `none`, a single number makes no scale, so both are then shown as words.
    const bool has_none = values.back() == Value(infinity);
    is_numeric_ = (!has_none || values.size() > 2) && std::ranges::all_of(values, [](const Value& value) {
                    return number_in(value).has_value();
                  });
    if (is_numeric_ && has_none) values = values.first(values.size() - 1);
    Range range;
    for (const Value& value : values) {
      places_.push_back(is_numeric_ ? number_in(value).value_or(0) : static_cast<double>(places_.size()));
      range.include(places_.back());
    }
    // Values such as 0.1, 0.01 and 0.001 would otherwise crowd at one end.
    const double median = places_[places_.size() / 2];
    const bool logarithmic = is_numeric_ && range.low > 0 && range.high >= 10 * range.low &&
                             median - range.low < 0.3 * (range.high - range.low);
    frame_.x = {is_numeric_ ? range.padded(0.05, logarithmic) : Range{-0.5, range.high + 0.5},
                curves_.setting, logarithmic};
    if (is_numeric_) frame_.x = canvas_.axes().applied_to(Along::x, frame_.x, range);
    frame_.x.title = canvas_.axes().title(Along::x, curves_.setting);
    const bool are_few_counts =
        values.size() <= 12 && !frame_.x.logarithmic && std::holds_alternative<std::int64_t>(values[0]);
    for (std::size_t n = 0; (!is_numeric_ || are_few_counts) && n < values.size(); ++n) {
      frame_.x.named_ticks.push_back({places_[n], format_value(values[n])});
    }
    if (is_numeric_ && has_none) place_none_beyond(range);
  }

  // `none` is infinite, so it stands apart, to the right of the last tick of the numbers.
  void place_none_beyond(Range numbers) {
    Axis& axis = frame_.x;
    axis.named_ticks = axis.ticks(6);
    numbers.include(numbers.padded(0.25, axis.logarithmic).high);
    none_place_ = places_.size();
    places_.push_back(numbers.high);
    axis.named_ticks.push_back({numbers.high, format_value(infinity)});
    axis.range.high = numbers.padded(0.07, axis.logarithmic).high;
  }

  // More than three bands would blur together, and an axis of words has no line for a band to follow.
  [[nodiscard]] bool has_bands() const {
    return is_numeric_ && curves_.curves.size() <= 3 && places_.size() > 1;
  }

  // Over a word, the curves stand side by side, so that their bars can be told apart. A number has one place.
  [[nodiscard]] double x_of(std::size_t curve, std::size_t place) const {
    if (is_numeric_) return frame_.x_of(places_[place]);
    const auto has_bars = [](const Curve& each) { return each.points.front().place.has_value(); };
    const auto count = static_cast<double>(std::ranges::count_if(curves_.curves, has_bars));
    const auto rank =
        static_cast<double>(std::ranges::count_if(std::span(curves_.curves).first(curve), has_bars));
    const double slot = frame_.box.width() / static_cast<double>(places_.size());
    return frame_.x_of(places_[place]) + 0.6 * slot * ((rank + 0.5) / count - 0.5);
  }

  // Splits a curve into the segments that are drawn as lines. A point with too few starts is left unjoined,
  // and so is that of `none`.
  [[nodiscard]] std::vector<std::vector<const CurvePoint*>> segments_of(const Curve& curve) const {
    std::vector<std::vector<const CurvePoint*>> segments;
    bool broken = true;
    for (const CurvePoint& point : curve.points) {
      const bool stands_alone = (point.measured && !point.measured->interval && has_interval_) ||
                                (none_place_ && point.place == none_place_);
      if (point.measured && (broken || stands_alone)) segments.emplace_back();
      if (point.measured) segments.back().push_back(&point);
      broken = !point.measured || !is_numeric_ || stands_alone;
    }
    return segments;
  }

  void draw_intervals(std::size_t n, const Colour& colour) {
    const Colour shade = colour.faded(has_bands() ? 0.16 : 0.08);
    for (const auto& segment : segments_of(curves_.curves[n])) {
      Points band;
      for (const CurvePoint* point : segment) {
        const Interval reach = reach_of(*point->measured);
        const double top = frame_.y_of(reach.high);
        const double bottom = frame_.y_of(reach.low);
        if (!point->place) {
          canvas_.fill({frame_.box.left, top, frame_.box.right, bottom}, shade);
          continue;
        }
        const double x = x_of(n, *point->place);
        if (!has_bands() || segment.size() == 1) {
          const Pen bar{colour.faded(0.6), 0.6};
          canvas_.line({{x, top}, {x, bottom}}, bar);
          for (const double y : {top, bottom}) canvas_.line({{x - 2, y}, {x + 2, y}}, bar);
        }
        band.insert(band.begin(), {x, top});
        band.push_back({x, bottom});
      }
      if (has_bands()) canvas_.fill({&band, 1}, shade);
    }
  }

  void draw_curve(std::size_t n, const LegendEntry& style) {
    for (const auto& segment : segments_of(curves_.curves[n])) {
      Points line;
      for (const CurvePoint* point : segment) {
        const double y = frame_.y_of(point->measured->value);
        if (!point->place) line.push_back({frame_.box.left, y});
        line.push_back({point->place ? x_of(n, *point->place) : frame_.box.right, y});
      }
      canvas_.line(line, *style.pen);
      for (std::size_t k = 0; k < segment.size(); ++k) draw_point(*segment[k], line[k], style);
    }
  }

  void draw_point(const CurvePoint& point, Vec2 at, const LegendEntry& style) {
    Box box = Box::around(at, 3);
    if (style.marker) canvas_.marker(at, *style.marker, 2.1, style.colour, style.hollow);
    if (!point.place) box.right = frame_.box.right;
    if (point.is_lower_bound) {
      const Vec2 tip{box.centre().x, at.y - 7};
      canvas_.line({tip + Vec2{-2, 2.5}, tip, tip + Vec2{2, 2.5}}, {style.pen->colour, 0.8});
    }
    const std::string where =
        point.place ? fmt::format(" at {} {}", curves_.setting, format_value(curves_.values[*point.place]))
                    : "";
    canvas_.add_hit({box, fmt::format("{}{}: {}", style.text, where, reading_in_words(point)),
                     games_behind(curves_.side, point)});
  }

  [[nodiscard]] std::string note() const {
    std::string text = has_bands() ? "Shading shows 95% intervals." : "Bars show 95% intervals.";
    if (lacks_interval_) {
      text += " A point without one comes from too few starts, and is not joined to the rest.";
    }
    if (!has_interval_) {
      text =
          lacks_interval_ ? "Too few starts have this measure for intervals." : "No game has this measure.";
    }
    if (counts_only_captures(curves_.measure) && least_captures_ != nullptr) {
      text += few_captures_note();
    }
    if (curves_.has_points_at_several_speeds()) text += fmt::format(" {}", several_speeds_note);
    if (!curves_.filter_text.empty()) text += " The games are " + curves_.filter_text + ".";
    if (has_lower_bound_) text += " A caret marks a lower bound, where a timeout counts at the time limit.";
    if (curves_.coverage.is_incomplete) text += " The run is incomplete.";
    return text;
  }

  Canvas& canvas_;
  const Curves& curves_;
  PlotFrame frame_;
  std::vector<LegendEntry> legend_;
  std::vector<double> places_;
  std::optional<std::size_t> none_place_;
  const CurvePoint* least_captures_ = nullptr;  // The point with the lowest capture rate, if below 1.
  bool is_numeric_ = true;
  bool has_interval_ = false;
  bool lacks_interval_ = false;
  bool has_lower_bound_ = false;
};

}  // namespace

std::string reading_in_words(const Reading& reading) {
  if (!reading.measured) return "nothing to measure";
  const auto& [value, interval] = *reading.measured;
  return typeset(value) +
         (interval ? fmt::format(" ({} to {})", typeset(interval->low), typeset(interval->high)) : "");
}

LinkedGames games_behind(Side side, const CurvePoint& point) {
  LinkedGames games = games_of(side, {point.entrant});
  games.entrants[opponent_of(side)] = point.opponents;
  games.scenarios = point.scenarios;
  return games;
}

Figure curves_figure(Curves curves) {
  return {"", "",
          [curves = std::move(curves)](Canvas& canvas) { return CurvePainter(canvas, curves).draw(); }};
}

}  // namespace pincer::host
