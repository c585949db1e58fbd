#include "python/game.hpp"

#include <sstream>

#include "analysis/reports/annotation_tables.hpp"
#include "analysis/reports/path_table.hpp"
#include "analysis/reports/replay_tables.hpp"
#include "analysis/reports/table_writer.hpp"
#include "base/text/shape_json.hpp"
#include "frontend/command.hpp"
#include "frontend/game_view.hpp"
#include "frontend/video_file.hpp"
#include "python/column_table.hpp"
#include "python/interruptible.hpp"
#include "python/options.hpp"
#include "theory/par.hpp"

namespace pincer::host {
namespace {

py::dict facts_of(const GameForPython& game) {
  const GameRecord& record = game.trajectory->record;
  const Result& result = record.game.result;
  py::dict facts;
  facts["pursuer"] = record.entrants.pursuers.name;
  facts["evader"] = record.entrants.evader.name;
  facts["outcome"] = name_of(result.outcome);
  facts["time"] = result.time;
  facts["steps"] = result.steps;
  facts["par"] = record.scenario.par;
  facts["points"] = record.game.points;
  facts["switch_time"] = result.switch_time.pursuers;
  facts["evader_switch_time"] = result.switch_time.evader;
  facts["fault"] = is_forfeit(result.outcome) ? std::optional(result.fault) : std::nullopt;
  facts["floor"] = floor_of(record.scenario.start, record.scenario.rules);
  facts["evader_count"] = record.scenario.start.evaders.size();
  facts["targeting"] = name_of(record.entrants.pursuers.player.targeting);
  return facts;
}

// Each is the agent's number, its outcome, its time and its par.
py::list fates_of_game(const GameForPython& game) {
  const GameRecord& record = game.trajectory->record;
  const AgentCounts counts = record.scenario.start.counts();
  py::list fates;
  for (std::size_t evader = 0; evader < counts.evaders; ++evader) {
    const auto [outcome, time] = record.game.result.fate_of(evader);
    fates.append(py::make_tuple(counts.number_of(evader), name_of(outcome), time,
                                record.scenario.par_of_evader(evader)));
  }
  return fates;
}

std::optional<std::string> map_of_game(const GameForPython& game) {
  const Rules& rules = game.trajectory->record.scenario.rules;
  return map_to_json(shapes_to_json(rules.arena.list()), shapes_to_json(rules.obstacles.list()));
}

py::list path_table(const GameForPython& game) {
  const PathExtras extras = PathExtras::in(game.trajectory->path);
  ColumnTable table(path_columns(extras));
  for_each_path_row(game.trajectory->path, extras, [&](const Row& row) { table.add(row); });
  return std::move(table).to_python();
}

template <auto columns, auto for_each_row>
py::list table_of_annotations(const GameForPython& game) {
  ColumnTable table(columns());
  for_each_row(game.trajectory->path, game.trajectory->record.scenario.rules.step,
               [&](const Row& row) { table.add(row); });
  return std::move(table).to_python();
}

Figure figure_of_game(const GameForPython& game, const OptionValues& options, const py::object& console) {
  Figure figure;
  do_interruptibly(console, [&] {
    const GameView view{Arguments(options)};
    figure = view.figure_of(game.trajectory, view.chosen_time({&game.trajectory, 1}));
  });
  return figure;
}

void save_video(const std::vector<GameForPython>& games, const OptionValues& options,
                const py::object& console) {
  do_interruptibly(console, [&] {
    const Arguments arguments(options);
    std::vector<std::shared_ptr<const Trajectory>> trajectories(games.size());
    std::ranges::transform(games, trajectories.begin(), &GameForPython::trajectory);
    const GameView view(arguments, games.size());
    VideoFile(arguments).save(view.applied_to(trajectories), view.chosen_time(trajectories));
  });
}

std::string text_of_game(const GameForPython& game) {
  const Trajectory& played = *game.trajectory;
  std::ostringstream text;
  write_table(text, Format::table, replay_table(played.record, played.path, played.record.game.result.time));
  return text.str();
}

}  // namespace

void bind_game(py::module_& module) {
  py::class_<GameForPython>(module, "Game", py::module_local())
      .def("facts", facts_of)
      .def("fates", fates_of_game)
      .def("map", map_of_game)
      .def("path", path_table)
      .def("log", table_of_annotations<log_columns, for_each_log_row>)
      .def("drawings", table_of_annotations<drawing_columns, for_each_drawing_row>)
      .def("figure", figure_of_game)
      .def("text", text_of_game);
  module.def("save_video", save_video);
}

}  // namespace pincer::host
