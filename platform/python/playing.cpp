// Plays one game in this process, on the caller's thread, which holds the GIL for any Python strategy.
#include <map>
#include <mutex>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/system.hpp"
#include "base/text/strings.hpp"
#include "frontend/console.hpp"
#include "frontend/one_game.hpp"
#include "frontend/whole_paths.hpp"
#include "match/loader.hpp"
#include "python/game.hpp"
#include "python/interruptible.hpp"
#include "python/options.hpp"
#include "run/replay/single_game.hpp"
#include "workers/catalog/catalog.hpp"
#include "workers/catalog/choosing.hpp"

namespace pincer::host {
namespace {

// `path` is the one that the bridge gave to a class of this process. Such a class is in no cached copy.
FoundStrategy describe_class(const std::string& path, const std::string& class_name) try {
  const std::size_t slash = path.rfind('/');
  return {load_plugin(path).at(0).descriptor, {{}, path.substr(0, slash), path.substr(slash + 1)}, path, {}};
} catch (const std::runtime_error& error) {
  throw InputError(fmt::format("the class {} cannot play: {}", class_name, error.what()));
}

// Describing the shipped plugins takes as long as a hundred games. They never change, so it is done once.
FoundStrategy find_remembering_shipped(Catalog& catalog, const StrategyQuery& query) {
  const bool is_shipped = StrategyName(query.strategy).path.empty() && query.files.empty() &&
                          query.plugin_paths.empty() && environment_value("PINCER_PLUGIN_PATH").empty();
  if (!is_shipped) return catalog.find(query);
  static std::mutex mutex;
  static std::map<std::pair<Side, std::string>, FoundStrategy> shipped;
  const std::scoped_lock lock(mutex);
  const std::pair key{query.side, query.strategy};
  const auto known = shipped.find(key);
  if (known != shipped.end() && std::filesystem::exists(known->second.plugin.folder)) return known->second;
  return shipped[key] = catalog.find(query);
}

GameRecord prepare_game(const std::vector<std::pair<std::string, std::string>>& assignments,
                        const std::vector<FoundStrategy>& classes, const py::object& console) {
  std::vector<GameChange> changes;
  changes.reserve(assignments.size());
  for (const auto& [place, assignment] : assignments) changes.push_back({place, assignment});
  GameRecord record;
  do_interruptibly(console, [&] {
    Catalog catalog(for_any_thread(warn), for_any_thread(say_lines));
    record = game_with(changes, [&](const StrategyQuery& query) {
      const FoundStrategy* given = find_class(classes, query);
      return given != nullptr ? *given : find_remembering_shipped(catalog, query);
    });
  });
  return record;
}

GameForPython play_prepared(GameRecord record, const py::object& console) {
  // A native plugin runs no Python, so nothing else would give Python's signal handlers their turn.
  std::exception_ptr raised;
  const auto must_stop = [&] {
    if (PyErr_CheckSignals() != 0) raised = std::make_exception_ptr(py::error_already_set());
    return raised != nullptr;
  };
  PlayedGame played =
      play_record_here(record, {.most_numbers = most_numbers_of_whole_path, .is_watched = true}, must_stop);
  if (raised) std::rethrow_exception(raised);
  Path path = adopt_result(record, std::move(played));
  do_interruptibly(console, [&] {
    warn_if_thinned(path, record.game.result, "its path");
    warn_if_log_is_thinned(path, "its log");
    std::ranges::for_each(omissions_in_words(path), warn);
  });
  return {std::move(record), std::move(path)};
}

}  // namespace

void bind_playing(py::module_& module) {
  const py::class_<FoundStrategy> described_class(module, "DescribedClass", py::module_local());
  const py::class_<GameRecord> prepared_game(module, "PreparedGame", py::module_local());
  module.def("describe_class", describe_class);
  module.def("entrant_as_yaml", [](const std::string& typed) { return py::bytes(entrant_as_yaml(typed)); });
  module.def("prepare_game", prepare_game);
  module.def("play", play_prepared);
}

}  // namespace pincer::host
