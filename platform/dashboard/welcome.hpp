#pragma once

#include "dashboard/session.hpp"

namespace pincer::host {

/// Draws what takes the place of the views when the store has nothing to show.
void draw_welcome(const Session& session);

}  // namespace pincer::host
