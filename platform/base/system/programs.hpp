// Starts other programs. No shell is ever involved.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <sys/types.h>

namespace pincer::host {

/// Returns pointers into the texts, and then a null pointer, as the system expects of arguments.
std::vector<char*> c_strings(std::vector<std::string>& texts);

/// Looks for a program on PATH, as a shell would.
std::optional<std::filesystem::path> find_program(const std::string& name);

/// This process's environment as NAME=VALUE, with only the variables whose names `is_kept` accepts.
std::vector<std::string> environment_with(
    const std::function<bool(std::string_view name)>& is_kept = nullptr);

/// Sets a variable in such a list.
void set_variable(std::vector<std::string>& environment, const std::string& name, const std::string& value);

/// Adds to the end of a variable that lists paths, such as LD_PRELOAD.
void append_to_variable(std::vector<std::string>& environment, const std::string& name,
                        const std::string& path);

struct Launch {
  std::vector<std::string> command;
  std::vector<std::string> environment;
  /// Maps a descriptor of the new process to one of ours. Standard input is otherwise /dev/null.
  std::map<int, int> descriptors;
  /// A detached process leads a new process group, which the terminal's Ctrl-C does not reach. It begins with
  /// every signal blocked, so that none is lost before it is ready.
  bool is_detached = false;
};

/// Starts a child process, and returns its id. Throws std::system_error if that cannot be done.
pid_t start_program(Launch launch);

/// Turns this process into another program. Throws if that cannot be done.
[[noreturn]] void exec_program(std::vector<std::string> command,
                               std::vector<std::string> environment = environment_with());

struct ProgramOutput {
  std::string text;  ///< The program's standard output.
  bool succeeded = false;
};

/// Runs a program to its end.
ProgramOutput output_of(Launch launch);

/// Runs a command without the variables that begin with any of `hidden`.
ProgramOutput output_of(std::vector<std::string> command, const std::vector<std::string_view>& hidden);

}  // namespace pincer::host
