// What a learner is shown of a game, and how its actions become velocities. The environments and the
// strategies that are made from their policies both use this. docs/environments.md gives the layouts.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numbers>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <pincer/geometry/general_safe_region.hpp>

namespace pincer::detail {

struct ViewOptions {
  bool pursues = true;
  bool is_relative = true;    ///< Otherwise positions and actions are in the world's frame.
  bool is_per_agent = false;  ///< Each agent then has an observation of its own, and not one for the side.
};

/// Whether the rules limit the side's own motion, and what it sees of its opponents.
struct ViewLimits {
  bool of_motion = false;
  bool of_sensing = false;
};

/// One side's view of one game. It reads nothing but the states that a strategy of that side is shown. The
/// layout depends only on the options and the numbers of agents, so one policy can play under any rules.
class LearnerView {
 public:
  LearnerView(const Conditions& conditions, ViewOptions options, ViewLimits limits)
      : region_(conditions),
        options_(options),
        limits_(limits),
        unit_(conditions.least_capture_radius()),
        evaders_(conditions.evader_speeds.size()),
        pursuers_(conditions.pursuer_speeds.size()),
        slots_(options.pursues ? pursuers_.size() : evaders_.size()) {
    for (std::size_t n = 0; n < slots_.size(); ++n) slots_[n] = {n};
  }

  /// Returns a name for each number of one observation.
  static std::vector<std::string> names(ViewOptions options, std::size_t pursuers, std::size_t evaders) {
    const std::vector<Vec2> places(pursuers + evaders);
    const std::vector<std::uint8_t> live(evaders);
    const std::vector<double> ones(pursuers, 1.0);
    State state{{{}, std::span(places).first(pursuers)}};
    state.evaders = std::span(places).first(evaders);
    state.live = live;
    NameWriter writer;
    LearnerView({ones, std::vector(evaders, 1.0), ones}, options, {}).write(state, 1, writer);
    return std::move(writer.names);
  }

  /// How many observations there are at each step.
  [[nodiscard]] std::size_t rows() const { return options_.is_per_agent ? slots_.size() : 1; }

  /// Writes those observations one after another, and fixes the frames of the next actions.
  [[gnu::flatten]] void observe(const State& state, float* numbers) {
    NumberWriter writer{numbers};
    write(state, rows(), writer);
  }

  /// Turns a pair of finite numbers for each agent into the side's controls.
  void act(std::span<const Vec2> actions, std::span<Vec2> controls) const {
    for (std::size_t n = 0; n < slots_.size(); ++n) {
      if (!options_.is_relative) {
        controls[n] = actions[n];
        continue;
      }
      // The game shortens a long control anyway. Scaling it down first keeps the turn from overflowing.
      const double size = std::max(std::abs(actions[n].x), std::abs(actions[n].y));
      const Vec2 action = size > 1 ? actions[n] / size : actions[n];
      controls[slots_[n].agent] = slots_[n].axis * action.x + perpendicular(slots_[n].axis) * action.y;
    }
  }

  /// A live evader's par at the last observation, unless this view does not know it.
  [[nodiscard]] std::optional<double> par_of(std::size_t evader) const { return evaders_[evader].par; }

 private:
  struct NumberWriter {
    float* next;

    void begin(const char* /*block*/, std::size_t /*number*/) {}
    void put(const char* /*name*/, double value) { *next++ = static_cast<float>(value); }
  };

  struct NameWriter {
    std::vector<std::string> names;
    std::string prefix;

    void begin(const char* block, std::size_t number) { prefix = block + ("_" + std::to_string(number)); }
    void put(const char* name, double /*value*/) { names.push_back(prefix + "." + name); }
  };

  struct Evader {
    Vec2 ahead{1, 0};
    std::size_t nearest_pursuer = 0;
    double gap_squared = 0;
    bool faces_pursuer = false;  // It is turned to its nearest pursuer, for want of a best run.
    std::optional<double> par{};
  };

  struct Pursuer {
    std::size_t nearest_evader = 0;
    Vec2 line_of_sight{1, 0};
  };

  // One pair of an action's numbers moves this agent along the axis, and to the left of it.
  struct Slot {
    std::size_t agent = 0;
    Vec2 axis{1, 0};
  };

  static Vec2 in_frame(Vec2 axis, Vec2 way) { return {dot(axis, way), cross(axis, way)}; }
  static Vec2 axis_along(Vec2 way) { return length_squared(way) > 0 ? unit(way) : Vec2{1, 0}; }
  static double contrast(double value, double other) {
    return value == other ? 0 : (value - other) / (value + other);
  }

  // This is the series of `logarithm`, cut off at the precision of a float, since it is taken so often.
  static double log_of(double value) {
    if (!(value > 1)) return 0;
    const auto bits = std::bit_cast<std::uint64_t>(std::min(value, 1e13));
    const std::uint64_t exponent = (bits - std::bit_cast<std::uint64_t>(std::numbers::sqrt2 / 2)) >> 52;
    const auto mantissa = std::bit_cast<double>(bits - (exponent << 52));
    const double z = (mantissa - 1) / (mantissa + 1);
    const double square = z * z;
    const double series = (1 + square * (1.0 / 3)) + square * square * (1.0 / 5 + square * (1.0 / 7));
    return 2 * z * series + static_cast<int>(exponent) * std::numbers::ln2;
  }

