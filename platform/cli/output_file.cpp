#include "cli/output_file.hpp"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <iostream>
#include <random>
#include <stdexcept>

#include <fmt/format.h>

#include "cli/console.hpp"
#include "model/errors.hpp"
#include "store/store.hpp"
#include "text/paths.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

void write_to(const fs::path& path, const std::string& name,
              const std::function<void(std::ostream&)>& write) {
  std::ofstream file(path, std::ios::binary);
  if (!file) throw InputError(fmt::format("cannot write {}: {}", name, std::strerror(errno)));
  write(file);
  file.close();
  if (!file) throw std::runtime_error(fmt::format("cannot write {}: {}", name, std::strerror(errno)));
}

}  // namespace

void write_output(const std::string& typed_path, const std::function<void(std::ostream&)>& write) {
  if (typed_path.empty()) throw InputError("the name of a file to write cannot be empty");
  if (is_standard_output(typed_path)) {
    write(std::cout);
    return;
  }
  const fs::path path = resolve_path(typed_path, fs::current_path());
  const std::string name = shown_path(path);
  std::error_code ignored;
  if (fs::exists(path, ignored) && !fs::is_regular_file(path)) {
    write_to(path, name, write);  // a pipe or a device must not be replaced
    return;
  }
  if (is_database(path)) {
    throw InputError(fmt::format("{} is a database, and will not be written over", name));
  }

  const fs::path resolved = fs::weakly_canonical(path, ignored);
  const fs::path target = resolved.empty() ? path : resolved;
  const fs::path draft = target.parent_path() / fmt::format(".pincer-{:08x}", std::random_device()());
  try {
    write_to(draft, name, write);
    if (fs::exists(target)) fs::permissions(draft, fs::status(target).permissions(), ignored);
    fs::rename(draft, target);
  } catch (...) {
    fs::remove(draft, ignored);
    throw;
  }
  say("Wrote " + name);
}

}  // namespace pincer::host
