"""PettingZoo's parallel interface, with an agent for each pursuer and each evader."""

import importlib.util
from collections.abc import Mapping
from typing import Any

import numpy as np
from gymnasium import spaces
from gymnasium.utils import EzPickle
from numpy.typing import ArrayLike, NDArray

from .._errors import InputError
from ._episodes import METADATA, Episodes, Info, Observations, action_space, choice_in, is_truncated
from ._options import EVADERS, PURSUERS, SIDES, Options, checked_actions, side_number

# PettingZoo's wrappers insist on its base class, and nothing else needs it.
Base: Any = (
    importlib.import_module("pettingzoo").ParallelEnv if importlib.util.find_spec("pettingzoo") else object
)


class ParallelEnv(EzPickle, Base):
    """The agents are "pursuer_0", "evader_0" and so on, in the order of the start.

    The pursuers share their reward and their ending. Each evader has its own, and leaves `agents` once it is
    captured or has escaped.
    """

    def __init__(self, side: str | None, **options: Any) -> None:
        EzPickle.__init__(self, side, **options)
        self._sides = [PURSUERS, EVADERS] if side is None else [side_number(side)]
        self._episodes = episodes = Episodes(1, self._sides, Options(**options), is_per_agent=True)
        self._places = {
            f"{SIDES[each].removesuffix('s')}_{member}": (each, member)
            for each in self._sides
            for member in range(episodes.counts[each])
        }
        self.metadata = METADATA | {"name": "pincer_v0", "is_parallelizable": True}
        self.render_mode = episodes.options.render_mode
        self.possible_agents = list(self._places)
        self.agents: list[str] = []
        side_of = {agent: each for agent, (each, _) in self._places.items()}
        self.observation_names = {agent: episodes.names[each] for agent, each in side_of.items()}
        self.observation_spaces = {agent: episodes.observation_space(each) for agent, each in side_of.items()}
        self.action_spaces = {agent: action_space(1) for agent in side_of}
        largest = np.finfo(np.float32).max
        self.state_space = spaces.Box(-largest, largest, (2 * sum(episodes.counts),), np.float32)

    def observation_space(self, agent: str) -> spaces.Box:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> spaces.Box:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: Mapping[str, Any] | None = None
    ) -> tuple[dict[str, Observations], dict[str, Info]]:
        self._episodes.seed(0, seed)
        info = self._episodes.begin([0], choice_in(options, warns_of_others=False)).by_row()[0]
        self.agents = list(self.possible_agents)
        return self._observations(), {agent: dict(info) for agent in self.agents}

    def step(
        self, actions: Mapping[str, ArrayLike]
    ) -> tuple[dict[str, Observations], dict[str, float], dict[str, bool], dict[str, bool], dict[str, Info]]:
        """An action for an evader that has left the game is ignored."""
        episodes = self._episodes
        episodes.check_under_way()
        if strangers := [agent for agent in actions if agent not in self._places]:
            raise InputError(f"there is an action for {strangers[0]!r}, which is not one of possible_agents")
        numbers = {side: np.zeros((episodes.counts[side], 2)) for side in self._sides}
        for agent in self.agents:
            if agent not in actions:
                raise InputError(f"there is no action for {agent}")
            side, member = self._places[agent]
            numbers[side][member] = checked_actions(actions[agent], (2,), f"the action of {agent}")

        info = episodes.step(numbers).by_row().get(0, {})
        live = episodes.batch.live(0)
        rewards, terminated, truncated = {}, {}, {}
        for agent in self.agents:
            side, member = self._places[agent]
            is_removed = side == EVADERS and not live[member]
            rewards[agent] = float(episodes.rewards[side][member])
            terminated[agent] = is_removed or (bool(info) and not is_truncated(info))
            truncated[agent] = bool(info) and not terminated[agent]
        observations, infos = self._observations(), {agent: dict(info) for agent in self.agents}
        self.agents = [agent for agent in self.agents if not terminated[agent] and not truncated[agent]]
        return observations, rewards, terminated, truncated, infos

    def state(self) -> Observations:
        """The true x and y of the evaders and then the pursuers. It is for a critic, and not for a policy."""
        return np.array(self._episodes.batch.positions(0), dtype=np.float32)

    def render(self) -> NDArray[np.uint8] | None:
        return self._episodes.render(0)

    def close(self) -> None:
        self.agents = []
        self._episodes.close()

    @property
    def num_agents(self) -> int:
        return len(self.agents)

    @property
    def max_num_agents(self) -> int:
        return len(self.possible_agents)

    @property
    def unwrapped(self) -> "ParallelEnv":
        return self

    def _observations(self) -> dict[str, Observations]:
        places = (self._places[agent] for agent in self.agents)
        rows = (self._episodes.observations[side][member].copy() for side, member in places)
        return dict(zip(self.agents, rows, strict=True))
