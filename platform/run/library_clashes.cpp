#include "run/library_clashes.hpp"

#include <filesystem>
#include <map>

#include "base/text/strings.hpp"

namespace pincer::host {

std::set<Digest> plugins_with_clashing_libraries(const BySide<std::vector<Entrant>>& entrants) {
  std::map<std::string, std::set<Digest>> plugins_by_library;
  for (const Side side : both_sides) {
    for (const Entrant& entrant : entrants[side]) {
      for (const std::filesystem::path file : entrant.files) {
        const std::string name = file.filename();
        if (name.ends_with(".so") || matches_pattern("*.so.*", name)) {
          plugins_by_library[name].insert(entrant.player.plugin.digest);
        }
      }
    }
  }
  std::set<Digest> clashing;
  for (const auto& [name, copies] : plugins_by_library) {
    if (copies.size() > 1) clashing.insert(copies.begin(), copies.end());
  }
  return clashing;
}

}  // namespace pincer::host
