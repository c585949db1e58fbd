#pragma once

#include <chrono>
#include <ctime>
#include <optional>
#include <stdexcept>
#include <string>

#include <sys/types.h>

#include "base/errors.hpp"
#include "base/system/suspension.hpp"
#include "workers/pool/death.hpp"
#include "workers/pool/printed.hpp"
#include "workers/pool/scratch_folder.hpp"
#include "workers/pool/vitals.hpp"
#include "workers/protocol/channel.hpp"
#include "workers/protocol/messages.hpp"
#include "workers/protocol/shared_memory.hpp"

namespace pincer::host {

/// The system has no process, file descriptor or memory to spare for another worker.
class Shortage : public std::runtime_error {
 public:
  using runtime_error::runtime_error;
};

/// The kernel has killed a worker for want of memory, although the worker kept to its own limit.
class OutOfMemory : public Shortage {
 public:
  explicit OutOfMemory(const std::string& victim);
};

/// Strict isolation was asked for on a system that cannot provide it.
class NoSandbox : public Error {
 public:
  explicit NoSandbox(const std::string& reason);
};

/// One running pincer-worker. Neither it nor any process that it starts outlives this object.
class WorkerProcess {
 public:
  /// Starts a worker, in the sandbox if `confine` is given, and inside an interpreter if it is for Python.
  /// It needs a mailbox to play one side alone. Throws Shortage.
  explicit WorkerProcess(const std::optional<Confine>& confine = std::nullopt, bool is_for_python = false,
                         bool has_mailbox = false);
  WorkerProcess(const WorkerProcess&) = delete;
  WorkerProcess& operator=(const WorkerProcess&) = delete;
  ~WorkerProcess();

  void send(const Request& request) { channel_.send(encode(request)); }

  /// Reads what the worker has replied and printed, waiting at most `timeout` for a reply. Throws Shortage or
  /// NoSandbox if the worker could not start.
  void listen(std::chrono::milliseconds timeout = {});

  /// Returns the next reply that `listen` has read. A garbled one makes the worker count as lost.
  std::optional<Reply> next_reply();
  /// Drops all that `listen` has read, garbled or not.
  void discard_replies();
  /// Makes the worker count as lost, after a reply that makes no sense.
  void mark_garbled() { garbled_ = true; }
  /// Reads only what the worker has printed.
  void read_log();
  Printed& printed() { return printed_; }

  /// Whether the worker has died or can no longer be understood. Take its replies first, and then call
  /// `kill_and_reap`.
  [[nodiscard]] bool lost() const { return garbled_ || has_ended_; }
  Death kill_and_reap();
  /// Whether the kernel has killed any process of this job for want of memory since this worker began.
  [[nodiscard]] bool has_seen_out_of_memory_kill() const;

  /// Lets the worker exit by itself, so that a plugin's profiler or leak checker gets to report.
  void ask_to_exit();

  /// Stops all its threads, or lets them go on.
  void set_paused(bool paused);

  [[nodiscard]] WorkerMemory& shared() const { return memory_.get(); }
  [[nodiscard]] Vitals vitals() const;
  /// Until the worker has started, this is the keeper's state, so that a stall there is seen too.
  [[nodiscard]] RunState run_state() const { return run_state_of(has_started() ? id_ : keeper_); }
  [[nodiscard]] bool has_started() const { return id_ != 0; }

  /// The seconds by which its calls have overrun their limits, as Python's may while they warm up.
  double& warm_up_seconds() { return warm_up_seconds_; }
  [[nodiscard]] bool has_compiling_library() const { return host::has_compiling_library(id_); }

  /// Returns the CPU time of all its threads, or 0 once it has gone.
  [[nodiscard]] double cpu_seconds() const;

 private:
  struct Ends;
  WorkerProcess(std::optional<Confine> confine, bool is_for_python, Ends ends);
  void check_for_end();
  void take_first_reply();

  std::optional<ScratchFolder> scratch_;
  Channel channel_;
  FileDescriptor log_;
  SharedMemory memory_;
  std::uint64_t earlier_out_of_memory_kills_;
  pid_t keeper_ = 0;  // This is our own child, and the leader of the worker's process group.
  pid_t id_ = 0;      // This is the keeper's child, which plays. It is known from its first reply.
  std::optional<RunningGroup> running_;
  bool has_ended_ = false;
  int exit_status_ = 0;
  std::optional<clockid_t> cpu_clock_;
  Printed printed_;
  bool garbled_ = false;
  double warm_up_seconds_ = 0;
};

}  // namespace pincer::host
