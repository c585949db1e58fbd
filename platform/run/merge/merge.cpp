#include "run/merge/merge.hpp"

#include <algorithm>
#include <deque>
#include <iterator>
#include <memory>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/interrupts.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "match/points.hpp"
#include "run/agreement.hpp"
#include "run/hang_tracker.hpp"
#include "run/merge/merge_sources.hpp"
#include "run/merge/shard_versions.hpp"
#include "run/runner.hpp"
#include "run/slots.hpp"
#include "store/kept_paths.hpp"
#include "store/run_writer.hpp"
#include "store/scenario_lists.hpp"
#include "store/version_lists.hpp"

namespace pincer::host {
namespace {

// Whether `game` should replace `other`. A finished game replaces a forfeit. So does a forfeit under
// safeguards that would have had the other played again.
bool replaces(const KnownGame& game, const Safeguards& safeguards, const KnownGame& other) {
  if (!is_forfeit(game.result.outcome)) return is_forfeit(other.result.outcome);
  return deserves_another_attempt(other, safeguards) && !deserves_another_attempt(game, safeguards);
}

// Merges one tournament, scenario by scenario.
class Merger {
 public:
  Merger(const Store& output, const std::vector<Source>& sources, OnUnfinished on_unfinished, bool is_fresh)
      : output_(output),
        sources_(sources),
        first_(sources.front()),
        tournament_(tournament_of(first_.run)),
        slots_(tournament_.entrants, tournament_.repetitions, first_.run.summary.scenarios),
        list_(copy_scenario_list(output, *first_.store, first_.run)),
        merged_{tournament_.name} {
    if (is_fresh) fresh_ = FreshRun{unfinished_fresh_run(output, tournament_.name)};
    readers_.emplace_back(output, tournament_.safeguards, slots_, tournament_.repetitions,
                          first_run_that_counts(fresh_));
    for (const Source& source : sources) {
      readers_.emplace_back(*source.store, source.run.summary.safeguards, slots_, tournament_.repetitions);
      readers_.back().place = source.place;
      pending_.withdrawn.insert(pending_.withdrawn.end(), source.run.unranked.begin(),
                                source.run.unranked.end());
      if (source.run.summary.shard) {
        merged_.shards = std::max(merged_.shards, source.run.summary.shard->count);
      }
    }
    look_at_earlier_run(on_unfinished);
  }

  Merged merge() {
    for_each_distinct_scenario(output_, list_, first_.run.summary.scenarios,
                               [this](const ListedScenario& scenario) { merge_games_on(scenario); });
    merged_.mixed_versions = versions_.mixed();
    // Hangs count as a share of all of an entrant's games, so a withdrawal stands only once no other games
    // are missing.
    hangs_.judge_all();
    std::vector<Unranked> withdrawn = hangs_.withdrawn_from(tournament_);
    std::ranges::copy(pending_.withdrawn, std::back_inserter(withdrawn));
    count_missing(withdrawn);
    if (merged_.missing == 0) {
      pending_.withdrawn = std::move(withdrawn);
    } else {
      count_missing(pending_.withdrawn);
      reject_whole_sources();
    }
    if (!writer_ && !is_known_) begin_run();
    if (!writer_) return merged_;
    writer_->save(pending_);
    writer_->set_game_count(ordinals_, merged_.missing);
    return merged_;
  }

 private:
  struct Reader {
    Reader(const Store& of, const Safeguards& under, const Slots& slots, std::uint32_t repetitions,
           std::int64_t first_run = 0)
        : store(of),
          safeguards(under),
          games(of, slots.players(), repetitions, KnownGames::Detail::all, first_run),
          paths(of),
          versions(of) {}

    const Store& store;
    Safeguards safeguards;
    KnownGames games;
    PathReader paths;
    VersionLists versions;
    std::size_t place = 0;  // The output comes before every source.
  };

  struct Offer {
    KnownGame game;
    Reader* from;
  };

  struct Offers {
    std::optional<KnownGame> stored;
    std::optional<Offer> best;
    bool do_differ = false;  // An inexact player finished the game in more than one way.
  };

  static constexpr std::size_t most_unsaved = 10'000;

  static BySide<const Settings*> versions_of(const Offer& offer) {
    VersionLists& lists = offer.from->versions;
    return {&lists[offer.game.versions.pursuers], &lists[offer.game.versions.evader]};
  }

