"""Plays a class that derives from `pincer.Batched`. bridge/batched.cpp is the other half."""

import itertools
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

import numpy as np

import pincer

from . import object_cache
from .answers import checked_targets, checked_velocities
from .games import Game

if TYPE_CHECKING:
    from .strategies import Maker

game_ids = itertools.count()
object_ids = itertools.count()


class BatchedGame(Game):
    def begin(self, values: list[object], setup: pincer.Setup, shape: bytes) -> "SharedObject":
        self.id = next(game_ids)
        key = (self.maker, shape)
        shared = object_cache.current.get().find(key) or SharedObject(self.maker, values, setup, key)
        shared.begin(self.id, setup)
        return shared


class SharedObject:
    """The strategy's object for all the games of one shape.

    An exception may leave it half changed, so after one it gets no new game.
    """

    def __init__(self, maker: "Maker", values: list[object], first: pincer.Setup, key: Hashable) -> None:
        self.id = next(object_ids)
        self.key = key
        self.maker = maker
        self.cache = object_cache.current.get()
        self.game_count = 0
        self.watched: set[int] = set()
        self.capture_radius = first.start.capture_radius
        self.step = first.start.step
        self.pursuers_shape = (first.pursuer_count, 2)
        self.evaders_shape = (first.evader_count, 2) if maker.many_evaders else (2,)
        self.player = maker.make(values, pincer.BatchSetup._of(first, has_map=not maker.many_maps))
        self.method = self.player.pursue if maker.pursues else self.player.evade

    def call(self, method: Any, *arguments: object) -> object:
        try:
            return method(*arguments)
        except BaseException:
            self.cache.discard(self)
            raise

    def begin(self, game: int, setup: pincer.Setup) -> None:
        self.cache.mark_in_use(self)
        self.call(self.player.begin_game, game, setup)
        self.game_count += 1
        if setup.start.is_watched:
            self.watched.add(game)

    def end(self, game: int) -> None:
        self.game_count -= 1
        self.watched.discard(game)
        self.call(self.player.end_game, game)
        if self.game_count == 0:
            self.cache.mark_idle(self)

    def decide(
        self,
        setups: tuple[pincer.Setup, ...],
        games: bytearray,
        steps: bytearray,
        times: bytearray,
        evaders: bytearray,
        pursuers: bytearray,
        live: bytearray,
        *motion: bytearray,
    ) -> tuple[bytes, bytes | None]:
        """Returns the velocities, and any targets."""
        count = len(setups)
        all_evaders: pincer.Array = np.ndarray((count, *self.evaders_shape), np.float64, evaders)
        all_pursuers: pincer.Array = np.ndarray((count, *self.pursuers_shape), np.float64, pursuers)
        state = pincer.BatchState(
            all_evaders,
            all_pursuers,
            self.capture_radius,
            np.ndarray(count, np.float64, times),
            self.step,
            np.ndarray(count, np.int64, steps),
            np.ndarray(count, np.int64, games),
            setups,
            motion,
            is_watched=bool(self.watched),
        )
        maker = self.maker
        if maker.many_evaders:
            state = with_many_evaders(state, live)
        shape = (all_pursuers if maker.pursues else all_evaders).shape
        velocities = checked_velocities(self.call(self.method, state), shape, maker).tobytes()
        if maker.pursues and maker.many_evaders:
            return velocities, checked_targets(state.targets, shape[:2]).tobytes()
        return velocities, None


def with_many_evaders(state: pincer.BatchState, flags: bytearray) -> pincer.ManyEvaderBatchState:
    """The given state has all the evaders in the place of the first live one."""
    evaders = state.evader
    live = np.frombuffer(flags, np.bool_).reshape(evaders.shape[:2])
    return pincer.ManyEvaderBatchState(
        evaders[np.arange(len(live)), live.argmax(axis=1)],
        state.pursuers,
        state.capture_radius,
        state.time,
        state.step,
        state.steps,
        state.games,
        state.setups,
        state._motion,
        is_watched=state.is_watched,
        evaders=evaders,
        live=live,
        targets=state.targets,
    )
