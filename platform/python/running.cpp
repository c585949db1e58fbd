#include "frontend/running.hpp"

#include "frontend/tournament_options.hpp"
#include "python/interruptible.hpp"
#include "python/options.hpp"

namespace pincer::host {
namespace {

std::int64_t run_for_python(const OptionValues& given, const std::optional<std::string>& text,
                            const py::object& console) {
  const Arguments arguments(given);
  std::int64_t number = 0;  // NOLINT(misc-const-correctness): the work sets it
  do_interruptibly(console, [&] {
    const auto began = std::chrono::steady_clock::now();
    const RunOptions options = chosen_run_options(arguments);
    const FinishedRun finished = run_with_progress(chosen_tournament(arguments, {.text = text}), options);
    number = finished.number;
    report_run(finished, options, began);
    const Store store = Store::for_reading(options.store);
    report_forfeits(store, choose_run(store, std::nullopt, number), arguments);
  });
  return number;
}

}  // namespace

void bind_running(py::module_& module) { module.def("run", run_for_python); }

}  // namespace pincer::host
