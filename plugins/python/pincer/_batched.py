"""For a strategy that decides many games in one call."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._drawing import UNWATCHED, BatchDraw, Draw
from ._geometry import Shape
from ._state import NO_TARGET, Array, ManyEvaderState, Rules, Setup, State


class Batched:
    """The base of a class that is made once for many games of one shape.

    The shape is the class's parameters and all that is in the `BatchSetup`, which `__init__` may take.
    `pursue` or `evade` gets a `BatchState`, whose arrays have a leading axis of games, and returns velocities
    with that axis too. A game's answer must not depend on the other games of the call. If its last bits do,
    as with a matrix product, the class must say `pincer_exact = False`.

    A class that says `pincer_many_maps = True` gets games on different maps in one call.
    """

    __slots__ = ()

    def begin_game(self, game: int, setup: Setup) -> None:
        """Called before the first step of each game, with the id that `state.games` will show."""

    def end_game(self, game: int) -> None:
        """Called when a game is over, so that what was kept for it can be freed."""


def _not_shared(name: str) -> str:
    return (
        f"a Batched object plays many games, and each has its own {name}. "
        f"Read state.setups[i].{name}, or define begin_game(self, game, setup)"
    )


class _SharedRules(Rules):
    def __getitem__(self, key: str) -> Any:
        if key == "time_limit":
            raise KeyError(_not_shared("time_limit"))
        return super().__getitem__(key)


@dataclass(slots=True, eq=False)
class BatchSetup:
    """The part of `Setup` that all the games of a `Batched` object share.

    It lacks `start`, `seed` and the time limit, and with `pincer_many_maps = True` also the map.
    """

    folder: Path
    pursuer_speeds: Array
    evader_speeds: Array
    capture_radii: Array
    rules: Rules
    pursues: bool
    arena: Shape | None = field(init=False, repr=False)
    obstacles: tuple[Shape, ...] = field(init=False, repr=False)
    map_scale: float = field(init=False, repr=False)

    @staticmethod
    def _of(setup: Setup, has_map: bool = True) -> "BatchSetup":
        """Copies what one game's setup shares with the others."""
        shared = BatchSetup(
            setup.folder,
            setup.pursuer_speeds.copy(),
            setup.evader_speeds.copy(),
            setup.capture_radii.copy(),
            _SharedRules({key: value for key, value in setup.rules.items() if key != "time_limit"}),
            setup.pursues,
        )
        if has_map:
            shared.arena, shared.obstacles, shared.map_scale = setup.arena, setup.obstacles, setup.map_scale
        return shared

    @property
    def pursuer_count(self) -> int:
        return len(self.pursuer_speeds)

    @property
    def evader_count(self) -> int:
        return len(self.evader_speeds)

    if not TYPE_CHECKING:  # A type checker would otherwise allow any attribute.

        def __getattr__(self, name):
            if name in ("start", "seed", "time_limit", "arena", "obstacles", "map_scale"):
                raise AttributeError(_not_shared(name))
            raise AttributeError(f"'BatchSetup' object has no attribute {name!r}")


@dataclass(slots=True, eq=False)
class BatchState:
    """The states of many games, each at its own step. Every array has a leading axis of games.

    The games and their order change from call to call.
    """

    evader: Array
    """The shape is (games, 2)."""
    pursuers: Array
    """The shape is (games, pursuers, 2)."""
    capture_radius: float
    time: Array
    step: float
    steps: NDArray[np.int64]
    games: NDArray[np.int64]
    """An id for each game, which this process never uses again. It differs from run to run."""
    setups: tuple[Setup, ...] = field(default=(), repr=False)
    """Each game's own, with its seed, start and time limit."""
    _motion: tuple[bytes | bytearray, ...] = field(default=(b"", b"", b""), repr=False)
    """The numbers of the next three properties. They are empty in a state that is made by hand."""
    is_watched: bool = field(default=False, kw_only=True)
    """Whether somebody is watching any of the games. If not, `draw` and `log` do nothing."""

    @property
    def draw(self) -> BatchDraw:
        """Puts marks in a replay. Their geometry has a leading axis of games."""
        return BatchDraw([setup.start.draw for setup in self.setups] if self.is_watched else ())

    def log(self, name: str, values: ArrayLike) -> None:
        """Notes a number for each game, which replays plot against time."""
        self.draw._log(name, values)

    @property
    def velocities(self) -> Array:
        """The shape is (games, this side's agents, 2)."""
        return np.frombuffer(self._motion[0]).reshape(len(self.games), -1, 2)

    @property
    def headings(self) -> Array:
        """The shape is (games, this side's agents, 2)."""
        return np.frombuffer(self._motion[1]).reshape(len(self.games), -1, 2)

    @property
    def seen_at(self) -> Array:
        """The shape is (games, opponents)."""
        return np.frombuffer(self._motion[2]).reshape(len(self.games), -1)

    @property
    def evaders(self) -> Array:
        return self.evader[:, np.newaxis]

    @property
    def live(self) -> NDArray[np.bool_]:
        return np.ones((len(self.games), 1), dtype=np.bool_)

    @property
    def targets(self) -> NDArray[np.int64]:
        return np.full(self.pursuers.shape[:2], NO_TARGET, dtype=np.int64)

    def row(self, index: int) -> State:
        """The state of one game, for the geometry and the laws. Its arrays are views of these."""
        return State(*self._basics_of(index), _packed=self._packed_of(index), draw=self._draw_of(index))

    def _basics_of(self, index: int) -> tuple[Array, Array, float, float, float, int]:
        time, steps = float(self.time[index]), int(self.steps[index])
        return self.evader[index], self.pursuers[index], self.capture_radius, time, self.step, steps

    def _draw_of(self, index: int) -> Draw:
        return self.setups[index].start.draw if self.is_watched else UNWATCHED

    def _packed_of(self, index: int) -> bytes:
        count = len(self.games)
        index %= count
        return b"".join(
            [each[len(each) * index // count : len(each) * (index + 1) // count] for each in self._motion]
        )


@dataclass(slots=True, eq=False)
class ManyEvaderBatchState(BatchState):
    """What a `Batched` class sees if it says `pincer_many_evaders = True`. It is like `ManyEvaderState`."""

    evaders: Array = field(kw_only=True)
    """The shape is (games, evaders, 2)."""
    live: NDArray[np.bool_] = field(kw_only=True)
    """The shape is (games, evaders)."""
    targets: NDArray[np.int64] = field(kw_only=True)
    """The shape is (games, pursuers)."""

    def row(self, index: int) -> ManyEvaderState:
        return ManyEvaderState(
            *self._basics_of(index),
            _packed=self._packed_of(index),
            draw=self._draw_of(index),
            evaders=self.evaders[index],
            live=self.live[index],
            targets=self.targets[index],
        )
