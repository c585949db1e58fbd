// Tests a strategy against the SDK's contract.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/errors.hpp"
#include "run/check/attempt.hpp"
#include "workers/catalog/catalog.hpp"

namespace pincer::host {

struct Finding {
  std::string claim;
  std::string problem{};  ///< This is empty if the claim holds, and may have several lines.
  std::string advice{};
  Remedy remedy = Remedy::none;
  bool is_skipped = false;  ///< An earlier failure made this claim impossible to test.
  bool is_warning = false;  ///< A problem with this claim does not fail the check.
};

/// Returns the findings for a plugin that could not be compiled, loaded or described.
std::vector<Finding> findings_of(const UnusablePlugin& problem, bool is_python);

/// Reports each finding as it is made. Returns sentences on its speed and exactness.
std::vector<std::string> check_contract(const FoundStrategy& strategy, const CheckOptions& options,
                                        const std::function<void(const Finding&)>& on_finding);

}  // namespace pincer::host
