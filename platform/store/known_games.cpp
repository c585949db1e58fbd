#include "store/known_games.hpp"

#include "game/identity.hpp"
#include "store/pages.hpp"

namespace pincer::host {

KnownGames::KnownGames(const Store& store, const BySide<std::vector<const Player*>>& players,
                       std::uint32_t repetitions, Detail detail, std::int64_t first_run)
    : database_(store.database()),
      repetitions_(repetitions),
      detail_(detail),
      first_run_(first_run),
      attempts_(
          database_,
          "SELECT pursuer, evader, repetition, outcome, time, steps, switch_time, evader_switch_time, fault, breach, "
          "isolation, allowance, run, game, pursuer_cpu, evader_cpu FROM attempts "
          "WHERE scenario = (SELECT id FROM scenarios WHERE digest = ?) AND run >= ? AND repetition BETWEEN 1 AND ? "
          "ORDER BY pursuer, evader, repetition, run") {
  Statement find(database_, "SELECT id FROM players WHERE digest = ?");
  for (const Side side : both_sides) {
    for (std::size_t n = 0; n < players[side].size(); ++n) {
      if (const auto id = find.with(digest_of(*players[side][n])).only_integer()) indices_[side][*id] = n;
    }
  }
}

void KnownGames::for_each(const Digest& scenario, const std::function<void(const KnownGame&)>& visit) {
  if (indices_.pursuers.empty() || indices_.evader.empty()) return;
  if (!page_ || ++read_in_page_ > rows_per_page) {
    page_.emplace(database_, Transaction::Kind::read);
    read_in_page_ = 0;
  }
  std::optional<KnownGame> newest;
  for (attempts_.with(scenario, first_run_, repetitions_); attempts_.next(); ++read_in_page_) {
    const auto pursuer = indices_.pursuers.find(attempts_.integer(0));
    const auto evader = indices_.evader.find(attempts_.integer(1));
    if (pursuer == indices_.pursuers.end() || evader == indices_.evader.end()) continue;
    KnownGame game{{pursuer->second, evader->second}, attempts_.as<std::uint32_t>(2)};
    if (const auto outcome = attempts_.as<Outcome>(3); is_forfeit(outcome) || detail_ == Detail::all) {
      game.result = {outcome,
                     attempts_.real(4),
                     attempts_.as<std::uint64_t>(5),
                     {attempts_.optional_real(6), attempts_.optional_real(7)},
                     attempts_.text(8),
                     attempts_.as_optional<Limit>(9)};
      game.conditions = {attempts_.as<Isolation>(10), attempts_.real(11)};
      game.run = attempts_.integer(12);
      game.number = attempts_.integer(13);
      game.cpu = {attempts_.as<std::uint64_t>(14), attempts_.as<std::uint64_t>(15)};
    }
    if (newest && (newest->player != game.player || newest->repetition != game.repetition)) visit(*newest);
    newest = std::move(game);
  }
  if (newest) visit(*newest);
}

}  // namespace pincer::host
