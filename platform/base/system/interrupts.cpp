#include "base/system/interrupts.hpp"

#include <array>
#include <csignal>
#include <mutex>

#include <unistd.h>

#include "base/errors.hpp"

namespace pincer::host {
namespace {

std::atomic<int> interrupt_came = 0;

thread_local const std::atomic<bool>* thread_interrupt = nullptr;

void handle_interrupts(void (*handler)(int)) {
  struct sigaction action{};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  struct sigaction inherited{};
  sigaction(SIGHUP, nullptr, &inherited);
  // nohup ignores SIGHUP, and it must stay ignored.
  if (inherited.sa_handler != SIG_IGN) sigaction(SIGHUP, &action, nullptr);
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
}

}  // namespace

void exit_on_interrupt() {
  handle_interrupts([](int) { _exit(interrupted_status); });
  stop_if_interrupted();
}

void catch_interrupts() {
  handle_interrupts([](int) { interrupt_came = 1; });
  // Ctrl-C also ends a `| tee`. Writing the next line of progress must not then kill the run before it has
  // saved.
  std::signal(SIGPIPE, SIG_IGN);
}

void release_interrupts() {
  std::signal(SIGPIPE, SIG_DFL);
  exit_on_interrupt();
}

void forget_interrupt() { interrupt_came = 0; }

void interrupt_thread_by(const std::atomic<bool>& flag) { thread_interrupt = &flag; }

std::function<void()> interrupted_with_this_thread(std::function<void()> task) {
  return [task = std::move(task), flag = thread_interrupt] {
    thread_interrupt = flag;
    task();
  };
}

bool is_interrupted() { return interrupt_came != 0 || (thread_interrupt != nullptr && *thread_interrupt); }

void stop_if_interrupted() {
  if (is_interrupted()) throw Interrupted();
}

namespace {

struct SavedAction {
  int signal = 0;
  struct sigaction action{};
};

std::mutex delay_mutex;
int delay_count = 0;
std::array<SavedAction, 3> actions_before_delay{{{SIGINT}, {SIGTERM}, {SIGHUP}}};
std::atomic<int> delayed_signal = 0;

void delay_signal(int number) {
  delayed_signal = number;
  interrupt_came = 1;
}

}  // namespace

InterruptDelay::InterruptDelay() {
  const std::scoped_lock lock(delay_mutex);
  if (delay_count++ > 0) return;
  struct sigaction delay{};
  delay.sa_handler = delay_signal;
  delay.sa_flags = SA_RESTART;
  for (auto& [number, action] : actions_before_delay) {
    sigaction(number, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaction(number, &delay, nullptr);
  }
}

InterruptDelay::~InterruptDelay() {
  const std::scoped_lock lock(delay_mutex);
  if (--delay_count > 0) return;
  for (const auto& [number, action] : actions_before_delay) {
    // Another thread may have set a handler in the meantime, and that one stays.
    struct sigaction current{};
    sigaction(number, nullptr, &current);
    if (current.sa_handler == delay_signal) sigaction(number, &action, nullptr);
  }
  if (const int number = delayed_signal.exchange(0); number != 0) std::raise(number);
}

}  // namespace pincer::host
