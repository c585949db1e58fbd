// The output of `pincer replay` and `pincer play`: a table, figures, a video and CSV files.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "frontend/figure_options.hpp"
#include "frontend/game_view.hpp"
#include "frontend/video_file.hpp"
#include "run/replay/replay.hpp"

namespace pincer::host {

/// Returns `own`, followed by the options of all that output.
std::vector<Option> with_game_output_options(std::vector<Option> own);

class GameOutput {
 public:
  /// Throws InputError for a bad option, before any game is played.
  explicit GameOutput(const Arguments& arguments, std::size_t games = 1);

  /// Returns what must be recorded during a game to write this output.
  [[nodiscard]] RecordingOptions recording() const;

  void write(std::vector<Replay> games) const;

 private:
  [[nodiscard]] bool writes_files() const { return files_.any() || video_.is_wanted() || csv_ || log_; }
  void write_csv_files(const Trajectory& game, bool is_recorded) const;
  void print_tables(std::span<const std::shared_ptr<const Trajectory>> games,
                    std::optional<double> time) const;

  FigureFiles files_;
  VideoFile video_;
  GameView view_;
  bool shows_timeline_;
  std::optional<std::string> csv_;
  std::optional<std::string> log_;
};

}  // namespace pincer::host
