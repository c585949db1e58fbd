#include "run/check/batch_check.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/format.h>

#include <pincer/random.hpp>

#include "base/text/numbers.hpp"

namespace pincer::host {
namespace {

// This is a share of full speed. Rounding in a network stays far below it, and another game's answer does
// not.
constexpr double inexact_tolerance = 0.01;

constexpr std::uint32_t refilled_batch_size = 6;
constexpr double steps_in_full_batch = 10;

constexpr const char* on_interleaving =
    "Keep all that changes in the strategy's own object, and none of it in a global, a static or a class\n"
    "attribute. That goes for parameters and random generators too. Or else do not declare that it interleaves.";
constexpr const char* on_rows =
    "A game's row changes from call to call, and its neighbours may be at other steps. Work out each row from\n"
    "its own game alone. Keep a game's memory in its own object, or in Python under its entry in state.games,\n"
    "and none of it by row, in a global or in a static.";
constexpr const char* on_batch_sizes =
    "A call may hold any number of games, and that number changes from one call to the next. So do the numbers\n"
    "of agents, though they are the same for all the games of a call.";
constexpr const char* on_last_bits =
    "That looks like rounding: the last bits of a matrix product depend on the size of the batch. If that is the\n"
    "cause, declare pincer_exact = false (False in Python; inexact = 1 in C). If not, look for state in a global.";

// Half of the games have one shape, so that they share calls. No two have the same start or seed.
std::vector<Trial> trials_to_mix(const std::vector<Trial>& others) {
  std::vector<Trial> trials;
  for (const std::uint32_t pursuers : {4, 3, 4, 4, 7, 4, 3, 4, 4, 5, 3, 4}) {
    trials.push_back(
        ordinary_trial(pursuers, 10 + trials.size(), static_cast<double>(5 + 11 * trials.size() % 32)));
  }
  trials.insert(trials.end(), others.begin(), others.end());
  return trials;
}

RehearsalBatch all_at_once(std::size_t games) {
  RehearsalBatch batch{std::vector<std::uint32_t>(games), static_cast<std::uint32_t>(games)};
  std::iota(batch.scenarios.begin(), batch.scenarios.end(), 0);
  return batch;
}

RehearsalBatch shuffled_and_refilled(std::size_t games) {
  RehearsalBatch batch = all_at_once(games);
  Random random(1);
  for (std::size_t n = 1; n < games; ++n) std::swap(batch.scenarios[n], batch.scenarios[random.below(n + 1)]);
  batch.size = refilled_batch_size;
  return batch;
}

class BatchChecker {
 public:
  BatchChecker(const Player& player, const CheckOptions& options) : player_(player), options_(options) {
    finding_.claim = player.batching.is_exact ? "it plays the same alone, batched and shuffled"
                                              : "it plays nearly the same alone, batched and shuffled";
    finding_.advice = player.batching.takes_batches ? on_rows : on_interleaving;
  }

  void play_mixed(const std::vector<Trial>& trials) {
    play(trials, {all_at_once(trials.size()), shuffled_and_refilled(trials.size())});
  }

  void play_full_batch(double seconds_alone) {
    const std::size_t size = std::clamp(games_in(seconds_in_batch, seconds_alone * steps_in_full_batch),
                                        smallest_batch_for_one_call, largest_batch);
    std::vector<Trial> trials;
    while (trials.size() < size) {
      trials.push_back(ordinary_trial(4, 100 + trials.size(), steps_in_full_batch));
    }
    const std::vector<RehearsedGame> games = play(trials, {all_at_once(size)});
    if (games.empty()) return;
    notes_.push_back(fmt::format("With {}, a decision takes {} alone, and {} in a batch of {}.",
                                 counted(options_.team_sizes.pursuers.value_or(4), "pursuer"),
                                 time_of_a_decision(std::span(games).first(size)),
                                 time_of_a_decision(std::span(games).last(size)), size));
  }

  [[nodiscard]] bool has_problem() const { return !finding_.problem.empty(); }

  BatchVerdict verdict() {
    if (!player_.batching.is_exact && !has_problem()) {
      notes_.push_back(
          largest_difference_ == 0
              ? "It is declared inexact, though here no velocity differed in a batch."
              : fmt::format(
                    "It is declared inexact: in a batch, velocities differed by up to {:.2g} of full speed.",
                    largest_difference_));
    }
    return {finding_, notes_};
  }

 private:
  // Returns no games if one had a fault.
  std::vector<RehearsedGame> play(const std::vector<Trial>& trials, std::vector<RehearsalBatch> batches) {
    const Rehearse request{.player = player_, .batches = std::move(batches)};
    const auto [rehearsed, problem, breach, played] = attempt_trials(trials, request, options_);
    if (!problem.empty() && player_.batching.takes_batches) finding_.advice = on_batch_sizes;
    if (breach == Limit::memory) {
      finding_.advice = "A run halves a batch that needs too much memory, so this only makes it slower.";
      finding_.is_warning = true;
    }
    finding_.problem = problem;
    if (has_problem()) return {};

    const auto worst = std::ranges::max_element(rehearsed.games, {}, &RehearsedGame::difference);
    largest_difference_ = std::max(largest_difference_, worst->difference);
    if (worst->difference > (player_.batching.is_exact ? 0 : inexact_tolerance)) {
      finding_.problem = with_trial(played[worst - rehearsed.games.begin()], difference_in(*worst));
      if (player_.batching.takes_batches && worst->difference <= inexact_tolerance) {
        finding_.advice = on_last_bits;
      }
    }
    return rehearsed.games;
  }

  [[nodiscard]] std::string difference_in(const RehearsedGame& game) const {
    const std::string velocity = fmt::format("a velocity at step {}", game.step_of_difference);
    if (!std::isfinite(game.difference)) {
      return velocity + " was not finite, though it was when played alone.";
    }
    return fmt::format("{} differed from that given alone, by {:.2g} of full speed.{}", velocity,
                       game.difference,
                       player_.batching.is_exact
                           ? ""
                           : fmt::format("\nAn inexact strategy may differ by {}.", inexact_tolerance));
  }

  const Player& player_;
  const CheckOptions& options_;
  Finding finding_;
  std::vector<std::string> notes_;
  double largest_difference_ = 0;
};

}  // namespace

BatchVerdict check_batches(const Player& player, const CheckOptions& options,
                           const std::vector<Trial>& others, double seconds_alone) {
  BatchChecker checker(player, options);
  checker.play_mixed(trials_to_mix(others));
  if (player.batching.takes_batches && !checker.has_problem()) checker.play_full_batch(seconds_alone);
  return checker.verdict();
}

}  // namespace pincer::host
