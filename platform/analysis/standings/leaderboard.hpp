#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/standings/starts.hpp"
#include "analysis/standings/tally.hpp"

namespace pincer::host {

enum class RankBy : std::uint8_t { points, worst };
inline constexpr std::array<std::string_view, 2> rank_by_names{"points", "worst"};

/// The counts of an entrant's games against one opponent.
struct Pairing {
  std::uint64_t games = 0;
  std::array<std::uint64_t, outcome_names.size()> outcomes{};
};

struct Standing {
  std::size_t entrant = 0;
  std::size_t rank = 1;  ///< One more than the number of entrants with a better score.
  Measures measures;
  std::optional<double> worst;  ///< The mean points against the hardest opponent.
  std::size_t hardest_opponent = 0;
  std::vector<std::size_t> tied_with;  ///< The rows that the data cannot tell from this one.
  /// The mean points against each opponent, indexed as in the run.
  std::vector<std::optional<double>> per_opponent;
  std::vector<Pairing> pairings;  ///< The counts against each opponent, indexed as in the run.
  std::vector<std::optional<double>> per_group;
};

struct Leaderboard {
  Side side = Side::pursuers;
  std::vector<Standing> rows;  ///< Best first.
};

struct Standings {
  std::vector<Leaderboard> boards;  ///< A side with no chosen entrant or opponent has no leaderboard.
  RankBy by = RankBy::points;
  Coverage coverage;
  std::string filter_text;  ///< A copy of `Selection::filter_text`.
  std::vector<Unranked> unranked{};
};

struct StandingsRequest {
  std::optional<Side> side{};
  RankBy by = RankBy::points;
  std::vector<std::string> only{};  ///< Patterns for the entrants to rank, or empty for all.
  bool per_group = false;
};

std::uint64_t forfeits_in(const Standings& standings);

/// There are no leaderboards if a whole side is unranked. Throws InputError if the request itself leaves
/// nobody to rank.
Standings compute_standings(const Selection& selection, const StandingsRequest& request);

}  // namespace pincer::host
