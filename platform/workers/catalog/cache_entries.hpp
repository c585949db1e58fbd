// Tracks which entries of a cache are in use, and removes those that have long been unused. An entry is a
// file or a folder directly in `compiled`, or in `bundles`, which holds the cached copies. That name stays,
// because replays of old stores look there for the plugins that played them.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace pincer::host {

inline constexpr std::chrono::days cache_expiry{30};

/// Whether Pincer could have given this name to an entry. Nothing else in a cache is counted or removed.
bool is_entry_name(std::string_view name);

/// Records that the entry is used now, and keeps it from being pruned until this process ends. Call it before
/// reading or making the entry. Several threads may call it at once.
void use_cache_entry(const std::filesystem::path& entry);

struct CacheSize {
  std::uintmax_t bytes = 0;
  /// The size of the entries that no process has used within `cache_expiry`.
  std::uintmax_t expired_bytes = 0;
};

CacheSize measure_cache(const std::filesystem::path& cache);

struct Pruning {
  std::uintmax_t removed_bytes = 0;
  std::vector<std::string> problems;  ///< There is a message for each entry that could not be removed.
};

/// Removes the expired entries. Throws if it cannot tell which are in use.
Pruning prune_cache(const std::filesystem::path& cache);

}  // namespace pincer::host
