// Records the path of a match in bounded memory, however long the game lasts.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "match/match.hpp"
#include "match/path.hpp"

namespace pincer::host {

/// What to record of a game.
struct RecordingOptions {
  /// Every step is kept while the path fits in this many numbers. After that every second step is, and so on.
  std::uint64_t most_numbers = 1 << 18;
  /// If this is positive, the path is then cut down to this many numbers, keeping the frames that matter
  /// most.
  std::uint64_t simplify_to = 0;
  /// A time at which the path must be exact. It always is at the start, at the pursuers' switch, where an
  /// evader is removed and at the end.
  std::optional<double> exact_at{};
  /// The game ends as a timeout on reaching this step. This replays a game that a limit once cut short there.
  std::optional<std::uint64_t> last_step{};
  bool only_if_forfeited = false;
  /// Whether the strategies may draw and log. Such a game must be played by itself.
  bool is_watched = false;
};

inline bool is_watched(const std::optional<RecordingOptions>& recording) {
  return recording && recording->is_watched;
}

struct Recorded {
  Result result;
  std::optional<Path> path;
};

class Recorder {
 public:
  /// The match must be new.
  Recorder(const Match& match, const RecordingOptions& recording);

  /// Call this once both sides have decided. The world then still stands where a wrapper switched.
  void record_step(const Match& match);
  Path finish(const World& world);

  /// Returns what `finish` would, and can go on recording.
  [[nodiscard]] Path path_so_far(const World& world) const;

 private:
  // A pinned frame shows a switch or a removal. It is always kept.
  struct Frame {
    std::uint64_t step = 0;
    bool is_pinned = false;
  };

  [[nodiscard]] std::size_t frames_in(std::uint64_t numbers) const;
  void copy_sightings(const Match& match);
  bool record_removals(const World& world);
  [[nodiscard]] std::vector<Vec2> positions_within_step(const World& world, double time) const;
  [[nodiscard]] bool is_kept(const Frame& frame) const;
  void add_frame(const Frame& frame, double time, std::span<const Vec2> positions, const World& world);
  void thin_out();

  RecordingOptions recording_;
  Path path_;
  std::vector<Frame> frames_;
  std::uint64_t stride_ = 1;  // This is always a power of two.
  std::uint64_t first_exact_ = 0;
  std::uint64_t last_exact_ = 0;
  std::size_t numbers_in_frame_ = 1;
  BySide<AnnotationRecorder> annotations_;
  // Sightings hold until the next step, and so at a capture before it.
  BySide<std::vector<Sighting>> sightings_{};

  // Only a game of several evaders needs the rest.
  std::vector<Target> targets_;
  std::vector<bool> is_removed_;
  double time_before_ = 0;
  std::vector<Vec2> positions_before_;
};

}  // namespace pincer::host
