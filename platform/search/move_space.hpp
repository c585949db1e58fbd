// The evaders' moves that `worst-case` searches, as scripts for the shipped evader `scripted`.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include <pincer/random.hpp>

#include "match/scenario.hpp"
#include "search/optimiser.hpp"

namespace pincer::host {

/// A script is some legs, and then one of these laws to the end.
inline constexpr std::array<std::string_view, 3> closing_laws{"waiting", "committed", "safe-point"};

/// Returns the coordinates of a script for each evader. Unless it `has_legs`, they all play their law
/// throughout.
Point random_moves(const Start& start, bool has_legs, Random& random);

/// Returns the script for those coordinates. Its legs last for shares of `time_scale`.
std::string script_at(std::span<const double> moves, std::string_view closing_law, double time_scale);

/// Returns the label by which one script can hold a line for each of many games.
std::string script_label_of(const Scenario& scenario);

}  // namespace pincer::host
