// Starts a worker for a single request, and waits for the answer.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "match/safeguards.hpp"
#include "workers/pool/worker_process.hpp"

namespace pincer::host {

struct OneShotResult {
  std::optional<Reply> reply;  ///< There is no reply if the worker died or went over a limit.
  std::string cause;           ///< If there is no reply, this completes "the plugin ...".
  CallSite call_site;
  std::optional<Limit> breach{};
};

/// The request is about `plugin`, whose kind decides how the worker starts. If the worker is killed from
/// outside, the request is tried again in a new one.
OneShotResult run_one_shot(const Request& request, const std::filesystem::path& plugin,
                           const std::optional<Confine>& confine, const Limits& limits);

struct Compilation {
  bool succeeded = false;
  std::string output;
};

/// A compiler in the sandbox is stopped after five times its limit on CPU time.
Compilation run_compiler(const Compile& request);

}  // namespace pincer::host
