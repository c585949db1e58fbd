#include <algorithm>
#include <cctype>
#include <fstream>
#include <iostream>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/installation.hpp"
#include "base/text/files.hpp"
#include "base/text/json.hpp"
#include "base/text/strings.hpp"
#include "cli/commands.hpp"
#include "frontend/command.hpp"
#include "workers/catalog/choosing.hpp"

namespace pincer::host {
namespace {

namespace fs = std::filesystem;

constexpr std::array<std::string_view, 3> language_names{"cpp", "c", "python"};
constexpr std::array<std::string_view, 2> role_names{singular_name(Side::pursuers),
                                                     singular_name(Side::evader)};
constexpr std::size_t longest_project_name = 64;

struct Project {
  std::string name;
  std::string role;
  std::string language;
  bool sees_many_evaders = false;

  [[nodiscard]] std::string template_stem() const { return sees_many_evaders ? role + "_many" : role; }
  [[nodiscard]] bool is_python() const { return language == "python"; }
  [[nodiscard]] std::string ending() const { return is_python() ? ".py" : "." + language; }
  [[nodiscard]] std::string source() const { return name + ending(); }

  // The suffix keeps the class's name from colliding with a name in the SDK.
  [[nodiscard]] std::string class_name() const {
    std::string joined;
    for (std::string word : split(folded(name), '_')) {
      if (!word.empty()) word[0] = static_cast<char>(std::toupper(word[0]));
      joined += word;
    }
    return joined + (role == "pursuer" ? "Pursuit" : "Evasion");
  }
};

void check_project_name(const std::string& name) {
  const auto is_letter = [](char each) {
    return (each >= 'a' && each <= 'z') || (each >= 'A' && each <= 'Z');
  };
  const auto fits = [&](char each) {
    return is_letter(each) || (each >= '0' && each <= '9') || each == '-' || each == '_';
  };
  if (name.empty() || name.size() > longest_project_name || !is_letter(name[0]) ||
      !std::ranges::all_of(name, fits)) {
    throw InputError(
        fmt::format("a strategy's name is a letter and then up to {} letters, digits, - and _, not {}",
                    longest_project_name - 1, in_quotes(name)));
  }
  if (name.starts_with(wrapped_prefix)) throw InputError("the prefix S- is kept for wrapped entrants");
  Catalog catalog;
  for (const Listing& each : catalog.search({})) {
    if (each.descriptor.name == name && has_reserved_name(each)) {
      throw InputError(
          fmt::format("{} is a shipped strategy; choose another name, such as my-{}", in_quotes(name), name));
    }
  }
}

std::string filled_in(const fs::path& template_name, const Project& project) {
  std::string text;
  if (!std::getline(std::ifstream(template_folder() / template_name), text, '\0')) {
    throw std::runtime_error(
        fmt::format("cannot read {}; install Pincer again", (template_folder() / template_name).string()));
  }
  const std::vector<std::pair<std::string, std::string>> replacements{
      {"MyStrategy", project.class_name()},
      {"my-strategy", project.name},
      {"@LANGUAGE@", project.language == "c" ? "C" : "CXX"},
      {"@SOURCE@", project.source()},
      {"@PREFIX@", "[[" + installation_root().string() + "]]"},
      {"@PYTHON_PATH@", json_string(python_folder().string())},
      {"@SCHEMA@", schema_file().string()}};
  return with_replacements(text, replacements);
}

std::vector<std::pair<std::string, std::string>> files_of(const Project& project) {
  const fs::path own = project.language;
  std::vector<std::pair<std::string, std::string>> files{
      {project.source(), filled_in(own / (project.template_stem() + project.ending()), project)},
      {"tournament.yaml", filled_in(project.template_stem() + ".yaml", project)},
      {"CMakeLists.txt", filled_in((project.is_python() ? own : "") / "CMakeLists.txt", project)}};
  if (project.is_python()) {
    files.emplace_back("pyproject.toml", filled_in(own / "pyproject.toml.in", project));
  }
  return files;
}

void make_project(const Arguments& arguments) {
  const Project project{
      arguments.all("NAME").at(0),
      std::string(role_names.at(arguments.choice<std::size_t>("SIDE", role_names).value())),
      std::string(language_names.at(arguments.choice<std::size_t>("--lang", language_names).value_or(0))),
      arguments.has("--many-evaders")};
  check_project_name(project.name);
  const auto files = files_of(project);

  const fs::path folder = project.name;
  std::error_code failure;
  if (exists(symlink_status(folder, failure)) && !(is_directory(folder) && is_empty(folder))) {
    throw InputError(
        fmt::format("{} is already there, and was left as it is; choose another name", project.name));
  }
  create_directory(folder, failure);
  if (failure) {
    throw InputError(fmt::format("cannot make the folder {}: {}", project.name, failure.message()));
  }
  for (const auto& [name, text] : files) write_file(folder / name, text);

  std::cout << fmt::format(
      "Your strategy is {0}/{1}. Next:\n  cd {0}\n  pincer check {1}\n  pincer run tournament.yaml\n  pincer dashboard\n",
      project.name, project.source());
}

}  // namespace

Command new_command() {
  return {"new",
          "Start a strategy of your own, in a new folder",
          {Option{"SIDE", "SIDE", "pursuer or evader", Times::required}.offering(role_names),
           {"NAME", "NAME", "Of the strategy and its folder", Times::required},
           Option{"--lang", "LANG", "cpp (the default), c or python"}.offering(language_names),
           {"--many-evaders", "", "Start one that sees every evader, and a tournament with several"}},
          {"pincer new pursuer lead", "pincer new evader dodge --lang python",
           "pincer new pursuer herd --many-evaders"},
          make_project};
}

}  // namespace pincer::host
