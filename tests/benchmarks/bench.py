"""The benchmarks behind docs/performance.md. Usage: bench.py PINCER [NAME]..."""

import statistics
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from compile_bench import compiling
from dashboard_bench import measure_dashboard
from files_bench import files
from learning_bench import environments, training
from measure import Bench, Cost, show
from python_bench import classroom, network, python, rivals
from scaling_bench import entrants, history, listing, sweeps
from squeeze_bench import captures, squeeze
from step_bench import baseline, crowds, extras, maps, teams

TOURNAMENTS = Path(__file__).resolve().parents[2] / "tournaments"

# A hundred pairings of short games, so that the cost is in the handling and not in the play.
SHORT_GAMES = """
rules: {step: 0.1, time_limit: 100}
scenarios: [{name: disc, random: {pursuers: [3, 4], radius: 2.5, count: 1}}]
pursuers: [{strategy: fixed-point, params: {x: [-2, -1, 0, 1, 2]}, switching: both}]
evaders: [{strategy: straight, params: {heading: [0, 36, 72, 108, 144, 180, 216, 252, 288, 324]}}]
"""

# 200 games of a million steps come after 20,000 games of a thousand.
MIXED_GAMES = (
    """
repetitions: 200
rules: {escape: play-on, time_limit: 20000}
scenarios:
"""
    + "".join(
        f"  - {{name: start{n}, evader: [{n}, 0], pursuers: [[{n}, {far}], [{n}, -{far}]]}}\n"
        for n, far in enumerate([11] * 100 + [10_001])
    )
    + """
pursuers: [pure]
evaders: [still]
"""
)

LONG_GAME = """
rules: {escape: play-on}
scenarios: [{evader: [0, 5], pursuers: [[-10, -10], [-10, 10], [10, -10], [10, 10]]}]
pursuers: [pure]
evaders: [straight]
"""

LONG_STUDY = """
rules: {step: 0.00005, time_limit: 50}
scenarios: [{name: disc, random: {pursuers: 4, radius: 10, count: 1}}]
pursuers: [{strategy: voronoi, switching: both}, {strategy: pure, switching: both}]
evaders: [farthest-vertex, S-straight]
"""


def play_short_games(bench: Bench, games: int, store: str, pairings: int = 100) -> Cost:
    (bench.folder / "short.yaml").write_text(SHORT_GAMES)
    changes = [f"scenarios.disc.random.count={games // pairings // 2}"]
    if pairings == 2:
        changes += ["pursuers.fixed-point.params.x=[0]", "evaders=straight"]
    return bench.once("run", "short.yaml", "--db", store, *(f"--set={change}" for change in changes))


def workers(bench: Bench) -> None:
    """Two workers against one."""
    (bench.folder / "mixed.yaml").write_text(MIXED_GAMES)
    for what, file in (("Example 2", TOURNAMENTS / "example2.yaml"), ("lengths 1 to 1,000", "mixed.yaml")):
        command = ["run", file, "--db=workers.db", "--fresh", "-j"]
        rounds = [(bench.once(*command, "1").seconds, bench.once(*command, "2").seconds) for _ in range(5)]
        one, two = (statistics.median(column) for column in zip(*rounds, strict=True))
        ratio = statistics.median(a / b for a, b in rounds)
        print(f"  {what:<44}{two:7.2f} s against {one:5.2f} s   {ratio:.2f} times as fast", flush=True)


def growth(bench: Bench) -> None:
    """Games of a few steps, a hundred pairings of them, as they multiply."""
    costs = []
    for games in (100_000, 1_000_000):
        store = f"{games}.db"
        rounds = []
        for _ in range(3):
            (bench.folder / store).unlink(missing_ok=True)
            rounds.append(play_short_games(bench, games, store))
        costs.append(sorted(rounds, key=lambda cost: cost.seconds)[1])
        show(f"{games:,} games, {games / costs[-1].seconds:,.0f} a second", costs[-1], costs[0])
    [(steps,)] = bench.query(store, "SELECT avg(steps) FROM games")
    print(f"  {steps:.1f} steps and {(bench.folder / store).stat().st_size / games:.0f} bytes a game")
    show("the same command again", play_short_games(bench, games, store), costs[-1])


def standings(bench: Bench) -> None:
    """Reading a million games, against a tenth as many."""
    commands = [["leaderboard"], ["compare", "fixed-point(x=0)", "S-fixed-point(x=0)"], ["export"]]
    for pairings in (100, 2):
        small, large = f"small-{pairings}.db", f"large-{pairings}.db"
        play_short_games(bench, 100_000, small, pairings)
        play_short_games(bench, 1_000_000, large, pairings)
        for command in commands:
            baseline = bench.median(*command, "--db", small)
            show(f"{command[0]}, {pairings} pairings", bench.median(*command, "--db", large), baseline)


