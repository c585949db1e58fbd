#include "run/cluster/snapshot.hpp"

#include <map>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/hasher.hpp"
#include "base/text/files.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "tournament/identity.hpp"
#include "workers/catalog/cached_copies.hpp"
#include "workers/catalog/inspection.hpp"
#include "workers/protocol/fields.hpp"

namespace pincer::host {
namespace fs = std::filesystem;

PINCER_FIELDS(Entrant, name, player, stem, swept, description, source, files, versions, parameters, entry);
PINCER_FIELDS(NamedStart, name, start);
PINCER_FIELDS(RandomStarts, pursuers, radius, condition, seed, count, obstacles, obstacle_radius, evaders);
PINCER_FIELDS(Group, name, block, place, rules, time_limit_in_pars, random, listed, swept_rules);
PINCER_FIELDS(Unranked, side, name, reason, detail);
PINCER_FIELDS(Limits, think_seconds, game_seconds, memory_mb);
PINCER_FIELDS(Safeguards, limits, isolation);
PINCER_FIELDS(Provenance, path, text, overrides);
PINCER_FIELDS(Tournament, name, seed, repetitions, groups, entrants, unranked, safeguards, provenance);

namespace {

// The heading names Pincer's version, because only the version that wrote a snapshot can read it.
std::string heading_for(std::string_view body) {
  return fmt::format("Frozen by pincer {} (rules {}) as {}\n", PINCER_VERSION, rules_version,
                     to_hex(Hasher("frozen").bytes(body).finish()));
}

fs::path folder_of(const CachedCopy& cached, const fs::path& file) {
  return file.parent_path() / "bundles" / to_hex(cached.digest);
}

// Returns the versions that it has on this machine, which need not be those of the one that submitted it.
Settings require_playable(const Entrant& entrant, const Safeguards& safeguards) {
  const CachedCopy& cached = entrant.player.plugin;
  const fs::path folder = cached.folder;
  if (!has_digest(layout_with(entrant, folder / cached.library, folder), cached.digest)) {
    throw InputError(fmt::format("the frozen copy of {} in {} has been changed or deleted; submit again",
                                 in_quotes(entrant.name), shown_path(folder)));
  }
  // A node that lacks a library which the plugin needs would otherwise store a forfeit for each of its games.
  Inspection inspection = inspect_plugin(folder / cached.library, folder, safeguards);
  if (const auto& problem = inspection.problem) {
    throw InputError(
        {fmt::format("{} cannot be loaded on this machine: {}", in_quotes(entrant.name), problem->what())},
        problem->quotation());
  }
  return std::move(inspection.python.versions);
}

}  // namespace

void write_snapshot(const Plan& plan, const fs::path& file) {
  Tournament tournament = plan.tournament();
  for (Unranked& each : plan.hangs().withdrawn_from(plan.tournament())) {
    tournament.unranked.push_back(std::move(each));
  }
  for (const Side side : both_sides) {
    for (const Entrant& entrant : tournament.entrants[side]) {
      const fs::path copy = folder_of(entrant.player.plugin, file);
      if (fs::create_directories(copy)) {
        fs::copy(entrant.player.plugin.folder, copy, fs::copy_options::recursive);
      }
    }
  }
  ArchiveWriter writer;
  writer(tournament, plan.wanted());
  const std::string body = writer.take();
  write_file(file, heading_for(body) + body);
}

Snapshot read_snapshot(const fs::path& file) {
  const std::string bytes = read_file(file);
  const std::string_view body = std::string_view(bytes).substr(bytes.find('\n') + 1);
  if (!bytes.starts_with(heading_for(body))) {
    throw InputError(fmt::format("{} is damaged, or was frozen by another version of Pincer; submit again",
                                 shown_path(file)));
  }
  Snapshot snapshot;
  ArchiveReader{body}(snapshot.tournament, snapshot.missing);

  std::map<Digest, Settings> versions;
  for (const Side side : both_sides) {
    for (Entrant& entrant : snapshot.tournament.entrants[side]) {
      CachedCopy& cached = entrant.player.plugin;
      cached.folder = folder_of(cached, file);
      const auto [found, is_new] = versions.try_emplace(cached.digest);
      if (is_new) found->second = require_playable(entrant, snapshot.tournament.safeguards);
      entrant.versions = found->second;
    }
  }
  return snapshot;
}

}  // namespace pincer::host
