// Takes agents to points under the limits on their turning and acceleration.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <pincer/conditions.hpp>
#include <pincer/geometry/dubins.hpp>
#include <pincer/geometry/route.hpp>
#include <pincer/setup.hpp>

namespace pincer {

/// Drives the agents of the strategy's own side, pursuers or evaders. Make one for a game; it remembers
/// nothing between calls, and allocates nothing. With no limit it gives the bits of `Router`. It follows the
/// shortest route round obstacles, but does not plan its turns or its braking round them, and so may slide
/// along one.
class Driver {
 public:
  explicit Driver(const Setup& setup)
      : Driver(setup, setup.pursues(),
               setup.rules().at(setup.pursues() ? "pursuer_turn_radius" : "evader_turn_radius").number,
               setup.rules().at(setup.pursues() ? "pursuer_acceleration" : "evader_acceleration").number) {}

  Driver(const Conditions& conditions, bool pursues, double turn_radius, double acceleration)
      : pursues_(pursues),
        turn_radius_(turn_radius),
        acceleration_(acceleration),
        speeds_(pursues ? conditions.pursuer_speeds : conditions.evader_speeds),
        router_(conditions.map) {}

  /// The velocity that takes an agent through a point soonest. An agent turns away first from a point inside
  /// its turning circle, unless the circle passes `within` that distance of it, such as a capture radius.
  Vec2 toward(const State& state, std::size_t agent, Vec2 point, double within = 0) {
    const Motion now = motion_of(state, agent);
    const Vec2 straight = router_.toward(now.at, point, now.stride());
    if (!is_limited(now)) return straight;
    const Vec2 offset = unit(straight) * way_to(now, point);
    if (turn_radius_ > 0) return turning(now, offset, within);
    const bool is_on_course = distance(straight * now.top_speed, now.velocity) <= acceleration_ * now.step;
    return is_on_course ? straight : thrusting(now, offset);
  }

  /// The velocity that takes an agent to a point and stops it there. With a turn radius it may stop up to one
  /// step's travel away.
  Vec2 arrive(const State& state, std::size_t agent, Vec2 point) {
    const Motion now = motion_of(state, agent);
    const Vec2 straight = router_.arrive(now.at, point, now.stride());
    if (!is_limited(now) && acceleration_ == infinity) return straight;
    const double way = way_to(now, point);
    const double share = std::min(1.0, speed_to_stop_in(way, now.step) / now.top_speed);
    if (turn_radius_ == 0 || !is_limited(now)) return unit(straight) * share;
    // The last little way would cost a whole turn.
    if (way <= now.stride() && dot(straight, now.heading) <= 0) return {0, 0};
    return turning(now, unit(straight) * way, 0) * share;
  }

 private:
  struct Motion {
    Vec2 at;
    Vec2 velocity;
    Vec2 heading;
    double top_speed;
    double step;

    [[nodiscard]] double stride() const { return top_speed * step; }
  };

  // A state that was made by hand may have no headings.
  [[nodiscard]] Motion motion_of(const State& state, std::size_t agent) const {
    Motion now{state.evader, {}, {}, speeds_[agent], state.step};
    if (pursues_ || speeds_.size() > 1) now.at = (pursues_ ? state.pursuers : state.evaders)[agent];
    if (agent < state.headings.size()) {
      now.velocity = state.velocities[agent];
      now.heading = state.headings[agent];
    }
    return now;
  }

  [[nodiscard]] bool is_limited(const Motion& now) const {
    return (turn_radius_ > 0 || acceleration_ < infinity) && now.heading != Vec2{0, 0};
  }

  double way_to(const Motion& now, Vec2 point) {
    const double way = router_.route(now.at, point).length;
    return way < infinity ? way : distance(now.at, point);
  }

  // The referee turns an agent before it moves it, which sets the circle half a stride back. A change of
  // speed shifts the circle by as much, and that must not undo a turn which is nearly finished.
  [[nodiscard]] Vec2 turning(const Motion& now, Vec2 offset, double within) const {
    const Vec2 inwards = perpendicular(now.heading) * (cross(now.heading, offset) >= 0 ? 1 : -1);
    const Vec2 centre = inwards * turn_radius_ - now.heading * (now.stride() / 2);
    const double slack = dot(now.heading, offset) > 0 ? now.stride() / 2 : 0;
    if (distance(centre, offset) >= turn_radius_ - within - slack) return unit(offset);

    // A wall leaves no room to turn away, so the agent follows it until the point is out of its circle.
    const Wall wall = router_.map().nearest_wall(now.at);
    if (wall.distance > now.stride()) return -inwards;
    const Vec2 along = perpendicular(wall.normal) * (cross(wall.normal, now.heading) >= 0 ? 1 : -1);
    const Vec2 next = router_.map().move(now.at, now.at + along * now.stride());
    return distance(now.at, next) > now.stride() / 2 ? along : inwards;
  }

  // The quickest way is a steady thrust, and then a coast at top speed. The thrust points from where the
  // agent would drift to by the time of its arrival, which is found by bisection.
  [[nodiscard]] Vec2 thrusting(const Motion& now, Vec2 offset) const {
    const double speed_squared = length_squared(now.velocity);
    const double spare = std::max(0.0, now.top_speed * now.top_speed - speed_squared);
    const auto change_along = [&](Vec2 thrust) {
      const double along = dot(thrust, now.velocity);
      return std::sqrt(along * along + spare) - along;
    };
    const auto can_arrive = [&](double time) {
      const Vec2 miss = offset - now.velocity * time;
      const double change = std::min(change_along(unit(miss)), acceleration_ * time);
      return length(miss) <= change * (time + (now.step - change / acceleration_) / 2);
    };

    // The chance to hit the point on this pass lies about the time of the nearest approach, and can be brief.
    const double nearest = speed_squared > 0 ? std::max(0.0, dot(offset, now.velocity) / speed_squared) : 0;
    double early = 0;
    double late = std::min(nearest, 2 * (length(offset) / now.top_speed + now.top_speed / acceleration_));
    for (double wait = now.step; late < infinity && !can_arrive(late); wait *= 2) {
      early = std::exchange(late, late + wait);
    }
    for (int n = 0; n < 24; ++n) {
      const double middle = (early + late) / 2;
      (can_arrive(middle) ? late : early) = middle;
    }
    const Vec2 thrust = unit(offset - now.velocity * late);
    return late < infinity ? (now.velocity + thrust * change_along(thrust)) / now.top_speed : unit(offset);
  }

  // The speed to hold for this step, so that full braking in whole steps after it ends exactly `way` from
  // here.
  [[nodiscard]] double speed_to_stop_in(double way, double step) const {
    if (acceleration_ == infinity) return way / step;
    const double loss = acceleration_ * step;
    const double steps = std::floor((std::sqrt(1 + 8 * way / (loss * step)) - 1) / 2);
    return way / (step * (steps + 1)) + loss * steps / 2;
  }

  bool pursues_;
  double turn_radius_;
  double acceleration_;
  std::vector<double> speeds_;
  Router router_;
};

}  // namespace pincer
