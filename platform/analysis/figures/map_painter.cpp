#include "analysis/figures/map_painter.hpp"

#include <algorithm>

namespace pincer::host {
namespace {

Pen wall_pen(const Theme& theme, double width = 0.6) { return {theme.wall, width}; }

}  // namespace

Viewport viewport_of(const Canvas& canvas, const PlotFrame& frame) {
  const Vec2 low{frame.x.range.low, frame.y.range.low};
  const Vec2 high{frame.x.range.high, frame.y.range.high};
  // A file may be enlarged, and a window must be quick.
  const double points = canvas.is_on_screen() ? 0.15 : 0.03;
  const double point = (high.x - low.x) / frame.box.width();
  return {(low + high) / 2, distance(low, high) / 2, points * point, point};
}

Points on_page(const PlotFrame& frame, Points points) {
  for (Vec2& point : points) point = frame.at(point);
  return points;
}

std::vector<Points> draw_map(Canvas& canvas, const PlotFrame& frame, const Map& map) {
  const Viewport viewport = viewport_of(canvas, frame);
  std::vector<Points> outlines;
  for (const Shape& obstacle : map.obstacles()) {
    if (signed_distance(obstacle, viewport.centre) > viewport.radius) continue;
    outlines.push_back(on_page(frame, outline_of_shape(obstacle, viewport)));
  }
  if (const Shape* arena = map.arena()) {
    outlines.push_back(on_page(frame, outline_of_shape(*arena, viewport)));
    std::ranges::reverse(outlines.back());
  }
  if (outlines.empty()) return outlines;

  // The outlines are drawn twice as wide as they will look. The fill then covers their inner halves, and
  // every part of them that lies in another obstacle or beyond the wall.
  const Theme& theme = canvas.theme();
  for (const Points& outline : outlines) canvas.outline(outline, wall_pen(theme, 2 * wall_pen(theme).width));
  std::vector<Points> solid = outlines;
  if (map.arena() != nullptr) {
    const Vec2 size = Vec2{2, 2} * viewport.radius;
    solid.push_back(on_page(frame, rectangle(viewport.centre, size).corners));
  }
  canvas.fill(solid, theme.solid);
  return outlines;
}

LegendEntry legend_entry_of(const Map& map, const Theme& theme) {
  std::string text = map.obstacles().empty() ? "wall" : "obstacle";
  if (map.arena() != nullptr && !map.obstacles().empty()) text = "wall or obstacle";
  return {.text = std::move(text), .pen = wall_pen(theme), .area = theme.solid};
}

}  // namespace pincer::host
