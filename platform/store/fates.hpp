// The par and the fate of each evader, where a game has several. With one evader they are the scenario's par
// and the game's result, so these tables have no rows for it.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <pincer/math.hpp>

#include "match/result.hpp"
#include "store/database.hpp"

namespace pincer::host {

/// An infinite time is stored as NULL.
inline std::optional<double> if_finite(double time) {
  return time < infinity ? std::optional(time) : std::nullopt;
}

class ParsWriter {
 public:
  explicit ParsWriter(const Database& database);

  /// Stores `Scenario::pars`, unless the store has them. The scenario must be in the store.
  void write(const Digest& scenario, std::span<const double> pars);

 private:
  Statement add_;
};

class ParsReader {
 public:
  explicit ParsReader(const Database& database);

  /// Returns `Scenario::pars`. Throws unless each evader has a par, and the greatest of them is `par`.
  std::vector<double> read(std::int64_t scenario, std::size_t evaders, double par);

 private:
  const Database& database_;
  Statement row_;
};

class FatesWriter {
 public:
  explicit FatesWriter(const Database& database);

  void write(std::int64_t game, std::span<const Fate> fates);

 private:
  Statement add_;
};

class FatesReader {
 public:
  explicit FatesReader(const Database& database);

  /// Fills in the fates of a game with several evaders. Throws unless they lead to the rest of its result.
  void read_into(Result& result, std::int64_t game, std::size_t evaders);

 private:
  const Database& database_;
  Statement row_;
};

}  // namespace pincer::host
