// Finds strategies by name or by path. No plugin is ever loaded into this process.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "tournament/strategy_lookup.hpp"
#include "workers/catalog/cached_copies.hpp"
#include "workers/catalog/inspection.hpp"

namespace pincer::host {

struct Listing {
  Descriptor descriptor;
  std::filesystem::path file;
};

class Catalog {
 public:
  using Listener = std::function<void(const std::string&)>;

  /// `warn` is told of files on the search path that are not valid plugins. `tell` is told of compiling, and
  /// may be given several lines.
  explicit Catalog(Listener warn = ignore, Listener tell = ignore)
      : warn_(std::move(warn)), tell_(std::move(tell)) {}

  /// These apply to whatever is compiled or described from now on. `find` sets them too. Until they are set,
  /// no plugin is trusted.
  void set_safeguards(const Safeguards& safeguards) {
    safeguards_ = safeguards;
    trusts_python_ = safeguards.isolation == Isolation::shared;
  }

  /// If this source file is unchanged since it was compiled for the cached copy, it will not be compiled
  /// again.
  void reuse_build(const std::filesystem::path& source, const CachedCopy& cached);

  /// The strategies in `plugin_paths`, in PINCER_PLUGIN_PATH and among the shipped plugins.
  const std::vector<Listing>& search(const std::vector<std::filesystem::path>& plugin_paths);

  /// Returns the strategies of one file. Throws InputError if it is not there, and UnusablePlugin if it is
  /// not a valid plugin.
  std::vector<Listing> strategies_in(const std::filesystem::path& file);

  /// Returns the strategies of either side that NAME, PATH or PATH:NAME stands for. It throws as
  /// `strategies_in` does.
  std::vector<Listing> strategies_called(const std::string& strategy, const std::filesystem::path& folder);

  /// Finds a strategy and copies it into the cache. It throws as `strategies_in` does.
  FoundStrategy find(const StrategyQuery& query);

 private:
  static void ignore(const std::string& /*message*/) {}

  const Inspection& inspect(const std::filesystem::path& file);
  const Inspection& inspect_cached_copy(const CachedCopy& cached);
  void inspect_with_files(const std::filesystem::path& file, const StrategyQuery& query);
  void inspect_together(std::vector<std::filesystem::path> files);
  [[nodiscard]] Inspection inspect_anew(const std::filesystem::path& file,
                                        const std::function<void()>& on_compiling) const;
  const CachedCopy& cached_copy_of(const std::vector<PluginFile>& layout);
  void warn_about_python(const Inspection& inspection);
  void warn_once(const std::string& warning);
  Listing locate(const StrategyQuery& query);

  Listener warn_;
  Listener tell_;
  std::set<std::string> warned_;
  Safeguards safeguards_;
  bool trusts_python_ = false;
  std::map<std::filesystem::path, Inspection> inspections_;
  std::map<std::vector<std::filesystem::path>, std::vector<Listing>> searches_;
  std::map<std::vector<PluginFile>, CachedCopy> copies_;
};

}  // namespace pincer::host
