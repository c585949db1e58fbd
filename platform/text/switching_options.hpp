// The wrapper's options as settings, and as the JSON that a store holds.
#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "model/entrant.hpp"
#include "text/json.hpp"

namespace pincer::host {

inline Settings settings_of(const Switching& switching) {
  return {{"others", std::string(others_names.at(static_cast<std::size_t>(switching.others)))},
          {"slack", switching.slack}};
}

inline std::optional<std::string> switching_to_json(const std::optional<Switching>& switching) {
  return switching ? std::optional(settings_to_json(settings_of(*switching))) : std::nullopt;
}

inline Switching switching_from_json(std::string_view json) {
  const Settings settings = settings_from_json(json);
  const auto* others = std::ranges::find(others_names, std::get<std::string>(settings.at(0).value));
  return {static_cast<Others>(others - others_names.begin()), std::get<double>(settings.at(1).value)};
}

}  // namespace pincer::host
