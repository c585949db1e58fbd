#include "analysis/figures/overlays.hpp"

#include <algorithm>

#include <pincer/geometry/floor.hpp>

#include "analysis/figures/game_words.hpp"
#include "base/text/strings.hpp"
#include "sim/handicaps.hpp"

namespace pincer::host {
namespace {

bool has_handicap_for(Overlay overlay, const Rules& rules) {
  return std::ranges::any_of(both_sides, [&](Side side) {
    const Handicaps handicaps = handicaps_of(rules, side);
    if (overlay == Overlay::sight) return handicaps.sight < infinity;
    return overlay == Overlay::seen ? handicaps.limit_sensing() : handicaps.limit_motion();
  });
}

const char* handicap_needed_by(Overlay overlay) {
  if (overlay == Overlay::sight) return "a limit on sight";
  return overlay == Overlay::seen ? "noise, a delay or a limit on sight"
                                  : "a limit on turning or acceleration";
}

}  // namespace

bool has_capture_regions(const Conditions& conditions) {
  return !why_undefined(Overlay::region, conditions, {});
}

std::optional<std::string> why_undefined(Overlay overlay, const Conditions& conditions, const Rules& rules) {
  std::vector<std::string> needs;
  if (overlay == Overlay::region || overlay == Overlay::margin) {
    if (!has_one_speed(conditions)) needs.emplace_back("equal speeds");
    if (!are_equal(conditions.capture_radii)) needs.emplace_back("one capture radius");
    if (!conditions.map.is_open_plane()) needs.emplace_back("the open plane");
  } else if (overlay == Overlay::floor && !Floor::is_defined(conditions)) {
    if (!conditions.has_identical_pursuers()) needs.emplace_back("identical pursuers");
    if (!conditions.map.obstacles().empty()) needs.emplace_back("a map with no obstacles");
  } else if (is_of_handicaps(overlay) && !has_handicap_for(overlay, rules)) {
    needs.emplace_back(handicap_needed_by(overlay));
  }
  if (needs.empty()) return std::nullopt;
  return "it needs " + listing(needs, "and");
}

std::vector<Overlay> usual_overlays(const Rules& rules) {
  std::vector<Overlay> overlays{Overlay::sight, Overlay::seen, Overlay::headings};
  std::erase_if(overlays, [&](Overlay overlay) { return !has_handicap_for(overlay, rules); });
  return overlays;
}

std::vector<std::size_t> overlaid_evaders(std::vector<std::size_t> live, std::optional<std::size_t> focus) {
  constexpr std::size_t most = 12;
  if (focus) std::erase_if(live, [&](std::size_t evader) { return evader != focus; });
  if (live.size() > most) live.resize(1);
  return live;
}

}  // namespace pincer::host
