#include "workers/worker/compiler.hpp"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include <sys/resource.h>

#include "base/system/file_descriptor.hpp"
#include "base/system/programs.hpp"
#include "workers/worker/sandbox.hpp"

namespace pincer::host {
namespace {

void apply_limits(const Compile& request) {
  confine_compiler(*request.confine, request.output_folder);
  const auto seconds = static_cast<rlim_t>(request.cpu_seconds);
  const auto bytes = static_cast<rlim_t>(std::min(request.megabytes, 1e9)) << 20;
  for (const auto& [resource, limit] : {std::pair{RLIMIT_CPU, rlimit{seconds, seconds + 1}},
                                        {RLIMIT_FSIZE, {bytes, bytes}},
                                        {RLIMIT_DATA, {bytes, bytes}}}) {
    setrlimit(resource, &limit);  // This fails only if the limit is lower already.
  }
}

}  // namespace

void exec_compiler(const Compile& request) {
  checked(chdir(request.folder.c_str()), "enter the folder");
  setenv("PWD", request.folder.c_str(), 1);
  setenv("TMPDIR", request.output_folder.c_str(), 1);
  unsetenv("LD_PRELOAD");  // It may name a sanitizer that is meant for the plugin.
  std::signal(SIGPIPE, SIG_DFL);
  // The arguments are made first, since AddressSanitizer cannot allocate under the limit on memory.
  std::vector<std::string> words = request.command;
  const std::vector<char*> pointers = c_strings(words);
  if (request.confine) apply_limits(request);
  execv(pointers[0], pointers.data());
  throw std::system_error(errno, std::generic_category(), "cannot start " + words[0]);
}

}  // namespace pincer::host
