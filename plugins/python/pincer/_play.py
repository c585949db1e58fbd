"""Plays one game in this process."""

import inspect
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Literal, TypeAlias

from pincer_bridge import host
from pincer_bridge.object_cache import ObjectCache

from ._console import console, warn
from ._document import assignment, assignments
from ._extension import platform
from ._game import Game
from ._options import AnyPath, Changes, word

Entrant: TypeAlias = type | AnyPath | Mapping[str, Any]


def play(
    pursuer: Entrant = "S-voronoi",
    evader: Entrant = "safe-point",
    *,
    scenario: Mapping[str, Any] | None = None,
    rules: Mapping[str, Any] | None = None,
    seed: int | None = None,
    targeting: Literal["nearest", "together", "split", "own"] | None = None,
    set: Changes = None,
) -> Game:
    """Plays one game in this process, with the same bits as a tournament gives.

    There is no separation and there are no limits. A strategy that hangs or crashes does so here, and two
    Python strategies share this interpreter. One that raises an exception forfeits, with a warning.

    Args:
        pursuer: A class, a file, or a name such as "S-pure" or "straight(heading=90)". Or an entry as in a
            tournament: `{"strategy": Mine, "params": {"ahead": 3}, "switching": True}`.
        evader: Likewise.
        scenario: An entry of a tournament's `scenarios`, with one start. The default is the paper's
            Example 1.
        rules: A tournament's `rules`.
        seed: A tournament's `seed`.
        targeting: How the pursuers are divided among several evaders. It replaces that of `pursuer`.
        set: Any other change to that tournament, as for `run`.

    Raises:
        InputError: If these do not make exactly one game.
    """
    classes: list[platform.DescribedClass] = []
    changes = [
        ("pursuer", entrant_assignment("pursuer", pursuer, classes)),
        ("evader", entrant_assignment("evader", evader, classes)),
    ]
    for name, key, value in (
        ("scenario", "scenarios.0", scenario),
        ("rules", "rules", rules),
        ("seed", "seed", seed),
        ("targeting", "pursuers.0.targeting", targeting),
    ):
        if value is not None:
            changes.append((name, assignment(key, value, name)))
    changes += [(f"--set {each}", each) for each in assignments(set)]

    shown = console()
    prepared = platform.prepare_game([(word(place), word(each)) for place, each in changes], classes, shown)
    with in_this_process() as raised:
        played = platform.play(prepared, shown)
    game = Game(**played.facts(), error=raised[0] if raised else None, _played=played)
    if game.fault:
        warn(f"{game.pursuer if game.outcome == 'pursuer-forfeit' else game.evader} forfeited {game.fault}")
    return game


@contextmanager
def in_this_process(cache: ObjectCache | None = None) -> Iterator[list[BaseException]]:
    """To the bridge, an interrupt within a strategy is a forfeit like any other. Here it is raised again."""
    with host.in_this_process(cache) as raised:
        try:
            yield raised
        finally:
            for error in raised:
                if isinstance(error, KeyboardInterrupt):
                    raise error from None


def entrant_assignment(side: str, given: Entrant, classes: list[platform.DescribedClass]) -> str:
    if isinstance(given, str):
        return f"{side}s.0={os.fsdecode(platform.entrant_as_yaml(word(given)))}"
    return assignment(f"{side}s.0", entry_of(side, given, classes), side)


def entry_of(side: str, given: Entrant, classes: list[platform.DescribedClass]) -> dict[str, Any]:
    """A class is added to `classes`, and stands in the entry as the path that the bridge gives it."""
    entry = dict(given) if isinstance(given, Mapping) else {"strategy": given}
    strategy = entry.get("strategy")
    if inspect.isclass(strategy):
        path = entry["strategy"] = host.offer(strategy)
        with in_this_process():
            classes.append(platform.describe_class(path, strategy.__name__))
    elif hasattr(strategy, "pursue") or hasattr(strategy, "evade"):
        raise TypeError(
            f"give the class {type(strategy).__name__} itself, since each game makes its own object"
        )
    elif not isinstance(given, Mapping | os.PathLike | str):
        raise TypeError(f"the {side} must be a class, a file, a name or a dict, not {given!r:.60}")
    return entry
