// The fixtures of the releases are intact, and cover what Pincer offers.
#include "frozen/fixtures.hpp"

#include <set>

#include "tournament/reader/keys.hpp"
#include "tournament/reader/yaml_tree.hpp"

namespace pincer::host::test {
namespace {

// A key's path names the keys that lead to it, as in "/scenarios/random/seed".
void add_key_paths(const KeyTable& table, const std::string& parent, std::set<std::string>& paths) {
  for (const Key& key : table.keys) {
    const std::string path = parent + "/" + key.parameter.key;
    paths.insert(path);
    if (key.inner != nullptr) add_key_paths(*key.inner, path, paths);
  }
}

void add_key_paths(const Node& node, const std::string& parent, std::set<std::string>& paths) {
  for (const Node& item : node.items) add_key_paths(item, parent, paths);
  for (const Entry& entry : node.entries) {
    const std::string path = parent + "/" + entry.key;
    paths.insert(path);
    add_key_paths(entry.value, path, paths);
  }
}

}  // namespace

TEST_CASE("the frozen fixtures have not been edited") {
  const auto [version, hash] =
      GENERATE(std::pair{"1.0", "174d8277d22000edbcc58fc95003d0d4bf6778062020f0ea2c27ca8e033f6e89"},
               std::pair{"1.1", "196fdb43465e7bb488b2a91cc35925097527be22e543429d4013a50eae996062"});
  const Workspace here;
  const std::string listing =
      "cd '" + (frozen_folder / version).string() + "' && find . -type f | LC_ALL=C sort | xargs sha256sum";
  CHECK_THAT(here.run(listing + " | sha256sum").out, StartsWith(hash));
}

TEST_CASE("the ABI has the sizes and offsets of each release") {
  const std::filesystem::path folder = frozen_folder / GENERATE("1.0", "1.1");
  const Workspace here;
  here.copy(folder / "layout.c", "layout.c");
  here.run(compile_c(todays_sdk) + "-fsyntax-only layout.c");
  here.run(compile_c(folder / "include") + "-fsyntax-only -DEXACTLY layout.c");
}

TEST_CASE("the newest fixtures have a file with every key, at each place where it may stand") {
  const Workspace here;
  std::set<std::string> used;
  const std::filesystem::path file = frozen_folder / "1.1/study/every-key.yaml";
  Problems problems(file.string(), {});
  add_key_paths(parse_yaml(here.read(file), problems).value(), "", used);
  std::set<std::string> offered;
  add_key_paths(tournament_keys(), "", offered);
  for (const std::string& path : offered) {
    CAPTURE(path);
    CHECK(used.contains(path));
  }
}

}  // namespace pincer::host::test
