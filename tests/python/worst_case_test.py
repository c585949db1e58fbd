"""`worst-case`, and the evader `scripted`."""

import json
import unittest
from pathlib import Path

import numpy as np

import pincer
from package_case import START, PackageCase, study

OBSTACLES = [{"centre": [4, 0], "radius": 1}, {"centre": [-4, 3], "size": [1, 3]}]


def attacked(pursuer, rules=None, **block) -> dict:
    scenarios = [{"name": "disc", "random": {"pursuers": 3, "radius": 20, "count": 6} | block}]
    return study(rules={"step": 0.05} | (rules or {}), scenarios=scenarios, pursuers=[pursuer])


class WorstCase(PackageCase):
    def search(self, tournament, entrant, **options):
        """Also checks that the written file plays to exactly the reported times."""
        found = pincer.worst_case(tournament, entrant, output="worst.yaml", quiet=True, **options)
        self.results = pincer.run("worst.yaml", quiet=True)
        games = self.results.games
        opponent = "evader" if found.side == "pursuers" else "pursuer"
        played = {
            (each.scenario, getattr(each, opponent)): (each.outcome, each.time) for each in games.itertuples()
        }
        for case in found.cases.itertuples():
            self.assertEqual(played[case.scenario, case.opponent], (case.outcome, case.time))
        if set(found.cases.opponent) == {"scripted"}:
            self.assertEqual(len(games), len(found.cases))
        return found

    def test_it_finds_the_flaw_that_the_line_guard_mends(self) -> None:
        unguarded = {"strategy": "squeeze", "switching": {"line-guard": False}}
        cases = self.search(attacked(unguarded), "S-squeeze").cases
        self.assertGreater(cases.ratio[0], 1.5)
        self.assertEqual(list(cases.ratio), sorted(cases.time / cases.floor, reverse=True))
        guarded = pincer.run("worst.yaml", set={"pursuers.0.switching": True}, quiet=True).games
        self.assertLess((guarded.time / guarded.floor).max(), 1.35)

    def test_searched_starts_are_allowed_and_not_trivial(self) -> None:
        cases = self.search(attacked("S-parallel", radius=8), "S-parallel", games=1200).cases
        self.assertLess(cases.par.max(), 80)
        for game in self.results.games.game:
            evader, *pursuers = self.results.replay(game).positions[0]
            distances = np.linalg.norm(pursuers, axis=1)
            self.assertTrue(not evader.any() and distances.min() > 2 and distances.max() <= 8)
            self.assertTrue(pincer.in_hull(evader, np.array(pursuers)))

    def test_an_escape_or_a_timeout_comes_before_any_ratio(self) -> None:
        found = self.search(attacked("pure"), "pure")
        self.assertEqual((set(found.cases.outcome), found.failures), ({"escaped"}, 8))
        self.assertLess(found.games, 1000)
        slow = attacked(
            "pure",
            {"arena": {"radius": 21}, "pursuer_speed": 0.3, "step": 0.1, "time_limit": 150},
            pursuers=1,
            start="any",
        )
        self.assertEqual(self.search(slow, "pure", games=20).cases.outcome[0], "timeout")

    def test_kept_starts_give_a_geometric_mean_that_no_plain_evader_beats(self) -> None:
        given = attacked("S-voronoi", {"evader_speed": [0.8, 1]}) | {
            "evaders": ["committed", "waiting", "safe-point"]
        }
        found = self.search(given, "S-voronoi", keep_starts=True, games=480)
        plain = pincer.run(given, quiet=True).games.groupby("scenario").time.max()
        gains = found.cases.set_index("scenario").time - plain
        self.assertEqual((len(gains), gains.min() >= 0, gains.max() > 0), (12, True, True))
        self.assertAlmostEqual(found.geometric_mean, np.exp(np.log(found.cases.ratio).mean()), places=12)

    def test_it_works_under_any_rules(self) -> None:
        limited = {"pursuer_speed": 2, "pursuer_noise": 0.2, "evader_delay": 0.2, "evader_turn_radius": 1}
        walls = {"arena": {"size": [16, 12]}, "obstacles": OBSTACLES, "pursuer_speed": 1.5}
        for rules, block, has_floor in (
            (limited, {"radius": 6}, True),
            (walls, {"radius": 5, "obstacles": 1, "obstacle_radius": 0.5}, False),
            (
                {"arena": {"radius": 6}, "evader_speed": 0.7},
                {"radius": 5, "evaders": 2, "start": "any"},
                False,
            ),
        ):
            given = attacked("S-voronoi", rules, **block)
            if "evaders" in block:
                del given["scenarios"][0]["random"]["radius"]
            found = self.search(given, "S-voronoi", games=150)
            self.assertEqual(
                (found.cases.floor.notna().all(), "the ratio is to par" in str(found)),
                (has_floor, not has_floor),
            )

    def test_for_an_evader_it_finds_the_least_ratio(self) -> None:
        given = attacked({"strategy": "fixed-point", "params": {"x": [0, 3]}, "switching": True}) | {
            "evaders": ["flee", "waiting"]
        }
        ratios = self.search(given, "flee", games=600).cases.ratio
        games = pincer.run(given, quiet=True).games
        self.assertEqual(list(ratios), sorted(ratios))
        self.assertLess(ratios[0], (games.time / games.floor).min())
        self.assertGreater(self.search(given, "waiting", games=300).cases.ratio[0], 0.95)
        self.assertEqual(len(self.search(given, "flee", keep_starts=True).cases), 6)

    def test_listed_starts_stay_and_hopeless_ones_are_left_out(self) -> None:
        scenarios = [START | {"name": "in"}, {"name": "out", "evader": [0, 0], "pursuers": [[5, 0]]}]
        found = self.search(study(scenarios=scenarios), "S-voronoi", games=200)
        self.assertEqual((list(found.cases.scenario), found.left_out), (["in"], 1))
        with self.assertRaisesRegex(pincer.InputError, "no start of this tournament can be won"):
            pincer.worst_case(study(scenarios=scenarios[1:]), "pure", quiet=True)
        with self.assertRaisesRegex(pincer.InputError, "found no start to search"):
            pincer.worst_case(attacked("pure", radius=1.9), "pure", games=20, quiet=True)
        with self.assertRaisesRegex(
            pincer.InputError, "10 games are too few for 6 starts; it takes at least 18"
        ):
            pincer.worst_case(attacked("pure"), "pure", keep_starts=True, games=10, quiet=True)

    def test_starts_that_differ_only_in_a_heading_get_their_own_moves(self) -> None:
        scenarios = [
            {"evader": [0, 0], "pursuers": [{"at": [5, 0], "heading": each}]} for each in (0, 180, 90)
        ]
        rules = {"step": 0.05, "pursuer_speed": 2, "pursuer_turn_radius": 1, "time_limit": 30}
        found = self.search(study(scenarios=scenarios, rules=rules), "pure", keep_starts=True, games=120)
        self.assertEqual(list(found.cases.opponent), ["scripted", "scripted-2", "scripted-3"])

    def test_a_new_case_takes_no_name_of_a_listed_start(self) -> None:
        given = attacked("pure")
        given["scenarios"].append(START | {"name": "worst-1"})
        self.assertEqual(
            sorted(self.search(given, "pure").cases.scenario), [f"worst-{n}" for n in range(1, 9)]
        )

    def test_a_forfeit_is_a_case_and_strict_stays_strict(self) -> None:
        self.write(
            "frail.py",
            "class Frail:\n  def pursue(self, state): return 1 / 0",
        )
        found = self.search(attacked("frail.py"), "frail", games=8, isolation="strict")
        self.assertEqual(set(found.cases.outcome), {"pursuer-forfeit"})
        self.assertIn("ZeroDivisionError", str(found))
        self.assertRegex(Path("worst.yaml").read_text(), '(?s)isolation: strict.*"./frail.py:frail"')

    def test_the_command_gives_the_same_on_any_number_of_workers(self) -> None:
        self.write("t.yaml", json.dumps(attacked("S-intercept")))
        one, three = (
            self.command("worst-case", "t.yaml", "S-intercept", "--games=700", "--format=json", "-j", n)
            for n in "13"
        )
        self.assertEqual(one, three)
        self.assertLessEqual(
            {"scenario", "outcome", "time", "floor", "ratio"}, json.loads(one)["cases"][0].keys()
        )
        self.assertEqual([path.name for path in Path().iterdir()], ["t.yaml"])


