// The values among which `tune` searches for one parameter.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tournament/entrant.hpp"

namespace pincer::host {

struct ParameterRange {
  Parameter parameter;
  bool is_of_wrapper = false;
  std::vector<Value>
      listed{};  ///< Booleans, choices and a few integers are listed. Others have the next three.
  double low = 0;
  double high = 0;
  bool is_logarithmic = false;

  /// Returns the value that lies this share of the way through the range.
  [[nodiscard]] Value value_at(double share) const;

  /// The reverse of `value_at`, or nothing if the value is outside the range.
  [[nodiscard]] std::optional<double> share_of(const Value& value) const;

  /// Whether a number is at an end beyond which the strategy allows more.
  [[nodiscard]] bool is_at_open_end(const Value& value) const;

  [[nodiscard]] Value value_in(const Player& player) const;
  void set(Player& player, const Value& value) const;
};

/// Reads each KEY=LOW:HIGH[:log], or the bare KEY of a boolean or a choice. Throws InputError with every
/// problem.
std::vector<ParameterRange> parameter_ranges(const std::vector<std::string>& typed, const Entrant& entrant);

}  // namespace pincer::host
