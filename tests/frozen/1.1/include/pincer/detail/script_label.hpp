// The label by which the evader `scripted` finds the script for its game, among those of a file.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdio>
#include <span>
#include <string>

#include <pincer/setup.hpp>

namespace pincer::detail {

/// The first part of a label stands for the positions at the start, and the rest for all else.
inline constexpr std::size_t start_label_size = 12;

/// Files hold these labels, so neither the hash nor what goes into it may change.
inline std::string script_label(const Setup& setup) {
  constexpr std::size_t rules_in_label = 16;
  std::uint64_t hash = 0;
  const auto add = [&hash](double number) {
    hash = (hash ^ std::bit_cast<std::uint64_t>(number + 0.0)) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 32;
  };
  const auto add_points = [&add](std::span<const Vec2> points) {
    for (const Vec2 point : points) {
      add(point.x);
      add(point.y);
    }
    add(static_cast<double>(points.size()));
  };
  add_points(setup.start().evaders);
  add_points(setup.start().pursuers);
  const unsigned long long of_start = hash >> 16;

  for (const auto& list : {setup.pursuer_speeds(), setup.evader_speeds(), setup.capture_radii()}) {
    std::ranges::for_each(list, add);
  }
  for (const PincerRule& rule : setup.rules().first(rules_in_label)) {
    add(rule.text != nullptr ? rule.text[0] : rule.number);
  }
  std::vector<Shape> shapes = setup.obstacles();
  shapes.push_back(setup.arena().value_or(Shape{}));
  for (const Shape& shape : shapes) {
    add(shape.radius);
    add_points(shape.corners.empty() ? std::span(&shape.centre, 1) : shape.corners);
  }
  std::string label(start_label_size + 7, '\0');
  std::snprintf(label.data(), label.size() + 1, "%012llx-%06x", of_start, static_cast<unsigned>(hash >> 40));
  return label;
}

}  // namespace pincer::detail
