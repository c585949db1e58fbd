#pragma once

#include <cstddef>
#include <functional>

namespace pincer::host {

/// Calls `task` with each number below `count`, on this thread and on others, up to `most_threads` in all.
/// The numbers begin in order. Throws Interrupted on a signal, and passes on an exception of a task.
void for_each_in_parallel(std::size_t count, std::size_t most_threads,
                          const std::function<void(std::size_t)>& task);

}  // namespace pincer::host
