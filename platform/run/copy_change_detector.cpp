#include "run/copy_change_detector.hpp"

#include <sys/stat.h>

#include "workers/catalog/cached_copies.hpp"

namespace pincer::host {

CopyChangeDetector::CopyChangeDetector(const BySide<std::vector<Entrant>>& entrants) {
  for (const Side side : both_sides) {
    for (const Entrant& entrant : entrants[side]) {
      const CachedCopy& cached = entrant.player.plugin;
      auto& files = files_[cached.digest];
      if (!files.empty()) continue;
      const auto layout = layout_with(entrant, cached.folder + "/" + cached.library, cached.folder);
      for (const PluginFile& file : layout) files[file.source] = state_of(file.source);
      // The copy may have changed since it was made, as planning a large run takes a while.
      if (!has_digest(layout, cached.digest)) files = {{cached.folder, std::nullopt}};
    }
  }
}

std::optional<std::string> CopyChangeDetector::changed_file(const Digest& cached) const {
  for (const auto& [file, state] : files_.at(cached)) {
    if (!state || state != state_of(file)) return file;
  }
  return std::nullopt;
}

std::optional<CopyChangeDetector::FileState> CopyChangeDetector::state_of(const std::string& file) {
  struct stat status{};
  if (stat(file.c_str(), &status) != 0) return std::nullopt;
  return FileState{status.st_ino, status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
}

}  // namespace pincer::host
