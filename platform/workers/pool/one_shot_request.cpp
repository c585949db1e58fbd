#include "workers/pool/one_shot_request.hpp"

#include <thread>

#include <fmt/format.h>

#include "base/system/interrupts.hpp"
#include "match/plugin_kind.hpp"
#include "workers/pool/watchdog.hpp"

namespace pincer::host {
namespace {

constexpr int most_one_shot_tries = 25;
constexpr std::chrono::milliseconds one_shot_poll_interval{10};

std::pair<OneShotResult, bool> try_one_shot(const Request& request, bool is_for_python,
                                            const std::optional<Confine>& confine, const Limits& limits) {
  WorkerProcess worker(confine, is_for_python);
  worker.send(request);
  const auto* rehearsal = std::get_if<Rehearse>(&request);
  const Side side = rehearsal == nullptr ? Side::pursuers : rehearsal->player.side;
  Watchdog watchdog(limits, is_for_python ? std::optional(side) : std::nullopt);
  const auto call_site = [&] { return worker.shared().heartbeat.call_site_or_loading(); };
  for (;;) {
    stop_if_interrupted();
    worker.listen(one_shot_poll_interval);
    if (auto reply = worker.next_reply()) return {{std::move(reply), "", call_site()}, false};
    if (worker.lost()) {
      const Death death = worker.kill_and_reap();
      if (death.is_out_of_memory) throw OutOfMemory("a worker that was loading a plugin");
      const bool had_begun = worker.shared().heartbeat.call_site() != CallSite{};
      return {{std::nullopt, death.cause, call_site()}, death.from_outside || !had_begun};
    }
    if (const auto breach = watchdog.check(worker, call_site, 0)) {
      return {{std::nullopt, breach->cause, call_site(), breach->limit}, breach->from_outside};
    }
  }
}

}  // namespace

OneShotResult run_one_shot(const Request& request, const std::filesystem::path& plugin,
                           const std::optional<Confine>& confine, const Limits& limits) {
  for (int tries = 1;; ++tries) {
    auto [answer, was_disturbed] =
        try_one_shot(request, kind_of(plugin) == PluginKind::python, confine, limits);
    if (!was_disturbed || tries == most_one_shot_tries) return std::move(answer);
    std::this_thread::sleep_for(std::chrono::milliseconds(5 * tries));
  }
}

Compilation run_compiler(const Compile& request) {
  const double timeout = 5 * request.cpu_seconds;
  WorkerProcess worker;
  worker.send(request);
  // Time is counted in polls and not by the clock, so that a suspended machine uses none of it.
  for (double waited = 0; !request.confine || waited < timeout;
       waited += std::chrono::duration<double>(one_shot_poll_interval).count()) {
    stop_if_interrupted();
    worker.listen(one_shot_poll_interval);
    if (!worker.lost()) continue;
    const Death death = worker.kill_and_reap();
    const bool succeeded = death.exit_status == 0;
    if (!succeeded && worker.has_seen_out_of_memory_kill()) throw OutOfMemory("the compiler");
    if (death.from_outside) throw std::runtime_error("the compiler " + death.cause);
    return {succeeded,
            worker.printed().take_game() + (death.exit_status ? "" : "the compiler " + death.cause)};
  }
  return {false, fmt::format("the compiler was stopped after {} s", timeout)};
}

}  // namespace pincer::host
