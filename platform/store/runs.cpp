#include "store/runs.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/json.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "tournament/identity.hpp"
#include "tournament/switching_settings.hpp"

namespace pincer::host {
namespace {

// Returns nothing if the row's JSON or hexadecimal is malformed, or its player does not have the stored hash.
std::optional<Entrant> entrant_in(const Statement& row, Side side) try {
  const auto switching =
      row.is_null(11) ? std::nullopt : std::optional(switching_from_json(side, row.text(11)));
  Entrant entrant{.name = row.text(2),
                  .player = {side,
                             {digest_from_hex(row.text(7)), "", row.text(8)},
                             row.text(9),
                             settings_from_json(row.text(10)),
                             switching,
                             row.enumerator(16, Targeting::own),
                             {.interleaves = row.integer(17, 0, 1) != 0,
                              .takes_batches = row.integer(18, 0, 1) != 0,
                              .is_exact = row.integer(19, 0, 1) != 0}},
                  .stem = row.text(3),
                  .swept = settings_from_json(row.text(4)),
                  .description = row.text(5),
                  .source = row.text(6),
                  .files = strings_from_json(row.text(12))};
  if (digest_of(entrant.player) != row.digest(13)) return std::nullopt;
  return entrant;
} catch (const std::exception&) {
  return std::nullopt;
}

std::string path_in_bundle(const Database& database, const RunSummary& run, const std::string& stored) {
  if (!stays_inside(stored)) {
    database.fail_as_damaged(fmt::format("the path {} leads out of its bundle", in_quotes(stored)));
  }
  return run.published_in.value_or("") / stored;
}

void load_entrants(const Database& database, Run& run, bool include_withdrawn) {
  const RunSummary& summary = run.summary;
  run.entrants = {};
  run.player_ids = {};
  Statement row(
      database,
      "SELECT side, player, name, stem, swept, description, source, bundle, library, strategy, params, "
      "switching, files, digest, position, (side, name) IN (SELECT side, name FROM absences WHERE run = ?1), "
      "targeting, interleaves, takes_batches, is_exact "
      "FROM entrants LEFT JOIN players ON players.id = player WHERE run = ?1 ORDER BY side, position");
  BySide<std::int64_t> count;
  for (row.with(summary.number); row.next();) {
    const Side side = row.enumerator(0, Side::evader);
    std::optional<Entrant> entrant = entrant_in(row, side);
    if (!entrant || row.integer(14) != count[side]++) {
      database.fail_as_damaged(
          fmt::format("one of the {} of run {} is missing or garbled", plural_name(side), summary.number));
    }
    if (summary.published_in) entrant->source = path_in_bundle(database, summary, entrant->source);
    if (!include_withdrawn && row.integer(15) != 0) continue;
    run.player_ids[side].push_back(row.integer(1));
    run.entrants[side].push_back(*std::move(entrant));
  }
  const double games = static_cast<double>(summary.scenarios) * summary.repetitions *
                       static_cast<double>(count.pursuers * count.evader);
  if (games > max_games_per_run || games < static_cast<double>(summary.to_play)) {
    database.fail_as_damaged(
        fmt::format("the entrants of run {} do not fit its number of games", summary.number));
  }
}

void load_groups(const Database& database, Run& run) {
  Statement row(
      database,
      "SELECT name, block, size, radius, adds_evaders FROM listed_groups WHERE list = ? ORDER BY position");
  const auto scenarios = static_cast<std::int64_t>(run.summary.scenarios);
  std::uint64_t first = 0;
  for (row.with(run.summary.list); row.next(); first += run.groups.back().size) {
    run.groups.push_back({row.text(0), row.text(1), row.as<std::uint64_t>(2, 0, scenarios),
                          row.optional_real(3, 0), first, row.integer(4, 0, 1) != 0});
  }
  if (first != run.summary.scenarios) {
    database.fail_as_damaged(
        fmt::format("the groups of run {} do not add up to its scenarios", run.summary.number));
  }
}

RunSummary summary_in(const Statement& row) {
  RunSummary run{.number = row.integer(0),
                 .tournament = row.text(1),
                 .started = row.text(2),
                 .pincer_version = row.text(3),
                 .file = row.text(4),
                 .seed = row.as<std::uint64_t>(5),
                 .repetitions = row.as<std::uint32_t>(6, 1),
                 .scenarios = row.as<std::uint64_t>(7, 1),
                 .entrants = {row.as<std::uint64_t>(8), row.as<std::uint64_t>(9)},
                 .to_play = row.as<std::uint64_t>(10),
                 .played = row.as<std::uint64_t>(11, 0, row.integer(10)),
                 .list = row.integer(12),
                 .list_digest = row.digest(17),
                 .safeguards = {{row.positive_real(13), row.positive_real(14), row.positive_real(15)},
                                row.enumerator(16, Isolation::strict)},
                 .is_merged = row.integer(20, 0, 1) != 0};
  if (!row.is_null(18)) {
    const auto shards = row.as<std::uint32_t>(19, 1, max_shards);
    run.shard = {row.as<std::uint32_t>(18, 1, shards), shards};
  }
  return run;
}

// Counting a run's entrants takes time, so `condition` should leave only the runs that are needed.
std::vector<RunSummary> runs_where(const Store& store, std::string_view condition, const auto&... values) {
  Statement row(
      store.database(),
      fmt::format(
          "WITH ranked AS NOT MATERIALIZED (SELECT run, side FROM entrants e WHERE NOT EXISTS "
          "(SELECT 1 FROM absences a WHERE a.run = e.run AND a.side = e.side AND a.name = e.name)) "
          "SELECT runs.id, tournament, started, pincer_version, file_path, seed, repetitions, size, "
          "(SELECT count(*) FROM ranked WHERE run = runs.id AND side = 0), "
          "(SELECT count(*) FROM ranked WHERE run = runs.id AND side = 1), to_play - cancelled AS to_play, played, list, "
          "think_seconds, game_seconds, memory_mb, isolation, digest, shard, shards, is_merged "
          "FROM runs LEFT JOIN scenario_lists ON scenario_lists.id = list WHERE {} ORDER BY runs.id",
          condition));
  std::vector<RunSummary> runs;
  for (row.with(values...); row.next();) {
    RunSummary& run = runs.emplace_back(summary_in(row));
    if (run.file.empty() || run.file.starts_with('/')) continue;
    run.published_in = absolute(store.path()).parent_path();
    run.file = path_in_bundle(store.database(), run, run.file);
  }
  return runs;
}

}  // namespace

std::vector<RunSummary> list_runs(const Store& store) { return runs_where(store, "TRUE"); }

std::vector<RunSummary> latest_runs(const Store& store) {
  return runs_where(store, "runs.id IN (SELECT max(id) FROM runs GROUP BY tournament)");
}

std::optional<RunSummary> find_run(const Store& store, const std::optional<std::string>& tournament,
                                   std::optional<std::int64_t> number) {
  const std::vector<RunSummary> runs = runs_where(
      store,
      "runs.id = (SELECT max(id) FROM runs WHERE (?1 IS NULL OR tournament = ?1) AND (?2 IS NULL OR id = ?2))",
      tournament, number);
  return runs.empty() ? std::nullopt : std::optional(runs.front());
}

void check_played_games(const Store& store, const RunSummary& run) {
  Statement is_whole(
      store.database(),
      "SELECT played = (SELECT count(*) FROM attempts WHERE game >= first_game AND game < first_game + to_play) "
      "FROM runs WHERE id = ?");
  if (is_whole.with(run.number).only_integer() != 1) {
    store.fail_as_damaged(fmt::format("games of run {} are missing", run.number));
  }
}

Run load_run(const Store& store, const RunSummary& summary) {
  const Database& database = store.database();
  Run run;
  run.summary = summary;
  run.provenance.path = summary.file;

  Statement text(database, "SELECT file_text FROM runs WHERE id = ?");
  for (text.with(summary.number); text.next();) run.provenance.text = text.text(0);

  Statement assignment(database, "SELECT assignment FROM overrides WHERE run = ? ORDER BY position");
  for (assignment.with(summary.number); assignment.next();) {
    run.provenance.overrides.push_back(assignment.text(0));
  }

  load_groups(database, run);
  Statement unranked(database,
                     "SELECT side, name, reason, detail FROM absences WHERE run = ? ORDER BY side, name");
  for (unranked.with(summary.number); unranked.next();) {
    run.unranked.push_back(
        {unranked.enumerator(0, Side::evader), unranked.text(1), unranked.text(2), unranked.text(3)});
  }
  load_entrants(database, run, false);
  return run;
}

Run with_withdrawn(const Store& store, Run run) {
  if (!run.unranked.empty()) load_entrants(store.database(), run, true);
  return run;
}

BySide<std::vector<bool>> ranked_entrants(const Run& run) {
  BySide<std::set<std::string_view>> unranked;
  for (const Unranked& each : run.unranked) unranked[each.side].insert(each.name);
  BySide<std::vector<bool>> ranked;
  for (const Side side : both_sides) {
    for (const Entrant& entrant : run.entrants[side]) {
      ranked[side].push_back(!unranked[side].contains(entrant.name));
    }
  }
  return ranked;
}

Tournament tournament_of(const Run& run) {
  return {run.summary.tournament, run.summary.seed, run.summary.repetitions, {},
          run.entrants,           run.unranked,     run.summary.safeguards,  run.provenance};
}

std::optional<std::int64_t> unfinished_fresh_run(const Store& store, const std::string& tournament) {
  Statement latest(
      store.database(),
      "SELECT iif(played + cancelled < to_play, fresh_since, NULL) AS fresh_since FROM runs WHERE tournament = ? ORDER BY id DESC LIMIT 1");
  return latest.with(tournament).only_integer();
}

std::vector<std::uint32_t> agent_counts(const Store& store, const Run& run, Side side) {
  // All the starts of a random group have as many agents as its first.
  Statement row(
      store.database(),
      fmt::format(
          "SELECT DISTINCT {}_count FROM listed_scenarios l CROSS JOIN scenarios s ON s.id = l.scenario "
          "WHERE l.list = ? AND l.position >= ? AND l.position < ?",
          singular_name(side)));
  std::set<std::uint32_t> counts;
  for (const StoredGroup& group : run.groups) {
    for (row.with(run.summary.list, group.first, group.first + (group.radius ? 1 : group.size));
         row.next();) {
      counts.insert(row.as<std::uint32_t>(0, 1, std::max(max_pursuers, max_evaders)));
    }
  }
  return {counts.begin(), counts.end()};
}

Run choose_run(const Store& store, const std::optional<std::string>& tournament,
               std::optional<std::int64_t> number) {
  if (const auto found = find_run(store, tournament, number)) return load_run(store, *found);

  const std::string store_name = shown_path(store.path());
  const std::vector<RunSummary> runs = latest_runs(store);
  if (runs.empty()) {
    throw InputError(fmt::format("{} holds no run yet", store_name), Remedy::play_a_tournament);
  }

  if (tournament) {
    std::set<std::string> names;
    for (const RunSummary& run : runs) names.insert(run.tournament);
    if (!names.contains(*tournament)) {
      throw InputError(fmt::format("{} has no tournament {}; {}", store_name, in_quotes(*tournament),
                                   suggestion(*tournament, std::vector(names.begin(), names.end()))));
    }
  }
  throw InputError(fmt::format("{} has no run {}{}", store_name, number.value_or(0),
                               tournament ? " of " + in_quotes(*tournament) : ""),
                   Remedy::list_runs);
}

}  // namespace pincer::host
