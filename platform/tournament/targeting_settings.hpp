// A pursuit's targeting as a setting of its entrant.
#pragma once

#include <optional>
#include <string>

#include "tournament/entrant.hpp"

namespace pincer::host {

/// Returns the key of the targeting in an entrant's name. It is "entrant.targeting" if one of the strategy's
/// `params` is called "targeting", which release 1.0 allowed.
std::string targeting_key(const Settings& params);

/// Returns why the strategy cannot play with this targeting, if that is so.
std::optional<std::string> targeting_problem(Targeting targeting, const Descriptor& descriptor);

/// Whether the entrant's name shows its targeting.
bool has_swept_targeting(const Entrant& entrant);

/// Changes the entrant's targeting, and shows that in its name.
void set_targeting(Entrant& entrant, Targeting targeting);

}  // namespace pincer::host
