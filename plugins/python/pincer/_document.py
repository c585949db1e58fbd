"""Writes Python's values as JSON, which the reader of tournament files takes."""

import inspect
import json
import math
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from numbers import Integral, Real

from ._errors import InputError
from ._geometry import Shape
from ._options import Changes

DEEPEST = 32


class Document:
    """A value with each of its parts on a line of its own, so that a line's number gives the part."""

    def __init__(self, value: object, name: str) -> None:
        self.lines: list[str] = []
        self.places: list[str] = []
        self.add("", value, name, 0)

    def text(self, separator: str = "\n") -> str:
        return separator.join(self.lines)

    def with_places(self, message: str, file: str) -> str:
        """Replaces each FILE:LINE:COLUMN, or FILE:LINE, with the keys that lead to that part."""

        def place_of(found: re.Match[str]) -> str:
            line = int(found[1])
            return self.places[line - 1] if 0 < line <= len(self.places) else found[0]

        return re.sub(rf"(?<![\w./]){re.escape(file)}:(\d+)(:\d+)?", place_of, message)

    def add(self, prefix: str, value: object, place: str, depth: int) -> None:
        if depth > DEEPEST:
            raise InputError(f"{place}: this is nested over {DEEPEST} deep, or holds itself")
        if inspect.isclass(value):
            raise InputError(f"{place}: {why_not_a_class(value)}")
        if isinstance(value, Shape):
            value = (
                {"centre": value.centre, "radius": value.radius}
                if value.is_disc
                else {"corners": value.corners}
            )
        if hasattr(value, "tolist"):  # This is a value of numpy, pandas or torch.
            value = value.tolist()
        parts: Iterable[tuple[str, object, object]]
        if isinstance(value, Mapping):
            brackets = "{}"
            parts = ((scalar(str(key), place) + ": ", key, item) for key, item in value.items())
        elif isinstance(value, Sequence) and not isinstance(value, str | bytes):
            brackets = "[]"
            parts = (("", index, item) for index, item in enumerate(value))
        else:
            self.add_line(prefix + scalar(value, place), place)
            return
        self.add_line(prefix + brackets[0], place)
        for number, (label, key, item) in enumerate(parts):
            self.add(("," if number else "") + label, item, f"{place}[{key!r}]", depth + 1)
        self.lines[-1] += brackets[1]

    def add_line(self, line: str, place: str) -> None:
        self.lines.append(line)
        self.places.append(place)


def scalar(value: object, place: str) -> str:
    if isinstance(value, os.PathLike):
        value = os.fsdecode(value)
    if isinstance(value, str) and re.search("[\ud800-\udfff]", value):
        raise InputError(f"{place}: {value!r} is not valid Unicode")
    if value is None or isinstance(value, bool | str):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, Integral):
        return str(int(value))
    if isinstance(value, Real | Decimal):
        # JSON has no infinity and no NaN. As text they get the reader's own message.
        return json.dumps(float(value) if math.isfinite(value) else str(value))
    raise InputError(f"{place}: expected a number, a text, a path, a list or a dict, not {value!r:.60}")


def why_not_a_class(given: type) -> str:
    return (
        f"the class {given.__name__} lives in this process, and a tournament is played in others. Put it "
        "in a file, as '%%writefile mine.py' does in a notebook, and give the file's path here. "
        "pincer.play takes a class as it is"
    )


def assignment(key: str, value: object, name: str) -> str:
    """A KEY=VALUE for --set. Messages call the value `name`."""
    return f"{key}={Document(value, name).text('')}"


def assignments(changes: Changes) -> list[str]:
    if isinstance(changes, Mapping):
        return [assignment(key, value, f"set[{key!r}]") for key, value in changes.items()]
    return [changes] if isinstance(changes, str) else list(changes or [])
