// For a strategy that decides many games in one call. Its class is still made once for each game, and has
//
//   static constexpr bool pincer_batched = true;
//   static void pursue(const pincer::Batch<Strategy>&, std::span<pincer::Vec2> velocities);   // or `evade`
//
// The velocities are those of the first game's agents, then those of the second, and so on.
#pragma once

#include <pincer/plugin.hpp>

namespace pincer {

template <class Strategy>
using Batch = detail::Batch<Strategy>;

}  // namespace pincer
