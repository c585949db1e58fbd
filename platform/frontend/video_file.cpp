#include "frontend/video_file.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>

#include <fmt/format.h>

#include "analysis/figures/axis.hpp"
#include "base/errors.hpp"
#include "base/system/fed_program.hpp"
#include "base/system/interrupts.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "frontend/console.hpp"
#include "frontend/output_file.hpp"
#include "workers/pool/scratch_folder.hpp"

namespace pincer::host {
namespace {

constexpr double usual_video_seconds = 10;
constexpr double longest_video_seconds = 600;
constexpr double seconds_of_last_frame = 1.5;

// To choose a GIF's colours, ffmpeg holds all its frames, at four bytes a pixel.
constexpr double most_pixels_of_gif = 4e8;

std::pair<int, int> parse_video_size(const std::string& typed) {
  const auto [width, height] = parse_pixel_size(typed);
  if (width < 320 || height < 240 || width > 3840 || height > 3840) {
    throw InputError("--video-size must be in pixels, as in 1280x720, from 320x240 to 3840x3840, not " +
                     in_quotes(typed));
  }
  return {width, height};
}

}  // namespace

std::vector<Option> video_options() {
  return {
      {"--video", "FILE", "Animate it as FILE.mp4 or FILE.gif, with ffmpeg"},
      {"--video-speed", "RATE", "The game time in each second of the video (default: at most 10 s in all)"},
      {"--video-size", "WxH", "The video's size in pixels (default: 1280x720, or 640x400 for a GIF)"}};
}

VideoFile::VideoFile(const Arguments& arguments)
    : file_(arguments.text("--video")),
      title_(arguments.text("--title")),
      speed_(arguments.real("--video-speed", 1e-9, 1e12)) {
  if (!file_) {
    if (speed_ || arguments.has("--video-size")) {
      throw InputError("--video-speed and --video-size are for a video, so add --video FILE");
    }
    return;
  }
  is_gif_ = folded(*file_).ends_with(".gif");
  if (!is_gif_ && !folded(*file_).ends_with(".mp4")) {
    throw InputError("the name of a video must end in .mp4 or .gif, not " + in_quotes(*file_));
  }
  std::tie(width_, height_) =
      parse_video_size(arguments.text("--video-size").value_or(is_gif_ ? "640x400" : "1280x720"));
  if (!is_gif_ && (width_ % 2 == 1 || height_ % 2 == 1)) {
    throw InputError(
        fmt::format("an MP4 needs an even width and height, as in {}x{}", width_ / 2 * 2, height_ / 2 * 2));
  }
  if (!find_program("ffmpeg")) {
    throw std::runtime_error("a video needs ffmpeg: 'sudo apt install ffmpeg', or 'conda install ffmpeg'");
  }
}

// The format yuv420p is the one that every player and slide program takes.
std::vector<std::string> VideoFile::command_for(const std::string& output) const {
  std::vector<std::string> command =
      split(fmt::format("ffmpeg -v error -f rawvideo -pix_fmt bgr0 -s {}x{} -r {} -i - {}", width_, height_,
                        frames_per_second(),
                        is_gif_ ? "-vf split[a][b];[a]palettegen=64[p];[b][p]paletteuse=dither=none"
                                : "-pix_fmt yuv420p -crf 18 -q:v 2 -movflags +faststart"),
            ' ');
  command.push_back("file:" + output);
  return command;
}

void VideoFile::save(std::vector<AnimatedGame> games, std::optional<double> until) const {
  if (games.size() > most_animated_games) {
    throw InputError(
        fmt::format("a video can show at most {} games, not {}", most_animated_games, games.size()));
  }
  double end = 0;
  for (const AnimatedGame& game : games) end = std::max(end, game.trajectory->record.game.result.time);
  end = std::min(end, until.value_or(infinity));
  const double speed = speed_.value_or(end > 0 ? round_step(end / usual_video_seconds) : 1);
  const double most_seconds =
      is_gif_ ? most_pixels_of_gif / width_ / height_ / frames_per_second() : longest_video_seconds;
  if (end / speed > std::min(most_seconds, longest_video_seconds)) {
    throw InputError(
        fmt::format("this video would last {:.0f} s, and may last {:.0f} s; raise --video-speed{}",
                    end / speed, std::floor(std::min(most_seconds, longest_video_seconds)),
                    is_gif_ ? ", lower --video-size, or write an MP4" : ""));
  }
  const auto moving = static_cast<std::uint64_t>(std::ceil(end / speed * frames_per_second()));
  const auto frames = moving + static_cast<std::uint64_t>(seconds_of_last_frame * frames_per_second());

  write_output(file_.value(), [&](std::ostream& out) {
    Animation animation(std::move(games), end, width_, height_, title_);
    const ScratchFolder scratch;
    const std::filesystem::path draft = scratch.path() / (is_gif_ ? "video.gif" : "video.mp4");
    FedProgram ffmpeg(command_for(draft));
    Progress progress(frames, "frame");
    const Picture* frame = nullptr;
    for (std::uint64_t n = 0; n < frames; ++n) {
      stop_if_interrupted();
      progress.update(n);
      if (n <= moving) {
        frame = &animation.frame_at(std::min(end, static_cast<double>(n) * speed / frames_per_second()));
      }
      ffmpeg.feed(std::as_bytes(std::span(frame->pixels)));
    }
    ffmpeg.finish();
    out << std::ifstream(draft, std::ios::binary).rdbuf();
  });
}

}  // namespace pincer::host
