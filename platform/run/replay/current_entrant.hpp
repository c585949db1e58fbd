// Makes entrants from plugins as they are now.
#pragma once

#include "store/game_record.hpp"
#include "workers/catalog/catalog.hpp"

namespace pincer::host {

/// Returns an unwrapped entrant with the strategy's defaults.
Entrant entrant_of(const Listing& listing);

struct CurrentEntrant {
  Entrant entrant;
  Descriptor descriptor;
};

/// Gives the entrant today's version of its plugin, or the stored version if the file is gone. Parameters
/// and a targeting that still fit keep their values. Throws InputError if neither version can be had.
CurrentEntrant bring_up_to_date(Entrant entrant, const GameRecord& game, Catalog& catalog);

}  // namespace pincer::host
