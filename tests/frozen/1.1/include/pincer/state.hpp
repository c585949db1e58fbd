// What a strategy sees. These are views: copy any position that you need at a later step.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include <pincer/detail/draw.hpp>
#include <pincer/vec2.hpp>

namespace pincer {

/// Where everyone stands: all that the geometry depends on. There is at least one pursuer.
struct Board {
  Vec2 evader{};
  std::span<const Vec2> pursuers;
  double capture_radius = 1;  ///< the least, if the pursuers have different ones
};

/// The board at the beginning of a step. For a strategy that declares `pincer_many_evaders`, `evader` is the
/// first one that is live.
struct State : Board {
  double time = 0;
  double step = 0;          ///< how long the velocities will be held
  std::uint64_t steps = 0;  ///< played so far

  std::span<const Vec2> evaders{};       ///< One that was captured or has escaped stays where it was.
  std::span<const std::uint8_t> live{};  ///< for each evader 1, or 0 once it is captured or has escaped

  /// A pursuit may write the index of the evader that each pursuer hunts, and replays then show it. They
  /// arrive as `PINCER_NO_TARGET`.
  std::span<std::int32_t> targets{};

  std::span<const Vec2> velocities{};  ///< for each of this side's agents, its real velocity in the last step
  std::span<const Vec2> headings{};    ///< for each of them a unit vector, or zero while its heading is free
  std::span<const double> seen_at{};   ///< for each opponent, the time of the sighting that is shown

  /// Whether somebody is watching, as in a replay. If not, `draw` and `log` do nothing. A strategy must play
  /// the same either way.
  bool is_watched = false;
  detail::Draw draw{};

  /// Notes a number, which replays plot against time.
  void log(detail::CString name, double value) const {
    if (draw.watcher != nullptr) draw.watcher->log(draw.watcher->context, name.letters, value);
  }

  /// The same state with `evader` set to one of `evaders`, for the geometry and the laws of one evader.
  [[nodiscard]] State with_evader(std::size_t index) const {
    State state = *this;
    state.evader = evaders[index];
    return state;
  }
};

namespace detail {

inline State view(const PincerState& state, double capture_radius, double step, bool pursues) {
  const std::size_t own = pursues ? state.pursuer_count : state.evader_count;
  // Member by member, or g++ copies the evader through memory, which takes a tenth of a cheap step.
  return {{{state.evaders[0].x, state.evaders[0].y}, {state.pursuers, state.pursuer_count}, capture_radius},
          state.time,
          step,
          state.steps,
          {state.evaders, state.evader_count},
          {state.live, state.evader_count},
          {state.targets, state.pursuer_count},
          {state.velocities, own},
          {state.headings, own},
          {state.seen_at, pursues ? state.evader_count : state.pursuer_count},
          state.watcher != nullptr,
          {state.watcher}};
}

inline State with_first_live_evader(const State& state) {
  std::size_t first = 0;
  while (first + 1 < state.live.size() && state.live[first] == 0) ++first;
  return state.with_evader(first);
}

}  // namespace detail
}  // namespace pincer
