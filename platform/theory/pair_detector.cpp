#include "theory/pair_detector.hpp"

#include <algorithm>
#include <cmath>

#include "sim/motion.hpp"
#include "theory/segment.hpp"

namespace pincer::host {
namespace {

// A list that allows for a greater drift lasts for more steps, but rules out fewer pairs.
constexpr double least_drift_in_radii = 0.04;
constexpr double most_drift_in_distances = 0.2;

// Returns how far the pursuers must move, relative to the evader, before this pair can decide.
double gap_before_deciding(const CandidatePair& candidate, const Board& board) {
  const Vec2 a = board.pursuers[candidate.first] - board.evader;
  const Vec2 b = board.pursuers[candidate.second] - board.evader;
  // An evader that is between the two can reach the other side only by crossing their segment.
  const double area = cross(a, b) * candidate.harmless_side;
  if (area > 0 && dot(a, b) < 0) return area / distance(a, b);
  return std::sqrt(segment_distance_squared(a, b)) - board.capture_radius;
}

}  // namespace

PairDetector::PairDetector(std::span<const Vec2> start, const Rules& rules, const Conditions& conditions,
                           double slack, PositionSource source)
    : tests_(start, rules, conditions, source),
      listings_(tests_),
      slack_(slack),
      candidates_(conditions.pursuer_speeds.size(), slack),
      workspace_(slack > 0 ? conditions.pursuer_speeds.size() : 0) {}

std::optional<PairSolution> PairDetector::pair_to_switch_to(const Board& board, std::uint64_t steps,
                                                            Owners owners) {
  if (!is_due(steps) || !may_switch(board, steps)) return std::nullopt;
  return detail::pair_to_switch_to(board, slack_, workspace_, [owners](const PairSolution& pair) {
    return is_unassigned(pair.first, owners) && is_unassigned(pair.second, owners);
  });
}

bool PairDetector::may_switch(const Board& board, std::uint64_t steps) {
  if (listings_.is_due(steps)) list_candidates(board, steps);
  double least_gap = infinity;
  for (const CandidatePair& candidate : candidates_.list()) {
    const double gap = gap_before_deciding(candidate, board);
    least_gap = std::min(least_gap, gap);
    if (tests_.is_surely_open(gap)) continue;
    const auto [first, second] = std::minmax(candidate.first, candidate.second);
    const auto pair = solve_pair(board, first, second);
    if (!pair || !(pair->decides || slack_ > 0)) continue;
    tests_.postpone(steps, 0);  // A new list may have overturned an earlier postponement.
    return true;
  }
  tests_.postpone(steps, least_gap);
  return false;
}

// The drift shrinks while the list has pairs that must be solved at every step, and grows again afterwards.
void PairDetector::list_candidates(const Board& board, std::uint64_t steps) {
  const auto needs_solving = [&](const CandidatePair& candidate) {
    return gap_before_deciding(candidate, board) < 0;
  };
  drift_ = std::min(2 * drift_, most_drift_in_distances * std::sqrt(nearest_squared(board)));
  drift_ = candidates_.update(board, drift_);
  while (drift_ >= 2 * least_drift_in_radii * board.capture_radius &&
         std::ranges::any_of(candidates_.list(), needs_solving)) {
    drift_ = candidates_.update(board, drift_ / 2);
  }
  listings_.postpone(steps, drift_);
}

}  // namespace pincer::host
