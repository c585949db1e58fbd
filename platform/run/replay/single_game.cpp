#include "run/replay/single_game.hpp"

#include "match/batch.hpp"
#include "match/loader.hpp"
#include "match/path.hpp"
#include "run/library_clashes.hpp"
#include "workers/pool/pool.hpp"

namespace pincer::host {
namespace {

// It stops the game by forfeiting, so that both strategies are still destroyed in the usual way.
class StoppablePolicy final : public Policy {
 public:
  StoppablePolicy(Policy& inner, const std::function<bool()>& must_stop)
      : inner_(inner), must_stop_(must_stop) {}

  void begin(const Observation& start, const GameSetup& setup) override { inner_.begin(start, setup); }
  void prepare(const Observation& observation) override { inner_.prepare(observation); }
  void decide(const Observation& observation, std::span<Vec2> controls) override {
    if (must_stop_ && must_stop_()) throw PolicyFailure("it was stopped");
    inner_.decide(observation, controls);
  }
  void end() override { inner_.end(); }
  [[nodiscard]] std::span<const Target> targets() const override { return inner_.targets(); }

 private:
  Policy& inner_;
  const std::function<bool()>& must_stop_;
};

}  // namespace

PlayedGame play_record(const GameRecord& record, const RecordingOptions& recording, Isolation isolation,
                       PrintRelay* relay) {
  const auto& [pursuers, evader] = record.entrants;
  return play_in_worker(
      {.scenario = std::make_shared<const Scenario>(record.scenario),
       .players = {&pursuers.player, &evader.player},
       .repetition = record.game.repetition,
       .recording = recording,
       .needs_own_processes = !plugins_with_clashing_libraries({{pursuers}, {evader}}).empty(),
       .relay = relay},
      {record.run.safeguards.limits, isolation});
}

PlayedGame play_record_here(const GameRecord& record, const RecordingOptions& recording,
                            const std::function<bool()>& must_stop) {
  const auto& [pursuers, evader] = record.entrants;
  const BySide<BoundStrategy> strategies{load_strategy(pursuers.player), load_strategy(evader.player)};
  const std::size_t evaders = record.scenario.start.evaders.size();
  const std::unique_ptr<Policy> pursuit = make_policy(strategies.pursuers, evaders);
  const std::unique_ptr<Policy> evasion = make_policy(strategies.evader, evaders);
  StoppablePolicy stoppable_pursuit(*pursuit, must_stop);
  Heartbeat unread_heartbeat;
  Match match(record.scenario, record.game.repetition,
              {{&stoppable_pursuit, pursuers.player.switching, recording.is_watched},
               {evasion.get(), evader.player.switching, recording.is_watched}},
              unread_heartbeat);
  auto [result, path] = play_recorded(match, recording);
  return {{}, std::move(result), {}, std::move(path), ""};
}

Path adopt_result(GameRecord& record, PlayedGame played) {
  record.game.number = 0;
  record.game.points = pursuer_points(played.result, record.scenario);
  record.game.result = std::move(played.result);
  return std::move(played.path).value_or(standing_at(record.scenario.start));
}

}  // namespace pincer::host
