// What figures draw with: a few shapes and text, over Cairo and Pango.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "analysis/figures/axis_choices.hpp"
#include "analysis/figures/figure.hpp"
#include "analysis/figures/text_layout.hpp"
#include "analysis/figures/theme.hpp"

namespace pincer::host {

using Points = std::vector<Vec2>;

struct Pen {
  Colour colour;
  double width = 0.75;
  std::vector<double> dashes{};
};

enum class Marker : std::uint8_t {
  dot,
  square,
  triangle,
  diamond,
  down_triangle,
  star,
  cross,
  arrowhead,
  speck,
  ring  ///< Unlike a hollow dot, it shows what is beneath it.
};

/// What only a figure in a file can be given.
struct Adjustments {
  AxisChoices axes{};
  double stretch = 1;  ///< This multiplies the heights of the frames.
};

class Canvas {
 public:
  static constexpr double margin = 4;

  /// Only a window gives a height, which a figure fills if it can and exceeds if it must.
  Canvas(cairo_t* cairo, double width, std::optional<double> height, const Theme& theme,
         Adjustments adjustments = {});

  [[nodiscard]] AxisChoices& axes() { return adjustments_.axes; }
  [[nodiscard]] const Theme& theme() const { return theme_; }
  // NOLINTNEXTLINE(readability-convert-member-functions-to-static): it pairs with right()
  [[nodiscard]] double left() const { return margin; }
  [[nodiscard]] double right() const { return layout_.width - margin; }
  [[nodiscard]] double inner_width() const { return right() - left(); }
  [[nodiscard]] double top() const { return top_; }
  [[nodiscard]] std::optional<double> height() const { return height_; }
  /// Whether it is in a window or a video, and not for print.
  [[nodiscard]] bool is_on_screen() const { return height_.has_value(); }
  [[nodiscard]] double line_height() const { return 1.15 * theme_.font_size; }

  /// Returns the height for a frame that begins at `top` and needs the room `below` under it. That is
  /// `usual`, stretched, in a file, and whatever is left in a window.
  [[nodiscard]] double room_for_frame(double top, double below, double usual) const;

  /// Draws the figure with its heading. The canvas cannot be used afterwards.
  FigureLayout draw(const Figure& figure);

  void line(const Points& points, const Pen& pen);
  void outline(const Points& points, const Pen& pen);
  void outline(const Box& box, const Pen& pen);
  void circle(Vec2 centre, double radius, const Pen& pen);
  void disc(Vec2 centre, double radius, const Colour& colour);
  void fill(const Box& box, const Colour& colour);

  /// Shapes that run the same way round are joined, and one that runs the other way cuts a hole.
  void fill(std::span<const Points> shapes, const Colour& colour);

  /// A hollow marker is filled with the background colour.
  void marker(Vec2 at, Marker shape, double radius, const Colour& colour, bool hollow = false);

  /// Whatever `paint` draws is cut off at the box.
  void within(const Box& box, const std::function<void()>& paint);

  /// `measure` and `write` return the box that the text occupies. Text is never read as markup.
  [[nodiscard]] Box measure(std::string_view text, const TextStyle& text_style = {}, Vec2 at = {}) const;
  Box write(Vec2 at, std::string_view text, const TextStyle& text_style = {});

  /// Whether a text in this box would be on the page, and clear of all the text written so far.
  [[nodiscard]] bool has_room(const Box& box) const;

  [[nodiscard]] std::span<const Label> labels() const { return layout_.labels; }

  void add_hit(Hit hit) { layout_.hits.push_back(std::move(hit)); }
  void set_plot(const Plot& plot) { layout_.plot = plot; }

 private:
  void trace(Points points, bool closed);
  void stroke(const Pen& pen);
  void use(const Colour& colour);

  cairo_t* cairo_;
  const Theme& theme_;
  Adjustments adjustments_;
  std::optional<double> height_;
  std::optional<Box> clip_;
  double top_ = margin;
  FigureLayout layout_;
};

}  // namespace pincer::host
