#include "sim/sensors.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <pincer/random.hpp>

#include "sim/motion.hpp"

namespace pincer::host {
namespace {

constexpr Vec2 unseen{std::numeric_limits<double>::quiet_NaN(), 0};

// An opponent is never shown nearer than this many capture radii, once it has had to be moved.
constexpr double shown_clearance = 1.001;

}  // namespace

Sensors::Sensors(const World& world, Side side, std::uint64_t noise_seed)
    : side_(side),
      handicaps_(handicaps_of(world.rules(), side)),
      is_limited_(handicaps_.limit_sensing()),
      noise_seed_(noise_seed) {
  const AgentCounts counts = world.counts();
  observation_ = {world.positions(), counts, 0, 0, world.live(), counts.part_of(world.velocities(), side)};
  if (!world.headings().empty()) observation_.headings = counts.part_of(world.headings(), side);
  if (!is_limited_) return;

  const std::span<const Vec2> opponents = counts.part_of(world.positions(), opponent_of(side));
  delay_steps_ =
      static_cast<std::uint64_t>(std::min(handicaps_.delay_in_steps(world.rules().step), max_delay_steps));
  // The ring is filled as the game goes on, so a short game touches little of it.
  waiting_.reserve((delay_steps_ + 1) * opponents.size());
  latest_.assign(opponents.begin(), opponents.end());
  seen_at_.resize(opponents.size());
  shown_.assign(world.positions().begin(), world.positions().end());
  observation_.positions = shown_;
  observation_.seen_at = seen_at_;
}

void Sensors::sense(const World& world) {
  const std::size_t opponents = latest_.size();
  const auto slot_of = [&](std::uint64_t step) { return step % (delay_steps_ + 1) * opponents; };

  // 1. This step's sightings enter the buffer that delays them.
  const std::size_t slot = slot_of(world.steps());
  waiting_.resize(std::max(waiting_.size(), slot + opponents));
  for (std::size_t n = 0; n < opponents; ++n) waiting_[slot + n] = sighting_of(world, n);

  // 2. Those from the far end of the delay arrive.
  if (world.steps() >= delay_steps_) {
    const std::uint64_t step = world.steps() - delay_steps_;
    observation_.newest_sighting = static_cast<double>(step) * world.rules().step;
    for (std::size_t n = 0; n < opponents; ++n) {
      const Vec2 sighting = waiting_[slot_of(step) + n];
      if (!is_finite(sighting)) continue;
      latest_[n] = sighting;
      seen_at_[n] = observation_.newest_sighting;
    }
  }

  // 3. The side is shown its own agents exactly, and never a capture.
  const AgentCounts counts = world.counts();
  std::ranges::copy(counts.part_of(world.positions(), side_),
                    counts.part_of(std::span(shown_), side_).begin());
  for (std::size_t n = 0; n < opponents; ++n) {
    shown_[counts.index_of(opponent_of(side_), n)] = clear_of_own_agents(world, n);
  }
}

// Each step and agent has a generator of its own, so the noise does not depend on what has been seen.
Vec2 Sensors::sighting_of(const World& world, std::size_t opponent) const {
  const Vec2 position = world.positions()[world.counts().index_of(opponent_of(side_), opponent)];
  if (handicaps_.sight < infinity && !is_in_view(world, position)) return unseen;
  if (handicaps_.noise == 0) return position;
  Random random(noise_seed_ + world.steps() * largest_side + opponent);
  const double size = handicaps_.noise * std::sqrt(-2 * logarithm(1 - random.uniform()));
  return position + random.direction() * size;
}

bool Sensors::is_in_view(const World& world, Vec2 position) const {
  const std::span<const Vec2> own = world.counts().part_of(world.positions(), side_);
  for (std::size_t n = 0; n < own.size(); ++n) {
    if (is_in_game(world, side_, n) &&
        length_squared(position - own[n]) <= handicaps_.sight * handicaps_.sight &&
        world.conditions().map.is_in_sight(own[n], position)) {
      return true;
    }
  }
  return false;
}

// A sighting that looks like a capture is moved along the ray from the first agent concerned, until it is
// clear of them all.
Vec2 Sensors::clear_of_own_agents(const World& world, std::size_t opponent) const {
  const Vec2 sighting = latest_[opponent];
  if (!is_in_game(world, opponent_of(side_), opponent)) return sighting;
  const std::span<const Vec2> own = world.counts().part_of(world.positions(), side_);
  const auto radius_at = [&](std::size_t n) {
    return world.conditions().capture_radii[side_ == Side::pursuers ? n : opponent];
  };
  std::size_t first = 0;
  while (!is_in_game(world, side_, first) ||
         !is_captured(length_squared(sighting - own[first]), radius_at(first))) {
    if (++first == own.size()) return sighting;
  }

  double along = distance(own[first], sighting);
  const Vec2 ray = along > 0 ? (sighting - own[first]) / along : Vec2{1, 0};
  for (bool has_moved = true; has_moved;) {
    has_moved = false;
    for (std::size_t n = 0; n < own.size(); ++n) {
      const Vec2 offset = own[n] - own[first];
      const double clearance = shown_clearance * radius_at(n);
      const double half_chord_squared = clearance * clearance - cross(ray, offset) * cross(ray, offset);
      if (!is_in_game(world, side_, n) || half_chord_squared <= 0) continue;
      const double half_chord = std::sqrt(half_chord_squared);
      const double middle = dot(ray, offset);
      if (along <= middle - half_chord || along >= middle + half_chord) continue;
      along = middle + half_chord;
      has_moved = true;
    }
  }
  return own[first] + ray * along;
}

bool Sensors::is_in_game(const World& world, Side side, std::size_t member) {
  return side == Side::pursuers || world.live()[member] != 0;
}

}  // namespace pincer::host
