#include "run/replay/current_entrant.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/parameters.hpp"
#include "match/plugin_kind.hpp"
#include "tournament/targeting_settings.hpp"
#include "workers/catalog/recovery.hpp"

namespace pincer::host {
namespace {

Settings fitted(const Settings& given, const Descriptor& descriptor) {
  Settings settings;
  for (const Parameter& parameter : descriptor.parameters) {
    const auto found = std::ranges::find(given, parameter.key, &Setting::key);
    const auto kept =
        found == given.end() ? std::nullopt : try_parse_value(parameter, format_value(found->value));
    settings.push_back({parameter.key, kept.value_or(parameter.default_value)});
  }
  return settings;
}

}  // namespace

Entrant entrant_of(const Listing& listing) {
  const Descriptor& descriptor = listing.descriptor;
  return {.name = descriptor.name,
          .player = {descriptor.side,
                     {},
                     descriptor.name,
                     defaults_of(descriptor),
                     std::nullopt,
                     default_targeting(descriptor)},
          .stem = descriptor.name,
          .swept = {},
          .description = descriptor.description,
          .source = listing.file.string(),
          .files = {}};
}

CurrentEntrant bring_up_to_date(Entrant entrant, const GameRecord& game, Catalog& catalog) {
  const std::filesystem::path home = game.home();
  Player& player = entrant.player;
  Descriptor descriptor;
  if (const auto files = original_files(entrant, home)) {
    catalog.set_safeguards(game.run.safeguards);
    if (const auto cached =
            needs_compiling(entrant.source) ? recover_cached_copy(entrant, home) : std::nullopt) {
      catalog.reuse_build(entrant.source, *cached);
    }
    FoundStrategy found = catalog.find(
        {entrant.source + ":" + player.strategy, player.side, home, {}, *files, game.run.safeguards});
    player.plugin = found.plugin;
    entrant.versions = std::move(found.versions);
    descriptor = std::move(found.descriptor);
  } else if (const auto cached = recover_cached_copy(entrant, home)) {
    player.plugin = *cached;
    catalog.set_safeguards(game.run.safeguards);
    for (const Listing& listing :
         catalog.strategies_in(std::filesystem::path(cached->folder) / cached->library)) {
      if (listing.descriptor.name == player.strategy) descriptor = listing.descriptor;
    }
  } else {
    throw InputError(
        fmt::format("the plugin of {} is neither at {} nor in the cache", entrant.name, entrant.source));
  }
  player.batching = descriptor.batching;
  player.params = fitted(player.params, descriptor);
  if (targeting_problem(player.targeting, descriptor)) set_targeting(entrant, default_targeting(descriptor));
  return {std::move(entrant), std::move(descriptor)};
}

}  // namespace pincer::host