  // An unfinished merge is continued, unless the safeguards have changed or the store has a later run.
  void look_at_earlier_run(OnUnfinished on_unfinished) {
    const std::optional<Run> earlier = latest_run_of(output_, tournament_.name);
    if (!earlier) return;
    const bool is_unfinished = earlier->summary.is_merged && !earlier->summary.complete();
    const auto difference = difference_between(*earlier, first_.run);
    if (difference && is_unfinished && on_unfinished == OnUnfinished::refuse) {
      throw InputError(fmt::format("cannot merge {} with the unfinished run {} of {}: they played {} with {}",
                                   shown_path(first_.store->path()), earlier->summary.number,
                                   shown_path(output_.path()), in_quotes(tournament_.name), *difference),
                       Remedy::merge_anew);
    }
    if (difference) return;
    // A fresh run and an ordinary one number their games differently, so neither continues the other.
    if (fresh_.has_value() != unfinished_fresh_run(output_, tournament_.name).has_value()) return;
    merged_.run = earlier->summary.number;
    is_known_ = !earlier->summary.shard && (earlier->summary.complete() || is_unfinished);
    if (is_unfinished && earlier->summary.safeguards == tournament_.safeguards &&
        find_run(output_)->number == merged_.run) {
      writer_.emplace(output_, tournament_, merged_.run);
      std::ranges::copy(earlier->unranked, std::back_inserter(pending_.withdrawn));
    }
  }

  // Call this when games are missing. A source that claims to have every game must then be damaged.
  void reject_whole_sources() const {
    for (const auto& [store, run, place] : sources_) {
      if (!run.summary.must_have_every_game()) continue;
      store->fail_as_damaged(fmt::format("games of run {} are missing", run.summary.number));
    }
  }

  void begin_run() {
    writer_.emplace(output_, tournament_, RunIntent{.list = list_, .fresh = fresh_, .is_merged = true});
    merged_.run = writer_->run();
  }

  void merge_games_on(const ListedScenario& scenario) {
    stop_if_interrupted();
    offers_.assign(slots_.per_scenario(), {});
    for (Reader& reader : readers_) {
      reader.games.for_each(scenario.digest,
                            [&](const KnownGame& game) { take_offer({game, &reader}, scenario); });
    }
    for (std::uint64_t n = 0; n < offers_.size(); ++n) {
      settle_game(offers_[n], scenario.position * slots_.per_scenario() + n, scenario);
    }
    if (pending_.attempts.size() >= most_unsaved) {
      writer_->save({std::exchange(pending_.attempts, {}), 0, {}});
    }
  }

  void take_offer(const Offer& offer, const ListedScenario& scenario) {
    const std::uint64_t slot = slots_.slot_of(0, offer.game.player, offer.game.repetition);
    auto& [stored, best, do_differ] = offers_[slot];
    if (offer.from == &readers_.front()) stored = offer.game;
    const bool are_finished =
        best && !is_forfeit(best->game.result.outcome) && !is_forfeit(offer.game.result.outcome);
    if (are_finished) {
      const Agreement agreement = agreement_of(best->game.result, offer.game.result, slots_.players_in(slot));
      if (agreement == Agreement::conflict) refuse(*best, offer, slot, scenario);
      if (agreement == Agreement::inexact) do_differ = true;
      if (!are_exact(slots_.players_in(slot)) && offer.from->place < best->from->place) best = offer;
    }
    if (!best || replaces(offer.game, offer.from->safeguards, best->game)) best = offer;
  }

  [[noreturn]] void refuse(const Offer& a, const Offer& b, std::uint64_t slot,
                           const ListedScenario& scenario) const {
    const auto name = [&](Side side) {
      const auto is_playing = [&](const Entrant& entrant) {
        return &entrant.player == slots_.players_in(slot)[side];
      };
      return std::ranges::find_if(tournament_.entrants[side], is_playing)->name;
    };
    ShardVersions both;
    for (const Offer* offer : {&a, &b}) both.note(slots_.players_in(slot), versions_of(*offer));
    const VersionsUsed mixed = both.mixed();
    const std::string cause =
        mixed.empty()
            ? "Either a plugin does not repeat itself, which 'pincer check' finds, or one of the stores is damaged"
            : "They were played with different versions: " + mixed.in_brief();
    throw InputError(fmt::format(
        "cannot merge stores that disagree about {} against {} on {}: it is {} in {} (game {}), and {} in {} (game {}). {}",
        name(Side::pursuers), name(Side::evader), in_quotes(scenario.name),
        ending_in_contrast(a.game.result, b.game.result, scenario.counts), shown_path(a.from->store.path()),
        a.game.number, ending_in_contrast(b.game.result, a.game.result, scenario.counts),
        shown_path(b.from->store.path()), b.game.number, cause));
  }

