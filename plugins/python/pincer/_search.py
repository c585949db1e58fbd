"""Tunes an entrant, and searches for what hurts it most."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from ._console import console, warn
from ._extension import platform
from ._options import AnyPath, Changes, SideName, many, one
from ._tournament import reading

if TYPE_CHECKING:
    from pandas import DataFrame


@dataclass(frozen=True)
class Tuning:
    """What `tune` found. It prints as the command's tables, and has the keys of its JSON as attributes."""

    entrant: str
    side: SideName
    goal: Literal["points", "worst"]
    params: dict[str, Any]
    """The winner's value for each range."""
    params_before: dict[str, Any]
    train: float
    """The winner's points on the starts that were searched on. They flatter it."""
    train_before: float
    held_out: float | None
    """Its points on starts that it never saw, if there were any."""
    held_out_before: float | None
    difference: float | None
    """`held_out` less `held_out_before`. `low` and `high` bound its 95% interval."""
    low: float | None
    high: float | None
    verdict: Literal["better", "worse", "unclear", "same", "untested"]
    at_range_end: list[str]
    """The parameters for which a wider range may do better."""
    train_scenarios: int
    held_out_scenarios: int
    candidates: int
    games: int
    interrupted: bool
    notes: list[str]
    _text: str = field(repr=False)

    def __str__(self) -> str:
        return self._text


@dataclass(frozen=True)
class WorstCases:
    """What `worst_case` found. It prints as the command's table, and has its JSON's keys as attributes."""

    entrant: str
    side: SideName
    geometric_mean: float | None
    """Of the ratios, if the starts were kept. `low` and `high` bound its 95% interval."""
    low: float | None
    high: float | None
    failures: int
    """How many cases are forfeits, or for a pursuit escapes or timeouts."""
    left_out: int
    games: int
    interrupted: bool
    notes: list[str]
    _cases: list[dict[str, Any]] = field(repr=False)
    _text: str = field(repr=False)

    @cached_property
    def cases(self) -> DataFrame:
        """A row for each, worst first, with its `scenario`, `outcome`, `time`, `floor` and `ratio`."""
        from ._frames import frame_of_rows

        return frame_of_rows([tuple(each.values()) for each in self._cases], list(self._cases[0]))

    def __str__(self) -> str:
        return self._text


def tune(
    tournament: AnyPath | Mapping[str, Any],
    entrant: str,
    ranges: Mapping[str, Sequence[object] | None] | str | Iterable[str],
    *,
    goal: Literal["points", "worst"] = "points",
    games: int | None = None,
    output: AnyPath | None = None,
    side: SideName | None = None,
    jobs: int | None = None,
    set: Changes = None,
    isolation: Literal["shared", "strict"] | None = None,
    quiet: bool = False,
) -> Tuning:
    """Searches an entrant's parameters as `pincer tune` does, and stores nothing.

    Ctrl-C ends the search, which then returns the best so far with a warning.

    Args:
        ranges: As in `{"focus": (1, 30, "log"), "slack": (0, 0.5), "members": None}`, where None is for a
            boolean or a choice. The command's own words will do too.
        goal: With "worst", the points against the hardest opponent count.
        games: The whole budget.
        output: Where to write the tournament with the tuned values.
    """
    if isinstance(ranges, Mapping):
        ranges = [typed_range(key, ends) for key, ends in ranges.items()]
    own = {"RANGE": many(ranges), "--for": one(goal)} | shared_options(entrant, games, output, side, jobs)
    with reading(tournament, set, isolation, console(quiet)) as (source, text, shown):
        answer = answer_in(*platform.tune(source | own, text, shown))
    return Tuning(goal=answer.pop("for"), **answer)


def worst_case(
    tournament: AnyPath | Mapping[str, Any],
    entrant: str,
    *,
    keep_starts: bool = False,
    games: int | None = None,
    output: AnyPath | None = None,
    side: SideName | None = None,
    jobs: int | None = None,
    set: Changes = None,
    isolation: Literal["shared", "strict"] | None = None,
    quiet: bool = False,
) -> WorstCases:
    """Searches for what hurts an entrant most as `pincer worst-case` does, and stores nothing.

    Ctrl-C ends the search, which then returns the worst so far with a warning.

    Args:
        keep_starts: Whether to search only the evader's moves, from each of the tournament's starts.
        games: The whole budget.
        output: Where to write a tournament that plays the cases.
    """
    own = {"--keep-starts": one("yes" if keep_starts else None)} | shared_options(
        entrant, games, output, side, jobs
    )
    with reading(tournament, set, isolation, console(quiet)) as (source, text, shown):
        answer = answer_in(*platform.worst_case(source | own, text, shown))
    return WorstCases(_cases=answer.pop("cases"), **answer)


def typed_range(key: str, ends: Any) -> str:
    if ends is None:
        return key
    is_several = isinstance(ends, Iterable) and not isinstance(ends, str)
    return f"{key}={':'.join(map(str, ends)) if is_several else ends}"


def shared_options(*values: object) -> dict[str, list[bytes]]:
    return dict(zip(("ENTRANT", "--games", "--output", "--side", "--jobs"), map(one, values), strict=True))


def answer_in(as_json: str, as_text: str) -> dict[str, Any]:
    answer: dict[str, Any] = json.loads(as_json) | {"_text": as_text.rstrip("\n")}
    if answer["interrupted"]:
        warn("the search was interrupted, and returns what it had found")
    return answer
