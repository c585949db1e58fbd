#include "workers/catalog/catalog.hpp"

#include <algorithm>
#include <atomic>

#include <fmt/format.h>

#include "base/system/installation.hpp"
#include "base/system/parallel.hpp"
#include "base/system/system.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "match/plugin_kind.hpp"
#include "workers/catalog/choosing.hpp"
#include "workers/catalog/compiling.hpp"
#include "workers/catalog/search_path.hpp"
#include "workers/catalog/staleness.hpp"
#include "workers/pool/interpreter.hpp"

namespace pincer::host {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_compilers_at_once = 8;

// The sandbox can read whatever goes into a cached copy, so a stranger's plugin may bring only files from its
// own folder.
void require_own_files(const std::vector<fs::path>& files, const fs::path& plugin) {
  for (const fs::path& file : files_below(files)) {
    if (lies_in(weakly_canonical(file), canonical(plugin.parent_path()))) continue;
    throw InputError(fmt::format("under strict isolation, {} cannot bring {}, which leads out of its folder",
                                 shown_path(plugin), shown_path(file)));
  }
}

void require_own_submission(const StrategyQuery& query, const fs::path& plugin) {
  if (!query.is_submission || query.safeguards.isolation != Isolation::strict) return;
  require_own_files({plugin}, plugin);
  require_own_files(query.files, plugin);
}

// PYTHONPATH may lead to the whole class, and one team must not play with another's code.
void require_no_rivals_modules(const StrategyQuery& query, const fs::path& plugin,
                               const std::vector<ImportedModule>& imports) {
  if (!query.is_submission || query.safeguards.isolation != Isolation::strict) return;
  const fs::path own = canonical(plugin.parent_path());
  for (const ImportedModule& module : imports) {
    const fs::path file = weakly_canonical(module.source);
    if (lies_in(file, own) || !lies_in(file, own.parent_path())) continue;
    const fs::path team = own.parent_path() / *file.lexically_relative(own.parent_path()).begin();
    if (!exists(team / plugin.filename())) continue;
    throw InputError(
        fmt::format("under strict isolation, {} cannot import {}, which is part of another submission",
                    shown_path(plugin), shown_path(file)));
  }
}

// A library on a file system that is mounted noexec can be described only from a copy in the cache.
bool is_noexec_library(const fs::path& file) {
  std::error_code unreadable;
  return kind_of(file).value_or(PluginKind::library) == PluginKind::library &&
         is_regular_file(file, unreadable) && !can_load_libraries_from(file);
}

Inspection inspect_copy(const CachedCopy& cached, const Safeguards& safeguards) {
  Inspection inspection = inspect_plugin(fs::path(cached.folder) / cached.library, cached.folder, safeguards);
  if (const auto problem = inspection.problem) {
    inspection.problem.emplace(
        problem->stage(),
        fmt::format("{} (its folder is mounted noexec, so a copy was loaded)", problem->what()),
        problem->quotation());
  }
  return inspection;
}

}  // namespace

Inspection Catalog::inspect_anew(const fs::path& file, const std::function<void()>& on_compiling) const try {
  const fs::path folder = file.parent_path();
  if (kind_of(file) == PluginKind::python && !trusts_python_) {
    return inspect_untrusted_python(file, {}, safeguards_);
  }
  if (is_noexec_library(file)) {
    return inspect_copy(make_cached_copy(layout_of_copy(file, {}, folder), ignore), safeguards_);
  }
  if (!needs_compiling(file)) return inspect_plugin(file, folder, safeguards_);
  const auto [library, warnings] = compile_source(file, safeguards_, on_compiling);
  Inspection inspection = inspect_plugin(library, folder, safeguards_);
  inspection.warnings = warnings;
  return inspection;
} catch (const UnusablePlugin& problem) {
  return {file, {}, problem};
} catch (const InputError& error) {
  return {file, {}, UnusablePlugin(UnusablePlugin::Stage::loading, error.what())};
}

const Inspection& Catalog::inspect(const fs::path& file) {
  if (const auto known = inspections_.find(file); known != inspections_.end()) return known->second;
  Inspection inspection = inspect_anew(file, [&] { tell_("Compiling " + shown_path(file)); });
  if (!inspection.warnings.empty()) tell_(inspection.warnings);
  return inspections_[file] = std::move(inspection);
}

