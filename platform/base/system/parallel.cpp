#include "base/system/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

#include "base/system/interrupts.hpp"

namespace pincer::host {

void for_each_in_parallel(std::size_t count, std::size_t most_threads,
                          const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t n = next++; n < count; n = next++) {
      stop_if_interrupted();
      task(n);
    }
  };
  std::vector<std::future<void>> helpers;
  // A task that gets no thread runs when it is asked for its result.
  while (helpers.size() + 1 < std::min(count, most_threads)) {
    helpers.push_back(std::async(interrupted_with_this_thread(work)));
  }
  work();
  for (std::future<void>& helper : helpers) helper.get();
  stop_if_interrupted();
}

}  // namespace pincer::host
