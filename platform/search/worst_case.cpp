#include "search/worst_case.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <set>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/interrupts.hpp"
#include "base/text/numbers.hpp"
#include "search/attack.hpp"
#include "search/move_space.hpp"
#include "search/start_sample.hpp"
#include "theory/par.hpp"
#include "tournament/identity.hpp"
#include "tournament/scenarios.hpp"

namespace pincer::host {
namespace {

constexpr std::uint64_t usual_games = 20'000;
constexpr std::uint64_t usual_games_for_a_kept_start = 300;

// These are fixed, and not set by the number of workers, so that the answer does not depend on that.
constexpr std::size_t games_in_a_round = 256;
constexpr std::size_t kept_starts_at_once = 64;

// After the sample, fewer and fewer attacks go on, with ever smaller steps. Each stage has a quarter of the
// games.
struct Stage {
  std::size_t attacks;
  double step;
};
constexpr std::array stages{Stage{32, 0.15}, Stage{16, 0.08}, Stage{8, 0.04}};
constexpr std::uint64_t fewest_games_to_refine = 40;
constexpr std::uint64_t most_draws_for_a_sample = 200;

using Attacks = std::vector<Attack>;

void keep_worst(Attacks& attacks, std::size_t count) {
  std::erase_if(attacks, [](const Attack& attack) { return !attack.worst(); });
  std::ranges::stable_sort(attacks, std::greater(), &Attack::harm);
  std::set<Digest> known;
  std::erase_if(attacks, [&](const Attack& attack) {
    return known.size() == count || !known.insert(digest_of(attack.worst()->scenario)).second;
  });
}

// A weakness that one law finds at once would crowd out any that takes longer to find, so the laws take
// turns.
void keep_varied(Attacks& attacks, std::size_t count) {
  keep_worst(attacks, attacks.size());
  std::map<std::string_view, std::size_t> seen_of_law;
  std::multimap<std::size_t, Attack> by_rank;
  for (Attack& attack : attacks) by_rank.emplace(seen_of_law[attack.opposition()]++, std::move(attack));
  attacks.clear();
  for (auto& [rank, attack] : by_rank) {
    if (attacks.size() < count) attacks.push_back(std::move(attack));
  }
}

// An evader cannot tell apart two starts that differ only in headings, so each of those needs another
// entrant.
void name_cases(WorstCases& found) {
  std::map<std::string, std::size_t> uses_of_label;
  std::size_t number = 0;
  for (Case& game : found.cases) {
    while (game.name.empty()) {
      const std::string name = fmt::format("worst-{}", ++number);
      if (std::ranges::count(found.cases, name, &Case::name) == 0) game.name = name;
    }
    if (game.opponent != nullptr) {
      game.opponent_name = game.opponent->name;
      continue;
    }
    const std::size_t use = ++uses_of_label[script_label_of(game.scenario)];
    game.opponent_name = found.request.scripted.name + (use > 1 ? fmt::format("-{}", use) : "");
  }
}

class WorstCaseSearch {
 public:
  WorstCaseSearch(const Tournament& tournament, WorstCases& found, const SearchListener& listener)
      : tournament_(tournament),
        found_(found),
        request_(found.request),
        victim_(request_.entrant.player.side),
        listener_(listener),
        trials_(tournament, request_.workers, listener),
        random_(tournament.seed) {
    for (const Group& group : tournament.groups) {
      if (group.random && !request_.keeps_starts) {
        spaces_.emplace_back(&group, StartSpace(group));
      } else {
        add_fixed_starts(group);
      }
    }
  }

  void run() {
    if (spaces_.empty() && fixed_.empty()) {
      throw InputError(
          "no start of this tournament can be won against a good evader, as par or the floor is not "
          "under the time limit");
    }
    // Against an evader, a start that is fixed leaves only the opponents to try.
    if (request_.keeps_starts || (victim_ == Side::evader && spaces_.empty())) {
      search_from_each_start();
    } else {
      search_freely();
    }
  }

