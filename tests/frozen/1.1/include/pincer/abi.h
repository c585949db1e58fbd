/* The contract between Pincer and a strategy plugin. It is all that a C plugin needs; C++ authors
 * will prefer <pincer/pincer.hpp>, which is built on it.
 *
 * Text is UTF-8 and ends with a zero byte. Nothing that crosses this interface changes owner.
 * A struct that begins with `size` may gain members at its end in a later version: whoever fills it
 * sets `size` to its sizeof, and a member that is zero or absent means the earlier behaviour. */
#ifndef PINCER_ABI_H
#define PINCER_ABI_H

/* NOLINTBEGIN(modernize-*, performance-enum-size): this header is C. */
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define PINCER_ABI_VERSION 2
#define PINCER_EXPORT __attribute__((visibility("default")))

typedef int32_t PincerStatus;
enum { PINCER_OK = 0, PINCER_FAILED = 1 };

enum { PINCER_PURSUERS = 1, PINCER_EVADER = 2 };

enum { PINCER_REAL = 1, PINCER_INTEGER = 2, PINCER_BOOLEAN = 3, PINCER_CHOICE = 4, PINCER_TEXT = 5 };

typedef struct PincerVec2 {
  double x;
  double y;
} PincerVec2;

/* A call that returns PINCER_FAILED forfeits the game, and should first say why here. */
typedef struct PincerError {
  char message[2048];
} PincerError;

/* A parameter's value. Its type says which members count. */
typedef struct PincerValue {
  double real;      /* PINCER_REAL */
  int64_t integer;  /* PINCER_INTEGER; PINCER_BOOLEAN as 0 or 1; PINCER_CHOICE as an index */
  const char* text; /* PINCER_TEXT */
} PincerValue;

/* A setting that a tournament file can give or sweep. The host checks values against it. */
typedef struct PincerParameter {
  uint32_t size;
  uint32_t type;   /* PINCER_REAL, PINCER_INTEGER, ... */
  const char* key; /* like max_speed2; for pursuers not "slack" or "others", which are the wrapper's */
  const char* description;
  PincerValue default_value;
  double minimum; /* The range of a number, ends included. Either may be infinite. */
  double maximum; /* Leave both zero for no range. */
  const char* const* choices;
  uint32_t choice_count;
  uint32_t reserved; /* zero; without it a later member could fall in this struct's padding */
} PincerParameter;

enum { PINCER_NO_TARGET = -1 };

enum {
  PINCER_MARK_POINT = 0,   /* one point */
  PINCER_MARK_LINE = 1,    /* through any number of points */
  PINCER_MARK_ARROW = 2,   /* from the first point to the second */
  PINCER_MARK_CIRCLE = 3,  /* round one point, with a radius */
  PINCER_MARK_POLYGON = 4, /* any number of corners */
  PINCER_MARK_TEXT = 5     /* at one point */
};

/* Takes what a strategy draws and logs in the present step; <pincer/draw.h> has a function for each kind of
 * mark. Use it only during a call from the host, and from one thread at a time. Since version 2. */
typedef struct PincerWatcher {
  uint32_t size;
  uint32_t reserved;
  void* context; /* the first argument of both functions */
  void (*draw)(void* context, const char* layer, uint32_t kind, const PincerVec2* points, uint32_t count,
               double radius, const char* text);
  void (*log)(void* context, const char* name, double value);
} PincerWatcher;

/* What one side sees. A strategy that interleaves must not write to what is `const` here. Any other gets a
 * copy, and changes nothing in the game by writing to it. */
typedef struct PincerState {
  uint32_t size;
  uint32_t pursuer_count;
  uint32_t evader_count; /* 1, unless the strategy sets `many_evaders`; it never changes within a game */
  uint64_t steps;        /* played so far */
  double time;
  const PincerVec2* pursuers;
  const PincerVec2* evaders; /* One that was captured or has escaped stays where it was. */

  /* Since version 2. */
  const uint8_t* live; /* for each evader 1, or 0 once it is captured or has escaped */
  int32_t* targets;    /* A pursuit may write the index of the evader that each pursuer hunts, for replays. */
  const PincerVec2* velocities; /* for each of this side's agents, its real velocity in the last step */
  const PincerVec2* headings;   /* for each of them a unit vector, or zero while its heading is free */
  const double* seen_at;        /* for each opponent, the time of the sighting that is shown */
  const PincerWatcher* watcher; /* null unless somebody is watching, as in a replay */
} PincerState;

/* What one side sees in many games, which have the same parameters and the same numbers of agents. Each array
 * has what PincerState would have for the first game, then for the second, and so on. Since version 2. */
typedef struct PincerBatch {
  uint32_t size;
  uint32_t game_count;    /* at least 1 */
  uint32_t pursuer_count; /* in each game */
  uint32_t evader_count;
  void* const* instances; /* what `create` made for each game */
  const uint64_t* steps;
  const double* times;
  const PincerVec2* pursuers;
  const PincerVec2* evaders;
  const uint8_t* live;
  int32_t* targets;
  const PincerVec2* velocities;
  const PincerVec2* headings;
  const double* seen_at;
  const PincerWatcher* const* watchers;
} PincerBatch;

