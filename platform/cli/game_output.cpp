#include "cli/game_output.hpp"

#include <iostream>

#include <fmt/format.h>

#include "analysis/reports/annotation_tables.hpp"
#include "analysis/reports/path_table.hpp"
#include "analysis/reports/replay_tables.hpp"
#include "analysis/reports/table_writer.hpp"
#include "analysis/reports/timeline_table.hpp"
#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "frontend/console.hpp"
#include "frontend/output_file.hpp"
#include "frontend/whole_paths.hpp"

namespace pincer::host {

namespace {

constexpr std::array<std::string_view, 2> game_figure_names{"game", "timeline"};

}  // namespace

std::vector<Option> with_game_output_options(std::vector<Option> own) {
  own.insert(own.end(),
             {Option{"--figure", "WHAT", "game (the default), or timeline for t + par over time"}.offering(
                  game_figure_names),
              {"--csv", "FILE", "Write everyone's position at every step, or the timeline's points"},
              {"--log", "FILE", "Write what the strategies logged, as CSV"}});
  std::ranges::copy(game_view_options(), std::back_inserter(own));
  std::ranges::copy(video_options(), std::back_inserter(own));
  return with_figure_options(std::move(own), "the game");
}

GameOutput::GameOutput(const Arguments& arguments, std::size_t games)
    : files_(arguments),
      video_(arguments),
      view_(arguments, games),
      shows_timeline_(arguments.choice<std::size_t>("--figure", game_figure_names) == 1),
      csv_(arguments.text("--csv")),
      log_(arguments.text("--log")) {
  for (const char* option :
       {"--figure", "--width", "--height", "--font", "--font-size", "--xlabel", "--ylabel", "--xlim",
        "--ylim", "--xscale", "--yscale", "--no-notes", "--grey"}) {
    if (video_.is_wanted() && !files_.any() && arguments.has(option)) {
      throw InputError(fmt::format("{} is for a figure, and does not change a video", option));
    }
  }
  if (games > 1 && (files_.any() || csv_ || log_)) {
    throw InputError("only a video can hold several games; a figure and a CSV file take one");
  }
}

RecordingOptions GameOutput::recording() const {
  RecordingOptions recording{.exact_at = view_.typed_time(), .is_watched = true};
  if (csv_) recording.most_numbers = most_numbers_of_whole_path;
  return recording;
}

void GameOutput::write_csv_files(const Trajectory& game, bool is_recorded) const {
  if (csv_ && shows_timeline_) {
    write_output(
        *csv_, [&](std::ostream& out) { write_table(out, Format::csv, timeline_table(timeline_of(game))); });
  } else if (csv_) {
    if (is_recorded) warn_if_thinned(game.path, game.record.game.result, "the file");
    write_output(*csv_, [&](std::ostream& out) { write_path_csv(out, game.path); });
  }
  if (!log_) return;
  const BySide<Annotations>& annotations = game.path.annotations;
  if (annotations.pursuers.logs.empty() && annotations.evader.logs.empty()) {
    warn("neither strategy logged anything");
  }
  warn_if_log_is_thinned(game.path, "the file");
  write_output(*log_, [&](std::ostream& out) {
    TableWriter writer(out, Format::csv, log_columns());
    for_each_log_row(game.path, game.record.scenario.rules.step, [&](const Row& row) { writer.write(row); });
    writer.finish();
  });
}

void GameOutput::print_tables(std::span<const std::shared_ptr<const Trajectory>> games,
                              std::optional<double> time) const {
  if (files_.use_standard_output() || is_standard_output(csv_.value_or("")) ||
      is_standard_output(log_.value_or(""))) {
    return;
  }
  for (const auto& game : games) {
    if (game != games.front()) std::cout << '\n';
    const double until = std::min(time.value_or(infinity), game->record.game.result.time);
    write_table(std::cout, Format::table, replay_table(game->record, game->path, until));
  }
  if (writes_files()) return;
  std::cout
      << "\nAdd --svg, --pdf or --png FILE to draw it, --video FILE to animate it, or --csv FILE for the paths.\n";
}

void GameOutput::write(std::vector<Replay> games) const {
  std::vector<std::shared_ptr<const Trajectory>> trajectories;
  for (Replay& game : games) {
    std::ranges::for_each(omissions_in_words(game.path), warn);
    trajectories.push_back(std::make_shared<const Trajectory>(std::move(game.record), std::move(game.path)));
  }
  const std::optional<double> time = view_.chosen_time(trajectories);
  std::vector<AnimatedGame> shown = view_.applied_to(trajectories);
  if (files_.any() && shows_timeline_) {
    const Timeline timeline = timeline_of(*trajectories.front());
    files_.save(timeline_figure(timeline, view_of(std::array{&timeline}), trajectories.front(),
                                shown.front().options.layers));
  } else if (files_.any()) {
    files_.save(view_.figure_of(trajectories.front(), time));
  }
  write_csv_files(*trajectories.front(), games.front().fallback_reason.empty());
  if (video_.is_wanted()) video_.save(std::move(shown), time);
  print_tables(trajectories, time);
}

}  // namespace pincer::host
