// Notices when someone changes or clears the cache under a run. A plugin that has lost its files may forfeit,
// or may play on differently, and neither result is its own.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tournament/entrant.hpp"

namespace pincer::host {

class CopyChangeDetector {
 public:
  /// Notes the state of every file in the entrants' cached copies.
  explicit CopyChangeDetector(const BySide<std::vector<Entrant>>& entrants);

  /// A file of this cached copy that has since been deleted, replaced or written to, if there is one.
  [[nodiscard]] std::optional<std::string> changed_file(const Digest& cached) const;

 private:
  struct FileState {
    std::uint64_t inode = 0;
    std::int64_t size = 0;
    std::int64_t written_seconds = 0;
    std::int64_t written_nanoseconds = 0;

    bool operator==(const FileState&) const = default;
  };

  static std::optional<FileState> state_of(const std::string& file);

  std::map<Digest, std::map<std::string, std::optional<FileState>>> files_;
};

}  // namespace pincer::host
