#include "publishing/study_files.hpp"

#include <algorithm>
#include <fstream>
#include <map>
#include <system_error>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/installation.hpp"
#include "base/system/interrupts.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "base/text/unicode.hpp"
#include "match/plugin_kind.hpp"
#include "publishing/named_paths.hpp"
#include "publishing/placement.hpp"
#include "workers/catalog/cached_copies.hpp"
#include "workers/catalog/compiling.hpp"
#include "workers/catalog/python_survey.hpp"
#include "workers/catalog/recovery.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

void reject_absolute_parameters(const Entrant& entrant) {
  for (const auto& [key, value] : entrant.player.params) {
    const auto* text = std::get_if<std::string>(&value);
    std::error_code unreadable;
    if (text == nullptr || text->size() < 2 || !text->starts_with('/') || !fs::exists(*text, unreadable)) {
      continue;
    }
    throw InputError(
        fmt::format("the parameter {} of {} is an absolute path, which no other machine has; "
                    "list the file under 'files', name it relative to the strategy, and run again",
                    in_quotes(key), in_quotes(entrant.name)));
  }
}

class StudyCopier {
 public:
  StudyCopier(const Run& run, fs::path folder, const std::function<void(const std::string&)>& warn)
      : home_(fs::path(run.provenance.path).parent_path()),
        safeguards_(run.summary.safeguards),
        folder_(std::move(folder)),
        warn_(warn),
        named_(paths_named_in(run.provenance)),
        placement_(home_) {
    // A folder that a pattern reaches into must keep its layout.
    for (const NamedPath& named : named_) {
      if (named.is_pattern) placement_.place_folder(named.path);
    }
  }

  /// Returns the entrant's new source.
  std::string add(const Entrant& entrant) {
    reject_absolute_parameters(entrant);
    if (const auto shipped = current_shipped_plugin(entrant)) {
      return "PINCER" / shipped->lexically_relative(installation_root());
    }
    const auto [known, is_new] = manifest.plugins.try_emplace(to_hex(entrant.player.plugin.digest));
    if (is_new || !sources_.contains(entrant.source)) known->second = copy_plugin(entrant);
    return sources_.at(entrant.source);
  }

  Provenance copy_tournament(Provenance provenance) {
    std::vector<std::pair<std::string, std::string>> moves;
    for (const auto& [typed, path, holds_starts, is_pattern] : named_) {
      fs::path place = is_directory(path) ? placement_.place_folder(path) : placement_.place_file(path);
      if (sources_.contains(path)) place = sources_.at(path);
      if (holds_starts && is_regular_file(path)) {
        copy(path, place);
      } else if (holds_starts) {
        warn_(fmt::format("{} is gone, so the bundle has its starts only in starts.csv and the store",
                          shown_path(path)));
      }
      const bool still_holds =
          stays_inside(typed) && (fs::path(study_folder) / typed / "").lexically_normal() == place / "";
      const std::string relative =
          "./" + place.lexically_relative(study_folder).string() + (typed.ends_with('/') ? "/" : "");
      moves.emplace_back(typed, still_holds ? typed : relative);
    }
    provenance.text = without_absolute_paths(with_replacements(provenance.text, moves), home_);
    for (std::string& assignment : provenance.overrides) {
      assignment = without_absolute_paths(with_replacements(assignment, moves), home_);
    }
    provenance.path = placement_.place_file(provenance.path);
    write_bundle_file(folder_ / provenance.path, provenance.text);
    return provenance;
  }

  Manifest manifest;

 private:
  std::string copy(const fs::path& source, const fs::path& place) {
    stop_if_interrupted();
    if (valid_utf8(place.string()) != place.string()) {
      throw InputError(fmt::format("the name of {} is not UTF-8", shown_path(source)));
    }
    const fs::path target = folder_ / place;
    create_directories(target.parent_path());
    copy_file(source, target, fs::copy_options::overwrite_existing);
    permissions(target, fs::perms::owner_write, fs::perm_options::add);
    return place;
  }

  // The cache has only the library, so the source must still compile to that.
  void require_same_build(const Entrant& entrant, const fs::path& library) const {
    const fs::path source = entrant.source;
    if (!is_regular_file(source) ||
        !has_digest(compile_source(source, safeguards_).library, digest_of_file(library))) {
      throw InputError(changed_since(entrant));
    }
  }

