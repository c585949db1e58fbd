// One side of a batch of games, which plays in a process of its own. PolicyServer is the other end.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sim/policy.hpp"
#include "workers/pool/idle_processes.hpp"
#include "workers/pool/watchdog.hpp"

namespace pincer::host {

struct Failure {
  CallSite call_site;
  std::string cause;
  std::optional<Limit> breach{};
  bool process_is_gone = false;  ///< If this is false, the plugin itself reported the failure.
  /// Another process may have caused it, or it came before the plugin's first call.
  bool may_be_blameless = false;
  bool is_out_of_memory = false;
};

/// Passes calls to that process, and holds it to the limits. Each call throws PolicyFailure if it fails, and
/// Interrupted if this thread is interrupted. All its games have the strategy and parameters of `player`.
class RemoteSide {
 public:
  RemoteSide(ReusableProcess& process, const Player& player, const Limits& limits,
             std::optional<double> speedup);

  /// Returns the game's seat, by which later calls name it.
  std::uint32_t begin(const Observation& start, const GameSetup& setup);

  /// Puts a question in the mailbox. Returns the place at which its answer will begin.
  std::size_t ask(std::uint32_t seat, const Observation& observation);

  /// Has all the questions answered in one round trip, unless that has been done.
  const Mailbox& answers() {
    if (question_count_ > 0 || is_asked_) decide();
    if (has_failed_to_decide_) throw_failure();
    return mailbox_;
  }

  void end(std::uint32_t seat);

  /// From now on, the other side's questions go out with this side's, and the two processes work at once.
  void ask_together_with(RemoteSide& other) { other_ = &other; }

  [[nodiscard]] Side side() const { return player_.side; }

  /// Returns the first failure, if there was any.
  [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }

  /// Brings the measurements below up to date.
  void update_cpu();
  [[nodiscard]] double cpu_seconds() const { return cpu_seconds_; }
  /// The CPU time of a game that had been under way all along, with each call shared among its games.
  [[nodiscard]] double cpu_seconds_per_game() const { return cpu_seconds_per_game_; }
  /// The time that the plugin has spent in its calls, asleep or not. It can be forged.
  [[nodiscard]] double busy_seconds() const;
  /// The time for which this thread has waited for the process.
  [[nodiscard]] double waiting_seconds() const { return std::chrono::duration<double>(waiting_).count(); }
  /// Whether the oldest game has been charged half of what it may use.
  [[nodiscard]] bool is_short_of_time() const {
    return !games_.empty() && charge() - games_.front().charge_at_start > game_seconds_ / 2;
  }

 private:
  struct Game {
    std::uint32_t seat = 0;
    std::uint64_t number = 0;
    double charge_at_start = 0;
  };

  [[nodiscard]] std::uint32_t free_seat() const;
  void decide();
  [[nodiscard]] bool call(Call call);
  void send(Call call);
  [[nodiscard]] bool await_answer();
  void check_worker();
  [[nodiscard]] double charge() const;
  void kill_for_breach(const Breach& breach);
  void fail(Failure failure);
  [[noreturn]] void throw_failure() const;

  ReusableProcess& process_;
  Mailbox& mailbox_;
  const Player& player_;
  std::optional<double> speedup_;
  double game_seconds_;
  Watchdog watchdog_;
  FutexWaiter waiter_;
  FutexWaiter::Clock::time_point next_check_;
  FutexWaiter::Clock::duration waiting_{};
  CallSite call_site_;
  std::vector<Game> games_;  // The oldest is first.
  std::uint32_t question_count_ = 0;
  std::uint32_t places_taken_ = 0;
  std::uint64_t calls_ = 0;
  std::optional<double> cpu_once_loaded_;
  double cpu_seconds_ = 0;
  double cpu_seconds_per_game_ = 0;
  RemoteSide* other_ = nullptr;
  bool is_asked_ = false;  // A call has been sent, and its answer has not been awaited.
  bool is_gone_ = false;
  bool has_failed_to_decide_ = false;
  std::optional<Failure> failure_;
};

/// One game's part in a RemoteSide, which must outlive it.
class RemotePolicy final : public Policy {
 public:
  explicit RemotePolicy(RemoteSide& side) : side_(side) {}

  void begin(const Observation& start, const GameSetup& setup) override;
  void prepare(const Observation& observation) override { place_ = side_.ask(seat_, observation); }
  void decide(const Observation& observation, std::span<Vec2> controls) override;
  void end() override { side_.end(seat_); }
  [[nodiscard]] std::span<const Target> targets() const override { return targets_; }

 private:
  void read_annotations(const Mailbox& mailbox);

  RemoteSide& side_;
  Watcher* watcher_ = nullptr;
  std::uint32_t seat_ = 0;
  std::size_t place_ = 0;
  std::vector<Target> targets_;
};

}  // namespace pincer::host
