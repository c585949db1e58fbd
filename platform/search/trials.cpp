#include "search/trials.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/strings.hpp"
#include "run/library_clashes.hpp"
#include "tournament/identity.hpp"

namespace pincer::host {

const Entrant& entrant_called(const Tournament& tournament, const std::string& name,
                              std::optional<Side> side) {
  std::vector<const Entrant*> found;
  std::vector<std::string> known;
  for (const Side each : both_sides) {
    if (side.value_or(each) != each) continue;
    for (const Entrant& entrant : tournament.entrants[each]) {
      if (entrant.name == name) found.push_back(&entrant);
      known.push_back(entrant.name);
    }
  }
  if (found.size() > 1) throw InputError(in_quotes(name) + " is a name on both sides", Remedy::choose_side);
  if (found.empty()) {
    throw InputError(fmt::format("{} has no entrant {}{}; {}", tournament.name, in_quotes(name),
                                 side ? fmt::format(" among its {}", plural_name(*side)) : "",
                                 suggestion(name, known)));
  }
  return *found.front();
}

Trials::Trials(const Tournament& tournament, std::size_t workers, const SearchListener& listener)
    : listener_(listener),
      has_clashing_libraries_(!plugins_with_clashing_libraries(tournament.entrants).empty()),
      pool_(workers, tournament.safeguards) {}

const Player* Trials::keep(Player player) {
  const Digest digest = digest_of(player);
  return &players_.try_emplace(digest, std::move(player)).first->second;
}

void Trials::play(std::uint64_t count, const std::function<GameJob(std::uint64_t)>& job_of,
                  const std::function<void(std::uint64_t, const Result&)>& on_result,
                  const std::function<bool(std::uint64_t)>& is_needless) {
  const std::uint64_t before = played_;
  std::uint64_t next = 0;
  pool_.play({.next_job = [&]() -> std::optional<GameJob> {
                if (next == count) return std::nullopt;
                GameJob job = job_of(next);
                job.number = next++;
                job.needs_own_processes = has_clashing_libraries_;
                return job;
              },
              .on_result =
                  [&](const PlayedGame& game) {
                    ++played_;
                    on_result(game.job.number, game.result);
                  },
              .keep_going =
                  [this] {
                    listener_.on_progress(played_);
                    return true;
                  },
              .cancel = [&](const GameJob& job) { return is_needless && is_needless(job.number); },
              .warn = listener_.warn});
  played_ = before + count;
}

}  // namespace pincer::host
