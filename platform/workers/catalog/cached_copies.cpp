#include "workers/catalog/cached_copies.hpp"

#include <algorithm>
#include <cstring>
#include <fstream>
#include <optional>
#include <set>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/hasher.hpp"
#include "base/text/numbers.hpp"
#include "workers/catalog/cache.hpp"
#include "workers/catalog/cache_entries.hpp"
#include "workers/catalog/unique_symbols.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

// Hashes the original files or, if a folder is given, the copies in it.
Digest digest_of_layout(const std::vector<PluginFile>& layout, const std::optional<fs::path>& folder = {}) {
  Hasher hasher("bundle");
  for (const PluginFile& file : layout) {
    hasher.text(file.name).digest(digest_of_file(folder ? *folder / file.name : file.source));
  }
  return hasher.finish();
}

bool is_intact(const std::vector<PluginFile>& layout, const std::optional<fs::path>& folder,
               const Digest& digest) {
  const auto is_there = [&](const PluginFile& file) {
    std::error_code unreadable;
    return fs::is_regular_file(folder ? *folder / file.name : file.source, unreadable);
  };
  try {
    return std::ranges::all_of(layout, is_there) && digest_of_layout(layout, folder) == digest;
  } catch (const InputError&) {
    return false;
  }
}

void copy_read_only(const fs::path& source, const fs::path& copy) {
  fs::create_directories(copy.parent_path());
  fs::copy_file(source, copy);
  fs::permissions(copy, fs::perms::owner_write, fs::perm_options::add);
  std::fstream file(copy, std::ios::binary | std::ios::in | std::ios::out);
  for (const auto& [offset, byte] : unique_symbol_patches(file)) {
    file.seekp(static_cast<std::streamoff>(offset)).put(byte);
  }
  if (!file.flush()) throw fs::filesystem_error("write", std::make_error_code(std::errc::io_error));
  fs::permissions(copy, fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write,
                  fs::perm_options::remove);
}

// Replaces only the files that are damaged, each in one step, since another run may be using the cached copy.
void repair(const fs::path& folder, const std::vector<PluginFile>& layout, const fs::path& sound_copy) {
  for (const PluginFile& file : layout) {
    if (has_digest(folder / file.name, digest_of_file(sound_copy / file.name))) continue;
    fs::path parent = folder.parent_path();
    for (const fs::path& part : (folder.filename() / file.name).parent_path()) {
      parent /= part;
      if (const auto status = fs::symlink_status(parent); exists(status) && !is_directory(status)) {
        fs::remove(parent);
      }
      fs::create_directory(parent);
      fs::permissions(parent, fs::perms::owner_all, fs::perm_options::add);
    }
    move_into_cache(sound_copy / file.name, folder / file.name);
  }
}

// The copy is named by its own hash, in case an original changed in the meantime. It is renamed into place in
// one step, in case another run wants it too.
CachedCopy copy_into(const fs::path& cache, const std::vector<PluginFile>& layout) {
  const Draft draft(cache / "bundles");
  for (const PluginFile& file : layout) {
    stop_if_interrupted();
    copy_read_only(file.source, draft.path() / file.name);
  }
  const Digest digest = digest_of_layout(layout, draft.path());
  const fs::path folder = cache / "bundles" / to_hex(digest);
  use_cache_entry(folder);
  std::error_code is_taken;
  fs::rename(draft.path(), folder, is_taken);
  if (is_taken) repair(folder, layout, draft.path());
  return {digest, folder.string(), layout.front().name};
}

}  // namespace

std::set<fs::path> files_below(const std::vector<fs::path>& paths) {
  std::set<fs::path> files;
  for (const fs::path& path : paths) {
    if (!fs::is_directory(path)) {
      files.insert(path.lexically_normal());
      continue;
    }
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(path)) {
      if (entry.is_regular_file()) files.insert(entry.path().lexically_normal());
    }
  }
  return files;
}

Digest digest_of_file(const fs::path& path) {
  std::ifstream file(path, std::ios::binary);
  Hasher hasher("file");
  const auto patches = unique_symbol_patches(file);
  std::string buffer(std::size_t{1} << 16, '\0');
  for (std::uint64_t at = 0; file.read(buffer.data(), std::ssize(buffer)).gcount() > 0; at += buffer.size()) {
    for (auto patch = patches.lower_bound(at); patch != patches.lower_bound(at + buffer.size()); ++patch) {
      buffer[patch->first - at] = patch->second;
    }
    hasher.bytes({buffer.data(), static_cast<std::size_t>(file.gcount())});
  }
  if (!file.eof()) throw InputError(fmt::format("cannot read {}: {}", path.string(), std::strerror(errno)));
  return hasher.finish();
}

bool has_digest(const fs::path& file, const Digest& digest) try {
  std::error_code unreadable;
  return fs::is_regular_file(file, unreadable) && digest_of_file(file) == digest;
} catch (const InputError&) {
  return false;
}

std::vector<PluginFile> layout_of_copy(const fs::path& library, const std::vector<fs::path>& files,
                                       const fs::path& home) {
  std::set<fs::path> data = files_below(files);
  data.erase(library);
  const auto all_in = [&](const fs::path& folder) {
    return std::ranges::all_of(data, [&](const fs::path& file) { return lies_in(file, folder); });
  };
  const fs::path place = !lies_in(library, home) && all_in(home) ? home / library.filename() : library;
  fs::path root = place.parent_path();
  while (!all_in(root)) root = root.parent_path();

  std::vector<PluginFile> layout{{place.lexically_relative(root).string(), library}};
  for (const fs::path& file : data) {
    if (file == place) throw InputError(fmt::format("{} has the same name as the plugin", file.string()));
    layout.push_back({file.lexically_relative(root).string(), file});
  }
  return layout;
}

std::vector<PluginFile> layout_with(const Entrant& entrant, const fs::path& library, const fs::path& root) {
  std::vector<PluginFile> layout{{entrant.player.plugin.library, library}};
  for (const std::string& name : entrant.files) layout.push_back({name, root / name});
  return layout;
}

std::optional<CachedCopy> find_cached_copy(const std::vector<PluginFile>& layout, const Digest& digest) {
  for (const fs::path& cache : cache_folders()) {
    const fs::path folder = cache / "bundles" / to_hex(digest);
    use_cache_entry(folder);
    if (is_intact(layout, folder, digest)) return CachedCopy{digest, folder.string(), layout.front().name};
  }
  return std::nullopt;
}

bool has_digest(const std::vector<PluginFile>& layout, const Digest& digest) {
  return is_intact(layout, std::nullopt, digest);
}

CachedCopy make_cached_copy(const std::vector<PluginFile>& layout,
                            const std::function<void(const std::string&)>& warn) {
  if (auto cached = find_cached_copy(layout, digest_of_layout(layout))) return *std::move(cached);
  CachedCopy cached;
  const std::string caveat =
      write_to_cache([&](const fs::path& cache) { cached = copy_into(cache, layout); });
  if (!caveat.empty()) warn(caveat);
  return cached;
}

}  // namespace pincer::host
