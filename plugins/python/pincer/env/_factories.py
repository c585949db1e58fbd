"""Makes each kind of environment, and imports its optional libraries only then."""

from __future__ import annotations

import importlib
import importlib.util
import shlex
import sys
from typing import TYPE_CHECKING, Any

from .._options import SideName

if TYPE_CHECKING:
    from ._parallel import ParallelEnv
    from ._sb3 import Sb3VecEnv

_SIDE_OF = {"pincer/Pursuit-v0": "pursuers", "pincer/Evasion-v0": "evaders"}


def _require(module: str, package: str) -> None:
    if importlib.util.find_spec(module) is None:
        command = f"{shlex.quote(sys.executable)} -m pip install {package}"
        raise ModuleNotFoundError(f"this needs {package}; install it with: {command}", name=module)


def parallel_env(tournament: Any = None, *, side: SideName | None = None, **options: Any) -> ParallelEnv:
    """An environment with an agent for each pursuer and each evader. It needs Gymnasium, but not PettingZoo.

    With a `side`, only that side has agents, and the tournament's entrants play the other.
    """
    _require("gymnasium", "gymnasium")
    from ._parallel import ParallelEnv

    return ParallelEnv(side, tournament=tournament, **options)


def sb3_vec_env(id: str, num_envs: int = 1, *, seed: int | None = None, **options: Any) -> Sb3VecEnv:
    """Many games of "pincer/Pursuit-v0" or "pincer/Evasion-v0", as a `VecEnv` of Stable-Baselines3."""
    _require("stable_baselines3", "stable-baselines3")
    from ._sb3 import Sb3VecEnv

    if id not in _SIDE_OF:
        raise ValueError(f"there is no environment {id!r}; expected {' or '.join(map(repr, _SIDE_OF))}")
    envs = Sb3VecEnv(num_envs, _SIDE_OF[id], **options)
    envs.seed(seed)
    return envs


def register() -> None:
    if importlib.util.find_spec("gymnasium") is None:
        return
    gymnasium = importlib.import_module("gymnasium")
    for name, side in _SIDE_OF.items():
        if name not in gymnasium.registry:
            gymnasium.register(
                name,
                entry_point=f"{__package__}._single:Env",
                vector_entry_point=f"{__package__}._vector:VectorEnv",
                kwargs={"side": side},
            )
