// Colours, fonts and spacing.
#pragma once

#include "analysis/figures/theme.hpp"
#include "dashboard/imgui_versions.hpp"
#include "sim/side.hpp"

namespace pincer::host {

struct Look {
  bool dark = false;
  float scale = 0;
  Theme theme;
  Colour panel;
  ImFont* bold = nullptr;
  ImFont* large = nullptr;

  [[nodiscard]] double pixels_per_point() const { return 1.65 * scale; }
};

/// The program has one look, just as ImGui has one style.
const Look& look();

/// May be called only between frames. It does nothing if neither argument has changed.
void set_look(bool dark, float scale);

ImU32 packed(const Colour& colour);

/// The height of a line of text: the unit of every layout.
inline float em(float count = 1) { return count * ImGui::GetFontSize(); }

}  // namespace pincer::host
