#include "dashboard/sweeps_view.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analysis/figures/sweep_figure.hpp"
#include "analysis/reports/curve_table.hpp"
#include "analysis/standings/settings.hpp"
#include "dashboard/measure_choice.hpp"

namespace pincer::host {
namespace {

constexpr std::size_t most_curves_shown = 10;

// The first option stands for an empty choice, if it has a name.
void choose_word(const char* id, std::string& chosen, std::vector<std::string> options,
                 const std::string& none = "") {
  if (!none.empty()) options.insert(options.begin(), none);
  const auto picked =
      choose(id, chosen.empty() ? none : chosen, std::min(em(11), ImGui::GetIO().DisplaySize.x / 8),
             options.size(), [&](std::size_t n) { return options[n]; });
  if (picked) chosen = *picked == 0 && !none.empty() ? "" : options[*picked];
  ImGui::SameLine();
}

}  // namespace

SweepsView::Sweep SweepsView::sweep_of(const Scope& scope, const Overview& overview, const Choice& choice) {
  Sweep sweep{compute_curves(OpenScope(scope).selection,
                             {choice.setting, choice.measure, choice.side, {}, choice.second_setting}),
              {}};
  std::vector<Curve>& curves = sweep.curves.curves;
  for (const Curve& curve : curves) sweep.entrants.push_back(curve.name);
  if (std::ranges::count(sweep.entrants, choice.entrant) > 0) {
    std::erase_if(curves, [&](const Curve& curve) { return curve.name != choice.entrant; });
  } else {
    keep_best_curves(sweep.curves, overview.run, overview.standings,
                     choice.second_setting.empty() ? most_curves_shown : 1);
  }
  return sweep;
}

void SweepsView::choose_settings(const std::vector<std::string>& settings) {
  if (std::ranges::count(settings, choice_.setting) == 0) {
    choice_ = {choice_.measure, settings.front(), "", {}, ""};
  }
  const std::string before = choice_.setting;
  std::array<Measure, measure_names.size()> measures{};
  for (std::size_t n = 0; n < measures.size(); ++n) measures.at(n) = static_cast<Measure>(n);
  choose_measure(choice_.measure, measures);
  caption("against");
  choose_word("setting", choice_.setting, settings);
  if (choice_.setting != before) choice_.side.reset();

  std::vector<std::string> others = settings;
  std::erase(others, choice_.setting);
  if (std::ranges::count(others, choice_.second_setting) == 0) choice_.second_setting.clear();
  if (others.empty()) return;
  caption("and");
  choose_word("second setting", choice_.second_setting, others, "nothing else");
}

void SweepsView::choose_entrants(const Sweep& sweep) {
  caption("for");
  const auto picked = choose("side", plural_name(choice_.side.value_or(sweep.curves.side)), em(6.5F),
                             both_sides.size(), [](std::size_t n) { return std::string(side_names.at(n)); });
  if (picked) choice_.side = both_sides.at(*picked);
  ImGui::SameLine();
  if (std::ranges::count(sweep.entrants, choice_.entrant) == 0) choice_.entrant.clear();
  std::string usual = sweep.entrants.size() > most_curves_shown
                          ? fmt::format("the best {}", most_curves_shown)
                          : "all of them";
  if (!choice_.second_setting.empty()) usual = "the best";
  choose_word("entrant", choice_.entrant, sweep.entrants, usual);
}

void SweepsView::draw(Session& session, const std::shared_ptr<const Overview>& overview) {
  const Scope& scope = session.scope();
  const auto settings = settings_.request(scope, [scope] {
    std::vector<std::string> names;
    for (const SweepAxis& axis : swept_settings(OpenScope(scope).selection)) names.push_back(axis.name);
    return std::make_shared<const std::vector<std::string>>(std::move(names));
  });
  if (!settings.value || !settings.key->is_like(scope)) {
    centred_message("", settings.error.empty() ? "Looking for sweeps…" : as_sentence(settings.error));
    return;
  }
  if (settings.value->empty()) {
    centred_message(
        "Nothing is swept",
        "Give a rule or a parameter a list of values in the tournament file, as in evader_speed: [0.8, 1, 1.2].");
    return;
  }
  choose_settings(*settings.value);
  const auto answer = sweeps_.request({overview, choice_}, [scope, overview, choice = choice_] {
    return std::make_shared<const Sweep>(sweep_of(scope, *overview, choice));
  });
  const std::shared_ptr<const Sweep> sweep = answer.value;
  if (sweep) choose_entrants(*sweep);
  align_right(button_width("Copy as CSV"));
  if (button("Copy as CSV") && sweep && answer.error.empty()) {
    session.exporter.copy_as_csv(curve_table(sweep->curves, false));
  }
  if (!answer.error.empty()) {
    centred_message("Nothing to plot", as_sentence(answer.error));
  } else if (sweep) {
    chart_.draw(session, "sweep", {0, 0}, sweep, [sweep] { return sweep_figure(sweep->curves); });
  }
}

}  // namespace pincer::host
