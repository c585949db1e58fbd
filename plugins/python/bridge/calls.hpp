// How the bridge calls Python, and how an exception comes back as a fault.
#pragma once

#include <array>
#include <stdexcept>
#include <string>

#include <pybind11/pybind11.h>

#include <pincer/detail/calls.hpp>

namespace pincer::python {

namespace py = pybind11;

inline py::module_ host_module() { return py::module_::import("pincer_bridge.host"); }

template <class... Arguments>
py::object call(py::handle function, const Arguments&... arguments) {
  const std::array<PyObject*, sizeof...(Arguments)> stack{arguments.ptr()...};
  PyObject* result = PyObject_Vectorcall(function.ptr(), stack.data(), stack.size(), nullptr);
  if (result == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(result);
}

/// `file` is a StrategyFile or an OfferedClass.
template <class Action>
void explaining_exceptions(py::handle file, Action action) {
  try {
    action();
  } catch (const py::error_already_set& raised) {
    if (raised.trace()) PyException_SetTraceback(raised.value().ptr(), raised.trace().ptr());
    throw std::runtime_error(host_module().attr("explain")(raised.value(), file).cast<std::string>());
  }
}

// Only one file's own modules can be in sys.modules at a time. This list holds that file, or None once Python
// has put other modules there.
inline PyObject* activated_list() {
  static const py::handle list = py::object(host_module().attr("activated")).release();
  return list.ptr();
}

inline void activate(py::handle file) {
  file.attr("activate")();
  PyList_SetItem(activated_list(), 0, file.inc_ref().ptr());
}

template <class Action>
PincerStatus within(py::handle file, PincerError* error, Action action) {
  return detail::guarded(error, [&] {
    explaining_exceptions(file, [&] {
      if (file.ptr() != PyList_GET_ITEM(activated_list(), 0)) activate(file);
      action();
    });
  });
}

}  // namespace pincer::python
