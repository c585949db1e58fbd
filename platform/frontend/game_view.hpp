// The options that choose what the picture of a game shows: --at, --overlay, --layer and --focus.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/figures/animation.hpp"
#include "frontend/command.hpp"

namespace pincer::host {

std::vector<Option> game_view_options();

class GameView {
 public:
  /// Throws InputError for a bad option.
  explicit GameView(const Arguments& arguments, std::size_t games = 1);

  /// Returns the time of --at, if that is a number.
  [[nodiscard]] std::optional<double> typed_time() const { return time_; }

  /// Returns the time of --at in the longest of these games. Throws InputError if that is a switch that it
  /// lacks.
  [[nodiscard]] std::optional<double> chosen_time(
      std::span<const std::shared_ptr<const Trajectory>> games) const;

  /// Throws InputError for an evader that a game lacks, and for a layer that all of them lack.
  [[nodiscard]] std::vector<AnimatedGame> applied_to(
      std::span<const std::shared_ptr<const Trajectory>> games) const;

  /// Returns the figure of a game up to a time, or else whole.
  [[nodiscard]] Figure figure_of(const std::shared_ptr<const Trajectory>& game,
                                 std::optional<double> time) const;

 private:
  void require_layers(std::span<const std::shared_ptr<const Trajectory>> games) const;

  std::optional<std::vector<Overlay>> overlays_;
  std::vector<std::string> layers_;
  std::optional<std::int64_t> focus_;
  std::string moment_;
  std::optional<double> time_;
};

}  // namespace pincer::host
