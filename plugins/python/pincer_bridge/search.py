"""Finds modules, and the imports in them, without running any."""

# Unlike pathlib, os.path takes a folder that cannot be searched for an empty one, as Python's imports do.
# ruff: noqa: PTH100, PTH112, PTH113

import ast
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from importlib.machinery import BYTECODE_SUFFIXES, EXTENSION_SUFFIXES, SOURCE_SUFFIXES, ModuleSpec
from importlib.util import resolve_name, spec_from_file_location
from pathlib import Path

SUFFIXES = EXTENSION_SUFFIXES + SOURCE_SUFFIXES + BYTECODE_SUFFIXES  # This is Python's order of preference.


def full_path(path: str | Path) -> str:
    """Links are not followed, since a linked file keeps the link's place in a cached copy."""
    return os.path.abspath(path)


def namespace(name: str, folders: Iterable[str]) -> ModuleSpec:
    spec = ModuleSpec(name, None, is_package=True)
    spec.submodule_search_locations = list(folders)
    return spec


def spec_in(folders: Iterable[str | Path], name: str) -> ModuleSpec | None:
    """Looks for the last part of a name as Python does, but lists no folder, which the sandbox may forbid."""
    portions = []
    for folder in folders:
        stem = full_path(folder) + "/" + name.rpartition(".")[2]
        for file in (base + suffix for base in (stem + "/__init__", stem) for suffix in SUFFIXES):
            if os.path.isfile(file):
                return spec_from_file_location(name, file)
        if os.path.isdir(stem):
            portions.append(stem)
    return namespace(name, portions) if portions else None


def usual_spec(name: str, package_folders: Sequence[str] | None) -> ModuleSpec | None:
    """What Python's own finders, and those of editable installs, give for a name."""
    if package_folders is not None:
        return spec_in(package_folders, name)  # Those finders would need the package to be imported.
    finders = (finder for finder in sys.meta_path if type(finder).__module__.split(".")[0] != __package__)
    specs = (finder.find_spec(name, None) for finder in finders if hasattr(finder, "find_spec"))
    return next(filter(None, specs), None) or spec_in(sys.path, name)


def name_imported_by(call: ast.Call, own_package: str) -> str | None:
    """The module of a call such as importlib.import_module("name")."""
    function = getattr(call.func, "attr", None) or getattr(call.func, "id", None)
    arguments = [
        getattr(each, "value", None) for each in (*call.args, *(word.value for word in call.keywords))
    ]
    if function not in ("import_module", "__import__") or not arguments or not isinstance(arguments[0], str):
        return None
    package = arguments[1] if len(arguments) > 1 and isinstance(arguments[1], str) else own_package
    try:
        name = resolve_name(arguments[0], package)
    except ImportError:
        return None
    # Only identifiers pass, so that the name cannot be a path out of a folder.
    return name if all(part.isidentifier() for part in name.split(".")) else None


def names_imported_in(statement: ast.stmt, own_package: str) -> Iterator[list[str]]:
    package = own_package.split(".") if own_package else []
    for node in ast.walk(statement):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level <= len(package):
            base = package[: len(package) + 1 - node.level] if node.level else []
            base = base + (node.module.split(".") if node.module else [])
            yield from ([*base, alias.name] for alias in node.names)
        elif isinstance(node, ast.Call) and (name := name_imported_by(node, own_package)):
            yield name.split(".")


def imports_in(spec: ModuleSpec) -> Iterator[tuple[list[str], bool]]:
    """The dotted names that a module imports, also within its functions, and whether a game can get there."""
    if not spec.origin or not spec.origin.endswith(".py"):
        return
    try:
        tree = ast.parse(Path(spec.origin).read_bytes())
    except (SyntaxError, ValueError, OSError, RecursionError):
        return  # Importing it gives the better message.
    for statement in tree.body:
        is_for_script = (
            isinstance(statement, ast.If)
            and not statement.orelse
            and ast.unparse(statement.test) == "__name__ == '__main__'"
        )
        yield from ((parts, not is_for_script) for parts in names_imported_in(statement, spec.parent or ""))
