#include "run/replay/replacement.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "run/replay/current_entrant.hpp"
#include "tournament/entrant_names.hpp"
#include "tournament/switching_settings.hpp"
#include "tournament/targeting_settings.hpp"
#include "workers/catalog/recovery.hpp"

namespace pincer::host {
namespace {

bool has_key(const Settings& settings, const std::string& key) {
  return std::ranges::find(settings, key, &Setting::key) != settings.end();
}

// The settings whose values are not in `others`. A whole number equals the same real one.
Settings settings_not_in(const Settings& others, Settings settings) {
  std::erase_if(settings, [&](const Setting& setting) {
    const auto other = std::ranges::find(others, setting.key, &Setting::key);
    return other != others.end() && format_value(other->value) == format_value(setting.value);
  });
  return settings;
}

std::vector<std::string> files_not_in(const std::vector<std::string>& others,
                                      std::vector<std::string> files) {
  std::erase_if(files, [&](const std::string& file) { return std::ranges::count(others, file) > 0; });
  return files;
}

bool has_wrapper_options(const Entrant& entrant) {
  return std::ranges::any_of(entrant.swept, is_switching_option, &Setting::key);
}

// A default belongs to its strategy, and is not handed on to another. `nearest` is no default if the same
// strategy would now choose its own targets.
bool has_chosen_targeting(const Entrant& stored, const Player& typed) {
  const Targeting targeting = stored.player.targeting;
  if (targeting != Targeting::nearest) return targeting != Targeting::own;
  return has_swept_targeting(stored) ||
         (typed.strategy == stored.player.strategy && typed.targeting == Targeting::own);
}

}  // namespace

Entrant with_stored_settings(Entrant entrant, const GameRecord& game, Catalog& catalog) {
  Player& player = entrant.player;
  const Entrant& stored = game.entrants[player.side];
  if (player.switching && stored.player.switching && !has_wrapper_options(entrant)) {
    player.switching = stored.player.switching;
  }

  Entrant with_files = entrant;
  std::ranges::copy(files_not_in(entrant.files, stored.files), std::back_inserter(with_files.files));
  if (original_files(with_files, game.home())) entrant.files = with_files.files;

  const Settings before = player.params;
  for (Setting& setting : player.params) {
    const auto old = std::ranges::find(stored.player.params, setting.key, &Setting::key);
    if (old != stored.player.params.end() && !has_key(entrant.swept, setting.key)) setting = *old;
  }
  Entrant current = bring_up_to_date(std::move(entrant), game, catalog).entrant;
  std::ranges::copy(settings_not_in(before, current.player.params), std::back_inserter(current.swept));
  current.name = name_of(current);
  if (has_chosen_targeting(stored, current.player) && !has_swept_targeting(current)) {
    set_targeting(current, stored.player.targeting);
  }
  return current;
}

std::vector<std::string> describe_replacement(const Entrant& stored, const Entrant& typed,
                                              const Entrant& used) {
  std::vector<std::string> kept = files_not_in(typed.files, used.files);
  std::vector<std::string> lost = files_not_in(used.files, stored.files);
  for (const Setting& setting : settings_not_in(typed.player.params, used.player.params)) {
    kept.push_back(format_settings({setting}));
  }
  for (const Setting& setting : settings_not_in(used.player.params, stored.player.params)) {
    if (!has_key(typed.swept, setting.key)) lost.push_back(format_settings({setting}));
  }
  const std::string targeting = fmt::format("targeting={}", name_of(stored.player.targeting));
  if (used.player.targeting != typed.player.targeting) {
    kept.push_back(targeting);
  } else if (used.player.targeting != stored.player.targeting && has_chosen_targeting(stored, typed.player) &&
             !has_swept_targeting(typed)) {
    lost.push_back(targeting);
  }
  const auto& wrapper = stored.player.switching;
  if (used.player.switching != typed.player.switching) {
    kept.emplace_back("the wrapper's options");
  } else if (wrapper && !used.player.switching) {
    lost.push_back(fmt::format("the wrapper ({} before the name or the file puts it on)", wrapped_prefix));
  } else if (wrapper && wrapper != used.player.switching && wrapper != Switching{}) {
    lost.emplace_back("the wrapper's options");
  }

  std::vector<std::string> sentences;
  if (!kept.empty()) {
    sentences.push_back(
        fmt::format("{} keeps from the stored {}: {}", typed.name, stored.name, listing(kept, "and")));
  }
  if (!lost.empty()) {
    sentences.push_back(fmt::format("{} plays without what the stored {} had: {}", typed.name, stored.name,
                                    listing(lost, "and")));
  }
  return sentences;
}

}  // namespace pincer::host
