// What a Python file imports, as the bridge reports it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "workers/catalog/cached_copies.hpp"

namespace pincer::host {

/// A module of the user's own that does not lie beside the strategy, such as one from PYTHONPATH.
struct ImportedModule {
  std::filesystem::path name;  ///< Its path below a folder of sys.path.
  std::filesystem::path source;
  bool is_named = false;  ///< An import statement leads to it, before any code has run.
};

struct PythonSurvey {
  std::vector<ImportedModule> imports;
  Settings versions;
  std::vector<std::string>
      borrowed;  ///< Packages that the environment lacks, and that the system's stand in for.
};

/// The text may come from a stranger's code. If it makes no sense, the survey is empty.
PythonSurvey read_survey(const std::string& json);

/// Adds copies of the imported modules to the layout of a strategy's cached copy. Any data in the layout that
/// lies near them is copied a second time, so that they still find it by their own paths.
void add_imports(std::vector<PluginFile>& layout, const std::vector<ImportedModule>& imports);

/// Whether a file of a cached copy is one of those copies, which have no place relative to the strategy.
bool is_copied_import(const std::filesystem::path& name);

}  // namespace pincer::host