def replay(bench: Bench) -> None:
    """Playing a game again and drawing it, by its length."""
    (bench.folder / "long.yaml").write_text(LONG_GAME)
    baseline = None
    for game, (steps, limit) in enumerate([("1,000", 10), ("1,000,000", 10_000)], start=1):
        bench.once("run", "long.yaml", "--db", "long.db", f"--set=rules.time_limit={limit}")
        for mode, options in (("by default", []), ("strict", ["--isolation=strict"])):
            cost = bench.median("replay", str(game), "--db=long.db", "--svg=game.svg", *options)
            kilobytes = (bench.folder / "game.svg").stat().st_size // 1024
            show(f"{steps} steps, {mode}, an SVG of {kilobytes} kB", cost, baseline)
            baseline = baseline or cost


def paths(bench: Bench) -> None:
    """Playing many games again, and writing every step of each."""
    baseline = None
    for games in (10_000, 100_000):
        store = f"paths-{games}.db"
        play_short_games(bench, games, store)
        cost = bench.median("export", "--paths", "--db", store)
        show(f"{games:,} games", cost, baseline)
        baseline = cost


def report(bench: Bench) -> None:
    """The report of long games among shipped plugins, against playing them."""
    (bench.folder / "study.yaml").write_text(LONG_STUDY)
    for count in (10, 1):
        options = ["--db=study.db", "--fresh", f"--set=scenarios.disc.random.count={count}"]
        played = bench.median("run", "study.yaml", *options)
        [(games, steps)] = bench.query("study.db", "SELECT count(*), avg(steps) FROM games")
        show(f"run, {games} games of {steps:,.0f} steps", played)
        command = ["report", "--db=study.db", "--output=study.html"]
        show("report", bench.median(*command), played)
        show("report, strict", bench.once(*command, "--isolation=strict"), played)


def isolation(bench: Bench) -> None:
    """Both sides in one worker against each in a sandbox, on Example 2 and on one game of a million steps."""
    example = ["run", TOURNAMENTS / "example2.yaml", "--db=example2.db", "--fresh", "--isolation"]
    for what, limit in (("Example 2 on all cores, strict", 10_000), ("the same, up to 20,000 steps", 200)):
        cut = f"--set=rules.time_limit={limit}"
        rounds = [
            [bench.once(*example, each, cut).seconds for each in ("strict", "shared")] for _ in range(5)
        ]
        strict, plain = (statistics.median(column) for column in zip(*rounds, strict=True))
        ratio = statistics.median(a / b for a, b in rounds)
        print(f"  {what:<44}{strict:7.2f} s against {plain:5.2f} s   ×{ratio:.2f}", flush=True)

    (bench.folder / "long.yaml").write_text(LONG_GAME)
    command = ["run", "long.yaml", "--db", "isolation.db", "--fresh", "-j", "1", "--isolation"]
    shared = bench.median(*command, "shared")
    show("one game, shared", shared)
    show("one game, strict", bench.median(*command, "strict"), shared)


def dashboard(bench: Bench) -> None:
    """The window on a million games, and on replays."""
    play_short_games(bench, 1_000_000, "large-100.db")
    (bench.folder / "long.yaml").write_text(LONG_GAME)
    bench.once("run", "long.yaml", "--db", "replays.db", "--set=pursuers=[S-voronoi, S-pure, pure]")
    measure_dashboard(bench, "large-100.db", "replays.db")


BENCHMARKS: dict[str, Callable[[Bench], None]] = {
    each.__name__: each
    for each in (
        baseline,
        extras,
        teams,
        maps,
        crowds,
        workers,
        growth,
        isolation,
        python,
        rivals,
        network,
        classroom,
        environments,
        training,
        compiling,
        squeeze,
        captures,
        standings,
        sweeps,
        history,
        listing,
        entrants,
        replay,
        paths,
        report,
        files,
        dashboard,
    )
}


def main() -> None:
    names = sys.argv[2:] or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        raise SystemExit(f"there is no benchmark {unknown.pop()}; choose from {', '.join(BENCHMARKS)}")
    with tempfile.TemporaryDirectory() as folder:
        for name in names:
            print(f"{name}: {BENCHMARKS[name].__doc__}")
            BENCHMARKS[name](Bench(Path(sys.argv[1]).resolve(), Path(folder)))


if __name__ == "__main__":
    main()
