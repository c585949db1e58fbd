#include "match/loader.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include <boost/dll/shared_library.hpp>
#include <dlfcn.h>
#include <fmt/format.h>

#include "base/system/installation.hpp"
#include "base/text/parameters.hpp"
#include "match/elf_check.hpp"
#include "match/fp_mode.hpp"
#include "match/plugin_kind.hpp"

namespace pincer::host {
namespace {

// Boost wraps the dynamic loader's own message, which is the only useful part.
std::string loader_message(std::string message, const std::string& path) {
  if (const std::size_t begin = message.find("(dlerror"); begin != std::string::npos) {
    message.erase(message.rfind(')')).erase(0, message.find(": ", begin) + 2);
  }
  if (message.starts_with(path + ": ")) message.erase(0, path.size() + 2);

  if (message.ends_with("Permission denied") || message.ends_with("No such file or directory")) {
    message +=
        "; list a library of its own under 'files', and add the folder of any other to LD_LIBRARY_PATH";
  }
  return message;
}

const boost::dll::shared_library& open_library(const std::string& path) {
  if (const auto problem = library_problem(path)) throw std::runtime_error(*problem);
  // Libraries are never unloaded. That would run a plugin's destructors, which could only add a way to fail.
  static auto& libraries = *new std::map<std::string, boost::dll::shared_library>;
  boost::dll::shared_library& library = libraries[path];
  try {
    // Lazy binding would hide a missing symbol until the middle of a game.
    if (!library) library.load(path, boost::dll::load_mode::rtld_now | boost::dll::load_mode::rtld_local);
  } catch (const std::system_error& error) {
    throw std::runtime_error(loader_message(error.what(), path));
  }
  return library;
}

const PincerPlugin* open_plugin(const std::string& path) {
  const bool is_python = kind_of(path) == PluginKind::python;
  const boost::dll::shared_library& library = open_library(is_python ? python_bridge().string() : path);
  if (!library.has("pincer_plugin")) {
    throw std::runtime_error("it is not a Pincer plugin: it exports no function pincer_plugin");
  }
  return library.get<decltype(pincer_plugin)>("pincer_plugin")(PINCER_ABI_VERSION,
                                                               is_python ? path.c_str() : nullptr);
}

PincerValue abi_value(const Parameter& parameter, const Value& value) {
  switch (parameter.type) {
    case ValueType::real: return {std::get<double>(value), 0, ""};
    case ValueType::integer: return {0, std::get<std::int64_t>(value), ""};
    case ValueType::boolean: return {0, std::get<bool>(value) ? 1 : 0, ""};
    case ValueType::choice: return {0, static_cast<std::int64_t>(index_of_choice(parameter, value)), ""};
    case ValueType::text: break;
  }
  return {0, 0, std::get<std::string>(value).c_str()};
}

}  // namespace

const std::vector<LoadedStrategy>& load_plugin(const std::string& path) {
  static std::map<std::string, std::vector<LoadedStrategy>> plugins;
  if (const auto known = plugins.find(path); known != plugins.end()) return known->second;
  const PincerPlugin* plugin = open_plugin(path);
  reset_fp_mode();  // A library built with -ffast-math changes the mode as it loads.
  return plugins.emplace(path, read_descriptors(plugin)).first->second;
}

bool is_inside_python() { return dlsym(RTLD_DEFAULT, "Py_IsInitialized") != nullptr; }

std::string survey_python_file(const std::string& path) {
  const char* survey =
      open_library(python_bridge()).get<const char*(const char*)>("pincer_python_survey")(path.c_str());
  return survey == nullptr ? "" : survey;
}

BoundStrategy load_strategy(const Player& player) {
  const std::string path = player.plugin.folder + "/" + player.plugin.library;
  const auto& strategies = load_plugin(path);
  const auto strategy = std::ranges::find(strategies, player.strategy,
                                          [](const LoadedStrategy& each) { return each.descriptor.name; });
  if (strategy == strategies.end() || strategy->descriptor.parameters.size() != player.params.size()) {
    throw std::runtime_error("the plugin describes itself differently each time it is loaded");
  }
  BoundStrategy bound{strategy->calls, {}, player.plugin.folder.c_str(), player.targeting};
  for (std::size_t n = 0; n < player.params.size(); ++n) {
    bound.values.push_back(abi_value(strategy->descriptor.parameters[n], player.params[n].value));
  }
  if (bound.calls.decide_batch != nullptr) bound.batch_calls = std::make_shared<BatchCalls>();
  return bound;
}

}  // namespace pincer::host
