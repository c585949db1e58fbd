// Plays the games of a bundle again, and compares them with its store.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "analysis/reports/table.hpp"
#include "run/replay/bulk_replay.hpp"

namespace pincer::host {

struct VerifyOptions {
  BulkReplayOptions replay;
  std::optional<std::uint64_t> sample{};  ///< Only this many games are played, chosen at random.
  std::uint64_t seed = 1;
  std::function<void(const std::string&)> warn;
  std::function<void(std::uint64_t done, std::uint64_t total)> on_progress;
};

struct Verification {
  std::uint64_t games = 0;  ///< The games in the bundle.
  std::uint64_t played = 0;
  std::uint64_t differing = 0;
  std::uint64_t inexact = 0;  ///< These differ too, but an entrant had declared that they might.
  std::uint64_t stopped = 0;  ///< These were lost to a limit, and are played only up to that step.
  Table differences{};        ///< This has the first thousand.
  std::string made_with{};
};

/// Throws InputError if the folder is no sound bundle, and CannotReplay if a strategy cannot be built.
Verification verify_bundle(const std::filesystem::path& folder, const VerifyOptions& options);

}  // namespace pincer::host
