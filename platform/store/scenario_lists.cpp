#include "store/scenario_lists.hpp"

#include <algorithm>
#include <chrono>
#include <optional>
#include <set>
#include <thread>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "base/text/strings.hpp"
#include "store/fates.hpp"
#include "store/game_record.hpp"
#include "store/rule_columns.hpp"
#include "theory/par.hpp"
#include "tournament/identity.hpp"
#include "tournament/scenarios.hpp"

namespace pincer::host {
namespace {

constexpr std::uint64_t scenarios_per_commit = 20'000;
// This is longer than other programs wait between attempts to lock the store, so each gets a turn.
constexpr std::chrono::milliseconds pause_between_commits{15};

// A list is complete once a run refers to it. One that release 1.0 wrote lacks only the floors, and gains
// them by being written again.
std::optional<std::int64_t> complete_list(const Database& database, const Digest& digest) {
  Statement find(
      database,
      "SELECT id FROM scenario_lists WHERE digest = ? AND has_floors AND id IN (SELECT list FROM runs)");
  return find.with(digest).only_integer();
}

std::string insert_scenario_sql() {
  return fmt::format(
      "INSERT INTO scenarios (digest, layout, evader_count, pursuer_count, seed, rules_version, par, floor, "
      "own_values, {}, {}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, {}) "
      "ON CONFLICT (digest) DO UPDATE SET floor = excluded.floor WHERE floor IS NULL",
      map_columns, rule_columns(), join(std::vector<std::string>(rule_table.size(), "?"), ", "));
}

bool is_classic_scenario(const Scenario& scenario) {
  const Rules& rules = scenario.rules;
  return scenario.start.evaders.size() == 1 && scenario.start.own.empty() && rules.arena.empty() &&
         rules.obstacles.empty() &&
         std::ranges::all_of(added_rules, [&](const Rule& rule) { return rule.is_default_in(rules); });
}

class ListWriter {
 public:
  ListWriter(const Database& database, const Digest& digest, std::uint64_t size)
      : own_values_(database),
        maps_(database),
        pars_(database),
        finish_list_(database, "UPDATE scenario_lists SET has_floors = 1, is_classic = ? WHERE id = ?"),
        add_group_(
            database,
            "INSERT OR IGNORE INTO listed_groups (list, position, name, block, size, radius, adds_evaders) "
            "VALUES (?, ?, ?, ?, ?, ?, ?)"),
        find_start_(database, "SELECT id FROM layouts WHERE digest = ?"),
        add_start_(database, "INSERT INTO layouts (digest) VALUES (?) RETURNING id"),
        add_position_(database, "INSERT INTO positions (layout, agent, x, y) VALUES (?, ?, ?, ?)"),
        add_scenario_(database, insert_scenario_sql()),
        add_listing_(
            database,
            "INSERT OR IGNORE INTO listed_scenarios (list, position, name, group_position, scenario, layout) "
            "VALUES (?, ?, ?, ?, (SELECT id FROM scenarios WHERE digest = ?), ?)"),
        add_base_(database, "INSERT OR IGNORE INTO listed_bases (list, base, position) VALUES (?, ?, ?)") {
    Statement(database, "INSERT OR IGNORE INTO scenario_lists (digest, size) VALUES (?, ?)")
        .with(digest, size)
        .run();
    list_ = Statement(database, "SELECT id FROM scenario_lists WHERE digest = ?")
                .with(digest)
                .only_integer()
                .value_or(0);
  }

  // Add all the groups, in their order, before any scenario.
  void add_group(const StoredGroup& group) {
    add_group_
        .with(list_, adds_evaders_.size(), group.name, group.block, group.size, group.radius,
              group.adds_evaders)
        .run();
    adds_evaders_.push_back(group.adds_evaders);
    has_bases_ = has_bases_ || group.adds_evaders;
  }

