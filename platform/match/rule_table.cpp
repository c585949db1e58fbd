#include "match/rule_table.hpp"

#include <string>
#include <type_traits>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "sim/handicaps.hpp"

namespace pincer::host {

Parameter Rule::parameter() const {
  return {.key = std::string(key),
          .type = is_numeric() ? ValueType::real : ValueType::choice,
          .default_value = value_in({}),
          .description = std::string(description),
          .minimum = minimum,
          .maximum = maximum,
          .choices = {choices.begin(), choices.end()}};
}

Value Rule::value_in(const Rules& rules) const {
  return std::visit(
      [&]<class Type>(Type Rules::* pointer) -> Value {
        if constexpr (std::is_enum_v<Type>) {
          return std::string(choices[static_cast<std::size_t>(rules.*pointer)]);
        } else {
          return rules.*pointer;
        }
      },
      member);
}

bool Rule::is_default_in(const Rules& rules) const {
  static const Rules defaults;
  return std::visit([&](auto pointer) { return rules.*pointer == defaults.*pointer; }, member);
}

bool Rule::allows_none() const {
  static const Rules defaults;
  const auto* number = std::get_if<double Rules::*>(&member);
  return number != nullptr && defaults.**number == infinity;
}

void Rule::set(Rules& rules, const Value& value) const {
  std::visit(
      [&]<class Type>(Type Rules::* pointer) {
        if constexpr (std::is_enum_v<Type>) {
          rules.*pointer = static_cast<Type>(index_of_choice(parameter(), value));
        } else {
          rules.*pointer = std::get<Type>(value);
        }
      },
      member);
}

const Rule& rule_called(std::string_view key) {
  return rule_table.at(
      static_cast<std::size_t>(std::ranges::find(rule_table, key, &Rule::key) - rule_table.begin()));
}

Settings settings_of(const Rules& rules) {
  Settings settings;
  for (const Rule& rule : rule_table) settings.push_back({std::string(rule.key), rule.value_in(rules)});
  return settings;
}

Rules rules_from(const Settings& settings) {
  Rules rules;
  for (const auto& [key, value] : settings) rule_called(key).set(rules, value);
  return rules;
}

std::optional<std::string> delay_problem(const Rules& rules, Side side) {
  const Handicaps handicaps = handicaps_of(rules, side);
  if (handicaps.delay_in_steps(rules.step) <= max_delay_steps) return std::nullopt;
  return fmt::format(
      "{}_delay is {}, which at step {} is more than {} steps; shorten the delay or lengthen the step",
      singular_name(side), handicaps.delay, rules.step,
      format_count(static_cast<std::uint64_t>(max_delay_steps)));
}

std::optional<std::string> delay_problem(const Rules& rules) {
  const auto problem = delay_problem(rules, Side::pursuers);
  return problem ? problem : delay_problem(rules, Side::evader);
}

}  // namespace pincer::host
