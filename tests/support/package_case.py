"""What the tests of the Python package share. They test whichever Pincer is on the two paths."""

import csv
import io
import json
import os
import subprocess
import sys
import tempfile
import textwrap
import unittest
from pathlib import Path
from typing import Any
from unittest import mock

SOURCE = Path(__file__).resolve().parents[2]
START = {"evader": [0, 0], "pursuers": [[9, 0], [-5, 7], [-5, -7]]}


def study(**changes: Any) -> dict[str, Any]:
    return {
        "name": "study",
        "rules": {"step": 0.1},
        "scenarios": [{"name": "disc", "random": {"pursuers": [3, 4], "radius": 10, "count": 12}}],
        "pursuers": [{"strategy": "voronoi", "switching": "both"}, "pure"],
        "evaders": ["safe-point", "straight"],
    } | changes


class PackageCase(unittest.TestCase):
    """Each test runs in an empty folder."""

    @classmethod
    def setUpClass(cls) -> None:
        cache = tempfile.TemporaryDirectory()
        cls.addClassCleanup(cache.cleanup)
        variables = mock.patch.dict(os.environ, PINCER_CACHE_DIR=cache.name, PINCER_PLUGIN_PATH="")
        variables.start()
        cls.addClassCleanup(variables.stop)

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, Path.cwd())
        os.chdir(folder.name)

    def write(self, name: str, text: str) -> Path:
        Path(name).write_text(textwrap.dedent(text))
        return Path(name)

    def attempt(self, *command: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(command, capture_output=True, text=True, check=False)

    def command(self, *arguments: str) -> str:
        done = self.attempt("pincer", *arguments)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout

    def script(self, text: str) -> subprocess.CompletedProcess[str]:
        """Runs a script in a Python of its own, which must succeed."""
        done = self.attempt(sys.executable, str(self.write("script.py", text)))
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done

    def assert_holds(self, now: Any, then: Any, place: str = "") -> None:
        """A mapping may have more keys by now. Only intervals and p rest on another library's arithmetic."""
        if isinstance(then, dict):
            for key in then:
                self.assertIn(key, now, place)
                self.assert_holds(now[key], then[key], f"{place}/{key}")
        elif isinstance(then, list):
            self.assertEqual(len(now), len(then), place)
            for one, other in zip(now, then, strict=True):
                self.assert_holds(one, other, place)
        elif isinstance(then, float) and place.endswith(("low", "high", "/p", "/p_adjusted")):
            self.assertAlmostEqual(now, then, delta=1e-12, msg=place)
        else:
            self.assertEqual(now, then, place)

    def check_frozen_script(self, version: str, name: str) -> None:
        """Runs a script that was written for a release, which must print what it printed then."""
        release = SOURCE / "tests/frozen" / version
        printed = self.script((release / f"scripts/{name}.py").read_text()).stdout
        self.assert_holds(json.loads(printed), json.loads((release / f"expected/{name}.json").read_text()))

    def assert_same_as_csv(self, frame: Any, text: str) -> None:
        """Compares every digit. Python reads the CSV, since pandas rounds and guesses."""
        header, *rows = csv.reader(io.StringIO(text))
        self.assertEqual(list(frame.columns), header)
        self.assertTrue(rows)
        for key, cells in zip(header, zip(*rows, strict=True), strict=True):
            read = {"i": int, "f": float, "b": lambda cell: cell == "true"}.get(frame[key].dtype.kind, str)
            values = zip(frame[key], frame[key].isna(), strict=True)
            self.assertEqual(
                ["" if is_missing else value for value, is_missing in values],
                [cell and read(cell) for cell in cells],
                key,
            )
