// The table of rules. Tournament files, their JSON schema, sweeps, hashes, messages between processes, the
// store, its views, exports and plots all take the rules from here.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "base/text/parameters.hpp"
#include "sim/rules.hpp"

namespace pincer::host {

/// Describes one member of `Rules`. The member's initialiser is the rule's default.
struct Rule {
  /// The rule's name in a tournament file, in the name of a group, as a column and after `plot --x`.
  std::string_view key;
  std::variant<double Rules::*, Escape Rules::*> member;
  std::string_view description;
  bool can_be_swept = false;
  bool is_handicap =
      false;  ///< Most games have no handicap, so lists of rules name one only where it is set.
  double minimum = least_positive;
  double maximum = infinity;
  std::span<const std::string_view> choices{};  ///< The names of an enumeration's values, in their order.

  [[nodiscard]] constexpr bool is_numeric() const { return choices.empty(); }

  /// Returns the type, range and default that a typed value is checked against.
  [[nodiscard]] Parameter parameter() const;

  [[nodiscard]] Value value_in(const Rules& rules) const;

  [[nodiscard]] bool is_default_in(const Rules& rules) const;

  /// Whether the rule is a limit that is infinite unless it is set.
  [[nodiscard]] bool allows_none() const;

  /// `value` must be one that `parameter()` allows.
  void set(Rules& rules, const Value& value) const;
};

/// Within this range, and that of the capture radius, no product in the geometry overflows.
inline constexpr double least_speed = 1e-6;
inline constexpr double greatest_speed = 1e6;

/// Add a new rule at the end, with a default that keeps the earlier behaviour. Hashes, names and stores
/// depend on the keys, their order and their defaults, so none of those may change, and a range may only
/// widen.
inline constexpr std::array rule_table{
    Rule{.key = "capture_radius",
         .member = &Rules::capture_radius,
         .description = "How near a pursuer must come.",
         .can_be_swept = true,
         .minimum = 1e-30,
         .maximum = 1e30},
    Rule{.key = "step",
         .member = &Rules::step,
         .description = "The time between decisions.",
         .can_be_swept = true},
    Rule{.key = "time_limit", .member = &Rules::time_limit, .description = "When a game ends as a timeout."},
    Rule{.key = "escape",
         .member = &Rules::escape,
         .description = "Whether a game ends once the evader can run for ever.",
         .choices = escape_names},
    Rule{.key = "pursuer_speed",
         .member = &Rules::pursuer_speed,
         .description = "The top speed of each pursuer.",
         .can_be_swept = true,
         .minimum = least_speed,
         .maximum = greatest_speed},
    Rule{.key = "evader_speed",
         .member = &Rules::evader_speed,
         .description = "The top speed of the evader.",
         .can_be_swept = true,
         .minimum = least_speed,
         .maximum = greatest_speed},
    Rule{.key = "pursuer_turn_radius",
         .member = &Rules::pursuer_turn_radius,
         .description = "The radius of a pursuer's tightest turn, or 0 to turn on the spot.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 0,
         .maximum = 1e30},
    Rule{.key = "evader_turn_radius",
         .member = &Rules::evader_turn_radius,
         .description = "The radius of an evader's tightest turn, or 0 to turn on the spot.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 0,
         .maximum = 1e30},
    Rule{.key = "pursuer_acceleration",
         .member = &Rules::pursuer_acceleration,
         .description = "The greatest acceleration of a pursuer, or none.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 1e-30,
         .maximum = 1e30},
    Rule{.key = "evader_acceleration",
         .member = &Rules::evader_acceleration,
         .description = "The greatest acceleration of an evader, or none.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 1e-30,
         .maximum = 1e30},
    Rule{.key = "pursuer_sight",
         .member = &Rules::pursuer_sight,
         .description = "How far a pursuer can see, or none for no limit.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 0,
         .maximum = 1e30},
    Rule{.key = "evader_sight",
         .member = &Rules::evader_sight,
         .description = "How far an evader can see, or none for no limit.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 0,
         .maximum = 1e30},
    Rule{.key = "pursuer_noise",
         .member = &Rules::pursuer_noise,
         .description = "The standard deviation, in x and in y, of what the pursuers see.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 0,
         .maximum = 1e30},
    Rule{.key = "evader_noise",
         .member = &Rules::evader_noise,
         .description = "The standard deviation, in x and in y, of what the evaders see.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 0,
         .maximum = 1e30},
    Rule{.key = "pursuer_delay",
         .member = &Rules::pursuer_delay,
         .description = "How late a sighting reaches the pursuers.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 0,
         .maximum = 1e30},
    Rule{.key = "evader_delay",
         .member = &Rules::evader_delay,
         .description = "How late a sighting reaches the evaders.",
         .can_be_swept = true,
         .is_handicap = true,
         .minimum = 0,
         .maximum = 1e30},
};

/// Describes a member of `Rules` that holds shapes. Together these rules make the map.
struct ShapeRule {
  std::string_view key;
  Shapes Rules::* member;
  std::string_view description;
};

inline constexpr std::array shape_rules{
    ShapeRule{"arena", &Rules::arena, "The disc or convex polygon that nobody can leave, or none."},
    ShapeRule{"obstacles", &Rules::obstacles, "Discs and convex polygons that nobody can enter."},
};

/// The rules of release 1.0, which have fixed places in hashes and among columns.
inline constexpr std::span<const Rule> original_rules = std::span(rule_table).first(4);

/// The rules that came later. Each stays out of hashes at its default, and its column follows the others.
inline constexpr std::span<const Rule> added_rules = std::span(rule_table).subspan(original_rules.size());

/// The default time limit in an arena. Nobody escapes from one, so a game that is not won runs to its limit.
inline constexpr double pars_in_an_arena = 20;

/// Throws std::out_of_range if there is no such rule.
const Rule& rule_called(std::string_view key);

/// Returns every rule's value, under its key.
Settings settings_of(const Rules& rules);

/// Returns the default rules with these settings applied.
Rules rules_from(const Settings& settings);

/// Returns why this side's delay is too long for the step, if it is.
std::optional<std::string> delay_problem(const Rules& rules, Side side);

/// Returns the first such problem of either side.
std::optional<std::string> delay_problem(const Rules& rules);

namespace rule_table_checks {

struct AnyMember {
  template <class Type>
  operator Type() const;
};

// An aggregate accepts at most as many initialisers as it has members.
template <class Struct, std::size_t... index>
constexpr bool has_at_least(std::index_sequence<index...> /*members*/) {
  return requires { Struct{(void(index), AnyMember{})...}; };
}

static_assert(!has_at_least<Rules>(std::make_index_sequence<rule_table.size() + shape_rules.size() + 1>()),
              "Rules has a member that rule_table lacks");
static_assert(std::ranges::all_of(rule_table,
                                  [](const Rule& rule) {
                                    return std::ranges::count(rule_table, rule.member, &Rule::member) == 1 &&
                                           std::ranges::count(rule_table, rule.key, &Rule::key) == 1;
                                  }),
              "two rows of rule_table have the same member or key");

}  // namespace rule_table_checks
}  // namespace pincer::host
