#include "dashboard/players_panel.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "dashboard/probe.hpp"
#include "dashboard/widgets.hpp"
#include "run/replay/current_entrant.hpp"
#include "run/replay/scenario_edits.hpp"
#include "tournament/entrant_names.hpp"
#include "tournament/reader/keys.hpp"
#include "tournament/switching_settings.hpp"
#include "tournament/targeting_settings.hpp"

namespace pincer::host {
namespace {

void set_value(Settings& settings, const std::string& key, const Value& value) {
  const auto found = std::ranges::find(settings, key, &Setting::key);
  (found == settings.end() ? settings.emplace_back(Setting{key, value}) : *found).value = value;
}

void draw_team(ReplayLoader& loader) {
  const std::size_t count = loader.setup().scenario.start.pursuers.size();
  ImGui::Spacing();
  bold_text(counted(count, "pursuer"));
  if (button("Add one", "Where the evader has most room; then drag it") && count < max_pursuers) {
    add_pursuer(loader.vary().scenario);
  }
  if (count == 1) return;
  ImGui::SameLine();
  const auto picked = choose("remove", "Remove…", ImGui::GetContentRegionAvail().x, count,
                             [](std::size_t n) { return fmt::format("Pursuer {}", n + 1); });
  if (picked) remove_pursuer(loader.vary().scenario.start, *picked);
}

void draw_evaders(ReplayLoader& loader) {
  const std::size_t count = loader.setup().scenario.start.evaders.size();
  ImGui::Spacing();
  bold_text(counted(count, "evader"));
  if (button("Add an evader", "Far from everyone; then drag it") && count < max_evaders) {
    add_evader(loader.vary().scenario);
  }
  if (count == 1) return;
  ImGui::SameLine();
  const auto picked = choose("remove evader", "Remove…", ImGui::GetContentRegionAvail().x, count,
                             [](std::size_t n) { return fmt::format("Evader {}", n + 1); });
  if (picked) remove_evader(loader.vary().scenario.start, *picked);
}

// The last targeting is only for a pursuit that sees every evader.
void draw_targeting(ReplayLoader& loader, bool has_own) {
  static_assert(targeting_names.back() == name_of(Targeting::own));
  const Targeting targeting = loader.setup().entrants.pursuers.player.targeting;
  caption("targeting");
  const auto picked = choose("targeting", name_of(targeting), ImGui::GetContentRegionAvail().x,
                             targeting_names.size() - (has_own ? 0 : 1),
                             [](std::size_t n) { return std::string(targeting_names.at(n)); });
  explain("How the pursuers share out the evaders");
  probe::fact("targeting", std::string(name_of(targeting)));
  if (picked && static_cast<Targeting>(*picked) != targeting) {
    set_targeting(loader.vary().entrants.pursuers, static_cast<Targeting>(*picked));
  }
}

// An entrant of the run comes with its own targeting, but a bare strategy takes over one that was chosen.
void replace_entrant(Entrant& entrant, const Entrant& other, bool is_bare) {
  const Targeting before = entrant.player.targeting;
  entrant = other;
  if (is_bare && (before == Targeting::together || before == Targeting::split)) {
    set_targeting(entrant, before);
  }
}

}  // namespace

void PlayersPanel::draw(Session& session, ReplayLoader& loader) {
  ChoicesKey key;
  for (const Side side : both_sides) {
    const Entrant& entrant = loader.setup().entrants[side];
    key[side] = {entrant.source, entrant.player.strategy, stamp_of(entrant.source)};
  }
  GameRecord game = loader.setup();
  game.run.safeguards.isolation = session.options.isolation.value_or(Isolation::strict);
  const auto choices = choices_.request(key, [game = std::move(game)] {
    Catalog catalog;
    auto found = std::make_shared<Choices>(Choices{catalog.search({}), {}});
    for (const Side side : both_sides) {
      try {
        const Descriptor descriptor = bring_up_to_date(game.entrants[side], game, catalog).descriptor;
        found->parameters[side] = descriptor.parameters;
        if (side == Side::pursuers) found->pursuit_sees_every_evader = descriptor.many_evaders;
      } catch (const InputError&) {
        continue;  // Playing the game will report the error, and another entrant can still be chosen.
      }
    }
    return found;
  });

  faint_text("Drag a start in the picture, or change anything here. Nothing is stored.");
  for (const Side side : both_sides) {
    draw_entrant(session, loader, side, choices.key == key ? choices.value.get() : nullptr);
  }
  draw_team(loader);
  draw_evaders(loader);
}

void PlayersPanel::draw_entrant(const Session& session, ReplayLoader& loader, Side side,
                                const Choices* choices) {
  const bool pursues = side == Side::pursuers;
  ImGui::PushID(pursues ? 0 : 1);
  ImGui::Spacing();
  const bool has_several = loader.setup().scenario.start.evaders.size() > 1;
  const char* evaders = has_several ? "Evaders" : "Evader";
  bold_text(pursues ? "Pursuers" : evaders, look().theme.colour_of(side));

  // The list has the run's entrants, and then the other strategies that can be found.
  const std::shared_ptr<const Overview> overview = session.overview_of_run();
  const std::span<const Entrant> known =
      overview ? std::span(overview->run.entrants[side]) : std::span<const Entrant>();
  std::vector<Entrant> others;
  for (std::size_t n = 0; choices != nullptr && n < choices->strategies.size(); ++n) {
    const Listing& listing = choices->strategies[n];
    if (listing.descriptor.side == side &&
        std::ranges::count(known, listing.descriptor.name, &Entrant::name) == 0) {
      others.push_back(entrant_of(listing));
    }
  }
  const auto option = [&](std::size_t n) -> const Entrant& {
    return n < known.size() ? known[n] : others[n - known.size()];
  };
  const auto picked = choose(pursues ? "pursuer" : "evader", loader.setup().entrants[side].name,
                             ImGui::GetContentRegionAvail().x, known.size() + others.size(),
                             [&](std::size_t n) { return option(n).name; });
  if (picked) replace_entrant(loader.vary().entrants[side], option(*picked), *picked >= known.size());

  for (std::size_t n = 0; choices != nullptr && !picked && n < choices->parameters[side].size(); ++n) {
    const Parameter& parameter = choices->parameters[side][n];
    const Settings& params = loader.setup().entrants[side].player.params;
    const auto given = std::ranges::find(params, parameter.key, &Setting::key);
    if (const auto value = fields_.edit_with_slider(
            singular_name(side), parameter, given == params.end() ? parameter.default_value : given->value)) {
      Entrant& entrant = loader.vary().entrants[side];
      set_value(entrant.player.params, parameter.key, *value);
      set_value(entrant.swept, parameter.key, *value);
      entrant.name = name_of(entrant);
    }
  }
  if (pursues && has_several) {
    draw_targeting(loader, choices != nullptr && choices->pursuit_sees_every_evader);
  }
  draw_wrapper(loader, side);
  ImGui::PopID();
}

void PlayersPanel::draw_wrapper(ReplayLoader& loader, Side side) {
  const std::optional<Switching> before = loader.setup().entrants[side].player.switching;
  std::optional<Switching> after = before;
  Settings named;
  bool is_wrapped = before.has_value();
  if (ImGui::Checkbox("Switching wrapper", &is_wrapped)) {
    after = is_wrapped ? std::optional(Switching{}) : std::nullopt;
  }
  probe::item(fmt::format("{} wrapper", singular_name(side)));

  if (after && side == Side::pursuers) {
    const Settings options = settings_of(*after);
    for (const Key& key : switching_keys().keys) {
      const Parameter& option = key.parameter;
      if (const auto value = fields_.edit(singular_name(side), option,
                                          std::ranges::find(options, option.key, &Setting::key)->value)) {
        named.push_back({option.key, *value});
      }
    }
    after = switching_from(named, *after);
  }
  if (after == before) return;
  Entrant& entrant = loader.vary().entrants[side];
  entrant.player.switching = after;
  for (const auto& [key, value] : named) set_value(entrant.swept, key, value);
  if (!after) {
    std::erase_if(entrant.swept, [](const Setting& setting) { return is_switching_option(setting.key); });
  }
  entrant.name = name_of(entrant);
}

}  // namespace pincer::host
