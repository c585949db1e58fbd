"""Keeps the objects of Batched classes between games, since making one may load a model."""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .batches import SharedObject

MOST_IDLE_OBJECTS = 32


class ObjectCache:
    def __init__(self) -> None:
        self.in_use: dict[Hashable, SharedObject] = {}
        self.idle: dict[Hashable, SharedObject] = {}
        """The one that has been idle longest is first."""

    def find(self, key: Hashable) -> "SharedObject | None":
        return self.in_use.get(key) or self.idle.get(key)

    def mark_in_use(self, shared: "SharedObject") -> None:
        self.idle.pop(shared.key, None)
        self.in_use[shared.key] = shared

    def mark_idle(self, shared: "SharedObject") -> None:
        if self.discard(shared):
            self.idle[shared.key] = shared
        if len(self.idle) > MOST_IDLE_OBJECTS:
            del self.idle[next(iter(self.idle))]

    def discard(self, shared: "SharedObject") -> bool:
        """Keeps an object that is in use from getting new games. Returns False if that was done before."""
        is_known = self.in_use.get(shared.key) is shared
        if is_known:
            del self.in_use[shared.key]
        return is_known


of_process = ObjectCache()
current = ContextVar("pincer_object_cache", default=of_process)


@contextmanager
def separate(lasting: ObjectCache | None = None) -> Iterator[None]:
    """Games within this block share no object with other games, except through a `lasting` cache."""
    cache = lasting or ObjectCache()
    token = current.set(cache)
    try:
        yield
    finally:
        current.reset(token)
        # The objects refer to the cache, so they would wait for the garbage collector.
        if not lasting:
            cache.idle.clear()
