// The true state of one game, and the rules that advance it. It knows nothing of strategies or of par.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "sim/agents.hpp"
#include "sim/conditions.hpp"
#include "sim/outcome.hpp"
#include "sim/rules.hpp"
#include "sim/skip_schedule.hpp"
#include "sim/vehicle.hpp"

namespace pincer::host {

/// The velocity that each agent asks for, as a share of its top speed.
using Controls = BySide<std::span<const Vec2>>;

/// A world is a value: a copy of it goes on independently.
class World {
 public:
  World(const Start& start, const Rules& rules);

  /// Plays one step of a game that has not ended. If the control of an agent that is still in the game is not
  /// finite, it returns false and nobody moves. It never allocates, locks or calls the system.
  [[nodiscard]] bool step(const Controls& controls);

  /// Removes a live evader that someone has found to be out of reach for good.
  void remove_escaped(std::size_t evader) { remove(evader, {Outcome::escaped, time_}); }

  /// How the game has ended, or nothing while it goes on.
  [[nodiscard]] std::optional<Outcome> ending() const {
    if (live_evaders_ == 0) return has_any_escaped_ ? Outcome::escaped : Outcome::captured;
    return time_ >= rules_.time_limit ? std::optional(Outcome::timeout) : std::nullopt;
  }

  [[nodiscard]] const Rules& rules() const { return rules_; }
  [[nodiscard]] const Conditions& conditions() const { return conditions_; }
  [[nodiscard]] AgentCounts counts() const { return counts_; }
  [[nodiscard]] std::span<const Vec2> positions() const { return positions_; }
  /// These are the real velocities of the last step.
  [[nodiscard]] std::span<const Vec2> velocities() const { return velocities_; }
  /// These are empty unless a side has a limit on its motion.
  [[nodiscard]] std::span<const Vec2> headings() const { return headings_; }
  /// Whether an agent could take any velocity at once.
  [[nodiscard]] bool can_take_any_velocity(std::size_t agent) const {
    return vehicles_.empty() || vehicles_[agent].can_take_any_velocity();
  }
  [[nodiscard]] double time() const { return time_; }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }
  /// For each evader this has 1, or 0 once it has been removed.
  [[nodiscard]] std::span<const std::uint8_t> live() const { return live_; }
  [[nodiscard]] std::size_t live_evaders() const { return live_evaders_; }
  /// Nothing while the evader is live. Otherwise it was captured or has escaped.
  [[nodiscard]] const std::optional<Fate>& fate_of(std::size_t evader) const { return fates_[evader]; }

  /// One evader against all the pursuers, for the SDK's geometry.
  [[nodiscard]] Board board(std::size_t evader) const {
    return {positions_[evader], counts_.part_of(positions(), Side::pursuers), least_radius_};
  }

 private:
  void add_vehicles(const Start& start);
  [[nodiscard]] double top_speed_of(std::size_t agent) const;
  bool set_velocities(Side side, std::span<const Vec2> controls);
  bool shorten_velocity(std::size_t agent);
  void halt_removed_evaders();
  void apply_limits_and_walls(double duration);
  double capture_on_contact(double duration);
  void capture_within_reach();
  void remove(std::size_t evader, Fate fate);

  Rules rules_;
  Conditions conditions_;
  bool is_classic_;
  double least_radius_;
  double greatest_radius_;
  AgentCounts counts_;
  std::vector<Vec2> positions_;
  std::vector<Vec2> velocities_;
  std::vector<Vehicle> vehicles_;  // Like the headings, these are empty unless a side has a limit.
  std::vector<Vec2> headings_;
  std::vector<std::optional<Fate>> fates_;
  std::vector<std::uint8_t> live_;
  std::size_t live_evaders_;
  bool has_any_escaped_ = false;
  double time_ = 0;
  std::uint64_t steps_ = 0;
  SkipSchedule capture_tests_;
};

}  // namespace pincer::host
