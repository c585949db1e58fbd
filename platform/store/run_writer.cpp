#include "store/run_writer.hpp"

#include <fmt/format.h>

#include "base/text/json.hpp"
#include "base/text/numbers.hpp"
#include "base/text/unicode.hpp"
#include "store/fates.hpp"
#include "store/kept_paths.hpp"
#include "store/version_lists.hpp"
#include "tournament/identity.hpp"
#include "tournament/switching_settings.hpp"

namespace pincer::host {

RunWriter::RunWriter(const Store& store, const Tournament& tournament, const RunIntent& intent)
    : database_(store.database()) {
  const Provenance& provenance = tournament.provenance;

  const Transaction transaction(database_, Transaction::Kind::write);
  first_game_ = static_cast<std::uint64_t>(
      Statement(database_, "SELECT max(first_game + to_play) AS first_game FROM runs")
          .only_integer()
          .value_or(1));
  Statement add_run(
      database_,
      "INSERT INTO runs (tournament, started, pincer_version, seed, repetitions, list, file_path, "
      "file_text, first_game, to_play, think_seconds, game_seconds, memory_mb, isolation, shard, shards, is_merged) "
      "VALUES (?, strftime('%Y-%m-%dT%H:%M:%SZ', 'now'), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id");
  const auto& [limits, isolation] = tournament.safeguards;
  const Shard shard = intent.shard.value_or(Shard{});
  const auto if_sharded = [&](std::uint32_t value) {
    return intent.shard ? std::optional(value) : std::nullopt;
  };
  add_run.with(tournament.name, std::string_view(PINCER_VERSION), tournament.seed, tournament.repetitions,
               intent.list, valid_utf8(provenance.path), provenance.text, first_game_, intent.games_to_play,
               limits.think_seconds, limits.game_seconds, limits.memory_mb, isolation,
               if_sharded(shard.number), if_sharded(shard.count), intent.is_merged);
  run_ = add_run.only_integer().value_or(0);
  if (intent.fresh) {
    Statement(database_, "UPDATE runs SET fresh_since = ? WHERE id = ?")
        .with(intent.fresh->continues.value_or(run_), run_)
        .run();
  }

  Statement add_override(database_, "INSERT INTO overrides (run, position, assignment) VALUES (?, ?, ?)");
  for (std::size_t n = 0; n < provenance.overrides.size(); ++n) {
    add_override.with(run_, n, valid_utf8(provenance.overrides[n])).run();
  }
  add_players(tournament);
  add_entrants(tournament);
  add_unranked(tournament.unranked);
  add_unranked(intent.withdrawn);
  transaction.commit();
}

RunWriter::RunWriter(const Store& store, const Tournament& tournament, std::int64_t run)
    : database_(store.database()), run_(run) {
  Statement first(database_, "SELECT first_game FROM runs WHERE id = ?");
  first_game_ = static_cast<std::uint64_t>(first.with(run).only_integer().value_or(0));
  add_players(tournament);
}

void RunWriter::add_unranked(const std::vector<Unranked>& unranked) {
  Statement add(database_,
                "INSERT OR IGNORE INTO absences (run, side, name, reason, detail) VALUES (?, ?, ?, ?, ?)");
  for (const auto& [side, name, reason, detail] : unranked) {
    add.with(run_, side, name, reason, valid_utf8(detail)).run();
  }
}

void RunWriter::add_players(const Tournament& tournament) {
  // SQLite would give the id of a lost last player to the next new one, which would inherit its games.
  if (Statement(database_, "SELECT 1 FROM entrants WHERE player > (SELECT coalesce(max(id), 0) FROM players)")
          .only_integer()) {
    database_.fail_as_damaged("the plugin and settings of an entrant are missing");
  }
  Statement add(
      database_,
      "INSERT OR IGNORE INTO players (digest, bundle, library, files, strategy, params, switching, targeting, "
      "interleaves, takes_batches, is_exact) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
  Statement find(database_, "SELECT id FROM players WHERE digest = ?");
  for (const Side side : both_sides) {
    for (const Entrant& entrant : tournament.entrants[side]) {
      const Player& player = entrant.player;
      const Digest digest = digest_of(player);
      add.with(digest, to_hex(player.plugin.digest), player.plugin.library, strings_to_json(entrant.files),
               player.strategy, settings_to_json(player.params), switching_to_json(player), player.targeting,
               player.batching.interleaves, player.batching.takes_batches, player.batching.is_exact)
          .run();
      player_ids_[&player] = find.with(digest).only_integer().value_or(0);
      version_ids_[&player] = add_versions(player, entrant.versions);
    }
  }
}

BySide<std::int64_t> RunWriter::versions_of(BySide<const Player*> players) const {
  return {version_ids_.at(players.pursuers), version_ids_.at(players.evader)};
}

std::int64_t RunWriter::add_versions(const Player& player, const Settings& versions) {
  const std::int64_t list = store_versions(database_, versions);
  if (list == no_versions) return list;
  Statement(database_, "INSERT OR IGNORE INTO run_versions (run, player, list) VALUES (?, ?, ?)")
      .with(run_, player_ids_.at(&player), list)
      .run();
  return list;
}

void RunWriter::add_entrants(const Tournament& tournament) {
  Statement add(database_,
                "INSERT INTO entrants (run, side, position, name, player, stem, swept, description, source) "
                "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)");
  for (const Side side : both_sides) {
    std::size_t position = 0;
    for (const Entrant& entrant : tournament.entrants[side]) {
      add.with(run_, side, position++, entrant.name, player_ids_.at(&entrant.player), entrant.stem,
               settings_to_json(entrant.swept), entrant.description, valid_utf8(entrant.source))
          .run();
    }
  }
}

void RunWriter::remove_attempt(std::int64_t game) const {
  for (const char* table : {"further_pairs", "paths", "evader_fates", "attempts"}) {
    Statement(database_, fmt::format("DELETE FROM {} WHERE game = ?", table)).with(game).run();
  }
  Statement(database_, "UPDATE runs SET played = played - 1 WHERE id = ?").with(run_).run();
}

void RunWriter::set_game_count(std::uint64_t reserved, std::uint64_t missing) const {
  Statement(database_, "UPDATE runs SET to_play = ?1, cancelled = ?1 - played - ?2 WHERE id = ?3")
      .with(reserved, missing, run_)
      .run();
}

void RunWriter::save(const PendingWrites& pending) {
  if (pending.attempts.empty() && pending.cancelled == 0 && pending.withdrawn.empty()) return;
  const Transaction transaction(database_, Transaction::Kind::write);
  Statement find_scenario(database_, "SELECT id FROM scenarios WHERE digest = ?");
  Statement add(
      database_,
      "INSERT INTO attempts (scenario, pursuer, evader, repetition, run, game, outcome, time, steps, points, "
      "switch_time, evader_switch_time, pursuer_cpu, evader_cpu, fault, isolation, breach, allowance, "
      "pursuer_versions, evader_versions) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
  FatesWriter fates(database_);
  std::optional<std::int64_t> scenario;
  const Digest* scenario_digest = nullptr;
  for (const Attempt& attempt : pending.attempts) {
    if (scenario_digest == nullptr || *scenario_digest != attempt.scenario) {
      scenario = find_scenario.with(attempt.scenario).only_integer();
      scenario_digest = &attempt.scenario;
    }
    const Result& result = attempt.result;
    const auto if_forfeit = [&](auto value) {
      return is_forfeit(result.outcome) ? std::optional(value) : std::nullopt;
    };
    const auto allowance = result.breach ? std::optional(attempt.conditions.allowance) : std::nullopt;
    add.with(scenario, player_ids_.at(attempt.players.pursuers), player_ids_.at(attempt.players.evader),
             attempt.repetition, run_, game_number(attempt.ordinal), result.outcome, result.time,
             result.steps, attempt.points, result.switch_time.pursuers, result.switch_time.evader,
             attempt.cpu.pursuers, attempt.cpu.evader, if_forfeit(std::string_view(result.fault)),
             if_forfeit(attempt.conditions.isolation), result.breach, allowance, attempt.versions.pursuers,
             attempt.versions.evader)
        .run();
    fates.write(game_number(attempt.ordinal), result.fates);
    if (attempt.path) keep_path(database_, game_number(attempt.ordinal), *attempt.path);
  }
  add_unranked(pending.withdrawn);
  Statement(database_, "UPDATE runs SET played = played + ?, cancelled = cancelled + ? WHERE id = ?")
      .with(pending.attempts.size(), pending.cancelled, run_)
      .run();
  transaction.commit();
}

}  // namespace pincer::host
