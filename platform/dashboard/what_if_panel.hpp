// Changes a game, on several pages: its players, its rules and its map among them.
#pragma once

#include <cstdint>

#include "dashboard/map_panel.hpp"
#include "dashboard/players_panel.hpp"
#include "dashboard/rules_panel.hpp"

namespace pincer::host {

class WhatIfPanel {
 public:
  /// Returns whether the game was changed.
  bool draw(Session& session, ReplayLoader& loader);

  /// Returns the map's page if it is open, and otherwise null.
  MapPanel* open_map() { return page_ == Page::map ? &map_ : nullptr; }

 private:
  enum class Page : std::uint8_t { players, rules, handicaps, map };

  Page page_ = Page::players;
  PlayersPanel players_;
  RulesPanel rules_;
  MapPanel map_;
};

}  // namespace pincer::host