  // Whatever an interrupt has left under way counts too.
  void report() {
    std::ranges::move(running_, std::back_inserter(finished_));
    keep_worst(finished_, request_.keeps_starts ? fixed_.size() : stages.back().attacks);
    for (const Attack& attack : finished_) found_.cases.push_back(attack.worst().value());
    name_cases(found_);
    found_.games = trials_.played();
  }

 private:
  void add_fixed_starts(const Group& group) {
    if (fixed_.size() + group.size() > most_worst_case_games / 10) {
      throw InputError("a search can keep at most 100,000 starts");
    }
    for (std::uint64_t index = 0; index < group.size(); ++index) {
      stop_if_interrupted();
      Case game = case_of(group, index);
      game.name = scenario_name(group, index);
      if (cannot_be_won(game)) {
        ++found_.left_out;
      } else if (known_.insert(digest_of(game.scenario)).second) {
        fixed_.push_back(std::move(game));
      }
    }
  }

  [[nodiscard]] Case case_of(const Group& group, std::uint64_t index) const {
    Case game;
    game.group = group.name;
    game.scenario = scenario_of(group, index, tournament_.seed);
    game.floor = floor_of(game.scenario.start, game.scenario.rules);
    return game;
  }

  // An evader meets each of the tournament's pursuits, and a pursuit first meets each plain law.
  [[nodiscard]] std::uint64_t plain_opponents() const {
    return victim_ == Side::evader ? tournament_.entrants.pursuers.size() : closing_laws.size();
  }

  Attack attack_on(Case model, const StartSpace* space, std::uint64_t sample) {
    if (victim_ == Side::evader) model.opponent = &tournament_.entrants.pursuers[sample % plain_opponents()];
    return {victim_, std::move(model), space, sample, random_};
  }

  void announce(const std::string& what, std::uint64_t games) const {
    listener_.on_start(fmt::format("{}: searching {} against {}, in up to {}", tournament_.name, what,
                                   request_.entrant.name, counted(games, "game")),
                       games);
  }

  void search_from_each_start() {
    const std::uint64_t most =
        victim_ == Side::evader ? plain_opponents() : most_worst_case_games / fixed_.size();
    const std::uint64_t each =
        std::min(most, request_.games ? *request_.games / fixed_.size()
                                      : std::max(plain_opponents(), usual_games_for_a_kept_start));
    if (each < plain_opponents()) {
      throw InputError(fmt::format("{} too few for {}; it takes at least {}",
                                   counted(request_.games.value_or(0), "game is", "games are"),
                                   counted(fixed_.size(), "start"),
                                   format_count(plain_opponents() * fixed_.size())));
    }
    announce(fmt::format("{} from {}", victim_ == Side::evader ? "the opponents" : "the evader's moves",
                         counted(fixed_.size(), "start")),
             each * fixed_.size());
    const std::uint64_t samples = victim_ == Side::evader ? each : std::max(plain_opponents(), each / 3);
    for (std::size_t first = 0; first < fixed_.size(); first += kept_starts_at_once) {
      const std::size_t count = std::min(kept_starts_at_once, fixed_.size() - first);
      sample(samples * count, count,
             [&](std::uint64_t n) { return attack_on(fixed_[first + n % count], nullptr, n / count); });
      refine(each - samples, stages[1].step);
      std::ranges::move(std::exchange(running_, {}), std::back_inserter(finished_));
    }
  }

  void search_freely() {
    const std::uint64_t games = request_.games.value_or(usual_games);
    const std::string of_a_pursuit =
        spaces_.empty() ? "the evader's moves" : "the starts and the evader's moves";
    announce(victim_ == Side::evader ? "the starts" : of_a_pursuit, games);
    sample(std::max<std::uint64_t>(1, games / (1 + stages.size())), stages.front().attacks,
           [this](std::uint64_t n) { return free_attack(n); });
    if (running_.empty()) {
      throw InputError(
          "found no start to search, in which the pursuers are beyond two capture radii and par is under "
          "both the time limit and ten times the starts' radius");
    }
    for (std::size_t n = 0; n < stages.size(); ++n) {
      const std::uint64_t share = (games - trials_.played()) / (stages.size() - n);
      keep_varied(running_, std::clamp<std::size_t>(share / fewest_games_to_refine, 1, stages.at(n).attacks));
      refine(share / running_.size(), stages.at(n).step);
    }
  }

