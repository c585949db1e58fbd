"""Runs tests/learning in a conda environment with the learning libraries. Usage: learning.py BUILD"""

import subprocess
import sys
from pathlib import Path

from conda import SOURCE, learning_environment

if __name__ == "__main__":
    build = Path(sys.argv[1]).resolve()
    environment = learning_environment(build)
    variables = environment.variables()
    variables["PYTHONPATH"] = f"{build}/lib/pincer/python:{SOURCE}/tests/support"
    variables["PATH"] = f"{build}/bin:{variables['PATH']}"
    discover = [
        "-m",
        "unittest",
        "discover",
        "-s",
        SOURCE / "tests/learning",
        "-p",
        "*_test.py",
        *sys.argv[2:],
    ]
    sys.exit(subprocess.run([environment.python, "-B", *discover], env=variables, check=False).returncode)
