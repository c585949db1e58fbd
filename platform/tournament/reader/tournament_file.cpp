#include "tournament/reader/tournament_file.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "base/text/unicode.hpp"
#include "match/plugin_kind.hpp"
#include "tournament/reader/overrides.hpp"
#include "tournament/reader/read_context.hpp"
#include "tournament/reader/text_file.hpp"
#include "tournament/reader/yaml_tree.hpp"

namespace pincer::host {
namespace {

void check_size(const Tournament& tournament, const Place& place, Problems& problems) {
  const double games =
      static_cast<double>(tournament.scenario_count()) * tournament.repetitions *
      static_cast<double>(tournament.entrants.pursuers.size() * tournament.entrants.evader.size());
  if (games > max_games_per_run) {
    const std::string count = games < 1e18 ? format_count(tournament.game_count()) : "over 10^18";
    problems.add(place, fmt::format("this is {} games, and a run can have at most 10^8", count));
  }
}

void ignore_key(std::string_view name, Node& map, KeyTable& table) {
  std::erase_if(map.entries, [&](const Entry& entry) { return folded(entry.key) == name; });
  for (Key& key : table.keys) key.required = key.required && key.parameter.key != name;
}

bool takes_submissions(const Section& top) {
  return std::ranges::any_of(top.items("pursuers"), uses_each) ||
         std::ranges::any_of(top.items("evaders"), uses_each);
}

Safeguards read_safeguards(const Section& top) {
  const Section limits = top.inner("limits");
  return {{limits.get<double>("think_seconds"), limits.get<double>("game_seconds"),
           limits.get<double>("memory_mb")},
          !top.has("isolation") && takes_submissions(top) ? Isolation::strict
                                                          : top.choice<Isolation>("isolation")};
}

}  // namespace

CheckedTournament parse_tournament(Provenance provenance, const FindStrategy& find_strategy,
                                   const ReadingOptions& options) {
  const std::filesystem::path file = provenance.path;
  Problems problems(shown_path(file), provenance.overrides);
  std::optional<Node> document = parse_yaml(provenance.text, problems);
  if (document && document->is(Node::Kind::nothing)) {
    problems.add({1, 1}, "the file is empty; a tournament needs 'scenarios', 'pursuers' and 'evaders'");
  } else if (document && !document->is(Node::Kind::map)) {
    problems.add(document->place, "a tournament file is keys and values, such as 'scenarios: ...'");
  }
  if (!document || !document->is(Node::Kind::map)) problems.throw_if_any();
  Node root = std::move(document).value_or(Node{});
  apply_overrides(root, provenance.overrides, problems);

  CheckedTournament checked;
  Tournament& tournament = checked.tournament;
  const ReadContext context{problems, checked.warnings, file.parent_path(), options.params_from};
  KeyTable keys = tournament_keys();
  for (const Side side : both_sides) {
    if (options.ignored_sides[side]) ignore_key(plural_name(side), root, keys);
  }
  const Section top(root, keys, problems);
  tournament.name = context.name_in(top).value_or(composed(file.stem().string()));
  tournament.seed = static_cast<std::uint64_t>(top.get<std::int64_t>("seed"));
  tournament.repetitions = static_cast<std::uint32_t>(top.get<std::int64_t>("repetitions"));
  tournament.groups = read_groups(top, context);
  tournament.safeguards = read_safeguards(top);
  for (const Side side : both_sides) read_entrants(top, side, find_strategy, context, tournament);
  check_size(tournament, top.place("scenarios"), problems);
  problems.throw_if_any();

  tournament.provenance = std::move(provenance);
  return checked;
}

CheckedTournament read_tournament(const std::filesystem::path& file,
                                  const std::vector<std::string>& overrides,
                                  const FindStrategy& find_strategy, const ReadingOptions& options) {
  const std::filesystem::path path = resolve_path(file.string(), std::filesystem::current_path());
  if (kind_of(path)) {
    throw InputError(shown_path(path) + " is a strategy, not a tournament file", Remedy::play_as_strategy);
  }
  return parse_tournament(
      {path.string(), read_text_file(path, 2, "put long lists of starts in a CSV file"), overrides},
      find_strategy, options);
}

}  // namespace pincer::host
