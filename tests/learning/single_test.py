"""Gymnasium's interface for one game."""

import pickle
import sys
import warnings
from pathlib import Path

import gymnasium
import numpy as np
from gymnasium.error import ResetNeeded
from gymnasium.utils.env_checker import check_env
from stable_baselines3.common import env_checker

import pincer
from episodes import EVASION, GAMES, PURSUIT, LearningCase, make, play, stir, tournament
from package_case import START

GROUP = "disc(pursuers=3,radius=6)"

# Its answers are longer than 1 and random, so they show any clipping or rounding.
RECORDERS = """
    import numpy as np
    from pathlib import Path

    class _Recorder:
        pincer_many_evaders = True

        def __init__(self, setup):
            self.random = np.random.default_rng(setup.seed)
            self.file = Path(FOLDER, f"{len(list(Path(FOLDER).iterdir())):03}").open("wb", buffering=0)

        def recorded(self, ways):
            answer = ways + self.random.normal(size=ways.shape)
            self.file.write(answer.tobytes())
            return answer

    class Pursuer(_Recorder):
        def pursue(self, state):
            return self.recorded(state.evader - state.pursuers)

    class Evader(_Recorder):
        def evade(self, state):
            return self.recorded(state.evaders - state.pursuers[0])
"""


class Conformance(LearningCase):
    def test_both_checkers_pass_without_a_warning(self) -> None:
        for name in (PURSUIT, EVASION):
            for observation in ("relative", "positions"):
                for game in (None, "handicaps", "crowd"):
                    with self.subTest(name=name, observation=observation, game=game):
                        given = game and tournament(game)
                        env = gymnasium.make(
                            name, tournament=given, observation=observation, render_mode="rgb_array"
                        )
                        check_env(env.unwrapped)
                        env_checker.check_env(env, warn=True, skip_render_check=False)

    def test_the_default_is_three_pursuers_against_the_best_law(self) -> None:
        for name, opponent, actions in ((PURSUIT, "safe-point", 6), (EVASION, "S-voronoi", 2)):
            env = gymnasium.make(name, observation="positions")
            observation, info = env.reset(seed=1)
            self.assertEqual((info["opponent"], env.action_space.shape), (opponent, (actions,)))
            self.assertEqual((observation.dtype, env.action_space.dtype), (np.float32, np.float32))
            self.assertLessEqual(np.linalg.norm(observation.reshape(4, 2), axis=1).max(), 10)

    def test_a_pickle_plays_the_same_episodes(self) -> None:
        env = make(hold=2)
        self.assertEqual(play(pickle.loads(pickle.dumps(env)), seed=3)[1], play(env, seed=3)[1])


class TheSameGame(LearningCase):
    def test_recorded_actions_give_the_result_of_the_tournament(self) -> None:
        outcomes = set()
        for game in GAMES:
            for name, side, other, opponent in (
                (PURSUIT, "pursuer", "evader", "S-random-walk"),
                (EVASION, "evader", "pursuer", "S-voronoi"),
            ):
                folder = Path(f"{game} {side}").absolute()
                folder.mkdir()
                self.write("recorders.py", RECORDERS.replace("FOLDER", repr(str(folder))))
                own = {f"{side}s": [f"recorders.py:{side}"], f"{other}s": [opponent], "repetitions": 2}
                stored = pincer.run(tournament(game, **own), jobs=1, quiet=True).games
                env = make(name, game, own, observation="positions")
                for row, file in zip(stored.itertuples(), sorted(folder.iterdir()), strict=True):
                    with self.subTest(game=game, side=side, row=row.game):
                        self.check_replay(env, row, np.fromfile(file).reshape(-1, *env.action_space.shape))
                        outcomes.add(row.outcome)
        self.assertEqual(outcomes, {"captured", "escaped", "timeout"})

    def check_replay(self, env, row, answers) -> None:
        actions = iter(answers if row.steps else [env.action_space.sample()])
        choice = {"scenario": row.scenario, "repetition": row.repetition}
        _, rewards, terminated, truncated, info = play(env, lambda _: next(actions), options=choice)
        par = np.inf if np.isnan(row.par) else row.par
        self.assertEqual(info, {"outcome": row.outcome, "time": row.time, "par": par, "points": row.points})
        self.assertEqual(len(rewards), max(1, row.steps))
        self.assertEqual((terminated, truncated), (row.outcome != "timeout", row.outcome == "timeout"))

    def test_a_held_action_is_the_same_action_given_again(self) -> None:
        held, plain = (make(game="handicaps", observation="positions", hold=hold) for hold in (3, 1))
        actions = np.random.default_rng(1).normal(size=(100, 6))
        once, thrice = iter(actions), iter(actions.repeat(3, axis=0))
        few, few_rewards, *few_ending = play(held, lambda _: next(once), seed=5)
        many, many_rewards, *many_ending = play(plain, lambda _: next(thrice), seed=5)
        self.assertEqual(few_ending, many_ending)
        np.testing.assert_array_equal(few[:-1], many[:-1:3])
        self.assertAlmostEqual(few_rewards[1], sum(many_rewards[3:6]), places=14)


