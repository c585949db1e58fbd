#include "game/escape_watch.hpp"

#include <algorithm>
#include <ranges>

#include <pincer/geometry/capture_region.hpp>

namespace pincer::host {
namespace {

// A measurement costs about as much as this many tests.
constexpr std::uint64_t fewest_steps_worth_skipping = 3;
constexpr std::uint64_t steps_between_vain_measurements = 16;

// One half of Andrew's monotone chain.
void add_chain(const auto& sorted_points, std::vector<Vec2>& outline) {
  const std::size_t first = outline.size();
  for (const Vec2 point : sorted_points) {
    while (outline.size() >= first + 2 &&
           cross(outline.back() - outline[outline.size() - 2], point - outline.back()) <= 0) {
      outline.pop_back();
    }
    outline.push_back(point);
  }
  outline.pop_back();
}

}  // namespace

EscapeWatch::EscapeWatch(const Scenario& scenario)
    : pace_(scenario), offsets_(scenario.start.pursuers.size()) {
  outline_.reserve(2 * offsets_.size());
}

bool EscapeWatch::look(const State& state) {
  if (state.steps >= next_measurement_) {
    const std::uint64_t steps = pace_.steps_within(depth_in_region(state));
    if (steps < fewest_steps_worth_skipping)
      next_measurement_ = state.steps + steps_between_vain_measurements;
    next_look_ = state.steps + steps + 1;
    if (steps > 0) return false;
  }
  return !in_capture_region(state);
}

// Any polygon of pursuers lies within their hull, so one that rounding has dented errs on the safe side.
double EscapeWatch::depth_in_region(const Board& board) {
  std::ranges::transform(board.pursuers, offsets_.begin(), [&](Vec2 at) { return at - board.evader; });
  std::ranges::sort(offsets_, [](Vec2 a, Vec2 b) { return a.x < b.x || (a.x == b.x && a.y < b.y); });
  outline_.clear();
  add_chain(offsets_, outline_);
  add_chain(offsets_ | std::views::reverse, outline_);
  if (outline_.empty()) return 0;

  bool is_enclosed = true;
  double nearest = infinity;
  Vec2 from = outline_.back();
  for (const Vec2 to : outline_) {
    // In line with the evader, only rounding would give the turn a sign.
    is_enclosed = is_enclosed && cross(from, to) > 1e-12 * std::abs(dot(from, to));
    nearest = std::min(nearest, segment_distance_squared(from, to));
    from = to;
  }
  return board.capture_radius + (is_enclosed ? 1 : -1) * std::sqrt(nearest);
}

}  // namespace pincer::host
