// The type of `State::draw`.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>

#include <pincer/vec2.hpp>

namespace pincer::detail {

/// A string literal or a std::string.
struct CString {
  CString(const char* given) : letters(given) {}

  template <class String>
    requires requires(const String& string) { string.c_str(); }
  CString(const String& given) : letters(given.c_str()) {}

  const char* letters;
};

/// Draws in a replay, in the game's own coordinates, and otherwise does nothing. A mark lasts for one step.
/// `layer` names a group of marks that can be turned off.
struct Draw {
  void point(Vec2 at, CString layer = "") const { mark(layer, PINCER_MARK_POINT, {at}); }

  void line(Vec2 from, Vec2 to, CString layer = "") const { mark(layer, PINCER_MARK_LINE, {from, to}); }
  void line(std::span<const Vec2> points, CString layer = "") const { mark(layer, PINCER_MARK_LINE, points); }

  void arrow(Vec2 from, Vec2 to, CString layer = "") const { mark(layer, PINCER_MARK_ARROW, {from, to}); }

  void circle(Vec2 centre, double radius, CString layer = "") const {
    mark(layer, PINCER_MARK_CIRCLE, {centre}, radius);
  }

  void polygon(std::span<const Vec2> corners, CString layer = "") const {
    mark(layer, PINCER_MARK_POLYGON, corners);
  }
  void polygon(std::initializer_list<Vec2> corners, CString layer = "") const {
    mark(layer, PINCER_MARK_POLYGON, corners);
  }

  void text(Vec2 at, CString words, CString layer = "") const {
    mark(layer, PINCER_MARK_TEXT, {at}, 0, words.letters);
  }

  const PincerWatcher* watcher = nullptr;

 private:
  void mark(CString layer, std::uint32_t kind, std::initializer_list<Vec2> points, double radius = 0,
            const char* words = nullptr) const {
    mark(layer, kind, std::span(points.begin(), points.size()), radius, words);
  }

  void mark(CString layer, std::uint32_t kind, std::span<const Vec2> points, double radius = 0,
            const char* words = nullptr) const {
    if (watcher == nullptr) [[likely]] {
      return;
    }
    watcher->draw(watcher->context, layer.letters, kind, points.data(),
                  static_cast<std::uint32_t>(points.size()), radius, words);
  }
};

}  // namespace pincer::detail
