// Plays a search's games in lasting workers, with no store.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "tournament/tournament.hpp"
#include "workers/pool/pool.hpp"

namespace pincer::host {

/// A search calls these on the caller's thread.
struct SearchListener {
  /// Is told what is about to be searched, and how many games that may take.
  std::function<void(const std::string&, std::uint64_t)> on_start = [](const std::string&, std::uint64_t) {};
  std::function<void(std::uint64_t done)> on_progress = [](std::uint64_t) {};
  std::function<void(const std::string&)> warn = [](const std::string&) {};
};

/// Returns the entrant of this name. Throws InputError if there is none, or one on each side and no `side`.
const Entrant& entrant_called(const Tournament& tournament, const std::string& name,
                              std::optional<Side> side);

class Trials {
 public:
  /// The listener must outlive it.
  Trials(const Tournament& tournament, std::size_t workers, const SearchListener& listener);

  /// Returns a lasting copy of a player. Equal players get the same one.
  const Player* keep(Player player);

  /// Plays the games that are numbered from 0 to `count` - 1, and reports each in any order. One that
  /// `is_needless` when its turn comes is dropped. It still counts as played, since how many are dropped
  /// depends on the workers. Throws Interrupted on a signal, after which no more can be played.
  void play(std::uint64_t count, const std::function<GameJob(std::uint64_t)>& job_of,
            const std::function<void(std::uint64_t, const Result&)>& on_result,
            const std::function<bool(std::uint64_t)>& is_needless = nullptr);

  [[nodiscard]] std::uint64_t played() const { return played_; }

 private:
  const SearchListener& listener_;
  bool has_clashing_libraries_;
  std::map<Digest, Player> players_;
  std::uint64_t played_ = 0;
  Pool pool_;  // It refers to the players, and so must end first.
};

}  // namespace pincer::host
