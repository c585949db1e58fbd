// Decides where each of the author's files goes in a bundle.
#pragma once

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

namespace pincer::host {

/// The tournament's folder becomes this one, so that its relative paths still hold.
inline constexpr const char* study_folder = "study";

/// Files outside the tournament's folder go in numbered folders, which do not tell where they were.
class Placement {
 public:
  explicit Placement(const std::filesystem::path& home) : folders_{{home, study_folder}} {}

  /// Returns the place of a folder, below which everything keeps its layout. The folder gets a new one if
  /// need be.
  std::filesystem::path place_folder(const std::filesystem::path& folder);

  std::filesystem::path place_file(const std::filesystem::path& file) {
    return place_folder(file.parent_path()) / file.filename();
  }

 private:
  std::vector<std::pair<std::filesystem::path, std::filesystem::path>> folders_;
};

/// Returns the deepest folder that holds all these files.
std::filesystem::path common_folder(const std::vector<std::filesystem::path>& files);

/// Cuts each of this machine's absolute paths in a text down to its last part, or to what follows `home`.
std::string without_absolute_paths(std::string_view text, const std::filesystem::path& home);

}  // namespace pincer::host
