// The policy that calls a plugin in this process. This is the host's side of the C ABI in pincer/abi.h.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include <pincer/abi.h>

#include "match/batch_call.hpp"
#include "sim/policy.hpp"
#include "theory/targeting.hpp"

namespace pincer::host {

/// A strategy of a loaded plugin, with its parameters in the ABI's form. It can serve any number of games.
struct BoundStrategy {
  PincerStrategy calls{};
  std::vector<PincerValue> values{};
  const char* folder = "";
  Targeting targeting = Targeting::nearest;
  std::shared_ptr<BatchCalls> batch_calls{};  ///< Only a strategy that takes batches has these.
};

inline Side side_of(const PincerStrategy& calls) {
  return calls.side == PINCER_PURSUERS ? Side::pursuers : Side::evader;
}

/// The policy with which a strategy plays one game of this many evaders. The strategy must outlive it.
std::unique_ptr<Policy> make_policy(const BoundStrategy& strategy, std::size_t evaders);

/// One instance of a strategy. It can begin again once it has ended. The strategy must outlive it.
class PluginPolicy final : public Policy {
 public:
  explicit PluginPolicy(const BoundStrategy& strategy) : strategy_(strategy) {}

  void begin(const Observation& start, const GameSetup& setup) override;
  [[nodiscard]] bool needs_preparing() const override { return false; }
  void decide(const Observation& observation, std::span<Vec2> controls) override;
  void end() override;
  [[nodiscard]] std::span<const Target> targets() const override { return targets_; }

  /// This is what the plugin's `create` made.
  [[nodiscard]] void* instance() const { return instance_; }
  [[nodiscard]] const PincerWatcher* watcher() const { return blank_state_.watcher; }

 private:
  void show(const Observation& observation);
  [[gnu::noinline]] void show_copies(const Observation& observation);
  [[noreturn]] void fail() const;

  PincerState state_{};
  decltype(PincerStrategy::decide) decide_ = nullptr;
  void* instance_ = nullptr;
  bool needs_copies_ = false;
  std::vector<Vec2> seen_at_;  // The times are in pairs, so that one instruction sets two.

  const BoundStrategy& strategy_;
  PincerState blank_state_{};  // This points into the lists, and lacks only what `show` sets.
  std::vector<Vec2> copied_positions_;
  std::vector<Vec2> copied_headings_;
  std::vector<double> copied_seen_at_;
  std::vector<std::uint8_t> copied_live_;
  std::vector<Target> targets_;
  PincerWatcher watcher_{};
  PincerError error_{};
};

/// A plugin may have filled the whole buffer, and left no zero at its end.
std::string message_in(const PincerError& error);

/// Returns the plugin's message, or a default if that is empty.
std::string failure_in(const PincerError& error);

}  // namespace pincer::host
