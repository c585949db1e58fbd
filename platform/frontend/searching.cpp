#include "frontend/searching.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "base/errors.hpp"
#include "base/text/paths.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "frontend/output_file.hpp"
#include "frontend/tournament_options.hpp"
#include "search/tuned_file.hpp"
#include "search/worst_case_file.hpp"
#include "workers/catalog/catalog.hpp"

namespace pincer::host {
namespace {

// What both commands read, and their progress bar.
class SearchSession {
 public:
  SearchSession(const Arguments& arguments, const std::optional<std::string>& text,
                const std::function<void()>& on_start)
      : workers(chosen_workers(arguments)),
        tournament(chosen_tournament(arguments, {.text = text})),
        entrant(entrant_called(tournament, arguments.all("ENTRANT").at(0), chosen_side(arguments))) {
    chosen_isolation(arguments, tournament.safeguards.isolation);  // This warns of a weak sandbox.
    if (const auto typed = arguments.text("--output")) output_folder = checked_folder_of(*typed);
    listener = {[this, &on_start](const std::string& plan, std::uint64_t games) {
                  say(plan);
                  on_start();
                  progress_.emplace(games);
                },
                [this](std::uint64_t done) { progress_->update(done); }, for_any_thread(warn)};
  }

  std::size_t workers;
  Tournament tournament;
  Entrant entrant;
  std::optional<std::filesystem::path> output_folder;
  SearchListener listener;

 private:
  // A file that cannot be written should not come to light only after a long search.
  [[nodiscard]] std::filesystem::path checked_folder_of(const std::string& typed) const {
    if (is_standard_output(typed)) return std::filesystem::current_path();
    const std::filesystem::path file = resolve_path(typed, std::filesystem::current_path());
    if (std::error_code absent; std::filesystem::equivalent(file, tournament.provenance.path, absent)) {
      throw InputError(shown_path(file) + " is the tournament itself, and will not be written over");
    }
    if (typed.empty() || is_directory(file) || access(file.parent_path().c_str(), W_OK) != 0) {
      throw InputError(fmt::format(
          "cannot write {}, as it is a folder, or its folder is missing or read-only", shown_path(file)));
    }
    return file.parent_path();
  }

  std::optional<Progress> progress_;
};

std::optional<std::uint64_t> chosen_budget(const Arguments& arguments, double most) {
  return arguments.integer("--games", 1, most);
}

Entrant scripted_evader(const Safeguards& safeguards) {
  const FoundStrategy found =
      Catalog().find({.strategy = "scripted", .side = Side::evader, .safeguards = safeguards});
  const std::string& name = found.descriptor.name;
  return {name, {Side::evader, found.plugin, name, {}, {}, {}, found.descriptor.batching},
          name, {},
          "",   found.source,
          {}};
}

}  // namespace

std::vector<Option> with_search_options(std::vector<Option> own, const std::string& games_help,
                                        const std::string& output_help) {
  own.insert(own.begin(), {"ENTRANT", "ENTRANT", "The name of one of its entrants", Times::required});
  own.insert(own.end(), {{"--games", "N", games_help},
                         {"--output", "FILE", output_help, Times::optional, "-o"},
                         side_option("pursuers or evaders, if the name is on both sides"),
                         jobs_option(),
                         format_option()});
  return with_file_options(std::move(own));
}

FinishedSearch tune_with_progress(const Arguments& arguments, const std::optional<std::string>& text,
                                  const std::function<void()>& on_start) {
  const RankBy goal = arguments.choice<RankBy>("--for", rank_by_names).value_or(RankBy::points);
  const auto games = chosen_budget(arguments, max_games_per_run);
  const SearchSession session(arguments, text, on_start);
  const Entrant& entrant = session.entrant;
  const TuningRequest request{entrant, parameter_ranges(arguments.all("RANGE"), entrant), goal, games,
                              session.workers};
  if (session.output_folder) check_entry_can_be_tuned(session.tournament, entrant);
  const Tuning tuning = tune(session.tournament, request, session.listener);
  return {report_of(tuning),
          session.output_folder ? tuned_file(session.tournament, tuning, *session.output_folder) : ""};
}

FinishedSearch worst_case_with_progress(const Arguments& arguments, const std::optional<std::string>& text,
                                        const std::function<void()>& on_start) {
  const auto games = chosen_budget(arguments, most_worst_case_games);
  const SearchSession session(arguments, text, on_start);
  const WorstCaseRequest request{session.entrant, scripted_evader(session.tournament.safeguards),
                                 arguments.has("--keep-starts"), games, session.workers};
  const WorstCases found = find_worst_cases(session.tournament, request, session.listener);
  return {report_of(found),
          session.output_folder ? worst_case_file(session.tournament, found, *session.output_folder) : ""};
}

void write_search_report(std::ostream& out, Format format, const SearchReport& report) {
  if (is_for_people(format)) {
    write_tables(out, format, report.for_people);
  } else if (format == Format::json) {
    write_table(out, Format::jsonl, report.object);
  } else {
    write_table(out, format, report.rows);
  }
}

void write_search_output(const Arguments& arguments, const FinishedSearch& search) {
  if (const auto file = arguments.text("--output")) {
    write_output(*file, [&](std::ostream& out) { out << search.file; });
  }
}

}  // namespace pincer::host
