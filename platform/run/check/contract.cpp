#include "run/check/contract.hpp"

#include <algorithm>
#include <cmath>
#include <thread>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "run/check/attempt.hpp"
#include "run/check/batch_check.hpp"

namespace pincer::host {
namespace {

constexpr const char* it_loads = "it loads";
constexpr const char* it_is_described = "its descriptors are sound";

constexpr const char* on_faults =
    "Guard each division, root and index: a distance or a last move can be zero, par can be infinite, and\n"
    "there may be any number of pursuers. The SDK's unit and toward give zero for zero.";
constexpr const char* on_maps =
    "Guard each division, root and index: speeds may differ either way, an agent may stand on a wall, and\n"
    "there may be no way round the obstacles.";
constexpr const char* on_handicaps =
    "A shown opponent may jump, stand still for long, or lie beyond a wall, and an agent may not go where it\n"
    "was sent. Two sightings may bear the same time, and a heading may be zero.";
constexpr const char* on_evaders =
    "Any evader can be removed at any step, the first one too, and keeps its index: go by state.live. There\n"
    "may be more evaders than pursuers, and two may be in one place.";
constexpr const char* on_teams =
    "Against several evaders, each team has an instance of its own, made anew whenever the team changes. So\n"
    "it may have one pursuer, and may begin at any step: take what you need from the setup's start.";
constexpr const char* on_instances =
    "Among several evaders, each has an instance of its own, and all are alive at once.";
constexpr const char* on_state =
    "Keep all that changes in the strategy's own object, and none of it in a global, a static or a class\n"
    "attribute. That goes for random generators too.";

constexpr const char* hint_to_interleave =
    "It also plays soundly in batches, so its runs would be quicker if it declared pincer_interleaves (interleaves in C).";

constexpr std::size_t most_other_params_in_a_batch = 4;
constexpr std::uint64_t least_growth_in_bytes = 32 << 10;

std::vector<Value> edge_values_of(const Parameter& parameter) {
  std::vector<Value> values(parameter.choices.begin(), parameter.choices.end());
  if (parameter.type == ValueType::boolean) values = {false, true};
  for (const double end : {parameter.minimum, parameter.maximum}) {
    if (parameter.type == ValueType::real && std::isfinite(end)) values.emplace_back(end);
    if (parameter.type == ValueType::integer && std::abs(end) < 1e18) {
      values.emplace_back(static_cast<std::int64_t>(end));
    }
  }
  std::erase(values, parameter.default_value);
  return values;
}

class ContractChecker {
 public:
  ContractChecker(const FoundStrategy& found, const CheckOptions& options)
      : descriptor_(found.descriptor),
        options_(options),
        player_{descriptor_.side,         found.plugin, descriptor_.name,
                defaults_of(descriptor_), {},           default_targeting(descriptor_),
                descriptor_.batching} {}

  Finding defaults() {
    const TrialAttempt first = attempt({usual_});
    if (first.problem.empty()) usual_.answers = first.rehearsed.games.front().answers;
    first_played_ = std::chrono::steady_clock::now();
    return {"it plays with its defaults", first.problem, "No other check can be made until it does.",
            Remedy::give_what_plugin_needs};
  }

  [[nodiscard]] bool can_play() const { return usual_.answers.has_value(); }

  Finding ranges() {
    Finding finding{"it plays with each choice, and at the ends of each range", "",
                    "Narrow the range to the values that work, or handle this one."};
    for (std::size_t n = 0; n < descriptor_.parameters.size(); ++n) {
      for (const Value& value : edge_values_of(descriptor_.parameters[n])) {
        Rehearse request{player_};
        request.player.params[n].value = value;
        std::vector<Trial> trials{ordinary_trial(4, 1, 20)};
        if (crowd_.answers) trials.push_back(crowd_trial(4, 3, 1, 40));
        for (Trial& trial : trials) trial.description = format_settings({request.player.params[n]});
        finding.problem = attempt(trials, request).problem;
        if (!finding.problem.empty()) return finding;
        if (other_params_.size() == most_other_params_in_a_batch) continue;
        other_params_.push_back(trials.front());
        other_params_.back().params = request.player.params;
      }
    }
    return finding;
  }

