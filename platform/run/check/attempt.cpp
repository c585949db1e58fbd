#include "run/check/attempt.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "workers/pool/confinement.hpp"
#include "workers/pool/one_shot_request.hpp"

namespace pincer::host {
namespace {

std::vector<Trial> trials_as_played(const std::vector<Trial>& trials, const Rehearse& request) {
  std::vector<Trial> played = trials;
  for (const RehearsalBatch& batch : request.batches) {
    const char* refilled = batch.size < batch.scenarios.size() ? " that is refilled" : "";
    for (const std::uint32_t index : batch.scenarios) {
      played.push_back(trials.at(index));
      played.back().is_in_batch = true;
      played.back().description += fmt::format(", in a batch of {} games{}", batch.size, refilled);
    }
  }
  return played;
}

}  // namespace

TrialAttempt attempt_trials(std::vector<Trial> trials, Rehearse request, const CheckOptions& options) {
  const Safeguards& safeguards = options.safeguards;
  for (Trial& trial : trials) {
    trial = resized(std::move(trial), options.team_sizes);
    request.scenarios.push_back(trial.scenario);
    request.params.push_back(trial.params);
  }
  const bool is_strict = safeguards.isolation == Isolation::strict;
  const CachedCopy& cached = request.player.plugin;
  const OneShotResult answer =
      run_one_shot(request, cached.library,
                   is_strict ? std::optional(confinement_to(cached.folder, cached.library)) : std::nullopt,
                   safeguards.limits);

  const std::vector<Trial> played = trials_as_played(trials, request);
  const auto problem_in = [&](std::size_t number, const std::string& what) {
    return TrialAttempt{
        {}, with_trial(played[std::clamp<std::size_t>(number, 1, played.size()) - 1], what), answer.breach};
  };
  const char* forged = "wrote to the worker's connection";
  const auto* rehearsed = answer.reply ? std::get_if<Rehearsed>(&*answer.reply) : nullptr;
  if (rehearsed == nullptr) {
    return problem_in(answer.call_site.game, fmt::format("at step {} it {}", answer.call_site.steps,
                                                         answer.reply ? forged : answer.cause));
  }
  const std::vector<RehearsedGame>& games = rehearsed->games;
  for (std::size_t n = 0; n < games.size(); ++n) {
    if (!games[n].fault.empty()) return problem_in(n + 1, "it forfeited " + games[n].fault);
  }
  if (games.size() != played.size()) return problem_in(games.size(), std::string("it ") + forged);
  return {*rehearsed, "", std::nullopt, played};
}

std::string with_trial(const Trial& trial, const std::string& what) {
  const std::string flags = trial.is_in_batch ? "" : flags_to_play(trial.scenario);
  return fmt::format("With {}, {}{}", trial.description, what,
                     flags.empty() ? "" : "\nThat start in 'pincer play': " + flags);
}

double seconds_per_decision(std::span<const RehearsedGame> games) {
  double seconds = 0;
  std::uint64_t decisions = 0;
  for (const RehearsedGame& game : games) {
    seconds += game.seconds;
    decisions += game.decisions;
  }
  return std::max(1e-9, seconds / static_cast<double>(decisions));
}

std::string time_of_a_decision(std::span<const RehearsedGame> games) {
  const double seconds = seconds_per_decision(games);
  if (seconds < 1e-6) return fmt::format("{:.0f} ns", seconds * 1e9);
  return seconds < 1e-3 ? fmt::format("{:.3g} µs", seconds * 1e6) : fmt::format("{:.4g} ms", seconds * 1e3);
}

}  // namespace pincer::host