  void add(std::size_t group, const std::string& name, const LoadedScenario& scenario, const Digest& digest) {
    const std::int64_t start_id = start_id_of(scenario.start);
    const AgentCounts counts = scenario.start.counts();
    const double floor = floor_of(scenario.start, scenario.rules).value_or(infinity);
    add_scenario_.with(digest, start_id, counts.evaders, counts.pursuers, scenario.seed,
                       scenario.rules_version, if_finite(scenario.par), if_finite(floor),
                       own_values_.write(scenario.start));
    maps_.bind(add_scenario_, scenario.rules, scenario.drawn_obstacles);
    bind_rules(add_scenario_, scenario.rules);
    add_scenario_.run();
    pars_.write(digest, scenario.pars);
    if (has_bases_) {
      const Start& start = scenario.start;
      const std::int64_t base =
          adds_evaders_.at(group) ? start_id_of({{start.evaders.front()}, start.pursuers}) : start_id;
      add_base_.with(list_, base, position_).run();
    }
    add_listing_.with(list_, position_++, name, group, digest, start_id).run();
    is_classic_ = is_classic_ && is_classic_scenario(scenario);
  }

  [[nodiscard]] std::uint64_t added() const { return position_; }

  // Call this after the last scenario. Returns the list's id.
  std::int64_t finish() {
    finish_list_.with(is_classic_, list_).run();
    return list_;
  }

 private:
  std::int64_t start_id_of(const Start& start) {
    const Digest digest = digest_of(start);
    if (const auto known = find_start_.with(digest).only_integer()) return *known;
    const std::int64_t id = add_start_.with(digest).only_integer().value_or(0);
    const std::vector<Vec2> positions = start.all();
    for (std::size_t agent = 0; agent < positions.size(); ++agent) {
      add_position_.with(id, start.counts().number_of(agent), positions[agent].x, positions[agent].y).run();
    }
    return id;
  }

