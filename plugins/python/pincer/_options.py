"""Turns a function's arguments into a command's, so that the two accept and refuse the same."""

import os
from collections.abc import Iterable, Mapping
from typing import Literal, TypeAlias

from ._errors import InputError

AnyPath: TypeAlias = str | os.PathLike[str]
Patterns: TypeAlias = str | Iterable[str] | None
Changes: TypeAlias = Mapping[str, object] | str | Iterable[str] | None
SideName: TypeAlias = Literal["pursuers", "evaders"]


def word(value: object) -> bytes:
    encoded = os.fsencode(value if isinstance(value, bytes | os.PathLike) else str(value))
    if b"\0" in encoded:
        raise InputError(f"{value!r} holds a zero byte")
    return encoded


def one(value: object) -> list[bytes]:
    """The words for an option that takes one value. None leaves the option out."""
    return [] if value is None else [word(value)]


def many(values: object) -> list[bytes]:
    """The words for an option that may be repeated."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        return one(values)
    return [word(value) for value in values]
