// A libFuzzer target for what a worker sends, which a plugin can forge. Whatever the supervisor accepts must
// be safe to use and to store.
#include <cstdint>
#include <cstdlib>
#include <fstream>

#include <fmt/format.h>

#include "base/text/json.hpp"
#include "base/text/paths.hpp"
#include "fuzz/promises.hpp"
#include "tournament/identity.hpp"
#include "workers/catalog/python_survey.hpp"
#include "workers/protocol/archive.hpp"
#include "workers/protocol/messages.hpp"

namespace pincer::host {
namespace {

void use(const Path& path) {
  for (const double time : {-1.0, path.times.front(), path.times.back() / 2, path.times.back(), infinity}) {
    promise(positions_at(path, time).counts() == path.counts, "every agent has a position");
    promise(targets_at(path, time).size() <= path.counts.pursuers, "only pursuers have targets");
    promise(headings_at(path, time).size() <= path.agents(), "only agents have headings");
    for (const Side side : both_sides) {
      promise(sightings_at(path, side, time).size() <= path.counts.of(opponent_of(side)),
              "only opponents are seen");
    }
  }
  promise(is_valid_path(simplified(path, extent_of(path) / 100, 3, {}), path.counts),
          "a simplified path is valid");
}

void use(const GameDone& game) {
  for (const AgentCounts counts : {AgentCounts{1, 1}, AgentCounts{2, 2}}) {
    if (!has_valid_fates(game.result, counts.evaders)) continue;
    const Scenario scenario{
        .start = {}, .rules = {}, .par = 3, .pars = std::vector<double>(game.result.fates.size(), 3)};
    const double points = pursuer_points(game.result, scenario);
    promise(points >= 0 && points <= 1, "points are from 0 to 1");
    if (game.path && is_valid_path(*game.path, counts)) use(*game.path);
  }
}

void use(const Described& described) {
  for (const Descriptor& descriptor : described.strategies) {
    const Player player{descriptor.side, {}, descriptor.name, defaults_of(descriptor), std::nullopt};
    Player stored = player;
    stored.params = settings_from_json(settings_to_json(player.params));
    promise(digest_of(stored) == digest_of(player), "the defaults survive being stored");
  }
  for (const ImportedModule& module : read_survey(described.python_survey).imports) {
    promise(stays_inside(module.name), "a module is copied into the plugin's own folder");
  }
}

// The other replies are checked against their requests.
void use(const auto& /*reply*/) {}

void read_reply(std::string_view bytes) try {
  const Reply reply = decode_reply(bytes);
  promise(encode(reply).size() == bytes.size(), "a reply has one length");
  std::visit([](const auto& held) { use(held); }, reply);
} catch (const GarbledMessage&) {
  return;
}

void read_annotations(std::string_view bytes) try {
  auto [marks, values, omitted] = decode_annotations(bytes);
  StepWatcher watcher;
  for (Mark& mark : marks) watcher.draw(std::move(mark));
  for (LoggedValue& logged : values) watcher.log(std::move(logged));
  watcher.note(omitted);
  AnnotationRecorder recorder;
  recorder.record(0, watcher.take());
  promise(are_valid(recorder.finish()), "what a watcher lets through is valid");
} catch (const GarbledMessage&) {
  return;
}

std::vector<std::string> sound_messages() {
  const StepAnnotations step{{{MarkKind::arrow, {{0, 0}, {1, 1}}, 0, "text", "layer"}}, {{"gap", 2}}, {}};
  AnnotationRecorder recorder;
  recorder.record(0, step);
  Path path{.counts = {2, 2}, .pairs = {{0, 1, {1, 1}}}, .annotations = {recorder.finish(), {}}};
  for (const double time : {0.0, 1.0, 2.0, 3.0}) {
    const std::vector<Sighting> seen(2, {{time, 1}, time, false});
    path.add_frame(time, std::vector<Vec2>(4, {time, time * time}), std::vector<Target>{0, 1}, {seen, seen},
                   std::vector<Vec2>(4, {0, 1}));
  }
  const Result captures{.outcome = Outcome::captured,
                        .time = 3,
                        .steps = 3,
                        .switch_time = {1, std::nullopt},
                        .fates = {{Outcome::captured, 2}, {Outcome::captured, 3}}};
  const std::vector<Parameter> parameters{
      {"gain", ValueType::real, 0.5, "", 0, 9},
      {"depth", ValueType::integer, std::int64_t{1}},
      {"eager", ValueType::boolean, false},
      {.key = "members", .type = ValueType::choice, .default_value = "all", .choices = {"all", "two"}},
      {"label", ValueType::text, "é"}};
  const char* survey =
      R"({"borrowed":["a"],"imports":[{"name":"b/c.py","source":"/c.py","is_named":true}],"versions":{"a":"1"}})";
  return {encode(step),
          encode(Reply(GameDone{1, captures, path})),
          encode(Reply(GameDone{1, {Outcome::timeout, 1, 1}, Path{{1, 1}, {0}, {{0, 0}, {3, 0}}}})),
          encode(Reply(Described{{{"name", Side::evader, "It runs.", parameters, {"data"}}}, survey})),
          encode(Reply(Rehearsed{{{}}, {{1, 1, 1}, {2, 2, 2}}})),
          encode(Reply(GivenBack{{1, 2}}))};
}

}  // namespace
}  // namespace pincer::host

// Sound messages go into the corpus, which is the first argument, since chance would seldom make one.
// NOLINTNEXTLINE(readability-identifier-naming, readability-non-const-parameter): libFuzzer's declaration
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
  if (*count < 2 || !std::filesystem::is_directory((*arguments)[1])) return 0;
  for (int n = 0; const std::string& message : pincer::host::sound_messages()) {
    std::ofstream(fmt::format("{}/sound-{}", (*arguments)[1], n++), std::ios::binary) << message;
  }
  return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  pincer::host::read_reply(bytes);
  pincer::host::read_annotations(bytes);
  return 0;
}
