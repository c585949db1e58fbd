#include "python/module.hpp"

#include "workers/pool/interpreter.hpp"

PYBIND11_MODULE(_platform, module) {
  using namespace pincer::host;
  const py::object python = py::module_::import("sys").attr("executable");
  // A Python that is embedded in another program may not know of a program of its own.
  if (py::bool_(python)) {
    use_interpreter(py::module_::import("os").attr("fsencode")(python).cast<std::string>());
  }
  translate_errors();
  bind_episodes(module);
  bind_figures(module);
  bind_game(module);
  bind_playing(module);
  bind_replaying(module);
  bind_results(module);
  bind_running(module);
  bind_searching(module);
}
