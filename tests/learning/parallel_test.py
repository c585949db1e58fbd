"""The contract of PettingZoo's parallel interface."""

import numpy as np
from gymnasium.error import ResetNeeded
from gymnasium.utils.env_checker import data_equivalence

import pincer
import pincer.env
from episodes import EVASION, GAMES, PURSUIT, LearningCase, make, play, stir, tournament
from package_case import START


def steps_of(env, **reset):
    """Yields the agents before each step of an episode, and all that the step returns."""
    seen, _ = env.reset(**reset)
    while agents := list(env.agents):
        step = env.step({agent: stir(seen[agent], 2) for agent in agents})
        seen = step[0]
        yield agents, step


class Parallel(LearningCase):
    def test_every_step_keeps_the_contract(self) -> None:
        left_early = 0
        for game in GAMES:
            for side in (None, "pursuers", "evaders"):
                env = pincer.env.parallel_env(tournament=tournament(game), side=side)
                for seed in range(3):
                    with self.subTest(game=game, side=side, seed=seed):
                        left_early += self.check_episode(env, seed)
        self.assertGreater(left_early, 0)

    def check_episode(self, env, seed) -> bool:
        returns = dict.fromkeys(env.possible_agents, 0.0)
        for agents, step in steps_of(env, seed=seed, options={"unknown": 1}):
            seen, rewards, terminated, truncated, infos = step
            self.assertEqual([list(each) for each in step], [agents] * 5)
            self.assertEqual(
                env.agents, [each for each in agents if not (terminated[each] or truncated[each])]
            )
            self.assertTrue(env.state_space.contains(env.state()))
            for agent in agents:
                self.assertTrue(env.observation_space(agent).contains(seen[agent]))
                self.assertIs(env.observation_space(agent), env.observation_space(agent))
                self.assertIs(env.action_space(agent), env.action_space(agent))
                self.assertEqual([type(each[agent]) for each in step[1:4]], [float, bool, bool])
                self.assertFalse(
                    truncated[agent] and (terminated[agent] or infos[agent]["outcome"] != "timeout")
                )
                returns[agent] += rewards[agent]
        points = infos[agents[0]]["points"]
        for prefix, expected in (("pursuer", points - 0.5), ("evader", 0.5 - points)):
            if own := [value for agent, value in returns.items() if agent.startswith(prefix)]:
                self.assertAlmostEqual(np.mean(own), expected, places=12)
        return len(agents) < len(env.possible_agents)

    def test_a_seed_fixes_whole_episodes_and_those_after_them(self) -> None:
        def episodes(seed):
            env = pincer.env.parallel_env(tournament("limited crowd", repetitions=9), side="pursuers")
            return [*steps_of(env, seed=seed), *steps_of(env), *steps_of(env)]

        self.assertTrue(data_equivalence(episodes(1), episodes(1), exact=True))
        self.assertFalse(data_equivalence(episodes(1), episodes(2), exact=True))

    def test_a_side_that_is_left_to_a_plugin_plays_as_in_the_single_environment(self) -> None:
        for name, side in ((PURSUIT, "pursuers"), (EVASION, "evaders")):
            env = pincer.env.parallel_env(tournament("crowd"), side=side, observation="positions")
            actions = np.random.default_rng(0).normal(size=(100, 3, 2))
            given = iter(actions)
            expected = play(
                make(name, "crowd", observation="positions"), lambda _, g=given: next(g).ravel(), seed=4
            )
            env.reset(seed=4)
            for observation, action in zip(expected[0][1:], actions, strict=False):
                seen, *_, infos = env.step(dict(zip(env.possible_agents, action, strict=True)))
                np.testing.assert_array_equal(list(seen.values()), [observation] * len(seen))
            self.assertEqual((env.agents, infos.popitem()[1]), ([], expected[-1]))

    def test_each_pursuer_comes_first_in_its_own_observation(self) -> None:
        env = pincer.env.parallel_env({"scenarios": [START | {"pursuers": [[2, 0], [-3, 4], [0, -8]]}]})
        seen, _ = env.reset()
        self.assertEqual(env.agents, ["pursuer_0", "pursuer_1", "pursuer_2", "evader_0"])
        places = [env.observation_names["pursuer_0"].index(f"pursuer_{n}.inverse_distance") for n in range(3)]
        distances = [1 / seen[agent][places] for agent in env.agents[:3]]
        np.testing.assert_allclose(distances, [[2, 5, 8], [5, 8, 2], [8, 2, 5]], rtol=1e-6)

    def test_mistakes_are_explained(self) -> None:
        env = pincer.env.parallel_env(side="evaders")
        with self.assertRaises(ResetNeeded):
            env.step({})
        env.reset()
        for actions, message in (
            ({}, "no action for evader_0"),
            ({"evader_0": [0, 1], "pursuer_0": [0, 1]}, "'pursuer_0', which is not one of possible_agents"),
            ({"evader_0": [0, np.nan]}, "the action of evader_0 must be finite"),
            ({"evader_0": [0, 1, 2]}, r"the action of evader_0 must have the shape \(2,\)"),
        ):
            with self.assertRaisesRegex(pincer.InputError, message):
                env.step(actions)
        with self.assertRaisesRegex(pincer.InputError, "side must be 'pursuers' or 'evaders'"):
            pincer.env.parallel_env(side="all")
