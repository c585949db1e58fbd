#pragma once

#include "dashboard/session.hpp"

namespace pincer::host {

/// Draws the views' tabs, the choice of run and filters, and the progress of a run that is not complete.
void draw_top_bar(Session& session);

}  // namespace pincer::host
