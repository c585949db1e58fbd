"""The claims that are made for squeeze."""

from measure import Bench

CAPTURABLE = """
seed: 4
scenarios:
  - random: {pursuers: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], radius: 20, count: 920, start: capturable}
pursuers: [S-squeeze]
evaders: [still, straight, random-walk, flee, gap, farthest-vertex, safe-point, committed, lookahead]
"""

IN_HULL = """
scenarios: [{random: {pursuers: 4, radius: 20, count: 8000}}]
pursuers: [voronoi]
evaders: [still]
"""


def captures(bench: Bench) -> None:
    """S-squeeze against nine shipped evaders, from capturable starts with par under 1,000."""
    (bench.folder / "capturable.yaml").write_text(CAPTURABLE)
    bench.once("run", "capturable.yaml", "--db", "capturable.db")
    for evader, starts, captured, least, most in bench.query(
        "capturable.db",
        "SELECT evader, count(*), sum(outcome = 'captured'), min(time / par), max(time / par) "
        "FROM games WHERE par < 1000 GROUP BY evader",
    ):
        print(f"  {evader:<16} captured from {captured} of {starts}, at {least:.7f} to {most:.3f} times par")


def squeeze(bench: Bench) -> None:
    """A step of squeeze against one of voronoi, with the cheapest evader."""
    (bench.folder / "in-hull.yaml").write_text(IN_HULL)
    for pursuers in (3, 8, 12):
        nanoseconds = {}
        for strategy in ("voronoi", "squeeze"):
            changes = [f"--set=pursuers=[{strategy}]", f"--set=scenarios.0.random.pursuers={pursuers}"]
            cost = bench.median("run", "in-hull.yaml", "--db=squeeze.db", "--fresh", "-j1", *changes)
            [(steps,)] = bench.query("squeeze.db", "SELECT sum(steps) FROM games")
            nanoseconds[strategy] = cost.seconds / steps * 1e9
        plain, ours = nanoseconds.values()
        print(f"  {pursuers:2} pursuers: {ours:4.0f} ns against {plain:4.0f} ns, ×{ours / plain:.2f}")
