#include "store/schema.hpp"

#include "store/rule_columns.hpp"
#include "store/views.hpp"

namespace pincer::host {
namespace {

std::vector<SqlTable> original_tables() {
  std::vector<SqlTable> tables;

  // The next four tables hold the inputs of games. A row is identified by the hash of its contents, and
  // never changes.
  tables.push_back({"players", R"sql((
    id INTEGER PRIMARY KEY,
    digest BLOB NOT NULL UNIQUE,
    bundle TEXT NOT NULL,
    library TEXT NOT NULL,
    files TEXT NOT NULL,
    strategy TEXT NOT NULL,
    params TEXT NOT NULL,
    switching TEXT
  ))sql"});

  // A layout is a start, and `positions` has its agents.
  tables.push_back({"layouts", R"sql((
    id INTEGER PRIMARY KEY,
    digest BLOB NOT NULL UNIQUE
  ))sql"});

  tables.push_back({"positions", R"sql((
    layout INTEGER NOT NULL REFERENCES layouts,
    agent INTEGER NOT NULL,
    x REAL NOT NULL,
    y REAL NOT NULL,
    PRIMARY KEY (layout, agent)
  ) WITHOUT ROWID)sql"});

  tables.push_back({"scenarios", R"sql((
    id INTEGER PRIMARY KEY,
    digest BLOB NOT NULL UNIQUE,
    layout INTEGER NOT NULL REFERENCES layouts,
    pursuer_count INTEGER NOT NULL,
    capture_radius REAL NOT NULL,
    step REAL NOT NULL,
    time_limit REAL NOT NULL,
    escape_rule INTEGER NOT NULL,
    seed INTEGER NOT NULL,
    rules_version INTEGER NOT NULL,
    par REAL
  ))sql"});

  // The next three tables give the scenarios names and an order. Runs that have the same scenarios under the
  // same names share one list.
  tables.push_back({"scenario_lists", R"sql((
    id INTEGER PRIMARY KEY,
    digest BLOB NOT NULL UNIQUE,
    size INTEGER NOT NULL
  ))sql"});

  tables.push_back({"listed_groups", R"sql((
    list INTEGER NOT NULL REFERENCES scenario_lists,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    block TEXT NOT NULL,
    size INTEGER NOT NULL,
    radius REAL,
    PRIMARY KEY (list, position)
  ) WITHOUT ROWID)sql"});

  // Unless the key's columns come first, the integrity check of SQLite 3.40 reports NULLs that are not there.
  tables.push_back({"listed_scenarios", R"sql((
    list INTEGER NOT NULL REFERENCES scenario_lists,
    layout INTEGER NOT NULL REFERENCES layouts,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    group_position INTEGER NOT NULL,
    scenario INTEGER NOT NULL REFERENCES scenarios,
    PRIMARY KEY (list, layout, position), -- Standings read them in this order.
    UNIQUE (list, position)
  ) WITHOUT ROWID)sql"});

  // A run reserves its game numbers in one block, so that they do not depend on which worker finishes first.
  tables.push_back({"runs", R"sql((
    id INTEGER PRIMARY KEY,
    tournament TEXT NOT NULL,
    started TEXT NOT NULL,
    pincer_version TEXT NOT NULL,
    seed INTEGER NOT NULL,
    repetitions INTEGER NOT NULL,
    list INTEGER NOT NULL REFERENCES scenario_lists,
    file_path TEXT NOT NULL,
    file_text TEXT NOT NULL,
    first_game INTEGER NOT NULL,
    think_seconds REAL NOT NULL,
    game_seconds REAL NOT NULL,
    memory_mb REAL NOT NULL,
    isolation INTEGER NOT NULL,
    fresh_since INTEGER, -- For a fresh run: its own id, or that of the unfinished run that it resumes.
    shard INTEGER, -- For a run that plays one shard: its number.
    shards INTEGER, -- The number of shards.
    is_merged INTEGER NOT NULL,
    to_play INTEGER NOT NULL,
    played INTEGER NOT NULL DEFAULT 0,
    cancelled INTEGER NOT NULL DEFAULT 0 -- Game numbers left unused, as for withdrawn entrants.
  ))sql"});

  tables.push_back({"overrides", R"sql((
    run INTEGER NOT NULL REFERENCES runs,
    position INTEGER NOT NULL,
    assignment TEXT NOT NULL,
    PRIMARY KEY (run, position)
  ) WITHOUT ROWID)sql"});

  tables.push_back({"entrants", R"sql((
    run INTEGER NOT NULL REFERENCES runs,
    side INTEGER NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    player INTEGER NOT NULL REFERENCES players,
    stem TEXT NOT NULL,
    swept TEXT NOT NULL,
    description TEXT NOT NULL,
    source TEXT NOT NULL,
    PRIMARY KEY (run, side, position)
  ) WITHOUT ROWID)sql"});

  // The unranked: entrants that were withdrawn, and submissions that never became entrants.
  tables.push_back({"absences", R"sql((
    run INTEGER NOT NULL REFERENCES runs,
    side INTEGER NOT NULL,
    name TEXT NOT NULL,
    reason TEXT NOT NULL,
    detail TEXT NOT NULL,
    PRIMARY KEY (run, side, name)
  ) WITHOUT ROWID)sql"});

  // Run N shows each game's newest attempt from run N or earlier. Rows are only added, except that an
  // unfinished merge may replace one of its own forfeits.
  tables.push_back({"attempts", R"sql((
    scenario INTEGER NOT NULL REFERENCES scenarios,
    pursuer INTEGER NOT NULL REFERENCES players,
    evader INTEGER NOT NULL REFERENCES players,
    repetition INTEGER NOT NULL,
    run INTEGER NOT NULL REFERENCES runs,
    game INTEGER NOT NULL UNIQUE,
    outcome INTEGER NOT NULL,
    time REAL NOT NULL,
    steps INTEGER NOT NULL,
    points REAL NOT NULL,
    switch_time REAL,
    evader_switch_time REAL,
    pursuer_cpu INTEGER NOT NULL,
    evader_cpu INTEGER NOT NULL,
    fault TEXT,
    isolation INTEGER, -- The isolation under which a forfeit happened.
    breach INTEGER, -- The limit that the forfeiting side exceeded.
    allowance REAL, -- The value of that limit.
    PRIMARY KEY (scenario, pursuer, evader, repetition, run)
  ) WITHOUT ROWID)sql"});

  // The simplified paths of a few games, as little-endian doubles. `times` has one for each frame. For each
  // frame, `positions` has x and y of each evader and then of each pursuer. The pair is the first evader's.
  tables.push_back({"paths", R"sql((
    game INTEGER PRIMARY KEY,
    times BLOB NOT NULL,
    positions BLOB NOT NULL,
    pair_first INTEGER,
    pair_second INTEGER,
    pair_x REAL,
    pair_y REAL
  ))sql"});
  return tables;
}

std::vector<SqlTable> added_tables() {
  std::vector<SqlTable> tables;

  // `migrations` names each table and column that this store has gained since version 1.
  tables.push_back({"migrations", "(name TEXT PRIMARY KEY) WITHOUT ROWID"});

  // The next two tables hold lists of the versions of Python and its packages.
  tables.push_back({"version_lists", R"sql((
    id INTEGER PRIMARY KEY,
    digest BLOB NOT NULL UNIQUE
  ))sql"});

  tables.push_back({"listed_versions", R"sql((
    list INTEGER NOT NULL REFERENCES version_lists,
    position INTEGER NOT NULL,
    package TEXT NOT NULL,
    version TEXT NOT NULL,
    PRIMARY KEY (list, position)
  ) WITHOUT ROWID)sql"});

  // A player has one list in a run, unless the run was merged from shards that had different ones.
  tables.push_back({"run_versions", R"sql((
    run INTEGER NOT NULL REFERENCES runs,
    player INTEGER NOT NULL REFERENCES players,
    list INTEGER NOT NULL REFERENCES version_lists,
    PRIMARY KEY (run, player, list)
  ) WITHOUT ROWID)sql"});

  // Scenarios refer to the next two tables by hash. `shapes` has the items of a JSON array, without brackets.
  tables.push_back({"shape_lists", R"sql((
    digest BLOB NOT NULL PRIMARY KEY,
    shapes TEXT NOT NULL
  ))sql"});

  tables.push_back({"own_values", R"sql((
    digest BLOB NOT NULL,
    agent INTEGER NOT NULL,
    speed REAL,
    capture_radius REAL,
    PRIMARY KEY (digest, agent)
  ) WITHOUT ROWID)sql"});

  // The next four tables have rows only where there are several evaders. `evader` is an index, from 0.
  tables.push_back({"evader_pars", R"sql((
    scenario INTEGER NOT NULL REFERENCES scenarios,
    evader INTEGER NOT NULL,
    par REAL,
    PRIMARY KEY (scenario, evader)
  ) WITHOUT ROWID)sql"});

  tables.push_back({"evader_fates", R"sql((
    game INTEGER NOT NULL,
    evader INTEGER NOT NULL,
    outcome INTEGER NOT NULL,
    time REAL NOT NULL,
    PRIMARY KEY (game, evader)
  ) WITHOUT ROWID)sql"});

  // This is a second order of a list in which some group adds evaders. A scenario's `base` is its start
  // without the added evaders.
  tables.push_back({"listed_bases", R"sql((
    list INTEGER NOT NULL REFERENCES scenario_lists,
    base INTEGER NOT NULL REFERENCES layouts,
    position INTEGER NOT NULL,
    PRIMARY KEY (list, base, position)
  ) WITHOUT ROWID)sql"});

  // These are a path's pairs for the evaders after the first.
  tables.push_back({"further_pairs", R"sql((
    game INTEGER NOT NULL,
    evader INTEGER NOT NULL,
    pair_first INTEGER NOT NULL,
    pair_second INTEGER NOT NULL,
    pair_x REAL NOT NULL,
    pair_y REAL NOT NULL,
    PRIMARY KEY (game, evader)
  ) WITHOUT ROWID)sql"});
  return tables;
}

std::vector<SqlColumn> added_columns() {
  // Each game names its own lists of versions, because a run shows games of other runs and of other stores.
  std::vector<SqlColumn> columns{{"attempts", "pursuer_versions", "INTEGER", "0"},
                                 {"attempts", "evader_versions", "INTEGER", "0"},
                                 {"players", "targeting", "INTEGER", "0"},
                                 {"paths", "targets", "BLOB"},
                                 {"listed_groups", "adds_evaders", "INTEGER", "0"},
                                 {"scenario_lists", "has_floors", "INTEGER", "0"},
                                 {"scenario_lists", "is_classic", "INTEGER", "1"},
                                 {"scenarios", "evader_count", "INTEGER", "1"},
                                 {"scenarios", "floor", "REAL"},
                                 {"scenarios", "own_values", "BLOB"},
                                 {"scenarios", "arena", "BLOB"},
                                 {"scenarios", "obstacles", "BLOB"},
                                 {"scenarios", "drawn_obstacles", "BLOB"},
                                 {"own_values", "heading", "REAL"},
                                 {"paths", "pursuer_sightings", "BLOB"},
                                 {"paths", "evader_sightings", "BLOB"},
                                 {"paths", "headings", "BLOB"},
                                 {"players", "interleaves", "INTEGER", "0"},
                                 {"players", "takes_batches", "INTEGER", "0"},
                                 {"players", "is_exact", "INTEGER", "1"}};
  columns.reserve(columns.size() + added_rules.size());
  for (const Rule& rule : added_rules) {
    columns.push_back(
        {"scenarios", column_of(rule), rule.is_numeric() ? "REAL" : "INTEGER", default_in_sql(rule)});
  }
  return columns;
}

}  // namespace

const StoreSchema& store_schema() {
  static const StoreSchema schema{original_tables(), added_tables(), added_columns(), public_views()};
  return schema;
}

}  // namespace pincer::host
