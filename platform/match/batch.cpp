#include "match/batch.hpp"

#include <algorithm>
#include <chrono>
#include <limits>

namespace pincer::host {
namespace {

constexpr double seconds_in_burst = 1e-3;

// Steps can grow costly at any time, and a burst cannot be cut short.
constexpr std::uint64_t most_steps_in_burst = 256;

}  // namespace

void Batch::add(std::uint64_t ticket, Match& match, const std::optional<RecordingOptions>& recording) {
  matches_.push_back(&match);
  games_.push_back({ticket, recording, recording ? std::make_unique<Recorder>(match, *recording) : nullptr});
  steps_in_burst_ = std::min<std::uint64_t>(steps_in_burst_, 8);
}

void Batch::play_briefly() {
  std::vector<std::pair<Recorder*, const Match*>> recorded;
  std::uint64_t steps_left = std::numeric_limits<std::uint64_t>::max();
  for (std::size_t n = 0; n < games_.size(); ++n) {
    steps_left = std::min(steps_left, steps_left_in(n));
    if (games_[n].recorder) recorded.emplace_back(games_[n].recorder.get(), matches_[n]);
  }
  const auto record = [&] {
    for (const auto& [recorder, match] : recorded) recorder->record_step(*match);
  };
  const std::function<void()> before_moving = recorded.empty() ? std::function<void()>() : record;

  const auto began = std::chrono::steady_clock::now();
  double seconds = 0;
  while (steps_left > 0 && seconds < seconds_in_burst) {
    const std::uint64_t steps = std::min(steps_left, steps_in_burst_);
    steps_left = play_in_lockstep(matches_, steps, before_moving) ? steps_left - steps : 0;
    const double before = seconds;
    seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    steps_in_burst_ =
        seconds - before < seconds_in_burst ? std::min(2 * steps_in_burst_, most_steps_in_burst) : 1;
  }
}

std::optional<std::uint64_t> Batch::first_over() const {
  for (std::size_t n = 0; n < games_.size(); ++n) {
    if (steps_left_in(n) == 0) return games_[n].ticket;
  }
  return std::nullopt;
}

Recorded Batch::finish(std::uint64_t ticket) {
  const auto place = std::ranges::find(games_, ticket, &Game::ticket) - games_.begin();
  const Game game = std::move(games_[place]);
  Match& match = *matches_[place];
  games_.erase(games_.begin() + place);
  matches_.erase(matches_.begin() + place);

  const Result result = match.finish();
  if (!game.recording || (game.recording->only_if_forfeited && !is_forfeit(result.outcome))) {
    return {result, std::nullopt};
  }
  return {result, game.recorder->finish(match.world())};
}

std::uint64_t Batch::steps_left_in(std::size_t index) const {
  if (matches_[index]->is_over()) return 0;
  const std::optional<RecordingOptions>& recording = games_[index].recording;
  if (!recording || !recording->last_step) return std::numeric_limits<std::uint64_t>::max();
  return *recording->last_step - matches_[index]->world().steps();
}

Recorded play_recorded(Match& match, const std::optional<RecordingOptions>& recording) {
  Batch batch;
  batch.add(0, match, recording);
  while (!batch.first_over()) batch.play_briefly();
  return batch.finish(0);
}

}  // namespace pincer::host
