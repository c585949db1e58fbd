#include "analysis/figures/agent_painter.hpp"

#include <utility>

#include <fmt/format.h>

#include "analysis/figures/evader_names.hpp"
#include "analysis/figures/fate_marks.hpp"
#include "analysis/figures/game_words.hpp"
#include "analysis/figures/hunts.hpp"
#include "match/agent_names.hpp"

namespace pincer::host {

Pen target_pen(const Theme& theme, AgentCounts counts) {
  return {theme.pursuers, is_crowd(counts) ? 0.5 : 0.7, {0.7, 1.3}};
}

AgentPainter::AgentPainter(Canvas& canvas, const PlotFrame& frame, double scale, const Trajectory& trajectory,
                           const Path& trail, double until, const GameFigureOptions& options)
    : canvas_(canvas),
      theme_(canvas.theme()),
      frame_(frame),
      scale_(scale),
      trajectory_(trajectory),
      result_(trajectory.record.game.result),
      conditions_(trajectory.conditions),
      trail_(trail),
      until_(until),
      options_(options),
      targets_(live_targets_at(result_, trajectory.path, until)),
      is_crowded_(is_crowd(trail.counts)) {}

bool AgentPainter::is_evader(std::size_t agent) const { return trail_.counts.side_of(agent) == Side::evader; }

Colour AgentPainter::colour_of(std::size_t agent) const {
  return theme_.colour_of(trail_.counts.side_of(agent));
}

std::span<const Vec2> AgentPainter::last_frame() const { return trail_.frame(trail_.times.size() - 1); }

double AgentPainter::marker_size() const { return is_crowded_ ? 1.5 : 2.3; }

Pen AgentPainter::circle_pen() const {
  return is_crowded_ ? Pen{theme_.muted, 0.3} : Pen{theme_.foreground, 0.6, {2, 1.5}};
}

Target AgentPainter::target_of(std::size_t agent) const {
  return is_evader(agent) ? no_target : targets_[agent - trail_.counts.evaders];
}

std::optional<Fate> AgentPainter::removal_of(std::size_t agent) const {
  return is_evader(agent) ? removal_by(result_, agent, until_) : std::nullopt;
}

// While a game goes on, the evaders that are out of it are drawn faintly.
bool AgentPainter::is_faint(std::size_t agent) const { return until_ < result_.time && removal_of(agent); }

bool AgentPainter::is_lone_capture() const {
  return until_ == result_.time && result_.outcome == Outcome::captured && !trajectory_.has_several_evaders();
}

// At a capture the circle is drawn around a lone evader, as in the paper, if one radius serves for all.
// Otherwise the circles are drawn around the pursuers, because the regions are made of their discs.
std::vector<Circle> AgentPainter::capture_circles() const {
  const std::vector<double>& radii = conditions_.capture_radii;
  if (!options_.discs || std::ranges::max(radii) * scale_ < marker_size() || is_hidden_by_captor()) {
    return {};
  }
  const bool is_round_evader = is_lone_capture() && are_equal(radii);
  std::vector<Circle> circles;
  for (const Vec2 centre :
       trail_.counts.part_of(last_frame(), is_round_evader ? Side::evader : Side::pursuers)) {
    circles.push_back({frame_.at(centre), radii[is_round_evader ? 0 : circles.size()] * scale_});
  }
  return circles;
}

Pen AgentPainter::trail_pen(std::size_t agent, double strength) const {
  Pen pen{colour_of(agent).faded(is_faint(agent) ? 0.4 * strength : strength), 1};
  if (!is_crowded_) return pen;
  if (!is_evader(agent)) pen.width = 0.4;
  // In a crowd of both sides, the trails must not drown the marks and the names.
  if (trajectory_.has_several_evaders()) pen = {pen.colour.faded(0.5), is_evader(agent) ? 0.6 : 0.4};
  return pen;
}

void AgentPainter::draw_trails(const Path& path, double strength) {
  for (std::size_t agent = path.agents(); agent-- > 0;) {
    const Pen pen = trail_pen(agent, strength);
    const std::optional<Fate> removal =
        is_evader(agent) ? removal_by(result_, agent, infinity) : std::nullopt;
    Points line;
    for (std::size_t n = 0; n < path.times.size(); ++n) {
      if (n > 0 && trajectory_.is_gap(path.frame(n - 1)[agent], path.frame(n)[agent])) {
        canvas_.line(std::exchange(line, {}), pen);
        has_gaps_ = true;
      }
      line.push_back(frame_.at(path.frame(n)[agent]));
      if (removal && path.times[n] >= removal->time) break;
    }
    canvas_.line(line, pen);
  }
}

void AgentPainter::draw_targets() {
  for (std::size_t k = 0; k < targets_.size(); ++k) {
    if (targets_[k] == no_target) continue;
    Pen pen = target_pen(theme_, trail_.counts);
    if (options_.focus && std::cmp_not_equal(*options_.focus, targets_[k])) {
      pen.colour = pen.colour.faded(0.3);
    }
    const Vec2 pursuer = last_frame()[trail_.counts.index_of(Side::pursuers, k)];
    canvas_.line({frame_.at(pursuer), frame_.at(last_frame()[targets_[k]])}, pen);
  }
}

void AgentPainter::add_hit(std::size_t agent, Vec2 at, double time, const std::string& doing) {
  canvas_.add_hit({Box::around(frame_.at(at), 4),
                   fmt::format("{} at ({}, {}), t = {}{}", agent_name(trail_.counts, agent), typeset(at.x),
                               typeset(at.y), typeset(time), doing),
                   {.numbers = {trajectory_.record.game.number}}});
}

void AgentPainter::draw_start(std::size_t agent) {
  const Vec2 at = trail_.frame(0)[agent];
  // A crowd's starts are small and pale, so that they are not taken for the agents.
  const bool recedes = is_crowded_ && trajectory_.has_several_evaders() && until_ > 0;
  canvas_.marker(frame_.at(at), Marker::square, (recedes ? 0.7 : 1) * marker_size(),
                 colour_of(agent).faded(recedes || (until_ > 0 && is_faint(agent)) ? 0.5 : 1));
  add_hit(agent, at, 0);
}

double AgentPainter::dot_size() const { return (canvas_.is_on_screen() ? 1.15 : 0.85) * marker_size(); }

double AgentPainter::gap_to_captor() const {
  const auto apart = [&](Vec2 pursuer) { return distance(pursuer, last_frame()[0]); };
  return apart(std::ranges::min(trail_.counts.part_of(last_frame(), Side::pursuers), {}, apart)) * scale_;
}

// If the dots of a lone evader and its captor would overlap, the evader is drawn as a ring round them both.
bool AgentPainter::is_hidden_by_captor() const {
  return is_lone_capture() && gap_to_captor() < 2 * dot_size() + 0.3;
}

void AgentPainter::draw_agent(std::size_t agent) {
  const Vec2 at = last_frame()[agent];
  if (const std::optional<Fate> removal = removal_of(agent)) {
    draw_fate_mark(canvas_, frame_.at(at), removal->outcome, is_crowded_ ? 2.1 : 2.7);
    add_hit(agent, at, removal->time, fmt::format(": {}", name_of(removal->outcome)));
    return;
  }
  if (is_evader(agent) && is_hidden_by_captor()) {
    canvas_.marker(frame_.at(at), Marker::ring, gap_to_captor() + dot_size() + 1, theme_.evader);
  } else if (until_ > 0) {
    canvas_.marker(frame_.at(at), Marker::dot, dot_size(), colour_of(agent));
  }
  const Target target = target_of(agent);
  add_hit(agent, at, until_, target == no_target ? "" : ": hunting " + agent_name(trail_.counts, target));
}

void AgentPainter::draw_agents() {
  // No start may hide the mark of one of several evaders.
  const bool starts_first = trajectory_.has_several_evaders();
  for (std::size_t agent = trail_.agents(); starts_first && agent-- > 0;) draw_start(agent);
  for (std::size_t agent = trail_.agents(); agent-- > 0;) {
    if (!starts_first) draw_start(agent);
    draw_agent(agent);
  }
}

std::size_t AgentPainter::name_evaders(const MarksToAvoid& marks) {
  HuntLook look{{}, targets_, is_crowded_, !options_.overlays.empty()};
  for (std::size_t evader = 0; evader < trail_.counts.evaders; ++evader) {
    look.is_faint.push_back(is_faint(evader));
  }
  return write_evader_names(canvas_, frame_, trail_, conditions_, marks, look);
}

}  // namespace pincer::host
