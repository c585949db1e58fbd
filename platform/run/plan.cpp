#include "run/plan.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "base/system/interrupts.hpp"
#include "base/text/numbers.hpp"
#include "match/points.hpp"
#include "run/library_clashes.hpp"
#include "store/known_games.hpp"
#include "store/runs.hpp"
#include "tournament/identity.hpp"
#include "tournament/scenarios.hpp"

namespace pincer::host {
namespace {

// Finds scenarios that stand in a tournament twice. It remembers the listed ones, which are in memory
// anyway, and only counts the random ones.
class RepeatFinder {
 public:
  explicit RepeatFinder(const Tournament& tournament) {
    for (const Group& group : tournament.groups) {
      for (std::uint64_t index = 0; !group.random && index < group.size(); ++index) {
        listed_.emplace(digest_of(scenario_of(group, index, tournament.seed)), false);
      }
    }
  }

  // How many of a group's first starts an earlier group has drawn under the same rules.
  std::uint64_t drawn_before(const Group& group) {
    if (!group.random) return 0;
    std::uint64_t& most = drawn_[digest_of_random_scenarios(group)];
    return std::exchange(most, std::max(most, group.size()));
  }

  bool met_before(const Digest& scenario) {
    const auto found = listed_.find(scenario);
    return found != listed_.end() && std::exchange(found->second, true);
  }

 private:
  std::unordered_map<Digest, bool> listed_;
  std::map<Digest, std::uint64_t> drawn_;
};

}  // namespace

Plan::Plan(const Tournament& tournament, const Store* store, const PlanOptions& options)
    : tournament_(tournament),
      shard_(options.shard),
      clashing_(plugins_with_clashing_libraries(tournament.entrants)),
      slots_(tournament.entrants, tournament.repetitions, tournament.scenario_count()),
      wanted_(slots_.count()),
      wanted_by_all_(shard_ ? slots_.count() : 0),
      start_warnings_(tournament) {
  RepeatFinder repeats(tournament);
  std::optional<KnownGames> known;
  std::optional<ReusedVersions> reused;
  if (options.is_fresh) {
    fresh_ = FreshRun{store != nullptr ? unfinished_fresh_run(*store, tournament.name) : std::nullopt};
  }
  // A fresh run that is only beginning can use no stored game, so it need not look any up.
  if (store != nullptr && (!fresh_ || fresh_->continues)) {
    known.emplace(*store, slots_.players(), tournament.repetitions, KnownGames::Detail::forfeits,
                  first_run_that_counts(fresh_));
    reused.emplace(*store, tournament.entrants);
  }

  std::uint64_t position = 0;
  for (const Group& group : tournament.groups) {
    const std::uint64_t drawn_before = repeats.drawn_before(group);
    for (std::uint64_t index = 0; index < group.size(); ++index, ++position) {
      stop_if_interrupted();
      const Scenario scenario = scenario_of(group, index, tournament.seed);
      start_warnings_.count(scenario, group, index);

      const Digest digest = digest_of(scenario);
      if (repeats.met_before(digest) || index < drawn_before) continue;
      add_scenario(position, options);
      if (!known) continue;
      const std::span<const double> pars = par_of_each_evader(scenario.par, scenario.pars);
      known->for_each(digest, [&](const KnownGame& game) { leave_out(game, position, pars, *reused); });
    }
    group_ends_.push_back(position);
  }
  leave_out_withdrawn();
  if (reused) other_versions_ = reused->warning();
}

void Plan::add_scenario(std::uint64_t position, const PlanOptions& options) {
  for (std::uint64_t n = 0; n < slots_.per_scenario(); ++n) {
    const std::uint64_t slot = position * slots_.per_scenario() + n;
    const bool is_lacking = !options.only || options.only->at(slot);
    if (shard_) wanted_by_all_[slot] = is_lacking;
    if (shard_ && slots_.shard_of(slot, shard_->count) != shard_->number) {
      ++games_of_other_shards_;
    } else {
      wanted_[slot] = is_lacking;
      ++(is_lacking ? games_to_play_ : games_stored_);
    }
  }
}

void Plan::leave_out(const KnownGame& game, std::uint64_t position, std::span<const double> pars,
                     ReusedVersions& reused) {
  const std::uint64_t slot = slots_.slot_of(position, game.player, game.repetition);
  if (!wanted_[slot] || deserves_another_attempt(game, tournament_.safeguards)) return;
  wanted_[slot] = false;
  --games_to_play_;
  ++games_stored_;
  const BySide<const Player*> players = slots_.players_in(slot);
  hangs_.count(players, game.result, pars);
  reused.count(players, game.versions);
}

void Plan::leave_out_withdrawn() {
  hangs_.judge_all();
  if (hangs_.withdrawn_from(tournament_).empty()) return;
  for (std::uint64_t slot = 0; slot < wanted_.size(); ++slot) {
    if (!wanted_[slot] || !hangs_.excludes(slots_.players_in(slot))) continue;
    wanted_[slot] = false;
    --games_to_play_;
    ++games_of_withdrawn_;
  }
}

std::string Plan::summary() const {
  const std::uint64_t repeats = tournament_.game_count() - games_to_play_ - games_stored_ -
                                games_of_withdrawn_ - games_of_other_shards_;
  std::string text = format_count(games_to_play_) + " to play";
  for (const auto& [count, kind] : {std::pair{games_stored_, "already stored"},
                                    {games_of_withdrawn_, "of withdrawn entrants"},
                                    {games_of_other_shards_, "in other shards"},
                                    {repeats, "the same as others"}}) {
    if (count > 0) text += fmt::format(", {} {}", format_count(count), kind);
  }
  return text;
}

std::vector<Warning> Plan::warnings() const {
  std::vector<Warning> warnings = start_warnings_.warnings();
  if (other_versions_) {
    warnings.push_back({*other_versions_, fresh_ ? Remedy::finish_then_play_afresh : Remedy::play_afresh});
  }
  return warnings;
}

GameJob Plan::job(std::uint64_t slot, std::uint64_t number) {
  const std::uint64_t position = slot / slots_.per_scenario();
  if (!last_scenario_ || position != last_position_) {
    const auto end = std::ranges::upper_bound(group_ends_, position);
    const Group& group = tournament_.groups[static_cast<std::size_t>(end - group_ends_.begin())];
    const std::uint64_t index = position - (*end - group.size());
    last_scenario_ = std::make_shared<const Scenario>(scenario_of(group, index, tournament_.seed));
    last_position_ = position;
  }
  const BySide<const Player*> players = slots_.players_in(slot);
  return {.number = number,
          .scenario = last_scenario_,
          .players = players,
          .repetition = slots_.repetition_in(slot),
          .needs_own_processes = clashing_.contains(players.pursuers->plugin.digest) ||
                                 clashing_.contains(players.evader->plugin.digest)};
}

}  // namespace pincer::host
