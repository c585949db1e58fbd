#include "publishing/publish.hpp"

#include <algorithm>
#include <fstream>
#include <system_error>

#include <fmt/format.h>

#include "analysis/reports/escaping.hpp"
#include "analysis/reports/game_list.hpp"
#include "base/errors.hpp"
#include "base/system/programs.hpp"
#include "base/system/system.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "base/text/unicode.hpp"
#include "match/plugin_kind.hpp"
#include "publishing/bundle_readme.hpp"
#include "publishing/placement.hpp"
#include "publishing/study_files.hpp"
#include "store/game_record.hpp"
#include "store/run_copy.hpp"
#include "workers/catalog/cache.hpp"
#include "workers/catalog/cached_copies.hpp"
#include "workers/catalog/toolchain.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

void add_versions(Manifest& manifest, const Run& run, const VersionsUsed& python, const fs::path& home) {
  const std::string compiler = __VERSION__;  // Clang names itself here, and g++ does not.
  manifest.versions["Pincer"] = run.summary.pincer_version;
  manifest.versions["Pincer's compiler"] =
      compiler.find("lang") == std::string::npos ? "g++ " + compiler : compiler;
  if (!python.empty()) manifest.versions["Python"] = python.in_full();
  for (const auto& [hash, plugin] : manifest.plugins) {
    if (!needs_compiling(plugin.source)) continue;
    const PluginKind language = kind_of(plugin.source).value();
    std::string& version = manifest.versions[language == PluginKind::c ? "C compiler" : "C++ compiler"];
    if (!version.empty()) continue;
    const std::string said = output_of({toolchain_for(language).command.front(), "--version"}, {}).text;
    const std::string flags = environment_value("PINCER_COMPILE_FLAGS");
    version = valid_utf8(without_absolute_paths(
        said.substr(0, said.find('\n')) + (flags.empty() ? "" : ", with " + flags), home));
  }
}

void add_compile_flags(Manifest& manifest, const Publisher& publisher) {
  if (std::ranges::none_of(manifest.plugins,
                           [](const auto& each) { return needs_compiling(each.second.source); })) {
    return;
  }
  std::vector<std::string> left_out;
  for (const std::string& flag : users_compile_flags()) {
    (is_harmless_flag(flag) ? manifest.compile_flags : left_out).push_back(valid_utf8(flag));
  }
  if (left_out.empty()) return;
  publisher.warn(fmt::format(
      "a bundle cannot choose the compiler flags {}; a reviewer may need them in PINCER_COMPILE_FLAGS",
      join(left_out, " ")));
}

void write_starts(std::ostream& out, const Selection& selection) {
  TableWriter writer(out, Format::csv,
                     {{"scenario", ""},
                      {"agent", ""},
                      {"x", ""},
                      {"y", ""},
                      {"speed", ""},
                      {"capture_radius", ""},
                      {"heading", ""}});
  ScenarioReader reader(*selection.store);
  selection.scan({}, [&](const StoredScenario& scenario, std::span<const StoredGame>) {
    const Start start = reader.read(scenario.id).first.start;
    for (std::size_t agent = 0; const Vec2 at : start.all()) {
      const OwnValues own = start.own_values(agent);
      writer.write({scenario.name, start.counts().number_of(agent++), at.x, at.y, own.speed,
                    own.capture_radius, own.heading});
    }
  });
}

// These are made from the bundle's own store, so the report's replays also show that its strategies work.
void write_results(const fs::path& folder, const Publisher& publisher) {
  const Store store = Store::for_reading(folder / published_store_name);
  const Run run = choose_run(store, std::nullopt, 1);
  const Selection all = select_games(store, with_withdrawn(store, run), {});
  std::ofstream games(folder / "games.csv", std::ios::binary);
  std::ofstream starts(folder / "starts.csv", std::ios::binary);
  write_games(games, Format::csv, all, {}, {});
  write_starts(starts, all);
  if (!games.flush() || !starts.flush()) {
    throw std::system_error(errno, std::generic_category(), "cannot write the results");
  }
  const std::string page = publisher.report(store, select_games(store, run, {}));
  write_bundle_file(folder / "report.html",
                    with_replacements(page, {{html_text((folder / "").string()), ""}}));
}

void warn_of_own_paths(const fs::path& folder, const fs::path& home, const Publisher& publisher) {
  constexpr std::uintmax_t largest_searched = 10'000'000;
  for (const fs::path& file : files_below({folder / study_folder})) {
    if (file_size(file) > largest_searched || home == home.root_path()) continue;
    std::string text;
    std::getline(std::ifstream(file, std::ios::binary), text, '\0');
    if (text.find((home / "").string()) == std::string::npos) continue;
    publisher.warn(
        fmt::format("{} has the path {} in it", file.lexically_relative(folder).string(), home.string()));
  }
}

}  // namespace

void publish_run(const Store& store, const Run& run, const fs::path& folder, const Publisher& publisher) {
  if (!run.summary.is_whole()) {
    throw InputError(fmt::format("run {} is incomplete; finish it or merge it first", run.summary.number));
  }
  if (run.summary.published_in) throw InputError(shown_path(store.path()) + " is a bundle's store already");
  if (exists(folder) && !(is_directory(folder) && fs::is_empty(folder))) {
    throw InputError(shown_path(folder) + " is there already; remove it, or name another folder");
  }
  if (!is_directory(folder.parent_path())) {
    throw InputError("there is no folder " + shown_path(folder.parent_path()));
  }

  const Draft draft(folder.parent_path());
  const fs::path made = draft.path() / "bundle";
  const fs::path home = fs::path(run.provenance.path).parent_path();
  Run copy = with_withdrawn(store, run);
  Manifest manifest = copy_study(copy, made, publisher.warn);
  const VersionsUsed python =
      copy_run(store, copy, made / published_store_name,
               [&](const std::string& fault) { return without_absolute_paths(fault, home); });
  add_versions(manifest, run, python, home);
  add_compile_flags(manifest, publisher);
  write_bundle_file(made / manifest_name, manifest_as_json(manifest));
  write_bundle_file(made / "README.md", bundle_readme(copy, manifest));
  write_results(made, publisher);
  warn_of_own_paths(made, home, publisher);

  // The store is left out, since a reviewer may add runs to it, and its games are checked one by one.
  for (const fs::path& file : files_below({made})) {
    const std::string name = file.lexically_relative(made);
    if (name != manifest_name && name != published_store_name) {
      manifest.hashes[name] = to_hex(digest_of_file(file));
    }
  }
  write_bundle_file(made / manifest_name, manifest_as_json(manifest));
  fs::rename(made, folder);
}

}  // namespace pincer::host
