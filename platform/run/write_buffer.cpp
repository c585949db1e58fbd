#include "run/write_buffer.hpp"

#include <set>
#include <utility>

#include <fmt/format.h>

#include "tournament/identity.hpp"

namespace pincer::host {
namespace {

constexpr std::size_t most_unsaved = 30'000;
// This leaves time to finish the commit within a second.
constexpr std::chrono::milliseconds longest_unsaved{700};

}  // namespace

void WriteBuffer::add(PlayedGame game) {
  const GameJob& job = game.job;
  if (job.scenario != last_scenario_) last_digest_ = digest_of(*job.scenario);
  last_scenario_ = job.scenario;
  const double points = pursuer_points(game.result, *job.scenario);
  const ForfeitConditions conditions = forfeit_conditions(game.result, safeguards_);
  unsaved_.attempts.push_back({job.number, last_digest_, job.players, job.repetition, std::move(game.result),
                               conditions, points, game.cpu,
                               game.path ? std::make_unique<const Path>(*std::move(game.path)) : nullptr,
                               writer_.versions_of(job.players)});
}

void WriteBuffer::save_if_due() {
  if (unsaved_.attempts.size() >= most_unsaved || Clock::now() - last_save_ >= longest_unsaved) save();
}

void WriteBuffer::save() {
  last_save_ = Clock::now();
  const PendingWrites pending = std::exchange(unsaved_, {});
  require_unchanged_copies(pending);
  writer_.save(pending);
  stored_ += pending.attempts.size();
}

void WriteBuffer::require_unchanged_copies(const PendingWrites& pending) const {
  std::set<Digest> used;
  for (const auto& attempt : pending.attempts) {
    for (const Side side : both_sides) used.insert(attempt.players[side]->plugin.digest);
  }
  for (const Digest& cached : used) {
    if (const auto file = copies_.changed_file(cached)) {
      throw std::runtime_error(fmt::format(
          "{}, a copy from which an entrant plays, was deleted or changed during the run. No game that it may "
          "have affected was stored; the same command makes a new copy and plays the rest",
          *file));
    }
  }
}

}  // namespace pincer::host
