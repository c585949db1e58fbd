"""Hands a tournament, as a file or a dict, to the platform's reader."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from ._console import Console
from ._document import Document, assignments
from ._errors import InputError
from ._options import AnyPath, Changes, many, one

# A dict stands for a file of this name in the current folder.
DICT_FILE = "untitled"


@contextmanager
def reading(
    tournament: AnyPath | Mapping[str, Any],
    changes: Changes,
    isolation: str | None,
    console: Console,
) -> Iterator[tuple[dict[str, list[bytes]], str | None, Console]]:
    """Yields the options that name the tournament, its text if it is a dict, and a console for the reader."""
    if not isinstance(tournament, Mapping | str | os.PathLike):
        raise TypeError(f"a tournament is a file's path or a dict, not {tournament!r:.60}")
    document = Document(tournament, "tournament") if isinstance(tournament, Mapping) else None
    options = {
        "FILE": one(DICT_FILE if document else tournament),
        "--set": many(assignments(changes)),
        "--isolation": one(isolation),
    }
    if document is None:
        yield options, None, console
        return
    shown = WithPlaces(console, document)
    try:
        yield options, document.text(), shown
    except InputError as error:
        raise InputError([shown.placed(each) for each in error.problems], error.quotation) from None


class WithPlaces(Console):
    """Names the parts of a dict by their keys, where the reader names lines that the user has never seen."""

    def __init__(self, inner: Console, document: Document) -> None:
        self.inner = inner
        self.document = document
        self.width = inner.width

    def placed(self, message: str) -> str:
        return self.document.with_places(message, DICT_FILE)

    def say(self, line: str) -> None:
        self.inner.say(line)

    def warn(self, message: str) -> None:
        self.inner.warn(self.placed(message))

    def show_status(self, status: str) -> None:
        self.inner.show_status(status)
