#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "cli/commands.hpp"
#include "cli/game_flags.hpp"
#include "cli/game_output.hpp"
#include "frontend/common_options.hpp"
#include "frontend/console.hpp"
#include "match/loader.hpp"
#include "run/replay/current_entrant.hpp"
#include "run/replay/replacement.hpp"
#include "run/replay/single_game.hpp"
#include "tournament/targeting_settings.hpp"
#include "tournament/versions.hpp"
#include "workers/pool/interpreter.hpp"

namespace pincer::host {
namespace {

// A file, or the same strategy again, counts as a new version of the stored entrant and inherits its
// settings. An entry in braces inherits nothing.
Entrant replacement_for(const GameRecord& record, const Entrant& typed, const std::string& text,
                        Catalog& catalog) {
  const Entrant& stored = record.entrants[typed.player.side];
  const bool is_file = text.substr(0, text.rfind('(')).find_first_of("./") != std::string::npos;
  const bool is_version =
      !text.starts_with('{') && (is_file || typed.player.strategy == stored.player.strategy);
  Entrant used = is_version ? with_stored_settings(typed, record, catalog) : typed;
  for (const std::string& sentence : describe_replacement(stored, typed, used)) say(sentence);
  return used;
}

Entrant with_chosen_targeting(CurrentEntrant current, const Arguments& arguments) {
  const auto targeting = arguments.choice<Targeting>("--targeting", targeting_names);
  if (targeting && current.descriptor.side == Side::pursuers) {
    if (const auto problem = targeting_problem(*targeting, current.descriptor)) throw InputError(*problem);
    set_targeting(current.entrant, *targeting);
  }
  return std::move(current.entrant);
}

// Loads a stored game with the plugins as they are now, since whoever is debugging one has just rebuilt it.
GameRecord stored_game(const Arguments& arguments, Isolation isolation, Catalog& catalog) {
  for (const Option& option : start_and_rule_options()) {
    if (!arguments.has(option.name)) continue;
    throw InputError(
        fmt::format("--game brings its own start and rules, so {} cannot go with it", option.name));
  }
  const Store store = Store::for_reading(store_path(arguments));
  GameRecord record = find_game(store, arguments.integer("--game", 1, infinity).value_or(0));
  record.run.safeguards.isolation = isolation;
  for (const Side side : both_sides) {
    Entrant& entrant = record.entrants[side];
    if (const auto text = arguments.text(fmt::format("--{}", singular_name(side)))) {
      entrant = replacement_for(record, game_from_flags(arguments, isolation, catalog).entrants[side], *text,
                                catalog);
      continue;
    }
    const Entrant stored = entrant;
    entrant = with_chosen_targeting(bring_up_to_date(stored, record, catalog), arguments);
    if (entrant.player.plugin.digest != stored.player.plugin.digest) {
      say(fmt::format("{} has changed since this game was stored", entrant.name));
    }
    if (VersionChanges changes; changes.add(stored.versions, entrant.versions)) {
      say(fmt::format("{} was played with {}", entrant.name, changes.in_brief()));
    }
  }
  return record;
}

// This looks only at the files' names, so that nothing is said twice if the command has to start again.
bool has_python_side(const Arguments& arguments) {
  std::optional<GameRecord> stored;
  if (const auto game = arguments.integer("--game", 1, infinity)) {
    stored = find_game(Store::for_reading(store_path(arguments)), *game);
  }
  const auto names_python = [](const std::string& text) { return text.find(".py") != std::string::npos; };
  for (const Side side : both_sides) {
    const auto typed = arguments.text(fmt::format("--{}", singular_name(side)));
    if (typed ? names_python(*typed) : stored && is_in_python(stored->entrants[side].player)) return true;
  }
  return std::ranges::any_of(arguments.all("--set"), names_python);
}

PlayedGame play_showing_prints(const GameRecord& record, const RecordingOptions& recording,
                               Isolation isolation) {
  LiveText text;
  PrintRelay relay([&](std::string_view bytes) { text.add(bytes); });
  return play_record(record, recording, isolation, &relay);
}

void advise_on_escapes(const Scenario& scenario) {
  if (scenario.par < infinity) return;
  const std::size_t evaders = scenario.start.evaders.size();
  const std::string who = evaders == 1 ? "The evader"
                                       : fmt::format("{} of the {} evaders",
                                                     std::ranges::count(scenario.pars, infinity), evaders);
  say(who + " had escaped at the start; to see a chase, add --arena or --escape play-on");
}

void play_one(const Arguments& arguments) {
  const GameOutput output(arguments);
  const bool is_stored = arguments.has("--game");
  const bool in_process = arguments.has("--in-process");
  const Isolation isolation =
      chosen_isolation(arguments, is_stored && !in_process ? Isolation::strict : Isolation::shared);
  if (in_process && isolation == Isolation::strict) {
    throw InputError("--in-process has no sandbox, so it cannot be strict");
  }
  if (!is_stored && !arguments.has("--pursuer") && !arguments.has("--evader")) {
    throw InputError(
        "name the sides with --pursuer and --evader, or a stored game with --game; see 'pincer play --help'");
  }

  if (in_process && !is_inside_python() && has_python_side(arguments)) restart_inside_python();

  Catalog catalog(warn, say_lines);
  GameRecord record =
      is_stored ? stored_game(arguments, isolation, catalog) : game_from_flags(arguments, isolation, catalog);
  PlayedGame played = in_process ? play_record_here(record, output.recording())
                                 : play_showing_prints(record, output.recording(), isolation);
  std::vector<Replay> games(1);
  games.front().path = adopt_result(record, std::move(played));
  games.front().record = record;
  output.write(std::move(games));
  if (!is_stored && record.game.result.outcome == Outcome::escaped) advise_on_escapes(record.scenario);
}

}  // namespace

Command play_command() {
  std::vector<Option> options{
      {"--pursuer", "A",
       "A strategy's name or file, as in S-pure or ./idea.cpp(gain=2) (default: S-voronoi)"},
      {"--evader", "B", "Likewise (default: safe-point)"},
      Option{"--targeting", "RULE",
             "How the pursuers form teams against several evaders: nearest, together, split or own"}
          .offering(targeting_names)};
  std::ranges::copy(start_and_rule_options(), std::back_inserter(options));
  options.insert(options.end(),
                 {{"--game", "GAME", "A stored game, with its plugins as they are now"},
                  {"--in-process", "", "Run the plugins in this process, with no limits, for a debugger"},
                  isolation_option("strict with --game, and otherwise shared"),
                  store_option()});
  return {"play",
          "Play one game, without a tournament file",
          with_game_output_options(std::move(options)),
          {"pincer play --pursuer S-pure --evader safe-point --svg game.svg",
           "pincer play --pursuer ./idea.cpp --evader-at 0,0 --pursuer-at -5,0 --pursuer-at 5,0",
           "pincer play --pursuer S-voronoi --evader-speed 1.2 --arena 40x30 --obstacle 2@5,0",
           "pincer play --pursuer S-voronoi --targeting split --random pursuers=8,evaders=3 --arena 20",
           "gdb --args pincer play --game 17 --in-process"},
          play_one};
}

}  // namespace pincer::host
