// Who an entrant is, and where it wins and loses its points.
#pragma once

#include <utility>

#include "dashboard/grid.hpp"
#include "dashboard/session.hpp"

namespace pincer::host {

/// An entrant's games, with those in which it got fewest points first.
GameFilter worst_games_of(Side side, const std::string& name);

class EntrantPanel {
 public:
  void draw(Session& session, const Run& run, Side side, const Standing& standing);

 private:
  std::pair<Side, std::size_t> shown_;
  Grid opponents_;
  Grid groups_;
};

}  // namespace pincer::host