/* A disc, or a convex polygon. */
typedef struct PincerShape {
  PincerVec2 centre; /* This and the radius are zero for a polygon. */
  double radius;
  const PincerVec2* corners; /* anticlockwise */
  uint32_t corner_count;     /* zero for a disc */
  uint32_t reserved;
} PincerShape;

/* A rule of the game, under its key in a tournament file. */
typedef struct PincerRule {
  const char* key;
  double number;
  const char* text; /* null if the rule's value is the number; else a word, such as "play-on" */
} PincerRule;

/* What stays the same throughout one game. */
typedef struct PincerSetup {
  uint32_t size;
  uint32_t value_count;
  const PincerValue* values; /* one for each parameter, in declared order, defaults filled in */
  const PincerState* start;
  double capture_radius; /* the least of `capture_radii` */
  double step;           /* how long a velocity is held; the time limit may cut the last step short */
  double time_limit;
  uint64_t seed;      /* the only source of chance that keeps a game repeatable */
  const char* folder; /* holds this plugin and its files; read it, never write to it */

  /* Since version 2. */
  const double* pursuer_speeds; /* top speeds, one for each pursuer */
  const double* evader_speeds;
  const double* capture_radii; /* one for each pursuer */
  const PincerShape* arena;    /* null if there is none */
  const PincerShape* obstacles;
  const PincerRule* rules; /* every rule but the arena and the obstacles */
  uint32_t obstacle_count;
  uint32_t rule_count;
  double map_scale; /* the least capture radius in the whole game, which sets the tolerance of the walls */
  uint32_t side;    /* the side that this instance plays */
  uint32_t reserved;
} PincerSetup;

/* One strategy. For each game the host calls `create` once, `decide` once a step and, if `create`
 * succeeded, `destroy` once. Wrapped evaders are not asked once all have switched, and a game that goes wrong
 * may be cut off and begun again in another process. Calls are never concurrent, but several instances may be
 * alive at once, so keep all state in the instance. Whatever the host passes is lent for that call alone.
 *
 * A strategy is shown one evader, unless it sets `many_evaders`. In a game with several, an evader strategy
 * has an instance for each. A pursuit has one for each team, which is shown its own members and their target.
 * That instance is made anew when its team changes, so its start may be later than step 0.
 *
 * A strategy plays at any speeds, in any arena and among any obstacles. One that was built for version 1 is
 * simply not told of them, and is shown the least capture radius. */
typedef struct PincerStrategy {
  uint32_t size;
  uint32_t side;    /* PINCER_PURSUERS or PINCER_EVADER */
  const char* name; /* letters, digits, - and _; the prefix "S-" belongs to the switching wrapper */
  const char* description;
  const PincerParameter* const* parameters;
  uint32_t parameter_count;
  uint32_t file_count;
  const char* const* files; /* data that it always reads, relative to the plugin's own folder */
  void* context;            /* yours; handed to `create` */

  /* May be null for a strategy without state. */
  PincerStatus (*create)(void* context, const PincerSetup* setup, void** instance, PincerError* error);

  /* Writes one velocity for each of this side's agents, as a share of the agent's top speed. They
   * arrive as zeros. One longer than 1 is shortened to 1; one that is not finite forfeits. That of an
   * evader which is no longer live is ignored. */
  PincerStatus (*decide)(void* instance, const PincerState* state, PincerVec2* velocities,
                         PincerError* error);

  /* May be null. */
  PincerStatus (*destroy)(void* instance, PincerError* error);

  /* Since version 2. */
  uint32_t many_evaders; /* 1 if one instance plays the whole game, and is shown every evader */
  uint32_t interleaves;  /* 1 if its instances share no state, so that many games can take turns */

  /* May be null. If it is not, the strategy interleaves, and this is called in place of `decide`, which may
   * then be null. The velocities are game by game. After a failure, each game is played again by itself. */
  PincerStatus (*decide_batch)(const PincerBatch* batch, PincerVec2* velocities, PincerError* error);

  uint32_t inexact; /* 1 if the last bits of an answer can depend on the other games of a batch */
  uint32_t reserved;
} PincerStrategy;

typedef struct PincerPlugin {
  uint32_t size;
  uint32_t abi_version; /* PINCER_ABI_VERSION; an older host refuses the plugin */
  const PincerStrategy* const* strategies;
  uint32_t strategy_count;
  const char* error; /* null, or why the plugin cannot be used */
} PincerPlugin;

/* The one function that a plugin exports. What it returns must live until the process exits.
 * `source_path` is null, except for a bridge that serves the strategies of a file in another language. */
PINCER_EXPORT const PincerPlugin* pincer_plugin(uint32_t host_abi_version, const char* source_path);

/* Defines that function in C, for one or more pointers to PincerStrategy. */
#define PINCER_C_PLUGIN(...)                                                                                 \
  const PincerPlugin* pincer_plugin(uint32_t host_abi_version, const char* source_path) {                    \
    static const PincerStrategy* const pincer_strategies[] = {__VA_ARGS__};                                  \
    static const PincerPlugin pincer_exports = {sizeof pincer_exports, PINCER_ABI_VERSION,                   \
                                                pincer_strategies, sizeof pincer_strategies / sizeof(void*), \
                                                0};                                                          \
    (void)host_abi_version;                                                                                  \
    (void)source_path;                                                                                       \
    return &pincer_exports;                                                                                  \
  }

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*, performance-enum-size) */

#endif
