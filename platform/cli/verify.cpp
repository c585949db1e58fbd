#include "publishing/verify.hpp"

#include <iostream>
#include <stdexcept>

#include <fmt/format.h>

#include "analysis/reports/table_writer.hpp"
#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "cli/commands.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "frontend/tournament_options.hpp"

namespace pincer::host {
namespace {

constexpr std::size_t most_differences_shown = 20;

void print_verification(Verification found, Format format) {
  Table& table = found.differences;
  if (format == Format::json) {
    write_table(std::cout, Format::jsonl,
                table_of_one_row({{"games", found.games},
                                  {"played", found.played},
                                  {"differing", found.differing},
                                  {"inexact", found.inexact},
                                  {"stopped", found.stopped},
                                  {"differences", as_json(table)}}));
    return;
  }
  if (!is_for_people(format)) {
    write_table(std::cout, format, table);
    return;
  }
  if (table.rows.size() > most_differences_shown) {
    table.rows.resize(most_differences_shown);
    table.notes = {"These are the first; --format csv lists up to a thousand."};
  }
  table.title = "Games that differ";
  table.drop_blank_columns();
  if (!table.rows.empty()) write_table(std::cout, format, table);
  const std::string of_all = found.played == found.games ? "" : " of " + format_count(found.games);
  std::cout << fmt::format("Played {}{} again: {} ended as stored, to the last digit.\n",
                           counted(found.played, "game"), of_all,
                           format_count(found.played - found.differing - found.inexact));
}

void verify(const Arguments& arguments) {
  const Format format = chosen_format(arguments);
  if (arguments.has("--seed") && !arguments.has("--sample")) {
    throw InputError("--seed chooses a sample, so add --sample N");
  }
  std::optional<Progress> progress;
  const Verification found =
      verify_bundle(resolve_path(arguments.all("FOLDER").at(0), std::filesystem::current_path()),
                    {{chosen_workers(arguments), chosen_isolation(arguments, Isolation::strict)},
                     arguments.integer("--sample", 1, infinity),
                     static_cast<std::uint64_t>(arguments.integer("--seed", 0, infinity).value_or(1)),
                     warn,
                     [&](std::uint64_t done, std::uint64_t total) {
                       (progress ? *progress : progress.emplace(total)).update(done);
                     }});
  progress.reset();
  print_verification(found, format);
  std::cout.flush();
  if (found.stopped > 0) {
    warn(fmt::format("{} lost to a limit on time or memory, and played again only up to that step",
                     counted(found.stopped, "game was", "games were")));
  }
  if (found.inexact > 0) {
    warn(fmt::format("{} of inexact entrants ended differently, as such games may",
                     counted(found.inexact, "game")));
  }
  if (found.differing == 0) return;
  say("The bundle was made with " + found.made_with);
  throw std::runtime_error(counted(found.differing, "game differs", "games differ"));
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Play a bundle's games again, and name any that differ",
          {{"FOLDER", "FOLDER", "A folder from 'pincer bundle'", Times::required},
           {"--sample", "N", "Play only this many games, chosen at random"},
           {"--seed", "N", "The seed of that choice (default: 1)"},
           jobs_option(),
           isolation_option("strict"),
           format_option()},
          {"pincer verify supplement", "pincer verify supplement --sample 200"},
          verify};
}

}  // namespace pincer::host
