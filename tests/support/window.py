"""Drives the real dashboard on a virtual screen, and reads what it shows through its probe."""

import json
import os
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any


@contextmanager
def virtual_screen(*options: str) -> Iterator[str]:
    """Gives the value for DISPLAY."""
    command = [
        "Xvfb",
        "-displayfd",
        "1",
        "-screen",
        "0",
        "2600x1500x24",
        "-nolisten",
        "tcp",
        "-noreset",
        *options,
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            yield ":" + server.stdout.readline().strip()
        finally:
            server.terminate()


def environment_for(program: Path, folder: Path, display: str) -> dict[str, str]:
    kept = {key: value for key, value in os.environ.items() if key != "WAYLAND_DISPLAY"}
    return {
        **kept,
        "PATH": f"{program.parent}:{os.environ['PATH']}",
        "DISPLAY": display,
        "PINCER_CACHE_DIR": str(folder / "cache"),
        "XDG_CONFIG_HOME": str(folder / "config"),
    }


class Window:
    """With no window manager, the window lies at the corner of the screen."""

    def __init__(self, folder: Path, environment: dict[str, str], *arguments: str) -> None:
        self.environment = environment
        self.probe = folder / "probe.json"
        self.probe.unlink(missing_ok=True)
        self.facts: dict[str, Any] = {}
        self.places: dict[str, list[int]] = {}
        self.xdotool("mousemove", "2", "2")
        self.process = subprocess.Popen(
            ["pincer", "dashboard", *arguments],
            cwd=folder,
            env={**environment, "PINCER_DASHBOARD_PROBE": str(self.probe)},
            stderr=subprocess.DEVNULL,
        )

    def close(self) -> None:
        self.process.terminate()
        self.process.wait(10)

    def children(self) -> set[str]:
        """The ids of the processes that the dashboard has started and not yet reaped."""
        found: set[str] = set()
        for thread in Path(f"/proc/{self.process.pid}/task").iterdir():
            with suppress(FileNotFoundError, ProcessLookupError):  # A thread may end while we look.
                found.update((thread / "children").read_text().split())
        return found

    def xdotool(self, *arguments: object) -> None:
        subprocess.run(["xdotool", *map(str, arguments)], env=self.environment, check=True)

    def look(self) -> dict[str, Any]:
        if self.process.poll() is not None:
            raise AssertionError(f"the dashboard ended with status {self.process.returncode}")
        if self.probe.exists():
            seen = json.loads(self.probe.read_text())
            self.facts, self.places = seen["facts"], seen["places"]
        return self.facts

    def until(self, condition: Callable[[dict[str, Any]], object], seconds: float = 60) -> dict[str, Any]:
        deadline = time.monotonic() + seconds
        while not condition(self.look()):
            if time.monotonic() > deadline:
                brief = {key: value for key, value in self.facts.items() if key.count(" ") < 2}
                raise AssertionError(f"the window never showed what was expected; it shows {brief}")
            time.sleep(0.005)
        return self.facts

    def settle(self) -> dict[str, Any]:
        """Until it has loaded everything, and has come to rest."""
        return self.until(lambda facts: facts.get("settled"))

    def act(self, *arguments: object) -> None:
        """Any input brings three frames; the second has surely seen it."""
        before = self.look().get("frame", 0)
        self.xdotool(*arguments)
        time.sleep(0.03)
        # On a busy machine the window wakes late, and seems settled until then. Some input wakes nothing.
        deadline = time.monotonic() + 2
        self.until(lambda facts: facts.get("frame", 0) > before or time.monotonic() > deadline)
        frame = self.look().get("frame", 0)
        self.until(lambda facts: facts["frame"] >= frame + 2 or facts["settled"])

    def point_at(self, name: str, right: int = 0, down: int = 0) -> None:
        self.until(lambda _: name in self.places)
        x, y = self.places[name]
        self.act("mousemove", x + right, y + down)

    def click(self, name: str, right: int = 0, down: int = 0) -> None:
        self.point_at(name, right, down)
        self.act("mousedown", 1)
        self.act("mouseup", 1)

    def drag(self, name: str, right: int, down: int, start: tuple[int, int] = (0, 0)) -> None:
        self.point_at(name, *start)
        self.act("mousedown", 1)
        for _ in range(2):
            self.act("mousemove_relative", "--", right // 2, down // 2)
        self.act("mouseup", 1)

    def choose(self, name: str, option: str) -> None:
        self.click(name)
        self.until(lambda _: any(place.startswith("option " + option) for place in self.places))
        self.click(next(place for place in self.places if place.startswith("option " + option)))

    def fill(self, name: str, text: str) -> None:
        self.click(name)
        self.act("type", "--delay", 40, text)
        self.act("mousemove", 2, 2)
        self.act("mousedown", 1)
        self.act("mouseup", 1)

    def press(self, *keys: str) -> None:
        for key in keys:
            self.act("key", key)

    def clipboard(self) -> str:
        command = ["xclip", "-o", "-selection", "clipboard"]
        return subprocess.run(
            command, env=self.environment, capture_output=True, check=True, timeout=20
        ).stdout.decode()
