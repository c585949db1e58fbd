// Runs `tune` and `worst-case` from their options, and tells the user how that goes.
#pragma once

#include <functional>
#include <optional>
#include <ostream>
#include <string>

#include "analysis/reports/table_writer.hpp"
#include "frontend/command.hpp"
#include "search/search_report.hpp"

namespace pincer::host {

struct FinishedSearch {
  SearchReport report;
  std::string file;  ///< This is the tournament file for --output, if that was given.
};

/// Returns FILE and ENTRANT, then `own`, and then the options that both commands have.
std::vector<Option> with_search_options(std::vector<Option> own, const std::string& games_help,
                                        const std::string& output_help);

/// Any `text` stands in for the contents of FILE. `on_start` is called just before the first game.
FinishedSearch tune_with_progress(const Arguments& arguments, const std::optional<std::string>& text,
                                  const std::function<void()>& on_start);
FinishedSearch worst_case_with_progress(const Arguments& arguments, const std::optional<std::string>& text,
                                        const std::function<void()>& on_start);

void write_search_report(std::ostream& out, Format format, const SearchReport& report);

/// Writes the file for --output, if that was given.
void write_search_output(const Arguments& arguments, const FinishedSearch& search);

}  // namespace pincer::host
