#include "dashboard/replay_loader.hpp"

#include <fmt/format.h>

#include "analysis/figures/game_words.hpp"
#include "base/text/numbers.hpp"
#include "dashboard/window.hpp"
#include "frontend/remedies.hpp"
#include "match/plugin_kind.hpp"
#include "run/replay/replay.hpp"

namespace pincer::host {
namespace {

// This is 32 MB, which holds every step of a game of nearly 400,000 steps with four pursuers.
constexpr RecordingOptions recording{.most_numbers = 1 << 22, .is_watched = true};

std::shared_ptr<const LoadedReplay> loaded_replay(GameRecord record, Path path, std::string caveat,
                                                  std::string difference = "") {
  const std::uint64_t steps = record.game.result.steps;
  if (caveat.empty() && path.times.size() <= steps) {
    caveat = fmt::format("of its {}, {} were recorded; those between are drawn straight",
                         counted(steps, "step"), format_count(path.times.size()));
  }
  auto trajectory = std::make_shared<const Trajectory>(std::move(record), std::move(path));
  return std::make_shared<const LoadedReplay>(LoadedReplay{trajectory, timeline_of(*trajectory),
                                                           floor_above_par(trajectory->record.scenario),
                                                           std::move(caveat), std::move(difference)});
}

// A source file may include or import its neighbours, and an editor may save any of them.
std::vector<FileStamp> stamps_of(const Entrant& entrant) {
  constexpr std::size_t most_neighbours = 500;
  const std::filesystem::path source = entrant.source;
  std::vector stamps{stamp_of(source)};
  for (const std::string& file : entrant.files) stamps.push_back(stamp_of(source.parent_path() / file));
  std::error_code unreadable;
  std::size_t seen = 0;
  for (std::filesystem::directory_iterator entry(source.parent_path(), unreadable);
       needs_compiling(source) && entry != end(entry) && ++seen <= most_neighbours;
       entry.increment(unreadable)) {
    const std::filesystem::path ending = entry->path().extension();
    if (ending == ".h" || ending == ".hpp") stamps.push_back(stamp_of(entry->path()));
  }
  std::ranges::sort(stamps);
  return stamps;
}

}  // namespace

void ReplayLoader::open(std::filesystem::path store, std::int64_t number,
                        std::optional<Isolation> isolation) {
  isolation_ = isolation;
  identity_ = {std::move(store), number, std::get<int>(identity_) + 1};
  stored_.reset();
  restore();
  replay_.reset();
  original_.reset();
  plugins_ = {};
  error_.clear();
}

void ReplayLoader::update() {
  const auto& store = std::get<std::filesystem::path>(identity_);
  const auto record = records_.request(identity_, [store, number = std::get<std::int64_t>(identity_)] {
    return std::make_shared<const GameRecord>(find_game(Store::for_reading(store), number));
  });
  if (!record.current) return;
  error_ = record.error;
  if (!error_.empty()) return;
  stored_ = record.value;

  if (!variation_) {
    const auto answer = replays_.request(stored_, [store, stored = stored_, isolation = isolation_] {
      auto [game, path, difference, fallback_reason, remedy] =
          replay_game(Store::for_reading(store), *stored, isolation, recording);
      return loaded_replay(std::move(game), std::move(path),
                           fallback_reason.empty()
                               ? ""
                               : "this is the simplified path that the store keeps, since " +
                                     with_remedy(fallback_reason, remedy),
                           std::move(difference));
    });
    original_ = replay_ = answer.key == stored_ ? answer.value : nullptr;
    if (answer.current) error_ = answer.error;
    return;
  }

  const auto played =
      variations_.request(edits_, [variation = *variation_, isolation = isolation_, stage = stage_] {
        *stage = WhatIfStage::playing;
        auto [result, path, caveat] =
            play_what_if(variation, isolation, recording, [&](WhatIfStage now) { *stage = now; });
        return loaded_replay(std::move(result), std::move(path), std::move(caveat));
      });
  if (played.key >= first_edit_) replay_ = played.value;
  if (played.current) error_ = played.error;
}

bool ReplayLoader::poll(bool may_vary) {
  if (!stored_ || (!variation_ && !may_vary)) return false;
  bool is_saved = false;
  for (const Side side : both_sides) {
    const Entrant& entrant = setup().entrants[side];
    const auto before = std::exchange(plugins_[side], {entrant.source, stamps_of(entrant)});
    is_saved = is_saved || (before.first == entrant.source && before != plugins_[side]);
  }
  if (is_saved) vary();
  return is_saved;
}

std::shared_ptr<const Trajectory> ReplayLoader::ghost() const {
  return original_ && replay_ != original_ ? original_->trajectory : nullptr;
}

GameRecord& ReplayLoader::vary() {
  ++edits_;
  if (!variation_) {
    variation_ = *stored_;
    first_edit_ = edits_;
    for (const Side side : both_sides) {
      plugins_[side] = {variation_->entrants[side].source, stamps_of(variation_->entrants[side])};
    }
  }
  redraw_soon();
  return *variation_;
}

void ReplayLoader::restore() {
  ++edits_;
  variation_.reset();
  variations_.thread().interrupt();
}

double ReplayLoader::seconds_waited() {
  return (variation_ ? variations_.thread() : replays_.thread()).seconds_running();
}

void ReplayLoader::stop_waiting() {
  variations_.thread().interrupt();
  replays_.thread().interrupt();
}

}  // namespace pincer::host
