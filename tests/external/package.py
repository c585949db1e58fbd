"""Pincer as pip installs it into a conda environment of another Python. Usage: package.py"""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

from conda import SOURCE, Environment, checked, fresh_checkout

PYTHON = "3.13"
PACKAGES = ("pandas", "matplotlib-base", "ipykernel", "nbclient", "mypy")

# It forfeits unless the environment's Python plays it.
HOMEBODY = """
import sys

class Homebody:
    def evade(self, state):
        assert sys.prefix == {prefix!r}, sys.prefix
        return [0, 0]
"""

TYPED = """
import pincer

class Mine:
    def pursue(self, state: pincer.State) -> pincer.Array:
        return pincer.pure_pursuit(state)

game: pincer.Game = pincer.play({"strategy": Mine, "switching": True}, rules={"step": 0.1})
results: pincer.Results = pincer.run("study.yaml", jobs=2, set={"seed": 2})
results.replay(1).figure(at=game.time).save("game.pdf")
wrong: str = game.time
pincer.load(tournament=1)
pincer.plays()
"""

# The first cell is interrupted as a notebook's button does it, once its progress shows.
KERNEL = """
import json
from jupyter_client.manager import start_new_kernel

manager, client = start_new_kernel()
shown = []

def note(message):
    content = message["content"]
    if message["msg_type"] == "display_data":
        manager.interrupt_kernel()
    shown.append(content.get("data", {}).get("text/plain") or content.get("text") or content.get("ename", ""))

for count in (10**6, 1):
    starts = [{"random": {"pursuers": 3, "radius": 9, "count": count}}]
    study = {"scenarios": starts, "pursuers": ["S-pure"], "evaders": ["flee"]}
    cell = f"import pincer; pincer.run({study}, '{count}.db');"
    client.execute_interactive(cell, output_hook=note, timeout=250)
manager.shutdown_kernel()
print(json.dumps(shown))
"""


