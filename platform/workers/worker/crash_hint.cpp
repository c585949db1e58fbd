#include "workers/worker/crash_hint.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <string_view>

#include <sys/resource.h>

namespace pincer::host {
namespace {

constexpr std::uintptr_t largest_frame = std::uintptr_t{1} << 26;

WorkerMemory* shared_memory = nullptr;
pid_t worker_id = 0;
std::uintptr_t stack_top = 0;
std::uintptr_t stack_size = 0;

void on_fatal_signal(int number, siginfo_t* details, void* /*context*/) {
  const bool was_sent =
      details->si_code == SI_USER || details->si_code == SI_TKILL || details->si_code == SI_QUEUE;
  const auto address = reinterpret_cast<std::uintptr_t>(details->si_addr);
  if (getpid() != worker_id) {
    // A forked process lacks the shared memory, so it faults as soon as it returns into Pincer's code.
    constexpr std::string_view notice = "Pincer ended a forked process that returned from the plugin.\n";
    if (!was_sent && address - reinterpret_cast<std::uintptr_t>(shared_memory) < sizeof(WorkerMemory)) {
      _exit(write(STDERR_FILENO, notice.data(), notice.size()) < 0 ? 2 : 1);
    }
  } else if (was_sent && details->si_pid != getpid()) {
    shared_memory->crash_hint = CrashHint::sent_from_outside;
  } else if (!was_sent && number == SIGSEGV && stack_top - address < stack_size + largest_frame) {
    shared_memory->crash_hint = CrashHint::stack_overflow;
  }
  std::raise(number);
}

}  // namespace

void leave_crash_hint_in(WorkerMemory& shared) {
  shared_memory = &shared;
  worker_id = getpid();
  rlimit stack{};
  getrlimit(RLIMIT_STACK, &stack);
  stack_top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  stack_size = std::min<rlim_t>(stack.rlim_cur, rlim_t{1} << 40);

  static std::array<char, 1 << 16> spare_stack;
  const stack_t spare{spare_stack.data(), 0, spare_stack.size()};
  sigaltstack(&spare, nullptr);

  struct sigaction action{};
  action.sa_sigaction = on_fatal_signal;
  action.sa_flags = static_cast<int>(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND | SA_NODEFER);
  for (const int number : fatal_signals) sigaction(number, &action, nullptr);
}

}  // namespace pincer::host
