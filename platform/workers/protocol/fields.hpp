// How players and scenarios go into an archive.
#pragma once

#include "match/player.hpp"
#include "match/rule_table.hpp"
#include "match/scenario.hpp"
#include "workers/protocol/archive.hpp"

namespace pincer::host {

// The structured binding stops the build when a struct gains a member that is not listed.
#define PINCER_FIELDS(Struct, ...)                 \
  template <>                                      \
  struct Fields<Struct> {                          \
    static void list(auto& archive, auto& whole) { \
      auto& [__VA_ARGS__] = whole;                 \
      archive(__VA_ARGS__);                        \
    }                                              \
  }

PINCER_FIELDS(Vec2, x, y);
PINCER_FIELDS(Shape, centre, radius, corners);

template <class Value>
struct Fields<BySide<Value>> {
  static void list(auto& archive, auto& value) { archive(value.pursuers, value.evader); }
};

template <>
struct Fields<Shapes> {
  static void list(ArchiveWriter& archive, const Shapes& shapes) {
    archive(static_cast<std::uint32_t>(shapes.size()));
    for (const Shape& shape : shapes) archive(shape);
  }

  static void list(ArchiveReader& archive, Shapes& shapes) {
    std::vector<Shape> list;
    archive(list);
    shapes = std::move(list);
  }
};

template <>
struct Fields<Rules> {
  static void list(auto& archive, auto& rules) {
    for (const Rule& rule : rule_table) std::visit([&](auto member) { archive(rules.*member); }, rule.member);
    for (const ShapeRule& rule : shape_rules) archive(rules.*rule.member);
  }
};

PINCER_FIELDS(Digest, high, low);
PINCER_FIELDS(Setting, key, held);
PINCER_FIELDS(Parameter, key, type, default_value, description, minimum, maximum, choices);
PINCER_FIELDS(Switching, others, slack, line_guard);
PINCER_FIELDS(CachedCopy, digest, folder, library);
PINCER_FIELDS(Batching, interleaves, takes_batches, is_exact);
PINCER_FIELDS(Player, side, cached, strategy, params, switching, targeting, batching);
PINCER_FIELDS(AgentCounts, evaders, pursuers);
PINCER_FIELDS(OwnValues, speed, capture_radius, heading);
PINCER_FIELDS(Start, evaders, pursuers, own);
PINCER_FIELDS(Scenario, start, rules, seed, par, pars);

}  // namespace pincer::host
