// Searches for the games that hurt an entrant most.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "search/trials.hpp"

namespace pincer::host {

inline constexpr std::uint64_t most_worst_case_games = 1'000'000;

struct WorstCaseRequest {
  Entrant entrant;
  Entrant scripted;  ///< The shipped evader of that name. Only a pursuit needs it.
  bool keeps_starts = false;
  std::optional<std::uint64_t> games;
  std::size_t workers = 1;
};

struct Case {
  std::string name;
  std::string group;
  Scenario scenario;
  std::optional<double> floor;
  const Entrant* opponent =
      nullptr;  ///< An evader meets the tournament's pursuers. For a pursuit this is null.
  std::string script;
  std::string opponent_name;
  Result result;

  /// Where the floor is not defined, par takes its place.
  [[nodiscard]] double floor_or_par() const { return floor.value_or(scenario.par); }
  [[nodiscard]] double ratio() const { return result.time / floor_or_par(); }
};

struct WorstCases {
  WorstCaseRequest request;
  std::vector<Case> cases{};   ///< The worst is first, and no two have the same scenario.
  std::uint64_t left_out = 0;  ///< These starts of the tournament cannot be won against a good evader.
  std::uint64_t games = 0;
  bool was_interrupted = false;
};

/// The tournament must outlive the result. An interrupt ends the search with the worst so far. Throws
/// Interrupted only if no game has ended, and InputError if there is nothing to search or the budget is too
/// small.
WorstCases find_worst_cases(const Tournament& tournament, WorstCaseRequest request,
                            const SearchListener& listener);

inline Side victim_in(const WorstCases& found) { return found.request.entrant.player.side; }

}  // namespace pincer::host
