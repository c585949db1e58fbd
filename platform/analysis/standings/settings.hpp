// The settings that vary from game to game in a run, and so can be the x axis of a plot.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/standings/selection.hpp"

namespace pincer::host {

struct SweptSetting {
  std::string key;
  std::optional<Side> owner;  ///< The side whose entrants sweep it; empty for a setting of the scenarios.

  /// Returns nothing where the setting does not apply, such as `radius` for a start that is not random.
  std::function<std::optional<Value>(const StoredScenario&, const StoredGame&)> value_in;
};

/// A parameter that both sides sweep is taken from `preferred`, unless it is typed as in evader.speed.
/// The selection must outlive the result. Throws InputError if its run has no such setting.
SweptSetting find_setting(const Selection& selection, const std::string& typed, Side preferred);

struct SweepAxis {
  std::string name;  ///< This is the setting, as `find_setting` takes it.
  std::size_t values = 0;
};

/// Returns the settings that the selection sweeps, with the parameters first. It reads no games.
std::vector<SweepAxis> swept_settings(const Selection& selection);

/// Returns an entrant's name with these settings left out of its brackets.
std::string name_without(const Entrant& entrant, std::span<const std::string> keys);

}  // namespace pincer::host
