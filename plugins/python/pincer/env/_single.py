"""Gymnasium's interface for one game."""

import operator
from typing import Any

import gymnasium
import numpy as np
from gymnasium.utils import EzPickle
from numpy.typing import ArrayLike, NDArray

from ._episodes import METADATA, Episodes, Info, Observations, action_space, choice_in, is_truncated
from ._options import Options, checked_actions, side_number


class Env(gymnasium.Env, EzPickle):
    """One learner steers a whole side. A copy or a pickle has the same options, and no episode."""

    metadata = METADATA.copy()  # Gymnasium writes to it.

    def __init__(self, side: str, **options: Any) -> None:
        EzPickle.__init__(self, side, **options)
        self._side = side_number(side)
        self._episodes = Episodes(1, [self._side], Options(**options))
        self.render_mode = self._episodes.options.render_mode
        self.observation_names = self._episodes.names[self._side]
        self.observation_space = self._episodes.observation_space(self._side)
        self.action_space = action_space(self._episodes.counts[self._side])

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observations, Info]:
        """The options may fix the `scenario`, the `opponent` and the `repetition`, which the info names."""
        super().reset(seed=seed if seed is None else operator.index(seed))
        self._episodes.generators[0] = self.np_random
        info = self._episodes.begin([0], choice_in(options)).by_row()[0]
        return self._episodes.observations[self._side][0].copy(), info

    def step(self, action: ArrayLike) -> tuple[Observations, float, bool, bool, Info]:
        episodes = self._episodes
        episodes.check_under_way()
        numbers = checked_actions(action, (2 * episodes.counts[self._side],), "the action")
        info = episodes.step({self._side: numbers}).by_row().get(0, {})
        truncated = bool(info) and is_truncated(info)
        reward = float(episodes.rewards[self._side][0])
        return (
            episodes.observations[self._side][0].copy(),
            reward,
            bool(info) and not truncated,
            truncated,
            info,
        )

    def render(self) -> NDArray[np.uint8] | None:
        return self._episodes.render(0)

    def close(self) -> None:
        self._episodes.close()