class Rewards(LearningCase):
    def test_they_add_up_to_the_points_of_the_side(self) -> None:
        for game in GAMES:
            for name in (PURSUIT, EVASION):
                shaped, plain = (make(name, game, reward=reward) for reward in ("shaped", "points"))
                for seed in range(6):
                    with self.subTest(game=game, name=name, seed=seed):
                        observations, rewards, *_, info = play(shaped, seed=seed)
                        points = info["points"] if name == PURSUIT else 1 - info["points"]
                        self.assertAlmostEqual(sum(rewards), points - 0.5, places=12)
                        self.assertEqual(play(plain, seed=seed)[1], [0] * (len(rewards) - 1) + [points])
                        self.assertTrue(all(map(shaped.observation_space.contains, observations)))

    def test_a_shaped_reward_is_the_change_in_the_points_that_par_promises(self) -> None:
        # Under noise the reward still follows the true positions.
        for observation, rules in (("relative", {}), ("positions", {}), ("relative", {"pursuer_noise": 1})):
            changes = {"scenarios": [START], "rules": {"step": 0.5} | rules, "evaders": ["still"]}
            env = make(changes=changes, observation=observation)
            env.reset(seed=0)
            par = pincer.par(pincer.Board(np.zeros(2), np.array(START["pursuers"], dtype=float)))
            self.assertAlmostEqual(env.step(np.zeros(6))[1], par / (par + 0.5 + par) - 0.5, places=14)


class Drawing(LearningCase):
    def test_random_blocks_give_fresh_starts_and_every_opponent(self) -> None:
        env = make(observation="positions")
        own = {env.reset(options={"scenario": f"{GROUP}#{n}"})[0].tobytes() for n in range(1, 5)}
        episodes = [env.reset(seed=0), *(env.reset() for _ in range(199))]
        starts = {observation.tobytes() for observation, _ in episodes}
        self.assertEqual((len(own), len(starts), own & starts), (4, 200, set()))
        self.assertEqual({info["opponent"] for _, info in episodes}, {"safe-point", "S-flee", "random-walk"})

    def test_the_info_of_a_reset_names_the_episode(self) -> None:
        env = make(game="handicaps", changes={"repetitions": 5})
        info = env.reset(seed=8)[1]
        self.assertEqual(play(env, seed=8)[1], play(env, seed=9, options=info)[1])

    def test_each_start_of_the_tournament_is_as_likely_as_any_other(self) -> None:
        listed = [START | {"name": name} for name in "ab"]
        env = make(
            changes={
                "scenarios": [*listed, {"name": "c", "random": {"pursuers": 3, "radius": 5, "count": 6}}]
            }
        )
        names = [env.reset(seed=seed)[1]["scenario"][0] for seed in range(800)]
        np.testing.assert_allclose([names.count(name) for name in "abc"], [100, 100, 600], atol=40)

    def test_the_entrants_of_the_learner_are_neither_needed_nor_loaded(self) -> None:
        for entrants in ("", "pursuers: []", "pursuers: [not-yet-written.py]"):
            self.write("t.yaml", f"scenarios: [{START}]\nevaders: [still]\n{entrants}")
            self.assertEqual(gymnasium.make(PURSUIT, tournament="t.yaml").reset()[1]["opponent"], "still")
        with self.assertRaisesRegex(pincer.InputError, "t.yaml:.*not-yet-written.py"):
            gymnasium.make(EVASION, tournament="t.yaml")


