#pragma once

#include <array>
#include <atomic>
#include <csignal>

#include "workers/protocol/shared_memory.hpp"

namespace pincer::host {

/// A crash hint is left for these signals.
inline constexpr std::array fatal_signals{SIGSEGV, SIGBUS, SIGFPE,  SIGILL,  SIGTRAP, SIGABRT, SIGTERM,
                                          SIGINT,  SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU};

/// From now on, a signal that ends this process first leaves in `shared` what its exit status cannot tell.
void leave_crash_hint_in(WorkerMemory& shared);

}  // namespace pincer::host