void Catalog::reuse_build(const fs::path& source, const CachedCopy& cached) {
  if (inspections_.contains(source)) return;
  if (const auto library = known_build_of(source, digest_of_file(fs::path(cached.folder) / cached.library))) {
    inspections_[source] = inspect_plugin(*library, source.parent_path(), safeguards_);
  }
}

const Inspection& Catalog::inspect_cached_copy(const CachedCopy& cached) {
  const fs::path file = fs::path(cached.folder) / cached.library;
  if (const auto known = inspections_.find(file); known != inspections_.end()) return known->second;
  return inspections_[file] = inspect_plugin(file, cached.folder, safeguards_);
}

// A plugin may need the entrant's files in order to load, and two kinds would not otherwise reach them.
void Catalog::inspect_with_files(const fs::path& file, const StrategyQuery& query) {
  const bool is_untrusted_python = kind_of(file) == PluginKind::python && !trusts_python_;
  if (query.files.empty() || !(is_untrusted_python || is_noexec_library(file))) return;
  require_own_submission(query, file);
  if (!is_untrusted_python) {
    inspections_[file] =
        inspect_copy(cached_copy_of(layout_of_copy(file, query.files, query.folder)), safeguards_);
  } else if (!inspections_.contains(file) || inspections_[file].problem) {
    inspections_[file] = inspect_untrusted_python(file, query.files, safeguards_);
  }
}

void Catalog::inspect_together(std::vector<fs::path> files) {
  std::erase_if(files, [this](const fs::path& file) { return inspections_.contains(file); });
  std::vector<Inspection> inspections(files.size());
  std::atomic<bool> has_told = false;
  const auto on_compiling = [&] {
    if (!has_told.exchange(true)) {
      tell_(fmt::format("Compiling what is new among {}", counted(files.size(), "submission")));
    }
  };
  for_each_in_parallel(files.size(), std::min(usable_cores(), most_compilers_at_once),
                       [&](std::size_t n) { inspections[n] = inspect_anew(files[n], on_compiling); });
  for (std::size_t n = 0; n < files.size(); ++n) {
    inspections_.try_emplace(files[n], std::move(inspections[n]));
  }
}

std::vector<Listing> Catalog::strategies_in(const fs::path& file) {
  const std::string cannot = fmt::format("cannot load {}: ", shown_path(file));
  std::error_code unreadable;
  if (!is_regular_file(file, unreadable)) {
    throw InputError(cannot + (exists(file, unreadable) ? "it is not a file" : "there is no such file"));
  }
  const Inspection& inspection = inspect(file);
  if (kind_of(file) == PluginKind::python) warn_about_python(inspection);
  if (const auto& problem = inspection.problem) {
    const bool is_named = problem->stage() == UnusablePlugin::Stage::compiling;
    throw UnusablePlugin(problem->stage(), (is_named ? "" : cannot) + problem->what(), problem->quotation());
  }
  std::vector<Listing> listings;
  listings.reserve(inspection.strategies.size());
  for (const Descriptor& descriptor : inspection.strategies) listings.push_back({descriptor, file});
  return listings;
}

const std::vector<Listing>& Catalog::search(const std::vector<fs::path>& plugin_paths) {
  if (const auto known = searches_.find(plugin_paths); known != searches_.end()) return known->second;
  std::vector<Listing> listings;
  const std::vector<fs::path> libraries = libraries_on_search_path(plugin_paths);
  inspect_together(libraries);
  for (const fs::path& library : libraries) {
    const Inspection& inspection = inspect(library);
    if (inspection.problem) {
      warn_once(fmt::format("skipped {}: {}", shown_path(library), inspection.problem->what()));
    }
    for (const Descriptor& descriptor : inspection.strategies) listings.push_back({descriptor, library});
  }
  return searches_[plugin_paths] = std::move(listings);
}

std::vector<Listing> Catalog::strategies_called(const std::string& strategy, const fs::path& folder) {
  const StrategyName typed(strategy);
  if (typed.path.empty()) return {pick(search({}), typed.name, std::nullopt, "")};
  const fs::path file = resolve_path(typed.path, folder);
  if (typed.name.empty()) return strategies_in(file);
  return {pick(strategies_in(file), typed.name, std::nullopt, " in " + shown_path(file))};
}

