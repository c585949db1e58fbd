/* The ABI of release 1.1 on a 64-bit machine. A struct that begins with its size may since have grown. */
#include <stddef.h>

#include <pincer/abi.h>

#define AT(Struct, member, offset, bytes)                                                       \
  _Static_assert(offsetof(Struct, member) == (offset) && sizeof((Struct*)0)->member == (bytes), \
                 #Struct "." #member)
#define FIXED(Struct, bytes) _Static_assert(sizeof(Struct) == (bytes), #Struct)
#ifdef EXACTLY
#define GROWING FIXED
#else
#define GROWING(Struct, bytes) _Static_assert(sizeof(Struct) >= (bytes), #Struct)
#endif

_Static_assert(PINCER_OK == 0 && PINCER_FAILED == 1, "statuses");
_Static_assert(PINCER_PURSUERS == 1 && PINCER_EVADER == 2, "sides");
_Static_assert(PINCER_REAL == 1 && PINCER_INTEGER == 2 && PINCER_BOOLEAN == 3, "types");
_Static_assert(PINCER_CHOICE == 4 && PINCER_TEXT == 5, "types");
_Static_assert(PINCER_NO_TARGET == -1, "targets");
_Static_assert(PINCER_MARK_POINT == 0 && PINCER_MARK_LINE == 1 && PINCER_MARK_ARROW == 2, "marks");
_Static_assert(PINCER_MARK_CIRCLE == 3 && PINCER_MARK_POLYGON == 4 && PINCER_MARK_TEXT == 5, "marks");
FIXED(PincerStatus, 4);

FIXED(PincerVec2, 16);
AT(PincerVec2, x, 0, 8);
AT(PincerVec2, y, 8, 8);

FIXED(PincerError, 2048);
AT(PincerError, message, 0, 2048);

FIXED(PincerValue, 24);
AT(PincerValue, real, 0, 8);
AT(PincerValue, integer, 8, 8);
AT(PincerValue, text, 16, 8);

GROWING(PincerParameter, 80);
AT(PincerParameter, size, 0, 4);
AT(PincerParameter, type, 4, 4);
AT(PincerParameter, key, 8, 8);
AT(PincerParameter, description, 16, 8);
AT(PincerParameter, default_value, 24, 24);
AT(PincerParameter, minimum, 48, 8);
AT(PincerParameter, maximum, 56, 8);
AT(PincerParameter, choices, 64, 8);
AT(PincerParameter, choice_count, 72, 4);
AT(PincerParameter, reserved, 76, 4);

GROWING(PincerWatcher, 32);
AT(PincerWatcher, size, 0, 4);
AT(PincerWatcher, reserved, 4, 4);
AT(PincerWatcher, context, 8, 8);
AT(PincerWatcher, draw, 16, 8);
AT(PincerWatcher, log, 24, 8);

GROWING(PincerState, 96);
AT(PincerState, size, 0, 4);
AT(PincerState, pursuer_count, 4, 4);
AT(PincerState, evader_count, 8, 4);
AT(PincerState, steps, 16, 8);
AT(PincerState, time, 24, 8);
AT(PincerState, pursuers, 32, 8);
AT(PincerState, evaders, 40, 8);
AT(PincerState, live, 48, 8);
AT(PincerState, targets, 56, 8);
AT(PincerState, velocities, 64, 8);
AT(PincerState, headings, 72, 8);
AT(PincerState, seen_at, 80, 8);
AT(PincerState, watcher, 88, 8);

GROWING(PincerBatch, 104);
AT(PincerBatch, size, 0, 4);
AT(PincerBatch, game_count, 4, 4);
AT(PincerBatch, pursuer_count, 8, 4);
AT(PincerBatch, evader_count, 12, 4);
AT(PincerBatch, instances, 16, 8);
AT(PincerBatch, steps, 24, 8);
AT(PincerBatch, times, 32, 8);
AT(PincerBatch, pursuers, 40, 8);
AT(PincerBatch, evaders, 48, 8);
AT(PincerBatch, live, 56, 8);
AT(PincerBatch, targets, 64, 8);
AT(PincerBatch, velocities, 72, 8);
AT(PincerBatch, headings, 80, 8);
AT(PincerBatch, seen_at, 88, 8);
AT(PincerBatch, watchers, 96, 8);

FIXED(PincerShape, 40);
AT(PincerShape, centre, 0, 16);
AT(PincerShape, radius, 16, 8);
AT(PincerShape, corners, 24, 8);
AT(PincerShape, corner_count, 32, 4);
AT(PincerShape, reserved, 36, 4);

FIXED(PincerRule, 24);
AT(PincerRule, key, 0, 8);
AT(PincerRule, number, 8, 8);
AT(PincerRule, text, 16, 8);

GROWING(PincerSetup, 136);
AT(PincerSetup, size, 0, 4);
AT(PincerSetup, value_count, 4, 4);
AT(PincerSetup, values, 8, 8);
AT(PincerSetup, start, 16, 8);
AT(PincerSetup, capture_radius, 24, 8);
AT(PincerSetup, step, 32, 8);
AT(PincerSetup, time_limit, 40, 8);
AT(PincerSetup, seed, 48, 8);
AT(PincerSetup, folder, 56, 8);
AT(PincerSetup, pursuer_speeds, 64, 8);
AT(PincerSetup, evader_speeds, 72, 8);
AT(PincerSetup, capture_radii, 80, 8);
AT(PincerSetup, arena, 88, 8);
AT(PincerSetup, obstacles, 96, 8);
AT(PincerSetup, rules, 104, 8);
AT(PincerSetup, obstacle_count, 112, 4);
AT(PincerSetup, rule_count, 116, 4);
AT(PincerSetup, map_scale, 120, 8);
AT(PincerSetup, side, 128, 4);
AT(PincerSetup, reserved, 132, 4);

GROWING(PincerStrategy, 104);
AT(PincerStrategy, size, 0, 4);
AT(PincerStrategy, side, 4, 4);
AT(PincerStrategy, name, 8, 8);
AT(PincerStrategy, description, 16, 8);
AT(PincerStrategy, parameters, 24, 8);
AT(PincerStrategy, parameter_count, 32, 4);
AT(PincerStrategy, file_count, 36, 4);
AT(PincerStrategy, files, 40, 8);
AT(PincerStrategy, context, 48, 8);
AT(PincerStrategy, create, 56, 8);
AT(PincerStrategy, decide, 64, 8);
AT(PincerStrategy, destroy, 72, 8);
AT(PincerStrategy, many_evaders, 80, 4);
AT(PincerStrategy, interleaves, 84, 4);
AT(PincerStrategy, decide_batch, 88, 8);
AT(PincerStrategy, inexact, 96, 4);
AT(PincerStrategy, reserved, 100, 4);

GROWING(PincerPlugin, 32);
AT(PincerPlugin, size, 0, 4);
AT(PincerPlugin, abi_version, 4, 4);
AT(PincerPlugin, strategies, 8, 8);
AT(PincerPlugin, strategy_count, 16, 4);
AT(PincerPlugin, error, 24, 8);
