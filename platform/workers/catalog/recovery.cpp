#include "workers/catalog/recovery.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/system/installation.hpp"
#include "match/plugin_kind.hpp"
#include "workers/catalog/cached_copies.hpp"
#include "workers/catalog/catalog.hpp"
#include "workers/catalog/compiling.hpp"
#include "workers/catalog/python_survey.hpp"
#include "workers/catalog/search_path.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

// Compiling a source again gives a library with the same hash, as long as the compiler is the same.
fs::path loadable_form_of(const fs::path& plugin) try {
  return needs_compiling(plugin) ? compile_source(plugin, {{}, Isolation::strict}).library : plugin;
} catch (const Interrupted&) {
  throw;
} catch (const std::runtime_error&) {
  return plugin;
}

// Returns the folders that the names in an entrant's cached copy may start from, if its plugin is at
// `library`.
std::vector<fs::path> possible_roots(const Entrant& entrant, const fs::path& library, const fs::path& home) {
  fs::path root = library.parent_path();
  for (auto depth = std::ranges::count(entrant.player.plugin.library, '/'); depth > 0; --depth) {
    root = root.parent_path();
  }
  return {root, library.parent_path(), home};
}

// A store does not say where a Python plugin's modules from elsewhere lay, so they are looked for anew.
std::optional<CachedCopy> copy_with_imports(const Entrant& entrant, const fs::path& home) try {
  const auto files = original_files(entrant, home);
  if (!files) return std::nullopt;
  const Player& player = entrant.player;
  const CachedCopy cached = Catalog()
                                .find({entrant.source + ":" + player.strategy,
                                       player.side,
                                       home,
                                       {},
                                       *files,
                                       {{}, Isolation::strict}})
                                .plugin;
  return cached.digest == player.plugin.digest ? std::optional(cached) : std::nullopt;
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace

std::optional<fs::path> current_shipped_plugin(const Entrant& entrant) {
  const fs::path plugin = shipped_plugin_folder() / fs::path(entrant.source).filename();
  // The Pincer that played may have been installed under another prefix.
  const bool was_shipped =
      entrant.source.ends_with(("/" / plugin.lexically_relative(installation_root())).string());
  std::error_code unreadable;
  return was_shipped && fs::is_regular_file(plugin, unreadable) ? std::optional(plugin) : std::nullopt;
}

std::optional<std::vector<fs::path>> original_files(const Entrant& entrant, const fs::path& home) {
  const auto is_there = [](const fs::path& file) {
    std::error_code unreadable;
    return fs::is_regular_file(file, unreadable);
  };
  if (!is_there(entrant.source)) return std::nullopt;
  for (const fs::path& root : possible_roots(entrant, entrant.source, home)) {
    std::vector<fs::path> files;
    files.reserve(entrant.files.size());
    for (const std::string& name : entrant.files) {
      if (!is_copied_import(name)) files.push_back(root / name);
    }
    if (std::ranges::all_of(files, is_there)) return files;
  }
  return std::nullopt;
}

std::optional<CachedCopy> recover_cached_copy(const Entrant& entrant, const fs::path& home) {
  const CachedCopy& wanted = entrant.player.plugin;
  // The names come from a store, which may be a stranger's, and a cached copy is written under them.
  if (!stays_inside(wanted.library) || !std::ranges::all_of(entrant.files, stays_inside)) return std::nullopt;

  if (auto cached = find_cached_copy(layout_with(entrant, "", ""), wanted.digest)) return cached;
  if (std::ranges::any_of(entrant.files, is_copied_import)) return copy_with_imports(entrant, home);

  std::vector<fs::path> libraries = libraries_on_search_path({home});
  libraries.insert(libraries.begin(), entrant.source);
  for (const fs::path& place : libraries) {
    const fs::path library = loadable_form_of(place);
    for (const fs::path& folder : possible_roots(entrant, place, home)) {
      const std::vector<PluginFile> layout = layout_with(entrant, library, folder);
      if (!has_digest(layout, wanted.digest)) continue;
      if (CachedCopy cached = make_cached_copy(layout, [](const std::string&) {});
          cached.digest == wanted.digest) {
        return cached;
      }
    }
  }
  return std::nullopt;
}

}  // namespace pincer::host
