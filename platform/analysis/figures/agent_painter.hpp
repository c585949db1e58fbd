// Paints the agents of a game: their trails, starts, capture circles, targets and fates.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/figures/agent_names.hpp"
#include "analysis/figures/game_figure.hpp"
#include "analysis/figures/plot_frame.hpp"

namespace pincer::host {

/// A crowd is drawn with finer lines and smaller marks.
inline bool is_crowd(AgentCounts counts) { return counts.total() > 30; }

/// Returns the pen of the line from a pursuer to its target.
Pen target_pen(const Theme& theme, AgentCounts counts);

class AgentPainter {
 public:
  /// The `trail` is the game up to the time `until`. `scale` is the points on the page for each unit of the
  /// game.
  AgentPainter(Canvas& canvas, const PlotFrame& frame, double scale, const Trajectory& trajectory,
               const Path& trail, double until, const GameFigureOptions& options);

  [[nodiscard]] Pen circle_pen() const;

  /// The circles are on the page, and may be none.
  [[nodiscard]] std::vector<Circle> capture_circles() const;

  /// `strength` is from 0 to 1.
  void draw_trails(const Path& path, double strength);
  void draw_targets();
  [[nodiscard]] bool is_hidden_by_captor() const;
  void draw_agents();

  /// Returns how many names there was no room for.
  std::size_t name_evaders(const MarksToAvoid& marks);

  [[nodiscard]] bool has_targets() const { return std::ranges::max(targets_) != no_target; }

  /// Whether any trail that was drawn has a gap, where too few steps are kept to show its way round a wall.
  [[nodiscard]] bool has_gaps() const { return has_gaps_; }

 private:
  [[nodiscard]] bool is_evader(std::size_t agent) const;
  [[nodiscard]] Colour colour_of(std::size_t agent) const;
  [[nodiscard]] std::span<const Vec2> last_frame() const;
  [[nodiscard]] double marker_size() const;
  [[nodiscard]] Target target_of(std::size_t agent) const;
  [[nodiscard]] std::optional<Fate> removal_of(std::size_t agent) const;
  [[nodiscard]] bool is_faint(std::size_t agent) const;
  [[nodiscard]] bool is_lone_capture() const;
  [[nodiscard]] Pen trail_pen(std::size_t agent, double strength) const;
  void add_hit(std::size_t agent, Vec2 at, double time, const std::string& doing = "");
  void draw_start(std::size_t agent);
  [[nodiscard]] double dot_size() const;
  [[nodiscard]] double gap_to_captor() const;
  void draw_agent(std::size_t agent);

  Canvas& canvas_;
  const Theme& theme_;
  const PlotFrame& frame_;
  double scale_;
  const Trajectory& trajectory_;
  const Result& result_;
  const Conditions& conditions_;
  const Path& trail_;
  double until_;
  const GameFigureOptions& options_;
  std::vector<Target> targets_;
  bool is_crowded_;
  bool has_gaps_ = false;
};

}  // namespace pincer::host
