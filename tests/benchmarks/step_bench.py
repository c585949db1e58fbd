"""What a step costs: against a hand-written loop, and with each thing that Pincer adds."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

from measure import Bench

GAMES = """
rules: {escape: play-on, time_limit: 1000}
scenarios: [{name: disc, random: {pursuers: 4, radius: 30, count: 1000}}]
pursuers: [pure]
evaders: [straight]
"""
PURE = ["scenarios.disc.random.count=3000"]
VORONOI = ["pursuers=[voronoi]", "evaders=[farthest-vertex]", "scenarios.disc.random.count=4000"]
ROUNDS = 5

Trial = Callable[[], float]
"""Plays some games, and returns the nanoseconds that a step took."""


def pincer(bench: Bench, *changes: str) -> Trial:
    def trial() -> float:
        (bench.folder / "steps.yaml").write_text(GAMES)
        (bench.folder / "steps.db").unlink(missing_ok=True)
        cost = bench.once("run", "steps.yaml", "--db=steps.db", "-j1", *(f"--set={c}" for c in changes))
        [(steps,)] = bench.query("steps.db", "SELECT sum(steps) FROM games")
        return cost.seconds / steps * 1e9

    return trial


def hand_written(bench: Bench, pursuit: str) -> Trial:
    """Plays the games that Pincer has just played."""
    program = bench.folder / "baseline"
    source = Path(__file__).with_name("baseline.cpp")
    flags = ["-std=c++20", "-O3", "-fno-math-errno"]
    subprocess.run([os.environ.get("CXX", "c++"), *flags, source, "-o", program], check=True)

    def trial() -> float:
        agents = bench.query("steps.db", "SELECT x, y FROM starts ORDER BY scenario, agent")
        starts = "\n".join(f"{x!r} {y!r}" for x, y in agents)
        began = time.perf_counter()
        printed = subprocess.check_output([program, pursuit, "0.01", "1000"], input=starts, text=True)
        seconds = time.perf_counter() - began
        steps = int(printed.split()[0])
        [(ours,)] = bench.query("steps.db", "SELECT sum(steps) FROM games")
        if abs(steps / ours - 1) > 0.05:
            raise SystemExit(f"the baseline played {steps} steps and Pincer {ours}: not the same games")
        return seconds / steps * 1e9

    return trial


def compare(what: str, ours: Trial, theirs: Trial) -> None:
    """Takes turns, so that a machine whose speed drifts slows both alike."""
    rounds = [(ours(), theirs()) for _ in range(ROUNDS)]
    first, second = (statistics.median(column) for column in zip(*rounds, strict=True))
    ratio = statistics.median(a / b for a, b in rounds)
    print(f"  {what:<52}{first:7.1f} ns against {second:6.1f} ns   ×{ratio:.2f}", flush=True)


def baseline(bench: Bench) -> None:
    """A step of pincer run against one of a hand-written loop."""
    compare("pure against straight", pincer(bench, *PURE), hand_written(bench, "pure"))
    compare("voronoi against farthest-vertex", pincer(bench, *VORONOI), hand_written(bench, "voronoi"))
    laws = Path(__file__).resolve().with_name("batched_laws.cpp")
    batched = [f"pursuers=['{laws}:batched-pure']", f"evaders=['{laws}:batched-straight']"]
    compare("pure against straight, in one call", pincer(bench, *PURE, *batched), hand_written(bench, "pure"))


def extras(bench: Bench) -> None:
    """A step with a wrapper that watches, or with escapes adjudicated, against one without."""
    picked = {"pure against straight": ("pure", "straight"), "voronoi": ("voronoi", "farthest-vertex")}
    for title, (pursuers, evader) in picked.items():
        games = [f"pursuers=[{pursuers}]", f"evaders=[{evader}]", *undecided_games(bench, pursuers, evader)]
        plain = pincer(bench, *games)
        compare(f"{title}, the pursuers wrapped", pincer(bench, *games, f"pursuers=[S-{pursuers}]"), plain)
        compare(f"{title}, the evader wrapped", pincer(bench, *games, f"evaders=[S-{evader}]"), plain)
        compare(f"{title}, adjudicated", pincer(bench, *games, "rules.escape=adjudicate"), plain)


def undecided_games(bench: Bench, pursuers: str, evader: str) -> list[str]:
    """Starts from which no pair ever decides the game, so that all the variants play the same steps."""
    sides = [f"pursuers=[S-{pursuers}]", f"evaders=[{evader}]"]
    pincer(bench, *sides, "scenarios.disc.random={pursuers: 4, radius: 50, count: 3000}")()
    chosen = "FROM games WHERE switch_time IS NULL"
    agents = bench.query(
        "steps.db", f"SELECT scenario, agent, x, y FROM starts WHERE scenario IN (SELECT scenario {chosen})"
    )
    rows = [f'"{scenario}",{agent},{x!r},{y!r}' for scenario, agent, x, y in agents]
    (bench.folder / "undecided.csv").write_text("\n".join(["scenario,agent,x,y", *rows]))
    [(steps,)] = bench.query("steps.db", f"SELECT sum(steps) {chosen}")
    return ["scenarios=[{file: undecided.csv}]", f"repetitions={1 + 15_000_000 // steps}"]


def teams(bench: Bench) -> None:
    """A step of S-voronoi with 100 pursuers against one with 10."""
    for evader in ("farthest-vertex", "safe-point"):

        def team(size: int, count: int, evader: str = evader) -> Trial:
            starts = f"scenarios.disc.random={{pursuers: {size}, radius: 30, count: {count}}}"
            return pincer(
                bench, "pursuers=[S-voronoi]", f"evaders=[{evader}]", "rules.escape=adjudicate", starts
            )

        compare(f"against {evader}", team(100, 1000), team(10, 2000))


def maps(bench: Bench) -> None:
    """A step of S-intercept against safe-point in an arena, and among obstacles, against a classic one."""

    def game(*rules: str) -> Trial:
        starts = "scenarios.disc.random={pursuers: 4, radius: 15, count: 400}"
        sides = ["pursuers=[S-intercept]", "evaders=[safe-point]"]
        return pincer(bench, *sides, starts, "rules.escape=adjudicate", "rules.time_limit=30", *rules)

    obstacles = (
        "rules.obstacles=[{centre: [5, 0], radius: 2}, {centre: [-8, 6], radius: 2},"
        " {centre: [11, 8], radius: 2}, {centre: [-5, -6], size: [2, 6]}, {centre: [10, -8], size: [4, 3]}]"
    )
    for speed in (0.8, 1.2):
        rules = [f"rules.evader_speed={speed}", "rules.arena={size: [40, 30]}"]
        compare(f"an arena, the evader's speed {speed}", game(*rules), game())
        compare(f"five obstacles too, the evader's speed {speed}", game(*rules, obstacles), game())


def crowds(bench: Bench) -> None:
    """A step with 60 pursuers and 60 evaders against one with 6 and 6, which has a hundredth of the pairs."""

    def crowd(size: int, pursuers: str, evader: str) -> Trial:
        starts = f"scenarios.disc.random={{pursuers: {size}, evaders: {size}, count: {7200 // size**2 * 2}}}"
        # Both arenas have the same room for each agent.
        rules = f"rules={{arena: {{radius: {8 * size**0.5}}}, step: 0.1, time_limit: 10}}"
        return pincer(bench, rules, starts, f"pursuers=[{pursuers}]", f"evaders=[{evader}]")

    adapted = [f"{{strategy: voronoi, targeting: {each}}}" for each in ("nearest", "together", "split")]
    wrapped = ["S-voronoi", "{strategy: voronoi, switching: {slack: 0.1}}"]
    pairings = [(each, "flee") for each in ("pure", *adapted, *wrapped)]
    for pursuers, evader in [*pairings, ("area-min", "own-centroid"), ("assign", "spread")]:
        compare(f"{pursuers}, {evader}", crowd(60, pursuers, evader), crowd(6, pursuers, evader))
