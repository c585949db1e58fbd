#include "workers/protocol/messages.hpp"

#include <algorithm>
#include <functional>

#include "match/descriptor_checks.hpp"
#include "tournament/scenarios.hpp"
#include "workers/protocol/fields.hpp"

namespace pincer::host {

PINCER_FIELDS(Descriptor, name, side, description, parameters, files, many_evaders, batching);
PINCER_FIELDS(Fate, outcome, time);
PINCER_FIELDS(Result, outcome, time, steps, switch_time, fault, breach, fates);
PINCER_FIELDS(Confine, readable, is_required, scratch);
PINCER_FIELDS(Begin, confine);
PINCER_FIELDS(Started, process, sandbox_problem);
PINCER_FIELDS(ServePolicy, seat, player, counts, rules, seed, speeds, capture_radii, is_watched);
PINCER_FIELDS(Describe, library);
PINCER_FIELDS(SurveyImports, file);
PINCER_FIELDS(SwitchedPair, first, second, point, evader);
PINCER_FIELDS(Sighting, position, time, is_lost);
PINCER_FIELDS(Mark, kind, points, radius, text, layer);
PINCER_FIELDS(LoggedValue, name, value, evader);
PINCER_FIELDS(Omissions, invalid, over_limits);
PINCER_FIELDS(StepAnnotations, marks, values, omitted);
PINCER_FIELDS(DrawnStep, step, marks);
PINCER_FIELDS(LogEntry, step, value);
PINCER_FIELDS(LogSeries, name, evader, entries);
PINCER_FIELDS(Annotations, layers, drawings, logs, drawing_stride, log_stride, omitted);
PINCER_FIELDS(Path, counts, times, positions, pairs, targets, sightings, headings, annotations);
PINCER_FIELDS(RecordingOptions, most_numbers, simplify_to, exact_at, last_step, only_if_forfeited,
              is_watched);
PINCER_FIELDS(GameOrder, ticket, scenario, player, repetition, recording, batch_size);
PINCER_FIELDS(PlayGames, players, player_hashes, scenarios, games);
PINCER_FIELDS(Described, strategies, python_survey);
PINCER_FIELDS(Refused, reason, has_loaded);
PINCER_FIELDS(Compile, command, folder, output_folder, confine, cpu_seconds, megabytes);
PINCER_FIELDS(RehearsalBatch, scenarios, size);
PINCER_FIELDS(Rehearse, player, scenarios, beside, watches_memory, params, batches, is_watched);
PINCER_FIELDS(RehearsedGame, answers, fault, decisions, seconds, stray_target, difference,
              step_of_difference);
PINCER_FIELDS(MemoryUse, games, allocated, resident);
PINCER_FIELDS(Rehearsed, games, memory);
PINCER_FIELDS(GameDone, ticket, result, path, seconds, was_alone);
PINCER_FIELDS(GivenBack, tickets);

namespace {

template <class Message>
std::string encode_message(const Message& message) {
  ArchiveWriter writer;
  writer(message);
  return writer.take();
}

template <class Message>
Message decode_message(std::string_view bytes) {
  Message message;
  ArchiveReader reader(bytes);  // NOLINT(misc-const-correctness): reading advances it
  reader(message);
  if (!reader.at_end()) throw GarbledMessage();
  return message;
}

// A shared worker never reports a forfeit, because it cannot know which side to blame.
bool is_plausible(const GameDone& game) {
  const Result& result = game.result;
  const bool is_finished = result.outcome == Outcome::captured || result.outcome == Outcome::escaped ||
                           result.outcome == Outcome::timeout;
  const auto is_in_game = [&](std::optional<double> time) {
    return !time || (*time >= 0 && *time <= result.time);
  };
  return is_finished && result.fault.empty() && !result.breach && result.time >= 0 &&
         std::isfinite(result.time) && static_cast<double>(result.steps) <= max_steps_per_game + 1 &&
         is_in_game(result.switch_time.pursuers) && is_in_game(result.switch_time.evader) &&
         game.seconds >= 0 && std::isfinite(game.seconds);
}

bool is_plausible(const Described& described) try {
  check_descriptors(described.strategies);
  return true;
} catch (const std::runtime_error&) {
  return false;
}

bool is_plausible(const Rehearsed& rehearsed) {
  return std::ranges::adjacent_find(rehearsed.memory, std::greater_equal(), &MemoryUse::games) ==
         rehearsed.memory.end();
}

// The other replies hold only texts and tickets.
bool is_plausible(const auto& /*reply*/) { return true; }

}  // namespace

std::string encode(const Request& request) { return encode_message(request); }
std::string encode(const Reply& reply) { return encode_message(reply); }
std::string encode(const StepAnnotations& annotations) { return encode_message(annotations); }
StepAnnotations decode_annotations(std::string_view bytes) { return decode_message<StepAnnotations>(bytes); }
Request decode_request(std::string_view bytes) { return decode_message<Request>(bytes); }

Reply decode_reply(std::string_view bytes) {
  auto reply = decode_message<Reply>(bytes);
  if (!std::visit([](const auto& held) { return is_plausible(held); }, reply)) throw GarbledMessage();
  return reply;
}

}  // namespace pincer::host