  template <class Writer>
  void write(const State& state, std::size_t count, Writer& out) {
    if (options_.is_relative) survey(state);
    for (std::size_t row = 0; row < count; ++row) {
      if (options_.is_relative) {
        write_relative(state, row, out);
      } else {
        write_positions("evader", state.evaders, out);
        write_positions("pursuer", state.pursuers, out);
      }
    }
  }

  template <class Writer>
  static void write_positions(const char* block, std::span<const Vec2> positions, Writer& out) {
    constexpr double largest = std::numeric_limits<float>::max();
    for (std::size_t n = 0; n < positions.size(); ++n) {
      out.begin(block, n);
      out.put("x", std::clamp(positions[n].x, -largest, largest));
      out.put("y", std::clamp(positions[n].y, -largest, largest));
    }
  }

  // Finds each agent's nearest opponent, and the axis of its own frame.
  void survey(const State& state) {
    for (std::size_t j = 0; j < evaders_.size(); ++j) {
      Evader& evader = evaders_[j] = {.gap_squared = infinity};
      for (std::size_t k = 0; k < pursuers_.size(); ++k) {
        const double squared = length_squared(state.pursuers[k] - state.evaders[j]);
        if (squared < evader.gap_squared) evader = {.nearest_pursuer = k, .gap_squared = squared};
      }
      if (state.live[j] != 0 && !limits_.of_sensing) {
        region_.set_evader(j);
        region_.update({state.evaders[j], state.pursuers, unit_});
        evader.par = region_.par();
        evader.ahead = region_.best_direction();
      }
      evader.faces_pursuer = !evader.par || evader.ahead == Vec2{0, 0};
      if (evader.faces_pursuer) {
        evader.ahead = axis_along(state.pursuers[evader.nearest_pursuer] - state.evaders[j]);
      }
    }
    for (std::size_t k = 0; k < pursuers_.size(); ++k) {
      const std::size_t j = least_live(
          state, [&](std::size_t n) { return length_squared(state.evaders[n] - state.pursuers[k]); });
      pursuers_[k] = {j, axis_along(state.evaders[j] - state.pursuers[k])};
    }
  }

  // Returns the live evader of least measure, or the first evader if none is live.
  template <class Measure>
  [[nodiscard]] std::size_t least_live(const State& state, Measure measure) const {
    std::size_t best = 0;
    for (std::size_t j = 1; j < evaders_.size(); ++j) {
      if (state.live[j] != 0 && (state.live[best] == 0 || measure(j) < measure(best))) best = j;
    }
    return best;
  }

  // The focus is the evader from which an observation is seen.
  [[nodiscard]] std::size_t focus_of(const State& state, std::size_t row) const {
    if (!options_.is_per_agent) {
      return least_live(state, [&](std::size_t j) { return evaders_[j].gap_squared; });
    }
    return options_.pursues ? pursuers_[row].nearest_evader : row;
  }

  template <class Writer>
  void write_relative(const State& state, std::size_t row, Writer& out) {
    // 1. The focus comes first, and the other evaders follow by their distance from it.
    const std::size_t focus = focus_of(state, row);
    const Vec2 centre = state.evaders[focus];
    sort(evaders_.size(), [&](std::size_t j) {
      if (j == focus) return -1.0;
      return state.live[j] != 0 ? length_squared(state.evaders[j] - centre) : infinity;
    });
    for (std::size_t n = 0; n < order_.size(); ++n) {
      const std::size_t j = order_[n].second;
      out.begin("evader", n);
      write_evader(state, j, focus, out);
      if (!options_.pursues) set_slot(n, row, {j, evaders_[j].ahead});
    }

    // 2. The pursuers go anticlockwise round the focus from straight ahead, or from the one that observes.
    const Evader& seen_from = evaders_[focus];
    sort(pursuers_.size(), [&](std::size_t k) {
      const Vec2 way = in_frame(seen_from.ahead, state.pursuers[k] - centre);
      // Rounding could put the pursuer that is straight ahead at either end.
      const bool is_ahead = seen_from.faces_pursuer && k == seen_from.nearest_pursuer;
      return is_ahead || way == Vec2{0, 0} ? -1 : pseudo_angle(way);
    });
    if (options_.pursues && options_.is_per_agent) {
      // NOLINTNEXTLINE(modernize-use-ranges): clang 14 cannot compile that version.
      std::rotate(order_.begin(), std::ranges::find(order_, row, &Ranked::second), order_.end());
    }
    for (std::size_t n = 0; n < order_.size(); ++n) {
      const std::size_t k = order_[n].second;
      out.begin("pursuer", n);
      write_pursuer(state, k, focus, out);
      if (options_.pursues) set_slot(n, row, {k, pursuers_[k].line_of_sight});
    }
  }

  template <class Key>
  void sort(std::size_t count, Key key) {
    order_.resize(count);
    for (std::size_t n = 0; n < count; ++n) order_[n] = {key(n), n};
    std::ranges::sort(order_);
  }

