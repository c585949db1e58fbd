// The memory that a worker shares with its supervisor. A plugin can write anything into it.
#pragma once

#include <array>

#include <pincer/abi.h>

#include "base/system/file_descriptor.hpp"
#include "match/batching.hpp"
#include "match/heartbeat.hpp"
#include "match/step_watcher.hpp"
#include "sim/agents.hpp"
#include "workers/protocol/futex_signal.hpp"

namespace pincer::host {

/// A worker's signal handler leaves this behind, to tell what the exit status cannot.
enum class CrashHint : std::uint8_t { none, stack_overflow, sent_from_outside };

/// The games of one batch have at most this many agents between them.
inline constexpr std::size_t most_agents_in_batch = 8192;

/// The annotations of one step take no more than this when they are encoded.
inline constexpr std::size_t most_annotation_bytes = most_points_in_step * sizeof(Vec2) +
                                                     most_marks_in_step * (longest_text + longest_name + 32) +
                                                     most_values_in_step * (longest_name + 32);

/// One game's part of a call.
struct Question {
  std::uint32_t seat = 0;
  std::uint32_t first = 0;  ///< The game's part of each list in the mailbox begins here.
  std::uint64_t steps = 0;
  double time = 0;
};

/// Carries the calls to a side that plays in a process of its own, one at a time. A call to `decide` is for
/// many games, and any other is for one.
struct Mailbox {
  template <class Item>
  using List = std::array<Item, most_agents_in_batch>;

  FutexSignal asked;
  Call call = Call::none;
  std::uint32_t question_count = 0;
  std::array<Question, largest_batch> questions{};
  List<Vec2> positions{};
  List<Vec2> velocities{};
  List<Vec2> headings{};  ///< This and the next are used only under a handicap.
  List<double> seen_at{};
  List<std::uint8_t> live{};  ///< This and `targets` are used only with several evaders.

  alignas(64) FutexSignal answered;
  PincerStatus status = PINCER_OK;
  /// The time spent inside the plugin since it was last loaded. The supervisor reads it during calls too.
  std::atomic<std::uint64_t> busy_nanoseconds = 0;
  List<Vec2> controls{};
  List<Target> targets{};
  PincerError error{};
  std::uint32_t annotation_size = 0;  ///< This and the next are used only in a game that is watched.
  std::array<char, most_annotation_bytes> annotations{};
};

struct WorkerMemory {
  Heartbeat heartbeat;
  std::atomic<CrashHint> crash_hint{CrashHint::none};
  alignas(64) Mailbox mailbox;
};

class SharedMemory {
 public:
  /// Creates a new block for both processes to map. The mailbox is nearly all of it, and counts towards the
  /// limit on a file's size. So it is left out unless it is needed, and must then not be touched.
  static FileDescriptor allocate(bool has_mailbox);

  explicit SharedMemory(const FileDescriptor& memory);
  SharedMemory(const SharedMemory&) = delete;
  SharedMemory& operator=(const SharedMemory&) = delete;
  ~SharedMemory();

  [[nodiscard]] WorkerMemory& get() const { return *shared_; }

 private:
  WorkerMemory* shared_;
};

}  // namespace pincer::host
