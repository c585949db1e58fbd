#include "frontend/searching.hpp"

#include <sstream>

#include "python/interruptible.hpp"
#include "python/options.hpp"

namespace pincer::host {
namespace {

// Returns the answer as JSON, and as the command would print it.
template <auto search>
py::tuple search_for_python(const OptionValues& given, const std::optional<std::string>& text,
                            const py::object& console) {
  const Arguments arguments(given);
  std::optional<FinishedSearch> finished;
  try {
    do_interruptibly(console, [&] { finished = search(arguments, text, [] {}); });
  } catch (const py::error_already_set& raised) {
    if (!finished || !raised.matches(PyExc_KeyboardInterrupt)) throw;
  }
  do_interruptibly(console, [&] { write_search_output(arguments, finished.value()); });
  const auto text_in = [&](Format format) {
    std::ostringstream out;
    write_search_report(out, format, finished.value().report);
    return out.str();
  };
  return py::make_tuple(text_in(Format::json), text_in(Format::table));
}

}  // namespace

void bind_searching(py::module_& module) {
  module.def("tune", search_for_python<tune_with_progress>);
  module.def("worst_case", search_for_python<worst_case_with_progress>);
}

}  // namespace pincer::host
