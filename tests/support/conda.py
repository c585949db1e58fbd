"""Conda environments for tests, and Pincer installed into them with pip."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
PIP_NEEDS = ("pip", "numpy", "scikit-build-core", "pybind11")

# These match CI's first build, whose objects pip's builds can then take from the cache.
BUILD_VARIABLES = {
    "SKBUILD_BUILD_DIR": "build",
    "CXX": "c++",
    "CXXFLAGS": "-Werror",
    "CMAKE_CXX_COMPILER_LAUNCHER": str(SOURCE / "tests/support/cached_compiler.sh"),
}


def checked(*command: str | Path, cwd: Path | None = None, variables: dict[str, str] | None = None) -> str:
    """Returns the standard output of a command that must succeed."""
    done = subprocess.run(command, cwd=cwd, env=variables, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise AssertionError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


@contextmanager
def fresh_checkout() -> Iterator[Path]:
    """A temporary git repository of the sources as they are now, committed or not."""
    with tempfile.TemporaryDirectory() as folder:
        checkout = Path(folder).resolve() / "checkout"
        listed = checked("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=SOURCE)
        for name in listed.split("\0"):
            if (SOURCE / name).is_file():
                (checkout / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(SOURCE / name, checkout / name)
        author = ("-c", "user.name=Test", "-c", "user.email=test@invalid")
        for step in (["init"], ["add", "--force", "."], [*author, "commit", "--message=Test"]):
            checked("git", *step, cwd=checkout)
        yield checkout


@dataclass(frozen=True)
class Environment:
    prefix: Path

    @staticmethod
    def create(prefix: Path, python: str, *packages: str) -> "Environment":
        """Makes an environment with this version of Python, these packages, and all that pip needs."""
        create = ("micromamba", "create", "--yes", "--quiet", "--override-channels", "--channel=conda-forge")
        checked(*create, "--prefix", prefix, f"python={python}", *PIP_NEEDS, *packages)
        return Environment(prefix)

    @property
    def python(self) -> Path:
        return self.prefix / "bin/python"

    def variables(self) -> dict[str, str]:
        """This process's variables, as they would be with the environment active."""
        others = ("PYTHONPATH", "PYTHONHOME", "VIRTUAL_ENV", "PINCER_PYTHON")
        kept = {name: value for name, value in os.environ.items() if name not in others}
        return kept | {"CONDA_PREFIX": str(self.prefix), "PATH": f"{self.prefix}/bin:{os.environ['PATH']}"}

    def pip(self, *arguments: str | Path) -> None:
        """Runs `pip install` or `pip wheel` on a `fresh_checkout` or its URL. It fetches nothing."""
        options = ("--no-build-isolation", "--no-index", "--no-cache-dir")
        checked(self.python, "-m", "pip", *arguments, *options, variables=self.variables() | BUILD_VARIABLES)

    def install_pincer(self) -> None:
        with fresh_checkout() as checkout:
            self.pip("install", checkout)


def learning_environment(build: Path) -> Environment:
    """Torch is too large to fetch each time, so its environment stays in the build folder."""
    environment = Environment(build / "learning")
    if not environment.python.exists():
        packages = ("pytorch=*=cpu*", "stable-baselines3", "gymnasium", "pandas")
        Environment.create(environment.prefix, "{}.{}".format(*sys.version_info), *packages)
    return environment
