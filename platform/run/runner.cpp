#include "run/runner.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/interrupts.hpp"
#include "base/text/numbers.hpp"
#include "match/points.hpp"
#include "run/path_sample.hpp"
#include "run/play_order.hpp"
#include "run/plugin_log.hpp"
#include "run/write_buffer.hpp"
#include "store/scenario_lists.hpp"
#include "workers/pool/pool.hpp"

namespace pincer::host {
namespace {

class Runner {
 public:
  Runner(Plan& plan, const Store& store, const RunListener& listener)
      : plan_(plan),
        listener_(listener),
        hangs_(plan.hangs()),
        writer_(store, plan.tournament(),
                {store_scenario_list(store, plan.tournament(), stop_if_interrupted), plan.games_to_play(),
                 plan.fresh(), hangs_.withdrawn_from(plan.tournament()), plan.shard()}),
        buffer_(writer_, plan.tournament()),
        sample_(plan.wanted_by_all()),
        log_(store.path().string() + ".log") {}

  FinishedRun play(std::size_t workers) {
    const PoolClient client{.next_job = [this] { return next_job(); },
                            .on_result = [this](PlayedGame game) { on_result(std::move(game)); },
                            .keep_going =
                                [this] {
                                  buffer_.save_if_due();
                                  listener_.on_progress(done_);
                                  return true;
                                },
                            .cancel = [this](const GameJob& job) { return cancel(job); },
                            .warn = listener_.warn,
                            .forfeit_recording = PathSample::forfeit_recording()};
    try {
      Pool(workers, plan_.tournament().safeguards).play(client);
    } catch (const Interrupted&) {
      buffer_.save();
      throw Interrupted(fmt::format("interrupted with {} of {} stored; the same command plays the rest",
                                    format_count(buffer_.stored()), counted(plan_.games_to_play(), "game")));
    } catch (...) {
      buffer_.save();
      throw;
    }
    buffer_.save();
    return {writer_.run(), buffer_.stored(), log_.path()};
  }

 private:
  std::optional<GameJob> next_job() {
    const auto game = order_.next();
    if (!game) return std::nullopt;
    GameJob job = plan_.job(game->slot, game->ordinal);
    job.recording = sample_.recording_for(game->slot);
    return job;
  }

  bool cancel(const GameJob& job) {
    if (!hangs_.excludes(job.players)) return false;
    buffer_.cancel_game();
    ++done_;
    return true;
  }

  void on_result(PlayedGame game) {
    // A withdrawn player's games that were still under way are dropped too. A later run then finds exactly
    // the games by which this one judged.
    if (cancel(game.job)) return;
    ++done_;
    const Scenario& scenario = *game.job.scenario;
    if (hangs_.note(game.job.players, game.result, par_of_each_evader(scenario.par, scenario.pars))) {
      buffer_.set_withdrawn(hangs_.withdrawn_from(plan_.tournament()));
    }
    log_.add(writer_.game_number(game.job.number), game);
    if (!sample_.should_keep(game)) game.path.reset();
    buffer_.add(std::move(game));
  }

  Plan& plan_;
  const RunListener& listener_;
  HangTracker hangs_;
  RunWriter writer_;
  WriteBuffer buffer_;
  PathSample sample_;
  PluginLog log_;
  PlayOrder order_{plan_};
  std::uint64_t done_ = 0;
};

}  // namespace

BusyTimeout busy_timeout_of_a_run() { return {120, is_interrupted}; }

FinishedRun run_plan(Plan& plan, const Store& store, std::size_t workers, const RunListener& listener) {
  return Runner(plan, store, listener).play(workers);
}

}  // namespace pincer::host
