#include "tournament/reader/agents.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "tournament/starts.hpp"

namespace pincer::host {
namespace {

struct TypedAgent {
  Vec2 at{0, 0};
  OwnValues own{};
};

TypedAgent read_agent(const Node& node, const KeyTable& table, Side side, Problems& problems) {
  if (!node.is(Node::Kind::map)) return {read_point(node, problems).value_or(Vec2{0, 0})};
  const Section agent(node, table, problems);
  if (!agent.is_valid()) return {};
  return {agent.points("at").at(0),
          {agent.given<double>("speed"),
           side == Side::pursuers ? agent.given<double>("capture_radius") : std::nullopt,
           agent.given<double>("heading")}};
}

std::span<const Node> agents_under(const Section& entry, std::string_view key, Side side,
                                   Problems& problems) {
  if (!entry.has(key)) return {};
  const std::span<const Node> items = entry.items(key);
  if (items.empty()) return {};  // The section has reported that.
  const bool are_agents = items[0].is(Node::Kind::list) || items[0].is(Node::Kind::map);
  if (entry.key(key).form == KeyForm::agent) {
    if (!are_agents || entry.node(key)->is(Node::Kind::map)) return {entry.node(key), 1};
    problems.add(entry.place(key), "evader is one point, as in [0, 5]; for a list of them, write 'evaders'");
  } else if (!are_agents) {
    problems.add(entry.place(key), fmt::format("{} must be a list of points, as in [[-5, 0], [5, 0]]", key));
  } else if (const auto problem = count_problem(side, items.size())) {
    problems.add(entry.place(key), *problem);
  } else {
    return items;
  }
  return {};
}

}  // namespace

std::optional<Start> read_typed_start(const Section& entry, Problems& problems) {
  const std::size_t problems_before = problems.count();
  Start start;
  const auto add = [&](std::string_view key, Side side, std::vector<Vec2>& positions) {
    for (const Node& node : agents_under(entry, key, side, problems)) {
      const auto [at, own] = read_agent(node, *entry.key(key).inner, side, problems);
      positions.push_back(at);
      start.own.push_back(own);
    }
  };
  add(entry.has("evader") ? "evader" : "evaders", Side::evader, start.evaders);
  add("pursuers", Side::pursuers, start.pursuers);
  if (!entry.is_valid() || problems.count() != problems_before) return std::nullopt;
  start.drop_own_values_if_unused();
  return start;
}

}  // namespace pincer::host
