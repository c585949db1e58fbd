// Draws the scenario and the opponent of each episode from a tournament.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "tournament/tournament.hpp"

namespace pincer::host {

/// What a caller has fixed of an episode. The rest is drawn.
struct EpisodeChoice {
  std::optional<std::string> scenario{};
  std::optional<std::string> opponent{};
  std::optional<std::int64_t> repetition{};
};

struct EpisodePlan {
  Scenario scenario;
  std::string scenario_name;
  std::uint32_t repetition = 1;
  std::size_t opponent = 0;  ///< This is an index among the opponents, if there are any.
};

class EpisodeSource {
 public:
  /// The tournament must have entrants on one side at most. Throws InputError if its starts have different
  /// numbers of agents, or if its entrants cannot play in this process.
  explicit EpisodeSource(Tournament tournament);

  /// The same seed gives the same plan. Throws InputError if the tournament lacks what was chosen.
  [[nodiscard]] EpisodePlan draw(std::uint64_t seed, const EpisodeChoice& choice) const;

  [[nodiscard]] AgentCounts counts() const { return counts_; }
  [[nodiscard]] const std::vector<Entrant>& opponents() const;

 private:
  struct Place {
    const Group* group = nullptr;
    std::uint64_t index = 0;
  };

  [[nodiscard]] Place find_scenario(const std::string& name) const;
  [[nodiscard]] std::size_t find_opponent(const std::string& name) const;

  Tournament tournament_;
  AgentCounts counts_;
  std::vector<std::uint64_t> group_ends_;  // For each group, this counts its starts and all earlier ones.
};

}  // namespace pincer::host
