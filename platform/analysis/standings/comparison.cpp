#include "analysis/standings/comparison.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "analysis/standings/matching.hpp"
#include "analysis/standings/starts.hpp"
#include "base/errors.hpp"

namespace pincer::host {
namespace {

bool are_captures(const StoredGame& a, const StoredGame& b) {
  return a.result.outcome == Outcome::captured && b.result.outcome == Outcome::captured;
}

class ContrastTally {
 public:
  void add(const Cluster& cluster, const StoredGame& a, const StoredGame& b, double difference) {
    difference_.add(cluster, difference);
    if (std::abs(difference) <= negligible) {
      ++counts_.ties;
    } else {
      ++(difference > 0 ? counts_.wins : counts_.losses);
    }
    if (!are_captures(a, b)) return;
    ratios_.push_back({a.result.time / b.result.time, a.number, b.number});
    if (std::abs(ratios_.back().value - 1) <= negligible) ++counts_.ratios_of_one;
  }

  [[nodiscard]] bool empty() const { return counts_.pairs() == 0; }

  Contrast finish(std::string name, std::optional<double> margin) {
    counts_.name = std::move(name);
    counts_.difference = difference_.measured().value_or(Measured{});
    if (auto& interval = counts_.difference.interval) {
      *interval = {std::max(-1.0, interval->low), std::min(1.0, interval->high)};
    }
    counts_.p = difference_.p_value(0);
    if (margin && counts_.p) {
      counts_.p_of_margin = std::abs(counts_.difference.value) < *margin
                                ? std::max(difference_.p_value(-*margin), difference_.p_value(*margin))
                                : 1.0;
    }
    counts_.ratios = Distribution(std::move(ratios_));
    return std::move(counts_);
  }

 private:
  Contrast counts_;
  ClusteredMean difference_;
  std::vector<Sample> ratios_;
};

}  // namespace

Verdict Contrast::verdict() const {
  if (ties == pairs()) return Verdict::same;
  if (p_of_margin.value_or(1) < significance_level) return Verdict::equivalent;
  if (std::abs(difference.value) <= negligible || p.value_or(0) >= significance_level) {
    return Verdict::unclear;
  }
  if (difference.value > 0) return p ? Verdict::a_better : Verdict::a_ahead;
  return p ? Verdict::b_better : Verdict::b_ahead;
}

Comparison compare_entrants(Side side, const Compared& a, const Compared& b,
                            const ComparisonOptions& options) {
  const std::size_t worst_games = options.worst_games;
  const Run& run = a.selection.run;
  const Side other = opponent_of(side);
  Comparison comparison;
  comparison.side = side;
  comparison.margin = options.margin;
  comparison.filter_text = a.selection.filter_text;
  comparison.names = {a.name, b.name};
  comparison.runs = {run.summary, b.selection.run.summary};

  ContrastTally overall;
  std::vector<ContrastTally> opponents(run.entrants[other].size());
  std::vector<ContrastTally> groups(run.groups.size());
  std::vector<StoredScenario> first_scenarios(run.groups.size());
  SpeedSettings speeds;
  comparison.caveats = for_each_pair(
      side, a, b, [&](const StoredScenario& scenario, const StoredGame& of_a, const StoredGame& of_b) {
        if (groups[scenario.group].empty()) first_scenarios[scenario.group] = scenario;
        speeds.add(scenario);
        if (scenario.evader_count > 1) comparison.has_several_evaders = true;
        const double difference = points_of(side, of_a) - points_of(side, of_b);
        for (ContrastTally* tally : {&overall, &opponents[of_a.entrant[other]], &groups[scenario.group]}) {
          tally->add(cluster_of(run, scenario), of_a, of_b, difference);
        }

        if (are_captures(of_a, of_b)) {
          comparison.captures.push_back(
              {{of_a.result.time, of_b.result.time}, {of_a.number, of_b.number}, of_a.entrant[other]});
        }
        std::vector<GamePair>& worst = comparison.worst[difference < 0 ? 0 : 1];
        const auto place = std::ranges::find_if(
            worst, [&](const GamePair& pair) { return std::abs(pair.difference) < std::abs(difference); });
        if (std::abs(difference) <= negligible || (place == worst.end() && worst.size() == worst_games)) {
          return;
        }
        worst.insert(
            place, {scenario.name, run.entrants[other][of_a.entrant[other]].name, {of_a, of_b}, difference});
        if (worst.size() > worst_games) worst.pop_back();
      });
  if (overall.empty()) {
    const auto& [first, second] = comparison.runs;
    std::string cause;
    if (first.seed != second.seed) {
      cause = fmt::format(": run {} has the seed {}, and run {} has {}", first.number, first.seed,
                          second.number, second.seed);
    }
    if (first.tournament != second.tournament) {
      cause = fmt::format(": run {} is of {}, and run {} is of {}", first.number, in_quotes(first.tournament),
                          second.number, in_quotes(second.tournament));
    }
    throw InputError(fmt::format("{} and {} have no games on the same start against the same opponent{}",
                                 a.name, b.name, cause));
  }

  comparison.has_several_speeds = speeds.are_several();
  comparison.overall = overall.finish("all", options.margin);
  std::vector<std::size_t> places;
  for (std::size_t n = 0; n < opponents.size(); ++n) {
    places.push_back(comparison.opponents.size());
    if (!opponents[n].empty()) {
      comparison.opponents.push_back(opponents[n].finish(run.entrants[other][n].name, options.margin));
    }
  }
  for (TimedPair& pair : comparison.captures) pair.opponent = places[pair.opponent];
  for (std::size_t n = 0; n < groups.size(); ++n) {
    if (groups[n].empty()) continue;
    comparison.groups.push_back(
        {groups[n].finish(run.groups[n].name, options.margin), run.groups[n], first_scenarios[n]});
  }
  return comparison;
}

}  // namespace pincer::host
