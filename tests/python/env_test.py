"""The parts of pincer.env that need no learning library. tests/learning has the rest."""

import unittest

import numpy as np

import pincer
import pincer.env
from package_case import START, PackageCase, study

STRAIGHT_AT_IT = """
    import numpy as np
    from pincer.env import as_strategy

    Learned = as_strategy(lambda seen: np.tile([1.0, 0.0], (len(seen), 1)), per_agent=True, name="chase")

    class Other:
        def pursue(self, state):
            return state.pursuers * 0
"""


class WithoutLibraries(PackageCase):
    def test_a_missing_library_gets_one_line(self) -> None:
        done = self.script("""
            import sys
            sys.modules["gymnasium"] = sys.modules["stable_baselines3"] = None
            import pincer.env

            for attempt in (pincer.env.parallel_env, lambda: pincer.env.sb3_vec_env("pincer/Pursuit-v0")):
                try:
                    attempt()
                except ImportError as error:
                    print(error)
        """)
        self.assertRegex(
            done.stdout, "^[^\n]*-m pip install gymnasium\n[^\n]*-m pip install stable-baselines3\n$"
        )

    def test_a_policy_that_heads_along_its_line_of_sight_is_pure_pursuit(self) -> None:
        self.write("learned.py", STRAIGHT_AT_IT)
        entrants = [{"strategy": name, "switching": "both"} for name in ("learned.py:chase", "pure")]
        for isolation in ("shared", "strict"):
            given = study(pursuers=entrants, evaders=["straight"])
            games = pincer.run(given, isolation=isolation, fresh=True, quiet=True).games
            for prefix in ("", "S-"):
                ours, theirs = (games[games.pursuer == prefix + name] for name in ("chase", "pure"))
                self.assertEqual(list(ours.outcome), list(theirs.outcome))
                np.testing.assert_allclose(ours.time, theirs.time, rtol=1e-9)

    def test_a_policy_is_asked_once_for_each_hold(self) -> None:
        shapes = []

        def policy(seen):
            shapes.append((seen.shape, seen.dtype.name))
            return [[0, 0.5]]

        learned = pincer.env.as_strategy(policy, "evaders", observation="positions", hold=4)
        game = pincer.play("pure", learned, scenario=START, rules={"step": 0.1, "time_limit": 1})
        self.assertEqual(shapes, [((1, 8), "float32")] * 3)
        np.testing.assert_allclose(game.positions[-1, 0], [0, 0.5])

    def test_a_bad_answer_forfeits_with_its_cause(self) -> None:
        for answer, cause in (
            (np.zeros(6), r"must have the shape \(1, 6\), not \(6,\)"),
            (np.full((1, 6), np.nan), "must be finite"),
        ):
            with self.assertWarnsRegex(pincer.PincerWarning, f"the policy's answer {cause}"):
                pincer.play(pincer.env.as_strategy(lambda _, answer=answer: answer), scenario=START)

    def test_a_team_of_another_size_is_named_as_the_cause(self) -> None:
        for_three = pincer.env.as_strategy(lambda seen: seen @ np.ones((56, 6)))
        with self.assertWarnsRegex(pincer.PincerWarning, "70 numbers, from a game of 4 against 1"):
            pincer.play(for_three)

    def test_bad_arguments_are_refused_at_once(self) -> None:
        with self.assertRaisesRegex(TypeError, "must be a function.*model.predict"):
            pincer.env.as_strategy("model.zip")
        with self.assertRaisesRegex(pincer.InputError, "side must be 'pursuers' or 'evaders'"):
            pincer.env.as_strategy(print, side="hunters")

    def test_a_policy_of_fixed_size_passes_the_check_only_with_its_sizes(self) -> None:
        self.write(
            "three.py",
            """
            import numpy, pincer.env
            weights = numpy.full(8, 0.5)
            Three = pincer.env.as_strategy(lambda seen: (seen * weights)[:, 2:], observation="positions")""",
        )
        refused = self.attempt("pincer", "check", "three.py")
        self.assertEqual(refused.returncode, 1)
        self.assertIn("give --pursuer-count and --evader-count", refused.stdout)
        printed = self.command("check", "three.py", "--pursuer-count=3", "--evader-count=1")
        self.assertIn("ok      its velocities are finite with 3 pursuers", printed)
        self.assertIn("ok      it plays nearly the same alone, batched and shuffled", printed)


if __name__ == "__main__":
    unittest.main()
