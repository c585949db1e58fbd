// Handles SIGINT, SIGTERM and SIGHUP, which are all called interrupts here.
#pragma once

#include <atomic>
#include <functional>

namespace pincer::host {

/// From now on an interrupt ends the program at once, with `interrupted_status`.
void exit_on_interrupt();

/// From now on an interrupt only sets a flag, so that the work in hand can be saved.
void catch_interrupts();

/// Lets an interrupt end the program again. Call it once there is nothing left to save.
void release_interrupts();

/// Makes it as if no interrupt had come, once the one that came has been dealt with.
void forget_interrupt();

/// From now on, this thread also counts as interrupted whenever `flag` is set.
void interrupt_thread_by(const std::atomic<bool>& flag);

/// Returns the task for a new thread, which then counts as interrupted whenever this thread does.
std::function<void()> interrupted_with_this_thread(std::function<void()> task);

/// Throws Interrupted if an interrupt has come, or if this thread's own flag is set.
void stop_if_interrupted();
bool is_interrupted();

/// While one of these exists, an interrupt only sets the flag, so that a temporary file can be removed. When
/// the last one is destroyed, an interrupt that has come has its usual effect.
class InterruptDelay {
 public:
  InterruptDelay();
  InterruptDelay(const InterruptDelay&) = delete;
  InterruptDelay& operator=(const InterruptDelay&) = delete;
  ~InterruptDelay();
};

}  // namespace pincer::host
