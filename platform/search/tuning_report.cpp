#include <algorithm>

#include <fmt/format.h>

#include "base/text/json.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"
#include "search/search_report.hpp"

namespace pincer::host {
namespace {

struct Judgement {
  std::string_view verdict;
  std::string words;
};

Judgement judge(const Tuning& tuning) {
  const auto is_kept = [&](const ParameterRange& range) {
    return range.value_in(tuning.winner) == range.value_in(tuning.request.entrant.player);
  };
  if (tuning.was_interrupted) {
    return {"untested", "The search was interrupted, so this is the best so far. It is untested."};
  }
  if (std::ranges::all_of(tuning.request.ranges, is_kept)) {
    return {"same", "No candidate beat the original values."};
  }
  if (tuning.train.points <= tuning.train_before.points) {
    return {"worse",
            "There is no gain: the original is outside the ranges, and no candidate in them beat it."};
  }
  if (!tuning.held_out) {
    return {
        "untested",
        "The file has no random starts to hold out, so the gain is untested, and may hold on these starts alone."};
  }
  const std::optional<Interval>& interval = tuning.held_out->difference.interval;
  if (!interval) return {"unclear", "There are too few held-out starts to tell whether the gain is real."};
  if (interval->low > negligible) {
    return {"better", "The gain is real: it holds on starts that the search never saw."};
  }
  if (interval->high < -negligible) {
    return {"worse", "The gain is not real: on held-out starts the original is better."};
  }
  return {
      "unclear",
      "The gain is not real, as far as these starts can show: on held-out starts there is no clear difference."};
}

std::vector<std::string> keys_at_range_ends(const Tuning& tuning) {
  std::vector<std::string> keys;
  for (const ParameterRange& range : tuning.request.ranges) {
    if (range.is_at_open_end(range.value_in(tuning.winner))) keys.push_back(range.parameter.key);
  }
  return keys;
}

std::vector<std::string> notes_on(const Tuning& tuning) {
  std::vector<std::string> notes{judge(tuning).words};
  for (const std::string& key : keys_at_range_ends(tuning)) {
    notes.push_back(
        fmt::format("The best value of {} is at the end of its range, so a wider range may do better.", key));
  }
  if (tuning.given_up > 0) {
    notes.push_back(fmt::format("{} of {} hung or kept forfeiting, and got no points.",
                                format_count(tuning.given_up), counted(tuning.candidates, "candidate")));
  }
  if (tuning.train.forfeits > 0) {
    notes.push_back(fmt::format("The winner forfeited {}.", counted(tuning.train.forfeits, "game")));
  }
  return notes;
}

std::string range_in_words(const ParameterRange& range) {
  if (range.parameter.type == ValueType::real || range.parameter.type == ValueType::integer) {
    return fmt::format("{} to {}{}", format_real(range.low), format_real(range.high),
                       range.is_logarithmic ? ", log" : "");
  }
  std::vector<std::string> words(range.listed.size());
  std::ranges::transform(range.listed, words.begin(), format_value);
  return listing(words, "or");
}

Table values_table(const Tuning& tuning) {
  Table table{
      fmt::format("{}, tuned with {}", tuning.request.entrant.name, counted(tuning.candidates, "candidate")),
      {{"parameter", "parameter"}, {"range", "range"}, {"before", "before"}, {"tuned", "tuned"}},
      {},
      {}};
  for (const ParameterRange& range : tuning.request.ranges) {
    table.rows.push_back({range.parameter.key, range_in_words(range),
                          format_value(range.value_in(tuning.request.entrant.player)),
                          format_value(range.value_in(tuning.winner))});
  }
  return table;
}

Table points_table(const Tuning& tuning) {
  Table table{tuning.request.goal == RankBy::worst ? "Points against the hardest opponent" : "Points",
              {{"starts", "starts"},
               {"scenarios", "scenarios", Style::whole},
               {"before", "before", Style::four_places},
               {"tuned", "tuned", Style::four_places},
               {"difference", "difference", Style::signed_places},
               {"low", "95% from", Style::signed_places},
               {"high", "to", Style::signed_places}},
              {},
              notes_on(tuning)};
  const auto add = [&](std::string starts, std::uint64_t count, double before, double tuned,
                       const Measured& gain) {
    Row& row = table.rows.emplace_back(Row{std::move(starts), count, before, tuned});
    std::ranges::copy(cells_of(gain), std::back_inserter(row));
  };
  add("searched on", tuning.training_scenarios, tuning.train_before.points, tuning.train.points,
      {tuning.train.points - tuning.train_before.points});
  if (const auto& test = tuning.held_out) {
    add("held out", tuning.held_out_scenarios, test->scores[1].points, test->scores[0].points,
        test->difference);
  }
  table.drop_blank_columns();
  return table;
}

RawJson values_in(const Player& player, const Tuning& tuning) {
  Settings values;
  for (const ParameterRange& range : tuning.request.ranges) {
    values.push_back({range.parameter.key, range.value_in(player)});
  }
  return {settings_to_json(values)};
}

}  // namespace

SearchReport report_of(const Tuning& tuning) {
  const auto& test = tuning.held_out;
  const auto [difference, low, high] = cells_of(test ? std::optional(test->difference) : std::nullopt);
  const Table object =
      table_of_one_row({{"entrant", tuning.request.entrant.name},
                        {"side", plural_name(tuning.winner.side)},
                        {"for", rank_by_names.at(static_cast<std::size_t>(tuning.request.goal))},
                        {"params", values_in(tuning.winner, tuning)},
                        {"params_before", values_in(tuning.request.entrant.player, tuning)},
                        {"train", tuning.train.points},
                        {"train_before", tuning.train_before.points},
                        {"held_out", test ? Cell(test->scores[0].points) : Cell()},
                        {"held_out_before", test ? Cell(test->scores[1].points) : Cell()},
                        {"difference", difference},
                        {"low", low},
                        {"high", high},
                        {"verdict", judge(tuning).verdict},
                        {"at_range_end", RawJson{strings_to_json(keys_at_range_ends(tuning))}},
                        {"train_scenarios", tuning.training_scenarios},
                        {"held_out_scenarios", test ? tuning.held_out_scenarios : 0},
                        {"candidates", tuning.candidates},
                        {"games", tuning.games},
                        {"interrupted", tuning.was_interrupted},
                        {"notes", RawJson{strings_to_json(notes_on(tuning))}}});
  return {{values_table(tuning), points_table(tuning)}, object, object, tuning.was_interrupted};
}

}  // namespace pincer::host
