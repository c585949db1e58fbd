#include "dashboard/welcome.hpp"

#include <fmt/format.h>

#include "base/system/installation.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "dashboard/widgets.hpp"

namespace pincer::host {

void draw_welcome(const Session& session) {
  if (!session.problem().empty()) {
    centred_message("This store cannot be shown", as_sentence(session.problem()));
    return;
  }
  const std::string store = shown_path(session.options.store);
  const std::string option = store == "pincer.db" ? "" : " --db " + shell_word(store);
  const std::string example = shown_path(example_folder() / "quick.yaml");
  centred_message(
      "No games yet",
      fmt::format(
          "There is no run in {}. Play a tournament in a terminal, and it will appear here as it goes:",
          store));
  // Entering the message's child window again continues below the message.
  ImGui::BeginChild("message");
  ImGui::Spacing();
  const std::string command = fmt::format("pincer run {}{}", shell_word(example), option);
  bold_text(command);
  if (button("Copy the command")) ImGui::SetClipboardText(command.c_str());
  ImGui::Spacing();
  faint_text("To open another store, start the dashboard with --db FILE.");
  ImGui::EndChild();
}

}  // namespace pincer::host
