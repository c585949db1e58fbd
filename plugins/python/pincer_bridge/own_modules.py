"""The modules that are part of a strategy: all that it imports from outside the environment."""

import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import ClassVar

from . import PYTHON_FOLDER, Mistake, copies
from .copies import cached_copy_of
from .environment import is_installed
from .search import full_path, imports_in, spec_in, usual_spec

RESERVED = {"numpy", "pincer", "pincer_bridge", "__main__"}


def file_of(spec: ModuleSpec | None) -> str | None:
    """Built-in modules, namespace packages and the members of archives have none."""
    return spec.origin if spec and spec.has_location and Path(spec.origin or "").is_file() else None


class OwnModules:
    """Strategies share an interpreter only in an in-process game. There they take turns to be active."""

    active: ClassVar["OwnModules | None"] = None
    callers: ClassVar[dict[str, ModuleType]] = {}
    """What sys.modules held when no strategy was active."""

    def __init__(self, script: Path) -> None:
        self.folder = script.parent
        self.copies = self.folder / copies.FOLDER
        self.has_copies = self.copies.is_dir()
        is_usable = script.stem.isidentifier() and script.stem not in RESERVED | sys.stdlib_module_names
        main = spec_from_file_location(script.stem if is_usable else "strategy", script)
        assert main
        self.main = main
        self.specs = {main.name: main}
        """By name. Namespace packages are among them, and have no file."""
        self.installed: set[str] = set()
        """The installed packages that its import statements name."""
        self.missing: set[str] = set()
        self.shadowed: set[str] = set()
        """The caller's modules that have the names of files of this strategy."""
        self.is_playing = False
        self.began = time.time()
        # While another strategy or the caller is active, these hold this one's state, and otherwise theirs.
        self.other_modules: dict[str, ModuleType] = {}
        self.other_path = [str(self.folder), *sys.path]
        self.other_arguments = [str(script)]
        self.known_module_count = 0

    @classmethod
    def activate(cls, wanted: "OwnModules | None") -> None:
        if wanted is cls.active:
            return
        if cls.active:
            cls.active.claim_imported()
            cls.active.exchange()
        elif cls.callers.keys() != sys.modules.keys():
            cls.callers = dict(sys.modules)
        cls.active = wanted
        if wanted:
            wanted.exchange()

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Lets Pincer import the standard library, even if the strategy has modules of the same names."""
        clashing = {name: self.specs.pop(name) for name in self.specs.keys() & sys.stdlib_module_names}
        own = {name: sys.modules.pop(name) for name in clashing if name in sys.modules}
        sys.modules.update(
            {name: self.other_modules[name] for name in clashing if name in self.other_modules}
        )
        try:
            yield
        finally:
            self.other_modules.update(
                {name: sys.modules.pop(name) for name in clashing if name in sys.modules}
            )
            sys.modules.update(own)
            self.specs.update(clashing)

    def exchange(self) -> None:
        removed = {
            name: sys.modules.pop(name) for name in self.specs.keys() | self.shadowed if name in sys.modules
        }
        sys.modules.update(self.other_modules)
        self.other_modules = removed
        self.other_path, sys.path[:] = list(sys.path), self.other_path
        self.other_arguments, sys.argv = sys.argv, self.other_arguments

    def imported(self) -> set[str]:
        """The names of all the modules that were imported while a strategy was active."""
        return {name for name, module in list(sys.modules.items()) if self.callers.get(name) is not module}

    def displace(self, name: str) -> None:
        if name in self.callers and name in sys.modules and name not in self.other_modules:
            self.shadowed.add(name)
            self.other_modules[name] = sys.modules.pop(name)

    def displace_namesakes(self) -> None:
        """The strategy may import a module of its own by a computed name, which the caller has also used."""
        folders = [self.folder, self.copies] if self.has_copies else [self.folder]
        names = {file.name.split(".")[0] for folder in folders for file in folder.iterdir()}
        names &= self.callers.keys() - RESERVED - sys.stdlib_module_names
        names = {name for name in names if file_of(spec_in(folders, name))}
        for name in self.callers:
            if name.split(".")[0] in names:
                self.displace(name)

    def scan_again(self) -> None:
        """Once the file has run, a name may lead elsewhere, since the file can change sys.path."""
        self.specs = {self.main.name: self.main}
        self.known_module_count = 0
        self.claim_imported()
        self.scan()

    def claim_imported(self) -> None:
        """Adds the modules that were imported in a way that no import statement shows."""
        if len(sys.modules) == self.known_module_count:
            return
        self.known_module_count = len(sys.modules)
        for name in sorted(self.imported() - self.specs.keys()):
            # A lazy module would load itself if it were asked for an attribute in the usual way.
            module = sys.modules.get(name)
            spec = (
                object.__getattribute__(module, "__dict__").get("__spec__")
                if isinstance(module, ModuleType)
                else None
            )
            file = file_of(spec) if isinstance(spec, ModuleSpec) and spec.name == name else None
            # Some libraries write a module into a temporary folder as they are imported.
            if (
                spec
                and file
                and not is_installed(file, self.folder)
                and not self.began < Path(file).stat().st_mtime <= time.time()
            ):
                self.specs[name] = spec

    def scan(self) -> None:
        """Follows the import statements of all known modules, since some run only in the middle of a game."""
        waiting = list(self.specs.values())
        while waiting:
            for parts, is_needed in imports_in(waiting.pop()):
                for end in range(1, len(parts) + 1):
                    name = ".".join(parts[:end])
                    if name in self.specs:
                        continue
                    spec = self.find(name)
                    if spec is None or not self.is_own(spec):
                        if is_needed and end == 1 and name not in RESERVED:
                            (self.installed if spec else self.missing).add(name)
                        break
                    self.specs[name] = spec
                    self.displace(name)
                    waiting.append(spec)

    def find(self, name: str) -> ModuleSpec | None:
        """Any package above the module must be claimed already."""
        parent = name.rpartition(".")[0]
        folders = list(self.specs[parent].submodule_search_locations or []) if parent else None
        if name in RESERVED:
            beside = file_of(spec_in([self.folder], name))
            if beside not in (None, self.main.origin):
                raise Mistake(f"{beside} would hide the module '{name}'; rename it")
            return None
        return self.find_copy(name, folders) or usual_spec(name, folders)

    def is_own(self, spec: ModuleSpec) -> bool:
        file = file_of(spec)
        places = [file] if file else spec.submodule_search_locations or []
        return file != self.main.origin and not all(is_installed(place, self.folder) for place in places)

    def find_copy(self, name: str, package_folders: Sequence[str] | None) -> ModuleSpec | None:
        return copies.spec_of_copy(self.copies, name, package_folders) if self.has_copies else None

    def find_unusual(self, name: str, package_folders: Sequence[str] | None) -> ModuleSpec | None:
        """Returns a module that the usual search would get wrong."""
        is_hidden = name in sys.stdlib_module_names or name in RESERVED
        if is_hidden and name not in self.specs and file_of(spec_in([self.folder], name)):
            # The strategy does not import the file of this name, so some library wants the real module.
            return PathFinder.find_spec(name, [entry for entry in sys.path if entry != str(self.folder)])
        copy = self.find_copy(name, package_folders)
        if self.is_playing and copy is None:
            self.warn_if_not_copied(usual_spec(name, package_folders))
        return copy

    def warn_if_not_copied(self, spec: ModuleSpec | None) -> None:
        file = file_of(spec)
        if (
            spec
            and file
            and self.is_own(spec)
            and not Path(file).is_relative_to(cached_copy_of(self.folder) or "/")
        ):
            print(
                f"Pincer: {file} was first imported during a game, so it is not part of the entrant, and "
                "editing it plays no game again. Import it at the top of the strategy's file.",
                file=sys.stderr,
            )

    def files(self) -> dict[str, Path]:
        """By their modules' names, and without the strategy's own file."""
        files = {name: file_of(spec) for name, spec in sorted(self.specs.items()) if spec is not self.main}
        return {name: Path(full_path(file)) for name, file in files.items() if file}


class FirstFinder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if name == "pincer":  # The environment may have another version of it.
            return spec_in([PYTHON_FOLDER], name)
        return OwnModules.active.find_unusual(name, path) if OwnModules.active else None


class LastFinder:
    """The sandbox lets a strategy read some modules where they lie, but not list their folders."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        own = OwnModules.active
        if own is None or name in own.specs:
            return own.specs[name] if own else None
        spec = spec_in(sys.path if path is None else path, name)
        return spec if spec and not own.is_own(spec) and file_of(spec) != own.main.origin else None


sys.meta_path[:] = [FirstFinder(), *sys.meta_path, LastFinder()]