  void set_slot(std::size_t place, std::size_t row, Slot slot) {
    if (!options_.is_per_agent || place == 0) slots_[row + place] = slot;
  }

  template <class Writer>
  void write_evader(const State& state, std::size_t j, std::size_t focus, Writer& out) const {
    const Evader& evader = evaders_[j];
    const std::vector<double>& speeds = region_.conditions().evader_speeds;
    const Vec2 frame = evaders_[focus].ahead;
    if (j == focus) {
      write_rays(state.evaders[j], frame, out);
    } else {
      out.put("live", state.live[j]);
      write_offset(in_frame(frame, state.evaders[j] - state.evaders[focus]), out);
      out.put("speed", contrast(speeds[j], speeds[focus]));
      put_pair("axis_x", "axis_y", in_frame(frame, evader.ahead), out);
    }
    const double par = evader.par.value_or(0);
    out.put("log_par", par < infinity ? log_of(1 + par * speeds[j] / unit_) : 0);
    out.put("can_escape", par < infinity ? 0 : 1);
    write_own_frame(state, {j, evader.ahead}, state.evaders[j], speeds[j], !options_.pursues, out);
  }

  template <class Writer>
  void write_pursuer(const State& state, std::size_t k, std::size_t focus, Writer& out) const {
    const Conditions& conditions = region_.conditions();
    const auto [target, line_of_sight] = pursuers_[k];
    const Vec2 at = state.pursuers[k];
    const Vec2 frame = evaders_[focus].ahead;
    write_offset(in_frame(frame, at - state.evaders[focus]), out);
    out.put("speed", contrast(conditions.pursuer_speeds[k], conditions.evader_speeds[focus]));
    out.put("capture_radius", contrast(conditions.capture_radii[k], unit_));
    out.put("blocked", conditions.map.is_in_sight(at, state.evaders[target]) ? 0 : 1);
    if (evaders_.size() > 1) {
      put_pair("axis_x", "axis_y", in_frame(frame, line_of_sight), out);
      out.put("log_gap", log_of(distance(at, state.evaders[target]) / unit_));
    }
    write_own_frame(state, {k, line_of_sight}, at, conditions.pursuer_speeds[k], options_.pursues, out);
  }

  template <class Writer>
  void write_offset(Vec2 offset, Writer& out) const {
    const double size = length(offset);
    const double inverse = 1 / std::max(size, std::numeric_limits<double>::min());
    put_pair("direction_x", "direction_y", offset * inverse, out);
    out.put("log_distance", log_of(size / unit_));
    out.put("inverse_distance", std::min(1.0, unit_ * inverse));
  }

  template <class Writer>
  void write_rays(Vec2 from, Vec2 frame, Writer& out) const {
    static constexpr std::array ray_names{"ray_0",   "ray_45",  "ray_90",  "ray_135",
                                          "ray_180", "ray_225", "ray_270", "ray_315"};
    const Map& map = region_.conditions().map;
    for (const char* name : ray_names) {
      if (map.is_open_plane()) {
        out.put(name, 0);
        continue;
      }
      out.put(name, nearness(map.free_run(from, frame)));
      frame = unit(frame + perpendicular(frame));
    }
  }

  // These numbers are in the frame of the agent's own actions.
  template <class Writer>
  void write_own_frame(const State& state, Slot slot, Vec2 at, double speed, bool is_own, Writer& out) const {
    const Map& map = region_.conditions().map;
    const Wall wall = map.is_open_plane() ? Wall{} : map.nearest_wall(at);
    out.put("wall", map.is_open_plane() ? 0 : nearness(wall.distance));
    put_pair("wall_normal_x", "wall_normal_y", in_frame(slot.axis, wall.normal), out);
    if (!is_own) {
      out.put("log_age",
              limits_.of_sensing ? log_of(1 + (state.time - state.seen_at[slot.agent]) * speed / unit_) : 0);
      return;
    }
    const Vec2 velocity = limits_.of_motion ? state.velocities[slot.agent] / speed : Vec2{0, 0};
    const Vec2 heading = limits_.of_motion ? state.headings[slot.agent] : Vec2{0, 0};
    put_pair("velocity_x", "velocity_y", in_frame(slot.axis, velocity), out);
    put_pair("heading_x", "heading_y", in_frame(slot.axis, heading), out);
  }

  template <class Writer>
  static void put_pair(const char* x, const char* y, Vec2 pair, Writer& out) {
    out.put(x, pair.x);
    out.put(y, pair.y);
  }

  // A noisy sighting can lie inside a wall, at a negative distance.
  [[nodiscard]] double nearness(double gap) const { return unit_ / (unit_ + std::max(0.0, gap)); }

  using Ranked = std::pair<double, std::size_t>;

  GeneralSafeRegion region_;
  ViewOptions options_;
  ViewLimits limits_;
  double unit_;  // Lengths are counted in the least capture radius.
  std::vector<Evader> evaders_;
  std::vector<Pursuer> pursuers_;
  std::vector<Slot> slots_;
  std::vector<Ranked> order_;
};

}  // namespace pincer::detail
