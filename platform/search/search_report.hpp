// What a search has found, in every form that a front end needs.
#pragma once

#include <string>
#include <vector>

#include "analysis/reports/table.hpp"
#include "search/tuning.hpp"
#include "search/worst_case.hpp"

namespace pincer::host {

struct SearchReport {
  std::vector<Table> for_people;
  Table rows;    ///< This is for the formats that have one flat table.
  Table object;  ///< Its one row is the whole answer as JSON.
  bool was_interrupted = false;
};

SearchReport report_of(const Tuning& tuning);
SearchReport report_of(const WorstCases& found);

}  // namespace pincer::host