class Opponents(LearningCase):
    def test_a_forfeit_terminates_and_warns_once(self) -> None:
        class Faulty:
            def evade(self, state):
                return 1 / (2 - state.steps), 0

        env = make(changes={"evaders": [Faulty]})
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            for seed in range(2):
                _, rewards, terminated, truncated, info = play(env, seed=seed)
        self.assertEqual(
            (len(rewards), terminated, truncated, info["outcome"]), (3, True, False, "evader-forfeit")
        )
        self.assertIn("ZeroDivisionError", info["fault"])
        self.assertEqual([str(each.message)[:27] for each in caught], ["faulty forfeited in decide "])

    def test_a_forfeit_at_the_start_is_reported_at_the_first_step(self) -> None:
        class Unborn:
            def __init__(self):
                raise RuntimeError("no")

            def pursue(self, state): ...

        with self.assertWarnsRegex(pincer.PincerWarning, "unborn forfeited in create"):
            _, rewards, terminated, _, info = play(make(EVASION, changes={"pursuers": [Unborn]}))
        self.assertEqual((rewards, terminated, info["outcome"]), ([0.5], True, "pursuer-forfeit"))

    def test_an_interrupt_in_an_opponent_is_raised(self) -> None:
        class Interrupted:
            def evade(self, state):
                raise KeyboardInterrupt

        with self.assertRaises(KeyboardInterrupt):
            play(make(changes={"evaders": [Interrupted]}))

    def test_each_keeps_its_own_modules_from_step_to_step(self) -> None:
        envs = []
        for name, way in (("east", (1, 0)), ("north", (0, 1))):
            Path(name).mkdir()
            self.write(f"{name}/helper.py", f"WAY = {way}")
            self.write(
                f"{name}/e.py",
                "class E:\n  def evade(self, state):\n    import helper\n    return helper.WAY",
            )
            envs.append(
                make(changes={"scenarios": [START], "evaders": [f"{name}/e.py"]}, observation="positions")
            )
        for env in envs:
            env.reset()
        for env, expected in zip([*envs, envs[1], envs[0]], [(1, 0), (0, 1), (0, 2), (2, 0)], strict=True):
            np.testing.assert_allclose(env.step(np.zeros(6))[0][:2] * 10, expected)
            self.assertNotIn("helper", sys.modules)

    def test_every_game_is_ended_even_if_it_is_abandoned(self) -> None:
        games = set()

        class Counting(pincer.Batched):
            def begin_game(self, game, setup):
                games.add(game)

            def end_game(self, game):
                games.remove(game)

            def evade(self, state):
                return state.evader * 0

        closed, dropped = (make(changes={"evaders": [Counting]}) for _ in range(2))
        for _ in range(3):
            closed.reset()
            dropped.reset()
        self.assertEqual(len(games), 2)
        closed.close()
        del dropped
        self.assertEqual(games, set())


