#include "workers/catalog/choosing.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "base/system/installation.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"

namespace pincer::host {
namespace {

constexpr std::array<std::string_view, 16> shipped_with_first_release{
    "centroid",    "fixed-point", "intercept",       "parallel", "pure", "squeeze",
    "voronoi",     "committed",   "farthest-vertex", "flee",     "gap",  "lookahead",
    "random-walk", "safe-point",  "still",           "straight"};

bool is_shipped(const Listing& listing) {
  std::error_code unreadable;
  return equivalent(listing.file.parent_path(), shipped_plugin_folder(), unreadable);
}

bool gives_way(const Listing& listing) { return is_shipped(listing) && !has_reserved_name(listing); }

}  // namespace

bool has_reserved_name(const Listing& listing) {
  return std::ranges::count(shipped_with_first_release, listing.descriptor.name) > 0 && is_shipped(listing);
}

StrategyName::StrategyName(const std::string& typed) {
  // A strategy's name holds neither a dot nor a slash.
  const std::size_t last_of_path = typed.find_last_of("./");
  if (last_of_path == std::string::npos) {
    name = typed;
    return;
  }
  const std::size_t colon = typed.find(':', last_of_path);
  path = typed.substr(0, colon);
  if (colon != std::string::npos) name = typed.substr(colon + 1);
}

std::vector<std::string> names_on(std::optional<Side> side, const std::vector<Listing>& listings) {
  std::set<std::string> names;
  for (const Listing& each : listings) {
    if (!side || each.descriptor.side == side) names.insert(each.descriptor.name);
  }
  return {names.begin(), names.end()};
}

Listing pick(const std::vector<Listing>& listings, const std::string& name, std::optional<Side> side,
             const std::string& where) {
  std::vector<Listing> named;
  std::ranges::copy_if(listings, std::back_inserter(named),
                       [&](const Listing& each) { return each.descriptor.name == name; });
  if (named.empty()) {
    throw InputError(fmt::format("there is no {}strategy {}{}; {}",
                                 side ? fmt::format("{} ", singular_name(*side)) : "", in_quotes(name), where,
                                 suggestion(name, names_on(side, listings))));
  }
  std::erase_if(named, [&](const Listing& each) { return side && each.descriptor.side != side; });
  if (named.empty()) {
    throw InputError(fmt::format("{}{} is a strategy for {}, not for {}", in_quotes(name), where,
                                 plural_name(opponent_of(*side)), plural_name(*side)));
  }
  if (!std::ranges::all_of(named, gives_way)) std::erase_if(named, gives_way);
  if (named.size() > 1) {
    std::vector<std::string> files;
    files.reserve(named.size());
    for (const Listing& each : named) files.push_back(shown_path(each.file));
    throw InputError(fmt::format("the strategy {} is in {}; give the path of the one that you mean",
                                 in_quotes(name), listing(files, "and")));
  }
  return named.front();
}

const FoundStrategy* find_class(const std::vector<FoundStrategy>& classes, const StrategyQuery& query) {
  const auto found = std::ranges::find(classes, query.strategy, &FoundStrategy::source);
  if (found == classes.end()) return nullptr;
  pick({{found->descriptor, {}}}, found->descriptor.name, query.side, "");
  return &*found;
}

}  // namespace pincer::host
