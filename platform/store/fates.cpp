#include "store/fates.hpp"

#include <algorithm>
#include <optional>

#include <fmt/format.h>

#include <pincer/math.hpp>

namespace pincer::host {

ParsWriter::ParsWriter(const Database& database)
    : add_(database,
           "INSERT OR IGNORE INTO evader_pars (scenario, evader, par) "
           "SELECT id, ?, ? FROM scenarios WHERE digest = ?") {}

void ParsWriter::write(const Digest& scenario, std::span<const double> pars) {
  for (std::size_t evader = 0; const double par : pars) {
    add_.with(evader++, if_finite(par), scenario).run();
  }
}

ParsReader::ParsReader(const Database& database)
    : database_(database),
      row_(database, "SELECT evader, par FROM evader_pars WHERE scenario = ? ORDER BY evader") {}

std::vector<double> ParsReader::read(std::int64_t scenario, std::size_t evaders, double par) {
  std::vector<double> pars;
  if (evaders == 1) return pars;
  pars.reserve(evaders);
  for (row_.with(scenario); row_.next() && row_.integer(0) == std::ssize(pars);) {
    pars.push_back(row_.optional_real(1, 0).value_or(infinity));
  }
  row_.reset();
  if (pars.size() != evaders || std::ranges::max(pars) != par) {
    database_.fail_as_damaged("the pars of a scenario's evaders are missing or garbled");
  }
  return pars;
}

FatesWriter::FatesWriter(const Database& database)
    : add_(database, "INSERT INTO evader_fates (game, evader, outcome, time) VALUES (?, ?, ?, ?)") {}

void FatesWriter::write(std::int64_t game, std::span<const Fate> fates) {
  for (std::size_t evader = 0; const Fate& fate : fates) {
    add_.with(game, evader++, fate.outcome, fate.time).run();
  }
}

FatesReader::FatesReader(const Database& database)
    : database_(database),
      row_(database, "SELECT evader, outcome, time FROM evader_fates WHERE game = ? ORDER BY evader") {}

void FatesReader::read_into(Result& result, std::int64_t game, std::size_t evaders) {
  result.fates.reserve(evaders);
  for (row_.with(game); row_.next() && row_.integer(0) == std::ssize(result.fates);) {
    result.fates.push_back({row_.enumerator(1, Outcome::evader_forfeit), row_.real(2, 0)});
  }
  row_.reset();
  if (!has_valid_fates(result, evaders)) {
    database_.fail_as_damaged(
        fmt::format("the fates of the evaders in game {} are missing or garbled", game));
  }
}

}  // namespace pincer::host
