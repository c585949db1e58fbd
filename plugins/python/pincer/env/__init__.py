"""Environments for reinforcement learning, and the way from a trained policy back into a tournament.

Importing this registers "pincer/Pursuit-v0" and "pincer/Evasion-v0" with Gymnasium, if that is installed.
`parallel_env` has PettingZoo's parallel interface, and `sb3_vec_env` that of Stable-Baselines3. All of them
take the same keywords. `as_strategy` needs none of those libraries.
"""

from ._factories import parallel_env, sb3_vec_env
from ._factories import register as _register
from ._strategy import as_strategy

__all__ = ["as_strategy", "parallel_env", "sb3_vec_env"]

_register()
