// The two commands that search: `tune` and `worst-case`.
#include <iostream>

#include "base/errors.hpp"
#include "base/system/interrupts.hpp"
#include "cli/commands.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "frontend/output_file.hpp"
#include "frontend/searching.hpp"

namespace pincer::host {
namespace {

template <auto search>
void run_search(const Arguments& arguments) {
  const Format format = chosen_format(arguments);
  exit_on_interrupt();
  const FinishedSearch finished = search(arguments, std::nullopt, catch_interrupts);
  forget_interrupt();
  release_interrupts();
  if (!is_standard_output(arguments.text("--output").value_or(""))) {
    write_search_report(std::cout, format, finished.report);
    std::cout.flush();
  }
  write_search_output(arguments, finished);
  if (finished.report.was_interrupted) throw Interrupted();
}

}  // namespace

Command tune_command() {
  return {
      "tune",
      "Search an entrant's parameters, and test the best on starts that it never saw",
      with_search_options(
          {{"RANGE", "RANGE", "KEY=LOW:HIGH or KEY=LOW:HIGH:log for a number; KEY for a boolean or a choice",
            Times::repeated},
           Option{"--for", "GOAL", "points (the default), or worst for those against the hardest opponent"}
               .offering(rank_by_names)},
          "The whole budget (default: about 25 candidates for each parameter, on all the starts)",
          "Write the tournament with the tuned values"),
      {"pincer tune study.yaml S-mine focus=1:30:log slack=0:0.5 -o tuned.yaml",
       "pincer tune study.yaml centroid members --for worst --games 5000"},
      [](const Arguments& arguments) {
        run_search<tune_with_progress>(arguments);
        if (arguments.has("--output")) {
          say("Its starts favour the winner. To compare with other entrants, run it with another seed.");
        }
      }};
}

Command worst_case_command() {
  return {
      "worst-case",
      "Search for the starts and the evader's moves that hurt an entrant most",
      with_search_options({{"--keep-starts", "", "Search only the moves, from each of the file's starts"}},
                          "The whole budget (default: 20,000, or 300 for each start that is kept)",
                          "Write a tournament that plays the worst cases"),
      {"pincer worst-case study.yaml S-mine -o worst.yaml",
       "pincer worst-case study.yaml S-voronoi --keep-starts"},
      run_search<worst_case_with_progress>};
}

}  // namespace pincer::host
