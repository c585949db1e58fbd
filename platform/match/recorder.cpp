#include "match/recorder.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace pincer::host {
namespace {

constexpr std::size_t fewest_frames = 16;

// In a picture of the whole game, this is less than a pixel.
constexpr double tolerance_in_extents = 1.0 / 2000;

}  // namespace

Recorder::Recorder(const Match& match, const RecordingOptions& recording)
    : recording_(recording), path_{match.world().counts()} {
  const World& world = match.world();
  copy_sightings(match);
  const std::size_t sightings = sightings_.pursuers.size() + sightings_.evader.size();
  numbers_in_frame_ =
      1 + 2 * (path_.agents() + world.headings().size()) + sightings * sizeof(Sighting) / sizeof(double);
  if (world.counts().evaders > 1) {
    targets_.assign(world.counts().pursuers, no_target);
    is_removed_.resize(world.counts().evaders);
  }
  if (recording.exact_at) {
    // The step that spans that time is kept, and one more on each side in case the quotient rounds the
    // wrong way.
    const double steps = std::clamp(*recording.exact_at / world.rules().step, 1.0, 1e15);
    first_exact_ = static_cast<std::uint64_t>(steps) - 1;
    last_exact_ = first_exact_ + 3;
  }
  annotations_ = {{first_exact_, last_exact_}, {first_exact_, last_exact_}};
}

void Recorder::record_step(const Match& match) {
  const World& world = match.world();
  bool is_pinned = world.counts().evaders > 1 && record_removals(world);
  if (const Switch* first = path_.pairs.empty() ? match.first_switch(Side::pursuers) : nullptr) {
    path_.pairs = first->pairs;
    is_pinned = true;
  }
  for (std::size_t k = 0; k < targets_.size(); ++k) targets_[k] = match.target_of(k);
  copy_sightings(match);
  for (const Side side : both_sides) {
    if (StepWatcher* watcher = match.watcher_of(side)) {
      annotations_[side].record(world.steps(), watcher->take());
    }
  }
  const Frame frame{world.steps(), is_pinned};
  if (is_kept(frame)) add_frame(frame, world.time(), world.positions(), world);
}

Path Recorder::finish(const World& world) {
  if (world.counts().evaders > 1) record_removals(world);
  if (frames_.empty() || frames_.back().step != world.steps()) {
    add_frame({world.steps()}, world.time(), world.positions(), world);
  }
  path_.annotations = {annotations_.pursuers.finish(), annotations_.evader.finish()};
  if (recording_.simplify_to == 0) return std::move(path_);
  // A sighting cannot be told from the frames around it, so up to half of the frames are spread evenly.
  const std::size_t most_frames = frames_in(recording_.simplify_to);
  const bool has_sightings = !sightings_.pursuers.empty() || !sightings_.evader.empty();
  const std::size_t spacing = 1 + 2 * frames_.size() / most_frames;
  std::vector<double> pinned;
  for (std::size_t n = 0; n < frames_.size(); ++n) {
    if (frames_[n].is_pinned || (has_sightings && n % spacing == 0)) pinned.push_back(path_.times[n]);
  }
  return simplified(path_, extent_of(path_) * tolerance_in_extents, most_frames, pinned);
}

Path Recorder::path_so_far(const World& world) const { return Recorder(*this).finish(world); }

std::size_t Recorder::frames_in(std::uint64_t numbers) const {
  return std::max<std::size_t>(fewest_frames, numbers / numbers_in_frame_);
}

void Recorder::copy_sightings(const Match& match) {
  for (const Side side : both_sides) {
    const Observation& shown = match.observation_of(side);
    sightings_[side].resize(shown.seen_at.size());
    for (std::size_t n = 0; n < shown.seen_at.size(); ++n) {
      sightings_[side][n] = {shown.of(opponent_of(side))[n], shown.seen_at[n], shown.is_lost(n)};
    }
  }
}

// Adds a frame for each evader that was removed in the course of the last step, since its path has a corner
// there. Returns whether one was removed at the step's end.
bool Recorder::record_removals(const World& world) {
  std::set<double> times;
  for (std::size_t evader = 0; evader < is_removed_.size(); ++evader) {
    const std::optional<Fate>& fate = world.fate_of(evader);
    if (fate && !is_removed_[evader]) times.insert(fate->time);
    is_removed_[evader] = fate.has_value();
  }
  for (const double time : times) {
    if (time > time_before_ && time < world.time()) {
      add_frame({world.steps() - 1, true}, time, positions_within_step(world, time), world);
    }
  }
  time_before_ = world.time();
  positions_before_.assign(world.positions().begin(), world.positions().end());
  return !times.empty() && *times.rbegin() >= world.time();
}

std::vector<Vec2> Recorder::positions_within_step(const World& world, double time) const {
  std::vector<Vec2> positions(world.positions().begin(), world.positions().end());
  for (std::size_t agent = 0; agent < positions.size(); ++agent) {
    const std::optional<Fate> fate = agent < is_removed_.size() ? world.fate_of(agent) : std::nullopt;
    const double arrival = fate ? fate->time : world.time();
    if (time >= arrival) continue;
    const Vec2 before = positions_before_[agent];
    positions[agent] =
        before + (positions[agent] - before) * ((time - time_before_) / (arrival - time_before_));
  }
  return positions;
}

bool Recorder::is_kept(const Frame& frame) const {
  return (frame.step & (stride_ - 1)) == 0 || frame.is_pinned ||
         (first_exact_ <= frame.step && frame.step <= last_exact_);
}

// The path is thinned out before a frame is added, so the last frame is always kept. Frames of removals do
// not count towards the limit, since they cannot be dropped.
void Recorder::add_frame(const Frame& frame, double time, std::span<const Vec2> positions,
                         const World& world) {
  while (frames_.size() >= frames_in(recording_.most_numbers) + path_.counts.evaders - 1) thin_out();
  path_.add_frame(time, positions, targets_, {sightings_.pursuers, sightings_.evader}, world.headings());
  frames_.push_back(frame);
}

void Recorder::thin_out() {
  stride_ *= 2;
  Path thinner{.counts = path_.counts, .pairs = path_.pairs};
  for (std::size_t n = 0; n < frames_.size(); ++n) {
    if (is_kept(frames_[n])) thinner.copy_frame(path_, n);
  }
  std::erase_if(frames_, [&](const Frame& frame) { return !is_kept(frame); });
  path_ = std::move(thinner);
}

}  // namespace pincer::host
