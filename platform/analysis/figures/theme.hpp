#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "sim/side.hpp"

namespace pincer::host {

struct Colour {
  double red = 0;
  double green = 0;
  double blue = 0;
  double alpha = 1;

  [[nodiscard]] constexpr Colour faded(double share) const { return {red, green, blue, alpha * share}; }
};

constexpr Colour rgb(std::uint32_t hex) {
  return {(hex >> 16 & 255) / 255.0, (hex >> 8 & 255) / 255.0, (hex & 255) / 255.0};
}

/// The defaults are for print. Hues are from Okabe and Ito's palette, which colour-blind readers can tell
/// apart.
struct Theme {
  double font_size = 8;  ///< In points.
  std::string font{};    ///< A family that comes before the usual ones.
  bool has_notes = true;
  bool is_grey = false;
  Colour background = rgb(0xffffff);
  Colour foreground = rgb(0x1a1a1a);
  Colour muted = rgb(0x666666);
  Colour grid = rgb(0xe6e6e6);
  Colour pursuers = rgb(0x0072b2);
  Colour evader = rgb(0xd53e00);
  Colour safe = rgb(0x009e73);
  Colour accent = rgb(0xe69f00);
  /// This fills obstacles and all that is outside the arena. In grey it is darker than any overlay.
  Colour solid = rgb(0xcccccc);
  Colour wall = rgb(0x404040);
  std::array<Colour, 7> series{rgb(0x0072b2), rgb(0xd55e00), rgb(0x009e73), rgb(0xcc79a7),
                               rgb(0xe69f00), rgb(0x56b4e9), rgb(0x333333)};
  /// These are for what strategies draw, and differ from the sides' and the overlays'.
  std::array<Colour, 5> layers{rgb(0x8e44ad), rgb(0xb8860b), rgb(0x17a2b8), rgb(0x8c564b), rgb(0xe6399b)};

  [[nodiscard]] const Colour& colour_of(Side side) const {
    return side == Side::pursuers ? pursuers : evader;
  }
};

/// Returns a theme for print without colour, in which things differ by their darkness and their shapes.
inline Theme grey_theme() {
  Theme theme{.is_grey = true,
              .pursuers = rgb(0x808080),
              .evader = rgb(0),
              .safe = rgb(0x505050),
              .accent = rgb(0x909090)};
  for (std::size_t n = 0; n < theme.series.size(); ++n) {
    theme.series.at(n) = rgb(0x484848 * static_cast<std::uint32_t>(n % 3));
  }
  for (std::size_t n = 0; n < theme.layers.size(); ++n) {
    theme.layers.at(n) = rgb(0x282828 * static_cast<std::uint32_t>(n * 2 % 5));
  }
  return theme;
}

}  // namespace pincer::host
