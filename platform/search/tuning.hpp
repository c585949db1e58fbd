// Searches an entrant's parameters, and tests the winner on starts that the search never saw.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "search/parameter_range.hpp"
#include "search/scoring.hpp"

namespace pincer::host {

struct TuningRequest {
  Entrant entrant;
  std::vector<ParameterRange> ranges;
  RankBy goal = RankBy::points;
  std::optional<std::uint64_t> games;  ///< The whole budget. By default it suits the number of ranges.
  std::size_t workers = 1;
};

struct Tuning {
  TuningRequest request;
  Player winner{};
  Score train{};
  Score train_before{};
  std::optional<Scorer::PairedScores> held_out{};  ///< This has the winner first, and then the original.
  std::uint64_t training_scenarios = 0;
  std::uint64_t held_out_scenarios = 0;  ///< This is 0 if the tournament has no random starts.
  std::uint64_t candidates = 0;
  std::uint64_t given_up = 0;
  std::uint64_t games = 0;
  bool was_interrupted = false;
};

/// An interrupt ends the search with the best so far. Throws Interrupted only if nothing has been scored, and
/// InputError if the budget is too small.
Tuning tune(const Tournament& tournament, TuningRequest request, const SearchListener& listener);

}  // namespace pincer::host
