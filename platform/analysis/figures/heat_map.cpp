#include "analysis/figures/heat_map.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace pincer::host {
namespace {

constexpr double spacing = 3;
constexpr double small_scale = 0.78;
constexpr double value_scale = 0.85;

enum class Naming : std::uint8_t { full, small, numbered };

class HeatMapPainter {
 public:
  HeatMapPainter(Canvas& canvas, const HeatMap& map, const ColourScale& colours, Naming naming,
                 double room_below)
      : canvas_(canvas),
        map_(map),
        colours_(colours),
        naming_(naming),
        room_below_(room_below),
        row_title_(canvas.axes().title(Along::y, map.rows.title)),
        column_title_(canvas.axes().title(Along::x, map.columns.title)),
        rows_(map.rows.names),
        columns_(map.columns.names) {
    for (std::vector<std::string>* labels : {&rows_, &columns_}) {
      for (std::size_t n = 0; naming == Naming::numbered && n < labels->size(); ++n) {
        (*labels)[n] = std::to_string(n + 1);
      }
    }
    const double scale = naming == Naming::full ? 1 : small_scale;
    row_name_ = {.anchor = anchor::right, .wrap = 0.4 * canvas.inner_width(), .scale = scale};
    column_name_ = {.anchor = anchor::bottom, .scale = scale};
    left_ = canvas.left() + canvas.line_height() + 1.5 * spacing + largest(rows_, row_name_).x;

    const double room = canvas.right() - left_;
    const auto columns = static_cast<double>(columns_.size());
    const double widest = largest(columns_, column_name_).x;
    cell_ = std::min(room / columns,
                     std::max((canvas.is_on_screen() ? 12 : 6) * canvas.line_height(), widest + spacing));
    if (widest + spacing > cell_) {
      column_name_.vertical = true;
      column_name_.wrap = 24 * canvas.line_height();
    }
    // Columns that have no room go into another block below.
    const double narrowest = std::min(room, largest(columns_, column_name_).x + 0.1);
    const double blocks = std::ceil(columns / std::floor(room / narrowest));
    columns_per_block_ = static_cast<std::size_t>(std::ceil(columns / blocks));
    if (blocks > 1) cell_ = room / static_cast<double>(columns_per_block_);
    indent_ = (room - cell_ * static_cast<double>(columns_per_block_)) / 2;
    left_ += indent_;
  }

  [[nodiscard]] bool fits_in_one_block() const { return columns_per_block_ == columns_.size(); }

  [[nodiscard]] bool fits_in_height() {
    const double row = largest(rows_, row_name_).y + 1;
    const double needed = row * static_cast<double>(rows_.size()) + largest(columns_, column_name_).y;
    return canvas_.top() + needed + 6 * canvas_.line_height() <= canvas_.height().value_or(infinity);
  }

  [[nodiscard]] double middle() const { return left_ + cell_ * static_cast<double>(columns_per_block_) / 2; }

  double draw(double top) {
    if (!map_.heading.empty()) {
      top = canvas_.write({canvas_.left(), top}, map_.heading, {.wrap = canvas_.inner_width(), .bold = true})
                .bottom;
    }
    for (std::size_t first = 0; first < columns_.size(); first += columns_per_block_) {
      top = draw_block(top, first, std::min(first + columns_per_block_, columns_.size())) + 3 * spacing;
    }
    return naming_ == Naming::numbered ? draw_key(top) + 3 * spacing : top;
  }

 private:
  Vec2 largest(std::span<const std::string> names, const TextStyle& text_style) {
    Vec2 size{};
    for (const std::string& name : names) {
      const Box box = canvas_.measure(name, text_style);
      size = {std::max(size.x, box.width()), std::max(size.y, box.height())};
    }
    return size;
  }

  double draw_key(double top) {
    const double width = (canvas_.inner_width() - spacing) / 2;
    const double number_width = largest(std::array{rows_.back(), columns_.back()}, row_name_).x;
    double bottom = top;
    for (const HeatAxis* axis : {&map_.rows, &map_.columns}) {
      const double left = canvas_.left() + (axis == &map_.rows ? 0 : width + spacing);
      double y =
          canvas_.write({left, top}, axis->title, {.wrap = width, .colour = canvas_.theme().muted}).bottom +
          1;
      for (std::size_t n = 0; n < axis->names.size(); ++n) {
        canvas_.write({left + number_width, y}, std::to_string(n + 1),
                      {.anchor = {1, 0}, .scale = small_scale, .bold = true});
        const TextStyle text_style{.wrap = width - number_width - spacing, .scale = small_scale};
        y = canvas_.write({left + number_width + spacing, y}, axis->names[n], text_style).bottom + 0.1;
      }
      bottom = std::max(bottom, y);
    }
    return bottom;
  }

