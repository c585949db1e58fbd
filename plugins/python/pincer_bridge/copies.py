"""Imports the modules that were copied into the cache from elsewhere than the strategy's own folder."""

import re
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import spec_from_file_location
from pathlib import Path
from types import CodeType

from .environment import is_installed
from .search import namespace, spec_in, usual_spec

FOLDER = "__imports__"
"""Lies beside the strategy in a cached copy, and holds the copies under their modules' names."""


def cached_copy_of(folder: Path) -> Path | None:
    """The root of the copy that a strategy's folder lies in, or None for the user's own folder."""
    found = re.match(r".*/bundles/[0-9a-f]{32}(?=/|$)", str(folder))
    return Path(found[0]) if found else None


class CopyLoader(SourceFileLoader):
    """Runs the code of the copy as if it lay where the original does."""

    def __init__(self, name: str, original: str, copy: str) -> None:
        super().__init__(name, original)
        self.copy = copy

    def get_code(self, fullname: str) -> CodeType | None:
        return SourceFileLoader(fullname, self.copy).get_code(fullname)


def can_open(file: str) -> bool:
    """os.access does not know what the sandbox forbids."""
    try:
        Path(file).open("rb").close()
    except OSError:
        return False
    return True


def spec_of_copy(copies: Path, name: str, package_folders: Sequence[str] | None) -> ModuleSpec | None:
    """Where the original is within reach, it is the module's `__file__`, so that it finds its own data."""
    copy = spec_in([copies.joinpath(*name.split(".")[:-1])], name)
    if copy is None:
        return None
    original = usual_spec(name, package_folders)
    if copy.origin is None:
        # This is a namespace package, a folder of data, or an installed package that the copies extend.
        if original and original.origin:
            return None
        others = original.submodule_search_locations if original else None
        return namespace(name, [*(copy.submodule_search_locations or []), *(others or [])])
    if (
        not original
        or not original.origin
        or is_installed(original.origin, copies.parent)
        or not can_open(original.origin)
    ):
        return copy
    if Path(original.origin).name != Path(copy.origin).name:
        return copy
    if not copy.origin.endswith(".py"):
        return original  # A compiled module finds its libraries by its own path.
    return spec_from_file_location(
        name, original.origin, loader=CopyLoader(name, original.origin, copy.origin)
    )
