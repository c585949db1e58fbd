#include "base/system/installation.hpp"

#include <dlfcn.h>
#include <link.h>

namespace pincer::host {

// This code may be in a program, or in a library that Python has loaded.
std::filesystem::path installation_root() {
  static const std::filesystem::path root = [] {
    Dl_info symbol{};
    link_map* library = nullptr;
    dladdr1(reinterpret_cast<void*>(&installation_root), &symbol, reinterpret_cast<void**>(&library),
            RTLD_DL_LINKMAP);
    std::error_code unreadable;
    const std::filesystem::path file = std::filesystem::weakly_canonical(
        *library->l_name == 0 ? "/proc/self/exe" : library->l_name, unreadable);
    for (auto folder = file.parent_path(); folder.has_relative_path(); folder = folder.parent_path()) {
      if (is_directory(folder / PINCER_WORKER_DIR, unreadable)) return folder;
    }
    return file.parent_path().parent_path();
  }();
  return root;
}

std::filesystem::path pincer_program() { return installation_root() / "bin/pincer"; }
std::filesystem::path worker_program() { return installation_root() / PINCER_WORKER_DIR / "pincer-worker"; }
std::filesystem::path dashboard_program() { return installation_root() / "bin/pincer-dashboard"; }
std::filesystem::path shipped_plugin_folder() { return installation_root() / PINCER_PLUGIN_DIR; }
std::filesystem::path sdk_include_folder() { return installation_root() / "include"; }
std::filesystem::path template_folder() { return installation_root() / "share/pincer/templates"; }
std::filesystem::path schema_file() { return installation_root() / "share/pincer/tournament.schema.json"; }

std::filesystem::path manual_file() { return installation_root() / "share/doc/pincer/README.md"; }

std::filesystem::path example_folder() {
  std::error_code absent;
  return weakly_canonical(installation_root() / "share/pincer/tournaments", absent);
}

std::filesystem::path python_folder() { return weakly_canonical(installation_root() / PINCER_PYTHON_DIR); }
std::filesystem::path python_bridge() { return python_folder() / "pincer_bridge/libbridge.so"; }
std::filesystem::path python_of_build() { return PINCER_PYTHON_PROGRAM; }
std::string python_version_of_build() { return PINCER_PYTHON_VERSION; }

}  // namespace pincer::host
