#include "tournament/identity.hpp"

#include <type_traits>

#include "base/hasher.hpp"
#include "match/rule_table.hpp"
#include "tournament/starts.hpp"

namespace pincer::host {
namespace {

void add_value(Hasher& hasher, const Value& value) {
  hasher.whole(value.index());
  if (const auto* real = std::get_if<double>(&value)) hasher.real(*real);
  if (const auto* integer = std::get_if<std::int64_t>(&value)) {
    hasher.whole(static_cast<std::uint64_t>(*integer));
  }
  if (const auto* boolean = std::get_if<bool>(&value)) hasher.whole(*boolean ? 1 : 0);
  if (const auto* text = std::get_if<std::string>(&value)) hasher.text(*text);
}

void add_shapes(Hasher& hasher, const Shapes& shapes) {
  hasher.whole(shapes.size());
  for (const Shape& shape : shapes) {
    hasher.real(shape.centre.x).real(shape.centre.y).real(shape.radius).whole(shape.corners.size());
    for (const Vec2 corner : shape.corners) hasher.real(corner.x).real(corner.y);
  }
}

void add_rules(Hasher& hasher, const Rules& rules) {
  hasher.whole(rules_version);
  for (const Rule& rule : original_rules) {
    std::visit(
        [&]<class Type>(Type Rules::* member) {
          if constexpr (std::is_enum_v<Type>) {
            hasher.whole(static_cast<std::uint64_t>(rules.*member));
          } else {
            hasher.real(rules.*member);
          }
        },
        rule.member);
  }
  for (const Rule& rule : added_rules) {
    if (!rule.is_default_in(rules)) add_value(hasher.text(rule.key), rule.value_in(rules));
  }
  for (const ShapeRule& rule : shape_rules) {
    if (!(rules.*rule.member).empty()) add_shapes(hasher.text(rule.key), rules.*rule.member);
  }
}

// An agent's own value stays out while it equals the rule's.
void add_start(Hasher& hasher, const Start& start, const Rules& rules) {
  hasher.digest(digest_of(start));
  for (std::size_t agent = 0; agent < start.own.size(); ++agent) {
    const auto [speed, capture_radius, heading] = differences_from(rules, start, agent);
    if (speed) hasher.text("own speed").whole(agent).real(*speed);
    if (capture_radius) hasher.text("own capture radius").whole(agent).real(*capture_radius);
    if (heading) hasher.text("own heading").whole(agent).real(*heading);
  }
}

// The starts also depend on the map and may depend on the speeds, so the rules must be hashed with this.
Digest digest_of_draws(const RandomStarts& starts, double capture_radius) {
  Hasher hasher("draws");
  hasher.whole(starts.seed).whole(starts.pursuers).real(starts.radius.value_or(0)).real(capture_radius);
  hasher.whole(static_cast<std::uint64_t>(starts.condition));
  if (starts.obstacles > 0) hasher.text("obstacles").whole(starts.obstacles).real(starts.obstacle_radius);
  if (starts.evaders > 1) hasher.text("evaders").whole(starts.evaders);
  return hasher.finish();
}

}  // namespace

Digest digest_of(const Scenario& scenario) {
  Hasher hasher("scenario");
  add_start(hasher, scenario.start, scenario.rules);
  add_rules(hasher.whole(scenario.seed), scenario.rules);
  return hasher.finish();
}

Digest digest_of(const Player& player) {
  Hasher hasher("player");
  hasher.whole(static_cast<std::uint64_t>(player.side)).digest(player.plugin.digest).text(player.strategy);
  hasher.whole(player.params.size());
  for (const Setting& setting : player.params) add_value(hasher, setting.value);
  if (player.switching) {
    hasher.text("switching").whole(static_cast<std::uint64_t>(player.switching->others));
    hasher.real(player.switching->slack);
    // Release 1.0 had no guard, so it is the guarded wrapper that needs a new hash.
    if (player.side == Side::pursuers && player.switching->line_guard) hasher.text("line-guard");
  }
  if (player.targeting != Targeting::nearest) hasher.text("targeting").text(name_of(player.targeting));
  return hasher.finish();
}

Digest digest_of_scenario_list(const Tournament& tournament) {
  Hasher hasher("scenario list");
  hasher.whole(tournament.seed);
  for (const Group& group : tournament.groups) {
    hasher.text(group.name).text(group.block).text(group.swept_rules).whole(group.size());
    add_rules(hasher, group.rules);
    hasher.real(group.time_limit_in_pars);
    if (group.random) {
      hasher.digest(digest_of_draws(*group.random, group.rules.capture_radius));
    } else {
      for (const NamedStart& listed : *group.listed) {
        add_start(hasher.text(listed.name), listed.start, group.rules);
      }
    }
  }
  return hasher.finish();
}

Digest digest_of_random_scenarios(const Group& group) {
  Hasher hasher("random scenarios");
  hasher.digest(digest_of_draws(*group.random, group.rules.capture_radius)).real(group.time_limit_in_pars);
  add_rules(hasher, group.rules);
  return hasher.finish();
}

}  // namespace pincer::host
