#include "workers/pool/watchdog.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "workers/protocol/startup.hpp"

namespace pincer::host {
namespace {

constexpr double least_between_checks = 0.01;
constexpr double most_between_checks = 0.1;  // A longer gap means that the supervisor itself was held up.
constexpr double least_time_to_load = 10;
// These allowances are multiples of `think_seconds`.
constexpr double first_step_allowance = 4;
constexpr double compile_allowance = 25;
constexpr std::uint64_t most_threads = 1024;

}  // namespace

Watchdog::Watchdog(const Limits& limits, std::optional<Side> python_side)
    : Watchdog(limits, python_side, std::max(5.0, 5 * limits.think_seconds)) {}

std::optional<Breach> Watchdog::check(WorkerProcess& worker, const std::function<CallSite()>& call_site,
                                      double game_cpu) {
  const Clock::time_point now = Clock::now();
  const double interval =
      std::min(std::chrono::duration<double>(now - last_check_).count(), most_between_checks);
  if (interval < least_between_checks) return std::nullopt;
  last_check_ = now;

  const CallSite seen = call_site();
  const double cpu = worker.cpu_seconds();
  const RunState run_state = worker.run_state();
  if (auto breach = check_totals(worker.vitals(), game_cpu)) return breach;
  if (seen != last_call_site_) {
    if (last_call_site_ && last_call_site_->game != seen.game) asleep_in_game_ = 0;
    last_call_site_ = seen;
    cpu_at_call_start_ = cpu;
    overrun_in_call_ = asleep_in_call_ = stopped_ = 0;
  }
  if (call_site() != seen) return std::nullopt;  // The readings may belong to the next call.

  if (run_state == RunState::stopped) stopped_ += interval;
  // To wait for a slow terminal is not to sleep.
  const bool was_held_up = worker.printed().take_was_held_up();
  if (run_state == RunState::asleep && !was_held_up) {
    asleep_in_call_ += interval;
    asleep_in_game_ += interval;
  }
  const bool is_loading = seen.call == Call::load;
  const double most_cpu =
      is_loading ? std::max(least_time_to_load, limits_.think_seconds) : limits_.think_seconds;
  if (const double overrun = cpu - cpu_at_call_start_ - most_cpu;
      overrun > 0 && !can_overrun(worker, seen, overrun)) {
    return Breach{Limit::think, fmt::format("used over {} s of CPU time{}", most_cpu,
                                            is_loading ? "" : " in one call (limits.think_seconds)")};
  }
  if (asleep_in_call_ > longest_sleep_) {
    return Breach{Limit::think, fmt::format("slept for over {} s in one call", longest_sleep_),
                  !worker.has_started()};
  }
  if (const double limit = limits_.game_seconds + longest_sleep_; asleep_in_game_ > limit) {
    return Breach{Limit::game, fmt::format("slept for over {} s in one game", limit)};
  }
  if (stopped_ > longest_sleep_) return Breach{Limit::think, "was stopped by a signal", true};
  return std::nullopt;
}

// Python imports and compiles on first use, so each interpreter has an allowance for its whole life. It is
// small unless there is a sign of compiling, so that an endless loop is still caught soon.
bool Watchdog::can_overrun(WorkerProcess& worker, const CallSite& call_site, double overrun) {
  if (call_site.side != python_side_) return false;
  const double spent = worker.warm_up_seconds() += overrun - std::exchange(overrun_in_call_, overrun);
  if (call_site.steps == 0 && spent <= first_step_allowance * limits_.think_seconds) return true;
  return spent <= compile_allowance * limits_.think_seconds && worker.has_compiling_library();
}

std::optional<Breach> Watchdog::check_totals(const Vitals& vitals, double game_cpu) const {
  if (vitals.peak_megabytes > limits_.memory_mb) {
    return Breach{Limit::memory,
                  fmt::format("used over {} MB of memory (limits.memory_mb)", limits_.memory_mb)};
  }
  if (vitals.threads > most_threads) {
    return Breach{Limit::memory, fmt::format("started over {} threads", most_threads)};
  }
  if (vitals.is_scratch_overfull) {
    return Breach{Limit::memory, fmt::format("kept over {} MB of temporary files", scratch_megabytes)};
  }
  if (game_cpu > limits_.game_seconds) {
    return Breach{Limit::game, fmt::format("used over {} s of CPU time in one game (limits.game_seconds)",
                                           limits_.game_seconds)};
  }
  return std::nullopt;
}

}  // namespace pincer::host
