"""Shows what the platform says, in a terminal, a notebook or a log."""

import importlib
import inspect
import os
import sys
import warnings
from typing import Any

from ._errors import PincerWarning

ERASE_LINE = "\r\x1b[K"
NOTEBOOK_WIDTH = 100


def warn(message: str) -> None:
    """Gives the warning the place of the user's own call."""
    level = 1
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in (
        __package__,
        "functools",
        "gymnasium",
    ):
        level += 1
        frame = frame.f_back
    warnings.warn(message, PincerWarning, stacklevel=level)


class Console:
    """Shows only warnings. The platform has already made every text printable."""

    width: int | None = None
    """The room for a status, or None if a line cannot be redrawn."""

    def say(self, line: str) -> None:
        pass

    def warn(self, message: str) -> None:
        warn(message)

    def show_status(self, status: str) -> None:
        """Replaces the status before it. An empty status only removes that."""


class Terminal(Console):
    """Writes to standard error, which need not be a terminal."""

    def __init__(self) -> None:
        self.has_status = False
        try:
            if os.environ.get("TERM") != "dumb":
                self.width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
        except (AttributeError, OSError, ValueError):
            pass

    def say(self, line: str) -> None:
        self.show_status("")
        print(line, file=sys.stderr, flush=True)

    def warn(self, message: str) -> None:
        self.show_status("")
        warn(message)

    def show_status(self, status: str) -> None:
        if status or self.has_status:
            self.has_status = True  # An interrupt may come as soon as the text is out.
            print(ERASE_LINE + status, end="", file=sys.stderr, flush=True)
        self.has_status = bool(status)


class Notebook(Console):
    """Keeps the status in an output of its own. Lines go to standard output, which is not shown in red."""

    width = NOTEBOOK_WIDTH

    def __init__(self) -> None:
        self.output: Any = None

    def say(self, line: str) -> None:
        print(line, flush=True)

    def show_status(self, status: str) -> None:
        contents = {"text/plain": status}
        if self.output:
            self.output.update(contents, raw=True)
        elif status:
            display = importlib.import_module("IPython.display").display
            self.output = display(contents, raw=True, display_id=True)


def console(quiet: bool = False) -> Console:
    if quiet:
        return Console()
    ipython = sys.modules.get("IPython")
    return Notebook() if ipython and hasattr(ipython.get_ipython(), "kernel") else Terminal()
