"""What a learner is shown, and what its actions mean."""

import re

import numpy as np

import pincer
import pincer.env
from episodes import EVASION, PURSUIT, LearningCase, make, play
from package_case import SOURCE, START


def named(env, observation):
    return dict(zip(env.observation_names, observation.tolist(), strict=True))


def first_seen(name, start, rules, **options):
    env = make(name, changes={"scenarios": [start], "rules": {"step": 0.1} | rules}, **options)
    return env, named(env, env.reset(seed=0)[0])


class Layout(LearningCase):
    def assert_has(self, seen, **expected) -> None:
        for key, value in expected.items():
            self.assertAlmostEqual(seen[key.replace("__", ".")], value, places=6, msg=key)

    def test_a_classic_game_is_seen_from_the_evader_with_its_best_run_ahead(self) -> None:
        relative, positions = make(), make(observation="positions")
        for seed in range(20):
            seen = named(relative, relative.reset(seed=seed)[0])
            pursuers = positions.reset(seed=seed)[0].reshape(4, 2)[1:].astype(float)
            region = pincer.SafeRegion(pincer.Board(np.zeros(2), pursuers))
            offsets = (pursuers @ [1, 1j]) / (region.best_direction @ [1, 1j])
            expected = dict.fromkeys(seen, 0.0) | {"evader_0.log_par": np.log1p(region.par)}
            for n, offset in enumerate(sorted(offsets, key=lambda each: np.angle(each) % (2 * np.pi))):
                size = abs(offset)
                values = (offset.real / size, offset.imag / size, np.log(size), 1 / size)
                keys = ("direction_x", "direction_y", "log_distance", "inverse_distance")
                expected |= {f"pursuer_{n}.{key}": value for key, value in zip(keys, values, strict=True)}
            np.testing.assert_allclose(list(seen.values()), list(expected.values()), atol=1e-4)

    def test_turning_moving_scaling_and_renumbering_change_nothing(self) -> None:
        random = np.random.default_rng(1)
        for name in (PURSUIT, EVASION):
            for handicaps in ({}, {"pursuer_delay": 0.2, "evader_delay": 0.2, "pursuer_turn_radius": 1}):
                played = []
                for turn, shift, order in ((1, 0, 1), (3 * np.exp(1j * random.uniform(0, 6)), 40 - 9j, -1)):

                    def place(x, y, turn=turn, shift=shift):
                        at = complex(x, y) * turn + shift
                        return [at.real, at.imag]

                    scale = abs(turn)
                    start = {
                        "evaders": [place(0, 0), place(2, 5)][::order],
                        "pursuers": [place(7, 1), place(-5, 6), place(-3, -6)][::order],
                    }
                    rules = {key: value * scale for key, value in handicaps.items()} | {
                        "capture_radius": scale,
                        "step": 0.1 * scale,
                        "arena": {"centre": place(1, 0), "radius": 11 * scale},
                        "obstacles": [{"centre": place(4, 1), "radius": scale}],
                    }
                    changes = {
                        "scenarios": [start],
                        "rules": rules,
                        "pursuers": ["pure"],
                        "evaders": ["still"],
                    }
                    env = make(name, changes=changes)
                    env.reset()
                    action = np.linspace(-0.5, 0.9, env.action_space.shape[0])
                    played.append([env.step(action)[0] for _ in range(5)])
                np.testing.assert_allclose(*played, atol=1e-4)

    def test_an_action_is_along_the_line_of_sight_and_to_its_left(self) -> None:
        start = {"evader": [0, 0], "pursuers": [[0, 5], [-9, 0], [8, -8]]}
        changes = {"scenarios": [start], "evaders": ["still"], "rules": {"step": 1, "pursuer_sight": 99}}
        env = make(changes=changes)
        env.reset()
        # Without par the nearest pursuer is first. It closes in, the next goes left, and the last waits.
        seen = named(env, env.step([1, 0, 0, 0.5, 0, 0])[0])
        self.assert_has(seen, pursuer_0__inverse_distance=1 / 4, pursuer_2__inverse_distance=128**-0.5)
        self.assert_has(seen, pursuer_1__direction_x=0.5 / np.hypot(9, 0.5), pursuer_0__direction_x=1)

    def test_straight_ahead_an_evader_plays_as_safe_point(self) -> None:
        env = make(EVASION, changes={"scenarios": [START], "pursuers": ["voronoi"], "rules": {"step": 0.1}})
        game = pincer.play("voronoi", "safe-point", scenario=START, rules={"step": 0.1})
        self.assertEqual(play(env, lambda _: [1, 0])[-1]["time"], game.time)

    def test_walls_speeds_and_radii_are_shown(self) -> None:
        start = {
            "evader": [0, 0],
            "pursuers": [{"at": [6, 0], "speed": 3}, {"at": [0, 9], "capture_radius": 3}],
        }
        rules = {
            "arena": {"size": [30, 20]},
            "obstacles": [{"centre": [3, 0], "radius": 1}],
            "pursuer_sight": 99,
        }
        _, seen = first_seen(PURSUIT, start, rules)
        self.assert_has(seen, evader_0__ray_0=1 / 3, evader_0__ray_90=1 / 11, evader_0__ray_180=1 / 16)
        self.assert_has(seen, evader_0__ray_45=1 / (1 + 200**0.5), evader_0__wall=1 / 3)
        self.assert_has(seen, evader_0__wall_normal_x=-1, pursuer_0__wall=1 / 3, pursuer_0__wall_normal_x=-1)
        self.assert_has(seen, pursuer_1__wall=1 / 2, pursuer_1__wall_normal_x=1, pursuer_1__wall_normal_y=0)
        self.assert_has(seen, pursuer_0__blocked=1, pursuer_1__blocked=0, pursuer_0__speed=0.5)
        self.assert_has(seen, pursuer_1__speed=0, pursuer_0__capture_radius=0, pursuer_1__capture_radius=0.5)

    def test_a_limited_agent_is_shown_its_own_motion(self) -> None:
        start = {"evader": [0, 0], "pursuers": [{"at": [1000, 0], "heading": 90, "speed": 2}]}
        env, seen = first_seen(PURSUIT, start, {"pursuer_acceleration": 1, "pursuer_turn_radius": 1})
        self.assert_has(seen, pursuer_0__heading_x=0, pursuer_0__heading_y=-1, pursuer_0__velocity_y=0)
        self.assertAlmostEqual(named(env, env.step([0, -1])[0])["pursuer_0.velocity_y"], -0.05, places=4)

    def test_an_open_way_out_is_flagged(self) -> None:
        _, seen = first_seen(EVASION, {"evader": [0, 0], "pursuers": [[5, 0]]}, {"escape": "play-on"})
        self.assert_has(seen, evader_0__can_escape=1, evader_0__log_par=0, pursuer_0__direction_x=-1)

    def test_the_manual_has_every_name(self) -> None:
        documented = set(re.findall(r"`(\w+)`", (SOURCE / "docs/environments.md").read_text()))
        for name in (PURSUIT, EVASION):
            self.assertEqual(
                {each.split(".")[1] for each in make(name, "crowd").observation_names} - documented, set()
            )


