#include "store/run_copy.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include "base/system/interrupts.hpp"
#include "store/game_number_set.hpp"
#include "store/game_record.hpp"
#include "store/games.hpp"
#include "store/kept_paths.hpp"
#include "store/run_writer.hpp"
#include "store/scenario_lists.hpp"
#include "store/version_lists.hpp"

namespace pincer::host {
namespace {

class RunCopier {
 public:
  RunCopier(const Store& from, const Run& run, const Store& to)
      : tournament_(tournament_of(run)),
        writer_(to, tournament_, RunIntent{.list = copy_scenario_list(to, from, run)}),
        scenarios_(from),
        paths_(from),
        lists_(from) {}

  void add(const StoredScenario& scenario, std::span<const StoredGame> games,
           const std::function<std::string(std::string)>& edit_fault) {
    constexpr std::size_t most_unsaved = 10'000;
    const Digest digest = scenarios_.read(scenario.id).second;
    for (const StoredGame& game : games) {
      // A game shows twice if two scenarios or two entrants differ only in their names.
      if (!copied_.insert(game.number)) continue;
      last_number_ = std::max(last_number_, static_cast<std::uint64_t>(game.number));
      Attempt& attempt = pending_.attempts.emplace_back(attempt_of(game, digest));
      if (is_forfeit(game.result.outcome)) attempt.result.fault = edit_fault(game.result.fault);
      if (auto path = paths_.read(game.number, scenario.counts())) {
        attempt.path = std::make_unique<const Path>(*std::move(path));
      }
    }
    if (pending_.attempts.size() >= most_unsaved) writer_.save(std::exchange(pending_, {}));
  }

  VersionsUsed finish() {
    writer_.save(pending_);
    writer_.set_game_count(last_number_, 0);
    return used_;
  }

 private:
  Attempt attempt_of(const StoredGame& game, const Digest& scenario) {
    const Result& result = game.result;
    Attempt attempt{
        static_cast<std::uint64_t>(game.number - 1),        scenario,    {},       game.repetition, result,
        forfeit_conditions(result, tournament_.safeguards), game.points, game.cpu, nullptr};
    for (const Side side : both_sides) {
      const Player* player = attempt.players[side] = &tournament_.entrants[side][game.entrant[side]].player;
      const auto [known, is_first] = version_ids_.try_emplace({player, game.versions[side]});
      if (is_first) {
        known->second = writer_.add_versions(*player, lists_[game.versions[side]]);
        used_.add(lists_[game.versions[side]]);
      }
      attempt.versions[side] = known->second;
    }
    return attempt;
  }

  Tournament tournament_;
  RunWriter writer_;
  ScenarioReader scenarios_;
  PathReader paths_;
  VersionLists lists_;
  std::map<std::pair<const Player*, std::int64_t>, std::int64_t> version_ids_;
  GameNumberSet copied_;
  std::uint64_t last_number_ = 0;
  PendingWrites pending_;
  VersionsUsed used_;
};

}  // namespace

VersionsUsed copy_run(const Store& from, const Run& run, const std::filesystem::path& to,
                      const std::function<std::string(std::string)>& edit_fault) {
  VersionsUsed used;
  Store::write_all_or_nothing(to, {}, [&](const Store& copy) {
    RunCopier copier(from, run, copy);
    scan_games(from, run, {}, [&](const StoredScenario& scenario, std::span<const StoredGame> games) {
      stop_if_interrupted();
      copier.add(scenario, games, edit_fault);
    });
    used = copier.finish();
    Statement(copy.database(), "UPDATE runs SET started = ?, pincer_version = ?")
        .with(run.summary.started, run.summary.pincer_version)
        .run();
  });
  return used;
}

}  // namespace pincer::host
