// The module pincer._geometry: the SDK's geometry, laws and random numbers. Its stub documents it.
#include <pybind11/stl.h>

#include <pincer/line_guard.hpp>
#include <pincer/pincer.hpp>

#include "casters.hpp"
#include "module.hpp"

namespace pincer::python {
namespace {

namespace py = pybind11;
using namespace py::literals;

Points guarded_velocities(LineGuard& guard, const py::object& state, const PairSolution& pair,
                          Points velocities, const std::vector<double>& speeds) {
  py::detail::make_caster<Board> caster;
  const Board& board = py::detail::load_type(caster, state);
  pursuer_of(board, std::max(pair.first, pair.second));
  if (velocities.rows.size() != board.pursuers.size()) {
    throw py::value_error("velocities must have a row for each pursuer");
  }
  if (!speeds.empty() && speeds.size() != board.pursuers.size()) {
    throw py::value_error("speeds must have one for each pursuer");
  }
  guard.play_pair({board, 0, state.attr("step").cast<double>(), state.attr("steps").cast<std::uint64_t>()},
                  pair, velocities.rows, speeds);
  return velocities;
}

py::object unit_rows(const py::object& vectors) {
  py::object array = new_array(vectors);
  const Buffer buffer(array);
  if (buffer.dimensions() == 0) throw py::value_error("a vector must be two numbers");
  for (Vec2& vector : buffer.points()) vector = unit(vector);
  return array;
}

void add_numbers(py::module_& module) {
  module.def("unit", unit_rows, "vectors"_a);
  module.def("direction", direction, "degrees"_a);
  module.def("logarithm", logarithm, "x"_a);
  py::class_<Random>(module, "Random")
      .def(py::init<std::uint64_t>(), "seed"_a)
      .def("bits", &Random::bits)
      .def("uniform", py::overload_cast<double, double>(&Random::uniform), "low"_a = 0.0, "high"_a = 1.0)
      .def(
          "below",
          [](Random& self, std::uint64_t count) {
            if (count == 0) throw py::value_error("count must be positive");
            return self.below(count);
          },
          "count"_a)
      .def("direction", &Random::direction)
      .def("normal", &Random::normal, "mean"_a = 0.0, "deviation"_a = 1.0);
}

void add_pairs(py::module_& module) {
  py::class_<PairSolution>(module, "PairSolution")
      .def_readonly("first", &PairSolution::first)
      .def_readonly("second", &PairSolution::second)
      .def_readonly("time", &PairSolution::time)
      .def_readonly("point", &PairSolution::point)
      .def_readonly("direction", &PairSolution::direction)
      .def_readonly("decides", &PairSolution::decides);
  module.def(
      "in_pair_region",
      [](const Board& board, std::size_t i, std::size_t j) {
        return in_pair_region(board, pursuer_of(board, i), pursuer_of(board, j));
      },
      "board"_a, "i"_a, "j"_a);
  module.def(
      "solve_pair",
      [](const Board& board, std::size_t i, std::size_t j) {
        return solve_pair(board, pursuer_of(board, i), pursuer_of(board, j));
      },
      "board"_a, "i"_a, "j"_a);
  module.def("fastest_pair", [](const Board& board) { return fastest_pair(board); }, "board"_a);
  module.def("deciding_pair", deciding_pair, "board"_a);
  module.def(
      "pair_to_switch_to",
      [](const Board& board, double slack) {
        SafeRegion workspace;
        return pair_to_switch_to(board, slack, workspace);
      },
      "board"_a, "slack"_a = 0.0);
  py::class_<LineGuard>(module, "LineGuard")
      .def(py::init<>())
      .def("play_pair", guarded_velocities, "state"_a, "pair"_a, "velocities"_a, "speeds"_a = py::tuple());
}

void add_regions(py::module_& module) {
  py::class_<Directions>(module, "Directions")
      .def_readonly("begin", &Directions::from)
      .def_readonly("end", &Directions::to)
      .def_property_readonly("middle", &Directions::middle);
  py::class_<Corner>(module, "Corner")
      .def_readonly("direction", &Corner::direction)
      .def_readonly("distance", &Corner::distance)
      .def_readonly("before", &Corner::before)
      .def_readonly("after", &Corner::after);
  py::class_<SafeRegion>(module, "SafeRegion")
      .def(py::init<const Board&>(), "board"_a)
      .def_property_readonly(
          "corners",
          [](const SafeRegion& self) { return std::vector(self.corners().begin(), self.corners().end()); })
      .def_property_readonly("opening", [](const SafeRegion& self) { return self.opening(); })
      .def_property_readonly("par", &SafeRegion::par)
      .def_property_readonly("best_direction", &SafeRegion::best_direction);
  module.def("in_capture_region", in_capture_region, "board"_a);
  module.def("safe_directions", safe_directions, "board"_a);
  module.def("par", par, "board"_a);
  module.def(
      "reach",
      [](const Board& board, Vec2 u, std::optional<std::size_t> pursuer) {
        return pursuer ? reach(board, pursuer_of(board, *pursuer), u) : reach(board, u);
      },
      "board"_a, "direction"_a, "pursuer"_a = py::none());
}

void add_shapes(py::module_& module) {
  py::class_<VoronoiEdge>(module, "VoronoiEdge")
      .def_readonly("pursuer", &VoronoiEdge::pursuer)
      .def_readonly("offset", &VoronoiEdge::offset)
      .def_readonly("begin", &VoronoiEdge::from)
      .def_readonly("end", &VoronoiEdge::to)
      .def_property_readonly("direction", &VoronoiEdge::direction)
      .def("at", &VoronoiEdge::at, "position"_a);
  py::class_<VoronoiCell>(module, "VoronoiCell")
      .def(py::init<const Board&>(), "board"_a)
      .def_property_readonly(
          "edges",
          [](const VoronoiCell& self) { return std::vector(self.edges().begin(), self.edges().end()); })
      .def_property_readonly("bounded", &VoronoiCell::bounded);
  py::class_<Circle>(module, "Circle")
      .def_readonly("centre", &Circle::centre)
      .def_readonly("radius", &Circle::radius);
  module.def(
      "in_hull", [](Vec2 point, const Points& corners) { return in_hull(point, corners.rows); }, "point"_a,
      "corners"_a);
  module.def(
      "convex_hull", [](const Points& points) { return Points{convex_hull(points.rows)}; }, "points"_a);
  module.def(
      "smallest_enclosing_circle",
      [](const Points& points) { return smallest_enclosing_circle(points.rows); }, "points"_a);
}

void add_laws(py::module_& module) {
  module.def("arrive", arrive, "start"_a, "target"_a, "step"_a, "speed"_a = 1.0);
  module.def(
      "pure_pursuit",
      [](const Board& board) { return velocities_by(board, [&](auto& rows) { pure_pursuit(board, rows); }); },
      "board"_a);
  module.def(
      "fixed_point_pursuit",
      [](const py::object& state, Vec2 target, double speed) {
        py::detail::make_caster<Board> caster;
        const Board& board = py::detail::load_type(caster, state);
        const State stepping{board, 0, state.attr("step").cast<double>()};
        return velocities_by(board, [&](auto& rows) { fixed_point_pursuit(stepping, target, speed, rows); });
      },
      "state"_a, "target"_a, "speed"_a = 1.0);
  module.def(
      "voronoi_pursuit",
      [](const Board& board) {
        return velocities_by(board, [&](auto& rows) { voronoi_pursuit(board, VoronoiCell(board), rows); });
      },
      "board"_a);
  module.def(
      "parallel_pursuit",
      [](const Board& board, Vec2 velocity) {
        return velocities_by(board, [&](auto& rows) { parallel_pursuit(board, velocity, rows); });
      },
      "board"_a, "evader_velocity"_a);
  module.def(
      "intercept_pursuit",
      [](const Board& board) {
        return velocities_by(board, [&](auto& rows) { intercept_pursuit(board, SafeRegion(board), rows); });
      },
      "board"_a);
  module.def(
      "squeeze_pursuit",
      [](const Board& board, Vec2 velocity) {
        return velocities_by(board,
                             [&](auto& rows) { squeeze_pursuit(board, SafeRegion(board), velocity, rows); });
      },
      "board"_a, "evader_velocity"_a);
  module.def("toward_farthest_vertex", toward_farthest_vertex, "cell"_a);
  module.def("tightest_triangle", tightest_triangle, "board"_a);
}

}  // namespace
}  // namespace pincer::python

PYBIND11_MODULE(_geometry, module) {  // NOLINT: the macro is not ours
  using namespace pincer::python;
  add_numbers(module);
  add_pairs(module);
  add_regions(module);
  add_shapes(module);
  add_laws(module);
  add_maps(module);
  add_general_geometry(module);
  add_general_laws(module);
  add_driver(module);
  add_teams(module);
  add_tracker(module);
  add_learner_views(module);
}
