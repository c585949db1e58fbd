// Keeps read-only copies of plugins and their files in the user's cache. Games run from these
// copies, so that a rebuild cannot affect a running game, and so that an old game can be played again.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/text/paths.hpp"
#include "tournament/entrant.hpp"

namespace pincer::host {

struct PluginFile {
  std::string name;  ///< The file's path within the cached copy.
  std::filesystem::path source;

  auto operator<=>(const PluginFile&) const = default;
};

/// Replaces each folder by all the files in it.
std::set<std::filesystem::path> files_below(const std::vector<std::filesystem::path>& paths);

/// Hashes a file as it will be in a cached copy, so that an original and its copy agree. Throws InputError if
/// it cannot be read.
Digest digest_of_file(const std::filesystem::path& path);

/// Whether the file is there, can be read and has this digest.
bool has_digest(const std::filesystem::path& file, const Digest& digest);

/// Says where a plugin and its files go in a cached copy, with the plugin first. They keep their layout below
/// the deepest folder that holds them all. A plugin from elsewhere, whose files are all in `home`, counts as
/// lying there. A folder among the `files` stands for all that is in it. All paths must be absolute.
std::vector<PluginFile> layout_of_copy(const std::filesystem::path& library,
                                       const std::vector<std::filesystem::path>& files,
                                       const std::filesystem::path& home);

/// Returns the layout of an entrant's cached copy, with its plugin taken from `library` and its files from
/// below `root`.
std::vector<PluginFile> layout_with(const Entrant& entrant, const std::filesystem::path& library,
                                    const std::filesystem::path& root);

/// Returns the cached copy if there is an intact one with this layout.
std::optional<CachedCopy> find_cached_copy(const std::vector<PluginFile>& layout, const Digest& digest);

/// Whether the files are there, and would make a cached copy with this digest.
bool has_digest(const std::vector<PluginFile>& layout, const Digest& digest);

/// Copies the files into the cache, unless an intact copy is there. A damaged copy is repaired.
CachedCopy make_cached_copy(const std::vector<PluginFile>& layout,
                            const std::function<void(const std::string&)>& warn);

}  // namespace pincer::host
