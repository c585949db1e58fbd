// Describes a game's ending, speeds, map and handicaps, for headings, legends and tables.
#pragma once

#include <optional>
#include <span>
#include <string>

#include <pincer/conditions.hpp>

#include "match/result.hpp"
#include "match/scenario.hpp"
#include "sim/handicaps.hpp"

namespace pincer::host {

bool are_equal(std::span<const double> values);

/// Whether all the agents of both sides have the same top speed.
bool has_one_speed(const Conditions& conditions);

/// Describes how a game ended, as in "captured at t = 22.66" or "2 captured and 1 escaped by t = 9".
std::string ending_of(const Result& result);

/// Counts the evaders of a game with several at some time, as in "2 captured, 1 escaped and 3 still free".
std::string fates_in_words(const Result& result, double time);

/// Returns a number or "infinite", or the range of the evaders' pars if they differ.
std::string par_in_words(const Scenario& scenario);

/// Returns E, E₂, P₁ and so on. `agent` is an index into the list of all agents.
std::string short_name(AgentCounts counts, std::size_t agent);

/// Returns "1.2" if the values are all the same, and otherwise their range, as in "0.8 to 1.3".
std::string range_in_words(std::span<const double> values);

/// Returns words such as "a disc of radius 10", "a rectangle of 40 × 30" or "a polygon with 6 corners".
std::string shape_in_words(const Shape& shape);

/// Returns words such as "the open plane" or "a disc of radius 10, with 4 obstacles".
std::string map_in_words(const Rules& rules);

/// Returns "evader" or "evaders" and so on, by the size of the side.
std::string_view name_of_side(AgentCounts counts, Side side);

/// Returns a sentence such as "The pursuers have sight 5 and delay 0.2; the evader has turn radius 2.", or
/// nothing in a game with no handicaps.
std::string handicaps_in_words(const Rules& rules, AgentCounts counts);

/// Whether every evader can be sure of its par at the start, in spite of any handicaps.
bool is_par_a_bound(const Scenario& scenario);

/// Whether a floor is defined, and exceeds par by more than rounding.
inline bool exceeds_par(std::optional<double> floor, double par) { return floor > par * (1 + 1e-6); }

/// Returns the scenario's floor if it exceeds par.
std::optional<double> floor_above_par(const Scenario& scenario);

}  // namespace pincer::host
