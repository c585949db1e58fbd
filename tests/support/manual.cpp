#include "support/manual.hpp"

#include <fstream>
#include <regex>
#include <utility>

namespace pincer::host::test {

namespace {

// Each block's language, and its text.
std::vector<std::pair<std::string, std::string>> all_blocks(const std::filesystem::path& page) {
  std::vector<std::pair<std::string, std::string>> blocks;
  std::ifstream lines(page);
  for (std::string fence; std::getline(lines, fence);) {
    if (!fence.starts_with("```")) continue;
    std::string& block = blocks.emplace_back(fence.substr(3), "").second;
    for (std::string line; std::getline(lines, line) && line != "```";) block += line + "\n";
  }
  return blocks;
}

}  // namespace

std::vector<std::string> blocks_of(const std::filesystem::path& page, const std::string& language) {
  std::vector<std::string> blocks;
  for (const auto& [its_language, block] : all_blocks(page)) {
    if (its_language == language) blocks.push_back(block);
  }
  return blocks;
}

std::string follow(const Workspace& here, const std::string& page) {
  here.copy(source_folder / page, "page.md");
  std::string printed;
  std::filesystem::path folder = ".";
  for (const auto& [language, block] : all_blocks(here / "page.md")) {
    std::smatch found;
    if (std::regex_search(block, found, std::regex(R"(^(#|//) (\w+\.\w+)\n)"))) {
      here.write(folder / found.str(2), block);
    } else if (language == "sh" && !block.starts_with("./dev")) {
      printed += here.run("set -e\ncd " + folder.string() + "\n" + block).out;
      if (std::regex_search(block, found, std::regex(R"(\ncd (\w+)\n)"))) folder /= found.str(1);
    }
  }
  return printed;
}

}  // namespace pincer::host::test
