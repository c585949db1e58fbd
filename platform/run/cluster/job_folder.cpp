#include "run/cluster/job_folder.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "base/system/installation.hpp"
#include "base/system/system.hpp"
#include "base/text/files.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "run/cluster/snapshot.hpp"
#include "run/merge/merge_sources.hpp"

namespace pincer::host {
namespace fs = std::filesystem;
namespace {

fs::path jobs_of(const fs::path& store) { return store.string() + ".jobs"; }

std::map<std::int64_t, fs::path> numbered_folders(const fs::path& store) {
  std::map<std::int64_t, fs::path> folders;
  std::error_code absent;
  for (const fs::directory_entry& entry : fs::directory_iterator(jobs_of(store), absent)) {
    if (const auto number = parse_integer(entry.path().filename().string())) folders[*number] = entry.path();
  }
  return folders;
}

bool has_complete_run(const fs::path& path, const std::string& tournament) {
  const std::optional<Store> store = Store::if_present(path);
  const std::optional<Run> run = store ? latest_run_of(*store, tournament) : std::nullopt;
  return run && run->summary.complete();
}

std::string as_command(Words words) {
  std::ranges::transform(words, words.begin(), shell_word);
  return join(words, " ");
}

}  // namespace

JobFolder JobFolder::next_for(const fs::path& store) {
  const auto folders = numbered_folders(store);
  return {store, jobs_of(store) / std::to_string(folders.empty() ? 1 : folders.rbegin()->first + 1)};
}

std::vector<JobFolder> JobFolder::unmerged(const fs::path& store, const std::string& tournament) {
  std::vector<JobFolder> found;
  for (const auto& [number, path] : numbered_folders(store)) {
    if (exists(path / "jobs") && !exists(path / "merged") && read_file(path / "name") == tournament) {
      found.push_back({store, path});
    }
  }
  return found;
}

Words JobFolder::jobs() const { return split(trimmed(read_file(path_ / "jobs")), '\n'); }

std::vector<fs::path> JobFolder::shard_stores() const {
  std::vector<fs::path> stores;
  for (const fs::directory_entry& entry : fs::directory_iterator(path_)) {
    if (matches_pattern("shard-*.db", entry.path().filename().string())) stores.push_back(entry.path());
  }
  return stores;
}

void JobFolder::mark_merged() const { write_file(path_ / "merged", ""); }

bool JobFolder::is_fresh() const { return exists(path_ / "fresh"); }

std::string JobFolder::play_script(std::uint32_t shards) const {
  return fmt::format(R"(#!/bin/sh
cd {} || exit
{}exec {} run tournament.frozen --shard "$SLURM_ARRAY_TASK_ID/{}" --db "shard-$SLURM_ARRAY_TASK_ID.db"
)",
                     shell_word(path_.string()),
                     can_name_task_logs(path_) ? "" : "exec >\"shard-$SLURM_ARRAY_TASK_ID.log\" 2>&1\n",
                     shell_word(pincer_program().string()), shards);
}

std::string JobFolder::merge_script(const Plan& plan) const {
  return fmt::format(R"(#!/bin/sh
cd {} || exit
set -- shard-*.db
[ -e "$1" ] || {{ echo "No shard has stored anything; submit again." >&2; exit 1; }}
{} merge --anew{} --db {} "$@" && touch merged
)",
                     shell_word(path_.string()), shell_word(pincer_program().string()),
                     plan.fresh() ? " --fresh" : "", shell_word(store_.string()));
}

std::string JobFolder::describe_submission(const Plan& plan, std::uint32_t shards,
                                           const Words& options) const {
  return fmt::format(
      "# {}\n{}\n# {}\n{}",
      as_command(sbatch_for_array(path_ / "play.sh", shards_with_games(plan, shards), options)),
      play_script(shards), as_command(sbatch_for_merge(path_ / "merge.sh", store_, "ARRAY", options)),
      merge_script(plan));
}

void JobFolder::submit(const Plan& plan, std::uint32_t shards, const Words& options) const {
  if (!create_directories(path_)) {
    throw std::runtime_error("another 'pincer submit' is at work on this store");
  }
  std::string array;
  try {
    if (!can_load_libraries_from(path_)) {
      throw InputError(fmt::format("plugins cannot run from {}, which is mounted noexec", shown_path(path_)),
                       Remedy::choose_store_elsewhere);
    }
    write_snapshot(plan, path_ / "tournament.frozen");
    write_file(path_ / "name", plan.tournament().name);
    if (plan.fresh()) write_file(path_ / "fresh", "");
    write_file(path_ / "play.sh", play_script(shards));
    write_file(path_ / "merge.sh", merge_script(plan));
    array = submit_job(sbatch_for_array(path_ / "play.sh", shards_with_games(plan, shards), options));
  } catch (...) {
    std::error_code ignored;
    if (shard_stores().empty()) remove_all(path_, ignored);
    remove(path_.parent_path(), ignored);  // This succeeds only if the parent is now empty.
    throw;
  }
  write_file(path_ / "jobs", array + "\n");
  try {
    write_file(
        path_ / "jobs",
        array + "\n" + submit_job(sbatch_for_merge(path_ / "merge.sh", store_, array, options)) + "\n");
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format(
        "job {} is playing the shards, but has no merge ({}); once it ends, submit again to merge them",
        number_of_job(array), error.what()));
  }
}

// The status of sbatch --wait is not enough: it is 0 for a merge that lacks games, or was cancelled before
// it began.
void JobFolder::require_finished(const Plan& plan, std::uint32_t shards) const {
  const auto failure = [&](const std::string& problem) {
    return std::runtime_error(fmt::format("{}; see the logs in {}, and then give the same command again",
                                          problem, shown_path(path_)));
  };
  if (!exists(path_ / "merged")) throw failure("the merge failed or was cancelled");

  const std::string& name = plan.tournament().name;
  std::vector<std::uint32_t> unfinished = shards_with_games(plan, shards);
  std::erase_if(unfinished, [&](std::uint32_t shard) {
    return has_complete_run(path_ / fmt::format("shard-{}.db", shard), name);
  });
  if (!unfinished.empty()) {
    throw failure(fmt::format("games are missing, as {} {} of {} did not finish",
                              unfinished.size() == 1 ? "shard" : "shards", format_ranges(unfinished),
                              shards));
  }
  if (!has_complete_run(store_, name)) throw failure("games are missing from " + shown_path(store_));
}

std::vector<std::uint32_t> shards_with_games(const Plan& plan, std::uint32_t shards) {
  std::set<std::uint32_t> busy;
  for (std::uint64_t slot = 0; slot < plan.wanted().size() && busy.size() < shards; ++slot) {
    if (plan.wanted()[slot]) busy.insert(plan.slots().shard_of(slot, shards));
  }
  return {busy.begin(), busy.end()};
}

}  // namespace pincer::host
