"""The vector environments, against the libraries' own over the single one."""

from functools import partial

import gymnasium
import numpy as np
from gymnasium.error import ResetNeeded
from gymnasium.utils.env_checker import data_equivalence
from gymnasium.vector import AutoresetMode, SyncVectorEnv
from gymnasium.wrappers import vector
from stable_baselines3.common.vec_env import DummyVecEnv

import pincer
import pincer.env
from episodes import EVASION, GAMES, PURSUIT, LearningCase, make, stir, tournament

GAME_COUNT = 6


class Drift(pincer.Batched):
    sizes: list[int] = []

    def evade(self, state):
        self.sizes.append(len(state.games))
        return state.evader - state.pursuers[:, 0]


class Equality(LearningCase):
    def assert_same(self, ours, theirs):
        self.assertTrue(data_equivalence(ours, theirs, exact=True), f"{ours}\n{theirs}")
        return ours

    def check_against_sync(self, name, game, mode, changes=None, **options) -> None:
        given = tournament(game, **changes or {})
        ours = gymnasium.make_vec(name, GAME_COUNT, tournament=given, autoreset_mode=mode, **options)
        theirs = SyncVectorEnv(
            [partial(make, name, game, changes, **options)] * GAME_COUNT, autoreset_mode=mode
        )
        self.assertNotIsInstance(ours, SyncVectorEnv)
        self.assertEqual(
            (ours.observation_space, ours.action_space), (theirs.observation_space, theirs.action_space)
        )
        seen, _ = self.assert_same(ours.reset(seed=7), theirs.reset(seed=7))
        endings = 0
        for _ in range(90):
            actions = stir(seen, ours.single_action_space.shape[0])
            seen, _, terminated, truncated, _ = self.assert_same(ours.step(actions), theirs.step(actions))
            ended = terminated | truncated
            endings += ended.sum()
            if mode is AutoresetMode.DISABLED and ended.any():
                seen, _ = self.assert_same(
                    *(each.reset(options={"reset_mask": ended}) for each in (ours, theirs))
                )
        self.assertGreaterEqual(endings, GAME_COUNT)
        self.assert_same(ours.reset(seed=[1, None] * 3), theirs.reset(seed=[1, None] * 3))

    def test_it_equals_sync_vector_env_in_every_mode(self) -> None:
        for mode in AutoresetMode:
            for number, game in enumerate(GAMES):
                with self.subTest(mode=mode, game=game):
                    self.check_against_sync([PURSUIT, EVASION][number % 2], game, mode, hold=1 + number % 3)

    def test_a_batched_opponent_decides_all_its_games_in_one_call(self) -> None:
        changes = {"evaders": [{"strategy": Drift, "switching": True}]}
        self.check_against_sync(PURSUIT, "classic", AutoresetMode.SAME_STEP, changes, reward="points")
        self.assertEqual(max(Drift.sizes), GAME_COUNT)

    def test_the_adapter_equals_dummy_vec_env(self) -> None:
        for name, game in ((PURSUIT, "played on"), (EVASION, "classic")):
            ours = pincer.env.sb3_vec_env(name, GAME_COUNT, tournament=tournament(game), seed=3)
            theirs = DummyVecEnv([partial(make, name, game)] * GAME_COUNT)
            theirs.seed(3)
            seen, endings = self.assert_same(ours.reset(), theirs.reset()), 0
            for _ in range(90):
                actions = stir(seen, ours.action_space.shape[0])
                seen, _, dones, _ = self.assert_same(ours.step(actions), theirs.step(actions))
                self.assertEqual(ours.reset_infos, theirs.reset_infos)
                endings += dones.sum()
            self.assertGreaterEqual(endings, GAME_COUNT)


class Use(LearningCase):
    def test_the_wrappers_of_gymnasium_work_on_it(self) -> None:
        envs = gymnasium.make_vec(PURSUIT, 4, render_mode="rgb_array")
        envs = vector.RecordEpisodeStatistics(vector.NormalizeObservation(envs))
        envs.reset(seed=0)
        info = {}
        while "episode" not in info:
            *_, info = envs.step(np.ones((4, 6)))
        np.testing.assert_allclose(
            *(each[info["_episode"]] for each in (info["episode"]["r"], info["points"] - 0.5))
        )
        self.assertEqual([frame.shape for frame in envs.render()], [(640, 640, 3)] * 4)

    def test_mistakes_are_explained(self) -> None:
        envs = gymnasium.make_vec(PURSUIT, 3, autoreset_mode="Disabled")
        with self.assertRaises(ResetNeeded):
            gymnasium.make_vec(PURSUIT, 3).step(np.zeros((3, 6)))
        envs.reset(options={"reset_mask": np.array([True, False, True])})
        with self.assertRaisesRegex(ResetNeeded, "in environment 1"):
            envs.step(np.zeros((3, 6)))
        envs.reset()
        for attempt, message in (
            (lambda: envs.step(np.zeros(6)), r"the shape \(3, 6\), not \(6,\)"),
            (lambda: envs.step(np.eye(3, 6, -2) * [np.inf, *[1] * 5]), "must be finite"),
            (lambda: envs.reset(seed=[1]), "1 seeds for 3 environments"),
            (lambda: envs.reset(options={"reset_mask": [0, 2]}), "must be 3 booleans"),
            (lambda: gymnasium.make_vec(PURSUIT, 10**9), "num_envs must be a whole number from 1"),
            (lambda: pincer.env.sb3_vec_env("Pursuit", 2), "expected 'pincer/Pursuit-v0'"),
        ):
            with (
                self.subTest(message),
                np.errstate(invalid="ignore"),
                self.assertRaisesRegex(ValueError, message),
            ):
                attempt()

    def test_an_interrupt_in_an_opponent_calls_for_a_reset(self) -> None:
        class Interrupted(pincer.Batched):
            def evade(self, state):
                raise KeyboardInterrupt

        envs = gymnasium.make_vec(PURSUIT, 2, tournament=tournament(evaders=[Interrupted]))
        envs.reset()
        for expected in (KeyboardInterrupt, ResetNeeded):
            with self.assertRaises(expected):
                envs.step(np.zeros((2, 6)))

    def test_an_opponent_that_may_keep_global_state_gets_a_warning(self) -> None:
        class Old:
            def evade(self, state):
                return 0, 1

        with self.assertWarnsRegex(pincer.PincerWarning, "old does not declare pincer_interleaves"):
            gymnasium.make_vec(PURSUIT, 2, tournament=tournament(evaders=[Old]))
