"""A user's class, as the bridge describes and plays it."""

import inspect
import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

import pincer

from . import Mistake

REAL, INTEGER, BOOLEAN, CHOICE, TEXT = range(1, 6)  # as in abi.h


@dataclass(frozen=True)
class AbiParameter:
    key: str
    type: int
    description: str
    minimum: float
    maximum: float
    choices: tuple[str, ...]
    real: float
    integer: int
    text: str

    @staticmethod
    def of(key: str, parameter: pincer.Parameter[Any]) -> "AbiParameter":
        default = parameter.default
        kind = (
            CHOICE
            if parameter.choices
            else {float: REAL, int: INTEGER, bool: BOOLEAN, str: TEXT}[type(default)]
        )
        return AbiParameter(
            key,
            kind,
            str(parameter.description),
            float(parameter.minimum),
            float(parameter.maximum),
            parameter.choices or (),
            real=default if kind == REAL else 0.0,
            integer=int(default) if kind in (INTEGER, BOOLEAN) else 0,
            text=default if kind == TEXT else "",
        )

    def value(self, given: Any) -> object:
        if self.type == CHOICE:
            return self.choices[given]
        return bool(given) if self.type == BOOLEAN else given


def strategies_in(module: ModuleType) -> list[type[Any]]:
    """A class that another of them builds on is left out, unless it has a name of its own."""
    classes = [
        each
        for each in dict.fromkeys(filter(inspect.isclass, vars(module).values()))
        if each.__module__ == module.__name__
        and not each.__name__.startswith("_")
        and not inspect.isabstract(each)
        and (hasattr(each, "pursue") or hasattr(each, "evade"))
    ]
    bases = {base for each in classes for base in each.__mro__[1:]}
    return [each for each in classes if each not in bases or "name" in vars(each)]


def is_for_setup(argument: inspect.Parameter) -> bool:
    is_single = argument.kind in (argument.POSITIONAL_OR_KEYWORD, argument.KEYWORD_ONLY)
    return is_single and (argument.name == "setup" or argument.default is argument.empty)


class Maker:
    def __init__(self, strategy: type[Any], local_modules: list[str]) -> None:
        self.strategy = strategy
        self.pursues = hasattr(strategy, "pursue")
        if self.pursues and hasattr(strategy, "evade"):
            raise Mistake(f"{strategy.__name__} has both pursue and evade; make a class for each side")
        attributes = {key: value for base in reversed(strategy.__mro__) for key, value in vars(base).items()}
        self.parameters = [
            AbiParameter.of(key, value)
            for key, value in attributes.items()
            if isinstance(value, pincer.Parameter)
        ]
        name = vars(strategy).get("name")
        from_class = re.sub("(?<=[a-z0-9])(?=[A-Z])", "-", strategy.__name__).lower()
        self.name = name if isinstance(name, str) else from_class
        self.summary = " ".join(inspect.cleandoc(strategy.__doc__ or "").split("\n\n")[0].split())
        files = attributes.get("files", [])
        self.files = local_modules + [
            os.fspath(file) for file in ([files] if isinstance(files, str | os.PathLike) else files)
        ]
        arguments = list(inspect.signature(strategy.__init__).parameters.values())[1:]
        keys = {parameter.key for parameter in self.parameters}
        # A dataclass takes its parameters as arguments, and would otherwise put their defaults back.
        self.keywords = [each.name for each in arguments if each.name in keys]
        self.setup_argument = next(
            (each.name for each in arguments if is_for_setup(each) and each.name not in keys), None
        )

    def new_game(self, pursuer_count: int) -> "Game":
        return Game(self, pursuer_count)


class Game:
    state_class = pincer.State

    def __init__(self, maker: Maker, pursuer_count: int) -> None:
        self.maker = maker
        self.evader = np.empty(2)
        self.pursuers = np.empty((pursuer_count, 2))

    def begin(
        self, values: list[object], start: pincer.State, time_limit: float, seed: int, folder: bytes
    ) -> Callable[[pincer.State], object]:
        """Makes the strategy's object, and returns the method that decides."""
        maker = self.maker
        player = object.__new__(maker.strategy)
        for parameter, given in zip(maker.parameters, values, strict=True):
            object.__setattr__(player, parameter.key, parameter.value(given))  # a dataclass may be frozen
        arguments = {key: getattr(player, key) for key in maker.keywords}
        if maker.setup_argument:
            arguments[maker.setup_argument] = pincer.Setup(start, time_limit, seed, Path(os.fsdecode(folder)))
        maker.strategy.__init__(player, **arguments)
        decide: Callable[[pincer.State], object] = player.pursue if maker.pursues else player.evade
        return decide

    def as_velocities(self, answer: object) -> pincer.Array:
        shape = (self.pursuers if self.maker.pursues else self.evader).shape
        try:
            array = np.asarray(answer)
        except ValueError:
            given = "rows of different lengths"
        else:
            if array.dtype.kind in "fiub" and array.shape == shape:
                return np.ascontiguousarray(array, dtype=np.float64)
            given = f"the shape {array.shape}" if array.dtype.kind in "fiub" else f"{answer!r:.60}"
        wanted = (
            "pursue must return a row of x and y for each pursuer"
            if self.maker.pursues
            else "evade must return x and y"
        )
        raise Mistake(f"{wanted}, in the shape {shape}, and it returned {given}")
