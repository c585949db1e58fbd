#include "analysis/reports/provenance.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "store/game_record.hpp"
#include "store/version_lists.hpp"
#include "tournament/switching_settings.hpp"

namespace pincer::host {
namespace {

// The versions are taken from the games, since a run may show games that earlier runs played with others.
BySide<std::vector<VersionsUsed>> versions_of_entrants(const Store& store, const Run& run) {
  BySide<std::vector<VersionsUsed>> used;
  for (const Side side : both_sides) used[side].resize(run.entrants[side].size());
  if (!has_any_versions(store.database())) return used;

  VersionLists lists(store);
  BySide<std::set<std::pair<std::uint32_t, std::int64_t>>> seen;
  scan_games(store, run, {}, [&](const StoredScenario&, std::span<const StoredGame> games) {
    for (const StoredGame& game : games) {
      for (const Side side : both_sides) {
        if (!seen[side].insert({game.entrant[side], game.versions[side]}).second) continue;
        used[side][game.entrant[side]].add(lists[game.versions[side]]);
      }
    }
  });
  return used;
}

Table entrant_table(const Run& run, const BySide<std::vector<VersionsUsed>>& versions, bool is_public) {
  Table table;
  table.title = "Entrants";
  table.columns = {{"name", "name"},
                   {"strategy", "strategy"},
                   {"settings", "settings"},
                   {"hash", "hash of the plugin and its files"}};
  if (!is_public) table.columns.push_back({"files", "files"});
  table.columns.push_back({"versions", "played with"});
  table.columns.push_back({"inexact", "inexact"});
  for (const Side side : both_sides) {
    for (std::size_t n = 0; n < run.entrants[side].size(); ++n) {
      const Entrant& entrant = run.entrants[side][n];
      const Player& player = entrant.player;
      Settings settings = player.params;
      if (is_public) {
        // A text value may be a file's path, which a public report must not show.
        std::erase_if(settings, [](const Setting& setting) {
          return std::holds_alternative<std::string>(setting.value);
        });
      }
      if (player.switching && side == Side::pursuers) {
        for (const Setting& option : settings_of(*player.switching)) settings.push_back(option);
      }
      if (player.targeting != Targeting::nearest) {
        settings.push_back({"targeting", std::string(name_of(player.targeting))});
      }
      Row& row = table.rows.emplace_back(
          Row{entrant.name, player.strategy, format_settings(settings), to_hex(player.plugin.digest)});
      std::vector<std::string> files{player.plugin.library};
      files.insert(files.end(), entrant.files.begin(), entrant.files.end());
      if (!is_public) row.emplace_back(listing(files, "and"));
      row.emplace_back(versions[side][n].in_full());
      row.emplace_back(std::string(player.batching.is_exact ? "" : "yes"));
    }
  }
  if (!table.rows.empty()) table.drop_blank_columns();
  return table;
}

}  // namespace

void add_provenance(HtmlPage& page, const Store& store, const Run& run, bool is_public) {
  const RunSummary& summary = run.summary;
  const StoredScenario first = read_scenario(store, run, 0).scenario;
  page.section(is_public ? "Entrants and versions" : "Reproducing this run");
  page.paragraph(fmt::format(
      "Played by Pincer {} under version {} of the rules{}, with {} of each game. The run began at {}.",
      summary.pincer_version, load_scenario(store, first).rules_version,
      is_public ? "" : fmt::format(", from seed {}", summary.seed),
      counted(summary.repetitions, "repetition"), summary.started));
  const BySide<std::vector<VersionsUsed>> versions = versions_of_entrants(store, run);
  page.table(entrant_table(run, versions, is_public));
  if (is_public) return;

  const std::string file = std::filesystem::path(run.provenance.path).filename();
  std::string command = "pincer run " + shell_word(file);
  for (const std::string& assignment : run.provenance.overrides) {
    command += " --set " + shell_word(assignment);
  }
  const bool has_versions = !std::ranges::all_of(versions.pursuers, &VersionsUsed::empty) ||
                            !std::ranges::all_of(versions.evader, &VersionsUsed::empty);
  const auto is_exact = [](const Entrant& entrant) { return entrant.player.batching.is_exact; };
  const bool are_exact = std::ranges::all_of(run.entrants.pursuers, is_exact) &&
                         std::ranges::all_of(run.entrants.evader, is_exact);
  page.paragraph(
      fmt::format("With plugins of these hashes{}, this command gives the same games, bit for bit{}:",
                  has_versions ? ", and these versions of Python and its packages" : "",
                  are_exact ? "" : ", except for those of inexact entrants"));
  page.preformatted(command);
  page.paragraph(
      fmt::format("This was {}. Any starts that it took from a table are in the store's view “starts”.",
                  run.provenance.path));
  page.preformatted(run.provenance.text);
}

}  // namespace pincer::host