class Package(unittest.TestCase):
    environment: Environment
    checkout: Path

    @classmethod
    def setUpClass(cls) -> None:
        home = Path(cls.enterClassContext(tempfile.TemporaryDirectory())).resolve()
        cls.environment = Environment.create(home / "environment", PYTHON, *PACKAGES)
        cls.checkout = cls.enterClassContext(fresh_checkout())
        cls.environment.pip("install", cls.checkout)
        os.environ["PINCER_CACHE_DIR"] = str(home / "cache")

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def shell(self, script: str) -> str:
        return checked("bash", "-ec", script, cwd=self.folder, variables=self.environment.variables())

    def check_installation(self) -> None:
        """The environment is not active here, and the checkout is out of reach."""
        prefix = self.environment.prefix
        (self.folder / "homebody.py").write_text(HOMEBODY.format(prefix=str(prefix)))
        hidden = self.checkout.rename(self.checkout.with_name("hidden"))
        self.addCleanup(hidden.rename, self.checkout)
        for isolation in ("shared", "strict"):
            play = ("play", "--evader", "./homebody.py", "--isolation", isolation)
            self.assertIn("Outcome: captured", checked(prefix / "bin/pincer", *play, cwd=self.folder))
        script = """if True:
            import pincer
            study = {"scenarios": [{"random": {"pursuers": 3, "radius": 9, "count": 1}}], "pursuers": "pure"}
            print(pincer.__file__, *pincer.run(study | {"evaders": "./homebody.py"}).games.outcome)"""
        printed = checked(self.environment.python, "-c", script, cwd=self.folder)
        self.assertEqual(printed, f"{prefix}/lib/python{PYTHON}/site-packages/pincer/__init__.py captured\n")

    def uninstall(self) -> None:
        self.shell("pip uninstall --yes pincer")
        self.assertEqual(list(self.environment.prefix.glob("lib/python*/site-packages/pincer*")), [])

    # The tests run in the order of their names, so this one sees the installation from the checkout.
    def test_a_checkout_installs(self) -> None:
        self.check_installation()

    def test_a_git_url_installs(self) -> None:
        self.uninstall()
        self.environment.pip("install", f"git+file://{self.checkout}")
        self.check_installation()

    def test_a_wheel_installs(self) -> None:
        self.uninstall()
        self.environment.pip("wheel", "--no-deps", "--wheel-dir", self.folder, self.checkout)
        self.shell("pip install --no-index pincer-*.whl")
        self.check_installation()

    def test_a_missing_library_is_named_with_its_package(self) -> None:
        variables = self.environment.variables() | {"PKG_CONFIG_LIBDIR": str(self.folder)}
        install = [self.environment.python, "-m", "pip", "install", "--no-build-isolation", "--no-index"]
        done = subprocess.run(
            [*install, self.checkout], env=variables, capture_output=True, text=True, check=False
        )
        self.assertNotEqual(done.returncode, 0)
        self.assertRegex(done.stdout + done.stderr, "apt-get install .*libpango1.0-dev libseccomp-dev")

    def test_the_command_has_its_whole_tree(self) -> None:
        tree = self.environment.prefix / f"lib/python{PYTHON}/site-packages/pincer"
        self.assertIn("22.6616", self.shell(f"pincer run {tree}/share/pincer/tournaments/example1.yaml"))
        for language in ("c", "python"):
            printed = self.shell(f"""
                pincer new pursuer in-{language} --lang {language}; cd in-{language}
                cmake -S . -B build; cmake --build build
                pincer run tournament.yaml --set scenarios.0.random.count=1 --set rules.step=0.1""")
            self.assertIn(f"S-in-{language} ", printed)
        no_display = self.shell("DISPLAY= WAYLAND_DISPLAY= pincer dashboard 2>&1 || true")
        self.assertIn("display", no_display)
        self.assertNotIn("numpy", self.shell("PYTHONPROFILEIMPORTTIME=1 pincer --version 2>&1"))
        self.assertEqual(
            self.shell("pincer replay 1 --csv - 2>errors | head -c 4; grep error errors || true"), "time"
        )

    def test_the_quick_tests_pass_with_this_python_and_its_numpy(self) -> None:
        """The searches and the mixes are left to ctest, since their work is done in C++."""
        tests = SOURCE / "tests"
        modules = {file.stem for file in tests.glob("python/*_test.py")}
        quick = sorted(modules - {"tune_test", "worst_case_test", "mixes_test"})
        self.shell(f"PYTHONPATH='{tests}/support:{tests}/python' python -B -m unittest {' '.join(quick)}")

    def test_a_type_checker_finds_just_the_mistakes(self) -> None:
        (self.folder / "typed.py").write_text(TYPED)
        errors = [
            line.split(":")[1]
            for line in self.shell("mypy --strict typed.py || true").splitlines()
            if ": error:" in line
        ]
        self.assertEqual(errors, ["11", "12", "13"])

    def test_the_notebook_ranks_its_strategy_first_and_shows_its_pictures(self) -> None:
        def outputs_in(notebook: Path) -> list[Any]:
            cells = json.loads(notebook.read_text())["cells"]
            return [output for cell in cells for output in cell.get("outputs", [])]

        stored = SOURCE / "docs/first_strategy.ipynb"
        self.assertEqual(outputs_in(stored), [])
        self.shell(f"cp '{stored}' run.ipynb; jupyter execute --inplace run.ipynb")
        outputs = outputs_in(self.folder / "run.ipynb")
        pictures = [
            kind for output in outputs for kind in output.get("data", {}) if kind.startswith("image/")
        ]
        self.assertEqual(pictures, ["image/svg+xml"] * 4 + ["image/png"])
        self.assertEqual([output for output in outputs if output.get("name") == "stderr"], [])
        self.assertIn("S-corners(focus=8) is better against every opponent", json.dumps(outputs))

    def test_a_notebook_shows_progress_and_can_be_interrupted(self) -> None:
        (self.folder / "kernel.py").write_text(KERNEL)
        shown = "".join(json.loads(self.shell("python kernel.py")))
        self.assertRegex(
            shown, r"(?s)\[[#.]+\] .* of 1,000,000 games.*interrupted with .*KeyboardInterrupt.*Played 1 game"
        )


if __name__ == "__main__":
    unittest.main()
