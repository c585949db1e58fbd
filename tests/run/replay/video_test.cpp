#include "support/catch.hpp"
#include "support/workspace.hpp"

namespace pincer::host::test {
namespace {

Json stream_of(const Workspace& here, const std::string& file) {
  return here.json("ffprobe -v error -count_frames -show_streams -of json file:" + file)["streams"].at(0);
}

// A frame has a byte of grey for each pixel.
std::string frame_of(const Workspace& here, const std::string& file, int number) {
  return here
      .run("ffmpeg -v error -i " + file + " -vf 'select=eq(n\\," + std::to_string(number) +
           ")' -frames:v 1 -f rawvideo -pix_fmt gray -")
      .out;
}

}  // namespace

TEST_CASE("a video has the chosen size and speed, and only the games and the clock move in it", "[slow]") {
  const Workspace here;
  here.copy(source_folder / "tournaments/example1.yaml", "t.yaml");
  here.run("pincer run t.yaml");
  // The longer game lasts for 22.66, and the last frame is held for a second and a half.
  const std::string games =
      here.value("SELECT group_concat(game, ' ') FROM games WHERE evader = 'up' AND pursuer LIKE '%pure'");
  here.run("pincer replay " + games +
           " --video=-a:b.mp4 --video-size 640x360 --video-speed 20 --overlay safe");
  const Json video = stream_of(here, "-a:b.mp4");
  CHECK(video["width"] == 640);
  CHECK(video["pix_fmt"] == "yuv420p");
  CHECK(video["nb_read_frames"] == std::to_string(34 + 45));

  here.run("pincer replay " + games + " --video both.gif --video-size 640x360 --video-speed 20");
  const std::string first = frame_of(here, "both.gif", 0);
  const std::string last = frame_of(here, "both.gif", 30);
  constexpr std::size_t width = 640;
  REQUIRE(first.size() == width * 360);
  CHECK(first != last);
  CHECK(first.substr(0, width * 30) == last.substr(0, width * 30));
  for (std::size_t row = 0; row < 300; ++row) {
    REQUIRE(first.substr(row * width, 30) == last.substr(row * width, 30));
  }
}

TEST_CASE("a video that cannot be made is refused with the cause, and leaves an earlier file") {
  const auto [command, message] = GENERATE(table<std::string, std::string>(
      {{"pincer play --pursuer S-pure --video old.avi", "must end in .mp4 or .gif"},
       {"pincer play --pursuer S-pure --video old.mp4 --video-size 641x360",
        "an even width and height, as in 640x360"},
       {"pincer play --pursuer S-pure --video old.mp4 --video-size 4k", "as in 1280x720"},
       {"pincer play --pursuer S-pure --video old.mp4 --video-speed 0.001",
        "may last 600 s; raise --video-speed"},
       {"pincer play --pursuer S-pure --video-speed 2", "add --video FILE"},
       {"pincer play --pursuer S-pure --video old.mp4 --width 3in", "--width is for a figure"},
       {"pincer replay 1 2 --svg old.mp4", "only a video can hold several games"},
       {"PATH=/nowhere \"$(command -v pincer)\" play --pursuer S-pure --video old.mp4",
        "a video needs ffmpeg: 'sudo apt"},
       {"chmod +x ffmpeg && PATH=.:$PATH pincer play --pursuer S-pure --video old.mp4",
        "ffmpeg failed: no encoder"}}));
  const Workspace here;
  here.write("old.mp4", "earlier");
  here.write("ffmpeg", "#!/bin/sh\necho no encoder >&2\nexit 1\n");
  const Output output = here.attempt(command);
  CHECK(output.status != 0);
  CHECK_THAT(output.err, has(message));
  CHECK(here.read("old.mp4") == "earlier");
}

}  // namespace pincer::host::test
