// Picks the strategy that the user's text names, from those on offer.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "workers/catalog/catalog.hpp"

namespace pincer::host {

/// The parts of NAME, PATH or PATH:NAME. One of the two may be empty.
struct StrategyName {
  explicit StrategyName(const std::string& typed);

  std::string path;
  std::string name;
};

std::vector<std::string> names_on(std::optional<Side> side, const std::vector<Listing>& listings);

/// Whether this is a shipped strategy whose name no user's strategy may share. Those that were shipped after
/// release 1.0 give way instead, since a user may have had the name first.
bool has_reserved_name(const Listing& listing);

/// Returns the strategy of this name, on this side if one is given. `where` is empty for the search path, and
/// is otherwise " in FILE". Throws InputError if there is none, or several.
Listing pick(const std::vector<Listing>& listings, const std::string& name, std::optional<Side> side,
             const std::string& where);

/// Returns the one of these classes of the caller's process that the query names, or null. Throws InputError
/// if it plays the other side.
const FoundStrategy* find_class(const std::vector<FoundStrategy>& classes, const StrategyQuery& query);

}  // namespace pincer::host
