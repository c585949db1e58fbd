#include "store/views.hpp"

#include <span>
#include <string_view>

#include <fmt/format.h>

#include "sim/outcome.hpp"
#include "store/rule_columns.hpp"
#include "theory/targeting.hpp"

namespace pincer::host {
namespace {

// Returns an expression that gives the name of a stored enumerator.
std::string name_in_sql(std::string_view number, std::span<const std::string_view> names) {
  std::string cases;
  for (std::size_t n = 0; n < names.size(); ++n) cases += fmt::format(" WHEN {} THEN '{}'", n, names[n]);
  return fmt::format("CASE {}{} END", number, cases);
}

}  // namespace

// The views are public, so a new column goes after the others. CROSS JOIN fixes the order of the loops, since
// a store has no statistics for SQLite to plan with.
std::vector<SqlView> public_views() {
  std::string added;
  for (const Rule& rule : added_rules) {
    if (rule.is_numeric()) added += fmt::format(", [{}]", column_of(rule));
  }
  std::vector<SqlView> views;

  views.push_back({"all_games", fmt::format(R"sql(
    SELECT r.id AS run, a.game, r.tournament, l.name AS scenario, g.name AS scenario_group, s.pursuer_count,
           a.repetition, p.name AS pursuer, e.name AS evader,
           {} AS outcome,
           a.time, a.steps, s.par, a.switch_time, a.evader_switch_time, a.points, a.fault,
           s.step, s.capture_radius, s.time_limit, g.radius,
           pp.params AS pursuer_params, ep.params AS evader_params, pp.switching AS pursuer_switching,
           NOT EXISTS (SELECT 1 FROM absences x
                       WHERE x.run = r.id AND x.name = CASE x.side WHEN 0 THEN p.name ELSE e.name END) AS is_ranked,
           a.game IN (SELECT game FROM paths) AS has_path, s.evader_count, s.floor,
           CASE WHEN coalesce(s.arena, s.obstacles, s.drawn_obstacles) IS NOT NULL THEN
             '{{' || coalesce('"arena":' || ma.shapes || ',', '') || '"obstacles":['
                  || coalesce(mo.shapes || ',' || md.shapes, mo.shapes, md.shapes, '') || ']}}' END AS map,
           {} AS targeting, pp.is_exact AND ep.is_exact AS is_exact{}
    FROM runs r
    CROSS JOIN listed_scenarios l ON l.list = r.list
    CROSS JOIN listed_groups g ON g.list = r.list AND g.position = l.group_position
    CROSS JOIN scenarios s ON s.id = l.scenario
    LEFT JOIN shape_lists ma ON ma.digest = s.arena
    LEFT JOIN shape_lists mo ON mo.digest = s.obstacles
    LEFT JOIN shape_lists md ON md.digest = s.drawn_obstacles
    CROSS JOIN entrants p ON p.run = r.id AND p.side = 0
    CROSS JOIN players pp ON pp.id = p.player
    CROSS JOIN entrants e ON e.run = r.id AND e.side = 1
    CROSS JOIN players ep ON ep.id = e.player
    CROSS JOIN attempts a ON a.scenario = l.scenario AND a.pursuer = p.player AND a.evader = e.player
    WHERE a.repetition <= r.repetitions
      AND a.run = (SELECT max(b.run) FROM attempts b
                   WHERE b.scenario = a.scenario AND b.pursuer = a.pursuer AND b.evader = a.evader
                     AND b.repetition = a.repetition AND b.run <= r.id))sql",
                                            name_in_sql("a.outcome", outcome_names),
                                            name_in_sql("pp.targeting", targeting_names), added)});

  views.push_back({"games", fmt::format(R"sql(
    SELECT game, tournament, scenario, scenario_group, pursuer_count, repetition, pursuer, evader, outcome, time,
           steps, par, switch_time, evader_switch_time, points, fault, step, capture_radius, time_limit, radius,
           pursuer_params, evader_params, pursuer_switching, is_ranked, has_path, evader_count, floor, map,
           targeting, is_exact{}
    FROM all_games
    WHERE run IN (SELECT max(id) FROM runs GROUP BY tournament))sql",
                                        added)});

  // Several rows of `games` can show one game. It is here only once, so that the two views can be joined.
  views.push_back({"fates", fmt::format(R"sql(
    SELECT a.game, coalesce(-f.evader, 0) AS agent, {} AS outcome, coalesce(f.time, a.time) AS time,
           CASE s.evader_count WHEN 1 THEN s.par ELSE p.par END AS par
    FROM attempts a
    CROSS JOIN scenarios s ON s.id = a.scenario
    LEFT JOIN evader_fates f ON f.game = a.game
    LEFT JOIN evader_pars p ON p.scenario = a.scenario AND p.evader = f.evader
    WHERE a.game IN (SELECT game FROM games))sql",
                                        name_in_sql("coalesce(f.outcome, a.outcome)", outcome_names))});

  views.push_back({"unranked", R"sql(
    SELECT r.tournament, CASE a.side WHEN 0 THEN 'pursuers' ELSE 'evaders' END AS side, a.name, a.reason, a.detail
    FROM runs r
    CROSS JOIN absences a ON a.run = r.id
    WHERE r.id IN (SELECT max(id) FROM runs GROUP BY tournament))sql"});

  views.push_back({"starts", R"sql(
    SELECT r.tournament, l.name AS scenario, p.agent, p.x, p.y,
           coalesce(o.speed, CASE WHEN p.agent > 0 THEN s.pursuer_speed ELSE s.evader_speed END) AS speed,
           CASE WHEN p.agent > 0 THEN coalesce(o.capture_radius, s.capture_radius) END AS capture_radius, o.heading
    FROM runs r
    CROSS JOIN listed_scenarios l ON l.list = r.list
    CROSS JOIN scenarios s ON s.id = l.scenario
    CROSS JOIN positions p ON p.layout = l.layout
    LEFT JOIN own_values o ON o.digest = s.own_values AND o.agent = p.agent
    WHERE r.id IN (SELECT max(id) FROM runs GROUP BY tournament))sql"});

  views.push_back({"entrant_versions", R"sql(
    SELECT DISTINCT r.id AS run, r.tournament, CASE e.side WHEN 0 THEN 'pursuers' ELSE 'evaders' END AS side,
           e.name, l.package, l.version
    FROM runs r
    CROSS JOIN entrants e ON e.run = r.id
    CROSS JOIN run_versions v ON v.run = r.id AND v.player = e.player
    CROSS JOIN listed_versions l ON l.list = v.list)sql"});

  views.push_back({"game_versions", R"sql(
    SELECT a.game, 'pursuers' AS side, l.package, l.version
    FROM attempts a CROSS JOIN listed_versions l ON l.list = a.pursuer_versions
    UNION ALL
    SELECT a.game, 'evaders' AS side, l.package, l.version
    FROM attempts a CROSS JOIN listed_versions l ON l.list = a.evader_versions)sql"});
  return views;
}

}  // namespace pincer::host
