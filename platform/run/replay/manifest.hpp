// The manifest of a bundle, which says which of its files each stored plugin was made from.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "base/digest.hpp"
#include "match/player.hpp"
#include "match/safeguards.hpp"
#include "tournament/entrant.hpp"

namespace pincer::host {

inline constexpr const char* manifest_name = "manifest.json";
inline constexpr const char* published_store_name = "pincer.db";

/// Every path is relative to the bundle's folder.
struct Manifest {
  struct Plugin {
    std::string source;
    std::vector<std::string> files;  ///< These match `Entrant::files`.
  };

  std::map<std::string, Plugin> plugins;      ///< The keys are the hashes in the store.
  std::map<std::string, std::string> hashes;  ///< The hash of each file that the bundle was made with.
  std::map<std::string, std::string>
      versions;  ///< These are for people: Pincer's, the compilers' and Python's.
  std::vector<std::string> compile_flags;
};

/// Whether a stranger may choose this flag, which then can neither run a program nor name a file.
bool is_harmless_flag(std::string_view flag);

std::string manifest_as_json(const Manifest& manifest);

/// Throws InputError if the manifest is missing or garbled, or if a path leads out of the folder.
Manifest read_manifest(const std::filesystem::path& folder);

/// Returns the path of a file in a bundle. Throws InputError if the name, or a link on the way, leads out.
std::filesystem::path file_in_bundle(const std::filesystem::path& folder, const std::string& name);

/// Makes a playable copy of an entrant's plugin from the bundle's files, compiling it in the sandbox if need
/// be. Its hash need not be the stored one. Throws InputError.
CachedCopy build_from_manifest(const std::filesystem::path& folder, const Entrant& entrant,
                               Isolation isolation);

}  // namespace pincer::host
