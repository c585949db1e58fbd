// The agents of a game. A list of all of them has the evaders first, and then the pursuers.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <pincer/state.hpp>

#include "sim/side.hpp"

namespace pincer::host {

inline constexpr std::size_t max_pursuers = 256;
inline constexpr std::size_t max_evaders = 256;
inline constexpr std::size_t largest_side = std::max(max_evaders, max_pursuers);

/// The index of the evader that a pursuer hunts.
using Target = std::int32_t;
inline constexpr Target no_target = PINCER_NO_TARGET;

/// The size of each side. An `index` is an agent's place in a list of all agents.
struct AgentCounts {
  std::uint32_t evaders = 1;
  std::uint32_t pursuers = 0;

  [[nodiscard]] constexpr std::size_t total() const { return std::size_t{evaders} + pursuers; }
  [[nodiscard]] constexpr std::size_t of(Side side) const {
    return side == Side::evader ? evaders : pursuers;
  }
  [[nodiscard]] constexpr Side side_of(std::size_t index) const {
    return index < evaders ? Side::evader : Side::pursuers;
  }
  [[nodiscard]] constexpr std::size_t index_of(Side side, std::size_t member) const {
    return side == Side::evader ? member : evaders + member;
  }

  /// The number that users see in files and views: 0, -1 and so on for evaders, and from 1 for pursuers.
  [[nodiscard]] constexpr std::int64_t number_of(std::size_t index) const {
    const auto place = static_cast<std::int64_t>(index);
    return index < evaders ? -place : place - evaders + 1;
  }

  /// One side's part of a list of all agents.
  template <class Item>
  [[nodiscard]] constexpr std::span<Item> part_of(std::span<Item> all, Side side) const {
    return all.subspan(index_of(side, 0), of(side));
  }

  bool operator==(const AgentCounts&) const = default;
};

/// What one agent has in place of the rules' values. Only a pursuer can have a capture radius.
struct OwnValues {
  std::optional<double> speed{};
  std::optional<double> capture_radius{};
  std::optional<double> heading{};  ///< In degrees. An agent that has one starts at rest, facing that way.

  bool operator==(const OwnValues&) const = default;
};

/// Where everyone stands when a game begins.
struct Start {
  std::vector<Vec2> evaders;
  std::vector<Vec2> pursuers;
  std::vector<OwnValues> own{};  ///< This is a list of all agents, or else it is empty.

  [[nodiscard]] AgentCounts counts() const {
    return {static_cast<std::uint32_t>(evaders.size()), static_cast<std::uint32_t>(pursuers.size())};
  }

  [[nodiscard]] OwnValues own_values(std::size_t index) const {
    return own.empty() ? OwnValues{} : own.at(index);
  }

  /// Equal starts must compare and hash alike, so call this after a change to `own`.
  void drop_own_values_if_unused() {
    if (std::ranges::all_of(own, [](const OwnValues& each) { return each == OwnValues{}; })) own = {};
  }

  [[nodiscard]] Vec2& at(std::size_t index) {
    return index < evaders.size() ? evaders[index] : pursuers.at(index - evaders.size());
  }

  [[nodiscard]] std::vector<Vec2> all() const {
    std::vector<Vec2> positions;
    positions.reserve(counts().total());
    positions.insert(positions.end(), evaders.begin(), evaders.end());
    positions.insert(positions.end(), pursuers.begin(), pursuers.end());
    return positions;
  }

  bool operator==(const Start&) const = default;
};

/// The reverse of `Start::all`.
inline Start start_from(std::span<const Vec2> all, AgentCounts counts) {
  return {{all.begin(), all.begin() + counts.evaders}, {all.begin() + counts.evaders, all.end()}};
}

/// The SDK's geometry works on one evader at a time, against all the pursuers.
inline Board board_of(const Start& start, std::size_t evader, double capture_radius) {
  return {start.evaders[evader], start.pursuers, capture_radius};
}

}  // namespace pincer::host
