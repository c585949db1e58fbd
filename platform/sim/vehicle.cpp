#include "sim/vehicle.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

namespace pincer::host {

Vehicle::Vehicle(const Handicaps& handicaps, double top_speed, std::optional<double> heading)
    : turn_radius_(handicaps.turn_radius),
      acceleration_(handicaps.acceleration),
      top_speed_(top_speed),
      has_started_(heading.has_value()) {
  if (heading && handicaps.limit_motion()) heading_ = direction(*heading);
}

Vec2 Vehicle::steer(Vec2 wish, double duration) {
  const Vec2 wanted = wish * top_speed_;
  if (turn_radius_ == 0 && acceleration_ == infinity) return wanted;
  const double most_change = std::exchange(has_started_, true) ? acceleration_ * duration : infinity;

  if (turn_radius_ == 0) {
    const Vec2 change = wanted - real_velocity_;
    const Vec2 velocity =
        length(change) <= most_change ? wanted : real_velocity_ + unit(change) * most_change;
    if (length(velocity) > 0) heading_ = unit(velocity);
    return velocity;
  }
  speed_ = std::clamp(length(wanted), speed_ - most_change, speed_ + most_change);
  if (length(wish) > 0) turn_towards(unit(wish), speed_ * duration / turn_radius_);
  return heading_ * speed_;
}

// Chords are compared, and not cosines, because they keep their digits at small angles.
void Vehicle::turn_towards(Vec2 wanted, double most_radians) {
  const Vec2 turn = direction(std::min(most_radians * (180 / std::numbers::pi), 180.0));
  if (heading_ == Vec2{0, 0} || most_radians >= std::numbers::pi ||
      length_squared(wanted - heading_) <= length_squared(turn - Vec2{1, 0})) {
    heading_ = wanted;
  } else {
    const double sideways = cross(heading_, wanted) >= 0 ? turn.y : -turn.y;
    heading_ = unit(heading_ * turn.x + perpendicular(heading_) * sideways);
  }
}

}  // namespace pincer::host
