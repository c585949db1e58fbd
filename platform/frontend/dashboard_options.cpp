#include "frontend/dashboard_options.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/parameters.hpp"
#include "base/text/strings.hpp"
#include "frontend/common_options.hpp"
#include "store/game_record.hpp"

namespace pincer::host {
namespace {

Vec2 size_in(const std::string& typed) {
  const auto [width, height] = parse_pixel_size(typed);
  if (width >= 800 && height >= 500 && std::max(width, height) <= 8000) {
    return {static_cast<double>(width), static_cast<double>(height)};
  }
  throw InputError(
      fmt::format("--size must be from 800x500 to 8000x8000, as in 1920x1080, not {}", in_quotes(typed)));
}

}  // namespace

DashboardOptions dashboard_options(const Arguments& arguments) {
  using namespace std::string_view_literals;
  DashboardOptions options;
  options.store = store_path(arguments);
  options.tournament = arguments.text("--tournament");
  options.run = arguments.integer("--run", 1, infinity);
  options.filters = chosen_filters(arguments);
  for (const std::string& game : arguments.list("--game")) {
    options.games.push_back(
        std::get<std::int64_t>(parse_value({"--game", ValueType::integer, {}, "", 1}, game)));
  }
  if (options.games.size() > 2) throw InputError("--game takes one game, or two to show side by side");
  options.view = arguments.choice<View>("--view", view_names)
                     .value_or(options.games.empty() ? View::leaderboard : View::replay);
  options.screenshot = arguments.text("--screenshot");
  if (const auto typed = arguments.text("--size")) options.size = size_in(*typed);
  options.dark = arguments.choice<bool>("--theme", std::array{"light"sv, "dark"sv});

  options.isolation = arguments.choice<Isolation>("--isolation", isolation_names);

  // If no option names anything in the store, the window opens even without a store.
  if (options.tournament || options.run || options.filters != Filters{} || !options.games.empty()) {
    const Store store = Store::for_reading(options.store);
    select_games(store, chosen_run(store, arguments), options.filters);
    for (const std::int64_t game : options.games) find_game(store, game);
  } else if (options.screenshot) {
    Store::if_present(options.store);  // This throws if the file is not a store.
  }
  return options;
}

Command dashboard_command_with(void (*action)(const Arguments&)) {
  return {"dashboard",
          "Browse the standings and watch games in a window",
          with_selection_options(
              {Option{"--view", "V", "leaderboard (the default), matrix, compare, games, replay or sweeps"}
                   .offering(view_names),
               {"--game", "GAME", "Open this game's replay; two play side by side", Times::repeated},
               {"--screenshot", "FILE", "Save the view as PNG once it has loaded, and exit"},
               {"--size", "WxH", "The window's size, as in 1920x1080"},
               {"--theme", "THEME", "light or dark"},
               replay_isolation_option()}),
          {"pincer dashboard", "pincer dashboard --view matrix --screenshot matrix.png"},
          action};
}

}  // namespace pincer::host
