// What the geometry of a game depends on, apart from where everyone stands.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <pincer/geometry/map.hpp>

namespace pincer {

class Setup;

/// The speeds, the capture radii and the map. They stay the same throughout a game.
struct Conditions {
  Conditions() = default;

  Conditions(std::vector<double> of_pursuers, std::vector<double> of_evaders, std::vector<double> radii,
             Map walls = {})
      : pursuer_speeds(std::move(of_pursuers)),
        evader_speeds(std::move(of_evaders)),
        capture_radii(std::move(radii)),
        map(std::move(walls)) {}

  /// A `Setup` can be given wherever conditions are wanted. This is a template so that the host, which uses
  /// the geometry too, need not include that class.
  template <std::same_as<Setup> GivenSetup>
  Conditions(const GivenSetup& setup)
      : Conditions(setup.pursuer_speeds(), setup.evader_speeds(), setup.capture_radii()) {
    const auto arena = setup.arena();
    map = Map(arena ? &*arena : nullptr, setup.obstacles(), setup.map_scale());
  }

  /// The conditions of the game between some of the pursuers and one evader, on the same map.
  [[nodiscard]] Conditions of_team(std::span<const std::size_t> members, std::size_t evader) const {
    Conditions team({}, {evader_speeds[evader]}, {}, map);
    team.pursuer_speeds.reserve(members.size());
    team.capture_radii.reserve(members.size());
    for (const std::size_t k : members) {
      team.pursuer_speeds.push_back(pursuer_speeds[k]);
      team.capture_radii.push_back(capture_radii[k]);
    }
    return team;
  }

  [[nodiscard]] double least_capture_radius() const { return std::ranges::min(capture_radii); }
  [[nodiscard]] double fastest_pursuer_speed() const { return std::ranges::max(pursuer_speeds); }

  /// Whether all the pursuers have one speed and one capture radius.
  [[nodiscard]] bool has_identical_pursuers() const {
    return all_equal(pursuer_speeds, pursuer_speeds.front()) &&
           all_equal(capture_radii, capture_radii.front());
  }

  /// Whether this is the game of Casini and Garulli: speeds of 1, one capture radius, and the open plane.
  [[nodiscard]] bool is_classic() const {
    return map.is_open_plane() && has_identical_pursuers() && pursuer_speeds.front() == 1 &&
           all_equal(evader_speeds, 1);
  }

  std::vector<double> pursuer_speeds;
  std::vector<double> evader_speeds;
  std::vector<double> capture_radii;  ///< There is one for each pursuer.
  Map map;

 private:
  static bool all_equal(const std::vector<double>& values, double value) {
    return std::ranges::all_of(values, [value](double each) { return each == value; });
  }
};

}  // namespace pincer
