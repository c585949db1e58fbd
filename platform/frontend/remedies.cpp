#include "frontend/remedies.hpp"

namespace pincer::host {

std::string with_remedy(const std::string& message, Remedy remedy) {
  switch (remedy) {
    case Remedy::choose_another_store: return message + "; name another file with --db";
    case Remedy::choose_store_elsewhere: return message + "; name a store elsewhere with --db";
    case Remedy::create_or_choose_store:
      return message + "; play a tournament with 'pincer run FILE', or name one with --db";
    case Remedy::play_a_tournament: return message + "; play one with 'pincer run FILE'";
    case Remedy::list_runs: return message + "; 'pincer runs' lists them";
    case Remedy::choose_run: return message + "; --tournament or --run chooses another run";
    case Remedy::list_games: return message + "; 'pincer games' lists them";
    case Remedy::list_games_between:
      return message + "; 'pincer games --pursuer A --evader B' lists their games";
    case Remedy::see_why_unranked: return message + "; 'pincer leaderboard' says why";
    case Remedy::choose_opponents: return "--against: " + message;
    case Remedy::choose_side: return message + "; choose one with --side";
    case Remedy::choose_pursuers: return message + "; add --side pursuers";
    case Remedy::correct_columns: return "--columns: " + message;
    case Remedy::correct_sort_column: return "--sort: " + message;
    case Remedy::play_as_strategy: return message + "; try 'pincer play --pursuer FILE' or --evader";
    case Remedy::give_what_plugin_needs:
      return message +
             "\nIf it cannot find its data, give that with --file. If it needs teams of one size, as a\n"
             "network does, give --pursuer-count and --evader-count.";
    case Remedy::trust_plugins: return message + "; if you trust the plugins, add --isolation shared";
    case Remedy::trust_failing_plugin:
      return message + ". If the sandbox is in the plugin's way and you trust it, add --isolation shared";
    case Remedy::trust_opponents: return message + "; if you trust them, pass isolation=\"shared\"";
    case Remedy::merge_anew: return message + ". Add --anew to leave that run as it is";
    case Remedy::choose_shard_count: return message + "; give the size with --shards";
    case Remedy::run_shards_by_hand:
      return message + ", or share the games out with 'pincer run --shard K/N'";
    case Remedy::play_afresh: return message + "; to play every game again, add --fresh";
    case Remedy::finish_then_play_afresh:
      return message + "; to play every game again, let this run finish and give --fresh once more";
    case Remedy::none: break;
  }
  return message;
}

std::string with_remedy(const std::exception& error) {
  const auto* ours = dynamic_cast<const Error*>(&error);
  return with_remedy(error.what(), ours == nullptr ? Remedy::none : ours->remedy());
}

}  // namespace pincer::host
