// A plugin that serves the strategies of a Python file. It is loaded into a running Python, by a thread that
// holds the interpreter's lock. All that is not done at every step is done in the package pincer_bridge.
#include <deque>

#include <pincer/pincer.hpp>

#include "strategy.hpp"

namespace pincer::python {
namespace {

// The descriptors of one file.
class Plugin {
 public:
  explicit Plugin(const char* source_path) {
    const auto load = [&] {
      if (source_path == nullptr) throw std::runtime_error("this is the bridge; name a .py file instead");
      py::object file = host_module().attr("source_at")(py::bytes(source_path));
      explaining_exceptions(file, [&] {
        activate(file);
        for (const py::handle maker : file.attr("load")()) add(file, maker);
      });
    };
    if (detail::guarded(&error_, load) != PINCER_OK) plugin_.error = error_.message;
    plugin_.strategies = descriptors_.data();
    plugin_.strategy_count = static_cast<std::uint32_t>(descriptors_.size());
  }

  [[nodiscard]] const PincerPlugin* plugin() const { return &plugin_; }

 private:
  static std::vector<std::string> texts_in(py::handle items) {
    std::vector<std::string> texts;
    for (const py::handle item : items) texts.push_back(item.cast<std::string>());
    return texts;
  }

  static Parameter parameter_of(py::handle given) {
    return Parameter({given.attr("type").cast<std::uint32_t>(), given.attr("key").cast<std::string>(),
                      given.attr("description").cast<std::string>(), given.attr("real").cast<double>(),
                      given.attr("integer").cast<std::int64_t>(), given.attr("text").cast<std::string>(),
                      texts_in(given.attr("choices")), given.attr("minimum").cast<double>(),
                      given.attr("maximum").cast<double>()});
  }

  void add(const py::object& file, py::handle maker) {
    const auto flag = [&](const char* name) { return maker.attr(name).cast<bool>(); };
    Strategy& strategy =
        strategies_.emplace_back(Strategy{file, py::reinterpret_borrow<py::object>(maker), flag("pursues"),
                                          flag("many_evaders"), flag("many_maps")});
    Description description{maker.attr("name").cast<std::string>(),
                            maker.attr("summary").cast<std::string>(),
                            {},
                            texts_in(maker.attr("files"))};
    for (const py::handle given : maker.attr("parameters")) {
      description.parameters.push_back(parameter_of(given));
      strategy.types.push_back(data_of(description.parameters.back()).type);
    }

    PincerStrategy calls{};
    calls.side = strategy.pursues ? PINCER_PURSUERS : PINCER_EVADER;
    calls.many_evaders = strategy.many_evaders ? 1 : 0;
    calls.interleaves = flag("interleaves") ? 1 : 0;
    calls.inexact = flag("is_exact") ? 0 : 1;
    calls.context = &strategy;
    flag("is_batched") ? set_batched_calls(calls) : set_single_calls(calls);
    descriptors_.push_back(exported_.emplace_back(std::move(description), calls).descriptor());
  }

  std::deque<Strategy> strategies_;
  std::deque<detail::ExportedStrategy> exported_;
  std::vector<const PincerStrategy*> descriptors_;
  PincerError error_{};
  PincerPlugin plugin_{sizeof(PincerPlugin), PINCER_ABI_VERSION, nullptr, 0, nullptr};
};

}  // namespace
}  // namespace pincer::python

const PincerPlugin* pincer_plugin(uint32_t /*host_abi_version*/, const char* source_path) {
  // Never freed: Python's objects must not be touched as the process exits.
  static auto& plugins = *new std::deque<pincer::python::Plugin>;
  return plugins.emplace_back(source_path).plugin();
}

// Returns JSON that says what a file imports, or null. The text lasts until the next call.
extern "C" PINCER_EXPORT const char* pincer_python_survey(const char* source_path) try {
  static std::string survey;
  survey = pincer::python::host_module().attr("survey_at")(pybind11::bytes(source_path)).cast<std::string>();
  return survey.c_str();
} catch (const std::exception&) {
  return nullptr;
}
