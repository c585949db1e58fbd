"""The vector environment in the form that Stable-Baselines3 takes."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from stable_baselines3.common.vec_env import VecEnv
from stable_baselines3.common.vec_env.base_vec_env import VecEnvIndices

from ._episodes import METADATA, Episodes, Info, Observations, action_space, choice_in, is_truncated
from ._options import Options, checked_actions, side_number


class Sb3VecEnv(VecEnv):
    """It gives what `DummyVecEnv` over the single environment gives. Its games share their attributes."""

    def __init__(self, num_envs: int, side: str, **options: Any) -> None:
        self._side = side_number(side)
        self._episodes = episodes = Episodes(num_envs, [self._side], Options(**options))
        self._actions: ArrayLike = ()
        self.render_mode = episodes.options.render_mode
        self.observation_names = episodes.names[self._side]
        super().__init__(
            num_envs, episodes.observation_space(self._side), action_space(episodes.counts[self._side])
        )
        self.metadata = METADATA.copy()

    def reset(self) -> Observations:
        for row, (seed, options) in enumerate(zip(self._seeds, self._options, strict=True)):
            self._episodes.seed(row, seed)
            self.reset_infos[row] = self._episodes.begin([row], choice_in(options)).by_row()[row]
        self._reset_seeds()
        self._reset_options()
        return self._episodes.observations[self._side].copy()

    def step_async(self, actions: ArrayLike) -> None:
        self._actions = actions

    def step_wait(self) -> tuple[Observations, NDArray[np.float32], NDArray[np.bool_], list[Info]]:
        episodes, side = self._episodes, self._side
        episodes.check_under_way()
        shape = (self.num_envs, *self.action_space.shape)
        endings = episodes.step({side: checked_actions(self._actions, shape, "the batch of actions")})
        dones = ~episodes.is_under_way
        infos: list[Info] = [{"TimeLimit.truncated": False} for _ in range(self.num_envs)]
        for row, info in endings.by_row().items():
            last = episodes.observations[side][row].copy()
            infos[row] = info | {"TimeLimit.truncated": is_truncated(info), "terminal_observation": last}
        for row, info in episodes.begin(endings.rows).by_row().items():
            self.reset_infos[row] = info
        return episodes.observations[side].copy(), episodes.rewards[side].astype(np.float32), dones, infos

    def close(self) -> None:
        self._episodes.close()

    def get_images(self) -> list[NDArray[np.uint8] | None]:
        return [self._episodes.render(row) for row in range(self.num_envs)]

    def get_attr(self, attr_name: str, indices: VecEnvIndices = None) -> list[Any]:
        return [getattr(self, attr_name) for _ in self._get_indices(indices)]

    def set_attr(self, attr_name: str, value: Any, indices: VecEnvIndices = None) -> None:
        if len(set(self._get_indices(indices))) < self.num_envs:
            raise NotImplementedError(f"the games share their attributes, so set {attr_name} for all of them")
        setattr(self, attr_name, value)

    def env_method(self, method_name: str, *_: Any, **__: Any) -> list[Any]:
        raise NotImplementedError(
            f"the games have no method {method_name}; for that, use DummyVecEnv over gymnasium.make"
        )

    def env_is_wrapped(self, wrapper_class: type, indices: VecEnvIndices = None) -> list[bool]:
        return [False for _ in self._get_indices(indices)]