  // Every game takes a number unless an earlier run has finished it. So its number does not depend on which
  // merge brings it.
  void settle_game(const Offers& offers, std::uint64_t slot, const ListedScenario& scenario) {
    const auto& [stored, best, do_differ] = offers;
    if (do_differ) ++merged_.differing;
    const bool is_ours = stored && writer_ && stored->run == writer_->run();
    const std::uint64_t ordinal = ordinals_;
    if (!stored || is_ours || is_forfeit(stored->result.outcome)) ++ordinals_;
    if (!best) {
      mark_missing(slot);
      return;
    }
    const KnownGame& game = best->game;
    hangs_.count(slots_.players_in(slot), game.result, par_of_each_evader(scenario.par, scenario.pars));
    const BySide<const Settings*> versions = versions_of(*best);
    versions_.note(slots_.players_in(slot), versions);
    if (stored && same_ending(stored->result, game.result) && stored->conditions == game.conditions) return;

    if (!writer_) begin_run();
    if (is_ours) writer_->remove_attempt(stored->number);
    std::unique_ptr<const Path> path;
    if (auto kept = best->from->paths.read(game.number, scenario.counts)) {
      path = std::make_unique<const Path>(*std::move(kept));
    }
    pending_.attempts.push_back(
        {ordinal, scenario.digest, slots_.players_in(slot), game.repetition, game.result, game.conditions,
         pursuer_points(game.result, par_of_each_evader(scenario.par, scenario.pars)), game.cpu,
         std::move(path), versions_.copy(slots_.players_in(slot), versions, *writer_)});
    ++merged_.added;
  }

  void mark_missing(std::uint64_t slot) {
    is_missing_.resize(slots_.count());
    is_missing_[slot] = true;
  }

  // The games of a withdrawn entrant do not count as missing.
  void count_missing(const std::vector<Unranked>& unranked) {
    merged_.missing = 0;
    std::set<const Player*> withdrawn;
    for (const Unranked& each : unranked) {
      const auto& entrants = tournament_.entrants[each.side];
      const auto entrant = std::ranges::find(entrants, each.name, &Entrant::name);
      if (entrant != entrants.end()) withdrawn.insert(&entrant->player);
    }
    std::set<std::uint32_t> shards;
    for (std::uint64_t slot = 0; slot < is_missing_.size(); ++slot) {
      if (!is_missing_[slot]) continue;
      const auto [pursuers, evader] = slots_.players_in(slot);
      if (withdrawn.contains(pursuers) || withdrawn.contains(evader)) continue;
      ++merged_.missing;
      if (merged_.shards > 0) shards.insert(slots_.shard_of(slot, merged_.shards));
    }
    merged_.unfinished_shards.assign(shards.begin(), shards.end());
  }

  const Store& output_;
  const std::vector<Source>& sources_;
  const Source& first_;
  Tournament tournament_;
  Slots slots_;
  std::int64_t list_;
  Merged merged_;
  std::optional<FreshRun> fresh_;
  std::deque<Reader> readers_;  // The first one reads the output store.
  bool is_known_ = false;       // If this is set, the output needs a new run only for new games.
  std::optional<RunWriter> writer_;
  std::vector<Offers> offers_;
  PendingWrites pending_;
  HangTracker hangs_;
  ShardVersions versions_;
  std::uint64_t ordinals_ = 0;
  std::vector<bool> is_missing_;
};

}  // namespace

std::vector<Merged> merge_stores(const std::filesystem::path& output,
                                 const std::vector<std::filesystem::path>& inputs, OnUnfinished on_unfinished,
                                 bool is_fresh) {
  const Sources sources(inputs, output);
  std::vector<Merged> merged;
  if (sources.by_tournament().empty()) return merged;
  Store::write_all_or_nothing(output, busy_timeout_of_a_run(), [&](const Store& store) {
    for (const auto& [name, runs] : sources.by_tournament()) {
      merged.push_back(Merger(store, runs, on_unfinished, is_fresh).merge());
    }
  });
  return merged;
}

}  // namespace pincer::host
