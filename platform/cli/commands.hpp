// The commands of `pincer`. Each is defined in the file of its name, but `tune` and `worst-case` share
// search.cpp.
#pragma once

#include <vector>

#include "frontend/command.hpp"

namespace pincer::host {

std::vector<Command> all_commands();

Command run_command();
Command leaderboard_command();
Command games_command();
Command compare_command();
Command plot_command();
Command replay_command();
Command play_command();
Command export_command();
Command report_command();
Command bundle_command();
Command verify_command();
Command dashboard_command();
Command runs_command();
Command submit_command();
Command tune_command();
Command worst_case_command();
Command merge_command();
Command list_command();
Command new_command();
Command check_command();
Command cache_command();
Command schema_command();
Command completion_command();

}  // namespace pincer::host
