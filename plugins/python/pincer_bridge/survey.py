"""Tells Pincer what a strategy imports. platform/workers/catalog/python_survey.cpp reads the answer."""

import json
from pathlib import Path

from . import environment
from .own_modules import OwnModules


def place_by_name(name: str, file: Path) -> Path:
    """The path of a module below a folder of sys.path."""
    *packages, last = name.split(".")
    is_package = file.name.startswith("__init__.")
    return Path(*packages, last, file.name) if is_package else Path(*packages, last + "".join(file.suffixes))


def is_beside(modules: OwnModules, name: str, file: Path) -> bool:
    return file == modules.folder / place_by_name(name, file)


def files_beside(modules: OwnModules, named: dict[str, Path]) -> list[str]:
    """The modules that keep their place in a cached copy, relative to the strategy.

    One that only turned up as the strategy ran may have been found by a path that starts from `__file__`.
    """
    files = {
        str(file.relative_to(modules.folder))
        for name, file in modules.files().items()
        if is_beside(modules, name, file) or (named.get(name) != file and file.is_relative_to(modules.folder))
    }
    return sorted(files)


def survey_of(modules: OwnModules, named: dict[str, Path], is_loaded: bool) -> str:
    """`named` has the modules that import statements led to before any code ran."""
    imports = [
        {"name": str(place_by_name(name, file)), "source": str(file), "is_named": named.get(name) == file}
        for name, file in modules.files().items()
        if not is_beside(modules, name, file) and all(part.isidentifier() for part in name.split("."))
    ]
    own = {name.split(".")[0] for name in modules.specs}
    imported = {name.split(".")[0] for name in modules.imported()} - own
    versions = environment.versions_of(imported | {"numpy"}, modules.installed) if is_loaded else {}
    return json.dumps({"imports": imports, "versions": versions, "borrowed": environment.borrowed})
