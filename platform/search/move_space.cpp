#include "search/move_space.hpp"

#include <fmt/format.h>

#include <pincer/detail/script_label.hpp>

#include "base/text/strings.hpp"
#include "match/abi_setup.hpp"
#include "search/coordinates.hpp"

namespace pincer::host {
namespace {

// Each evader has a first stretch of its law, and then straight legs with a heading and a duration.
constexpr std::size_t straight_legs = 5;
constexpr std::size_t coordinates_of_an_evader = 1 + 2 * straight_legs;

// Short legs do least harm and are the likeliest to help, so most of the range is given to them. The lowest
// part of it leaves a leg out.
double duration_at(double share, double time_scale) {
  const double part = std::max(0.0, share - 0.1) / 0.9;
  return rounded(part * part * time_scale, time_scale, 4);
}

}  // namespace

Point random_moves(const Start& start, bool has_legs, Random& random) {
  Point moves;
  for (const Vec2 evader : start.evaders) {
    // Each further leg is a further chance to run into a pursuer, so most scripts have few.
    std::size_t legs = has_legs ? 1 : 0;
    while (has_legs && legs < straight_legs && random.below(3) == 0) ++legs;
    moves.push_back(has_legs && random.below(3) == 0 ? random.uniform() : 0.1);
    for (std::size_t leg = 0; leg < straight_legs; ++leg) {
      // No sensible evader runs at a pursuer, so that is what a law is least likely to have been tried
      // against.
      const Vec2 pursuer = start.pursuers[random.below(start.pursuers.size())];
      const bool is_at_pursuer = random.below(2) == 0;
      moves.push_back(is_at_pursuer ? share_of_bearing(pursuer - evader) + random.uniform(-0.04, 0.04)
                                    : random.uniform(0.1, 0.9));
      moves.push_back(leg < legs ? random.uniform(0.1, 0.1 + 0.9 / std::sqrt(static_cast<double>(legs)))
                                 : 0.1);
    }
  }
  return moves;
}

std::string script_at(std::span<const double> moves, std::string_view closing_law, double time_scale) {
  std::vector<std::string> scripts;
  for (; !moves.empty(); moves = moves.subspan(coordinates_of_an_evader)) {
    std::string legs;
    for (std::size_t leg = 0; leg < straight_legs; ++leg) {
      const double heading = rounded(degrees_at(moves[1 + 2 * leg]), 360, 5);
      const double duration = duration_at(moves[2 + 2 * leg], time_scale);
      if (duration > 0) legs += fmt::format("{} {}, ", format_real(heading), format_real(duration));
    }
    const double lead = legs.empty() ? 0 : duration_at(moves[0], time_scale);
    const std::string first = lead > 0 ? fmt::format("{} {}, ", closing_law, format_real(lead)) : "";
    scripts.push_back(first + legs + std::string(closing_law));
  }
  return join(scripts, "; ");
}

// The label is made from what the plugin will be told, by the plugin's own function.
std::string script_label_of(const Scenario& scenario) {
  const auto& [evaders, pursuers, own] = scenario.start;
  const std::vector<std::uint8_t> live(evaders.size(), 1);
  PincerState state{};
  state.pursuer_count = static_cast<std::uint32_t>(pursuers.size());
  state.evader_count = static_cast<std::uint32_t>(evaders.size());
  state.pursuers = pursuers.data();
  state.evaders = evaders.data();
  state.live = live.data();
  const Conditions conditions = conditions_of(scenario.start, scenario.rules);
  const AbiSetup told({scenario.rules, conditions}, state, {}, "", PINCER_EVADER);
  return detail::script_label(Setup(*told.get(), {}));
}

}  // namespace pincer::host
