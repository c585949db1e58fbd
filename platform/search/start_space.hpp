// The starts among which `worst-case` searches: those that one random group could draw, less the trivial
// ones.
#pragma once

#include <optional>
#include <span>

#include <pincer/random.hpp>

#include "match/bounds.hpp"
#include "search/optimiser.hpp"
#include "tournament/tournament.hpp"

namespace pincer::host {

/// An agent has its bearing from the first evader, and the logarithm of its distance. Unless that evader
/// stays at the origin, its x and y come first.
class StartSpace {
 public:
  /// The group must be random, and must outlive this.
  explicit StartSpace(const Group& group);

  /// Returns the coordinates of a start like one that the group has drawn. Laws tend to fail at close
  /// quarters and where agents are in line, which random starts seldom have, so it often moves an agent to
  /// such a place.
  [[nodiscard]] Point point_near(const Start& drawn, Random& random) const;

  /// Returns the scenario at these coordinates, on the map of `drawn`. There is none if the group could not
  /// have drawn it, if a pursuer is within two capture radii, or if par is not under ten times the starts'
  /// radius.
  [[nodiscard]] std::optional<Scenario> scenario_at(std::span<const double> point,
                                                    const Scenario& drawn) const;

  [[nodiscard]] std::size_t dimensions() const;

 private:
  [[nodiscard]] Start start_at(std::span<const double> point, Start start) const;

  const Group& group_;
  RandomStarts starts_;
  Bounds bounds_;
  double nearest_;
  double farthest_;
};

}  // namespace pincer::host
