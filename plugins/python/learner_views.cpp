// Binds the learner's view for pincer.env.as_strategy, which has one for each game of a batch.
#include <map>
#include <string_view>

#include <pincer/detail/learner_view.hpp>

#include "checked.hpp"
#include "module.hpp"

namespace pincer::python {
namespace {

namespace py = pybind11;

// A copy of one of a batch's arrays, which has a row for each game.
template <class Item>
class Rows {
 public:
  Rows(const py::object& state, const char* name, std::size_t games)
      : bytes_(state.attr(name).attr("tobytes")()), games_(games) {}

  [[nodiscard]] std::span<const Item> row(std::size_t game, std::size_t count) const {
    const std::string_view bytes = bytes_;
    require(bytes.size() == games_ * count * sizeof(Item), "the state does not fit the game that was begun");
    return {reinterpret_cast<const Item*>(bytes.data()) + game * count, count};
  }

 private:
  py::bytes bytes_;
  std::size_t games_;
};

class LearnerViews {
 public:
  LearnerViews(bool pursues, bool is_relative, bool is_per_agent, std::int64_t hold)
      : options_{pursues, is_relative, is_per_agent}, hold_(hold) {}

  void begin(std::int64_t id, const py::object& setup) {
    const Conditions conditions = conditions_in(setup);
    const std::size_t pursuers = conditions.pursuer_speeds.size();
    const std::size_t evaders = conditions.evader_speeds.size();
    if (size_ == 0) {
      pursuers_ = pursuers;
      evaders_ = evaders;
      size_ = detail::LearnerView::names(options_, pursuers, evaders).size();
    }
    require(pursuers == pursuers_ && evaders == evaders_,
            "all the games must have the same numbers of agents");

    const auto rule = [&](const std::string& name) {
      return setup.attr("rules")[py::str((options_.pursues ? "pursuer_" : "evader_") + name)].cast<double>();
    };
    const detail::ViewLimits limits{rule("turn_radius") > 0 || rule("acceleration") < infinity,
                                    rule("sight") < infinity || rule("noise") > 0 || rule("delay") > 0};
    games_.insert_or_assign(id, Game{{conditions, options_, limits}, std::vector<Vec2>(own())});
  }

  void end(std::int64_t id) {
    games_.erase(id);
    asked_.clear();
  }

  // Returns the observations of the games that are due an action, and their number.
  py::tuple observe(const py::object& batch) {
    const std::size_t count = py::len(batch.attr("games"));
    const Rows<std::int64_t> ids(batch, "games", count);
    const Rows<std::int64_t> steps(batch, "steps", count);
    const Rows<double> times(batch, "time", count);
    const Rows<Vec2> pursuers(batch, "pursuers", count);
    const Rows<Vec2> evaders(batch, "evaders", count);
    const Rows<std::uint8_t> live(batch, "live", count);
    const Rows<Vec2> velocities(batch, "velocities", count);
    const Rows<Vec2> headings(batch, "headings", count);
    const Rows<double> seen_at(batch, "seen_at", count);

    std::vector<float> numbers;
    asked_.clear();
    for (std::size_t n = 0; n < count; ++n) {
      Game& game = *asked_.emplace_back(&games_.at(ids.row(n, 1)[0]));
      game.is_due = steps.row(n, 1)[0] >= game.next_action;
      if (!game.is_due) continue;
      game.next_action = steps.row(n, 1)[0] + hold_;
      State state{{{}, pursuers.row(n, pursuers_)}, times.row(n, 1)[0]};
      state.evaders = evaders.row(n, evaders_);
      state.live = live.row(n, evaders_);
      state.velocities = velocities.row(n, own());
      state.headings = headings.row(n, own());
      state.seen_at = seen_at.row(n, pursuers_ + evaders_ - own());
      numbers.resize(numbers.size() + game.view.rows() * size_);
      game.view.observe(state, &*(numbers.end() - static_cast<std::ptrdiff_t>(game.view.rows() * size_)));
    }
    return py::make_tuple(
        py::bytearray(reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(float)),
        numbers.size() / std::max<std::size_t>(1, size_));
  }

  // Takes the actions for those observations, and returns the controls of all the games of that batch.
  py::bytes act(const py::bytes& given) {
    const std::string_view bytes = given;
    std::span actions(reinterpret_cast<const Vec2*>(bytes.data()), bytes.size() / sizeof(Vec2));
    std::vector<Vec2> controls;
    for (Game* game : asked_) {
      if (game->is_due) {
        require(actions.size() >= own(), "there are too few actions");
        game->view.act(actions, game->controls);
        actions = actions.subspan(own());
      }
      controls.insert(controls.end(), game->controls.begin(), game->controls.end());
    }
    return {reinterpret_cast<const char*>(controls.data()), controls.size() * sizeof(Vec2)};
  }

 private:
  struct Game {
    detail::LearnerView view;
    std::vector<Vec2> controls;
    std::int64_t next_action = 0;  // An instance that is made for a new team can begin at any step.
    bool is_due = false;
  };

  [[nodiscard]] std::size_t own() const { return options_.pursues ? pursuers_ : evaders_; }

  detail::ViewOptions options_;
  std::int64_t hold_;
  std::size_t pursuers_ = 0;
  std::size_t evaders_ = 0;
  std::size_t size_ = 0;
  std::map<std::int64_t, Game> games_;
  std::vector<Game*> asked_;
};

}  // namespace

void add_learner_views(py::module_& module) {
  py::class_<LearnerViews>(module, "_LearnerViews")
      .def(py::init<bool, bool, bool, std::int64_t>())
      .def("begin", &LearnerViews::begin)
      .def("end", &LearnerViews::end)
      .def("observe", &LearnerViews::observe)
      .def("act", &LearnerViews::act);
}

}  // namespace pincer::python
