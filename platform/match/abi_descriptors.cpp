#include "match/abi_descriptors.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <stdexcept>

#include <fmt/format.h>

#include "base/text/unicode.hpp"

namespace pincer::host {
namespace {

constexpr std::uint32_t longest_list = 10'000;

std::string text_of(const char* text) { return text == nullptr ? "" : valid_utf8(text); }

// Copies a plugin's struct into one of this host's size. `first_size` is the struct's size in version 1 of
// the ABI.
template <class Struct>
Struct at_host_size(const Struct* given, std::size_t first_size, std::string_view name) {
  require(given != nullptr, fmt::format("a pointer to a {} is null", name));
  require(given->size >= first_size,
          fmt::format("a {0} has size {1}; set it to sizeof({0})", name, given->size));
  Struct copy{};
  std::memcpy(&copy, given, std::min<std::size_t>(given->size, sizeof copy));
  return copy;
}

template <class Item>
std::span<Item> list_of(Item* items, std::uint32_t count, std::string_view name) {
  require(count <= longest_list, fmt::format("it claims to have {} {}", count, name));
  require(items != nullptr || count == 0,
          fmt::format("its {} are counted, but the pointer to them is null", name));
  return {items, count};
}

Value default_of(const PincerValue& value, const Parameter& parameter) {
  if (parameter.type == ValueType::integer) return value.integer;
  if (parameter.type == ValueType::boolean) return value.integer != 0;
  if (parameter.type == ValueType::text) return text_of(value.text);
  if (parameter.type != ValueType::choice) return value.real + 0.0;  // This turns -0 into 0.
  require(value.integer >= 0 && value.integer < std::ssize(parameter.choices),
          fmt::format("the default of {} is not one of its choices", parameter.key));
  return parameter.choices[static_cast<std::size_t>(value.integer)];
}

Parameter read_parameter(const PincerParameter* pointer) {
  const auto given = at_host_size(pointer, offsetof(PincerParameter, reserved) + 4, "PincerParameter");
  Parameter parameter{.key = text_of(given.key), .description = text_of(given.description)};
  // The check of the descriptor refuses any number that is no type.
  static_assert(static_cast<int>(ValueType::text) == PINCER_TEXT - PINCER_REAL);
  parameter.type = static_cast<ValueType>(std::min<std::uint32_t>(given.type - PINCER_REAL, UINT8_MAX));
  if (given.minimum != 0 || given.maximum != 0) {
    parameter.minimum = given.minimum;
    parameter.maximum = given.maximum;
  }
  for (const char* choice : list_of(given.choices, given.choice_count, "choices")) {
    parameter.choices.push_back(text_of(choice));
  }
  parameter.default_value = default_of(given.default_value, parameter);
  return parameter;
}

LoadedStrategy read_strategy(const PincerStrategy* pointer) {
  const auto given =
      at_host_size(pointer, offsetof(PincerStrategy, destroy) + sizeof(void*), "PincerStrategy");
  Descriptor descriptor;
  descriptor.name = text_of(given.name);
  descriptor.description = text_of(given.description);
  try {
    require(given.side == PINCER_PURSUERS || given.side == PINCER_EVADER,
            "its side must be PINCER_PURSUERS or PINCER_EVADER");
    require(given.decide != nullptr || given.decide_batch != nullptr, "it has no decide function");
    descriptor.side = given.side == PINCER_PURSUERS ? Side::pursuers : Side::evader;
    descriptor.many_evaders = given.many_evaders != 0;
    descriptor.batching = {.interleaves = given.interleaves != 0 || given.decide_batch != nullptr,
                           .takes_batches = given.decide_batch != nullptr,
                           .is_exact = given.inexact == 0};
    for (const PincerParameter* parameter : list_of(given.parameters, given.parameter_count, "parameters")) {
      descriptor.parameters.push_back(read_parameter(parameter));
    }
    for (const char* file : list_of(given.files, given.file_count, "files")) {
      descriptor.files.push_back(text_of(file));
    }
  } catch (const std::runtime_error& error) {
    throw BadDescriptor(descriptor, error);
  }
  return {descriptor, given};
}

}  // namespace

std::vector<LoadedStrategy> read_descriptors(const PincerPlugin* plugin) {
  require(plugin != nullptr, "its pincer_plugin function returned null");
  require(plugin->abi_version >= 1 && plugin->abi_version <= PINCER_ABI_VERSION,
          fmt::format("it was built for plugin ABI version {}, and this Pincer has version {}; {}",
                      plugin->abi_version, PINCER_ABI_VERSION,
                      plugin->abi_version == 0 ? "set abi_version to PINCER_ABI_VERSION"
                                               : "upgrade Pincer, or rebuild the plugin against this SDK"));
  const auto given = at_host_size(plugin, offsetof(PincerPlugin, error) + sizeof(void*), "PincerPlugin");
  require(given.error == nullptr, text_of(given.error));

  std::vector<LoadedStrategy> strategies;
  std::vector<Descriptor> descriptors;
  for (const PincerStrategy* strategy : list_of(given.strategies, given.strategy_count, "strategies")) {
    descriptors.push_back(strategies.emplace_back(read_strategy(strategy)).descriptor);
  }
  require(!strategies.empty(), "it holds no strategy");
  check_descriptors(descriptors);
  return strategies;
}

}  // namespace pincer::host
