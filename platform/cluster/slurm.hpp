// All that Pincer knows of Slurm's commands.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace pincer::host {

using Words = std::vector<std::string>;

/// Throws InputError if one of the user's own options would undo what Pincer asks for.
void check_sbatch_options(const Words& options);

/// Throws InputError if there is no sbatch.
void require_slurm();

/// The commands that submit a script, which then writes its log beside itself. The user's `options` go to
/// both.
Words sbatch_for_array(const std::filesystem::path& script, const std::vector<std::uint32_t>& tasks,
                       Words options);
Words sbatch_for_merge(const std::filesystem::path& script, const std::filesystem::path& store,
                       const std::string& after_job, const Words& options);

/// The job's id, followed by ";" and its cluster if there are several. What sbatch complains of goes to
/// standard error.
std::string submit_job(const Words& sbatch);

inline std::string number_of_job(const std::string& job) { return job.substr(0, job.find(';')); }

/// Whether it is waiting or running.
bool is_in_queue(const std::string& job);

}  // namespace pincer::host
