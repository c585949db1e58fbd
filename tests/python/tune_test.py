"""`tune`, from Python and from the command line."""

import json
import math
import signal
import subprocess
import time
import unittest
from pathlib import Path

import pincer
from package_case import START, PackageCase, study

# Each mistake costs a share of its speed, so the best values are known.
KNOWN = """
    #include <pincer/pincer.hpp>
    using namespace pincer;

    struct Known {
      static constexpr bool pincer_interleaves = true;
      static Description describe() {
        return {"known", "Plays pure pursuit, the slower for each mistake.",
                {real("x", 0, "A."), real("scale", 1, "B.").range(0, 1e9), integer("n", 0, "C."),
                 boolean("flag", false, "D."), choice("mode", {"a", "b", "c"}, "E."),
                 text("note", "", "F.")}};
      }
      explicit Known(const Setup& setup) : x(setup.real("x")), n(setup.integer("n")) {
        mistakes = std::pow(x - 0.6, 2) + std::pow(std::log(setup.real("scale") / 30), 2) / 9;
        mistakes += std::abs(n - 3) / 9.0 + !setup.boolean("flag") + (setup.choice("mode") != "c");
      }
      void pursue(const State& state, std::span<Vec2> velocities) {
        if (x > 20) std::abort();
        if (x < -20) throw std::runtime_error("too low");
        while (n < 0) {}
        pure_pursuit(state, velocities);
        for (Vec2& velocity : velocities) velocity /= 1 + mistakes;
      }
      double x;
      volatile std::int64_t n;
      double mistakes;
    };
    PINCER_PLUGIN(Known)
"""
FOUR = {"focus": (0, 2), "support": (0, 2), "cut_at": (0, 1), "support_lead": (0, 1)}


def random_starts(count: int, radius: int = 10) -> list[dict]:
    return [{"name": "disc", "random": {"pursuers": 4, "radius": radius, "count": count}}]


