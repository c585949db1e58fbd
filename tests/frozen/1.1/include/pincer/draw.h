/* Drawing and logging, for a C plugin. These do nothing unless somebody is watching, as in a replay. A mark
 * lasts for one step. `layer` names a group of marks that can be turned off, and may be null. */
#ifndef PINCER_DRAW_H
#define PINCER_DRAW_H

/* NOLINTBEGIN(modernize-*): this header is C. */
#include <pincer/abi.h>

static inline int pincer_is_watched(const PincerState* state) { return state->watcher != 0; }

static inline void pincer_draw_mark(const PincerState* state, const char* layer, uint32_t kind,
                                    const PincerVec2* points, uint32_t count, double radius,
                                    const char* text) {
  const PincerWatcher* watcher = state->watcher;
  if (watcher) watcher->draw(watcher->context, layer, kind, points, count, radius, text);
}

static inline void pincer_draw_point(const PincerState* state, PincerVec2 at, const char* layer) {
  pincer_draw_mark(state, layer, PINCER_MARK_POINT, &at, 1, 0, 0);
}

static inline void pincer_draw_line(const PincerState* state, const PincerVec2* points, uint32_t count,
                                    const char* layer) {
  pincer_draw_mark(state, layer, PINCER_MARK_LINE, points, count, 0, 0);
}

static inline void pincer_draw_arrow(const PincerState* state, PincerVec2 from, PincerVec2 to,
                                     const char* layer) {
  const PincerVec2 ends[] = {from, to};
  pincer_draw_mark(state, layer, PINCER_MARK_ARROW, ends, 2, 0, 0);
}

static inline void pincer_draw_circle(const PincerState* state, PincerVec2 centre, double radius,
                                      const char* layer) {
  pincer_draw_mark(state, layer, PINCER_MARK_CIRCLE, &centre, 1, radius, 0);
}

static inline void pincer_draw_polygon(const PincerState* state, const PincerVec2* corners, uint32_t count,
                                       const char* layer) {
  pincer_draw_mark(state, layer, PINCER_MARK_POLYGON, corners, count, 0, 0);
}

static inline void pincer_draw_text(const PincerState* state, PincerVec2 at, const char* text,
                                    const char* layer) {
  pincer_draw_mark(state, layer, PINCER_MARK_TEXT, &at, 1, 0, text);
}

/* Notes a number, which replays plot against time. */
static inline void pincer_log(const PincerState* state, const char* name, double value) {
  const PincerWatcher* watcher = state->watcher;
  if (watcher) watcher->log(watcher->context, name, value);
}

/* NOLINTEND(modernize-*) */

#endif
