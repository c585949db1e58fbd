#include "analysis/figures/evader_names.hpp"

#include "analysis/figures/callouts.hpp"
#include "analysis/figures/game_words.hpp"

namespace pincer::host {
namespace {

// Trails often merge, so a few evaders also have their starts named once they are far from them.
constexpr std::size_t most_named_starts = 6;
constexpr double far_from_start = 40;

std::vector<Points> lines_to_avoid(const PlotFrame& frame, const Path& trails, const MarksToAvoid& marks,
                                   std::span<const Target> targets) {
  std::vector<Points> lines(marks.outlines.begin(), marks.outlines.end());
  for (Points& outline : lines) {
    if (!outline.empty()) outline.push_back(outline.front());
  }
  for (const auto& [centre, radius] : marks.circles) {
    Points& line = lines.emplace_back();
    for (int degrees = 0; degrees <= 360; degrees += 30) line.push_back(centre + direction(degrees) * radius);
  }
  for (std::size_t agent = 0; agent < trails.agents(); ++agent) {
    Points& line = lines.emplace_back();
    for (std::size_t n = 0; n < trails.times.size(); ++n) line.push_back(frame.at(trails.frame(n)[agent]));
    const Target target = agent < trails.counts.evaders ? no_target : targets[agent - trails.counts.evaders];
    if (target != no_target) line.push_back(frame.at(trails.frame(trails.times.size() - 1)[target]));
  }
  return lines;
}

}  // namespace

std::size_t write_evader_names(Canvas& canvas, const PlotFrame& frame, const Path& trails,
                               const Conditions& conditions, const MarksToAvoid& marks,
                               const HuntLook& look) {
  const AgentCounts counts = trails.counts;
  // A name in a window would flit about if it gave way to lines and starts, so it avoids only the agents.
  const bool is_on_screen = canvas.is_on_screen();
  std::vector<Callout> of_ends;
  std::vector<Callout> of_starts;
  Points agents;
  for (std::size_t agent = 0; agent < counts.total(); ++agent) {
    const Vec2 start = frame.at(trails.frame(0)[agent]);
    const Vec2 end = frame.at(trails.frame(trails.times.size() - 1)[agent]);
    agents.push_back(end);
    if (!is_on_screen && !look.is_crowded) agents.push_back(start);
    if (agent >= counts.evaders) continue;
    const Colour& colour = look.is_faint[agent] ? canvas.theme().muted : canvas.theme().evader;
    of_ends.push_back({end, label_of(counts, agent, conditions), colour});
    if (counts.evaders <= most_named_starts && distance(start, end) > far_from_start) {
      of_starts.push_back({start, short_name(counts, agent), colour});
    }
  }
  const std::vector<Points> lines =
      is_on_screen ? std::vector<Points>() : lines_to_avoid(frame, trails, marks, look.targets);
  const Clutter clutter{agents, lines, is_on_screen || look.has_overlays};
  write_callouts(canvas, frame.box, of_starts, clutter);
  return write_callouts(canvas, frame.box, of_ends, clutter);
}

}  // namespace pincer::host
