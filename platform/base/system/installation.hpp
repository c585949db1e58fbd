// Finds the installed parts of Pincer. They lie at fixed places relative to the running program, both in a
// build tree and in an installed one.
#pragma once

#include <filesystem>
#include <string>

namespace pincer::host {

std::filesystem::path installation_root();

std::filesystem::path pincer_program();
std::filesystem::path worker_program();
std::filesystem::path dashboard_program();
std::filesystem::path shipped_plugin_folder();
std::filesystem::path sdk_include_folder();
std::filesystem::path template_folder();
std::filesystem::path schema_file();
std::filesystem::path example_folder();
std::filesystem::path manual_file();

/// This folder holds the Python module `pincer` and the bridge.
std::filesystem::path python_folder();
std::filesystem::path python_bridge();
/// The Python that Pincer was built for, and its version, as in "3.11". They are empty if there is no bridge.
std::filesystem::path python_of_build();
std::string python_version_of_build();

}  // namespace pincer::host
