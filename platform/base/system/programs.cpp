#include "base/system/programs.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <system_error>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/system/file_descriptor.hpp"
#include "base/system/system.hpp"
#include "base/text/strings.hpp"

namespace pincer::host {
std::vector<char*> c_strings(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

std::optional<std::filesystem::path> find_program(const std::string& name) {
  const bool is_path = name.find('/') != std::string::npos;
  for (const std::filesystem::path folder : split(is_path ? "." : environment_value("PATH"), ':')) {
    std::error_code unreadable;
    std::filesystem::path program = absolute(folder / name, unreadable);
    if (is_regular_file(program, unreadable) && access(program.c_str(), X_OK) == 0) return program;
  }
  return std::nullopt;
}

std::vector<std::string> environment_with(const std::function<bool(std::string_view name)>& is_kept) {
  std::vector<std::string> environment;
  for (char* const* variable = environ; *variable != nullptr; ++variable) {
    const std::string_view setting = *variable;
    if (!is_kept || is_kept(setting.substr(0, setting.find('=')))) environment.emplace_back(setting);
  }
  return environment;
}

void set_variable(std::vector<std::string>& environment, const std::string& name, const std::string& value) {
  std::erase_if(environment, [&](const std::string& setting) { return setting.starts_with(name + "="); });
  environment.push_back(name + "=" + value);
}

void append_to_variable(std::vector<std::string>& environment, const std::string& name,
                        const std::string& path) {
  const auto found = std::ranges::find_if(
      environment, [&](const std::string& setting) { return setting.starts_with(name + "="); });
  const std::string earlier = found == environment.end() ? "" : found->substr(name.size() + 1);
  set_variable(environment, name, earlier.empty() ? path : earlier + ":" + path);
}

pid_t start_program(Launch launch) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  for (const auto& [theirs, ours] : launch.descriptors) {
    posix_spawn_file_actions_adddup2(&files, ours, theirs);
  }

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  if (launch.is_detached) {
    sigset_t all;
    sigfillset(&all);
    posix_spawnattr_setsigmask(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
  }

  pid_t id = 0;
  const std::string program = launch.command.at(0);
  const int error = posix_spawnp(&id, program.c_str(), &files, &attributes, c_strings(launch.command).data(),
                                 c_strings(launch.environment).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start " + program);
  return id;
}

void exec_program(std::vector<std::string> command, std::vector<std::string> environment) {
  execvpe(command.at(0).c_str(), c_strings(command).data(), c_strings(environment).data());
  throw std::system_error(errno, std::generic_category(), "cannot start " + command[0]);
}

ProgramOutput output_of(std::vector<std::string> command, const std::vector<std::string_view>& hidden) {
  const auto is_shown = [&](std::string_view name) {
    return std::ranges::none_of(
        hidden, [&](std::string_view prefix) { return (std::string(name) + "=").starts_with(prefix); });
  };
  return output_of({std::move(command), environment_with(is_shown), {}});
}

ProgramOutput output_of(Launch launch) {
  std::array<int, 2> ends{};
  checked(pipe2(ends.data(), O_CLOEXEC), "make a pipe");
  const FileDescriptor ours(ends[0]);
  FileDescriptor theirs(ends[1]);
  launch.descriptors[STDOUT_FILENO] = theirs.get();
  const pid_t id = start_program(std::move(launch));
  theirs = FileDescriptor();  // The output ends only once our copy of their end is closed too.
  std::string output;
  std::array<char, 4096> buffer{};
  for (ssize_t size = 0; (size = read(ours.get(), buffer.data(), buffer.size())) > 0;) {
    output.append(buffer.data(), static_cast<std::size_t>(size));
  }
  int status = 0;
  return {output, waitpid(id, &status, 0) == id && status == 0};
}

}  // namespace pincer::host
