// Holds finished games until it is time for a commit, each of which costs a wait for the disk.
#pragma once

#include <chrono>
#include <memory>
#include <vector>

#include "pool/fixture.hpp"
#include "store/run_writer.hpp"

namespace pincer::host {

class Backlog {
 public:
  Backlog(RunWriter& writer, const Safeguards& safeguards) : writer_(writer), safeguards_(safeguards) {}

  void add(PlayedGame game);
  void cancel_game() { ++unsaved_.cancelled; }
  void set_withdrawn(std::vector<Unranked> withdrawn) { unsaved_.withdrawn = std::move(withdrawn); }

  void save_if_due();
  void save();

  [[nodiscard]] std::uint64_t stored() const { return stored_; }

 private:
  using Clock = std::chrono::steady_clock;

  RunWriter& writer_;
  Safeguards safeguards_;
  RunNews unsaved_;
  std::uint64_t stored_ = 0;
  Clock::time_point last_save_ = Clock::now();
  std::shared_ptr<const Scenario> last_scenario_;
  Digest last_digest_;
};

}  // namespace pincer::host
