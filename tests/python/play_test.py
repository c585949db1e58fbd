import math
import re
import runpy
import sys
import traceback
import unittest
from pathlib import Path

import numpy as np

import pincer
from package_case import START, PackageCase, study

SHAKY = """
    import numpy as np
    import pincer

    class Shaky:
        noise = pincer.real(0.1, minimum=0)

        def __init__(self, setup):
            self.random = np.random.default_rng(setup.seed)

        def pursue(self, state):
            return pincer.toward(state.pursuers, state.evader + self.noise * self.random.normal(size=2))
"""

# This evader interrupts its own process. It runs no Python, and kills the process if the game goes on.
ALARMING = """
    #include <csignal>
    #include <pincer/pincer.hpp>

    struct Alarming {
      static pincer::Description describe() { return {"alarming", "Interrupts."}; }
      pincer::Vec2 evade(const pincer::State& state) {
        if (state.steps == 5) std::raise(SIGINT);
        if (state.steps == 50) std::raise(SIGKILL);
        return {1, 0};
      }
    };
    PINCER_PLUGIN(Alarming)
"""


class Playing(PackageCase):
    def test_a_file_and_its_caller_keep_their_own_modules(self) -> None:
        self.write("speeds.py", "SPEED = 0")
        source = """
            SPEED = __import__(str("speeds")).SPEED

            class Runner:
                def evade(self, state):
                    return 0, SPEED
        """
        Path("entry").mkdir()
        self.write("entry/speeds.py", "SPEED = 1")
        file = self.write("entry/runner.py", source)
        self.write("notes.py", "")
        sys.path.insert(0, str(Path.cwd()))
        self.addCleanup(sys.path.remove, sys.path[0])
        mine = {}
        for name in ("speeds", "notes"):
            mine[name] = __import__(name)
            self.addCleanup(sys.modules.pop, name)
            self.assertEqual(pincer.play("pure", file).outcome, "escaped")
            self.assertEqual({each: sys.modules.get(each) for each in mine}, mine)

    def test_a_class_that_is_changed_between_games_plays_as_it_is_now(self) -> None:
        class Runner:
            speed = pincer.real(1)

            def evade(self, state):
                return 0, self.speed

        outcomes = []
        for speed in (pincer.real(1), 0, pincer.real(1), pincer.real(0)):
            Runner.speed = speed
            outcomes.append(pincer.play("pure", Runner).outcome)
        self.assertEqual(outcomes, ["escaped", "captured"] * 2)

    def test_a_class_and_its_file_give_the_bits_of_a_tournament(self) -> None:
        file = self.write("shaky.py", SHAKY)
        options = {"params": {"noise": np.float64(0.7)}, "switching": {"slack": 0.1}}
        tournament = study(
            seed=7, scenarios=[START], pursuers=[options | {"strategy": file}], evaders=["random-walk"]
        )
        results = pincer.run(tournament, quiet=True)
        stored = results.games.iloc[0]
        for strategy in (runpy.run_path(str(file))["Shaky"], file):
            game = pincer.play(
                options | {"strategy": strategy}, "random-walk", scenario=START, rules={"step": 0.1}, seed=7
            )
            for key in ("pursuer", "evader", "outcome", "time", "steps", "par", "points", "switch_time"):
                self.assertEqual(getattr(game, key), stored[key], key)
            self.assert_same_as_csv(game.path, self.command("replay", "1", "--csv", "-"))
        self.assertEqual(game.positions.shape, (game.steps + 1, 4, 2))
        self.assertEqual(game.positions[0].tolist(), [START["evader"], *START["pursuers"]])
        self.assertEqual(game.positions[:, 2, 1].tolist(), list(game.path.query("agent == 2").y))
        self.assertEqual(game.times[-1], game.time)

    def test_names_are_those_of_the_command(self) -> None:
        game = pincer.play("S-pure", "straight(heading=90)", set={"rules.step": 0.01})
        self.assertEqual(round(game.time, 2), 22.66)
        printed = self.command("play", "--pursuer", "S-pure", "--evader", "straight(heading=90)")
        self.assertTrue(printed.startswith(str(game) + "\n"), printed)
        self.assertEqual(pincer.play(scenario={"evader": [0, 0], "pursuers": [[5, 0]]}).par, math.inf)

    def test_classes_play_in_this_process_and_may_be_defined_again(self) -> None:
        seen = []
        for speed in (0.5, 0.25):

            class Creep:
                velocity = (speed, 0)

                def evade(self, state: pincer.State) -> object:
                    seen.append(state.steps)
                    return self.velocity

            class Wait:
                def pursue(self, state: pincer.State) -> object:
                    return 0 * state.pursuers

            game = pincer.play(Wait, Creep, scenario=START, rules={"step": 1 / 16, "time_limit": 1 / 8})
            self.assertEqual((game.outcome, game.positions[-1, 0, 0]), ("timeout", speed / 8))
        self.assertEqual(seen, [0, 1, 0, 1])

    def test_an_edited_file_plays_anew_and_leaves_no_module_behind(self) -> None:
        self.write(
            "creep.py", "import pace\nclass Creep:\n    def evade(self, state): return [pace.SPEED, 0]"
        )
        path = list(sys.path)
        for speed in (0.5, 0.25):
            self.write("pace.py", f"SPEED = {speed}")
            game = pincer.play("pure", Path("creep.py"), scenario=START, rules={"step": 1 / 16})
            self.assertEqual(game.positions[1, 0, 0], speed / 16)
        self.assertEqual((sys.path, "pace" in sys.modules), (path, False))

    def test_an_exception_is_a_forfeit_that_keeps_its_traceback(self) -> None:
        class Clumsy:
            def evade(self, state: pincer.State) -> object:
                return [1 / (3 - state.steps), 0]

        with self.assertWarnsRegex(
            pincer.PincerWarning, "clumsy forfeited in decide at step 3: ZeroDivision"
        ):
            game = pincer.play("pure", Clumsy)
        self.assertEqual((game.outcome, game.steps), ("evader-forfeit", 3))
        self.assertIsInstance(game.error, ZeroDivisionError)
        self.assertEqual(traceback.extract_tb(game.error.__traceback__)[-1].name, "evade")

    def test_an_interrupt_stops_any_game(self) -> None:
        self.write("alarming.cpp", ALARMING)
        done = self.script("""
            import signal
            import pincer

            class Alarming:
                def evade(self, state):
                    signal.raise_signal(signal.SIGINT)

            signal.signal(signal.SIGINT, signal.default_int_handler)
            for evader in (Alarming, "./alarming.cpp"):
                try:
                    pincer.play("pure", evader)
                except KeyboardInterrupt:
                    print(pincer.play().outcome)
        """)
        self.assertEqual(done.stdout, "captured\ncaptured\n")

    def test_a_figure_can_end_at_the_switch(self) -> None:
        game = pincer.play("S-pure", "straight")
        paths = [
            re.findall(' d="(.*?)"', game.figure(at).svg()) for at in ("switch", game.switch_time, "end")
        ]
        self.assertEqual(paths[0], paths[1])
        self.assertNotEqual(paths[0], paths[2])

    def test_bad_input_names_the_argument(self) -> None:
        shaky = runpy.run_path(str(self.write("shaky.py", SHAKY)))["Shaky"]
        for arguments, message in [
            ({"pursuer": "puer"}, "^pursuer: there is no pursuer strategy 'puer'; did you mean 'pure'"),
            ({"evader": shaky}, "^evader: 'shaky' is a strategy for pursuers, not for evaders"),
            ({"pursuer": {"strategy": shaky, "params": {"noise": -1}}}, "^pursuer: noise must be"),
            ({"pursuer": dict}, "^the class dict cannot play: .*pursue"),
            ({"rules": {"stepp": 1}}, "^rules: .*did you mean 'step'"),
            ({"scenario": {"evader": [0, 0]}}, "^scenario: .*pursuers"),
            ({"rules": {"step": [0.1, 0.05]}}, "^this is 2 games"),
        ]:
            with self.assertRaisesRegex(pincer.InputError, message):
                pincer.play(**arguments)
        self.assertRaisesRegex(TypeError, "give the class Shaky itself", pincer.play, object.__new__(shaky))
        self.assertRaisesRegex(TypeError, "the evader must be a class", pincer.play, "pure", print)


if __name__ == "__main__":
    unittest.main()
