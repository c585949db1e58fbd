"""Turns a trained policy into a strategy."""

import inspect
from collections.abc import Callable, Iterable
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from .._batched import Batched, BatchSetup, BatchState
from .._geometry import _LearnerViews
from .._options import AnyPath, SideName
from .._state import Array, Setup
from ._options import PURSUERS, Options, checked_actions, side_number


def as_strategy(
    policy: Callable[[NDArray[np.float32]], object],
    side: SideName = "pursuers",
    *,
    observation: Literal["relative", "positions"] = "relative",
    reward: Literal["shaped", "points"] = "shaped",
    hold: int = 1,
    per_agent: bool = False,
    name: str = "learned",
    files: AnyPath | Iterable[AnyPath] = (),
    exact: bool = False,
) -> type[Batched]:
    """Returns a class for a strategy file, which plays as the policy did in its environment.

    Args:
        policy: Takes a batch of observations, with a row for each, and returns a row of actions for each.
            It must not draw random numbers, or its games cannot be replayed.
        side: The side that it was trained for.
        observation: As in training.
        reward: This changes nothing. It is here so that one dict of options can serve both.
        hold: As in training.
        per_agent: Whether it was trained in `parallel_env`, and so steers one agent from its own view.
        name: The strategy's name in a tournament.
        files: What the strategy file reads from its own folder, such as the weights. They become part of each
            game's id, so that new weights play new games.
        exact: Whether each row's answer is the same to the last bit in any batch. A network's is not.
    """
    Options(observation=observation, reward=reward, hold=hold)
    pursues = side_number(side) == PURSUERS
    if not callable(policy):
        raise TypeError(
            f"the policy must be a function from observations to actions, not {policy!r:.60}; for "
            "Stable-Baselines3 give lambda seen: model.predict(seen, deterministic=True)[0]"
        )

    class Learned(Batched):
        pincer_many_evaders = True
        pincer_many_maps = True
        pincer_exact = exact

        def __init__(self, setup: BatchSetup) -> None:
            self.agents = setup.pursuer_count if pursues else setup.evader_count
            self.sides = f"a game of {setup.pursuer_count} against {setup.evader_count}"
            self.views = _LearnerViews(pursues, observation == "relative", per_agent, hold)

        def begin_game(self, game: int, setup: Setup) -> None:
            self.views.begin(game, setup)

        def end_game(self, game: int) -> None:
            self.views.end(game)

        def ask(self, observations: NDArray[np.float32]) -> object:
            try:
                return policy(observations)
            except Exception as error:
                # The usual cause is a team of another size, of which a library's own message says nothing.
                raise RuntimeError(
                    f"the policy failed on {observations.shape[1]} numbers, from {self.sides}, and must have "
                    f"been trained with as many: {type(error).__name__}: {error}"
                ) from error

        def steer(self, state: BatchState) -> Array:
            numbers, count = self.views.observe(state)
            actions = b""
            if count:
                answer = self.ask(np.frombuffer(numbers, np.float32).reshape(count, -1))
                shape = (count, 2 if per_agent else 2 * self.agents)
                actions = checked_actions(answer, shape, "the policy's answer").tobytes()
            return np.frombuffer(self.views.act(actions)).reshape(-1, self.agents, 2)

    # The class counts as the calling file's own, as if that had defined it.
    frame = inspect.currentframe()
    caller = frame.f_back.f_globals.get("__name__") if frame and frame.f_back else __name__
    members = {"pursue" if pursues else "evade": Learned.steer, "name": name, "files": files}
    return type("Learned", (Learned,), members | {"__doc__": "A learned policy.", "__module__": caller})
