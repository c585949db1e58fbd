#include "analysis/figures/timeline.hpp"

#include <algorithm>

#include <pincer/geometry/general_safe_region.hpp>

#include "analysis/figures/callouts.hpp"
#include "analysis/figures/fate_marks.hpp"
#include "analysis/figures/game_words.hpp"
#include "analysis/figures/hunts.hpp"
#include "analysis/figures/legend.hpp"
#include "analysis/figures/log_plots.hpp"
#include "match/path.hpp"

namespace pincer::host {
namespace {

// With more tracks than this, they are drawn thin and have no names.
constexpr std::size_t most_named_tracks = 12;

// Outside the classic game par takes longer with each obstacle and pursuer, so a crowded game gets fewer
// points. Many evaders share the points of eight.
std::size_t most_points_for(const Conditions& conditions) {
  constexpr std::size_t most = 1200;
  const std::size_t parts = conditions.map.obstacles().size() + conditions.pursuer_speeds.size();
  const std::size_t for_one = conditions.is_classic() ? most : std::clamp(20 * most / parts, most / 10, most);
  return std::clamp<std::size_t>(8 * for_one / conditions.evader_speeds.size(), 16, for_one);
}

void draw_curve(Canvas& canvas, const PlotFrame& frame, const Points& points, double width) {
  const Theme& theme = canvas.theme();
  const double above_all = 2 * frame.y.range.high - frame.y.range.low;
  const auto on_page = [&](Vec2 point) { return frame.at({point.x, std::min(point.y, above_all)}); };
  const auto trend_at = [&](std::size_t n) {
    constexpr double level = 0.01;
    const Vec2 change = points[n] - points[n - 1];
    if (change.y < -level * change.x) return -1;
    return change.y > level * change.x ? 1 : 0;
  };
  Points segment{on_page(points.front())};
  for (std::size_t n = 1; n < points.size(); ++n) {
    segment.push_back(on_page(points[n]));
    if (n + 1 < points.size() && trend_at(n + 1) == trend_at(n)) continue;
    canvas.line(segment, {std::array{theme.evader, theme.muted, theme.pursuers}.at(trend_at(n) + 1), width});
    segment = {segment.back()};
  }
}

// Marks each removal and names each track at its end. An escape's mark is at the top, as its par is infinite.
void draw_track_ends(Canvas& canvas, const PlotFrame& frame, const std::vector<TimelineTrack>& tracks) {
  const bool are_few = tracks.size() <= most_named_tracks;
  const AgentCounts counts{.evaders = static_cast<std::uint32_t>(tracks.size())};
  std::vector<Callout> names;
  std::vector<Points> lines;
  for (const auto& [points, removal] : tracks) {
    Points& line = lines.emplace_back();
    for (const Vec2 point : points) {
      const Vec2 at = frame.at({point.x, std::min(point.y, frame.y.range.high)});
      line.push_back({std::min(at.x, frame.box.right), std::max(at.y, frame.box.top + 4)});
    }
    if (removal) draw_fate_mark(canvas, line.back(), removal->outcome, are_few ? 2.5 : 1.8);
    names.push_back({line.back(), short_name(counts, names.size()), canvas.theme().evader});
  }
  if (are_few) write_callouts(canvas, frame.box, names, {.lines = lines});
}

// The label goes in the corner that the first track to get that far is farthest from.
void write_switch_label(Canvas& canvas, const PlotFrame& frame, const Timeline& timeline, double time) {
  const bool is_late = time > frame.x.range.high / 2;
  bool is_high = false;
  for (const TimelineTrack& track : timeline.tracks) {
    const auto point = std::ranges::lower_bound(track.points, time, {}, &Vec2::x);
    if (point == track.points.end()) continue;
    is_high = frame.y.share_of(point->y) > 0.5;
    break;
  }
  canvas.write({frame.x_of(time) + (is_late ? -3 : 3), is_high ? frame.box.bottom - 1 : frame.box.top + 1},
               "switch",
               {.anchor = {is_late ? 1.0 : 0.0, is_high ? 1.0 : 0.0}, .colour = canvas.theme().muted});
}

std::vector<LegendEntry> legend_of_timeline(const Timeline& timeline, const Canvas& canvas) {
  const Theme& theme = canvas.theme();
  std::vector<LegendEntry> legend{
      {timeline.is_bound ? "the lower bound rises" : "t + par rises", Pen{theme.pursuers, 1.4}},
      {"it falls", Pen{theme.evader, 1.4}}};
  // In a window, the legend of the game above explains the marks.
  if (canvas.is_on_screen()) return legend;
  std::vector<Fate> removals;
  for (const TimelineTrack& track : timeline.tracks) {
    if (track.removal) removals.push_back(*track.removal);
  }
  add_fate_entries(legend, removals, theme);
  return legend;
}

bool is_always_infinite(const TimelineTrack& track) {
  return std::ranges::all_of(track.points, [](Vec2 point) { return point.y == infinity; });
}

double draw_timeline(Canvas& canvas, const Timeline& timeline, const TimelineView& view, LogPlots logs) {
  const double until = view.until;
  const Theme& theme = canvas.theme();
  if (timeline.end == 0) {
    return canvas
        .write({canvas.left(), canvas.top()}, "The game ended before its first step.",
               {.colour = theme.muted})
        .bottom;
  }
  const Pen switch_pen{theme.foreground, 0.6, {2, 1.5}};
  const std::vector<LegendEntry> legend = legend_of_timeline(timeline, canvas);

  AxisChoices& axes = canvas.axes();
  const Range values{view.low, view.high};
  PlotFrame frame{{},
                  {axes.limits(Along::x, {0, until}), axes.title(Along::x, canvas.is_on_screen() ? "" : "t")},
                  axes.applied_to(Along::y, {values, "t + par"}, values)};
  const double top = canvas.top() + 2;
  const double height = canvas.room_for_frame(
      top, x_axis_height(canvas, frame.x) + legend_height(canvas, legend) + logs.height_of(logs.size()),
      0.3 * canvas.inner_width());
  const double axis_width = std::max(y_axis_width(canvas, frame.y, height), logs.axis_width());
  frame.box = {canvas.left() + axis_width, top, canvas.right() - 4, top + height};
  draw_y_axis(canvas, frame);
  const PlotFrame last = logs.draw_below(frame);
  const double bottom = draw_x_axis(canvas, last, false);
  canvas.within(frame.box, [&] {
    if (const auto time = timeline.switch_time) {
      canvas.line({{frame.x_of(*time), frame.box.top}, {frame.x_of(*time), frame.box.bottom}}, switch_pen);
    }
    const double width = timeline.tracks.size() <= most_named_tracks ? 1.4 : 0.4;
    for (const TimelineTrack& track : timeline.tracks) draw_curve(canvas, frame, track.points, width);
  });
  if (timeline.switch_time && frame.x.range.contains(*timeline.switch_time)) {
    write_switch_label(canvas, frame, timeline, *timeline.switch_time);
  }
  if (std::ranges::all_of(timeline.tracks, is_always_infinite)) {
    canvas.write(frame.box.centre(), "par is infinite", {.anchor = anchor::centre, .colour = theme.muted});
  }
  draw_border(canvas, frame);
  canvas.set_plot({{frame.box.left, top, frame.box.right, last.box.bottom}, {0, view.high, until, view.low}});
  if (timeline.tracks.size() > 1) draw_track_ends(canvas, frame, timeline.tracks);
  return draw_legend(canvas, bottom, legend);
}

}  // namespace

Timeline timeline_of(const Trajectory& trajectory) {
  const std::vector<double>& all = trajectory.path.times;
  const Result& result = trajectory.record.game.result;
  Timeline timeline{{},
                    all.back(),
                    result.switch_time.pursuers,
                    !has_handicaps(trajectory.record.scenario.rules, Side::evader)};
  std::vector<double> times{all.back(), timeline.switch_time.value_or(0)};
  const std::size_t most_points = most_points_for(trajectory.conditions);
  for (std::size_t n = 0; n < all.size(); n += 1 + all.size() / most_points) times.push_back(all[n]);
  std::ranges::sort(times);
  times.erase(std::ranges::unique(times).begin(), times.end());

  GeneralSafeRegion region(trajectory.conditions);
  const auto add_point = [&](std::size_t evader, const Start& at, double time, bool is_captured) {
    region.set_evader(evader);
    region.update(board_of(at, evader, trajectory.conditions.least_capture_radius()));
    timeline.tracks[evader].points.push_back({time, time + (is_captured ? 0 : region.par())});
  };
  timeline.tracks.resize(trajectory.path.counts.evaders);
  for (const double time : times) {
    const Start at = trajectory.start_at(time);
    for (const std::size_t evader : live_evaders_at(result, at.counts(), time)) {
      add_point(evader, at, time, time == all.back() && result.outcome == Outcome::captured);
    }
  }
  for (std::size_t evader = 0; evader < timeline.tracks.size(); ++evader) {
    auto& [points, removal] = timeline.tracks[evader];
    removal = removal_by(result, evader, timeline.end);
    if (removal) {
      points.push_back({removal->time, removal->outcome == Outcome::captured ? removal->time : infinity});
    }
  }
  return timeline;
}

TimelineView view_of(std::span<const Timeline* const> timelines) {
  double until = 0;
  Range range;
  for (const Timeline* timeline : timelines) {
    until = std::max(until, timeline->end);
    for (const TimelineTrack& track : timeline->tracks) {
      // Near the edge of the capture region par grows without bound, and would flatten all the rest.
      const double first = track.points.front().y;
      const double highest = 3 * std::max(timeline->end, first < infinity ? first : 0);
      for (const Vec2 point : track.points) {
        if (point.y < infinity) range.include(std::min(point.y, highest));
      }
    }
  }
  // A game on par throughout must look level, and not show its rounding.
  if (!range.empty()) range.include(range.low * 1.05);
  range = range.padded(0.12);
  return {until, range.low, range.high};
}

Figure timeline_figure(Timeline timeline, const TimelineView& view, std::shared_ptr<const Trajectory> game,
                       std::vector<std::size_t> layers) {
  return {"", "",
          [game = std::move(game), timeline = std::move(timeline), view,
           layers = std::move(layers)](Canvas& canvas) {
            return draw_timeline(canvas, timeline, view, LogPlots(canvas, game.get(), layers));
          }};
}

}  // namespace pincer::host
