// One game between two policies. A step is `observe` for each side, `decide` for each, and `advance`. The
// phases are separate, so that a caller can run each of them over many matches.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "match/heartbeat.hpp"
#include "match/result.hpp"
#include "match/scenario.hpp"
#include "match/step_watcher.hpp"
#include "sim/policy.hpp"
#include "sim/sensors.hpp"
#include "theory/escape_detector.hpp"
#include "theory/switching_wrapper.hpp"

namespace pincer::host {

/// One side of a match. The match puts the switching wrapper around the policy, if there are options for one.
struct MatchSide {
  Policy* policy = nullptr;
  std::optional<Switching> switching{};
  bool is_watched = false;
};

class Match {
 public:
  /// Begins both policies. They and the heartbeat must outlive the match.
  Match(const Scenario& scenario, std::uint32_t repetition, const BySide<MatchSide>& sides,
        Heartbeat& heartbeat);

  [[nodiscard]] bool is_over() const { return forfeit_ || world_.ending(); }

  /// Shows the world to one side, and prepares its policy.
  void observe(Side side);

  /// Asks one side for its controls. The pursuers are asked first, and neither side sees the other's answer.
  void decide(Side side);

  /// Moves the world by those controls, or else ends the game with a forfeit.
  void advance();

  /// Plays steps until the game is over, and then calls `finish`.
  Result play_to_end();

  /// Ends both policies, and returns the `result`. Call it once.
  Result finish();

  /// A game that is not over counts as a timeout at the present step.
  [[nodiscard]] Result result() const;

  [[nodiscard]] const World& world() const { return world_; }

  /// What a side was last shown.
  [[nodiscard]] const Observation& observation_of(Side side) const {
    return sides_[side].sensors.observation();
  }

  /// Null unless that side has a wrapper which has taken over.
  [[nodiscard]] const Switch* first_switch(Side side) const;

  /// It holds what a side has drawn and logged, and is null unless that side is watched.
  [[nodiscard]] StepWatcher* watcher_of(Side side) const { return watchers_[side].get(); }

  /// Whom a pursuer hunted at the last decision, if its policy says.
  [[nodiscard]] Target target_of(std::size_t pursuer) const {
    return live_target(sides_.pursuers.policy->targets(), pursuer, world_.live());
  }

 private:
  // All that the match keeps for one side.
  struct SideState {
    Sensors sensors;
    Policy* policy = nullptr;  // This is the wrapper, if there is one.
    std::unique_ptr<SwitchingWrapper> wrapper{};
    std::vector<Vec2> controls{};
    bool needs_preparing = true;
    bool has_begun = false;
  };

  struct Forfeit {
    Side side;
    std::string fault;
  };

  [[nodiscard]] BySide<SideState> sides_with(const BySide<std::uint64_t>& seeds_of_noise) const;
  template <class Action>
  void call_policy(Side side, const Action& action);
  void begin(Side side, std::uint64_t seed);
  void remove_escaped_evaders();
  [[nodiscard]] std::vector<Fate> fates_after(const Fate& ending) const;
  void forfeit(Side side, const std::string& place, const std::string& cause);
  [[gnu::cold, gnu::noinline]] void forfeit_in_decide(Side side, const char* cause);
  [[gnu::cold, gnu::noinline]] void forfeit_if_not_finite(Side side);

  World world_;
  BySide<SideState> sides_;
  std::vector<EscapeDetector> escape_detectors_;  // There is one for each evader, or none under `play-on`.
  std::optional<Forfeit> forfeit_;
  Heartbeat* heartbeat_;
  std::uint64_t game_;  // This is the heartbeat's number for this match.
  BySide<std::unique_ptr<StepWatcher>> watchers_;
};

/// The fault of a side that fails as it is destroyed begins with these words.
inline constexpr std::string_view fault_in_destroy = "in destroy";

/// Plays this many steps of matches that are not over, with each phase run over all of them. It stops early
/// and returns false once any is over. `before_moving`, if there is one, is called when all have decided.
bool play_in_lockstep(std::span<Match* const> matches, std::uint64_t steps,
                      const std::function<void()>& before_moving = nullptr);

}  // namespace pincer::host