  Finding team_sizes() {
    const std::optional<std::uint32_t> fixed = options_.team_sizes.pursuers;
    const TrialAttempt all = attempt(trials_of_team_sizes());
    if (all.problem.empty()) {
      const std::span games = all.rehearsed.games;
      seconds_alone_ = seconds_per_decision(games.subspan(3, 1));
      speed_ = fmt::format("A decision takes {} with {}{}.", time_of_a_decision(games.subspan(3, 1)),
                           counted(fixed.value_or(4), "pursuer"),
                           fixed ? "" : ", and " + time_of_a_decision(games.last(1)) + " with 256");
    }
    return {"its velocities are finite with " + (fixed ? counted(*fixed, "pursuer") : "1 to 256 pursuers"),
            all.problem, on_faults};
  }

  [[nodiscard]] Finding degenerate_positions() const {
    return {"its velocities are finite in degenerate positions", attempt(degenerate_trials()).problem,
            on_faults};
  }

  Finding speeds_and_maps() {
    const TrialAttempt all = attempt(trials_of_speeds_and_maps());
    if (all.problem.empty()) {
      yard_.answers = all.rehearsed.games.front().answers;
      to_mix_.insert(to_mix_.end(), {yard_, yard_trial(1.25)});
    }
    return {"its velocities are finite with unequal speeds, arenas and obstacles", all.problem, on_maps};
  }

  /// Few strategies are meant for these games, so a fault in them is only a warning.
  Finding handicaps() {
    const std::vector<Trial> trials = trials_of_handicaps();
    const std::string problem = attempt(trials).problem;
    if (problem.empty()) to_mix_.insert(to_mix_.end(), {trials.front(), trials.back()});
    return {.claim = "its velocities are finite under limits on motion and sensing",
            .problem = problem,
            .advice = on_handicaps,
            .is_warning = true};
  }

  /// This is for a strategy that sees every evader. Once it has passed, later checks have several evaders
  /// too.
  std::vector<Finding> many_evaders() {
    std::vector<Trial> trials = trials_of_several_evaders();
    std::ranges::move(trials_of_large_crowds(), std::back_inserter(trials));
    const TrialAttempt all = attempt(trials);
    const std::optional<std::uint32_t> fixed = options_.team_sizes.evader;
    std::vector<Finding> findings{
        {fmt::format("its velocities are finite with {} evaders, as they are removed",
                     fixed ? std::to_string(*fixed) : "2 to 256"),
         all.problem, on_evaders}};
    if (all.problem.empty()) {
      crowd_.answers = all.rehearsed.games.front().answers;
      mix_in_crowds();
      crowd_speed_ = fmt::format(" Against {} evaders it takes {}.", fixed.value_or(256),
                                 time_of_a_decision(std::span(all.rehearsed.games).last(1)));
    }
    if (descriptor_.side == Side::pursuers) findings.push_back(targets_in(all));
    return findings;
  }

  /// A strategy for one evader was never promised these games, so it is only warned.
  Finding through_adapters() {
    const std::string problem = attempt(trials_of_several_evaders()).problem;
    if (problem.empty()) mix_in_crowds();
    const bool pursues = descriptor_.side == Side::pursuers;
    return {.claim = pursues ? "it plays against several evaders, in teams that change"
                             : "it plays as one of several evaders",
            .problem = problem,
            .advice = pursues ? on_teams : on_instances,
            .is_warning = true};
  }

  Finding repeatability() {
    // A generator that is seeded from the clock changes only by the second.
    std::this_thread::sleep_until(first_played_ + std::chrono::seconds(1));
    Finding finding = same_as_alone(
        {"the same seed gives the same game", "Played again in a new process, one game went differently.",
         "Draw all chance from the setup's seed, as Random does. Use no clock, address or unset variable."},
        with_crowd({usual_}), {player_});
    is_repeatable_ = finding.problem.empty();
    return finding;
  }

