#include "run/learning/episode_batch.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "match/loader.hpp"

namespace pincer::host {
namespace {

// So few episodes stay in the processor's cache from one phase of a step to the next.
constexpr std::size_t rows_that_fit_in_cache = 4;

constexpr double most_numbers_in_a_step = 1e8;

}  // namespace

EpisodeBatch::EpisodeBatch(Tournament tournament, const LearningOptions& options, std::size_t size)
    : source_(std::move(tournament)), options_(options), rows_in_lockstep_(rows_that_fit_in_cache) {
  const AgentCounts counts = source_.counts();
  for (const Side side : both_sides) {
    if (!options.learns[side]) continue;
    learning_sides_.push_back(side);
    names_[side] = LearnerView::names(options.view_of(side), counts.pursuers, counts.evaders);
    const std::size_t count = size * (options.is_per_agent ? counts.of(side) : 1);
    if (static_cast<double>(count * names_[side].size()) > most_numbers_in_a_step) {
      throw InputError(fmt::format("{} of {} numbers are more than the limit of 10^8 numbers for one step",
                                   counted(count, "observation"), format_count(names_[side].size())));
    }
    observations_[side].resize(count * names_[side].size());
    rewards_[side].resize(count);
  }
  for (const Entrant& entrant : source_.opponents()) {
    opponents_.push_back({&entrant, load_strategy(entrant.player)});
    if (entrant.player.batching.takes_batches) rows_in_lockstep_ = size;
  }
  episodes_.resize(size);
}

const Episode& EpisodeBatch::begin(std::size_t row, std::uint64_t seed, const EpisodeChoice& choice) {
  EpisodePlan plan = source_.draw(seed, choice);
  const Opponent* opponent = opponents_.empty() ? nullptr : &opponents_[plan.opponent];
  // An opponent that does not interleave must be destroyed before its next instance is made.
  episodes_.at(row).reset();
  episodes_[row] = std::make_unique<Episode>(std::move(plan), opponent, options_);
  observe(row);
  return *episodes_[row];
}

std::vector<std::size_t> EpisodeBatch::step(const BySide<std::span<const Vec2>>& actions) {
  std::vector<std::size_t> under_way;
  under_way.reserve(size());
  for (std::size_t row = 0; row < size(); ++row) {
    if (episodes_[row] && !episodes_[row]->result()) under_way.push_back(row);
  }
  for (const Side side : learning_sides_) std::ranges::fill(rewards_[side], 0);

  std::vector<std::size_t> ended;
  for (std::size_t first = 0; first < under_way.size(); first += rows_in_lockstep_) {
    const auto rows =
        std::span(under_way).subspan(first, std::min(rows_in_lockstep_, under_way.size() - first));
    for (const std::size_t row : rows) {
      for (const Side side : learning_sides_) episodes_[row]->act(side, row_of(actions[side], row));
    }
    play(rows);
    for (const std::size_t row : rows) {
      Episode& episode = *episodes_[row];
      observe(row);
      episode.settle();
      for (const Side side : learning_sides_) {
        episode.write_rewards(side, row_of(std::span(rewards_[side]), row));
      }
      if (episode.result()) ended.push_back(row);
    }
  }
  return ended;
}

void EpisodeBatch::play(std::span<const std::size_t> rows) {
  const auto record = [this] {
    for (Episode* episode : playing_) episode->record_step();
  };
  const std::function<void()> before_moving = options_.is_recorded ? record : std::function<void()>();
  for (std::uint64_t step = 0; step < options_.hold; ++step) {
    playing_.clear();
    matches_.clear();
    for (const std::size_t row : rows) {
      if (episodes_[row]->match().is_over()) continue;
      playing_.push_back(episodes_[row].get());
      matches_.push_back(&episodes_[row]->match());
    }
    if (matches_.empty()) return;
    play_in_lockstep(matches_, 1, before_moving);
  }
}

void EpisodeBatch::observe(std::size_t row) {
  for (const Side side : learning_sides_) {
    episodes_[row]->observe(side, row_of(std::span(observations_[side]), row).data());
  }
}

void EpisodeBatch::clear() {
  for (std::unique_ptr<Episode>& episode : episodes_) episode.reset();
}

}  // namespace pincer::host
