"""What it costs to call a strategy in Python."""

import os
import shutil
import statistics
from pathlib import Path
from unittest.mock import patch

from conda import learning_environment
from measure import Bench, Cost, show

SOURCE = Path(__file__).resolve().parents[2]

STEPS = 1_000_000

IDLE = """
import numpy as np

class Pursuit:
    velocities = np.zeros((4, 2))
    def pursue(self, state):
        return self.velocities

class Evasion:
    def evade(self, state):
        return 0.0, 0.0
"""

GAME = """
scenarios: [{evader: [0, 5], pursuers: [[-10, -10], [-10, 10], [10, -10], [10, 10]]}]
pursuers: [{strategy: fixed-point, params: {speed: 0}}]
evaders: [still]
"""

# Hardly anyone is caught in time, so a game has 300 steps, whoever plays it.
FAR_STARTS = """
rules: {step: 0.1, time_limit: 30, escape: play-on}
scenarios: [{name: disc, random: {pursuers: 4, radius: 1000, count: 1}}]
"""

NETWORK = """
import pincer
import torch
from torch.nn import Linear, Sequential, Tanh

torch.manual_seed(1)
network = Sequential(Linear(8, 128), Tanh(), Linear(128, 128), Tanh(), Linear(128, 8))

@torch.inference_mode()
def velocities(state):
    offsets = (state.pursuers - state.evader[..., None, :]) / 1000
    return network(torch.from_numpy(offsets).float().flatten(-2)).numpy().reshape(offsets.shape)

class Single:
    pincer_interleaves = True
    def pursue(self, state):
        return velocities(state)

class Batched(pincer.Batched):
    pincer_exact = False
    def pursue(self, state):
        return velocities(state)
"""


def python(bench: Bench) -> None:
    """A million decisions of a strategy that does nothing, with Python's start-up included."""
    (bench.folder / "idle.py").write_text(IDLE)
    (bench.folder / "idle.yaml").write_text(GAME)
    command = ["run", "idle.yaml", "--db", "idle.db", "--fresh", "-j", "1"]
    native = bench.median(*command)
    show("both in C++", native)
    for side in ("pursuers", "evaders"):
        cost = bench.median(*command, f"--set={side}=[idle.py]")
        added = (cost.seconds - native.seconds) / STEPS * 1e6
        show(f"{side} in Python: {added:.2f} µs more a decision", cost, native)


def step_cost(bench: Bench, pursuer: str, evader: str, games: int, *options: str) -> tuple[float, float]:
    """Returns a step's microseconds on the clock and of the CPU. A run of one game gives the start-up."""
    (bench.folder / "far.yaml").write_text(f"{FAR_STARTS}pursuers: [{pursuer}]\nevaders: [{evader}]\n")
    costs, steps = [], []
    for count in (1, games):
        (bench.folder / "far.db").unlink(missing_ok=True)
        size = f"--set=scenarios.disc.random.count={count}"
        costs.append(bench.once("run", "far.yaml", "--db=far.db", "-j1", size, *options))
        steps += bench.query("far.db", "SELECT sum(steps) FROM games WHERE fault IS NULL")[0]
    scale = 1e6 / (steps[1] - steps[0])
    return (costs[1].seconds - costs[0].seconds) * scale, (
        costs[1].cpu_seconds - costs[0].cpu_seconds
    ) * scale


def show_ratio(what: str, rounds: list[list[tuple[float, float]]], target: float) -> None:
    """Each round has the cost of the subject, and then those whose sum it is compared with."""
    print(f"  {what}")
    for index, clock in enumerate(("on the clock", "of the CPU")):
        subject, *others = (
            statistics.median(cost[index] for cost in each) for each in zip(*rounds, strict=True)
        )
        ratio = statistics.median(first[index] / sum(cost[index] for cost in rest) for first, *rest in rounds)
        against = " + ".join(f"{each:.2f}" for each in others)
        print(
            f"    {subject:6.2f} µs a step {clock}, against {against}: ×{ratio:.3f} (target {target})",
            flush=True,
        )


def rivals(bench: Bench) -> None:
    """Two Python entrants against each other, over the sum of each against a native plugin."""
    for side in ("pursuer", "evader"):
        shutil.copy(SOURCE / f"sdk/templates/python/{side}.py", bench.folder)
    (bench.folder / "turns.py").write_text(
        IDLE.replace("    def ", "    pincer_interleaves = True\n    def ")
    )
    for what, pursuer, evader, games in (
        ("the templates", "pursuer.py", "evader.py", 1000),
        ("strategies that do nothing", "turns.py:pursuit", "turns.py:evasion", 5000),
    ):
        pairings = [(pursuer, evader), (pursuer, "straight"), ("pure", evader)]
        show_ratio(what, [[step_cost(bench, *each, games) for each in pairings] for _ in range(3)], 1.5)


def network(bench: Bench) -> None:
    """A torch network of 2 × 128 as a Batched class, over the same with an object for each game."""
    interpreter = learning_environment(bench.program.parents[1]).python
    (bench.folder / "network.py").write_text(NETWORK)
    kinds = {"network.py:batched": 6000, "network.py:single": 250}
    with patch.dict(os.environ, PINCER_PYTHON=str(interpreter)):
        for isolation in ("shared", "strict"):
            option = f"--isolation={isolation}"
            rounds = [
                [step_cost(bench, kind, "straight", games, option) for kind, games in kinds.items()]
                for _ in range(3)
            ]
            show_ratio(isolation, rounds, 0.1)


def play_class(bench: Bench, teams: int, count: int) -> tuple[Cost, int]:
    """Returns the cost of class.yaml with this many Python teams, and how many interpreters it started."""
    folder = bench.folder / f"teams-{teams}"
    for team in range(teams):
        (folder / "class" / str(team)).mkdir(parents=True)
        for side in ("pursuer", "evader"):
            source = (SOURCE / f"sdk/templates/python/{side}.py").read_text()
            (folder / "class" / str(team) / f"{side}.py").write_text(f"{source}# Team {team}\n")
    counting = folder / "python"
    counting.write_text('#!/bin/sh\necho >> "$0.starts"\nexec /usr/bin/python3 "$@"\n')
    counting.chmod(0o755)
    with patch.dict(os.environ, PINCER_PYTHON=str(counting)):
        cost = bench.once(
            "run",
            shutil.copy(SOURCE / "tournaments/class.yaml", folder),
            f"--db={folder}/class.db",
            f"--set=scenarios.0.random.count={count}",
            "--set=pursuers=[{each: class/*/pursuer.py, switching: true}]",
            "--set=evaders=[{each: class/*/evader.py}]",
        )
    return cost, (folder / "python.starts").stat().st_size


def classroom(bench: Bench) -> None:
    """class.yaml with 40 Python teams on 6 starts. A run of two games gives the cost of an interpreter."""
    few, few_starts = play_class(bench, 1, 1)
    cost, starts = play_class(bench, 40, 3)
    each = few.cpu_seconds / few_starts
    show(f"9,600 games and {starts} interpreters", cost)
    print(f"  At {each:.2f} s each, starting takes {starts * each / cost.cpu_seconds:.0%} of the CPU time")
