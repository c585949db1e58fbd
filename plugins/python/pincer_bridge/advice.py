"""What to add to an exception that comes of running inside Pincer."""

import errno
import os
import re
import shlex
import sys
import traceback
from pathlib import Path
from typing import NamedTuple

from .copies import cached_copy_of
from .search import spec_in

LIST_IT = "list it under the entrant's 'files' in the tournament"


class Place(NamedTuple):
    folder: Path
    is_loaded: bool


def is_in_sandbox() -> bool:
    return "PINCER_SCRATCH" in os.environ


def advice_on(error: BaseException, place: Place) -> str | None:
    if isinstance(error, ModuleNotFoundError) and error.name:
        return on_missing_module(error.name, place)
    if isinstance(error, ImportError) and "attempted relative import" in str(error):
        return (
            "a strategy's file runs as a script does, outside any package. Import by the full name, as in "
            "'from package import module', and install the package or put its parent folder on PYTHONPATH"
        )
    if isinstance(error, AttributeError) and "module '__main__'" in str(error):
        return "a class that is pickled must be defined in a module, and not in the script that saves it"
    return on_file_error(error, place) if isinstance(error, OSError) else None


def on_missing_module(name: str, place: Place) -> str | None:
    copy = cached_copy_of(place.folder)
    package = name.split(".")[0]
    by_name = "list a module of your own under 'files' if no import statement names it, as in a pickle"
    if package != name:
        file = getattr(sys.modules.get(package), "__file__", None) or str(place.folder)
        return by_name if copy and Path(file).is_relative_to(copy) else None
    if is_in_sandbox() and spec_in(sys.path, name):
        return f"the sandbox cannot read a folder that the strategy adds to sys.path; {LIST_IT}"
    if any(is_left_out_of_copy(Path(entry), place) for entry in sys.path):
        return f"the strategy adds to sys.path something that was not copied with it; {LIST_IT}"
    install = (
        f"'{name}' is neither beside the strategy nor installed for {shlex.quote(sys.executable)}. Install "
        "it there, or activate an environment that has it"
    )
    return f"{install}; {by_name}" if place.is_loaded else install


def is_left_out_of_copy(file: Path, place: Place) -> bool:
    """A path that climbs out of the cached copy ends up elsewhere in the cache."""
    copy = cached_copy_of(place.folder)
    return copy is not None and file.is_relative_to(copy.parent.parent) and not file.exists()


def file_in(error: OSError) -> Path | None:
    """numpy gives the name only in its message."""
    found = re.fullmatch(r"(.*) not found\.", str(error))
    name = found[1] if found else error.filename
    return Path(name) if isinstance(name, str) else None


def on_file_error(error: OSError, place: Place) -> str | None:
    file = file_in(error)
    is_refused = is_in_sandbox() and isinstance(error, PermissionError)
    if is_in_sandbox() and error.errno == errno.EFBIG:
        return "the sandbox limits the size of temporary files"
    if is_refused and (error.errno == errno.EPERM or file is None):
        return "the sandbox forbids this, as it does sockets and other processes"
    if is_refused:
        return (
            "the sandbox can read only the strategy's modules, the environment and the entrant's 'files' "
            "in the tournament, from Path(__file__).parent, and can write only in tempfile.gettempdir()"
        )
    is_program = any(
        frame.filename.endswith("/subprocess.py") for frame in traceback.extract_tb(error.__traceback__)
    )
    if file is None or is_program or not isinstance(error, FileNotFoundError):
        return None
    if not file.is_absolute():
        return (
            "a strategy has no working folder: to read data, list it under 'files' and open "
            f"Path(__file__).parent / '{file}'"
        )
    is_left_out = is_left_out_of_copy(file, place)
    return "games are played from a copy of the strategy, so list this under 'files'" if is_left_out else None
