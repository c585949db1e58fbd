/* Two strategies whose moves depend on every member that ABI 2 added. */
#include <stdlib.h>
#include <string.h>

#include <pincer/draw.h>

typedef struct {
  double bias; /* a number that is made from the whole setup */
} Memory;

static double size_of(const PincerShape* shape) {
  double size = shape->radius + shape->centre.x + 2 * shape->centre.y;
  for (uint32_t n = 0; n < shape->corner_count; ++n)
    size += (n + 1) * shape->corners[n].x + shape->corners[n].y;
  return size;
}

static PincerStatus create(void* context, const PincerSetup* setup, void** instance, PincerError* error) {
  const PincerState* start = setup->start;
  double sum = setup->map_scale + setup->side + (setup->arena ? size_of(setup->arena) : 0);
  for (uint32_t k = 0; k < start->pursuer_count; ++k)
    sum += setup->pursuer_speeds[k] + 2 * setup->capture_radii[k];
  for (uint32_t k = 0; k < start->evader_count; ++k) sum += 3 * setup->evader_speeds[k];
  for (uint32_t n = 0; n < setup->obstacle_count; ++n) sum += size_of(&setup->obstacles[n]);
  for (uint32_t n = 0; n < setup->rule_count; ++n) {
    const PincerRule* rule = &setup->rules[n];
    if (strcmp(rule->key, "pursuer_delay") == 0) sum += rule->number;
    if (strcmp(rule->key, "escape") == 0) sum += (double)strlen(rule->text);
  }
  Memory* memory = malloc(sizeof *memory);
  if (!memory) {
    strcpy(error->message, "out of memory");
    return PINCER_FAILED;
  }
  memory->bias = sum / 1000;
  *instance = memory;
  (void)context;
  return PINCER_OK;
}

static PincerStatus destroy(void* instance, PincerError* error) {
  free(instance);
  (void)error;
  return PINCER_OK;
}

static void show(const PincerState* state, double bias) {
  const PincerVec2 corners[] = {state->pursuers[0], state->evaders[0], {0, 0}};
  pincer_draw_point(state, corners[0], "c");
  pincer_draw_line(state, corners, 3, "c");
  pincer_draw_arrow(state, corners[0], corners[1], "c");
  pincer_draw_circle(state, corners[1], 2, "c");
  pincer_draw_polygon(state, corners, 3, "c");
  pincer_draw_text(state, corners[2], "origin", 0);
  pincer_draw_mark(state, "c", PINCER_MARK_POINT, &corners[1], 1, 0, 0);
  pincer_log(state, "bias", bias);
}

static PincerStatus pursue(void* instance, const PincerState* state, PincerVec2* velocities,
                           PincerError* error) {
  const double bias = ((const Memory*)instance)->bias;
  for (uint32_t k = 0; k < state->pursuer_count; ++k) {
    uint32_t target = k % state->evader_count;
    while (!state->live[target]) target = (target + 1) % state->evader_count;
    if (state->targets[k] == PINCER_NO_TARGET) state->targets[k] = (int32_t)target;
    const double age = state->time - state->seen_at[target];
    velocities[k].x = state->evaders[target].x - state->pursuers[k].x + bias + state->velocities[k].y / 8;
    velocities[k].y = state->evaders[target].y - state->pursuers[k].y + age + state->headings[k].x / 8;
  }
  if (pincer_is_watched(state)) show(state, bias);
  (void)error;
  return PINCER_OK;
}

static PincerStatus pursue_batch(const PincerBatch* batch, PincerVec2* velocities, PincerError* error) {
  for (uint32_t game = 0; game < batch->game_count; ++game) {
    const uint32_t pursuer = game * batch->pursuer_count;
    const uint32_t evader = game * batch->evader_count;
    const PincerState state = {.size = sizeof state,
                               .pursuer_count = batch->pursuer_count,
                               .evader_count = batch->evader_count,
                               .steps = batch->steps[game],
                               .time = batch->times[game],
                               .pursuers = batch->pursuers + pursuer,
                               .evaders = batch->evaders + evader,
                               .live = batch->live + evader,
                               .targets = batch->targets + pursuer,
                               .velocities = batch->velocities + pursuer,
                               .headings = batch->headings + pursuer,
                               .seen_at = batch->seen_at + evader,
                               .watcher = batch->watchers[game]};
    pursue(batch->instances[game], &state, velocities + pursuer, error);
  }
  return PINCER_OK;
}

static const PincerStrategy herder = {.size = sizeof herder,
                                      .side = PINCER_PURSUERS,
                                      .name = "herder",
                                      .create = create,
                                      .decide = pursue,
                                      .destroy = destroy,
                                      .many_evaders = 1,
                                      .interleaves = 1};

static const PincerStrategy batched_herder = {.size = sizeof batched_herder,
                                              .side = PINCER_PURSUERS,
                                              .name = "batched-herder",
                                              .create = create,
                                              .destroy = destroy,
                                              .many_evaders = 1,
                                              .decide_batch = pursue_batch,
                                              .inexact = 1};

PINCER_C_PLUGIN(&herder, &batched_herder)
