#include "workers/pool/idle_processes.hpp"

#include <algorithm>

#include "tournament/identity.hpp"

namespace pincer::host {

ProcessKey key_for_one_side(const Player& player) {
  if (is_in_python(player)) return {player.side, player.side, digest_of(player)};
  return {player.side, std::nullopt, player.plugin.digest};
}

ProcessKey key_for_both_sides(const BySide<const Player*>& players) {
  for (const Side side : both_sides) {
    if (is_in_python(*players[side])) return {std::nullopt, side, digest_of(*players[side])};
  }
  // Such a player's games are kept apart from others, which would limit the size of its batches.
  for (const Side side : both_sides) {
    if (players[side]->batching.takes_batches) return {std::nullopt, std::nullopt, digest_of(*players[side])};
  }
  return {};
}

bool IdleProcesses::has(const ProcessKey& key) const {
  const std::scoped_lock lock(mutex_);
  return std::ranges::find(processes_, key, &ReusableProcess::key) != processes_.end();
}

std::unique_ptr<ReusableProcess> IdleProcesses::take(const ProcessKey& key) {
  const std::scoped_lock lock(mutex_);
  const auto found = std::ranges::find(processes_, key, &ReusableProcess::key);
  if (found == processes_.end()) return nullptr;
  std::unique_ptr<ReusableProcess> process = std::move(*found);
  processes_.erase(found);
  if (process->vitals.threads > 1) process->worker.set_paused(false);
  return process;
}

void IdleProcesses::keep(std::unique_ptr<ReusableProcess> process) {
  // No watchdog checks an idle process, so its threads are stopped.
  if (process->vitals.threads > 1) process->worker.set_paused(true);
  List unwanted;  // These end after the lock is released.
  const std::scoped_lock lock(mutex_);
  processes_.push_front(std::move(process));
  // Libraries are not counted, since the processes share their pages.
  double megabytes = 0;
  for (const auto& each : processes_) megabytes += each->vitals.private_megabytes;
  while (processes_.size() > most_processes_ || (processes_.size() > 2 && megabytes > most_megabytes_)) {
    megabytes -= processes_.back()->vitals.private_megabytes;
    unwanted.splice(unwanted.end(), processes_, std::prev(processes_.end()));
  }
}

void IdleProcesses::clear() {
  const std::scoped_lock lock(mutex_);
  for (const auto& process : processes_) {
    if (!process->key.only_side) process->worker.ask_to_exit();
  }
  processes_.clear();
}

}  // namespace pincer::host
