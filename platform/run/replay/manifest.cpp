#include "run/replay/manifest.hpp"

#include <algorithm>
#include <array>
#include <fstream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "match/plugin_kind.hpp"
#include "workers/catalog/cached_copies.hpp"
#include "workers/catalog/compiling.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

constexpr int manifest_format = 1;
constexpr std::uintmax_t largest_manifest = 50'000'000;

}  // namespace

bool is_harmless_flag(std::string_view flag) {
  const auto begins_with = [&](std::string_view start) {
    return flag.starts_with(start) && flag.size() > start.size();
  };
  if (flag == "-pipe") return true;
  return std::ranges::any_of(std::array{"-D", "-U", "-O", "-std="}, begins_with) &&
         flag.find('/') == std::string_view::npos;
}

std::string manifest_as_json(const Manifest& manifest) {
  nlohmann::ordered_json json{{"format", manifest_format},
                              {"versions", manifest.versions},
                              {"plugins", nlohmann::ordered_json::object()}};
  for (const auto& [hash, plugin] : manifest.plugins) {
    json["plugins"][hash] = {{"source", plugin.source}, {"files", plugin.files}};
  }
  json["compile_flags"] = manifest.compile_flags;
  json["files"] = manifest.hashes;
  return json.dump(2) + '\n';
}

fs::path file_in_bundle(const fs::path& folder, const std::string& name) {
  std::error_code unreadable;
  if (!stays_inside(name) ||
      !lies_in(weakly_canonical(folder / name, unreadable), canonical(folder, unreadable))) {
    throw InputError(fmt::format("{} leads out of the bundle {}", in_quotes(name), shown_path(folder)));
  }
  return folder / name;
}

Manifest read_manifest(const fs::path& folder) {
  std::error_code unreadable;
  if (!is_regular_file(folder / manifest_name, unreadable)) {
    throw InputError(
        fmt::format("{} is not a bundle, since it has no {}", shown_path(folder), manifest_name));
  }
  const fs::path file = file_in_bundle(folder, manifest_name);
  if (file_size(file) > largest_manifest) throw InputError(shown_path(file) + " is over 50 MB");
  try {
    const auto json = nlohmann::json::parse(std::ifstream(file));
    if (json.at("format").get<int>() != manifest_format) {
      throw InputError(shown_path(file) + " was written by a newer Pincer");
    }
    Manifest manifest;
    json.at("files").get_to(manifest.hashes);
    json.at("compile_flags").get_to(manifest.compile_flags);
    if (!std::ranges::all_of(manifest.compile_flags, is_harmless_flag)) {
      throw InputError(shown_path(file) + " has a compiler flag that a bundle may not choose");
    }
    json.at("versions").get_to(manifest.versions);
    for (const auto& entry : json.at("plugins").items()) {
      Manifest::Plugin& plugin = manifest.plugins[entry.key()];
      entry.value().at("source").get_to(plugin.source);
      entry.value().at("files").get_to(plugin.files);
      file_in_bundle(folder, plugin.source);
      for (const std::string& name : plugin.files) file_in_bundle(folder, name);
    }
    for (const auto& [name, hash] : manifest.hashes) file_in_bundle(folder, name);
    return manifest;
  } catch (const nlohmann::json::exception& error) {
    throw InputError(fmt::format("{} is garbled: {}", shown_path(file), cut_short(error.what(), 200)));
  }
}

CachedCopy build_from_manifest(const fs::path& folder, const Entrant& entrant, Isolation isolation) {
  const Manifest manifest = read_manifest(folder);
  const auto found = manifest.plugins.find(to_hex(entrant.player.plugin.digest));
  if (found == manifest.plugins.end() || found->second.files.size() != entrant.files.size()) {
    throw InputError(fmt::format("the manifest of {} lacks the plugin of {}", shown_path(folder),
                                 in_quotes(entrant.name)));
  }
  const Manifest::Plugin& plugin = found->second;
  std::vector<PluginFile> layout{{entrant.player.plugin.library, folder / plugin.source}};
  for (std::size_t n = 0; n < plugin.files.size(); ++n) {
    layout.push_back({entrant.files[n], folder / plugin.files[n]});
  }
  for (const auto& [name, source] : layout) {
    // The copy is written under these names, which come from the bundle's store.
    if (!stays_inside(name)) {
      throw InputError(fmt::format("{} leads out of the bundle {}", in_quotes(name), shown_path(folder)));
    }
    if (!is_regular_file(source)) throw InputError(fmt::format("the bundle has lost {}", shown_path(source)));
  }
  if (fs::path& source = layout.front().source; needs_compiling(source)) {
    source = compile_source(source, {{}, isolation}, [] {}, {folder, manifest.compile_flags}).library;
  }
  return make_cached_copy(layout, [](const std::string&) {});
}

}  // namespace pincer::host
