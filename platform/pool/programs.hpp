// Other programs than workers.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace pincer::host {

/// As a shell would.
std::optional<std::filesystem::path> find_program(const std::string& name);

/// With a null pointer at the end, as a new program takes them.
std::vector<char*> c_strings(std::vector<std::string>& texts);

/// Turns this process into another program. Throws if that cannot be done.
[[noreturn]] void become(const std::filesystem::path& program, std::vector<std::string> arguments);

/// Runs a command, with no shell, and returns its standard output; nothing if it fails.
std::optional<std::string> output_of(std::vector<std::string> command);

}  // namespace pincer::host
