// The README and docs/ are installed without the sources, so their links must lead only to each other.
#include <cctype>
#include <regex>
#include <set>

#include "base/text/strings.hpp"
#include "support/catch.hpp"
#include "support/workspace.hpp"

namespace pincer::host::test {
namespace {

std::set<std::string> anchors_in(const std::string& page) {
  std::set<std::string> anchors;
  for (const std::string& line : split(page, '\n')) {
    if (!line.starts_with('#')) continue;
    std::string anchor;
    for (const unsigned char letter : line.substr(line.find(' ') + 1)) {
      if (letter == ' ' || letter == '-') anchor += '-';
      if (std::isalnum(letter) != 0 || letter == '_') anchor += static_cast<char>(std::tolower(letter));
    }
    anchors.insert(anchor);
  }
  return anchors;
}

}  // namespace

TEST_CASE("every link of the manual leads to a page, a heading or a picture that is installed with it") {
  const Workspace here;
  here.copy(source_folder / "README.md", "manual/README.md");
  here.copy(source_folder / "docs", "manual/docs");
  const std::regex link(R"re((?:\]\(|src=")(?!https:)([^)"# ]*)#?([^)" ]*)[)"])re");
  int links = 0;
  for (const auto& page : std::filesystem::recursive_directory_iterator(here / "manual")) {
    if (page.path().extension() != ".md") continue;
    const std::string text = here.read(page.path());
    for (std::sregex_iterator found(text.begin(), text.end(), link), end; found != end; ++found, ++links) {
      const auto target = found->length(1) == 0 ? page.path() : page.path().parent_path() / found->str(1);
      CAPTURE(page.path().filename(), found->str());
      CHECK(exists(target));
      if (found->length(2) > 0 && exists(target)) {
        CHECK(anchors_in(here.read(target)).contains(found->str(2)));
      }
    }
  }
  CHECK(links > 300);
}

}  // namespace pincer::host::test