  Finding leaks_between_games() {
    std::vector<Trial> trials{ordinary_trial(4, 2, 30), usual_, usual_};
    // A strategy might keep what it worked out about the first map that it met.
    if (yard_.answers) trials.insert(trials.end(), {yard_trial(1.25), yard_});
    if (crowd_.answers) trials.insert(trials.end(), {crowd_trial(3, 5, 2, 60), crowd_, crowd_});
    Finding finding =
        same_as_alone({"no state leaks between games",
                       "One game went differently when others were played before it.", on_state},
                      trials, {player_});
    leaks_ = !finding.problem.empty();
    return finding;
  }

  [[nodiscard]] Finding leaks_between_instances() const {
    const Trial beside = crowd_.answers ? crowd_trial(4, 3, 3, 100) : ordinary_trial(4, 3, 100);
    return same_as_alone({"no state leaks between two live instances",
                          "One game went differently while another was under way.", on_state},
                         with_crowd({usual_}), {player_, {}, beside.scenario});
  }

  [[nodiscard]] Finding watching() const {
    const char* claim = "it plays the same watched and unwatched";
    if (leaks_) return {.claim = claim, .is_skipped = true};
    std::vector<Trial> trials = with_crowd({usual_});
    if (yard_.answers) trials.push_back(yard_);
    return same_as_alone(
        {claim, "One game went differently while state.is_watched was true.",
         "Code that draws or logs must not fail, change the strategy's state or draw random numbers."},
        trials, {.player = player_, .is_watched = true});
  }

  [[nodiscard]] Finding memory() const {
    const Trial trial = crowd_.answers ? crowd_trial(4, 3, 1, 10) : ordinary_trial(4, 1, 10);
    const TrialAttempt many = attempt({trial}, {player_, {}, std::nullopt, true});
    Finding finding{
        "its memory does not grow", many.problem,
        "Free in destroy, or in the destructor, all that a game allocates, and keep no log in a global."};
    const std::vector<MemoryUse>& rounds = many.rehearsed.memory;
    for (const auto measure : {&MemoryUse::resident, &MemoryUse::allocated}) {
      if (rounds.empty() ||
          std::ranges::adjacent_find(rounds, std::greater_equal(), measure) != rounds.end()) {
        continue;
      }
      const std::uint64_t growth = rounds.back().*measure - rounds.front().*measure;
      const std::uint64_t games = rounds.back().games - rounds.front().games;
      if (growth < least_growth_in_bytes) continue;
      finding.problem = fmt::format("It grew by {} a game, over {}.", counted(growth / games, "byte"),
                                    counted(games, "game"));
    }
    return finding;
  }

  Finding batches() {
    if (!is_repeatable_) {
      return {.claim = "it plays the same alone, batched and shuffled", .is_skipped = true};
    }
    std::vector<Trial> trials = to_mix_;
    trials.insert(trials.end(), other_params_.begin(), other_params_.end());
    BatchVerdict verdict = check_batches(player_, options_, trials, seconds_alone_);
    batch_notes_ = std::move(verdict.notes);
    return verdict.finding;
  }

  [[nodiscard]] std::vector<std::string> notes() const {
    std::vector<std::string> notes = batch_notes_;
    if (!speed_.empty()) notes.insert(notes.begin(), speed_ + crowd_speed_);
    return notes;
  }

 private:
  void mix_in_crowds() {
    to_mix_.insert(to_mix_.end(), {crowd_, crowd_trial(4, 3, 3, 30), crowd_trial(3, 5, 2, 20)});
  }

  static Finding targets_in(const TrialAttempt& all) {
    Finding finding{.claim = "its targets are live evaders",
                    .advice = "Replays show such a pursuer as hunting nobody. Choose targets by state.live.",
                    .is_skipped = !all.problem.empty(),
                    .is_warning = true};
    for (std::size_t n = 0; n < all.rehearsed.games.size() && finding.problem.empty(); ++n) {
      const std::string& stray = all.rehearsed.games[n].stray_target;
      if (!stray.empty()) finding.problem = with_trial(all.trials[n], stray);
    }
    return finding;
  }

  [[nodiscard]] std::vector<Trial> with_crowd(std::vector<Trial> trials) const {
    if (crowd_.answers) trials.push_back(crowd_);
    return trials;
  }

