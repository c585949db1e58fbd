#pragma once

#include <set>
#include <vector>

#include "tournament/entrant.hpp"

namespace pincer::host {

/// Returns the plugins that bring a library with the same name as another plugin's. They cannot
/// share a process, because whichever library was loaded first would serve both.
std::set<Digest> plugins_with_clashing_libraries(const BySide<std::vector<Entrant>>& entrants);

}  // namespace pincer::host
