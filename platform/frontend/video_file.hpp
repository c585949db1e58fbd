// The options that write a video through ffmpeg: --video, --video-speed and --video-size.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/figures/animation.hpp"
#include "frontend/command.hpp"

namespace pincer::host {

std::vector<Option> video_options();

class VideoFile {
 public:
  /// Throws for a bad option or a missing ffmpeg, before any work is done.
  explicit VideoFile(const Arguments& arguments);

  [[nodiscard]] bool is_wanted() const { return file_.has_value(); }

  /// The video ends with the longest game, or at the time `until` if that is sooner.
  void save(std::vector<AnimatedGame> games, std::optional<double> until) const;

 private:
  [[nodiscard]] int frames_per_second() const { return is_gif_ ? 20 : 30; }
  [[nodiscard]] std::vector<std::string> command_for(const std::string& output) const;

  std::optional<std::string> file_;
  std::optional<std::string> title_;
  std::optional<double> speed_;
  bool is_gif_ = false;
  int width_ = 1280;
  int height_ = 720;
};

}  // namespace pincer::host
