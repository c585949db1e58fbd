// The parts of the module pincer._geometry that go beyond the classic game. Each needs those before it.
#pragma once

#include <pybind11/pybind11.h>

namespace pincer::python {

void add_maps(pybind11::module_& module);
void add_general_geometry(pybind11::module_& module);
void add_general_laws(pybind11::module_& module);
void add_driver(pybind11::module_& module);
void add_teams(pybind11::module_& module);
void add_tracker(pybind11::module_& module);
void add_learner_views(pybind11::module_& module);

}  // namespace pincer::python
