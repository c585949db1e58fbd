#include "match/abi_watcher.hpp"

#include <algorithm>
#include <cstring>

#include "match/step_watcher.hpp"

namespace pincer::host {
namespace {

static_assert(static_cast<int>(MarkKind::text) == PINCER_MARK_TEXT);

// Just enough is copied for the watcher to see that a text or a list is past its limit.
std::string beginning_of(const char* text) {
  return text == nullptr ? "" : std::string(text, strnlen(text, 2 * longest_text));
}

void take_mark(void* watcher, const char* layer, std::uint32_t kind, const Vec2* points, std::uint32_t count,
               double radius, const char* text) noexcept {
  const std::size_t copied = points == nullptr ? 0 : std::min<std::size_t>(count, most_points_in_step + 1);
  static_cast<Watcher*>(watcher)->draw({static_cast<MarkKind>(std::min<std::uint32_t>(kind, UINT8_MAX)),
                                        {points, points + copied},
                                        radius,
                                        beginning_of(text),
                                        beginning_of(layer)});
}

void take_value(void* watcher, const char* name, double value) noexcept {
  static_cast<Watcher*>(watcher)->log({beginning_of(name), value});
}

}  // namespace

PincerWatcher abi_watcher_for(Watcher& watcher) {
  return {sizeof(PincerWatcher), 0, &watcher, take_mark, take_value};
}

}  // namespace pincer::host
