#include "run/merge/merge_sources.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "tournament/identity.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

std::optional<std::string> difference_between(const std::vector<Entrant>& a, const std::vector<Entrant>& b) {
  for (std::size_t n = 0; n < std::max(a.size(), b.size()); ++n) {
    if (n == std::min(a.size(), b.size()) || a[n].name != b[n].name) {
      return fmt::format("different entrants, from {} on", in_quotes((n < a.size() ? a : b)[n].name));
    }
    if (a[n].player.plugin.digest != b[n].player.plugin.digest) {
      return fmt::format("different builds of the plugin of {}, or of its files", in_quotes(a[n].name));
    }
    if (digest_of(a[n].player) != digest_of(b[n].player)) {
      return fmt::format("different settings for {}", in_quotes(a[n].name));
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> difference_between(const Run& a, const Run& b) {
  for (const Side side : both_sides) {
    if (auto difference = difference_between(a.entrants[side], b.entrants[side])) return difference;
  }
  if (a.summary.repetitions != b.summary.repetitions) return "different numbers of repetitions";
  if (a.summary.list_digest == b.summary.list_digest) return std::nullopt;
  return a.summary.pincer_version == b.summary.pincer_version
             ? "different scenarios, rules or seeds"
             : "different scenarios, rules or seeds, or versions of Pincer whose rules differ";
}

std::optional<Run> latest_run_of(const Store& store, const std::string& tournament) {
  const std::optional<RunSummary> run = find_run(store, tournament);
  return run ? std::optional(with_withdrawn(store, load_run(store, *run))) : std::nullopt;
}

Sources::Sources(const std::vector<fs::path>& inputs, const fs::path& output) {
  std::set<fs::path> seen{weakly_canonical(output)};
  for (const fs::path& path : std::set(inputs.begin(), inputs.end())) {
    if (!seen.insert(weakly_canonical(path)).second) continue;
    if (!exists(path)) throw InputError(fmt::format("there is no store {} to merge", shown_path(path)));
    std::optional<Store> found = Store::if_present(path);
    if (!found) continue;  // That shard was stopped before it wrote anything.
    const Store& store = stores_.emplace_back(*std::move(found));
    const auto place = static_cast<std::size_t>(std::ranges::find(inputs, path) - inputs.begin()) + 1;
    for (const RunSummary& run : latest_runs(store)) {
      check_played_games(store, run);
      sources_[run.tournament].push_back({&store, with_withdrawn(store, load_run(store, run)), place});
    }
  }

  for (const auto& [name, sources] : sources_) {
    for (const Source& source : sources) {
      const auto difference = difference_between(sources.front().run, source.run);
      if (!difference) continue;
      throw InputError(fmt::format("cannot merge {} with {}: they played {} with {}",
                                   shown_path(sources.front().store->path()),
                                   shown_path(source.store->path()), in_quotes(name), *difference));
    }
  }
}

}  // namespace pincer::host