Listing Catalog::locate(const StrategyQuery& query) {
  const StrategyName typed(query.strategy);
  if (typed.path.empty()) return pick(search(query.plugin_paths), typed.name, query.side, "");

  const fs::path file = resolve_path(typed.path, query.folder);
  inspect_with_files(file, query);
  const std::vector<Listing> listings = strategies_in(file);
  const std::string where = " in " + shown_path(file);
  if (!typed.name.empty()) return pick(listings, typed.name, query.side, where);

  const std::vector<std::string> names = names_on(query.side, listings);
  if (names.size() > 1) {
    throw InputError(fmt::format("{} holds the {} strategies {}; choose one, as in {}", shown_path(file),
                                 singular_name(query.side), listing(names, "and"),
                                 in_quotes(query.strategy + ":" + names.front())));
  }
  return pick(listings, names.empty() ? listings.front().descriptor.name : names.front(), query.side, where);
}

void Catalog::warn_about_python(const Inspection& inspection) {
  const Interpreter& interpreter = python_interpreter();
  if (!interpreter.warning.empty()) warn_once(interpreter.warning);
  for (const std::string& package : inspection.python.borrowed) {
    warn_once(fmt::format("{} lacks the package {}, so that of {} is used; install it in the environment",
                          interpreter.program.string(), in_quotes(package), python_of_build().string()));
  }
}

void Catalog::warn_once(const std::string& warning) {
  if (warned_.insert(warning).second) warn_(warning);
}

// A cached copy is made once for all the entrants of one plugin, so that they get the same version of it.
const CachedCopy& Catalog::cached_copy_of(const std::vector<PluginFile>& layout) {
  if (const auto known = copies_.find(layout); known != copies_.end()) return known->second;
  CachedCopy cached = make_cached_copy(layout, [this](const std::string& warning) { warn_once(warning); });
  return copies_[layout] = std::move(cached);
}

FoundStrategy Catalog::find(const StrategyQuery& query) {
  set_safeguards(query.safeguards);
  inspect_together(query.upcoming);
  const Listing original = locate(query);
  if (const auto source = newer_source_of(original.file)) {
    warn_once(fmt::format("{} is older than {}; build it again, or name the source file instead",
                          shown_path(original.file), shown_path(*source)));
  }

  std::vector<fs::path> files = query.files;
  for (const std::string& name : original.descriptor.files) {
    const fs::path file = (original.file.parent_path() / name).lexically_normal();
    if (std::ranges::count(query.files, file) > 0) continue;
    if (safeguards_.isolation == Isolation::strict) require_own_files({file}, original.file);
    files.push_back(file);
  }
  require_own_submission(query, original.file);
  std::vector<PluginFile> layout = layout_of_copy(original.file, files, query.folder);
  if (needs_compiling(original.file)) {
    layout.front() = {layout.front().name + ".so", inspections_.at(original.file).loadable};
  }
  const std::vector<ImportedModule>& imports = inspections_.at(original.file).python.imports;
  require_no_rivals_modules(query, original.file, imports);
  add_imports(layout, imports);
  const CachedCopy& cached = cached_copy_of(layout);

  // The copy is what will play, so its description is the one that counts.
  const Inspection& copy = inspect_cached_copy(cached);
  const auto descriptor = std::ranges::find(copy.strategies, original.descriptor.name, &Descriptor::name);
  if (descriptor == copy.strategies.end()) {
    const bool is_python =
        kind_of(original.file) == PluginKind::python;  // Python's errors bring their own advice.
    throw UnusablePlugin(
        UnusablePlugin::Stage::loading,
        fmt::format("{} loads where it lies, but its copy in {} does not: {}{}", shown_path(original.file),
                    cached.folder, copy.problem ? copy.problem->what() : "it has changed",
                    is_python ? "" : ". List whatever it needs from its own folder under 'files'"),
        copy.problem ? copy.problem->quotation() : "");
  }

  FoundStrategy found{*descriptor, cached, original.file.string(), {}, copy.python.versions};
  for (std::size_t n = 1; n < layout.size(); ++n) found.files.push_back(layout[n].name);
  return found;
}

}  // namespace pincer::host