  double draw_block(double top, std::size_t first, std::size_t end) {
    const auto left_of = [&](std::size_t column) {
      return left_ + cell_ * static_cast<double>(column - first);
    };
    const Colour& muted = canvas_.theme().muted;
    top =
        canvas_
            .write({(left_ + left_of(end)) / 2, top}, column_title_, {.anchor = anchor::top, .colour = muted})
            .bottom;
    top += largest(std::span(columns_).subspan(first, end - first), column_name_).y + 1.5 * spacing;
    for (std::size_t column = first; column < end; ++column) {
      canvas_.write({left_of(column) + cell_ / 2, top - spacing}, columns_[column], column_name_);
    }

    // Even a few rows must be as tall together as the vertical word beside them.
    const TextStyle side_name{.anchor = anchor::left, .vertical = true, .colour = muted};
    const auto rows = static_cast<double>(rows_.size());
    const double share = canvas_.room_for_frame(top, room_below_, 2 * canvas_.line_height() * rows) / rows;
    const double least = std::max(canvas_.measure(row_title_, side_name).height() / rows,
                                  std::min({cell_, share, 5 * canvas_.line_height()}));
    double y = top;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      const double height = std::max(least, canvas_.measure(rows_[row], row_name_).height() + 1);
      canvas_.write({left_ - spacing, y + height / 2}, rows_[row], row_name_);
      for (std::size_t column = first; column < end; ++column) {
        draw_cell({left_of(column), y, left_of(column + 1), y + height}, row, column);
      }
      y += height;
    }
    canvas_.write({canvas_.left() + indent_, (top + y) / 2}, row_title_, side_name);
    return y;
  }

  void draw_cell(const Box& box, std::size_t row, std::size_t column) {
    const auto& [value, tooltip, games] = map_.cells[row][column];
    const Theme& theme = canvas_.theme();
    if (!tooltip.empty()) canvas_.add_hit({box, tooltip, games});
    if (value) {
      canvas_.fill({box.left + 0.3, box.top + 0.3, box.right - 0.3, box.bottom - 0.3},
                   colours_.colour_of(*value, theme));
    }
    if (box.height() < canvas_.line_height() * value_scale || cell_ < 1.7 * theme.font_size) return;
    const TextStyle text_style{
        .anchor = anchor::centre,
        .scale = cell_ > 5 * theme.font_size && box.height() > 2 * theme.font_size ? 1 : value_scale,
        .colour = value && colours_.is_strong(*value, theme) ? theme.background : theme.foreground};
    const std::vector<std::string> texts = value ? texts_of(*value) : std::vector<std::string>{"–"};
    const auto fitting = std::ranges::find_if(texts, [&](const std::string& text) {
      return canvas_.measure(text, text_style).width() < cell_ - 1;
    });
    if (fitting != texts.end()) canvas_.write(box.centre(), *fitting, text_style);
  }

  // A narrow cell loses its leading zero before it loses a digit.
  [[nodiscard]] std::vector<std::string> texts_of(double value) const {
    std::vector<std::string> texts;
    for (const int fewer_digits : {0, 1}) {
      const std::string text = texts.emplace_back(colours_.text_of(value, fewer_digits));
      if (text.starts_with("0.")) texts.push_back(text.substr(1));
    }
    return texts;
  }

  Canvas& canvas_;
  const HeatMap& map_;
  const ColourScale& colours_;
  Naming naming_;
  double room_below_;  // A window needs this for what follows.
  std::string row_title_;
  std::string column_title_;
  std::vector<std::string> rows_;
  std::vector<std::string> columns_;
  TextStyle row_name_;
  TextStyle column_name_;
  double left_ = 0;
  double indent_ = 0;
  double cell_ = 0;
  std::size_t columns_per_block_ = 1;
};

HeatMapPainter painter_for(Canvas& canvas, const HeatMap& map, const ColourScale& scale, double room_below) {
  for (const Naming naming : {Naming::full, Naming::small}) {
    HeatMapPainter painter(canvas, map, scale, naming, room_below);
    if (painter.fits_in_one_block() && (naming == Naming::small || painter.fits_in_height())) return painter;
  }
  return {canvas, map, scale, Naming::numbered, room_below};
}

}  // namespace

double draw_heat_maps(Canvas& canvas, std::span<const HeatMap> maps, const ColourScale& scale) {
  const double for_scale = 5 * canvas.line_height();
  const double each =
      (canvas.height().value_or(0) - canvas.top() - for_scale) / static_cast<double>(maps.size());
  double top = canvas.top();
  double middle = 0;
  for (std::size_t n = 0; n < maps.size(); ++n) {
    HeatMapPainter painter =
        painter_for(canvas, maps[n], scale, for_scale + each * static_cast<double>(maps.size() - 1 - n));
    top = painter.draw(top);
    middle = painter.middle();
  }
  return scale.draw(canvas, top, middle);
}

}  // namespace pincer::host
