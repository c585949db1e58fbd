#include "worker/last_word.hpp"

#include <algorithm>
#include <array>
#include <csignal>

#include <sys/resource.h>

namespace pincer::host {
namespace {

constexpr std::uintptr_t largest_frame = std::uintptr_t{1} << 26;

std::atomic<LastWord>* last_word = nullptr;
std::uintptr_t stack_top = 0;
std::uintptr_t stack_size = 0;

void on_fatal_signal(int number, siginfo_t* details, void* /*context*/) {
  const bool was_sent =
      details->si_code == SI_USER || details->si_code == SI_TKILL || details->si_code == SI_QUEUE;
  const auto address = reinterpret_cast<std::uintptr_t>(details->si_addr);
  if (was_sent && details->si_pid != getpid()) {
    *last_word = LastWord::sent_from_outside;
  } else if (!was_sent && number == SIGSEGV && stack_top - address < stack_size + largest_frame) {
    *last_word = LastWord::stack_overflow;
  }
  std::raise(number);
}

}  // namespace

void leave_last_word_in(std::atomic<LastWord>& place) {
  last_word = &place;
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
