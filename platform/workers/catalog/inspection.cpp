#include "workers/catalog/inspection.hpp"

#include "match/plugin_kind.hpp"
#include "workers/pool/confinement.hpp"
#include "workers/pool/one_shot_request.hpp"

namespace pincer::host {
namespace {

// The loader gives no cause when a library that the plugin needs is on a noexec mount.
std::string advice_on(const std::string& reason) {
  if (reason.find("failed to map segment") == std::string::npos) return "";
  return "; if that library's folder is mounted noexec, move it to another file system";
}

Confine confinement_to_describe(const std::filesystem::path& file, const std::filesystem::path& folder,
                                const Safeguards& safeguards) {
  Confine confine = confinement_to(folder, file);
  confine.readable.push_back(file);  // The file may be a link into another folder.
  confine.is_required = safeguards.isolation == Isolation::strict;
  return confine;
}

Inspection describe(const std::filesystem::path& file, const std::optional<Confine>& confine,
                    const Limits& limits) {
  using Stage = UnusablePlugin::Stage;
  OneShotResult answer = run_one_shot(Describe{file}, file, confine, limits);

  Inspection inspection{file};
  if (!answer.reply) {
    inspection.problem.emplace(Stage::loading, "while loading, it " + answer.cause);
  } else if (auto* described = std::get_if<Described>(&*answer.reply);
             described != nullptr && !described->strategies.empty()) {
    inspection.strategies = std::move(described->strategies);
    // A native plugin could forge a list of imports, and so have any file copied to where it may read.
    if (kind_of(file) == PluginKind::python) inspection.python = read_survey(described->python_survey);
  } else if (const auto* refused = std::get_if<Refused>(&*answer.reply)) {
    const std::size_t line_end = refused->reason.find('\n');
    inspection.problem.emplace(refused->has_loaded ? Stage::describing : Stage::loading,
                               refused->reason.substr(0, line_end) + advice_on(refused->reason),
                               line_end == std::string::npos ? "" : refused->reason.substr(line_end + 1));
  } else {
    inspection.problem.emplace(Stage::loading, "while loading, it wrote to the worker's connection");
  }
  return inspection;
}

// No code of the file runs in this worker, so it may read anything, and its answer can be believed.
std::vector<ImportedModule> modules_named_in(const std::filesystem::path& file,
                                             const Safeguards& safeguards) {
  const OneShotResult answer = run_one_shot(
      SurveyImports{file}, file, confinement_to_describe(file, "/", safeguards), safeguards.limits);
  const auto* described = answer.reply ? std::get_if<Described>(&*answer.reply) : nullptr;
  return read_survey(described == nullptr ? "" : described->python_survey).imports;
}

}  // namespace

Inspection inspect_plugin(const std::filesystem::path& file, const std::filesystem::path& folder,
                          const Safeguards& safeguards) {
  const bool is_trusted = kind_of(file) == PluginKind::python && safeguards.isolation == Isolation::shared;
  return describe(
      file, is_trusted ? std::nullopt : std::optional(confinement_to_describe(file, folder, safeguards)),
      safeguards.limits);
}

Inspection inspect_untrusted_python(const std::filesystem::path& file,
                                    const std::vector<std::filesystem::path>& files,
                                    const Safeguards& safeguards) {
  const std::filesystem::path folder = file.parent_path();
  std::vector<ImportedModule> imports = modules_named_in(file, safeguards);
  Confine confine = confinement_to_describe(file, folder, safeguards);
  confine.readable.insert(confine.readable.end(), files.begin(), files.end());
  const auto leads_out = [&](const ImportedModule& module) {
    std::error_code unreadable;
    return !lies_in(weakly_canonical(module.source, unreadable), weakly_canonical(folder, unreadable));
  };
  // The author may have put links in the folder, and those must open nothing up.
  std::erase_if(imports, [&](const ImportedModule& module) {
    return lies_in(module.source, folder) && leads_out(module);
  });
  for (const ImportedModule& module : imports) confine.readable.push_back(module.source);

  Inspection inspection = describe(file, confine, safeguards.limits);
  const std::set<std::filesystem::path> listed = files_below(files);
  // Once its code has run, it is believed only about files that it could read anyway.
  for (const ImportedModule& module : inspection.python.imports) {
    if (!module.is_named && (!leads_out(module) || listed.contains(module.source))) imports.push_back(module);
  }
  inspection.python.imports = std::move(imports);
  return inspection;
}

}  // namespace pincer::host
