#include "run/replay/trust.hpp"

#include <algorithm>
#include <filesystem>

#include "base/system/installation.hpp"
#include "base/text/numbers.hpp"
#include "base/text/parameters.hpp"
#include "tournament/targeting_settings.hpp"
#include "workers/catalog/cached_copies.hpp"
#include "workers/catalog/inspection.hpp"

namespace pincer::host {
namespace {

bool has_shipped_hash(const Entrant& entrant) {
  const CachedCopy& cached = entrant.player.plugin;
  const std::vector<PluginFile> layout{{cached.library, shipped_plugin_folder() / cached.library}};
  return entrant.files.empty() && cached.library.find('/') == std::string::npos &&
         has_digest(layout, cached.digest);
}

bool is_allowed_by(const Parameter& parameter, const Setting& setting) {
  return try_parse_value(parameter, format_value(setting.value)) == setting.value;
}

// A plugin relies on the ranges of its parameters, and a store can hold any values.
bool has_allowed_settings(const Player& player) {
  if (player.params.empty() && player.targeting != Targeting::own) return true;
  const std::filesystem::path folder = shipped_plugin_folder();
  const Inspection plugin = inspect_plugin(folder / player.plugin.library, folder, {});
  const auto found = std::ranges::find(plugin.strategies, player.strategy, &Descriptor::name);
  return found != plugin.strategies.end() && !targeting_problem(player.targeting, *found) &&
         std::ranges::equal(found->parameters, player.params, is_allowed_by);
}

}  // namespace

bool is_trusted(const Entrant& entrant) {
  return has_shipped_hash(entrant) && has_allowed_settings(entrant.player);
}

Isolation settle_isolation(GameRecord& record, std::optional<Isolation> chosen) {
  if (chosen) return *chosen;
  auto& [pursuers, evader] = record.entrants;
  if (!is_trusted(pursuers) || !is_trusted(evader)) return Isolation::strict;
  // Our hash is not cryptographic, so a copy in the cache that has the same one could still be another file.
  pursuers.player.plugin.folder = evader.player.plugin.folder = shipped_plugin_folder();
  return Isolation::shared;
}

}  // namespace pincer::host
