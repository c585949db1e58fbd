// Chooses which values of the parameters to try. It knows nothing of games.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "search/optimiser.hpp"
#include "search/parameter_range.hpp"

namespace pincer::host {

/// Returns a score for each point. A point has a share for each range.
using ScorePoints = std::function<std::vector<double>(const std::vector<Point>&)>;

/// Scores points until `candidates_left` returns 0, or no new ones are to be found. A point that has the
/// values of an earlier one should cost nothing. `first` is where the search should look first.
void search_parameters(std::span<const ParameterRange> ranges, const Point& first, std::uint64_t seed,
                       const ScorePoints& score, const std::function<std::uint64_t()>& candidates_left);

}  // namespace pincer::host
