#include "publishing/placement.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/system/installation.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "workers/catalog/cache.hpp"

namespace pincer::host {
namespace fs = std::filesystem;

fs::path Placement::place_folder(const fs::path& folder) {
  for (const auto& [original, place] : folders_) {
    if (folder == original) return place;
    if (lies_in(folder, original)) return place / folder.lexically_relative(original);
  }
  return folders_.emplace_back(folder, fs::path(study_folder) / fmt::format("elsewhere-{}", folders_.size()))
      .second;
}

fs::path common_folder(const std::vector<fs::path>& files) {
  fs::path folder = files.at(0).parent_path();
  while (!std::ranges::all_of(files, [&](const fs::path& file) { return lies_in(file, folder); })) {
    folder = folder.parent_path();
  }
  return folder;
}

std::string without_absolute_paths(std::string_view text, const fs::path& home) {
  // These folders are replaced first, since their names may have spaces in them.
  std::vector<std::pair<std::string, std::string>> known{{home / "", ""},
                                                         {installation_root() / "", "PINCER/"}};
  for (const fs::path& cache : cache_folders()) known.emplace_back(cache / "", "CACHE/");
  std::erase_if(known, [](const auto& each) { return each.first == "/"; });
  std::string result = with_replacements(text, known);

  constexpr std::string_view boundaries = " \t\r\n\"'`()[]{}<>=,;";
  for (std::size_t at = result.find('/'); at != std::string::npos; at = result.find('/', at + 1)) {
    if (at > 0 && boundaries.find(result[at - 1]) == std::string_view::npos) continue;
    const std::string path = result.substr(at, result.find_first_of(boundaries, at) - at);
    const std::size_t second = path.find('/', 1);
    std::error_code unreadable;
    if (second == std::string::npos || second == 1 || !fs::is_directory(path.substr(0, second), unreadable)) {
      continue;
    }
    result.replace(at, path.rfind('/'), "...");
  }
  return result;
}

}  // namespace pincer::host