  [[nodiscard]] TrialAttempt attempt(const std::vector<Trial>& trials) const {
    return attempt(trials, {player_});
  }

  [[nodiscard]] TrialAttempt attempt(const std::vector<Trial>& trials, Rehearse request) const {
    return attempt_trials(trials, std::move(request), options_);
  }

  // The finding keeps its problem if a trial whose answers are known gives others.
  [[nodiscard]] Finding same_as_alone(Finding finding, const std::vector<Trial>& trials,
                                      Rehearse request) const {
    if (!is_repeatable_) return {.claim = finding.claim, .is_skipped = true};
    const TrialAttempt again = attempt(trials, std::move(request));
    const auto is_same = [](const Trial& trial, const RehearsedGame& game) {
      return !trial.answers || trial.answers == game.answers;
    };
    if (!again.problem.empty() || std::ranges::equal(trials, again.rehearsed.games, is_same)) {
      finding.problem = again.problem;
    }
    return finding;
  }

  const Descriptor& descriptor_;
  CheckOptions options_;
  Player player_;
  Trial usual_ = ordinary_trial(4, 1, 100);
  Trial yard_ = yard_trial(1);
  Trial crowd_ = usual_crowd_trial();
  std::chrono::steady_clock::time_point first_played_;
  bool is_repeatable_ = true;
  bool leaks_ = false;
  // Batches hold only the kinds of game, and the parameters, with which it has played alone.
  std::vector<Trial> to_mix_;
  std::vector<Trial> other_params_;
  double seconds_alone_ = 0;
  std::vector<std::string> batch_notes_;
  std::string speed_;
  std::string crowd_speed_;
};

}  // namespace

std::vector<Finding> findings_of(const UnusablePlugin& problem, bool is_python) {
  const std::string said = problem.with_quotation();
  switch (problem.stage()) {
    case UnusablePlugin::Stage::compiling:
      return {{"it compiles", said, "Mend the first error; the rest often follow from it."}};
    case UnusablePlugin::Stage::loading:
      if (is_python) return {{it_loads, said, "Importing the file must work, and only define things."}};
      return {
          {it_loads, said,
           "A C++ file must end with PINCER_PLUGIN(YourClass), and a C file with PINCER_C_PLUGIN(&strategy).\n"
           "Leave any work beyond defining things until a game is created."}};
    case UnusablePlugin::Stage::describing: break;
  }
  return {{it_loads}, {it_is_described, said, "Mend that in the strategy's description."}};
}

std::vector<std::string> check_contract(const FoundStrategy& strategy, const CheckOptions& options,
                                        const std::function<void(const Finding&)>& on_finding) {
  bool has_failed = false;
  const auto report = [&](const Finding& finding) {
    has_failed = has_failed || !(finding.problem.empty() || finding.is_warning);
    on_finding(finding);
  };
  ContractChecker checker(strategy, options);
  report({it_loads});
  report({it_is_described});
  report(checker.defaults());
  if (!checker.can_play()) return {};
  const bool meets_several = options.team_sizes.evader != 1;
  if (strategy.descriptor.many_evaders && meets_several) {
    std::ranges::for_each(checker.many_evaders(), report);
  }
  report(checker.ranges());
  report(checker.team_sizes());
  report(checker.degenerate_positions());
  report(checker.speeds_and_maps());
  report(checker.handicaps());
  if (!strategy.descriptor.many_evaders && meets_several) report(checker.through_adapters());
  report(checker.memory());
  report(checker.repeatability());
  report(checker.leaks_between_games());
  report(checker.watching());
  // Two instances of a strategy that takes batches share each call, so they are a batch.
  const Batching& batching = strategy.descriptor.batching;
  if (!batching.takes_batches) report(checker.leaks_between_instances());
  if (batching.interleaves) report(checker.batches());
  std::vector<std::string> notes = checker.notes();
  if (!batching.interleaves && !has_failed && checker.batches().problem.empty()) {
    notes.emplace_back(hint_to_interleave);
  }
  return notes;
}

}  // namespace pincer::host
