#include "analysis/standings/edits.hpp"

#include <algorithm>
#include <set>

#include "analysis/standings/selection.hpp"
#include "base/system/interrupts.hpp"
#include "tournament/identity.hpp"

namespace pincer::host {

std::vector<EditedEntrant> edited_entrants(const Store& store, const Run& run) {
  constexpr std::size_t most_runs = 20;
  std::vector<RunSummary> earlier = list_runs(store);
  std::erase_if(earlier, [&](const RunSummary& each) {
    return each.number >= run.summary.number || each.tournament != run.summary.tournament;
  });
  std::ranges::reverse(earlier);
  earlier.resize(std::min(earlier.size(), most_runs));

  std::vector<EditedEntrant> edited;
  BySide<std::set<std::string>> found;
  for (const RunSummary& summary : earlier) {
    stop_if_interrupted();
    const Run before = choose_run(store, std::nullopt, summary.number);
    for (const Side side : both_sides) {
      for (const Entrant& entrant : run.entrants[side]) {
        const auto index = entrant_index(before, side, entrant.name);
        if (!index) continue;
        const bool is_same = digest_of(entrant.player) == digest_of(before.entrants[side][*index].player);
        if (!is_same && found[side].insert(entrant.name).second) {
          edited.push_back({side, entrant.name, summary.number});
        }
      }
    }
  }
  return edited;
}

}  // namespace pincer::host
