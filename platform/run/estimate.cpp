#include "run/estimate.hpp"

#include <chrono>
#include <set>

#include <pincer/random.hpp>

#include "workers/pool/pool.hpp"

namespace pincer::host {
namespace {

// Picks at most `count` of the plan's games, uniformly and in random order, so that the first few are a fair
// sample too.
std::vector<std::uint64_t> sample_slots(const Plan& plan, std::size_t count) {
  Random random(1);
  std::vector<std::uint64_t> sample;
  std::uint64_t seen = 0;
  for (std::uint64_t slot = 0; slot < plan.wanted().size(); ++slot) {
    if (!plan.wanted()[slot]) continue;
    const std::uint64_t place = random.below(++seen);
    if (sample.size() < count) {
      sample.push_back(slot);
      std::swap(sample[place], sample.back());
    } else if (place < count) {
      sample[place] = slot;
    }
  }
  return sample;
}

std::set<const Player*> python_players_in(const Plan& plan, const std::vector<std::uint64_t>& slots) {
  std::set<const Player*> players;
  for (const std::uint64_t slot : slots) {
    for (const Side side : both_sides) players.insert(plan.slots().players_in(slot)[side]);
  }
  std::erase_if(players, [](const Player* player) { return !is_in_python(*player); });
  return players;
}

}  // namespace

Estimate estimate_plan(Plan& plan, std::size_t workers) {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds trial{1500};
  const std::vector<std::uint64_t> sample = sample_slots(plan, 20'000);
  std::size_t issued = 0;
  Estimate estimate;
  const auto began = Clock::now();
  // An interpreter is started only once in a run, so the trial begins once each Python player has played.
  constexpr std::chrono::seconds longest_start{20};
  std::set<const Player*> unstarted = python_players_in(plan, sample);
  auto trial_began = began;
  std::uint64_t before_trial = 0;
  const auto next_job = [&]() -> std::optional<GameJob> {
    if (issued == sample.size()) return std::nullopt;
    return plan.job(sample[issued++], 0);
  };
  const auto on_result = [&](const PlayedGame& game) {
    ++estimate.sampled;
    if (is_forfeit(game.result.outcome)) ++estimate.forfeits;
    if (unstarted.erase(game.job.players.pursuers) + unstarted.erase(game.job.players.evader) > 0 &&
        unstarted.empty()) {
      trial_began = Clock::now();
      before_trial = estimate.sampled;
    }
  };
  const auto keep_going = [&] {
    return Clock::now() - trial_began < (unstarted.empty() ? trial : longest_start);
  };
  Pool(workers, plan.tournament().safeguards).play({next_job, on_result, keep_going});

  if (before_trial == estimate.sampled) {
    trial_began = began;
    before_trial = 0;
  }
  const std::chrono::duration<double> starting = trial_began - began;
  const std::chrono::duration<double> elapsed = Clock::now() - trial_began;
  const std::uint64_t done = estimate.sampled > 0 ? estimate.sampled - before_trial
                                                  : std::min<std::uint64_t>(workers, sample.size());
  if (done > 0) {
    estimate.seconds = starting.count() + elapsed.count() *
                                              static_cast<double>(plan.games_to_play() - before_trial) /
                                              static_cast<double>(done);
  }
  return estimate;
}

}  // namespace pincer::host