  // The random groups and the listed starts take turns. The listed ones together count as one group.
  Attack free_attack(std::uint64_t number) {
    const std::size_t sources = spaces_.size() + (fixed_.empty() ? 0 : 1);
    const std::uint64_t turn = number / sources;
    if (number % sources == spaces_.size()) {
      return attack_on(fixed_[turn % fixed_.size()], nullptr, turn / fixed_.size());
    }
    const auto& [group, space] = spaces_[number % sources];
    // A quarter of the samples try a start with a plain law.
    const std::uint64_t kind = random_.below(4 * plain_opponents());
    for (std::uint64_t draws = 1;; ++draws) {
      Attack attack = attack_on(case_of(*group, random_.below(1 << 30)), &space, kind);
      if (draws == most_draws_for_a_sample || attack.propose()) return attack;
    }
  }

  // Plays new attacks once each, and keeps the worst on this many scenarios. Timeouts take long, so it stops
  // once all of those are failures.
  void sample(std::uint64_t count, std::size_t kept, const std::function<Attack(std::uint64_t)>& make) {
    for (std::uint64_t done = 0; done < count;) {
      const std::size_t first = running_.size();
      for (std::size_t n = 0; n < games_in_a_round && done < count; ++n) running_.push_back(make(done++));
      play_once(first);
      keep_varied(running_, kept);
      const auto has_failed = [this](const Attack& attack) { return is_failure(*attack.worst(), victim_); };
      if (running_.empty() || (running_.size() == kept && std::ranges::all_of(running_, has_failed))) return;
    }
  }

  void refine(std::uint64_t games_for_each, double step) {
    for (Attack& attack : running_) {
      if (attack.can_improve() && games_for_each > 0) attack.refine(step);
    }
    for (std::uint64_t round = 0;
         round < games_for_each && std::ranges::any_of(running_, &Attack::can_improve); ++round) {
      play_once(0);
    }
    std::ranges::for_each(running_, &Attack::rest);
  }

  // Plays one game of each attack from `first` on that has one to propose.
  void play_once(std::size_t first) {
    std::vector<std::pair<Attack*, GameJob>> games;
    for (Attack& attack : std::span(running_).subspan(first)) {
      stop_if_interrupted();
      if (attack.worst() && !attack.can_improve()) continue;
      if (const std::optional<Case>& game = attack.propose()) games.emplace_back(&attack, job_of(*game));
    }
    trials_.play(
        games.size(), [&](std::uint64_t n) { return games[n].second; },
        [&](std::uint64_t n, const Result& result) { games[n].first->report(result); });
  }

  GameJob job_of(const Case& game) {
    GameJob job{.scenario = std::make_shared<const Scenario>(game.scenario), .players = {}};
    job.players[victim_] = &request_.entrant.player;
    if (game.opponent != nullptr) {
      job.players.pursuers = &game.opponent->player;
    } else {
      Player scripted = request_.scripted.player;
      scripted.params = {{"script", game.script}};
      job.players.evader = trials_.keep(std::move(scripted));
    }
    return job;
  }

  const Tournament& tournament_;
  WorstCases& found_;
  const WorstCaseRequest& request_;
  Side victim_;
  const SearchListener& listener_;
  Trials trials_;
  Random random_;
  std::deque<std::pair<const Group*, StartSpace>> spaces_;
  std::vector<Case> fixed_;
  std::set<Digest> known_;  // A scenario that the file has twice is searched once.
  Attacks running_;
  Attacks finished_;
};

}  // namespace

WorstCases find_worst_cases(const Tournament& tournament, WorstCaseRequest request,
                            const SearchListener& listener) {
  WorstCases found{std::move(request)};
  WorstCaseSearch search(tournament, found, listener);
  try {
    search.run();
  } catch (const Interrupted&) {
    found.was_interrupted = true;
  }
  search.report();
  if (found.cases.empty()) throw Interrupted("interrupted before any game had ended");
  return found;
}

}  // namespace pincer::host
