// What a strategy is told when a game begins.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <pincer/description.hpp>
#include <pincer/detail/shape.hpp>
#include <pincer/state.hpp>

namespace pincer {
namespace detail {

/// Joining strings would take a tenth of the time to compile a plugin.
[[noreturn, gnu::cold]] inline void throw_about(const char* before, std::string_view key, const char* after) {
  PincerError error;
  std::snprintf(error.message, sizeof error.message, "%s '%.*s'%s", before, static_cast<int>(key.size()),
                key.data(), after);
  throw std::logic_error(error.message);
}

struct RuleList : std::span<const PincerRule> {
  /// Throws if there is no such rule.
  [[nodiscard]] const PincerRule& at(std::string_view key) const {
    for (const PincerRule& rule : *this) {
      if (rule.key == key) return rule;
    }
    throw_about("there is no rule", key, "");
  }
};

}  // namespace detail

/// Lent to the strategy's constructor: copy what you need later.
class Setup {
 public:
  Setup(const PincerSetup& setup, const Description& description)
      : setup_(setup), description_(description) {}

  [[nodiscard]] State start() const {
    return detail::with_first_live_evader(
        detail::view(*setup_.start, setup_.capture_radius, setup_.step, pursues()));
  }

  /// Whether the strategy plays the pursuers.
  [[nodiscard]] bool pursues() const { return setup_.side == PINCER_PURSUERS; }
  [[nodiscard]] std::size_t pursuer_count() const { return setup_.start->pursuer_count; }
  [[nodiscard]] std::size_t evader_count() const { return setup_.start->evader_count; }
  [[nodiscard]] double time_limit() const { return setup_.time_limit; }

  /// The top speed of each agent, and each pursuer's capture radius. `start()` has the least radius.
  [[nodiscard]] std::vector<double> pursuer_speeds() const {
    return {setup_.pursuer_speeds, setup_.pursuer_speeds + pursuer_count()};
  }
  [[nodiscard]] std::vector<double> evader_speeds() const {
    return {setup_.evader_speeds, setup_.evader_speeds + evader_count()};
  }
  [[nodiscard]] std::vector<double> capture_radii() const {
    return {setup_.capture_radii, setup_.capture_radii + pursuer_count()};
  }

  /// The shapes are those of <pincer/geometry/shape.hpp>.
  [[nodiscard]] std::optional<detail::Shape> arena() const {
    return setup_.arena == nullptr ? std::nullopt : std::optional(detail::shape_from(*setup_.arena));
  }
  [[nodiscard]] std::vector<detail::Shape> obstacles() const {
    std::vector<detail::Shape> shapes;
    shapes.reserve(setup_.obstacle_count);
    for (std::uint32_t n = 0; n < setup_.obstacle_count; ++n) {
      shapes.push_back(detail::shape_from(setup_.obstacles[n]));
    }
    return shapes;
  }

  /// The least capture radius in the whole game. A `Map` needs it, to agree with the referee's.
  [[nodiscard]] double map_scale() const { return setup_.map_scale; }

  /// Every other rule, by its key: `rules().at("evader_speed").number`, or `rules().at("escape").text`.
  [[nodiscard]] detail::RuleList rules() const { return {{setup_.rules, setup_.rule_count}}; }

  /// For `Random`. It depends on the tournament's seed, the start, the repetition and the side alone. Among
  /// several evaders, each instance gets another.
  [[nodiscard]] std::uint64_t seed() const { return setup_.seed; }

  /// The folder that holds the plugin and its files.
  [[nodiscard]] std::string folder() const { return setup_.folder; }

  /// The values of the parameters. Asking for one that `describe()` does not list, with that type, throws.
  [[nodiscard]] double real(std::string_view key) const { return setup_.values[find(key, PINCER_REAL)].real; }

  [[nodiscard]] std::int64_t integer(std::string_view key) const {
    return setup_.values[find(key, PINCER_INTEGER)].integer;
  }

  [[nodiscard]] bool boolean(std::string_view key) const {
    return setup_.values[find(key, PINCER_BOOLEAN)].integer != 0;
  }

  [[nodiscard]] std::string choice(std::string_view key) const {
    const std::size_t n = find(key, PINCER_CHOICE);
    return data_of(description_.parameters[n]).choices.at(static_cast<std::size_t>(setup_.values[n].integer));
  }

  [[nodiscard]] std::string text(std::string_view key) const {
    return setup_.values[find(key, PINCER_TEXT)].text;
  }

 private:
  [[nodiscard]] std::size_t find(std::string_view key, std::uint32_t type) const {
    for (std::size_t n = 0; n < description_.parameters.size(); ++n) {
      const detail::ParameterData& parameter = data_of(description_.parameters[n]);
      if (parameter.key != key) continue;
      if (parameter.type == type) return n;
      detail::throw_about("describe() gives the parameter", key, " another type");
    }
    detail::throw_about("describe() lists no parameter", key, "");
  }

  const PincerSetup& setup_;
  const Description& description_;
};

}  // namespace pincer
