#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "cli/commands.hpp"
#include "cli/report_with_replays.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "publishing/publish.hpp"

namespace pincer::host {
namespace {

void bundle_run(const Arguments& arguments) {
  const std::string typed = arguments.text("--output").value_or("");
  if (typed.empty()) throw InputError("--output needs the name of a folder");
  const std::filesystem::path folder =
      (resolve_path(typed, std::filesystem::current_path()) / "").lexically_normal().parent_path();
  const Store store = Store::for_reading(store_path(arguments));
  const Run run = chosen_run(store, arguments);
  const auto report = [&](const Store& copy, const Selection& selection) {
    return report_with_replays(copy, selection, false, chosen_replay_isolation(arguments));
  };
  publish_run(store, run, folder, {warn, report});
  say(fmt::format("Wrote {} from run {} of {}; to check it, run: pincer verify {}", shown_path(folder),
                  run.summary.number, in_quotes(run.summary.tournament), shell_word(shown_path(folder))));
}

}  // namespace

Command bundle_command() {
  return {"bundle",
          "Write a folder with all that a reviewer needs to check a run",
          {{"--output", "FOLDER", "The folder, which must be new or empty", Times::required, "-o"},
           store_option(),
           {"--tournament", "NAME", "The tournament (default: that of the latest run)"},
           {"--run", "N", "The run (default: the latest)"},
           replay_isolation_option()},
          {"pincer bundle -o supplement"},
          bundle_run};
}

}  // namespace pincer::host
