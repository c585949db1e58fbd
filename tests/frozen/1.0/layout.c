/* The ABI of release 1.0 on a 64-bit machine. A struct that begins with its size may since have grown. */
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

GROWING(PincerState, 48);
AT(PincerState, size, 0, 4);
AT(PincerState, pursuer_count, 4, 4);
AT(PincerState, evader_count, 8, 4);
AT(PincerState, steps, 16, 8);
AT(PincerState, time, 24, 8);
AT(PincerState, pursuers, 32, 8);
AT(PincerState, evaders, 40, 8);

GROWING(PincerSetup, 64);
AT(PincerSetup, size, 0, 4);
AT(PincerSetup, value_count, 4, 4);
AT(PincerSetup, values, 8, 8);
AT(PincerSetup, start, 16, 8);
AT(PincerSetup, capture_radius, 24, 8);
AT(PincerSetup, step, 32, 8);
AT(PincerSetup, time_limit, 40, 8);
AT(PincerSetup, seed, 48, 8);
AT(PincerSetup, folder, 56, 8);

GROWING(PincerStrategy, 80);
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

GROWING(PincerPlugin, 32);
AT(PincerPlugin, size, 0, 4);
AT(PincerPlugin, abi_version, 4, 4);
AT(PincerPlugin, strategies, 8, 8);
AT(PincerPlugin, strategy_count, 16, 4);
AT(PincerPlugin, error, 24, 8);
