// Holds finished games until it is time for a commit, each of which costs a wait for the disk.
#pragma once

#include <chrono>
#include <memory>
#include <vector>

#include "run/copy_change_detector.hpp"
#include "store/run_writer.hpp"
#include "workers/pool/game_job.hpp"

namespace pincer::host {

class WriteBuffer {
 public:
  WriteBuffer(RunWriter& writer, const Tournament& tournament)
      : writer_(writer), safeguards_(tournament.safeguards), copies_(tournament.entrants) {}

  void add(PlayedGame game);
  void cancel_game() { ++unsaved_.cancelled; }
  void set_withdrawn(std::vector<Unranked> withdrawn) { unsaved_.withdrawn = std::move(withdrawn); }

  void save_if_due();
  /// Throws, and stores none of the waiting games, if a file of one of their plugins has changed in the
  /// cache.
  void save();

  [[nodiscard]] std::uint64_t stored() const { return stored_; }

 private:
  using Clock = std::chrono::steady_clock;

  void require_unchanged_copies(const PendingWrites& pending) const;

  RunWriter& writer_;
  Safeguards safeguards_;
  CopyChangeDetector copies_;
  PendingWrites unsaved_;
  std::uint64_t stored_ = 0;
  Clock::time_point last_save_ = Clock::now();
  std::shared_ptr<const Scenario> last_scenario_;
  Digest last_digest_;
};

}  // namespace pincer::host
