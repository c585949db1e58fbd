#include "dashboard/top_bar.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "dashboard/key_help.hpp"
#include "dashboard/probe.hpp"
#include "dashboard/widgets.hpp"
#include "dashboard/window.hpp"

namespace pincer::host {
namespace {

void draw_tabs(Session& session) {
  static constexpr std::array labels{"Leaderboard", "Matrix", "Compare", "Games", "Replay", "Sweeps"};
  static_assert(labels.size() == view_names.size());
  for (std::size_t n = 0; n < labels.size(); ++n) {
    const auto view = static_cast<View>(n);
    if (n > 0) ImGui::SameLine(0, em(0.2F));
    if (tab(labels.at(n), session.view == view) || presses_of(static_cast<char>('1' + n)) > 0) {
      session.view = view;
    }
  }
}

void choose_run(Session& session, float width) {
  // Runs are grouped by tournament, and the latest comes first.
  std::vector<const RunSummary*> runs;
  for (auto latest = session.runs().rbegin(); latest != session.runs().rend(); ++latest) {
    if (std::ranges::count(runs, latest->tournament, &RunSummary::tournament) > 0) continue;
    for (auto run = latest; run != session.runs().rend(); ++run) {
      if (run->tournament == latest->tournament) runs.push_back(&*run);
    }
  }
  const auto name_of = [](const RunSummary& run) {
    return fmt::format("{}, run {}", run.tournament, run.number);
  };
  const auto picked = choose("run", name_of(*session.run()), width, runs.size(), [&](std::size_t n) {
    return fmt::format("{}  ({} {} UTC, {})", name_of(*runs[n]), runs[n]->started.substr(0, 10),
                       runs[n]->started.substr(11, 5), counted(runs[n]->games(), "game"));
  });
  if (picked) session.choose_run(runs[*picked]->number);
}

void choose_count(Side side, std::span<const std::uint32_t> known, float width,
                  std::optional<std::uint32_t>& chosen) {
  std::vector<std::optional<std::uint32_t>> counts{std::nullopt};
  counts.insert(counts.end(), known.begin(), known.end());
  const bool pursues = side == Side::pursuers;
  const char* any = pursues ? "Any team" : "Any evaders";
  const auto name_of = [&](std::optional<std::uint32_t> count) {
    return count ? counted(*count, singular_name(side)) : any;
  };
  ImGui::SameLine();
  if (const auto picked = choose(pursues ? "pursuers" : "evaders", name_of(chosen), width, counts.size(),
                                 [&](std::size_t n) { return name_of(counts[n]); })) {
    chosen = counts[*picked];
  }
}

bool has_evader_filter(const Session& session) {
  const std::shared_ptr<const Overview> overview = session.overview_of_run();
  return session.scope().filters.evader_count || (overview && overview->agent_counts.evader.size() > 1);
}

void choose_filters(Session& session, float group_width, float count_width) {
  const std::shared_ptr<const Overview> overview = session.overview_of_run();
  Filters filters = session.scope().filters;

  std::vector<std::string_view> groups{"All groups"};
  for (std::size_t n = 0; overview && n < overview->run.groups.size(); ++n) {
    const std::vector<StoredGroup>& all = overview->run.groups;
    const bool opens_block = (n == 0 || all[n - 1].block != all[n].block) && n + 1 < all.size() &&
                             all[n + 1].block == all[n].block;
    if (opens_block) groups.emplace_back(all[n].block);
    groups.emplace_back(all[n].name);
  }
  const std::string group = filters.groups.empty() ? std::string(groups[0]) : join(filters.groups, ", ");
  if (const auto picked = choose("group", group, group_width, groups.size(),
                                 [&](std::size_t n) { return std::string(groups[n]); })) {
    filters.groups.assign(*picked == 0 ? 0 : 1, std::string(groups[*picked]));
  }

  const auto counts = overview ? overview->agent_counts : BySide<std::vector<std::uint32_t>>{};
  choose_count(Side::pursuers, counts.pursuers, count_width, filters.pursuer_count);
  if (has_evader_filter(session)) {
    choose_count(Side::evader, counts.evader, count_width, filters.evader_count);
  }
  session.set_filters(std::move(filters));
}

void draw_look_menu(Preferences& preferences) {
  if (button("Look")) ImGui::OpenPopup("look");
  if (!ImGui::BeginPopup("look")) return;
  for (const bool dark : {false, true}) {
    if (ImGui::RadioButton(dark ? "Dark" : "Light", preferences.dark == dark)) preferences.dark = dark;
    probe::item(dark ? "Dark" : "Light");
    if (!dark) ImGui::SameLine();
  }
  if (button("Smaller")) preferences.zoom = std::max(Preferences::least_zoom, preferences.zoom - 0.125);
  ImGui::SameLine();
  if (button("Larger")) preferences.zoom = std::min(Preferences::most_zoom, preferences.zoom + 0.125);
  if (presses_of(Keystroke::escape) > 0) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

void draw_progress(const Session& session) {
  const RunSummary& run = *session.run();
  const std::string words =
      fmt::format("{}: {} of {}. The standings count the scenarios that every entrant has finished.",
                  session.is_running() ? "Playing" : "This run is incomplete", format_count(run.played),
                  counted(run.to_play, "game"));
  probe::fact("progress", words);
  ImGui::ProgressBar(static_cast<float>(run.played) / static_cast<float>(run.to_play), {-1, 0}, "");
  draw_fitted(words, ImGui::GetItemRectMin() + ImGui::GetStyle().FramePadding,
              ImGui::GetItemRectSize().x - em(), look().theme.foreground);
}

}  // namespace

void draw_top_bar(Session& session) {
  draw_tabs(session);
  ImGui::SameLine();
  const bool has_more = has_evader_filter(session);
  const float gaps =
      (has_more ? 5.0F : 4.0F) * ImGui::GetStyle().ItemSpacing.x + button_width("Look") + button_width("?");
  const float parts = has_more ? 1.24F : 1;
  const float room = std::clamp((ImGui::GetContentRegionAvail().x - gaps - em()) / parts, em(10), em(40));
  align_right(parts * room + gaps);
  choose_run(session, 0.36F * room);
  ImGui::SameLine();
  choose_filters(session, 0.4F * room, 0.24F * room);
  ImGui::SameLine();
  draw_look_menu(session.preferences);
  ImGui::SameLine();
  draw_key_help();
  ImGui::Separator();

  if (!session.run()->complete()) draw_progress(session);
  if (session.run()->is_one_of_several_shards()) {
    faint_text("This run is only one shard; 'pincer merge' joins the shards.");
  }
  if (Filters filters = session.scope().filters; !filters.against.empty()) {
    if (button("Show all opponents")) {
      session.set_filters({filters.groups, {}, filters.pursuer_count, filters.evader_count});
    }
    ImGui::SameLine();
    faint_text("Only games against " + listing(filters.against, "and") + " count.");
  }
}

}  // namespace pincer::host
