"""What the plugin in bridge/ calls, and what `pincer.play` needs of the bridge."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import module_from_spec
from pathlib import Path
from types import ModuleType
from typing import Any

from . import environment, faults, object_cache, survey
from .advice import Place
from .own_modules import OwnModules

collectors: list[list[BaseException]] = []

activated: list[object] = [None]
"""The plugin keeps here the file that it last activated, so that it need not do so at each call."""


def use_modules(modules: OwnModules | None) -> None:
    activated[0] = None
    OwnModules.activate(modules)


class StrategyFile:
    def __init__(self, path: str) -> None:
        self.modules = OwnModules(Path(path))
        self.named: dict[str, Path] = {}
        self.is_loaded = False

    def activate(self) -> None:
        use_modules(self.modules)

    def scan(self) -> None:
        self.activate()
        self.modules.displace_namesakes()
        self.modules.scan()
        self.named = self.modules.files()

    def load(self) -> list[object]:
        """Runs the file, and returns a maker for each of its strategies."""
        self.scan()
        environment.borrow_from_system(sorted(self.modules.missing))
        while True:
            try:
                return self.makers_in(self.run())
            except ModuleNotFoundError as error:
                if not environment.borrow_from_system([error.name or ""]):
                    raise

    def run(self) -> ModuleType:
        # These come first, so that a module of the strategy's cannot hide one that they need.
        with self.modules.hidden():
            __import__("pincer_bridge.strategies")
        spec = self.modules.main
        assert spec.loader
        module = sys.modules[spec.name] = module_from_spec(spec)
        spec.loader.exec_module(module)
        self.modules.scan_again()
        self.is_loaded = self.modules.is_playing = True
        return module

    def makers_in(self, module: ModuleType) -> list[object]:
        from .strategies import Maker, strategies_in

        files = survey.files_beside(self.modules, self.named)
        return [Maker(each, files) for each in strategies_in(module)]

    def explain(self, error: BaseException) -> str:
        with self.modules.hidden():
            return faults.explain(error, Place(self.modules.folder, self.is_loaded))


def members_of(strategy: type[Any]) -> list[tuple[str, object]]:
    return [member for base in strategy.__mro__[:-1] for member in vars(base).items()]


class OfferedClass:
    """Stands in for a file, for a class that the caller has defined or imported itself."""

    def __init__(self, strategy: type[Any]) -> None:
        self.strategy = strategy
        self.members = members_of(strategy)

    def is_same_as(self, strategy: type[Any]) -> bool:
        """A class is described once for each path, so one whose attributes were changed needs a new path."""
        then, now = (
            [(key, id(value)) for key, value in each] for each in (self.members, members_of(strategy))
        )
        return then == now

    def activate(self) -> None:
        use_modules(None)

    def load(self) -> list[object]:
        from .strategies import Maker

        return [Maker(self.strategy, [])]

    def explain(self, error: BaseException) -> str:
        return faults.explain(error, None)


files: dict[str, StrategyFile] = {}
offered: dict[str, OfferedClass] = {}
latest_paths: dict[int, str] = {}


def offer(strategy: type[Any]) -> str:
    """Returns a path from which the plugin loader gets this class. Its folder becomes `setup.folder`."""
    path = latest_paths.get(id(strategy))
    if path is None or not offered[path].is_same_as(strategy):
        file = getattr(sys.modules.get(strategy.__module__), "__file__", None)
        folder = Path(file).absolute().parent if file else Path.cwd()
        path = latest_paths[id(strategy)] = str(folder / f"<class {len(offered)}>.py")
        offered[path] = OfferedClass(strategy)
    return path


def source_at(path: bytes) -> StrategyFile | OfferedClass:
    name = os.fsdecode(path)
    if name in offered:
        return offered[name]
    use_modules(None)  # The new file's sys.path starts from the caller's.
    files[name] = StrategyFile(name)
    return files[name]


def survey_at(path: bytes) -> str:
    """Before the file is loaded, this runs none of its code."""
    file = files.get(os.fsdecode(path)) or StrategyFile(os.fsdecode(path))
    if not file.is_loaded:
        file.scan()
    with file.modules.hidden():
        return survey.survey_of(file.modules, file.named, file.is_loaded)


def explain(error: BaseException, source: StrategyFile | OfferedClass) -> str:
    for raised in collectors:
        raised.append(error)
    return source.explain(error)


@contextmanager
def in_this_process(cache: object_cache.ObjectCache | None = None) -> Iterator[list[BaseException]]:
    """Restores the caller's modules after a game, and yields the exceptions that its strategies raise.

    Games that go on from one such block to the next must give the same cache each time.
    """
    callers = OwnModules.active
    collectors.append([])
    try:
        # The caller may have trained a model further since its last game.
        with object_cache.separate(cache):
            yield collectors[-1]
    finally:
        collectors.pop()
        use_modules(callers)
