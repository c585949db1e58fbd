#include "workers/catalog/compiling.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/installation.hpp"
#include "base/text/paths.hpp"
#include "workers/catalog/cache.hpp"
#include "workers/catalog/cached_build.hpp"
#include "workers/catalog/cached_copies.hpp"
#include "workers/catalog/precompiled_header.hpp"
#include "workers/pool/one_shot_request.hpp"

namespace pincer::host {
namespace {

namespace fs = std::filesystem;

// A compiler can change without Pincer's knowing, as it can behind a wrapper. Its message then names the
// header, or uses one of clang's terms for it.
bool has_refused(const Compilation& compilation, const fs::path& precompiled_header) {
  const auto is_said = [&](const std::string& words) {
    return compilation.output.find(words) != std::string::npos;
  };
  return !compilation.succeeded &&
         (is_said(precompiled_header.stem()) || is_said("PCH file") || is_said("AST file"));
}

class SourceBuild {
 public:
  SourceBuild(const fs::path& source, const Safeguards& safeguards, const BuildExtras& extras = {})
      : source_(source),
        header_folder_(extras.header_folder),
        safeguards_(safeguards),
        toolchain_(toolchain_for(kind_of(source).value(), extras.flags)),
        header_(header_to_precompile(source, toolchain_)),
        build_{key(), source.parent_path(), ".so"} {}

  [[nodiscard]] std::optional<fs::path> cached() const { return build_.find(); }

  [[nodiscard]] std::vector<std::string> inputs() const { return build_.inputs(); }

  /// Returns nothing if a source file changed while it was being read.
  [[nodiscard]] std::optional<CompiledSource> compile_into(const fs::path& cache) const {
    const auto header = header_ ? precompiled(*header_, toolchain_, safeguards_, cache) : std::nullopt;
    Compilation compilation;
    const auto library = build_.make_in(cache, [&](const fs::path& output, const fs::path& rule) {
      compilation = compile(output, rule, header);
      if (header && has_refused(compilation, *header)) compilation = compile(output, rule, std::nullopt);
      if (compilation.succeeded) return;
      if (is_full(cache)) throw fs::filesystem_error("compile", std::make_error_code(std::errc::io_error));
      throw UnusablePlugin(UnusablePlugin::Stage::compiling, "cannot compile " + shown_path(source_),
                           compilation.output);
    });
    if (!library) return std::nullopt;
    return CompiledSource{*library, compilation.output};
  }

 private:
  [[nodiscard]] Digest key() const {
    Hasher hasher = hasher_for("source", toolchain_, safeguards_);
    hasher.text(source_.filename().string()).digest(digest_of_file(source_));
    if (header_folder_) hasher.text("with a folder of headers");
    if (header_) {
      // The rule leaves out the files in a precompiled header.
      for (const fs::path& file : files_below({header_->parent_path()})) {
        hasher.digest(digest_of_file(file));
      }
    }
    return hasher.finish();
  }

  [[nodiscard]] Compilation compile(const fs::path& output, const fs::path& rule,
                                    const std::optional<fs::path>& header) const {
    const std::string folder = source_.parent_path();
    const std::string name = source_.filename();
    Compile request = compile_request(toolchain_, safeguards_, folder, output);
    std::vector<std::string>& command = request.command;
    // Both g++ and clang add the ending themselves.
    if (header) command.insert(command.end(), {"-include", fs::path(*header).replace_extension()});
    command.insert(command.end(),
                   {"-shared", "-ffile-prefix-map=" + folder + "=.", "-MMD", "-MT", "plugin", "-MF", rule,
                    name.starts_with('-') || name.starts_with('@') ? "./" + name : name});
    command.insert(command.end(), toolchain_.flags.begin(), toolchain_.flags.end());
    if (request.confine) {
      request.confine->readable.push_back(folder);
      if (header_folder_) request.confine->readable.push_back(*header_folder_);
      if (header) request.confine->readable.push_back(*header);
    }
    return run_compiler(request);
  }

  fs::path source_;
  std::optional<fs::path> header_folder_;
  Safeguards safeguards_;
  Toolchain toolchain_;
  std::optional<fs::path> header_;
  CachedBuild build_;
};

}  // namespace

CompiledSource compile_source(const fs::path& source, const Safeguards& safeguards,
                              const std::function<void()>& on_start, const BuildExtras& extras) {
  for (int tries = 0; tries < 3; ++tries) {
    const SourceBuild build(source, safeguards, extras);
    if (const auto library = build.cached()) return {*library, ""};
    on_start();
    std::optional<CompiledSource> compiled;
    write_to_cache([&](const fs::path& cache) { compiled = build.compile_into(cache); });
    if (compiled) return *std::move(compiled);
  }
  throw UnusablePlugin(UnusablePlugin::Stage::compiling,
                       fmt::format("cannot compile {}: it or a header keeps changing", shown_path(source)));
}

std::vector<fs::path> inputs_of_build(const fs::path& source, const Safeguards& safeguards) {
  std::vector<fs::path> folders = cache_folders();
  folders.push_back(sdk_include_folder());
  std::vector<fs::path> own;
  for (const fs::path input : SourceBuild(source, safeguards).inputs()) {
    const auto holds_it = [&](const fs::path& folder) { return lies_in(input, folder); };
    if (std::ranges::none_of(folders, holds_it)) own.push_back(input);
  }
  return own;
}

std::optional<fs::path> known_build_of(const fs::path& source, const Digest& library) {
  for (const Isolation isolation : {Isolation::shared, Isolation::strict}) {
    auto cached = SourceBuild(source, {{}, isolation}).cached();
    if (cached && digest_of_file(*cached) == library) return cached;
  }
  return std::nullopt;
}

}  // namespace pincer::host
