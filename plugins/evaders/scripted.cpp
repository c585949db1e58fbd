// Plays the moves that `pincer worst-case` found, or any that are typed. docs/worst-case.md has the form of a
// script.
#include <charconv>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <pincer/detail/script_label.hpp>

#include "best_runs.hpp"

namespace scripted {

using namespace pincer;

enum class Move : std::uint8_t { straight, safe_point, committed, waiting };

struct Leg {
  Move move = Move::safe_point;
  Vec2 velocity{};  // This is only for a straight leg.
  double until = infinity;
};

namespace {

// Removes the text up to the first separator, and returns it without the spaces around it.
std::string_view take(std::string_view& text, char separator) {
  std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), part.size() + 1));
  part.remove_prefix(std::min(part.size(), part.find_first_not_of(" \r")));
  return part.substr(0, part.find_last_not_of(" \r") + 1);
}

std::optional<double> number_of(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool is_whole = error == std::errc() && end == text.data() + text.size();
  return is_whole && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Leg leg_of(std::string_view text, double from, bool is_last) {
  std::string_view rest = text;
  const std::string_view what = take(rest, ' ');
  const std::string_view typed_time = take(rest, '\n');
  const std::optional<double> heading = number_of(what);
  const double duration = typed_time.empty() && is_last ? infinity : number_of(typed_time).value_or(-1);
  if (duration >= 0) {
    if (heading || what == "still") {
      return {Move::straight, heading ? direction(*heading) : Vec2{0, 0}, from + duration};
    }
    if (what == "safe-point") return {Move::safe_point, {}, from + duration};
    if (what == "committed") return {Move::committed, {}, from + duration};
    if (what == "waiting") return {Move::waiting, {}, from + duration};
  }
  throw std::invalid_argument(
      "the script's leg '" + std::string(text) +
      "' must be a heading in degrees, still, safe-point, committed or waiting, and then "
      "how long it lasts");
}

std::string normalised(std::string script) {
  for (std::size_t n = 0; n < script.size(); ++n) {
    char& letter = script[n];
    const auto is_digit = [&](std::size_t at) {
      return at < script.size() && script[at] >= '0' && script[at] <= '9';
    };
    if (letter == ',' && is_digit(n - 1) && is_digit(n + 1)) {
      throw std::invalid_argument(
          "the script has a comma between digits; write a decimal point, or a space after it");
    }
    if (letter == '\t') letter = ' ';
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return script;
}

// Whatever the script leaves open is played as `safe-point`.
std::vector<Leg> legs_of(std::string_view text) {
  std::vector<Leg> legs;
  while (!text.empty()) {
    const std::string_view leg = take(text, ',');
    legs.push_back(leg_of(leg, legs.empty() ? 0 : legs.back().until, text.empty()));
  }
  legs.emplace_back();
  return legs;
}

// Returns the line with this game's label, or else the first for its start, or else the first with no label.
std::string_view line_for(std::string_view script, std::string_view label) {
  std::string_view chosen;
  int unlabelled = 0;
  for (int best = 0; !script.empty();) {
    std::string_view line = take(script, '\n');
    int fit = line.empty() ? 0 : 1;
    if (line.find(':') != std::string_view::npos) {
      const std::string_view own = take(line, ':');
      fit = own.starts_with(label.substr(0, detail::start_label_size)) ? 2 : 0;
      if (own == label) fit = 3;
    }
    if (fit == 1 && ++unlabelled > 1) {
      throw std::invalid_argument("the script has two lines with no label; put a game's legs on one line");
    }
    if (fit > best) chosen = line;
    best = std::max(best, fit);
  }
  return chosen;
}

}  // namespace

class Runner {
 public:
  Runner(const Conditions& conditions, std::size_t evader, std::vector<Leg> legs)
      : legs_(std::move(legs)),
        speed_(conditions.evader_speeds[evader]),
        region_(conditions, evader),
        floor_(conditions, evader) {}

  Vec2 move(const State& state) {
    while (state.time >= legs_[next_].until) ++next_;
    const Leg& leg = legs_[next_];
    if (leg.move == Move::straight) return heading_ = leg.velocity;
    if (leg.move == Move::waiting) return heading_ = run_and_wait(floor_, state, speed_);
    // With no heading to keep to, `committed` takes the best run.
    if (leg.move == Move::committed && heading_ != Vec2{0, 0}) {
      return keep_to_corner(region_, state, speed_, 0.5, heading_);
    }
    region_.update(state);
    heading_ = region_.best_direction();
    return region_.best_velocity(state.step);
  }

 private:
  std::vector<Leg> legs_;
  std::size_t next_ = 0;
  double speed_;
  GeneralSafeRegion region_;
  Floor floor_;
  Vec2 heading_{};
};

class Scripted {
 public:
  static constexpr bool pincer_interleaves = true;
  static constexpr bool pincer_many_evaders = true;

  static Description describe() {
    return {"scripted",
            "Follows a script of straight legs and of other evaders' laws.",
            {text("script", "safe-point",
                  "Legs such as '90 2.5, still 1, waiting', each with how long it lasts.")}};
  }

  explicit Scripted(const Setup& setup) {
    const std::string script = normalised(setup.text("script"));
    std::string_view line = line_for(script, detail::script_label(setup));
    const Conditions conditions(setup);
    runners_.reserve(setup.evader_count());
    while (runners_.size() < setup.evader_count()) {
      runners_.emplace_back(conditions, runners_.size(), legs_of(take(line, ';')));
    }
  }

  void evade(const State& state, std::span<Vec2> velocities) {
    for (std::size_t evader = 0; evader < runners_.size(); ++evader) {
      if (state.live[evader] != 0) velocities[evader] = runners_[evader].move(state.with_evader(evader));
    }
  }

 private:
  std::vector<Runner> runners_;
};

}  // namespace scripted

PINCER_PLUGIN(scripted::Scripted)
