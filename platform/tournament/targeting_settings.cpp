#include "tournament/targeting_settings.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "tournament/entrant_names.hpp"

namespace pincer::host {

std::string targeting_key(const Settings& params) {
  return std::ranges::count(params, "targeting", &Setting::key) > 0 ? "entrant.targeting" : "targeting";
}

std::optional<std::string> targeting_problem(Targeting targeting, const Descriptor& descriptor) {
  if (targeting != Targeting::own || descriptor.many_evaders) return std::nullopt;
  return fmt::format(
      "targeting 'own' is for a pursuit that declares pincer_many_evaders, and {} sees one evader at a time; use "
      "nearest, together or split",
      descriptor.name);
}

bool has_swept_targeting(const Entrant& entrant) {
  return std::ranges::count(entrant.swept, targeting_key(entrant.player.params), &Setting::key) > 0;
}

void set_targeting(Entrant& entrant, Targeting targeting) {
  entrant.player.targeting = targeting;
  const std::string key = targeting_key(entrant.player.params);
  std::erase_if(entrant.swept, [&](const Setting& setting) { return setting.key == key; });
  entrant.swept.push_back({key, std::string(name_of(targeting))});
  entrant.name = name_of(entrant);
}

}  // namespace pincer::host
