// <pincer/batch.hpp> makes this class public. It is not in pincer.hpp, where its name could collide with a
// user's.
#pragma once

#include <cstddef>
#include <span>

#include <pincer/state.hpp>

namespace pincer::detail {

template <class Strategy>
struct Instance;

/// Games with the same parameters and the same numbers of agents. It is a view, like `State`.
template <class Strategy>
class Batch {
 public:
  explicit Batch(const PincerBatch& raw)
      : pursuer_count(raw.pursuer_count),
        evader_count(raw.evader_count),
        pursuers(raw.pursuers, raw.game_count * pursuer_count),
        evaders(raw.evaders, raw.game_count * evader_count),
        raw_(raw) {}

  /// The number of games.
  [[nodiscard]] std::size_t size() const { return raw_.game_count; }

  /// The object that was made for one game.
  [[nodiscard]] Strategy& instance(std::size_t game) const { return held(game).strategy; }

  /// All that one game shows.
  [[nodiscard]] State state(std::size_t game) const {
    constexpr bool pursues = Instance<Strategy>::pursues;
    const std::size_t own = game * (pursues ? pursuer_count : evader_count);
    PincerState state{};
    state.pursuer_count = raw_.pursuer_count;
    state.evader_count = raw_.evader_count;
    state.steps = raw_.steps[game];
    state.time = raw_.times[game];
    state.pursuers = raw_.pursuers + game * pursuer_count;
    state.evaders = raw_.evaders + game * evader_count;
    state.live = raw_.live + game * evader_count;
    state.targets = raw_.targets + game * pursuer_count;
    state.velocities = raw_.velocities + own;
    state.headings = raw_.headings + own;
    state.seen_at = raw_.seen_at + game * (pursues ? evader_count : pursuer_count);
    state.watcher = raw_.watchers[game];
    return held(game).state_in(state);
  }

  std::size_t pursuer_count;  ///< in each game
  std::size_t evader_count;
  std::span<const Vec2> pursuers;  ///< game by game
  std::span<const Vec2> evaders;

 private:
  [[nodiscard]] Instance<Strategy>& held(std::size_t game) const {
    return *static_cast<Instance<Strategy>*>(raw_.instances[game]);
  }

  const PincerBatch& raw_;
};

}  // namespace pincer::detail
