#include "cluster/slurm.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "model/errors.hpp"
#include "pool/programs.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace pincer::host {
namespace {

// Of two options with one name, sbatch takes the later. So the user's can replace `defaults`, but not
// `fixed`.
Words sbatch(const std::filesystem::path& script, const Words& defaults, const Words& options,
             const Words& fixed) {
  Words command{"sbatch", "--parsable", "--chdir=" + script.parent_path().string()};
  for (const Words* part : {&defaults, &options, &fixed})
    command.insert(command.end(), part->begin(), part->end());
  command.push_back(script.string());
  return command;
}

// In the name of a log, % begins a pattern, and so it does in the folder that Slurm puts in front.
std::string log_option(const std::filesystem::path& script, const std::string& pattern) {
  return "--output=" + join(split(script.parent_path().string(), '%'), "%%") + "/" + pattern;
}

}  // namespace

void check_sbatch_options(const Words& options) {
  if (!options.empty() && !options.front().starts_with('-')) {
    throw InputError(
        fmt::format("only options for sbatch can follow --, and {} is not one", in_quotes(options.front())));
  }
  for (const std::string& option : options) {
    const std::string name = option.substr(0, option.starts_with("--") ? option.find('=') : 2);
    if (name == "--array" || name == "-a")
      throw InputError("Pincer sets sbatch's --array; give the size with --shards");
    if (name == "--wrap" || name == "--test-only") {
      throw InputError(
          fmt::format("sbatch's {} cannot be passed on; --dry-run shows what would be submitted", name));
    }
  }
}

void require_slurm() {
  if (find_program("sbatch")) return;
  throw InputError(
      "there is no sbatch here; submit from a Slurm cluster, or share the games out with 'pincer run --shard K/N'");
}

Words sbatch_for_array(const std::filesystem::path& script, const std::vector<std::uint32_t>& tasks,
                       const Words& options) {
  return sbatch(script, {"--job-name=pincer", log_option(script, "shard-%a.log")}, options,
                {"--array=" + as_ranges(tasks)});
}

// With `singleton`, no two merges of one user run at once, so a store is never written from two nodes.
Words sbatch_for_merge(const std::filesystem::path& script, const std::string& after_job,
                       const Words& options) {
  return sbatch(script, {log_option(script, "merge.log")}, options,
                {"--job-name=pincer-merge",
                 fmt::format("--dependency=afterany:{},singleton", number_of_job(after_job))});
}

std::string submit_job(const Words& sbatch) {
  const std::optional<std::string> printed = output_of(sbatch);
  // A site's own checks may print lines before the id.
  const std::string job = printed ? split(trimmed(*printed), '\n').back() : "";
  if (!parse_integer(number_of_job(job))) throw std::runtime_error("sbatch did not take the job");
  return job;
}

bool is_in_queue(const std::string& job) {
  // Asked for the job itself, squeue would fail once Slurm has forgotten it.
  Words command{"squeue", "--me", "--all", "--noheader", "--format=%F"};
  if (const std::size_t mark = job.find(';'); mark != std::string::npos)
    command.push_back("--clusters=" + job.substr(mark + 1));
  const std::optional<std::string> printed = output_of(command);
  if (!printed)
    throw std::runtime_error(fmt::format("squeue cannot say whether job {} has ended", number_of_job(job)));
  return std::ranges::count(split(*printed, '\n'), number_of_job(job)) > 0;
}

std::string as_ranges(const std::vector<std::uint32_t>& sorted_numbers) {
  Words ranges;
  for (std::size_t first = 0, end = 1; first < sorted_numbers.size(); first = end++) {
    while (end < sorted_numbers.size() && sorted_numbers[end] == sorted_numbers[end - 1] + 1) ++end;
    ranges.push_back(std::to_string(sorted_numbers[first]));
    if (end > first + 1) ranges.back() += fmt::format("-{}", sorted_numbers[end - 1]);
  }
  return join(ranges, ",");
}

}  // namespace pincer::host