class Sensing(LearningCase):
    def test_moves_out_of_sight_change_no_observation(self) -> None:
        for observation in ("relative", "positions"):
            played = []
            for heading in (100, 200):
                evader = {"strategy": "straight", "params": {"heading": heading}}
                rules = {"step": 0.1, "time_limit": 1, "pursuer_sight": 2, "arena": {"radius": 12}}
                changes = {"scenarios": [START], "rules": rules, "evaders": [evader]}
                played.append(play(make(changes=changes, observation=observation)))
            np.testing.assert_array_equal(played[0][0], played[1][0])
            self.assertNotEqual(played[0][1], played[1][1])

    def test_par_is_left_out_and_the_age_of_a_sighting_is_shown(self) -> None:
        for name, side, opponent in ((PURSUIT, "pursuer", "evader_0"), (EVASION, "evader", "pursuer_0")):
            for limit, age in (("noise", 0), ("delay", 0.3), ("sight", 0.5)):
                env, _ = first_seen(name, START, {f"{side}_{limit}": 0.3})
                for _ in range(5):
                    seen = named(env, env.step(np.zeros(env.action_space.shape))[0])
                self.assertEqual((seen["evader_0.log_par"], seen["evader_0.can_escape"]), (0, 0))
                self.assertAlmostEqual(seen[f"{opponent}.log_age"], np.log1p(age), places=6)
            other = "evader" if name == PURSUIT else "pursuer"
            self.assertGreater(first_seen(name, START, {f"{other}_noise": 1})[1]["evader_0.log_par"], 0)
