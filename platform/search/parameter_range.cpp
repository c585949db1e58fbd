#include "search/parameter_range.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/parameters.hpp"
#include "base/text/strings.hpp"
#include "search/coordinates.hpp"
#include "tournament/reader/keys.hpp"
#include "tournament/switching_settings.hpp"

namespace pincer::host {
namespace {

constexpr int digits_of_a_value = 4;

// An optimiser of real numbers would mistake the steps between so few integers for a plateau.
constexpr double most_listed_integers = 8;

constexpr double largest_end = 1e15;

ParameterRange range_called(const std::string& key, const Entrant& entrant) {
  std::vector<std::string> known;
  for (const Parameter& parameter : entrant.parameters) {
    if (parameter.key == key) return {parameter};
    known.push_back(parameter.key);
  }
  const bool has_options = entrant.player.switching && entrant.player.side == Side::pursuers;
  for (const Key& option : switching_keys().keys) {
    const std::string& name = option.parameter.key;
    if (has_options) known.push_back(name);
    if (key != name) continue;
    if (has_options) return {option.parameter, true};
    throw InputError(
        fmt::format("{} is an option of the pursuers' wrapper, which {} does not have", name, entrant.name));
  }
  if (known.empty()) throw InputError(entrant.name + " has no parameters");
  throw InputError(
      fmt::format("{} has no parameter {}; {}", entrant.name, in_quotes(key), suggestion(key, known)));
}

void read_ends(ParameterRange& range, const std::string& text) {
  const Parameter& parameter = range.parameter;
  const std::vector<std::string> parts = split(text, ':');
  range.is_logarithmic = parts.size() == 3 && parts[2] == "log";
  if (parts.size() != 2 && !range.is_logarithmic) {
    throw InputError(
        fmt::format("a number needs its range, as in {0}=LOW:HIGH or {0}=LOW:HIGH:log; it must be {1}",
                    parameter.key, allowed_values(parameter)));
  }
  range.low = number_in(parse_value(parameter, trimmed(parts[0]))).value_or(0);
  range.high = number_in(parse_value(parameter, trimmed(parts[1]))).value_or(0);
  if (range.low >= range.high) throw InputError("the low end must be under the high end");
  if (std::max(-range.low, range.high) > largest_end) throw InputError("the ends must be within ±10^15");
  if (range.is_logarithmic && range.low <= 0) throw InputError("a range with :log must be above 0");
  if (parameter.type != ValueType::integer || range.high - range.low >= most_listed_integers) return;
  for (std::int64_t each = std::llround(range.low); each <= std::llround(range.high); ++each) {
    range.listed.emplace_back(each);
  }
}

ParameterRange read_range(const std::string& typed, const Entrant& entrant) {
  const std::size_t equals = typed.find('=');
  ParameterRange range = range_called(std::string(trimmed(typed.substr(0, equals))), entrant);
  const Parameter& parameter = range.parameter;
  if (parameter.type == ValueType::text) {
    throw InputError(parameter.key + " is a text, which cannot be searched");
  }
  if (parameter.type == ValueType::real || parameter.type == ValueType::integer) {
    read_ends(range, equals == std::string::npos ? "" : typed.substr(equals + 1));
  } else if (equals != std::string::npos) {
    throw InputError(fmt::format("{0} is {1}, so give just {0}", parameter.key, allowed_values(parameter)));
  } else if (parameter.type == ValueType::boolean) {
    range.listed = {false, true};
  } else {
    range.listed.assign(parameter.choices.begin(), parameter.choices.end());
  }
  return range;
}

}  // namespace

Value ParameterRange::value_at(double share) const {
  if (!listed.empty()) {
    return listed[std::min(listed.size() - 1,
                           static_cast<std::size_t>(share * static_cast<double>(listed.size())))];
  }
  const double value = is_logarithmic ? std::exp(std::lerp(std::log(low), std::log(high), share))
                                      : std::lerp(low, high, share);
  if (parameter.type == ValueType::integer) return std::int64_t{std::llround(std::clamp(value, low, high))};
  if (share == 0 || share == 1) return share == 0 ? low : high;
  const double scale = is_logarithmic ? std::min(value, high - low) : high - low;
  return std::clamp(rounded(value, scale, digits_of_a_value), low, high);
}

std::optional<double> ParameterRange::share_of(const Value& value) const {
  if (!listed.empty()) {
    const auto found = std::ranges::find(listed, value);
    if (found == listed.end()) return std::nullopt;
    return (static_cast<double>(found - listed.begin()) + 0.5) / static_cast<double>(listed.size());
  }
  const double number = number_in(value).value_or(low);
  if (number < low || number > high) return std::nullopt;
  if (!is_logarithmic) return (number - low) / (high - low);
  return (std::log(number) - std::log(low)) / (std::log(high) - std::log(low));
}

bool ParameterRange::is_at_open_end(const Value& value) const {
  constexpr double near_end = 0.02;
  const std::optional<double> number = number_in(value);
  const std::optional<double> share = share_of(value);
  if (!number || !share) return false;
  return ((*number == low || *share < near_end) && low > parameter.minimum) ||
         ((*number == high || *share > 1 - near_end) && high < parameter.maximum);
}

Value ParameterRange::value_in(const Player& player) const {
  const Settings settings =
      is_of_wrapper ? settings_of(player.switching.value_or(Switching{})) : player.params;
  return std::ranges::find(settings, parameter.key, &Setting::key)->value;
}

void ParameterRange::set(Player& player, const Value& value) const {
  if (is_of_wrapper) {
    player.switching = switching_from({{parameter.key, value}}, player.switching.value_or(Switching{}));
  } else {
    std::ranges::find(player.params, parameter.key, &Setting::key)->value = value;
  }
}

std::vector<ParameterRange> parameter_ranges(const std::vector<std::string>& typed, const Entrant& entrant) {
  std::vector<ParameterRange> ranges;
  std::vector<std::string> problems;
  for (const std::string& each : typed) {
    try {
      ParameterRange range = read_range(each, entrant);
      const auto is_same = [&](const ParameterRange& other) {
        return other.parameter.key == range.parameter.key;
      };
      if (std::ranges::any_of(ranges, is_same)) throw InputError(range.parameter.key + " is given twice");
      ranges.push_back(std::move(range));
    } catch (const InputError& error) {
      problems.push_back(fmt::format("{}: {}", cut_short(each, 100), error.what()));
    }
  }
  if (typed.empty()) {
    std::vector<std::string> keys(entrant.parameters.size());
    std::ranges::transform(entrant.parameters, keys.begin(), &Parameter::key);
    problems.push_back(fmt::format("give the parameters to search, as in KEY=LOW:HIGH; {} has {}",
                                   entrant.name, keys.empty() ? "none of its own" : listing(keys, "and")));
  }
  if (!problems.empty()) throw InputError(problems);
  return ranges;
}

}  // namespace pincer::host
