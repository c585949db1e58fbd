// The loop that a researcher would write instead of using Pincer, and that Pincer is measured against:
// both strategies inlined, each computing for itself, with no allocation, plugin, escape test or store.
// It shares no code with Pincer, so that tuning one cannot move the other. Leave it as it is.
//
// Usage: baseline pure|voronoi STEP TIME_LIMIT < STARTS
// Each start is x and y of the evader and of four pursuers. Prints the steps played, and the sum of the
// times.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <limits>
#include <string>

namespace {

constexpr std::size_t pursuer_count = 4;
constexpr double radius = 1;
constexpr double infinity = std::numeric_limits<double>::infinity();

struct Point {
  double x = 0;
  double y = 0;
};

// Laid out so that the compiler takes the pursuers two at a time.
struct Team {
  std::array<double, pursuer_count> x{};
  std::array<double, pursuer_count> y{};

  Point operator[](std::size_t k) const { return {x[k], y[k]}; }
  void set(std::size_t k, Point point) {
    x[k] = point.x;
    y[k] = point.y;
  }
};

Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
Point left_of(Point a) { return {-a.y, a.x}; }

Point unit(Point a) {
  const double length = std::sqrt(dot(a, a));
  return {a.x / length, a.y / length};
}

Team units(const Team& ways) {
  Team velocities;
#pragma GCC unroll 1  // unrolled first, it would not be vectorised
  for (std::size_t k = 0; k < pursuer_count; ++k) velocities.set(k, unit(ways[k]));
  return velocities;
}

// The part of a pursuer's bisector that bounds the evader's cell; none if `from` is not under `to`.
struct Edge {
  Point offset;
  double from = -infinity;
  double to = infinity;

  [[nodiscard]] Point at(double position) const { return offset * 0.5 + left_of(offset) * position; }
};

std::array<Edge, pursuer_count> cell_of(Point evader, const Team& pursuers) {
  std::array<Edge, pursuer_count> edges;
  for (std::size_t k = 0; k < pursuer_count; ++k) edges[k].offset = pursuers[k] - evader;
  for (std::size_t i = 0; i < pursuer_count; ++i) {
    for (std::size_t j = i + 1; j < pursuer_count; ++j) {
      const Point a = edges[i].offset;
      const Point b = edges[j].offset;
      const double turn = 2 * dot(left_of(a), b);
      const double along_a = dot(b, b - a) / turn;
      const double along_b = dot(a, b - a) / turn;
      if (turn > 0) {
        edges[i].to = std::min(edges[i].to, along_a);
        edges[j].from = std::max(edges[j].from, along_b);
      } else if (turn < 0) {
        edges[i].from = std::max(edges[i].from, along_a);
        edges[j].to = std::min(edges[j].to, along_b);
      }
    }
  }
  return edges;
}

// Hides from the compiler that both sides start from the same positions, or it would share their work.
const Team& anew(const Team& team) {
  const Team* volatile hidden = &team;
  return *hidden;
}

struct PureAgainstStraight {
  static Team pursue(Point evader, const Team& pursuers) {
    Team ways;
    for (std::size_t k = 0; k < pursuer_count; ++k) ways.set(k, evader - pursuers[k]);
    return units(ways);
  }

  static Point evade(Point /*evader*/, const Team& /*pursuers*/) { return {0, 1}; }
};

struct VoronoiAgainstFarthestVertex {
  static Team pursue(Point evader, const Team& pursuers) {
    const auto edges = cell_of(evader, pursuers);
    Team ways;
    for (std::size_t k = 0; k < pursuer_count; ++k) {
      const Edge& edge = edges[k];
      Point way = edge.offset * -1;
      if (edge.from < edge.to) {
        if (edge.from > -infinity && edge.to < infinity) {
          way = edge.at((edge.from + edge.to) / 2) - edge.offset;
        } else if (edge.from > -infinity || edge.to < infinity) {
          way = left_of(edge.offset) * (edge.to < infinity ? -1 : 1);
        }
      }
      ways.set(k, way);
    }
    return units(ways);
  }

  static Point evade(Point evader, const Team& pursuers) {
    Point farthest;
    Point opening;
    for (const Edge& edge : cell_of(evader, anew(pursuers))) {
      if (edge.from >= edge.to) continue;
      if (edge.from == -infinity) opening = opening - unit(left_of(edge.offset));
      if (edge.to == infinity) {
        opening = opening + unit(left_of(edge.offset));
      } else if (const Point vertex = edge.at(edge.to); dot(vertex, vertex) > dot(farthest, farthest)) {
        farthest = vertex;
      }
    }
    return unit(dot(opening, opening) > 0 ? opening : farthest);
  }
};

double contact_time(Point offset, Point velocity) {
  const double closing = -dot(offset, velocity);
  const double gap = dot(offset, offset) - radius * radius;
  const double discriminant = closing * closing - dot(velocity, velocity) * gap;
  return closing > 0 && discriminant >= 0 ? gap / (closing + std::sqrt(discriminant)) : infinity;
}

struct Played {
  std::uint64_t steps = 0;
  double time = 0;
};

template <class Sides>
Played play(Point evader, Team pursuers, double step, double time_limit) {
  const double near = (radius + 2 * step) * (radius + 2 * step);
  for (std::uint64_t steps = 0;; ++steps) {
    const double time = static_cast<double>(steps) * step;
    if (time >= time_limit) return {steps, time_limit};
    const Team velocities = Sides::pursue(evader, pursuers);
    const Point velocity = Sides::evade(evader, pursuers);

    double contact = infinity;
    for (std::size_t k = 0; k < pursuer_count; ++k) {
      const Point offset = pursuers[k] - evader;
      if (dot(offset, offset) <= near) {
        contact = std::min(contact, contact_time(offset, velocities[k] - velocity));
      }
    }
    if (contact <= step) return {steps + 1, time + contact};
    for (std::size_t k = 0; k < pursuer_count; ++k) pursuers.set(k, pursuers[k] + velocities[k] * step);
    evader = evader + velocity * step;
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const auto game =
      std::string(argv[1]) == "pure" ? play<PureAgainstStraight> : play<VoronoiAgainstFarthestVertex>;
  const double step = std::stod(argv[2]);
  const double time_limit = std::stod(argv[3]);
  Played total;
  for (Point evader; std::cin >> evader.x >> evader.y;) {
    Team pursuers;
    for (std::size_t k = 0; k < pursuer_count; ++k) std::cin >> pursuers.x[k] >> pursuers.y[k];
    const Played played = game(evader, pursuers, step, time_limit);
    total.steps += played.steps;
    total.time += played.time;
  }
  std::cout << total.steps << ' ' << total.time << '\n';
}
