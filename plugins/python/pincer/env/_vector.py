"""Gymnasium's interface for many games, which advance in one call of the platform."""

from collections.abc import Sequence
from numbers import Integral
from typing import Any

import gymnasium
import numpy as np
from gymnasium.vector import AutoresetMode
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from .._errors import InputError
from .._state import Array
from ._episodes import METADATA, Episodes, Info, Infos, Observations, action_space, choice_in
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
        for row in rows:
            self._episodes.seed(row, seeds[row])
        infos = self._gathered(self._episodes.begin(rows, choice_in(options)))
        return self._episodes.observations[self._side].copy(), infos

    def step(
        self, actions: ArrayLike
    ) -> tuple[Observations, Array, NDArray[np.bool_], NDArray[np.bool_], Info]:
        episodes, side = self._episodes, self._side
        if self.autoreset_mode is not AutoresetMode.NEXT_STEP or len(episodes.generators) < self.num_envs:
            episodes.check_under_way()
        numbers = checked_actions(actions, self.action_space.shape, "the batch of actions")

        # 1. The games that are under way take their step.
        was_under_way = episodes.is_under_way.copy()
        endings = episodes.step({side: numbers})
        ended = was_under_way & ~episodes.is_under_way
        truncated = np.zeros(self.num_envs, dtype=np.bool_)
        if "timeout" in endings.columns["outcome"]:
            truncated[endings.rows] = [outcome == "timeout" for outcome in endings.columns["outcome"]]
        infos = self._gathered(endings)

        # 2. New episodes replace those that ended in the step before, or in this one.
        observations = episodes.observations[side]
        if self.autoreset_mode is AutoresetMode.NEXT_STEP:
            infos |= self._gathered(episodes.begin((~was_under_way).nonzero()[0].tolist()))
        elif self.autoreset_mode is AutoresetMode.SAME_STEP and endings.rows:
            last = np.empty(self.num_envs, dtype=object)
            for row in endings.rows:
                last[row] = observations[row].copy()
            infos = {"final_obs": last, "_final_obs": ended, "final_info": infos, "_final_info": ended.copy()}
            infos |= self._gathered(episodes.begin(endings.rows))
        return observations.copy(), episodes.rewards[side].copy(), ended & ~truncated, truncated, infos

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

    def _gathered(self, infos: Infos) -> Info:
        """Makes an array and a mask for each key, as Gymnasium's slower `_add_info` does."""
        gathered: Info = {}
        rows = np.array(infos.rows, dtype=np.intp)
        for key, values in infos.columns.items():
            missing = values.count(None)
            if missing == len(values):
                continue
            kind = type(values[0])
            array = np.zeros(self.num_envs, kind) if kind in (int, float) else np.empty(self.num_envs, object)
            mask = np.zeros(self.num_envs, dtype=np.bool_)
            array[rows] = values
            mask[rows] = [each is not None for each in values] if missing else True
            gathered[key], gathered["_" + key] = array, mask
        return gathered
