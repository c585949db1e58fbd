#include "run/replay/stored_players.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "run/replay/current_entrant.hpp"
#include "run/replay/manifest.hpp"
#include "tournament/identity.hpp"
#include "workers/catalog/catalog.hpp"
#include "workers/catalog/recovery.hpp"

namespace pincer::host {
namespace {

std::string plugin_of(const Entrant& entrant) {
  const CachedCopy& cached = entrant.player.plugin;
  return fmt::format("{} of {} (hash {}{})", cached.library, entrant.name, to_hex(cached.digest),
                     entrant.files.empty() ? "" : ", with " + listing(entrant.files, "and"));
}

// A change to the SDK or to the compiler changes the hash of every shipped plugin, and seldom how it plays.
std::optional<Entrant> with_current_build(Entrant entrant, const GameRecord& record) try {
  const auto plugin = current_shipped_plugin(entrant);
  // The replay of a game that was lost to a limit is stopped at the stored step, so any build would pass.
  if (!plugin || (record.game.result.breach && !record.run.published_in)) return std::nullopt;
  entrant.source = *plugin;
  entrant.files.clear();  // No shipped plugin reads a file.
  Catalog catalog;
  return bring_up_to_date(std::move(entrant), record, catalog).entrant;
} catch (const InputError&) {
  return std::nullopt;
}

// The plugins of a bundle come from its own folder, whatever the cache has.
std::optional<CachedCopy> stored_build(const Entrant& entrant, const GameRecord& record,
                                       std::optional<Isolation> isolation) {
  if (!record.run.published_in) return recover_cached_copy(entrant, record.home());
  if (current_shipped_plugin(entrant)) return std::nullopt;
  try {
    return build_from_manifest(*record.run.published_in, entrant, isolation.value_or(Isolation::strict));
  } catch (const InputError& error) {
    throw CannotReplay(error.with_quotation());
  }
}

}  // namespace

std::string not_found(const std::vector<std::string>& plugins) {
  return fmt::format("the {} {} {} neither in the cache nor on PINCER_PLUGIN_PATH",
                     plugins.size() == 1 ? "plugin" : "plugins", listing(plugins, "and"),
                     plugins.size() == 1 ? "is" : "are");
}

std::vector<std::string> recover_players(GameRecord& record, std::optional<Isolation> isolation,
                                         std::span<const Side> sides) {
  if (record.scenario.rules_version != rules_version) {
    throw CannotReplay(
        fmt::format("it was played under version {} of the rules, and this Pincer has version {}",
                    record.scenario.rules_version, rules_version));
  }
  std::vector<std::string> missing;
  std::vector<std::string> replaced;
  for (const Side side : sides) {
    Entrant& entrant = record.entrants[side];
    if (const auto cached = stored_build(entrant, record, isolation)) {
      entrant.player.plugin = *cached;
    } else if (auto current = with_current_build(entrant, record)) {
      if (current->player.plugin.digest != entrant.player.plugin.digest) {
        replaced.push_back(plugin_of(entrant));
      }
      entrant = *std::move(current);
    } else {
      missing.push_back(plugin_of(entrant));
    }
  }
  if (!missing.empty()) throw CannotReplay(not_found(missing));
  return replaced;
}

}  // namespace pincer::host
