#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "analysis/reports/table_writer.hpp"
#include "base/text/json.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "search/attack.hpp"
#include "search/move_space.hpp"
#include "search/search_report.hpp"

namespace pincer::host {
namespace {

constexpr std::size_t cases_shown_to_people = 8;

// An escape or a forfeit ends a game at a time that says nothing of how long it could have lasted.
std::optional<double> ratio_of(const Case& game) {
  const Outcome outcome = game.result.outcome;
  return outcome == Outcome::captured || outcome == Outcome::timeout ? std::optional(game.ratio())
                                                                     : std::nullopt;
}

std::optional<Measured> geometric_mean(const WorstCases& found) {
  if (!found.request.keeps_starts) return std::nullopt;
  std::vector<std::pair<Digest, double>> logarithms;
  for (const Case& game : found.cases) {
    if (const auto ratio = ratio_of(game)) {
      logarithms.emplace_back(digest_of(game.scenario.start), std::log(*ratio));
    }
  }
  std::ranges::sort(logarithms);
  ClusteredMean mean;
  for (const auto& [start, value] : logarithms) mean.add({static_cast<std::int64_t>(start.low)}, value);
  return mean.as_geometric();
}

std::size_t count_of(const WorstCases& found, Outcome outcome) {
  return std::ranges::count(found.cases, outcome, [](const Case& game) { return game.result.outcome; });
}

std::string failures_in_words(const WorstCases& found) {
  std::vector<std::string> parts;
  for (const auto& [outcome, noun] :
       {std::pair(Outcome::escaped, "escape"), std::pair(Outcome::timeout, "timeout"),
        std::pair(forfeit_by(victim_in(found)), "forfeit")}) {
    if (const std::size_t count = count_of(found, outcome); count > 0) parts.push_back(counted(count, noun));
  }
  return listing(parts, "and");
}

std::vector<std::string> notes_on(const WorstCases& found) {
  std::vector<std::string> notes;
  const Case& worst = found.cases.front();
  if (found.was_interrupted) notes.emplace_back("The search was interrupted, so these are the worst so far.");
  if (const auto mean = geometric_mean(found)) {
    const std::string interval =
        mean->interval ? fmt::format(" ({:.4f} to {:.4f})", mean->interval->low, mean->interval->high) : "";
    notes.push_back(fmt::format(
        "The geometric mean of the ratio over {} is {}{:.4f}{}.",
        counted(
            std::ranges::count_if(found.cases, [](const Case& game) { return ratio_of(game).has_value(); }),
            "start"),
        count_of(found, Outcome::timeout) > 0 ? "at least " : "", mean->value, interval));
  }
  if (const std::string failures = failures_in_words(found); !failures.empty()) {
    notes.push_back(
        fmt::format("{} had {}, from starts of finite par.", counted(found.cases.size(), "case"), failures));
  }
  if (is_forfeit(worst.result.outcome)) {
    notes.push_back(fmt::format("The first forfeit was {}.", worst.result.fault));
  }
  if (std::ranges::any_of(found.cases, [](const Case& game) { return !game.floor; })) {
    notes.emplace_back(
        "The floor is not defined with obstacles, unlike pursuers or several evaders, so there the ratio is to par.");
  }
  if (found.left_out > 0) {
    notes.push_back(fmt::format("{} left out, as par or the floor is not under the time limit.",
                                counted(found.left_out, "start is", "starts are")));
  }
  return notes;
}

Table cases_table(const WorstCases& found, std::size_t most) {
  Table table{"",
              {{"scenario", "scenario"},
               {"group", "group"},
               {"opponent", "opponent"},
               {"outcome", "outcome"},
               {"time", "time", Style::length},
               {"floor", "floor", Style::length},
               {"par", "par", Style::length},
               {"ratio", "ratio", Style::four_places},
               {"script", "script"}},
              {},
              {}};
  for (const Case& game : std::span(found.cases).first(std::min(most, found.cases.size()))) {
    const bool is_scripted = game.opponent == nullptr;
    table.rows.push_back({game.name, game.group, game.opponent_name, name_of(game.result.outcome),
                          game.result.time, game.floor, game.scenario.par, ratio_of(game),
                          is_scripted ? Cell(game.script) : Cell()});
  }
  return table;
}

}  // namespace

SearchReport report_of(const WorstCases& found) {
  Table shown = cases_table(found, cases_shown_to_people);
  std::vector<std::string> keys{"scenario", "outcome", "time", "floor", "par", "ratio"};
  if (victim_in(found) == Side::evader) keys.emplace_back("opponent");
  if (std::ranges::any_of(found.cases,
                          [&](const Case& game) { return game.group != found.cases[0].group; }) &&
      !found.request.keeps_starts) {
    keys.emplace_back("group");
  }
  shown.keep_columns(keys);
  shown.drop_blank_columns();
  shown.title =
      fmt::format("The worst cases for {}, in {}", found.request.entrant.name, counted(found.games, "game"));
  shown.notes = notes_on(found);

  const Table all = cases_table(found, found.cases.size());
  const auto [mean, low, high] = cells_of(geometric_mean(found));
  const auto has_failed = [&](const Case& game) { return is_failure(game, victim_in(found)); };
  const Table object = table_of_one_row({{"entrant", found.request.entrant.name},
                                         {"side", plural_name(victim_in(found))},
                                         {"cases", as_json(all)},
                                         {"geometric_mean", mean},
                                         {"low", low},
                                         {"high", high},
                                         {"failures", std::ranges::count_if(found.cases, has_failed)},
                                         {"left_out", found.left_out},
                                         {"games", found.games},
                                         {"interrupted", found.was_interrupted},
                                         {"notes", RawJson{strings_to_json(shown.notes)}}});
  return {{shown}, all, object, found.was_interrupted};
}

}  // namespace pincer::host
