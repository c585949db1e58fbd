// The shortest way round obstacles.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <tuple>
#include <vector>

#include <pincer/detail/tangent_graph.hpp>
#include <pincer/geometry/map.hpp>
#include <pincer/laws.hpp>

namespace pincer {

struct Route {
  Vec2 heading{};     ///< the unit vector along which it begins
  double length = 0;  ///< infinite if there is no way through, and then the heading is the straight line's
  double to_corner = infinity;  ///< how soon it first bends, if that is at a polygon's corner
};

/// A workspace: make one for a game, and ask it at each step without allocating. An end of a route that is
/// outside the arena or inside an obstacle is first moved to `nearest_free`.
class Router {
 public:
  explicit Router(const Map& map) : map_(map), graph_(map), visits_(graph_.turns().size()) {
    arrivals_.reserve(2 * graph_.most_links());
    link_visits_.reserve(graph_.most_links());
  }

  [[nodiscard]] const Map& map() const { return map_; }

  Route route(Vec2 from, Vec2 to) {
    from = nearest_free(from);
    to = nearest_free(to);
    if (map_.is_in_sight(from, to)) {
      return {pincer::toward(from, to), distance(from, to)};
    }
    return search(from, to);
  }

  /// The full-speed velocity along the route, for an agent that covers `stride` in a step.
  Vec2 toward(Vec2 from, Vec2 to, double stride) {
    return map_.is_open_plane() ? pincer::toward(from, to) : follow(from, to, stride);
  }

  /// The same at a share `speed` of top speed, and it stops exactly at the end.
  Vec2 arrive(Vec2 from, Vec2 to, double stride, double speed = 1) {
    if (map_.is_open_plane()) return pincer::arrive(from, to, stride, speed);
    to = nearest_free(to);
    if (map_.is_in_sight(from, to)) return pincer::arrive(from, to, stride, speed);
    return follow(from, to, speed * stride) * speed;
  }

  /// The point itself if it is free, or else the nearest free point. Deep among overlapping shapes it is only
  /// roughly the nearest.
  [[nodiscard]] Vec2 nearest_free(Vec2 point) const {
    if (map_.is_free(point)) return point;
    if (!map_.is_in_arena(point)) point = nearest_on_outline(*map_.arena(), point);
    if (map_.is_free(point)) return point;
    const Wall wall = map_.nearest_wall(point);
    const double margin = 2 * walls_of(map_)->tolerance;
    if (const Vec2 way_out = wall.point + wall.normal * margin; map_.is_free(way_out)) return way_out;

    // The nearest way out leads into another shape, so a widening spiral is searched.
    double depth = std::max(margin, -wall.distance);
    for (int n = 0; n < 4000; ++n, depth *= 1.01) {
      const Vec2 trial = point + direction(137.5 * n) * depth;
      if (map_.is_free(trial)) return trial;
    }
    return point;
  }

 private:
  // A path from the route's far end that has got as far as a turn.
  struct Arrival {
    double estimate = 0;  // a lower bound on the whole route's length
    double length = 0;
    std::size_t turn = 0;
    detail::Leg leg;
    bool is_first = false;  // a first leg has not yet been tested for obstacles
  };

  // How a turn or a link was reached in search number `search`.
  struct Visit {
    std::uint64_t search = 0;
    double length = 0;
    double angle = 0;
  };

  // The order is total, so that ties fall the same way with every standard library.
  static bool is_later(const Arrival& a, const Arrival& b) {
    return std::tie(a.estimate, a.turn, a.length, a.leg.direction.x, a.leg.direction.y) >
           std::tie(b.estimate, b.turn, b.length, b.leg.direction.x, b.leg.direction.y);
  }

  Vec2 follow(Vec2 from, Vec2 to, double stride) {
    const Route ahead = route(from, to);
    if (ahead.to_corner >= stride) return ahead.heading;
    // A whole step past a corner can miss a narrow door, and then do so for ever.
    const Vec2 beyond = map_.move(from, from + ahead.heading * stride);
    const bool gains = route(beyond, to).length < ahead.length - ahead.to_corner;
    return gains ? ahead.heading : ahead.heading * (ahead.to_corner / stride);
  }

  // A* over the tangent graph. It runs backwards, so that the last leg which it finds gives the heading.
  Route search(Vec2 from, Vec2 to) {
    const detail::Turn origin{to};
    const detail::Turn goal{from};
    const std::span<const detail::Turn> turns = graph_.turns();
    Route best{pincer::toward(from, to), infinity};
    ++searches_;
    arrivals_.clear();
    for (std::size_t n = 0; n < turns.size(); ++n) {
      if (const auto leg = graph_.leg_between(origin, turns[n])) push({0, leg->length, n, *leg, true}, from);
    }

    while (!arrivals_.empty() && arrivals_.front().estimate < best.length) {
      std::ranges::pop_heap(arrivals_, is_later);
      const Arrival arrival = arrivals_.back();
      arrivals_.pop_back();
      const detail::Turn& turn = turns[arrival.turn];

      // 1. Drop a path that is blocked, or that is no shorter than an earlier one to the same place.
      const double angle = turn.touch_angle(arrival.leg.direction);
      Visit& earlier = visits_[arrival.turn];
      const bool is_known = earlier.search == searches_;
      if (is_known && earlier.length + graph_.arc(turn, earlier.angle, angle) <= arrival.length) continue;
      if (arrival.is_first && !graph_.is_clear(origin, arrival.leg, turn)) continue;
      if (!is_known) earlier = {searches_, arrival.length, angle};

      // 2. Try to finish from here.
      if (const auto last = graph_.leg_between(turn, goal)) {
        const double total =
            arrival.length + graph_.arc(turn, angle, turn.touch_angle(last->direction)) + last->length;
        if (total < best.length && graph_.is_clear(turn, *last, goal)) {
          best = {-last->direction, total, turn.radius == 0 ? last->length : infinity};
        }
      }

      // 3. Go on to the next turns.
      extend(arrival, angle, from);
    }
    return best;
  }

  void extend(const Arrival& arrival, double angle, Vec2 goal) {
    const detail::Turn& turn = graph_.turns()[arrival.turn];
    for (const detail::Link& link : graph_.links_from(arrival.turn)) {
      const double length = arrival.length + graph_.arc(turn, angle, link.leaves_at) + link.leg.length;
      const std::size_t index = graph_.index_of(link);
      if (index >= link_visits_.size()) link_visits_.resize(index + 1);
      Visit& earlier = link_visits_[index];
      if (length == infinity || (earlier.search == searches_ && earlier.length <= length)) continue;
      earlier = {searches_, length};
      push({0, length, link.turn, link.leg}, goal);
    }
  }

  void push(Arrival arrival, Vec2 goal) {
    const Vec2 end = graph_.turns()[arrival.turn].touch(arrival.leg.direction);
    arrival.estimate = arrival.length + distance(end, goal);
    arrivals_.push_back(arrival);
    std::ranges::push_heap(arrivals_, is_later);
  }

  Map map_;
  detail::TangentGraph graph_;
  std::vector<Arrival> arrivals_;  // a heap, with the least estimate in front
  std::vector<Visit> visits_;      // one for each turn
  std::vector<Visit> link_visits_;
  std::uint64_t searches_ = 0;
};

}  // namespace pincer
