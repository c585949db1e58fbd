"""How fast the environments step, and what the shipped example learns. Both run in a conda environment."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

from conda import SOURCE, learning_environment
from measure import Bench

STEPPING = """
import statistics, time
import gymnasium, numpy as np
import pincer.env

class Nothing(gymnasium.Env):
    def __init__(self, model):
        self.observation_space, self.action_space = model.single_observation_space, model.single_action_space
        self.seen = self.observation_space.sample()
    def reset(self, seed=None, options=None):
        return self.seen, {}
    def step(self, action):
        return self.seen, 0.0, False, False, {}

def rate(envs, action):
    actions = np.tile(np.float32(action), (256, 3))
    began = time.perf_counter()
    for _ in range(1500):
        envs.step(actions)
    return 1500 * 256 / (time.perf_counter() - began) / 1e6

for what, action, options in (
    ("pursuers that chase", [1, 0], {}),
    ("pursuers that stand still", [0, 0], {}),
    ("the same, positions and points", [0, 0], {"observation": "positions", "reward": "points"}),
):
    ours = gymnasium.make_vec("pincer/Pursuit-v0", 256, **options)
    theirs = gymnasium.vector.SyncVectorEnv([lambda: Nothing(ours)] * 256)
    ours.reset(seed=1), theirs.reset()
    rounds = [(rate(ours, action), rate(theirs, action)) for _ in range(7)]
    first, second = map(statistics.median, zip(*rounds))
    ratio = statistics.median(a / b for a, b in rounds)
    print(f"  {what:<32}{first:5.2f} million steps a second against {second:4.2f}   ×{ratio:.2f}")
"""


def run_in_environment(bench: Bench, *command: str | Path) -> str:
    build = bench.program.parents[1]
    environment = learning_environment(build)
    variables = environment.variables()
    variables |= {"PYTHONPATH": f"{build}/lib/pincer/python", "PINCER_CACHE_DIR": f"{bench.folder}/cache"}
    program = environment.python if command[0] == "python" else bench.program
    return subprocess.check_output([program, *command[1:]], cwd=bench.folder, env=variables, text=True)


def environments(bench: Bench) -> None:
    """256 games of three pursuers against safe-point, over a SyncVectorEnv of games that do nothing."""
    sys.stdout.write(run_in_environment(bench, "python", "-c", STEPPING))


def training(bench: Bench) -> None:
    """Two CPU minutes of PPO on each shipped example, and its tournament of held-out starts."""
    shutil.copytree(SOURCE / "tournaments/learning", bench.folder, dirs_exist_ok=True)
    for name, side in (("pursuit", "pursuers"), ("arena", "pursuers"), ("evasion", "evaders")):
        run_in_environment(bench, "python", "train.py", f"{name}.yaml", f"--side={side}")
        run_in_environment(bench, "pincer", "run", f"{name}.yaml")
        rows = run_in_environment(bench, "pincer", "leaderboard", f"--side={side}", "--format=json")
        for row in json.loads(rows):
            interval = f"{row['low']:.4f} to {row['high']:.4f}"
            print(f"  {name:<10}{row['name']:<16}{row['points']:.4f} ({interval})", flush=True)
