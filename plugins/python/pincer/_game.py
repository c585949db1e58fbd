"""One game that has been played."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import numpy as np

from ._columns import values_of
from ._console import console
from ._extension import platform
from ._figure import Figure
from ._options import AnyPath, Patterns, many, one
from ._state import Array

if TYPE_CHECKING:
    from pandas import DataFrame

    from . import _platform

Moment: TypeAlias = float | Literal["switch", "end"] | None


@dataclass(frozen=True, eq=False)
class Game:
    """A game from `play` or `Results.replay`. It prints as a table, and a notebook shows its picture."""

    pursuer: str
    """The name of the pursuers' entrant."""
    evader: str
    """The name of the evaders' entrant."""
    outcome: Literal["captured", "escaped", "timeout", "pursuer-forfeit", "evader-forfeit"]
    """With several evaders it is "captured" only if they all are. `fates` has the outcome of each."""
    time: float
    """When it ended."""
    steps: int
    par: float
    """A lower bound on how long a good evader lasts. It is infinite if the evader can escape.

    With several evaders it is the greatest of their pars. It ignores handicaps, so an evader with a limit on
    its motion may be unable to last that long.
    """
    points: float
    """The pursuers' points, from 0 to 1. The evader has the rest."""
    switch_time: float | None
    """When the pursuers' wrapper took over, if it did."""
    evader_switch_time: float | None
    fault: str | None
    """Why a side forfeited."""
    floor: float | None
    """A lower bound of at least par, for an evader that may also wait. It is None where it is undefined."""
    evader_count: int
    targeting: Literal["nearest", "together", "split", "own"]
    """How the pursuers were divided among several evaders."""
    error: BaseException | None = field(repr=False)
    """What a Python strategy raised in `play`. To debug it, raise it again."""
    _played: _platform.Game = field(repr=False)

    @property
    def map(self) -> dict[str, Any] | None:
        """The `arena` and all the `obstacles`, as `rules` takes them. It is None in the open plane."""
        text = self._played.map()
        return json.loads(text) if text else None

    @cached_property
    def fates(self) -> DataFrame:
        """A row for each evader: its `agent`, `outcome`, `time` and `par`, which may be infinite."""
        from ._frames import frame_of_rows

        return frame_of_rows(self._played.fates(), ["agent", "outcome", "time", "par"])

    @cached_property
    def path(self) -> DataFrame:
        """Where everyone was at every step and every capture: `time`, `agent`, `x` and `y`.

        The evaders are agents 0, -1 and so on, and the pursuers count from 1. Under limited sensing,
        `seen_x`, `seen_y`, `seen_at` and `lost` are what an agent's opponents were shown of it. Under limited
        motion, `heading` is in degrees.
        """
        from ._frames import frame

        return frame(self._played.path())

    @cached_property
    def log(self) -> DataFrame:
        """What the strategies logged: `time`, `side`, `name` and `value`, which is finite or NaN."""
        from ._frames import frame

        return frame(self._played.log())

    @cached_property
    def drawings(self) -> DataFrame:
        """What the strategies drew, with a row for each point of each mark.

        The columns are `time`, `side`, `layer`, the number of the `mark`, its `kind`, `x`, `y`, and any
        `radius` or `text`.
        """
        from ._frames import frame

        return frame(self._played.drawings())

    @property
    def times(self) -> Array:
        """The times of `positions`."""
        return self._arrays[0]

    @property
    def positions(self) -> Array:
        """The path without pandas. `positions[frame, agent]` is x and y, with `agent` numbered as in `path`.

        So the evaders after the first come last, and in reverse.
        """
        return self._arrays[1]

    def figure(
        self,
        at: Moment = None,
        overlay: Patterns = None,
        focus: int | None = None,
        layer: Patterns = None,
    ) -> Figure:
        """Draws the game up to `at`, which is a time or "switch", or else whole.

        An overlay is "hull", "region", "margin", "pairs", "voronoi", "safe" or "floor". It is drawn at that
        time, or else at the start. Of several evaders, `focus` gives overlays to one alone, counting from 1.

        "sight", "seen" and "headings" show the handicaps, at that time or else at the end. By default a game
        has those that apply to it, and with `overlay=[]` it has none.

        `layer` names the strategies' own layers and logs to draw, or is "all". By default it is those whose
        names do not begin with an underscore.
        """
        return Figure(self._played.figure(view_options(at, overlay, focus, layer), console()))

    def save_video(
        self,
        file: AnyPath,
        *,
        beside: Iterable[Game] = (),
        speed: float | None = None,
        size: tuple[int, int] | None = None,
        title: str | None = None,
        at: Moment = None,
        overlay: Patterns = None,
        focus: int | None = None,
        layer: Patterns = None,
    ) -> None:
        """Writes an MP4 or a GIF, as its name ends, of this game and any `beside` it. It needs ffmpeg.

        `speed` is the game time in each second, and `size` is in pixels. The rest are as for `figure`.
        """
        options = view_options(at, overlay, focus, layer) | {
            "--video": one(file),
            "--video-speed": one(speed),
            "--video-size": one(size and "x".join(map(str, size))),
            "--title": one(title),
        }
        platform.save_video([game._played for game in (self, *beside)], options, console())

    @cached_property
    def _arrays(self) -> tuple[Array, Array]:
        path = {column[0]: values_of(column) for column in self._played.path()}
        agents = len(np.unique(path["agent"]))
        frames = np.stack([path["x"], path["y"]], axis=1).reshape(-1, agents, 2)
        return path["time"][::agents].copy(), frames[:, np.argsort(path["agent"][:agents] % agents)]

    def __str__(self) -> str:
        return self._played.text().rstrip("\n")

    def _repr_svg_(self) -> str:
        return self.figure().svg()


def view_options(at: Moment, overlay: Patterns, focus: int | None, layer: Patterns) -> _platform.Options:
    def listed(names: Patterns) -> list[bytes]:
        return [] if names is None else many(names) or one("none")

    return {"--at": one(at), "--overlay": listed(overlay), "--focus": one(focus), "--layer": listed(layer)}
