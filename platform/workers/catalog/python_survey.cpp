#include "workers/catalog/python_survey.hpp"

#include <algorithm>
#include <map>

#include <nlohmann/json.hpp>

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

// pincer_bridge/copies.py looks for this folder beside the strategy.
constexpr const char* imports_folder = "__imports__";

// Returns the folder that a module's name starts from, and the place of that folder among the copies. An
// editable install may give a package's folder another name.
std::pair<fs::path, fs::path> root_of(const ImportedModule& module) {
  fs::path source = module.source.parent_path();
  fs::path copy = module.name.parent_path();
  while (!copy.empty() && copy.filename() == source.filename()) {
    source = source.parent_path();
    copy = copy.parent_path();
  }
  return {source, copy};
}

}  // namespace

PythonSurvey read_survey(const std::string& json) try {
  const auto given = nlohmann::ordered_json::parse(json);
  PythonSurvey survey{.imports = {}, .versions = {}, .borrowed = given.at("borrowed")};
  for (const auto& each : given.at("imports")) {
    const ImportedModule module{each.at("name").get<std::string>(), each.at("source").get<std::string>(),
                                each.at("is_named")};
    if (!stays_inside(module.name) || !module.source.is_absolute()) return {};
    survey.imports.push_back(module);
  }
  for (const auto& each : given.at("versions").items()) {
    survey.versions.push_back({each.key(), each.value().get<std::string>()});
  }
  return survey;
} catch (const nlohmann::json::exception&) {
  return {};
}

void add_imports(std::vector<PluginFile>& layout, const std::vector<ImportedModule>& imports) {
  std::map<fs::path, fs::path> copies;
  std::set<std::pair<fs::path, fs::path>> roots;
  for (const ImportedModule& module : imports) {
    copies[module.name] = module.source;
    roots.insert(root_of(module));
  }
  for (const auto& [root, place] : roots) {
    for (const PluginFile& file : layout) {
      // A module at the top would hide an installed one, and one beside the strategy is in the cached copy
      // already.
      const fs::path name = place / file.source.lexically_relative(root);
      const bool is_in_package = std::ranges::any_of(
          imports, [&](const ImportedModule& module) { return *module.name.begin() == *name.begin(); });
      if (lies_in(file.source, root) && (is_in_package || name.extension() != ".py")) {
        copies.emplace(name, file.source);
      }
    }
  }
  const fs::path folder = fs::path(layout.front().name).parent_path() / imports_folder;
  for (const auto& [name, source] : copies) layout.push_back({folder / name, source});
}

bool is_copied_import(const fs::path& name) { return std::ranges::count(name, imports_folder) > 0; }

}  // namespace pincer::host
