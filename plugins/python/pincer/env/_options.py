"""The options of the environments, and the checks of what a caller gives them."""

from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Integral
from typing import Any, Literal

import numpy as np

from .._errors import InputError
from .._options import AnyPath, Changes
from .._state import Array

SIDES = ("pursuers", "evaders")
PURSUERS, EVADERS = range(2)

# A step cannot be interrupted, so it must be short.
LONGEST_HOLD = 10_000


@dataclass(frozen=True)
class Options:
    """The keywords that every environment takes."""

    tournament: AnyPath | Mapping[str, Any] | None = None
    """A file or a dict with the rules, starts and opponents. A learning side's entrants are ignored."""
    observation: Literal["relative", "positions"] = "relative"
    """This also chooses the frame of the actions."""
    reward: Literal["shaped", "points"] = "shaped"
    hold: int = 1
    """The number of steps for which an action is kept."""
    set: Changes = None
    """Changes to the tournament by dotted paths, as in `{"rules.evader_speed": 0.9}`."""
    isolation: Literal["shared"] | None = None
    """With "shared", the opponents of a strict tournament are trusted to run in this process."""
    render_mode: Literal["rgb_array"] | None = None

    def __post_init__(self) -> None:
        check_choice("observation", self.observation, ("relative", "positions"))
        check_choice("reward", self.reward, ("shaped", "points"))
        check_count("hold", self.hold, LONGEST_HOLD)
        check_choice("isolation", self.isolation, ("shared", None))
        check_choice("render_mode", self.render_mode, ("rgb_array", None))


def check_choice(name: str, given: object, choices: tuple[str | None, ...]) -> None:
    if not isinstance(given, str | None) or given not in choices:
        raise InputError(f"{name} must be {' or '.join(map(repr, choices))}, not {given!r:.60}")


def check_count(name: str, given: Any, most: int) -> None:
    if isinstance(given, bool) or not isinstance(given, Integral) or not 1 <= int(given) <= most:
        raise InputError(f"{name} must be a whole number from 1 to {most:,}, not {given!r:.60}")


def side_number(name: str) -> int:
    """A side may be named in the singular, as on the command line."""
    name = name + "s" if name in ("pursuer", "evader") else name
    check_choice("side", name, SIDES)
    return SIDES.index(name)


def checked_actions(given: object, shape: tuple[int, ...], what: str) -> Array:
    """Numbers of float64 stay as they are, so that a recorded game can be played again to the last bit."""
    try:
        array = np.asarray(given)
    except ValueError:
        raise InputError(f"{what} must have the shape {shape}, but its rows have different lengths") from None
    if array.dtype.kind not in "fiu":
        raise InputError(f"{what} must be real numbers in the shape {shape}, not {given!r:.60}")
    if array.shape != shape:
        raise InputError(f"{what} must have the shape {shape}, not {array.shape}")
    numbers = array.astype(np.float64, copy=False)
    if not np.isfinite(numbers).all():
        place = np.argwhere(~np.isfinite(numbers))[0].tolist()
        raise InputError(f"{what} must be finite, but has {numbers[tuple(place)]} at {place}")
    return numbers