class Scripted(PackageCase):
    def play(self, script: str, **options):
        evader = {"strategy": "scripted", "params": {"script": script}}
        return pincer.play("S-voronoi", evader, **{"scenario": START, "rules": {"step": 0.125}} | options)

    def test_it_runs_its_legs_in_turn(self) -> None:
        np.testing.assert_allclose(
            self.play("+0\t1, Still 0.5, 90  1 ,still").positions[[8, 12, 20, 24], 0],
            [[1, 0], [1, 0], [1, 1], [1, 1]],
        )
        crowd = {"evaders": [[0, 0], [1, 1]], "pursuers": START["pursuers"]}
        np.testing.assert_allclose(
            self.play("0 1; 180 1", scenario=crowd).positions[8, [0, -1]], [[1, 0], [0, 1]]
        )

    def test_its_laws_are_the_shipped_ones(self) -> None:
        for law in ("safe-point", "committed", "waiting"):
            self.assertEqual(
                self.play(law).time, pincer.play("S-voronoi", law, scenario=START, rules={"step": 0.125}).time
            )

    def test_a_line_for_another_start_is_passed_over(self) -> None:
        self.assertEqual(self.play("0123456789ab-000000: still\nwaiting\n").time, self.play("waiting").time)

    def test_what_could_be_misread_is_refused(self) -> None:
        for script, cause in (("90 1,5", "a comma between digits"), ("90 1\n0 1", "two lines with no label")):
            with self.assertWarnsRegex(pincer.PincerWarning, cause):
                self.play(script)

    def test_a_bad_leg_is_named(self) -> None:
        for script, leg in (
            ("0 1, north 2", "north 2"),
            ("0, 90", "0"),
            ("0 -1", "0 -1"),
            ("nan", "nan"),
            ("0 1 2", "0 1 2"),
        ):
            with self.assertWarnsRegex(pincer.PincerWarning, f"the script's leg '{leg}' must be a heading"):
                self.play(script)


if __name__ == "__main__":
    unittest.main(warnings="ignore")
