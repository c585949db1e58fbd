// The limits on one agent's turning and acceleration. They act between its strategy and the walls.
#pragma once

#include <optional>

#include <pincer/vec2.hpp>

#include "sim/handicaps.hpp"

namespace pincer::host {

class Vehicle {
 public:
  /// Without a starting heading, in degrees, the first step is free.
  Vehicle(const Handicaps& handicaps, double top_speed, std::optional<double> heading);

  /// The velocity that the agent means to hold for `duration`, if it wishes for this share of its top speed.
  Vec2 steer(Vec2 wish, double duration);

  /// Tells it the velocity that the walls left it with.
  void set_real_velocity(Vec2 velocity) { real_velocity_ = velocity; }

  /// A unit vector. It is zero until the agent first moves, and always if the agent has no limit.
  [[nodiscard]] Vec2 heading() const { return heading_; }

  /// Whether it could still take any velocity at once.
  [[nodiscard]] bool can_take_any_velocity() const {
    return (turn_radius_ == 0 || heading_ == Vec2{0, 0}) && (acceleration_ == infinity || !has_started_);
  }

 private:
  void turn_towards(Vec2 wanted, double most_radians);

  double turn_radius_;
  double acceleration_;
  double top_speed_;
  bool has_started_;
  Vec2 heading_{};
  double speed_ = 0;  // This is along the heading, and walls do not change it.
  Vec2 real_velocity_{};
};

}  // namespace pincer::host
