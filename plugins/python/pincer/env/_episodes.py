"""The platform's batch of episodes, as all the environments use it."""

import operator
import weakref
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from numbers import Integral
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from gymnasium import spaces
from gymnasium.error import ResetNeeded
from gymnasium.utils import seeding
from numpy.typing import NDArray

from pincer_bridge.object_cache import ObjectCache

from .._console import console, warn
from .._errors import InputError
from .._extension import platform
from .._play import entry_of, in_this_process
from .._state import Array
from .._tournament import reading
from ._options import EVADERS, PURSUERS, SIDES, Options, check_count

Info: TypeAlias = dict[str, Any]
Observations: TypeAlias = NDArray[np.float32]
Choice: TypeAlias = tuple[str | None, str | None, int | None]

DEFAULT_TOURNAMENT = {
    "rules": {"step": 0.1, "time_limit": {"par": 10}},
    "scenarios": [{"name": "disc", "random": {"pursuers": 3, "radius": 10}}],
    "pursuers": ["S-voronoi"],
    "evaders": ["safe-point"],
}
METADATA = {"render_modes": ["rgb_array"], "render_fps": 20}
CHOICE_KEYS = ("scenario", "opponent", "repetition")
FRAME_PIXELS = 640
MOST_GAMES = 100_000

# Only a logarithm can be over 1, and the platform keeps those under this.
RELATIVE_BOUND = 32


class Infos(NamedTuple):
    """The infos of some episodes, with a list for each key. An episode that lacks a key has None there."""

    rows: list[int]
    columns: dict[str, list[Any]]

    def by_row(self) -> dict[int, Info]:
        return {
            row: {key: values[n] for key, values in self.columns.items() if values[n] is not None}
            for n, row in enumerate(self.rows)
        }


class Episodes:
    """`observations` and `rewards` have an array for each learning side, which the next call overwrites."""

    def __init__(self, size: int, sides: Sequence[int], options: Options, is_per_agent: bool = False) -> None:
        check_count("num_envs", size, MOST_GAMES)
        self.options = options
        classes: list[platform.DescribedClass] = []
        tournament = with_classes_offered(options.tournament, sides, classes)
        with (
            reading(tournament, options.set, options.isolation, console()) as (source, text, shown),
            in_this_process(),
        ):
            self.batch = platform.Episodes(
                source,
                text,
                classes,
                shown,
                size=size,
                learns=(PURSUERS in sides, EVADERS in sides),
                is_relative=options.observation == "relative",
                is_per_agent=is_per_agent,
                is_shaped=options.reward == "shaped",
                hold=options.hold,
                is_recorded=options.render_mode is not None,
            )
        self.counts = self.batch.counts()
        self.names = {side: tuple(self.batch.names(side)) for side in sides}
        self.observations = {
            side: np.frombuffer(self.batch.observations(side), np.float32).reshape(-1, len(self.names[side]))
            for side in sides
        }
        self.rewards = {side: np.frombuffer(self.batch.rewards(side)) for side in sides}
        self.is_under_way = np.zeros(size, dtype=np.bool_)
        self.generators: dict[int, np.random.Generator] = {}
        self.forfeiters: set[str | None] = set()

        opponents = self.batch.opponents()
        for name in (name for name, _, interleaves in opponents if size > 1 and not interleaves):
            warn(
                f"{name} does not declare pincer_interleaves, and will play {size} games at once; "
                "if it keeps any state outside its object, they will disturb each other"
            )
        self.calling: Callable[[], AbstractContextManager[object]] = nullcontext
        if any(is_in_python for _, is_in_python, _ in opponents):
            self.calling = partial(in_this_process, ObjectCache())
        weakref.finalize(self, end_all, self.batch, self.calling)

    def observation_space(self, side: int) -> spaces.Box:
        bound = RELATIVE_BOUND if self.options.observation == "relative" else float(np.finfo(np.float32).max)
        return spaces.Box(-bound, bound, (len(self.names[side]),), np.float32)

    def seed(self, row: int, seed: int | None) -> None:
        """Without a seed, a row goes on with the generator that it has."""
        if seed is not None or row not in self.generators:
            self.generators[row] = seeding.np_random(seed if seed is None else operator.index(seed))[0]

    def begin(self, rows: list[int], choice: Choice = (None, None, None)) -> Infos:
        """Begins an episode in each of these rows, which must have been seeded."""
        if not rows:
            return Infos([], {})
        seeds = [self.generators[row].bit_generator.random_raw() for row in rows]
        with self.calling():
            infos = Infos(rows, self.batch.begin(rows, seeds, *choice))
            self.is_under_way[rows] = True
        return infos

    def step(self, actions: Mapping[int, Array]) -> Infos:
        """Returns the last infos of the episodes that have ended."""
        given = [actions[side].tobytes() if side in actions else b"" for side in (PURSUERS, EVADERS)]
        try:
            with self.calling():
                endings = Infos(*self.batch.step(*given))
                self.is_under_way[endings.rows] = False
        except KeyboardInterrupt:
            self.close()  # The caller never hears of this step's endings, so it must begin anew.
            raise
        for row, fault in zip(endings.rows, endings.columns["fault"], strict=True):
            if fault and (opponent := self.batch.opponent(row)) not in self.forfeiters:
                self.forfeiters.add(opponent)
                warn(f"{opponent} forfeited {fault}")
        return endings

    def check_under_way(self) -> None:
        if not self.is_under_way.all():
            which = f" in environment {self.is_under_way.argmin()}" if len(self.is_under_way) > 1 else ""
            raise ResetNeeded(f"no episode is under way{which}; call reset first")

    def render(self, row: int) -> NDArray[np.uint8] | None:
        if self.options.render_mode is None:
            warn('there is nothing to render without render_mode="rgb_array"')
            return None
        pixels = np.frombuffer(self.batch.paint(row, FRAME_PIXELS), np.uint32).reshape(FRAME_PIXELS, -1)
        return np.stack([(pixels >> shift).astype(np.uint8) for shift in (16, 8, 0)], axis=-1)

    def close(self) -> None:
        self.is_under_way[:] = False
        self.generators.clear()
        end_all(self.batch, self.calling)


