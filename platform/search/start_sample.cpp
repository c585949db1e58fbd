#include "search/start_sample.hpp"

#include <algorithm>

namespace pincer::host {
namespace {

// Rounding the running total, and not each share, makes the shares add up.
std::vector<SampledScenario> shared_out(const std::vector<std::uint64_t>& sizes, std::uint64_t count,
                                        std::uint64_t first) {
  std::uint64_t total = 0;
  for (const std::uint64_t size : sizes) total += size;
  std::vector<SampledScenario> sample;
  std::uint64_t so_far = 0;
  for (std::uint32_t group = 0; group < sizes.size() && total > 0; ++group) {
    so_far += sizes[group];
    for (std::uint64_t index = first; sample.size() < so_far * count / total; ++index) {
      sample.push_back({group, index});
    }
  }
  return sample;
}

}  // namespace

std::vector<SampledScenario> own_scenarios(const Tournament& tournament, std::uint64_t count) {
  std::vector<std::uint64_t> sizes(tournament.groups.size());
  std::ranges::transform(tournament.groups, sizes.begin(), &Group::size);
  return shared_out(sizes, count, 0);
}

std::vector<SampledScenario> held_out_scenarios(const Tournament& tournament, std::uint64_t count) {
  std::vector<std::uint64_t> sizes(tournament.groups.size());
  std::ranges::transform(tournament.groups, sizes.begin(),
                         [](const Group& group) { return group.random ? group.size() : 0; });
  return shared_out(sizes, count, first_held_out_index(tournament));
}

// Two groups may draw the same starts, so the longest one sets the index for all.
std::uint64_t first_held_out_index(const Tournament& tournament) {
  std::uint64_t index = 0;
  for (const Group& group : tournament.groups) index = std::max(index, group.random ? group.size() : 0);
  return index;
}

}  // namespace pincer::host
