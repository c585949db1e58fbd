#include "analysis/figures/legend.hpp"

#include <algorithm>
#include <numeric>

namespace pincer::host {
namespace {

constexpr double after_sample = 4;
constexpr double between_columns = 10;

void draw_sample(Canvas& canvas, const Box& box, const LegendEntry& entry) {
  const Vec2 centre = box.centre();
  if (entry.area) {
    const Box patch{box.left + 2, centre.y - 3.5, box.right - 2, centre.y + 3.5};
    canvas.fill(patch, *entry.area);
    if (entry.pen) canvas.outline(patch, *entry.pen);
  } else if (entry.pen) {
    canvas.line({{box.left, centre.y}, {box.right, centre.y}}, *entry.pen);
  }
  if (entry.marker) canvas.marker(centre, *entry.marker, 2.3, entry.colour, entry.hollow);
}

// Returns the width of each column, using as many columns as fit.
std::vector<double> column_widths(const std::vector<double>& widths, double room) {
  for (std::size_t count = std::min<std::size_t>(widths.size(), 8);; --count) {
    std::vector<double> columns(count);
    for (std::size_t n = 0; n < widths.size(); ++n) {
      columns[n % count] = std::max(columns[n % count], widths[n]);
    }
    if (count == 1 || std::reduce(columns.begin(), columns.end()) - between_columns <= room) return columns;
  }
}

double lay_out(Canvas& canvas, double top, const std::vector<LegendEntry>& entries, bool draw) {
  if (entries.empty()) return top;
  const bool has_lines =
      std::ranges::any_of(entries, [](const LegendEntry& entry) { return entry.pen || entry.area; });
  const double sample_width = has_lines ? 16 : 6;
  const TextStyle text_style{.wrap = canvas.inner_width() - sample_width - after_sample};
  std::vector<double> widths;
  widths.reserve(entries.size());
  for (const LegendEntry& entry : entries) {
    widths.push_back(sample_width + after_sample + canvas.measure(entry.text, text_style).width() +
                     between_columns);
  }
  const std::vector<double> columns = column_widths(widths, canvas.inner_width());
  const double spare = canvas.inner_width() + between_columns - std::reduce(columns.begin(), columns.end());

  // A window keeps the right-hand corner for a button.
  const double indent = canvas.is_on_screen() ? std::min(spare / 2, 3 * canvas.line_height()) : spare / 2;

  Vec2 at{};
  double bottom = top + 4;
  for (std::size_t n = 0; n < entries.size(); ++n) {
    if (n % columns.size() == 0) at = {canvas.left() + indent, bottom + 2};
    const Vec2 beside{at.x + sample_width + after_sample, at.y};
    bottom = std::max(bottom, canvas.measure(entries[n].text, text_style, beside).bottom);
    if (draw) {
      draw_sample(canvas, {at.x, at.y, at.x + sample_width, at.y + canvas.line_height()}, entries[n]);
      canvas.write(beside, entries[n].text, text_style);
    }
    at.x += columns[n % columns.size()];
  }
  return bottom;
}

}  // namespace

double draw_legend(Canvas& canvas, double top, const std::vector<LegendEntry>& entries) {
  return lay_out(canvas, top, entries, true);
}

double legend_height(Canvas& canvas, const std::vector<LegendEntry>& entries) {
  return lay_out(canvas, 0, entries, false);
}

double draw_note(Canvas& canvas, double top, const std::string& note) {
  if (note.empty() || !canvas.theme().has_notes) return top;
  const TextStyle text_style{.wrap = canvas.inner_width(), .scale = 0.9, .colour = canvas.theme().muted};
  return canvas.write({canvas.left(), top + 5}, note, text_style).bottom;
}

}  // namespace pincer::host