class Mistakes(LearningCase):
    def test_a_bad_action_is_refused_and_changes_nothing(self) -> None:
        env = make()
        expected = play(env, seed=2)[0][1]
        observation, _ = env.reset(seed=2)
        for action, message in (
            (np.zeros(5), r"the action must have the shape \(6,\), not \(5,\)"),
            (np.zeros((3, 2)), r"the shape \(6,\), not \(3, 2\)"),
            ([0, 0, [0, 1]], "different lengths"),
            ([0, 0, 0, np.nan, 0, 0], r"the action must be finite, but has nan at \[3\]"),
            ([-np.inf] * 6, "must be finite, but has -inf"),
            (None, "must be real numbers"),
            (np.zeros(6, complex), "must be real numbers"),
        ):
            with self.assertRaisesRegex(ValueError, message):
                env.step(action)
        np.testing.assert_array_equal(env.step(stir(observation, 6))[0], expected)

    def test_a_huge_action_is_only_a_direction(self) -> None:
        for observation in ("relative", "positions"):
            env = make(observation=observation)
            huge, small = (play(env, lambda _, x=x: np.full(6, x), seed=1)[0][1] for x in (1.7e308, 1.0))
            np.testing.assert_allclose(huge, small, atol=1e-6)

    def test_a_step_needs_an_episode(self) -> None:
        env = make()
        for before in (lambda: None, lambda: play(env), lambda: (env.reset(), env.close())):
            before()
            with self.assertRaisesRegex(ResetNeeded, "call reset"):
                env.step(np.zeros(6))

    def test_what_cannot_be_an_environment_is_explained(self) -> None:
        mixed = [{"name": "disc", "random": {"pursuers": [3, 4], "radius": 5}}]
        for changes, options, message in (
            ({"scenarios": mixed}, {}, r"\['scenarios'\].*same numbers of agents.*3 pursuers.*4 pursuers"),
            ({"scenarios": [START, START | {"pursuers": [[5, 5]]}]}, {}, "has 1 pursuer and 1 evader"),
            ({"isolation": "strict"}, {}, 'strict.*own process.*pass isolation="shared"'),
            ({"evaders": ["safe-pont"]}, {}, r"tournament\['evaders'\]\[0\].*safe-point"),
            ({}, {"observation": "pixels"}, "observation must be 'relative' or 'positions', not 'pixels'"),
            ({}, {"reward": 1}, "reward must be 'shaped' or 'points'"),
            ({}, {"hold": 0}, "hold must be a whole number from 1"),
            ({}, {"hold": 1.5}, "hold must be a whole number from 1"),
        ):
            with self.subTest(message), self.assertRaisesRegex(pincer.InputError, message):
                make(changes=changes, **options)
        self.assertIn("outcome", play(make(changes={"isolation": "strict"}, isolation="shared"))[-1])

    def test_a_bad_option_of_reset_is_explained(self) -> None:
        env = make()
        for options, message in (
            ({"scenario": f"{GROUP}#0"}, "no scenario 'disc.*#0'; the tournament's first is 'disc.*#1'"),
            ({"opponent": "S-flea"}, "did you mean 'S-flee'"),
            ({"repetition": 2}, "no repetition 2"),
            ({"scenario": 3}, "'scenario' must be a name"),
        ):
            with self.assertRaisesRegex(pincer.InputError, message):
                env.reset(options=options)
        with self.assertWarnsRegex(pincer.PincerWarning, "ignores the option 'start'"):
            env.reset(options={"start": 1})


class Rendering(LearningCase):
    def test_frames_keep_their_size_show_both_sides_and_change_no_game(self) -> None:
        for game in GAMES:
            env, frames = make(game=game, render_mode="rgb_array", hold=10), []

            def watching(observation, env=env, frames=frames):
                frames.append(env.render())
                return stir(observation, 6)

            self.assertEqual(play(env, watching, seed=4)[1], play(make(game=game, hold=10), seed=4)[1])
            frames.append(env.render())
            self.assertEqual({(each.shape, each.dtype.name) for each in frames}, {((640, 640, 3), "uint8")})
            self.assertEqual(len({each.tobytes() for each in frames}), len(frames), game)
            for colour in ([0x00, 0x72, 0xB2], [0xD5, 0x3E, 0x00]):
                self.assertTrue((frames[0] == colour).all(axis=2).any())