class Tune(PackageCase):
    def known(self, **changes) -> dict:
        self.write("known.cpp", KNOWN)
        return study(scenarios=random_starts(5, 3), pursuers=["known.cpp"], evaders=["still"]) | changes

    def points_of(self, tournament, name: str, first: int = 0, **options) -> float:
        games = pincer.run(tournament, quiet=True, **options).games
        number = games.scenario.str.split("#").str[1].astype(int)
        return games[(games.pursuer == name) & (number > first)].points.mean()

    def test_it_finds_the_best_of_every_kind_of_parameter(self) -> None:
        ranges = {"x": (-1, 1), "scale": (0.1, 1000, "log"), "n": (0, 5), "flag": None, "mode": None}
        found = pincer.tune(self.known(), "known", ranges, games=270, quiet=True)
        self.assertEqual([found.params[key] for key in ("n", "flag", "mode")], [3, True, "c"])
        self.assertAlmostEqual(found.params["x"], 0.6, delta=0.1)
        self.assertAlmostEqual(math.log(found.params["scale"] / 30), 0, delta=0.3)
        self.assertEqual((found.verdict, found.at_range_end, found.games <= 270), ("better", [], True))
        self.assertEqual([path.name for path in Path().iterdir()], ["known.cpp"])

    def test_it_tunes_a_strategy_in_python(self) -> None:
        self.write(
            "keen.py",
            """
            import pincer

            class Keen:
                eager = pincer.boolean(False, "")

                def pursue(self, state):
                    return pincer.toward(state.pursuers, state.evader) * (1 if self.eager else 0.5)
        """,
        )
        found = pincer.tune(self.known(pursuers=["keen.py"]), "keen", "eager", quiet=True)
        self.assertEqual((found.params, found.candidates), ({"eager": True}, 2))

    def test_it_matches_a_grid_with_a_tenth_of_the_games(self) -> None:
        poor = {"strategy": "squeeze", "params": dict.fromkeys(FOUR, 0)}
        given = study(scenarios=random_starts(12), pursuers=[poor], evaders=["committed", "waiting"])
        grid = {key: [high * n / 4 for n in range(5)] for key, (_, high) in FOUR.items()}
        board = pincer.run(given, set={"pursuers.0.params": grid}, quiet=True).leaderboard(side="pursuers")
        found = pincer.tune(given, "squeeze", FOUR, games=len(board) * 24 // 10, quiet=True)
        self.assertEqual((len(board), found.train_scenarios), (625, 12))
        self.assertGreaterEqual(found.train, board.points.max())

    def test_its_points_are_those_of_a_run_on_the_same_starts(self) -> None:
        given = study(scenarios=random_starts(12), repetitions=2, evaders=["safe-point", "S-random-walk"])
        Path("out").mkdir()
        found = pincer.tune(given, "S-voronoi", "slack=0:1", games=1200, output="out/tuned.yaml", quiet=True)
        name = f"S-voronoi(slack={found.params['slack']:g})"
        more = {"scenarios.0.random.count": 12 + found.held_out_scenarios}
        self.assertAlmostEqual(found.train, self.points_of("out/tuned.yaml", name), places=12)
        self.assertAlmostEqual(found.train_before, self.points_of(given, "S-voronoi"), places=12)
        self.assertAlmostEqual(
            found.held_out, self.points_of("out/tuned.yaml", name, 12, set=more), places=12
        )
        self.assertAlmostEqual(
            found.held_out_before, self.points_of(given, "S-voronoi", 12, set=more), places=12
        )
        self.assertAlmostEqual(found.difference, found.held_out - found.held_out_before, places=12)
        self.assertTrue(0 < found.low < found.difference < found.high)

    def test_the_goal_can_be_the_hardest_opponent_and_the_entrant_an_evader(self) -> None:
        given = study(scenarios=random_starts(12), evaders=["flee"])
        found = pincer.tune(given, "flee", "power=0:16", goal="worst", games=900, output="t.yaml", quiet=True)
        board = pincer.run("t.yaml", quiet=True).leaderboard(side="evaders")
        self.assertAlmostEqual(found.train, board.worst[0], places=12)
        self.assertLess(found.train, board.points[0])

    def test_the_answer_depends_on_the_seed_and_not_on_the_workers(self) -> None:
        def answer(**options) -> str:
            return str(
                pincer.tune(study(), "S-voronoi", ["slack=0:2", "others"], games=1000, quiet=True, **options)
            )

        self.assertEqual(answer(jobs=1), answer(jobs=3))
        self.assertEqual(answer(jobs=1), answer(jobs=2, isolation="strict"))
        self.assertNotEqual(answer(jobs=1), answer(set="seed=2"))

    def test_it_says_what_cannot_be_trusted(self) -> None:
        found = pincer.tune(self.known(scenarios=[START]), "known", "x=-1:0.2", games=9, quiet=True)
        self.assertEqual((found.params, found.at_range_end, found.held_out), ({"x": 0.2}, ["x"], None))
        self.assertRegex(str(found), "(?s)no random starts to hold out.*x is at the end of its range")

        idle = study(pursuers=["apollonius"], evaders=["still"])
        found = pincer.tune(idle, "apollonius", "margin=0.01:5", games=300, quiet=True)
        self.assertEqual((found.params, found.verdict), (found.params_before, "same"))

        # On two starts, the best heading is only luck.
        lucky = study(scenarios=random_starts(2), pursuers=["S-voronoi"], evaders=["straight"])
        found = pincer.tune(lucky, "straight", "heading=0:360", games=1000, quiet=True)
        self.assertGreater(found.train, found.train_before)
        self.assertIn("The gain is not real", str(found))

    def test_a_candidate_that_crashes_or_hangs_only_scores_badly(self) -> None:
        given = self.known(scenarios=random_starts(10, 3), limits={"think_seconds": 0.1})
        found = pincer.tune(given, "known", "x=-60:60", games=250, quiet=True)
        self.assertLess(abs(found.params["x"]), 20)
        self.assertRegex(str(found), r"\d+ of \d+ candidates hung or kept forfeiting")
        found = pincer.tune(given, "known", "n=-1:3", quiet=True)
        self.assertEqual((found.params, found.candidates), ({"n": 3}, 5))

    def test_the_tuned_file_keeps_its_paths_wherever_it_is_written(self) -> None:
        self.write("starts.csv", "scenario,agent,x,y\na,0,0,0\na,1,3,0\na,2,-3,0\n")
        self.write("t.yaml", json.dumps(self.known(scenarios=[{"file": "starts.csv"}], name="null")))
        Path("far/away").mkdir(parents=True)
        self.command(
            "tune", "t.yaml", "known", "flag", "--set", "pursuers.0.params.n=3", "-o", "far/away/t.yaml"
        )
        games = pincer.run("far/away/t.yaml", quiet=True).games
        params = json.loads(games.pursuer_params[0])
        self.assertEqual((games.tournament[0], params["flag"], params["n"]), ("null", True, 3))

    def test_the_tuned_file_keeps_the_other_variants_of_the_wrapper(self) -> None:
        variants = [False, {"slack": [0, 0.1], "others": ["own", "converge"]}]
        given = study(pursuers=[{"strategy": "voronoi", "switching": variants}], evaders=["safe-point"])
        found = pincer.tune(
            given, "S-voronoi(others=own,slack=0)", "slack=0:1", games=400, output="t.yaml", quiet=True
        )
        wrapped = {
            f"S-voronoi(others={each},slack={found.params['slack']:g})" for each in ("own", "converge")
        }
        self.assertEqual(set(pincer.run("t.yaml", quiet=True).games.pursuer), wrapped | {"voronoi"})

    def test_an_original_that_beats_the_whole_range_is_said_to(self) -> None:
        given = study(pursuers=["S-fixed-point"], evaders=["still"])
        found = pincer.tune(given, "S-fixed-point", "speed=0.01:0.2", games=300, quiet=True)
        self.assertEqual((found.verdict, "the original is outside the ranges" in str(found)), ("worse", True))

    def test_ctrl_c_gives_the_best_so_far(self) -> None:
        self.write(
            "t.yaml",
            json.dumps(study(scenarios=random_starts(200), pursuers=["squeeze"], evaders=["committed"])),
        )
        ranges = [f"{key}={low}:{high}" for key, (low, high) in FOUR.items()]
        command = [
            "pincer",
            "tune",
            "t.yaml",
            "squeeze",
            *ranges,
            "--games=10000000",
            "--format=json",
            "-o",
            "out.yaml",
        ]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as search:
            # The first line has the plan, and the second comes after some seconds of games.
            search.stderr.readline()
            search.stderr.readline()
            time.sleep(0.1)
            search.send_signal(signal.SIGINT)
            found = json.loads(search.communicate()[0])
        self.assertEqual((search.returncode, found["interrupted"], found["held_out"]), (130, True, None))
        self.assertAlmostEqual(found["train"], self.points_of("out.yaml", "squeeze"), places=12)

    def test_mistakes_are_explained(self) -> None:
        self.write("t.yaml", json.dumps(self.known()))
        for entrant, ranges, options, message in (
            ("knwon", "x=0:1", {}, "no entrant 'knwon'; did you mean 'known'"),
            ("known", [], {}, "give the parameters to search.*known has x, scale"),
            ("known", "scal=1:2", {}, "did you mean 'scale'"),
            ("known", "x", {}, "needs its range, as in x=LOW:HIGH"),
            ("known", "x=1:0", {}, "low end must be under"),
            ("known", "x=0:1:log", {}, "above 0"),
            ("known", "scale=-1:1", {}, "scale=-1:1: scale must be"),
            ("known", "n=0.5:2", {}, "n must be a whole number"),
            ("known", "flag=0:1", {}, "give just flag"),
            ("known", "note", {}, "is a text"),
            ("known", "slack=0:1", {}, "wrapper, which known does not have"),
            ("known", ["flag", "flag"], {}, "given twice"),
            ("known", "x=0:1", {"games": 5}, "5 games are too few.*at least 10"),
            ("known", "x=0:1", {"output": "t.yaml"}, "is the tournament itself"),
            ("known", "x=0:1", {"output": "no/t.yaml"}, "cannot write no/t.yaml"),
        ):
            with self.subTest(message), self.assertRaisesRegex(pincer.InputError, message):
                pincer.tune("t.yaml", entrant, ranges, quiet=True, **options)


if __name__ == "__main__":
    unittest.main(warnings="ignore")
