#include "workers/catalog/cached_build.hpp"

#include <algorithm>
#include <fstream>
#include <mutex>
#include <vector>

#include "base/hasher.hpp"
#include "base/text/numbers.hpp"
#include "workers/catalog/cache.hpp"
#include "workers/catalog/cache_entries.hpp"
#include "workers/catalog/cached_copies.hpp"

namespace pincer::host {
namespace {

namespace fs = std::filesystem;

// Returns the files that a make rule lists after its target.
std::vector<std::string> inputs_in(const fs::path& rule) {
  std::string text;
  std::getline(std::ifstream(rule), text, '\0');
  std::vector<std::string> inputs(1);
  for (std::size_t at = text.find(':') + 1; at < text.size(); ++at) {
    const std::string_view pair = std::string_view(text).substr(at, 2);
    if (pair == "\\ " || pair == "\\#" || pair == "$$") {
      inputs.back() += text[++at];
    } else if (text[at] == ' ' || text[at] == '\n' || pair == "\\\n") {
      inputs.emplace_back();
    } else {
      inputs.back() += text[at];
    }
  }
  std::erase(inputs, "");
  return inputs;
}

// The product that a reference names, if both are intact.
std::optional<fs::path> product_named_in(const fs::path& reference, std::string_view ending) {
  use_cache_entry(reference);
  std::string name;
  std::ifstream(reference) >> name;
  if (!is_entry_name(name) || !name.ends_with(ending)) return std::nullopt;
  fs::path product = reference.parent_path() / name;
  use_cache_entry(product);
  if (!has_digest(product, digest_from_hex(product.stem().string()))) return std::nullopt;
  return product;
}

fs::path rule_of(const CachedBuild& build, const fs::path& cache) {
  return cache / "compiled" / (to_hex(build.key) + ".d");
}

std::optional<fs::path> reference_for(const CachedBuild& build, const fs::path& cache, const fs::path& rule) {
  const std::vector<std::string> inputs = inputs_in(rule);
  if (inputs.empty()) return std::nullopt;
  Hasher hasher("compiled");
  hasher.digest(build.key);
  for (const std::string& input : inputs) {
    const fs::path file = build.folder / input;
    std::error_code unreadable;
    hasher.text(input).digest(is_regular_file(file, unreadable) ? digest_of_file(file) : Digest{});
    if (build.depends_on_times) hasher.whole(last_write_time(file, unreadable).time_since_epoch().count());
  }
  return cache / "compiled" / (to_hex(hasher.finish()) + ".ref");
}

}  // namespace

std::optional<fs::path> CachedBuild::find() const {
  for (const fs::path& cache : cache_folders()) {
    use_cache_entry(rule_of(*this, cache));
    const auto reference = reference_for(*this, cache, rule_of(*this, cache));
    if (auto product = reference ? product_named_in(*reference, ending) : std::nullopt) return product;
  }
  return std::nullopt;
}

std::vector<std::string> CachedBuild::inputs() const {
  for (const fs::path& cache : cache_folders()) {
    if (auto listed = inputs_in(rule_of(*this, cache)); !listed.empty()) return listed;
  }
  return {};
}

std::optional<fs::path> CachedBuild::make_in(
    const Path& cache, const std::function<void(const Path& product, const Path& rule)>& compile) const {
  const Draft draft(cache / "compiled");
  const auto began = last_write_time(draft.path());
  const fs::path output = draft.path() / ("plugin" + ending);
  const fs::path rule = draft.path() / "rule";
  compile(output, rule);

  const auto reference = reference_for(*this, cache, rule);
  const auto has_changed = [&](const std::string& input) {
    const auto written = last_write_time(folder / input);
    return began < written && written <= last_write_time(output);
  };
  if (!reference || std::ranges::any_of(inputs_in(rule), has_changed)) return std::nullopt;

  fs::path product = cache / "compiled" / (to_hex(digest_of_file(output)) + ending);
  const fs::path name = draft.path() / "reference";
  if (!(std::ofstream(name) << product.filename().string()).flush()) {
    throw fs::filesystem_error("write", std::make_error_code(std::errc::io_error));
  }
  // Identical sources can be compiled at the same time. An equal file stays, because a sandbox that has
  // been allowed to read it would not be allowed to read its replacement.
  static std::mutex one_at_a_time;
  const std::scoped_lock lock(one_at_a_time);
  for (const auto& [file, entry] :
       {std::pair{output, product}, {name, *reference}, {rule, rule_of(*this, cache)}}) {
    use_cache_entry(entry);
    std::error_code unreadable;
    if (!exists(entry, unreadable) || !has_digest(entry, digest_of_file(file))) move_into_cache(file, entry);
  }
  return product;
}

}  // namespace pincer::host
