#include "publishing/verify.hpp"

#include <algorithm>
#include <random>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "match/points.hpp"
#include "run/replay/manifest.hpp"
#include "workers/catalog/cached_copies.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

constexpr std::size_t most_differences_listed = 1000;

void warn_of_changed_files(const fs::path& folder, const Manifest& manifest, const VerifyOptions& options) {
  std::vector<std::string> changed;
  for (const auto& [name, hash] : manifest.hashes) {
    if (!is_regular_file(folder / name) || to_hex(digest_of_file(folder / name)) != hash) {
      changed.push_back(name);
    }
  }
  if (!changed.empty()) {
    options.warn("changed or removed since the bundle was made: " + listing(changed, "and"));
  }
}

void judge(const ReplayedGame& game, const Run& run, Verification& found) {
  const Result& stored = game.stored.result;
  const double points = pursuer_points(stored, par_of_each_evader(game.scenario.par, game.scenario.pars));
  ++found.played;
  if (stored.breach) ++found.stopped;
  if (game.agreement == Agreement::same && points == game.stored.points) return;
  ++(game.agreement == Agreement::inexact ? found.inexact : found.differing);
  if (found.differences.rows.size() == most_differences_listed) return;

  const Entrant& pursuers = run.entrants.pursuers[game.stored.entrant.pursuers];
  const Entrant& evader = run.entrants.evader[game.stored.entrant.evader];
  const auto describe = [&](const Result& shown, const Result& other, double its_points) {
    return game.agreement == Agreement::same ? fmt::format("{} points", its_points)
                                             : ending_in_contrast(shown, other, game.scenario.counts());
  };
  const bool is_exact = are_exact({&pursuers.player, &evader.player});
  const std::string fault = game.result.fault.substr(0, game.result.fault.find('\n'));
  found.differences.rows.push_back({game.stored.number, game.scenario.name, pursuers.name, evader.name,
                                    describe(stored, game.result, game.stored.points),
                                    describe(game.result, stored, points),
                                    Cell(is_exact).shown_as(is_exact ? "" : "inexact"), fault});
}

}  // namespace

Verification verify_bundle(const fs::path& folder, const VerifyOptions& options) {
  const Manifest manifest = read_manifest(folder);
  const Store store = Store::for_reading(file_in_bundle(folder, published_store_name));
  const Run run = with_withdrawn(store, choose_run(store, std::nullopt, 1));
  if (!run.summary.published_in || !run.summary.is_whole()) {
    throw InputError(shown_path(store.path()) + " is not the store of a bundle");
  }
  check_played_games(store, run.summary);
  warn_of_changed_files(folder, manifest, options);

  Verification found;
  for (const auto& [name, version] : manifest.versions) {
    found.made_with +=
        fmt::format("{}{}: {}", found.made_with.empty() ? "" : "; ", name, cut_short(version, 300));
  }
  found.differences.columns = {{"game", "game", Style::whole}, {"scenario", "scenario"},
                               {"pursuer", "pursuer"},         {"evader", "evader"},
                               {"stored", "stored"},           {"again", "played again"},
                               {"is_exact", "entrants"},       {"fault", "fault"}};
  scan_games(store, run, {},
             [&](const StoredScenario&, std::span<const StoredGame> games) { found.games += games.size(); });
  const std::uint64_t total = std::min(found.games, options.sample.value_or(found.games));
  options.on_progress(0, total);
  BulkReplay replays(store, run, options.replay, [&](std::span<ReplayedGame> games) {
    for (const ReplayedGame& game : games) judge(game, run, found);
    options.on_progress(found.played, total);
  });

  // Each game is taken with the chance that leaves every sample of this size equally likely.
  std::mt19937_64 random(options.seed);
  std::uint64_t wanted = total;
  std::uint64_t left = found.games;
  scan_games(store, run, {}, [&](const StoredScenario& scenario, std::span<const StoredGame> games) {
    for (const StoredGame& game : games) {
      if (wanted == 0 || random() % left-- >= wanted) continue;
      --wanted;
      replays.add(scenario, game);
    }
  });
  replays.flush();
  return found;
}

}  // namespace pincer::host
