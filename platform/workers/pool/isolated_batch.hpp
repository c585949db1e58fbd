// Games that advance together in this thread, with a process for each side. This thread loads no plugin.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "match/batch.hpp"
#include "workers/pool/batch_sizes.hpp"
#include "workers/pool/remote_side.hpp"

namespace pincer::host {

using Processes = BySide<std::unique_ptr<ReusableProcess>>;

/// Whether two players make the same calls of a plugin. A pursuit's wrapper stays with the match, and may
/// differ.
bool ask_the_same(const Player& one, const Player& other);

/// The time of each call is divided equally, so the games of a batch must all have a part in it.
bool can_share_a_batch(const GameJob& one, const GameJob& other);

class IsolatedBatch {
 public:
  /// The processes must outlive it. It adds no game yet.
  IsolatedBatch(const Processes& processes, const BySide<const Player*>& players, const Limits& limits,
                const BatchSizes& sizes);

  /// The game is part of the batch even if this throws.
  void begin(const GameJob& job, const std::optional<RecordingOptions>& recording);

  /// Plays until a game is over, or for about a millisecond.
  void play_briefly();

  /// Ends a game that is over, if there is one. Its `printed` is all that came since the last one ended.
  std::optional<PlayedGame> finish_any();

  /// Ends the youngest game without a result.
  GameJob abandon_youngest();

  [[nodiscard]] std::size_t size() const { return games_.size(); }
  [[nodiscard]] std::vector<GameJob> jobs() const;
  [[nodiscard]] std::uint64_t steps_of_oldest() const;
  [[nodiscard]] RemoteSide& side(Side side) { return sides_[side]; }
  /// Whether one more game, of no more agents than any that it has, would fit in memory. There is no room
  /// either if the oldest game could run out of time by waiting for others.
  [[nodiscard]] bool has_room() const;
  [[nodiscard]] bool is_any_over() const { return batch_.first_over().has_value(); }
  [[nodiscard]] bool has_failed() const { return sides_.pursuers.failure() || sides_.evader.failure(); }

  /// The work that has gone into the unfinished games. It leaves out round trips, which even one game needs.
  [[nodiscard]] double unfinished_seconds() const;

 private:
  struct Game {
    GameJob job;
    std::size_t games_that_fit = 1;
    double work_at_start = 0;
    BySide<double> cpu_at_start;
    BySide<std::unique_ptr<RemotePolicy>> policies;
    std::unique_ptr<Match> match;
  };

  void share_out_work();

  const Processes& processes_;
  BySide<RemoteSide> sides_;
  Heartbeat unread_heartbeat_;
  std::map<std::uint64_t, Game> games_;  // The key is the ticket, so the oldest game is first.
  std::uint64_t tickets_ = 0;
  Batch batch_;
  std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
  double work_ = 0;
  double work_per_game_ = 0;  // A game that had been under way all along would have this share of it.
};

}  // namespace pincer::host
