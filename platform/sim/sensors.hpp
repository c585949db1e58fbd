// This is the only way from the true state to a policy. docs/game.md gives the rules of sensing.
#pragma once

#include <cstdint>
#include <vector>

#include "sim/handicaps.hpp"
#include "sim/observation.hpp"
#include "sim/world.hpp"

namespace pincer::host {

/// One side's sensors in one game. Only making them allocates.
class Sensors {
 public:
  /// Until the first call of `observe` they show the start exactly. The world must outlive them.
  Sensors(const World& world, Side side, std::uint64_t noise_seed);

  /// Call this at every step, with the same world.
  void observe(const World& world) {
    observation_.steps = world.steps();
    observation_.time = world.time();
    if (is_limited_) sense(world);
  }

  [[nodiscard]] const Observation& observation() const { return observation_; }

 private:
  [[gnu::noinline]] void sense(const World& world);
  [[nodiscard]] Vec2 sighting_of(const World& world, std::size_t opponent) const;
  [[nodiscard]] bool is_in_view(const World& world, Vec2 position) const;
  [[nodiscard]] Vec2 clear_of_own_agents(const World& world, std::size_t opponent) const;
  [[nodiscard]] static bool is_in_game(const World& world, Side side, std::size_t member);

  Side side_;
  Handicaps handicaps_;
  bool is_limited_;
  std::uint64_t noise_seed_;
  std::uint64_t delay_steps_ = 0;
  std::vector<Vec2> waiting_;  // This ring has each opponent's sighting at each step of the delay, or NaN.
  std::vector<Vec2> latest_;   // These are the newest sightings that have arrived.
  std::vector<double> seen_at_;
  std::vector<Vec2> shown_;
  Observation observation_;
};

}  // namespace pincer::host
