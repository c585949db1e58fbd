// Binds a batch of episodes for pincer.env. It steps on the caller's thread, which holds the GIL for any
// Python opponent.
#include "analysis/figures/axis.hpp"
#include "analysis/figures/game_figure.hpp"
#include "analysis/figures/game_words.hpp"
#include "analysis/figures/render.hpp"
#include "frontend/tournament_options.hpp"
#include "python/interruptible.hpp"
#include "python/options.hpp"
#include "run/learning/episode_batch.hpp"

namespace pincer::host {
namespace {

using namespace py::literals;

std::unique_ptr<EpisodeBatch> make_episodes(const OptionValues& given, const std::optional<std::string>& text,
                                            const std::vector<FoundStrategy>& classes,
                                            const py::object& console, std::size_t size,
                                            std::pair<bool, bool> learns, bool is_relative, bool is_per_agent,
                                            bool is_shaped, std::uint64_t hold, bool is_recorded) {
  const LearningOptions options{{learns.first, learns.second},
                                is_relative,
                                is_per_agent,
                                is_shaped ? Reward::shaped : Reward::points,
                                hold,
                                is_recorded};
  Tournament tournament;
  do_interruptibly(console, [&] {
    tournament = chosen_tournament(Arguments(given),
                                   {.text = text, .ignored_sides = options.learns, .classes = classes});
  });
  return std::make_unique<EpisodeBatch>(std::move(tournament), options, size);
}

const Episode& begun(const EpisodeBatch& batch, std::size_t row) {
  if (batch.episode(row) == nullptr) throw py::value_error("no episode has begun");
  return *batch.episode(row);
}

std::optional<std::string_view> opponent_in_episode(const EpisodeBatch& batch, std::size_t row) {
  const std::vector<Entrant>& opponents = batch.source().opponents();
  if (opponents.empty()) return std::nullopt;
  return opponents[begun(batch, row).plan().opponent].name;
}

// Each has its name, whether it is in Python, and whether it interleaves.
py::list opponents_in(const EpisodeBatch& batch) {
  py::list opponents;
  for (const Entrant& each : batch.source().opponents()) {
    opponents.append(py::make_tuple(each.name, is_in_python(each.player), each.player.batching.interleaves));
  }
  return opponents;
}

template <auto array>
py::memoryview view_of_array(const EpisodeBatch& batch, std::size_t side) {
  const auto items = (batch.*array)(both_sides.at(side));
  return py::memoryview::from_memory(items.data(), static_cast<py::ssize_t>(items.size_bytes()));
}

// The infos of some episodes are returned as a list for each key, which Python can put into arrays at once.
py::dict begin_episodes(EpisodeBatch& batch, const std::vector<std::size_t>& rows,
                        const std::vector<std::uint64_t>& seeds, std::optional<std::string> scenario,
                        std::optional<std::string> opponent, std::optional<std::int64_t> repetition) {
  const EpisodeChoice choice{std::move(scenario), std::move(opponent), repetition};
  py::list scenarios;
  py::list repetitions;
  py::list opponents;
  for (std::size_t n = 0; n < rows.size(); ++n) {
    const EpisodePlan& plan = batch.begin(rows[n], seeds.at(n), choice).plan();
    scenarios.append(plan.scenario_name);
    repetitions.append(plan.repetition);
    opponents.append(opponent_in_episode(batch, rows[n]));
  }
  return py::dict("scenario"_a = scenarios, "repetition"_a = repetitions, "opponent"_a = opponents);
}

py::dict last_infos(const EpisodeBatch& batch, const std::vector<std::size_t>& rows) {
  py::list outcomes;
  py::list times;
  py::list pars;
  py::list points;
  py::list faults;
  for (const std::size_t row : rows) {
    const Result result = batch.episode(row)->match().result();
    const Scenario& scenario = batch.episode(row)->plan().scenario;
    outcomes.append(name_of(result.outcome));
    times.append(result.time);
    pars.append(scenario.par);
    points.append(pursuer_points(result, scenario));
    faults.append(is_forfeit(result.outcome) ? std::optional(result.fault) : std::nullopt);
  }
  return py::dict("outcome"_a = outcomes, "time"_a = times, "par"_a = pars, "points"_a = points,
                  "fault"_a = faults);
}

py::tuple step_episodes(EpisodeBatch& batch, const py::bytes& pursuers, const py::bytes& evaders) {
  BySide<std::span<const Vec2>> actions;
  for (const Side side : both_sides) {
    const std::string_view bytes = side == Side::pursuers ? pursuers : evaders;
    actions[side] = {reinterpret_cast<const Vec2*>(bytes.data()), bytes.size() / sizeof(Vec2)};
    if (batch.options().learns[side] &&
        actions[side].size() != batch.size() * batch.source().counts().of(side)) {
      throw py::value_error("each learning agent needs an action");
    }
  }
  const std::vector<std::size_t> ended = batch.step(actions);
  return py::make_tuple(ended, last_infos(batch, ended));
}

std::vector<std::uint8_t> live_in_episode(const EpisodeBatch& batch, std::size_t row) {
  const std::span<const std::uint8_t> live = begun(batch, row).world().live();
  return {live.begin(), live.end()};
}

std::vector<double> positions_in_episode(const EpisodeBatch& batch, std::size_t row) {
  std::vector<double> numbers;
  for (const auto [x, y] : begun(batch, row).world().positions()) numbers.insert(numbers.end(), {x, y});
  return numbers;
}

Figure figure_of_episode(const EpisodeBatch& batch, const Episode& episode) {
  const World& world = episode.world();
  const EpisodePlan& plan = episode.plan();
  GameRecord record;
  record.scenario = {plan.scenario};
  record.game.result = episode.match().result();
  for (const Side side : both_sides) {
    record.entrants[side].name =
        batch.options().learns[side] ? "learner" : batch.source().opponents()[plan.opponent].name;
  }
  Figure figure = game_figure(std::make_shared<const Trajectory>(std::move(record), episode.path()));
  figure.subtitle = episode.result() ? ending_of(*episode.result()) : "t = " + typeset(world.time());
  return figure;
}

// Returns a square of pixels, each as 0xXXRRGGBB. Every frame of a video needs the same size, so a legend
// that does not fit is cut off.
py::bytes paint_episode(const EpisodeBatch& batch, std::size_t row, int pixels) {
  if (!batch.options().is_recorded) throw py::value_error("the episodes are not recorded");
  const Figure figure = figure_of_episode(batch, begun(batch, row));
  Picture picture{pixels, pixels, pixels / figure.usual_width};
  paint(picture, figure, {});
  return {reinterpret_cast<const char*>(picture.pixels.data()), sizeof(std::uint32_t) * pixels * pixels};
}

}  // namespace

void bind_episodes(py::module_& module) {
  py::class_<EpisodeBatch>(module, "Episodes", py::module_local())
      .def(py::init(&make_episodes), "options"_a, "text"_a, "classes"_a, "console"_a, "size"_a, "learns"_a,
           "is_relative"_a, "is_per_agent"_a, "is_shaped"_a, "hold"_a, "is_recorded"_a)
      .def("counts",
           [](const EpisodeBatch& batch) {
             return std::pair(batch.source().counts().pursuers, batch.source().counts().evaders);
           })
      .def("opponents", opponents_in)
      .def("names",
           [](const EpisodeBatch& batch, std::size_t side) { return batch.names(both_sides.at(side)); })
      .def("observations", view_of_array<&EpisodeBatch::observations>, py::keep_alive<0, 1>())
      .def("rewards", view_of_array<&EpisodeBatch::rewards>, py::keep_alive<0, 1>())
      .def("begin", begin_episodes)
      .def("opponent", opponent_in_episode)
      .def("step", step_episodes)
      .def("live", live_in_episode)
      .def("positions", positions_in_episode)
      .def("paint", paint_episode)
      .def("clear", &EpisodeBatch::clear);
}

}  // namespace pincer::host