  OwnValuesWriter own_values_;
  MapWriter maps_;
  ParsWriter pars_;
  Statement finish_list_;
  Statement add_group_;
  Statement find_start_;
  Statement add_start_;
  Statement add_position_;
  Statement add_scenario_;
  Statement add_listing_;
  Statement add_base_;
  std::vector<bool> adds_evaders_;  // For each group.
  bool has_bases_ = false;
  std::int64_t list_ = 0;
  std::uint64_t position_ = 0;
  bool is_classic_ = true;
};

// Returns, for each position of a list, whether an earlier one has the same scenario. Equal scenarios share
// their start, so reading in the order of the starts means remembering the scenarios of only one start.
std::vector<bool> find_repeats(const Database& database, std::int64_t list, std::uint64_t size) {
  std::vector<bool> is_repeat(size);
  Statement row(
      database,
      "SELECT layout, position, scenario FROM listed_scenarios WHERE list = ? ORDER BY layout, position");
  std::int64_t start_id = 0;
  std::set<std::int64_t> seen;
  for (row.with(list); row.next();) {
    if (std::exchange(start_id, row.integer(0)) != row.integer(0)) seen.clear();
    is_repeat[row.as<std::size_t>(1, 0, std::ssize(is_repeat) - 1)] = !seen.insert(row.integer(2)).second;
  }
  return is_repeat;
}

}  // namespace

std::int64_t store_scenario_list(const Store& store, const Tournament& tournament,
                                 const std::function<void()>& after_each) {
  const Database& database = store.database();
  const Digest digest = digest_of_scenario_list(tournament);
  if (const auto known = complete_list(database, digest)) return *known;

  std::optional<Transaction> transaction(std::in_place, database, Transaction::Kind::write);
  ListWriter writer(database, digest, tournament.scenario_count());
  for (const Group& group : tournament.groups) {
    writer.add_group({.name = group.name,
                      .block = group.block,
                      .size = group.size(),
                      .radius = group.random ? group.random->radius : std::nullopt,
                      .adds_evaders = group.random && group.random->evaders > 1});
  }
  for (std::size_t g = 0; g < tournament.groups.size(); ++g) {
    const Group& group = tournament.groups[g];
    for (std::uint64_t index = 0; index < group.size(); ++index) {
      LoadedScenario scenario{scenario_of(group, index, tournament.seed), rules_version};
      scenario.drawn_obstacles = scenario.rules.obstacles.size() - group.rules.obstacles.size();
      writer.add(g, scenario_name(group, index), scenario, digest_of(scenario));
      after_each();
      if (writer.added() % scenarios_per_commit != 0) continue;
      transaction->commit();
      std::this_thread::sleep_for(pause_between_commits);
      transaction.emplace(database, Transaction::Kind::write);
    }
  }
  const std::int64_t list = writer.finish();
  transaction->commit();
  return list;
}

std::int64_t copy_scenario_list(const Store& store, const Store& from, const Run& run) {
  if (const auto known = complete_list(store.database(), run.summary.list_digest)) return *known;

  const Transaction transaction(store.database(), Transaction::Kind::write);
  const Transaction reading(from.database(), Transaction::Kind::read);
  ListWriter writer(store.database(), run.summary.list_digest, run.summary.scenarios);
  for (const StoredGroup& group : run.groups) writer.add_group(group);
  Statement row(
      from.database(),
      "SELECT group_position, name, scenario FROM listed_scenarios WHERE list = ? ORDER BY position");
  ScenarioReader scenarios(from);
  for (row.with(run.summary.list); row.next();) {
    const auto [scenario, digest] = scenarios.read(row.integer(2));
    const auto group = row.as<std::size_t>(0, 0, std::ssize(run.groups) - 1);
    if (!run.groups[group].contains(writer.added())) from.fail_as_damaged(missing_scenarios);
    writer.add(group, row.text(1), scenario, digest);
  }
  if (writer.added() != run.summary.scenarios) from.fail_as_damaged(missing_scenarios);
  const std::int64_t list = writer.finish();
  transaction.commit();
  return list;
}

bool is_classic_list(const Database& database, std::int64_t list) {
  return Statement(database, "SELECT is_classic FROM scenario_lists WHERE id = ?")
             .with(list)
             .only_integer() == 1;
}

bool has_several_evaders(const Store& store, std::int64_t list) {
  const Database& database = store.database();
  // Most stores have no such scenario, and their lists need not be searched.
  if (is_classic_list(database, list) ||
      !Statement(database, "SELECT 1 FROM evader_pars LIMIT 1").only_integer()) {
    return false;
  }
  Statement find(database,
                 "SELECT 1 FROM listed_scenarios l CROSS JOIN scenarios s ON s.id = l.scenario "
                 "WHERE l.list = ? AND evader_count > 1 LIMIT 1");
  return find.with(list).only_integer().has_value();
}

void for_each_distinct_scenario(const Store& store, std::int64_t list, std::uint64_t size,
                                const std::function<void(const ListedScenario&)>& visit) {
  const std::vector<bool> is_repeat = find_repeats(store.database(), list, size);
  Statement row(
      store.database(),
      "SELECT position, name, digest, par, pursuer_count, evader_count, s.id FROM listed_scenarios l "
      "LEFT JOIN scenarios s ON s.id = l.scenario WHERE list = ? ORDER BY position");
  ParsReader pars(store.database());
  row.with(list);
  for (std::uint64_t position = 0; position < size; ++position) {
    if (!row.next() || row.as<std::uint64_t>(0) != position) store.fail_as_damaged(missing_scenarios);
    if (is_repeat[position]) continue;
    const double par = row.optional_real(3, 0).value_or(infinity);
    const AgentCounts counts{row.as<std::uint32_t>(5, 1, max_evaders),
                             row.as<std::uint32_t>(4, 1, max_pursuers)};
    visit(
        {position, row.text(1), row.digest(2), par, counts, pars.read(row.integer(6), counts.evaders, par)});
  }
}

}  // namespace pincer::host
