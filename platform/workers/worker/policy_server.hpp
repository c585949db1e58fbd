// Plays one side of a batch of games, whose matches are in another process. RemoteSide is the other end.
#pragma once

#include <array>
#include <chrono>
#include <memory>

#include "match/plugin_policy.hpp"
#include "workers/protocol/messages.hpp"
#include "workers/protocol/shared_memory.hpp"

namespace pincer::host {

class PolicyServer {
 public:
  explicit PolicyServer(Mailbox& mailbox) : mailbox_(mailbox) {}

  /// Adds a game, and then answers calls for all its games. Returns when none is left, or at the next ping,
  /// which says that another request is on its way.
  void serve(ServePolicy request);

 private:
  struct Game {
    ServePolicy request;
    bool has_headings = false;
    bool has_sightings = false;
    StepWatcher watcher{};
    std::unique_ptr<Policy> policy{};
    Observation observation{};
    std::span<Vec2> controls{};
  };

  void await_call();
  void answer(PincerStatus status);
  void dispatch(Call call, std::uint32_t newest_seat);
  void load(const Player& player);
  void create(Game& game) const;
  void decide(std::span<const Question> questions);
  void write_annotations(const StepAnnotations& annotations);
  Game& game_in(std::uint32_t seat) { return *seats_.at(seat); }
  Game& read_observation(const Question& question);

  Mailbox& mailbox_;
  FutexWaiter waiter_;
  std::uint32_t calls_ = 0;
  Player player_;
  BoundStrategy strategy_;  // This points into the player.
  std::array<std::unique_ptr<Game>, largest_batch> seats_;
  std::size_t games_ = 0;
  std::chrono::nanoseconds busy_{};
};

}  // namespace pincer::host