  std::vector<fs::path> source_and_headers(const fs::path& source) {
    std::vector<fs::path> files = inputs_of_build(source, safeguards_);
    std::erase_if(files, [&](const fs::path& input) {
      if (input.is_relative()) return false;
      warn_(fmt::format("{} includes {} by an absolute path, so the bundle lacks it", shown_path(source),
                        input.string()));
      return true;
    });
    for (fs::path& file : files) file = (source.parent_path() / file).lexically_normal();
    files.push_back(source);
    return files;
  }

  static std::string changed_since(const Entrant& entrant) {
    if (!fs::is_regular_file(entrant.source)) {
      return fmt::format("{} of {} has been moved or deleted; run the tournament again",
                         shown_path(entrant.source), in_quotes(entrant.name));
    }
    return fmt::format(
        "{} no longer gives the plugin that {} played with, so it, its files or the compiler's settings have changed; run the tournament again",
        shown_path(entrant.source), in_quotes(entrant.name));
  }

  // Data and Python are taken from the cache's copy, which is what played.
  Manifest::Plugin copy_plugin(const Entrant& entrant) {
    const std::optional<CachedCopy> cached = recover_cached_copy(entrant, home_);
    if (!cached) throw InputError(changed_since(entrant));
    const fs::path source = entrant.source;
    const fs::path folder = cached->folder;
    if (needs_compiling(source)) {
      require_same_build(entrant, folder / cached->library);
      const std::vector<fs::path> files = source_and_headers(source);
      const fs::path root = common_folder(files);
      keep_layout_of(entrant, files);
      const fs::path place = placement_.place_folder(root);
      for (const fs::path& file : files) copy(file, place / file.lexically_relative(root));
      sources_[source] = place / source.lexically_relative(root);
    } else {
      if (!is_in_python(entrant.player)) {
        warn_(fmt::format(
            "{} is already compiled, so the bundle lacks its source, and has any paths that are inside it",
            shown_path(source)));
      }
      keep_layout_of(entrant, {source});
      sources_[source] = copy(folder / cached->library, placement_.place_file(source));
    }

    Manifest::Plugin plugin{sources_[source], {}};
    const std::vector<fs::path> originals = original_files(entrant, home_).value_or(std::vector<fs::path>());
    const fs::path from_root = fs::path(cached->library).parent_path();
    for (std::size_t next = 0; const std::string& name : entrant.files) {
      const fs::path beside = (fs::path(plugin.source).parent_path() /
                               fs::path(name).lexically_relative(from_root.empty() ? "." : from_root))
                                  .lexically_normal();
      const bool has_original = !is_copied_import(name) && next < originals.size();
      const fs::path place = has_original ? placement_.place_file(originals[next++]) : beside;
      plugin.files.push_back(
          copy(folder / name, lies_in(place, study_folder) ? place : fs::path(study_folder) / name));
    }
    return plugin;
  }

  // A strategy from elsewhere keeps its layout with those of its files that are also elsewhere.
  void keep_layout_of(const Entrant& entrant, std::vector<fs::path> files) {
    if (lies_in(entrant.source, home_)) return;
    for (const fs::path& file : original_files(entrant, home_).value_or(std::vector<fs::path>())) {
      if (!lies_in(file, home_)) files.push_back(file);
    }
    placement_.place_folder(common_folder(files));
  }

  fs::path home_;
  Safeguards safeguards_;
  fs::path folder_;
  const std::function<void(const std::string&)>& warn_;
  std::vector<NamedPath> named_;
  Placement placement_;
  std::map<fs::path, std::string> sources_;
};

}  // namespace

void write_bundle_file(const fs::path& file, std::string_view text) {
  create_directories(file.parent_path());
  if (!(std::ofstream(file, std::ios::binary) << text).flush()) {
    throw std::system_error(errno, std::generic_category(), "cannot write " + file.filename().string());
  }
}

Manifest copy_study(Run& run, const fs::path& folder, const std::function<void(const std::string&)>& warn) {
  StudyCopier copier(run, folder, warn);
  for (const Side side : both_sides) {
    for (Entrant& entrant : run.entrants[side]) entrant.source = copier.add(entrant);
  }
  const fs::path home = fs::path(run.provenance.path).parent_path();
  for (Unranked& each : run.unranked) each.detail = without_absolute_paths(each.detail, home);
  run.provenance = copier.copy_tournament(std::move(run.provenance));
  return std::move(copier.manifest);
}

}  // namespace pincer::host
