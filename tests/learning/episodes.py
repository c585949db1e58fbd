"""The games and the loops that these tests share."""

import warnings

import gymnasium
import numpy as np

import pincer.env  # noqa: F401
from package_case import PackageCase

PURSUIT, EVASION = "pincer/Pursuit-v0", "pincer/Evasion-v0"
OBSTACLES = [{"centre": [3, 3], "radius": 1}, {"centre": [-4, 1], "size": [1, 3]}]
SENSING = {"pursuer_noise": 0.2, "pursuer_delay": 0.3, "evader_sight": 5, "evader_noise": 0.1}
MOTION = {"pursuer_turn_radius": 1, "evader_acceleration": 2}

# Each has its rules, and its changes to the random block.
GAMES = {
    "classic": ({}, {}),
    "played on": ({"escape": "play-on", "time_limit": 3}, {}),
    "any start": ({}, {"start": "any"}),
    "walls": ({"arena": {"radius": 9}, "obstacles": OBSTACLES, "evader_speed": 1.1}, {"obstacles": 1}),
    "handicaps": ({"arena": {"size": [16, 14]}, "pursuer_speed": 1.5} | SENSING | MOTION, {}),
    "crowd": ({"arena": {"radius": 8}, "evader_speed": 0.6}, {"evaders": 3, "start": "any"}),
    "limited crowd": ({"pursuer_speed": 2} | SENSING | MOTION, {"evaders": 2, "start": "any"}),
}


class LearningCase(PackageCase):
    """Any warning is an error, but for those of these games' coarse steps and hopeless starts."""

    def setUp(self) -> None:
        super().setUp()
        catching = warnings.catch_warnings()
        catching.__enter__()
        self.addCleanup(catching.__exit__, None, None, None)
        warnings.simplefilter("error")
        warnings.filterwarnings("ignore", r".*(tenth of the capture radius|\d+ of \d+ starts|the start)")


def tournament(game="classic", **changes):
    rules, block = GAMES[game]
    return {
        "rules": {"step": 0.1, "time_limit": 8} | rules,
        "scenarios": [{"name": "disc", "random": {"pursuers": 3, "radius": 6, "count": 4} | block}],
        "pursuers": ["S-voronoi", "pure"],
        "evaders": ["safe-point", "S-flee", "random-walk"],
    } | changes


def make(name=PURSUIT, game="classic", changes=None, **options):
    return gymnasium.make(name, tournament=tournament(game, **changes or {}), **options).unwrapped


def stir(observations, size):
    """A policy that depends on every number of an observation, and gives the same bits in any batch."""
    seen = np.atleast_2d(observations).astype(np.float64)
    mixed = sum(seen[:, [n]] * (np.arange(n, n + size) % 5 - 2) for n in range(seen.shape[1]))
    return (np.tile([1.5, 0], size // 2) + mixed / (4 + abs(mixed))).reshape(*observations.shape[:-1], size)


def play(env, policy=None, **reset):
    """Returns the observations, the rewards, and the last step's two flags and info."""
    observation, _ = env.reset(**reset)
    observations, rewards = [observation], []
    while True:
        action = policy(observation) if policy else stir(observation, env.action_space.shape[0])
        observation, reward, terminated, truncated, info = env.step(action)
        observations.append(observation)
        rewards.append(reward)
        if terminated or truncated:
            return observations, rewards, terminated, truncated, info
