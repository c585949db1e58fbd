"""Gymnasium's interface for many games, which advance in one call of the platform."""

from collections.abc import Mapping, Sequence
from numbers import Integral
from typing import Any

import gymnasium
import numpy as np
from gymnasium.vector import AutoresetMode
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from .._errors import InputError
from .._state import Array
from ._episodes import METADATA, Episodes, Info, Observations, action_space, choice_in, is_truncated
from ._options import Options, checked_actions, side_number


class VectorEnv(gymnasium.vector.VectorEnv):
    """It gives just what `SyncVectorEnv` over the single environment gives."""

    def __init__(
        self,
        num_envs: int,
        side: str,
        autoreset_mode: AutoresetMode | str = AutoresetMode.NEXT_STEP,
        **options: Any,
    ) -> None:
        self.closed = True  # Gymnasium closes an open one as it is deleted, even if it was only half made.
        self.num_envs = num_envs
        self.autoreset_mode = AutoresetMode(autoreset_mode)
        self.metadata = METADATA | {"autoreset_mode": self.autoreset_mode}
        self._side = side_number(side)
        self._episodes = Episodes(num_envs, [self._side], Options(**options))
        self.render_mode = self._episodes.options.render_mode
        self.observation_names = self._episodes.names[self._side]
        self.single_observation_space = self._episodes.observation_space(self._side)
        self.single_action_space = action_space(self._episodes.counts[self._side])
        self.observation_space = batch_space(self.single_observation_space, num_envs)
        self.action_space = batch_space(self.single_action_space, num_envs)
        self.closed = False

    def reset(
        self, *, seed: int | Sequence[int | None] | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observations, Info]:
        """Game i gets the seed `seed + i`. Beside the single environment's options there is `reset_mask`."""
        options = dict(options or {})
        mask = np.asarray(options.pop("reset_mask", np.ones(self.num_envs, dtype=np.bool_)))
        if mask.shape != (self.num_envs,) or mask.dtype != np.bool_:
            raise InputError(f"reset_mask must be {self.num_envs} booleans, not {mask!r:.60}")
        seeds = self._seed_for_each(seed)
        rows = np.flatnonzero(mask).tolist()
        infos = self._episodes.begin({row: seeds[row] for row in rows}, choice_in(options))
        return self._episodes.observations[self._side].copy(), self._gathered(infos)

    def step(
        self, actions: ArrayLike
    ) -> tuple[Observations, Array, NDArray[np.bool_], NDArray[np.bool_], Info]:
        episodes, side = self._episodes, self._side
        if self.autoreset_mode is not AutoresetMode.NEXT_STEP or len(episodes.generators) < self.num_envs:
            episodes.check_under_way()
        numbers = checked_actions(actions, self.action_space.shape, "the batch of actions")

        # 1. The games that are under way take their step.
        waiting = np.flatnonzero(~episodes.is_under_way).tolist()
        endings = episodes.step({side: numbers})
        terminated = np.zeros(self.num_envs, dtype=np.bool_)
        truncated = terminated.copy()
        for row, info in endings.items():
            (truncated if is_truncated(info) else terminated)[row] = True

        # 2. New episodes replace those that ended in this step, or in the one before.
        observations = episodes.observations[side]
        if self.autoreset_mode is AutoresetMode.SAME_STEP:
            finals = {
                row: {"final_obs": observations[row].copy(), "final_info": endings[row]} for row in endings
            }
            infos = {row: finals[row] | info for row, info in episodes.begin(dict.fromkeys(endings)).items()}
        else:
            infos = endings | episodes.begin(dict.fromkeys(waiting))
        return (
            observations.copy(),
            episodes.rewards[side].copy(),
            terminated,
            truncated,
            self._gathered(infos),
        )

    def render(self) -> tuple[NDArray[np.uint8] | None, ...]:
        return tuple(self._episodes.render(row) for row in range(self.num_envs))

    def close_extras(self, **_: Any) -> None:
        self._episodes.close()

    def _seed_for_each(self, seed: Any) -> Sequence[int | None]:
        if seed is None or isinstance(seed, Integral):
            return [seed if seed is None else int(seed) + row for row in range(self.num_envs)]
        if len(seed) != self.num_envs:
            raise InputError(f"there are {len(seed)} seeds for {self.num_envs} environments")
        return list(seed)

    def _gathered(self, infos: Mapping[int, Info]) -> Info:
        """Makes an array and a mask for each key, as Gymnasium's slower `_add_info` does."""
        by_key: dict[str, dict[int, Any]] = {}
        for row, info in infos.items():
            for key, value in info.items():
                by_key.setdefault(key, {})[row] = value
        gathered: Info = {}
        for key, values in by_key.items():
            kind = type(next(iter(values.values())))
            mask = gathered["_" + key] = np.zeros(self.num_envs, dtype=np.bool_)
            array = np.zeros(self.num_envs, kind) if kind in (int, float) else np.empty(self.num_envs, object)
            for row, value in values.items():
                mask[row] = True
                array[row] = value
            gathered[key] = self._gathered(values) if kind is dict else array
        return gathered
