#include "dashboard/dashboard.hpp"

#include <chrono>

#include "base/system/interrupts.hpp"
#include "dashboard/compare_view.hpp"
#include "dashboard/games_view.hpp"
#include "dashboard/leaderboard_view.hpp"
#include "dashboard/matrix_view.hpp"
#include "dashboard/probe.hpp"
#include "dashboard/replay_view.hpp"
#include "dashboard/sweeps_view.hpp"
#include "dashboard/top_bar.hpp"
#include "dashboard/welcome.hpp"
#include "dashboard/widgets.hpp"
#include "dashboard/window.hpp"
#include "frontend/output_file.hpp"

namespace pincer::host {
namespace {

constexpr std::chrono::duration<double> poll_interval{0.25};

struct Views {
  LeaderboardView leaderboard;
  MatrixView matrix;
  CompareView compare;
  GamesView games;
  ReplayView replay;
  SweepsView sweeps;

  void draw(Session& session) {
    const std::shared_ptr<const Overview> overview = session.overview();
    if (session.view == View::replay) {
      replay.draw(session);
    } else if (!overview) {
      centred_message("", session.problem().empty() ? "Reading the games…" : as_sentence(session.problem()));
    } else if (session.view == View::games) {
      games.draw(session, overview->run);
    } else if (overview->standings.boards.empty()) {
      centred_message("Nothing to rank", "All of one side are unranked. 'pincer leaderboard' says why.");
    } else if (overview->standings.coverage.scenarios == 0) {
      if (session.scope().filters != Filters{} && button("Clear the filters")) session.set_filters({});
      const bool are_coming = overview->standings.coverage.unfinished > 0;
      centred_message("Nothing to rank", are_coming ? "No scenario has been finished by every entrant yet."
                                                    : "No scenario passes both filters at the top.");
    } else if (session.view == View::leaderboard) {
      leaderboard.draw(session, *overview);
    } else if (session.view == View::matrix) {
      matrix.draw(session, overview);
    } else if (session.view == View::compare) {
      compare.draw(session, *overview);
    } else if (session.view == View::sweeps) {
      sweeps.draw(session, overview);
    }
  }
};

void draw_frame(Session& session, Views& views) {
  session.update();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin("Pincer", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar();
  if (session.run() != nullptr) {
    draw_top_bar(session);
    probe::fact("view", std::string(view_names.at(static_cast<std::size_t>(session.view))));
    views.draw(session);
  } else if (session.has_read_store()) {
    draw_welcome(session);
  }
  session.exporter.draw();
  ImGui::End();
}

bool is_settled() { return JobThread::pending_jobs() == 0 && is_idle(); }

}  // namespace

void show_dashboard(const DashboardOptions& options) {
  const Preferences remembered = load_preferences();
  Preferences preferences = remembered;
  preferences.dark = options.dark.value_or(preferences.dark);
  const Vec2 size = options.size.value_or(Vec2{1.0 * preferences.width, 1.0 * preferences.height});
  Window window(static_cast<int>(size.x), static_cast<int>(size.y));
  if (options.screenshot) ImGui::GetIO().ConfigFlags |= ImGuiConfigFlags_NoMouse;
  Session session(options, preferences);
  Views views;
  const auto content = [&] { draw_frame(session, views); };

  catch_interrupts();
  auto last_poll = std::chrono::steady_clock::now();
  while (!window.is_closing() && !is_interrupted()) {
    bool is_due = Window::wait(poll_interval.count());
    if (const auto now = std::chrono::steady_clock::now(); now - last_poll >= poll_interval) {
      last_poll = now;
      const bool store_changed = !options.screenshot && session.poll();
      const bool plugin_changed = views.replay.poll();
      is_due = is_due || store_changed || plugin_changed || JobThread::pending_jobs() > 0 ||
               session.exporter.has_notice();
    }
    if (!is_due) continue;
    set_look(session.preferences.dark, window.screen_scale() * static_cast<float>(session.preferences.zoom));
    const double work = window.draw(content);
    probe::end_frame(work, is_settled());
    if (!options.screenshot || !is_settled()) continue;

    rethrow_failure();  // A script must not mistake a picture of an error for the view.
    Picture picture;
    window.draw(content, &picture);
    write_output(*options.screenshot, [&](std::ostream& out) { out << as_png(picture); });
    return;
  }

  // Options from the command line apply to this window alone, and are not saved.
  preferences = session.preferences;
  if (preferences.dark == options.dark) preferences.dark = remembered.dark;
  if (!options.size) {
    preferences.width = static_cast<int>(window.size().x);
    preferences.height = static_cast<int>(window.size().y);
  }
  if (preferences != remembered) save_preferences(preferences);
  stop_if_interrupted();
}

}  // namespace pincer::host
