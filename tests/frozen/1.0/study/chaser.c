/* A pursuit in C, whose course depends on every member that the host fills in. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <pincer/abi.h>

typedef struct Chaser {
  double speed;
  PincerVec2 aside;
  uint64_t patience;
} Chaser;

static PincerStatus create(void* context, const PincerSetup* setup, void** instance, PincerError* error) {
  char path[4096];
  double gain = 0;
  snprintf(path, sizeof path, "%s/gain.txt", setup->folder);
  FILE* file = fopen(path, "r");
  if (file == NULL || fscanf(file, "%lf", &gain) != 1 || setup->value_count != 5) {
    snprintf(error->message, sizeof error->message, "cannot begin");
    return PINCER_FAILED;
  }
  fclose(file);

  const PincerValue* values = setup->values;
  const double scale = setup->capture_radius + setup->step + 1 / setup->time_limit + *(const double*)context;
  const double x = (double)(setup->seed % 7) + (double)strlen(values[4].text) + setup->start->evaders[0].x;
  const double y = (double)values[2].integer - 2 * (double)values[3].integer;
  Chaser* chaser = malloc(sizeof *chaser);
  *chaser = (Chaser){values[0].real, {gain * scale * x, gain * scale * y}, (uint64_t)values[1].integer};
  *instance = chaser;
  return PINCER_OK;
}

static PincerStatus decide(void* instance, const PincerState* state, PincerVec2* velocities,
                           PincerError* error) {
  const Chaser* chaser = instance;
  if (state->steps == chaser->patience) {
    snprintf(error->message, sizeof error->message, "gave up");
    return PINCER_FAILED;
  }
  for (uint32_t k = 0; k < state->pursuer_count; ++k) {
    const PincerVec2 evader = state->evaders[state->evader_count - 1];
    const double x = evader.x - state->pursuers[k].x + chaser->aside.x / (1 + state->time);
    const double y = evader.y - state->pursuers[k].y + chaser->aside.y / (1 + state->time);
    velocities[k].x += chaser->speed * x / sqrt(x * x + y * y);
    velocities[k].y += chaser->speed * y / sqrt(x * x + y * y);
  }
  return PINCER_OK;
}

static PincerStatus destroy(void* instance, PincerError* error) {
  (void)error;
  free(instance);
  return PINCER_OK;
}

static const char* const hands[] = {"left", "right"};
static const PincerParameter speed = {
    sizeof speed, PINCER_REAL, "speed", "Above 1 it is cut back.", {1.5, 0, 0}, 0, 2, 0, 0, 0};
static const PincerParameter patience = {
    sizeof patience, PINCER_INTEGER, "patience", "In steps.", {0, 60, 0}, 0, 0, 0, 0, 0};
static const PincerParameter high = {sizeof high, PINCER_BOOLEAN, "high", "", {0, 1, 0}, 0, 0, 0, 0, 0};
static const PincerParameter hand = {sizeof hand, PINCER_CHOICE, "hand", "", {0, 0, 0}, 0, 0, hands, 2, 0};
static const PincerParameter motto = {sizeof motto, PINCER_TEXT, "motto", "", {0, 0, "on"}, 0, 0, 0, 0, 0};
static const PincerParameter* const parameters[] = {&speed, &patience, &high, &hand, &motto};
static const char* const files[] = {"gain.txt"};
static double bias = 0.25;

static const PincerStrategy chaser = {.size = sizeof chaser,
                                      .side = PINCER_PURSUERS,
                                      .name = "chaser",
                                      .description = "Aims beside the evader.",
                                      .parameters = parameters,
                                      .parameter_count = 5,
                                      .file_count = 1,
                                      .files = files,
                                      .context = &bias,
                                      .create = create,
                                      .decide = decide,
                                      .destroy = destroy};

PINCER_C_PLUGIN(&chaser)
