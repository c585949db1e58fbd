// How a strategy presents itself and its parameters to the host.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include <pincer/abi.h>
#include <pincer/math.hpp>

namespace pincer {
namespace detail {

struct ParameterData {
  std::uint32_t type = 0;
  std::string key;
  std::string description;
  double real = 0;
  std::int64_t integer = 0;
  std::string text{};
  std::vector<std::string> choices{};
  double minimum = -infinity;
  double maximum = infinity;
};

}  // namespace detail

/// A setting that a tournament file can give or sweep. Make one with the functions below.
class Parameter {
 public:
  explicit Parameter(detail::ParameterData data) : data_(std::move(data)) {}

  /// The same number, limited to a range that includes its ends.
  [[nodiscard]] Parameter range(double minimum, double maximum = infinity) const {
    Parameter limited = *this;
    limited.data_.minimum = minimum;
    limited.data_.maximum = maximum;
    return limited;
  }

  friend const detail::ParameterData& data_of(const Parameter& parameter) { return parameter.data_; }

 private:
  detail::ParameterData data_;
};

inline Parameter real(std::string key, double default_value, std::string description) {
  return Parameter({PINCER_REAL, std::move(key), std::move(description), default_value});
}

inline Parameter integer(std::string key, std::int64_t default_value, std::string description) {
  return Parameter({PINCER_INTEGER, std::move(key), std::move(description), 0, default_value});
}

inline Parameter boolean(std::string key, bool default_value, std::string description) {
  return Parameter({PINCER_BOOLEAN, std::move(key), std::move(description), 0, default_value ? 1 : 0});
}

/// The first choice is the default.
inline Parameter choice(std::string key, std::vector<std::string> choices, std::string description) {
  return Parameter({PINCER_CHOICE, std::move(key), std::move(description), 0, 0, "", std::move(choices)});
}

inline Parameter text(std::string key, std::string default_value, std::string description) {
  return Parameter({PINCER_TEXT, std::move(key), std::move(description), 0, 0, std::move(default_value)});
}

/// What a strategy's `describe()` returns.
struct Description {
  std::string name;  ///< letters, digits, - and _
  std::string summary;
  std::vector<Parameter> parameters{};
  std::vector<std::string> files{};  ///< data that it always reads, relative to the plugin's own folder
};

}  // namespace pincer
