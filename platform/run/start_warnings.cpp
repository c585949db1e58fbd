#include "run/start_warnings.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "tournament/scenarios.hpp"
#include "tournament/targeting_settings.hpp"

namespace pincer::host {
namespace {

bool is_every_pursuer_slower(const Scenario& scenario) {
  const Start& start = scenario.start;
  double evader_speed = infinity;
  for (std::size_t agent = 0; agent < start.evaders.size(); ++agent) {
    evader_speed =
        std::min(evader_speed, start.own_values(agent).speed.value_or(scenario.rules.evader_speed));
  }
  for (std::size_t agent = start.evaders.size(); agent < start.counts().total(); ++agent) {
    if (start.own_values(agent).speed.value_or(scenario.rules.pursuer_speed) >= evader_speed) return false;
  }
  return true;
}

}  // namespace

StartWarnings::StartWarnings(const Tournament& tournament)
    : scenario_count_(tournament.scenario_count()),
      has_wrapped_pursuit_(
          std::ranges::any_of(tournament.entrants.pursuers,
                              [](const Entrant& entrant) { return entrant.player.switching.has_value(); })),
      compares_targetings_(std::ranges::any_of(tournament.entrants.pursuers, has_swept_targeting)) {}

void StartWarnings::count(const Scenario& scenario, const Group& group, std::uint64_t index) {
  if (scenario.start.evaders.size() > 1) has_several_evaders_ = true;
  if (index == 0) escapes_in_group_ = 0;
  if (scenario.par < infinity) {
    if (scenario.par >= scenario.rules.time_limit) too_long_.add(scenario, group, index);
  } else if (scenario.rules.escape == Escape::adjudicate) {
    escapes_.add(scenario, group, index);
    if (++escapes_in_group_ == group.size() / 2 + 1) groups_of_escapes_.push_back(&group);
  } else {
    escapes_played_on_.add(scenario, group, index);
  }
  if (has_wrapped_pursuit_ && is_every_pursuer_slower(scenario)) all_slower_.add(scenario, group, index);
}

std::vector<Warning> StartWarnings::warnings() const {
  std::vector<Warning> warnings;
  if (escapes_.count > 0) warnings.push_back({escapes_message()});
  const auto warn_if_any = [&](const Tally& tally, std::string_view cause) {
    if (tally.count == 0) return;
    warnings.push_back(
        {fmt::format("{} cannot be won against {}, as {}{} ({})", share(tally),
                     tally.has_several_evaders ? "good evaders" : "a good evader",
                     tally.has_several_evaders ? "an evader's " : "", cause, tally.example())});
  };
  warn_if_any(escapes_played_on_, "par is infinite");
  warn_if_any(too_long_, "par is not under the time limit");
  if (all_slower_.count > 0) {
    warnings.push_back({fmt::format(
        "in {} every pursuer is slower than {} evader, so there the pursuers' wrapper never switches ({})",
        share(all_slower_), all_slower_.has_several_evaders ? "every" : "the", all_slower_.example())});
  }
  if (compares_targetings_ && !has_several_evaders_) {
    warnings.push_back({"the sweep of targeting changes no game, as every start has one evader"});
  }
  return warnings;
}

std::string StartWarnings::escapes_message() const {
  const std::string fact =
      share(escapes_) + (escapes_.has_several_evaders
                             ? " cannot be won in full, as at least one evader escapes at time 0"
                             : " cannot be won, as the evader escapes at time 0");
  if (groups_of_escapes_.empty()) return fmt::format("{} ({})", fact, escapes_.example());
  std::string groups = in_quotes(groups_of_escapes_[0]->name);
  if (const std::size_t others = groups_of_escapes_.size() - 1; others > 0) {
    groups +=
        " and " + (others == 1 ? in_quotes(groups_of_escapes_[1]->name) : counted(others, "other group"));
  }
  return fmt::format(
      "{} (all or most of {}); give the rules an 'arena', which nobody can leave, or 'escape: play-on'", fact,
      groups);
}

std::string StartWarnings::share(const Tally& tally) const {
  return fmt::format("{} of {}", format_count(tally.count), counted(scenario_count_, "start"));
}

void StartWarnings::Tally::add(const Scenario& scenario, const Group& group, std::uint64_t index) {
  if (scenario.start.evaders.size() > 1) has_several_evaders = true;
  if (count++ == 0) first = scenario_name(group, index);
}

std::string StartWarnings::Tally::example() const {
  return (count > 1 ? "the first is " : "") + in_quotes(first);
}

}  // namespace pincer::host
