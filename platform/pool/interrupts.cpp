#include "pool/interrupts.hpp"

#include <csignal>

#include <unistd.h>

#include "model/errors.hpp"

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
  if (inherited.sa_handler != SIG_IGN) sigaction(SIGHUP, &action, nullptr);  // as it is under nohup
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
  // Ctrl-C also ends a `| tee`, and the next line of progress must not then end the run unsaved.
  std::signal(SIGPIPE, SIG_IGN);
}

void release_interrupts() {
  std::signal(SIGPIPE, SIG_DFL);
  exit_on_interrupt();
}

void interrupt_thread_by(const std::atomic<bool>& flag) { thread_interrupt = &flag; }

bool is_interrupted() { return interrupt_came != 0 || (thread_interrupt != nullptr && *thread_interrupt); }

void stop_if_interrupted() {
  if (is_interrupted()) throw Interrupted();
}

}  // namespace pincer::host
