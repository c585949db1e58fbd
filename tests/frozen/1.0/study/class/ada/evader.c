#include <pincer/abi.h>

static PincerStatus decide(void* instance, const PincerState* state, PincerVec2* velocities,
                           PincerError* error) {
  (void)instance;
  (void)error;
  velocities[0] = (PincerVec2){state->time < 2 ? 1 : -1, 0.5};
  return PINCER_OK;
}

static const PincerStrategy zigzag = {
    .size = sizeof zigzag, .side = PINCER_EVADER, .name = "zigzag", .decide = decide};

PINCER_C_PLUGIN(&zigzag)