def end_all(batch: platform.Episodes, calling: Callable[[], AbstractContextManager[object]]) -> None:
    with calling():
        batch.clear()


def action_space(agents: int) -> spaces.Box:
    return spaces.Box(-1, 1, (2 * agents,), np.float32)


def is_truncated(last_info: Info) -> bool:
    return bool(last_info["outcome"] == "timeout")


def with_classes_offered(
    tournament: Any, sides: Sequence[int], classes: list[platform.DescribedClass]
) -> Any:
    """An opponent runs in this process, so a dict may give it as a class."""
    if tournament is None:
        return DEFAULT_TOURNAMENT
    if not isinstance(tournament, Mapping):
        return tournament
    offered = {key: value for key, value in tournament.items() if key not in [SIDES[side] for side in sides]}
    for key in SIDES:
        if entrants := offered.get(key):
            listed = entrants if isinstance(entrants, list | tuple) else [entrants]
            offered[key] = [
                each if isinstance(each, str) else entry_of(key.removesuffix("s"), each, classes)
                for each in listed
            ]
    return offered


def choice_in(options: Mapping[str, Any] | None, warns_of_others: bool = True) -> Choice:
    """Returns what the options of `reset` fix of the next episode."""
    given = options or {}
    for key in given:
        if warns_of_others and key not in CHOICE_KEYS:
            warn(f"reset ignores the option {key!r}; it knows {', '.join(CHOICE_KEYS)}")
    for key, kind, wanted in zip(
        CHOICE_KEYS, (str, str, Integral), ("name", "name", "whole number"), strict=True
    ):
        if not isinstance(given.get(key), (kind, type(None))):
            raise InputError(f"the option {key!r} must be a {wanted}, not {given[key]!r:.60}")
    if abs(given.get("repetition") or 0) > 2**31:
        raise InputError(f"there is no repetition {given['repetition']}")
    return given.get("scenario"), given.get("opponent"), given.get("repetition")
