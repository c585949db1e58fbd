// The parts of the extension module `pincer._platform`. Its types are in
// `plugins/python/pincer/_platform.pyi`.
#pragma once

#include <pybind11/pybind11.h>

namespace pincer::host {

namespace py = pybind11;

/// Makes Pincer's errors arrive as `pincer.InputError` and `pincer.Error`.
void translate_errors();

void bind_episodes(py::module_& module);
void bind_figures(py::module_& module);
void bind_game(py::module_& module);
void bind_playing(py::module_& module);
void bind_replaying(py::module_& module);
void bind_results(py::module_& module);
void bind_running(py::module_& module);
void bind_searching(py::module_& module);

}  // namespace pincer::host
