"""Plays a tournament."""

from collections.abc import Mapping
from typing import Any, Literal

from ._console import console
from ._extension import platform
from ._options import AnyPath, Changes, one
from ._results import Results, load
from ._tournament import reading


def run(
    tournament: AnyPath | Mapping[str, Any],
    db: AnyPath = "pincer.db",
    *,
    jobs: int | None = None,
    set: Changes = None,
    fresh: bool = False,
    isolation: Literal["shared", "strict"] | None = None,
    quiet: bool = False,
) -> Results:
    """Plays the games of a tournament that the store lacks, in worker processes, as `pincer run` does.

    Args:
        tournament: A tournament file, or a dict with its keys. A dict's paths start from the current folder.
            A strategy is a name or a file, and not a class.
        db: The store, which is made if need be.
        jobs: How many workers. By default there is one for each usable core.
        set: Changes to the tournament by dotted paths, as in `{"rules.step": 0.001}`.
        fresh: Whether to play every game again. Earlier runs are kept.
        isolation: In place of the tournament's own.
        quiet: Whether to show nothing but warnings.

    Raises:
        InputError: With every problem of the tournament, before any game is played.
        KeyboardInterrupt: Once the finished games are stored. The same call then plays the rest.
    """
    options = {"--db": one(db), "--jobs": one(jobs), "--fresh": one("yes" if fresh else None)}
    with reading(tournament, set, isolation, console(quiet)) as (source, text, shown):
        number = platform.run(source | options, text, shown)
    return load(db, run=number)
