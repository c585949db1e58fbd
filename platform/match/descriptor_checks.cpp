#include "match/descriptor_checks.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/parameters.hpp"
#include "base/text/strings.hpp"
#include "base/text/unicode.hpp"
#include "theory/switching_options.hpp"

namespace pincer::host {
namespace {

constexpr std::string_view lower_case = "abcdefghijklmnopqrstuvwxyz";
constexpr std::string_view key_letters = "abcdefghijklmnopqrstuvwxyz0123456789_";
constexpr std::string_view name_letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";

void require_text(const std::string& text) {
  require(valid_utf8_length(text) == text.size() && text.find('\0') == std::string::npos,
          "a text is not UTF-8, or holds a zero byte");
}

template <class Range, class Projection>
void require_distinct(const Range& items, Projection name_of, std::string_view kind) {
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const auto& item : items) names.push_back(std::invoke(name_of, item));
  std::ranges::sort(names);
  const auto twice = std::ranges::adjacent_find(names);
  if (twice != names.end()) {
    throw std::runtime_error(fmt::format("two {} are called {}", kind, in_quotes(*twice)));
  }
}

// A default must pass the same test as a value that someone types. An infinite one would make `none` pass.
void check_default(Parameter parameter) try {
  const Value value = std::exchange(parameter.default_value, {});
  const std::string typed = value == Value(infinity) ? "inf" : format_value(value);
  require_text(typed);
  require(parse_value(parameter, typed) == value,
          fmt::format("the default of {} is of another type", parameter.key));
} catch (const InputError& error) {
  throw std::runtime_error(fmt::format("the default of {}", error.what()));
}

void check_parameter(const Parameter& parameter, Side side) {
  const std::string& key = parameter.key;
  require(
      key.find_first_of(lower_case) == 0 && key.find_first_not_of(key_letters) == std::string::npos,
      fmt::format("the parameter key {} must be a lower-case letter, then lower-case letters, digits and _",
                  in_quotes(key)));
  require(side == Side::evader || (key != "slack" && key != "others"),
          fmt::format("{} is an option of the switching wrapper; give the parameter another key",
                      in_quotes(key)));
  require(parameter.type <= ValueType::text, fmt::format("the parameter {} has no known type", key));
  const bool is_number = parameter.type == ValueType::real || parameter.type == ValueType::integer;
  require(is_number || (parameter.minimum == -infinity && parameter.maximum == infinity),
          fmt::format("the parameter {} is not a number, so it cannot have a range", key));
  require(parameter.minimum <= parameter.maximum, fmt::format("the range of {} is empty", key));
  require(parameter.type == ValueType::choice || parameter.choices.empty(),
          fmt::format("the parameter {} has choices, but its type is not PINCER_CHOICE", key));
  require_text(parameter.description);
  std::ranges::for_each(parameter.choices, require_text);
  require_distinct(parameter.choices, std::identity{}, "choices");
  check_default(parameter);
}

void check_descriptor(const Descriptor& descriptor) try {
  const std::string& name = descriptor.name;
  require(!name.empty() && name.find_first_not_of(name_letters) == std::string::npos,
          "a name must consist of letters, digits, - and _");
  require(!name.starts_with(wrapped_prefix), "the prefix S- is kept for wrapped entrants");
  require(descriptor.side == Side::pursuers || descriptor.side == Side::evader,
          "its side must be PINCER_PURSUERS or PINCER_EVADER");
  require_text(descriptor.description);
  std::ranges::for_each(descriptor.files, require_text);
  for (const Parameter& parameter : descriptor.parameters) check_parameter(parameter, descriptor.side);
  require_distinct(descriptor.parameters, &Parameter::key, "parameters");
} catch (const std::runtime_error& error) {
  throw BadDescriptor(descriptor, error);
}

}  // namespace

BadDescriptor::BadDescriptor(const Descriptor& descriptor, const std::exception& problem)
    : runtime_error(fmt::format("strategy {}: {}", in_quotes(descriptor.name), problem.what())) {}

void check_descriptors(std::span<const Descriptor> descriptors) {
  std::ranges::for_each(descriptors, check_descriptor);
  require_distinct(descriptors, &Descriptor::name, "strategies");
}

}  // namespace pincer::host
