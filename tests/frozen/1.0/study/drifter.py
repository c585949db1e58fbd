"""An evader in Python, and every name that the module offered."""

import math
from pathlib import Path

import pincer

NAMES = """
Array Board Circle Corner Directions PairSolution Parameter Random SafeRegion Setup State VoronoiCell
VoronoiEdge arrive boolean choice convex_hull deciding_pair direction fastest_pair fixed_point_pursuit
in_capture_region in_hull in_pair_region integer intercept_pursuit logarithm pair_to_switch_to par
parallel_pursuit pure_pursuit reach real safe_directions smallest_enclosing_circle solve_pair
squeeze_pursuit text tightest_triangle toward toward_farthest_vertex unit voronoi_pursuit
"""
assert all(hasattr(pincer, name) for name in NAMES.split())


class Drifter:
    """Heads for the farthest safe point, across a wind."""

    wind = pincer.real(0.2, "Its strength.", minimum=0, maximum=1)
    calm = pincer.integer(4, "Steps without it.")
    gusty = pincer.boolean(True, "Whether it varies.")
    aim = pincer.choice(["safe", "vertex"], "Which farthest point.")
    note = pincer.text("", "Not used.")

    def __init__(self, setup: pincer.Setup) -> None:
        self.heading = float((Path(setup.folder) / "drift.txt").read_text()) + setup.pursuer_count
        self.heading += setup.start.evader[0] + setup.time_limit
        self.random = pincer.Random(setup.seed)

    def evade(self, state: pincer.State) -> pincer.Array:
        region = pincer.SafeRegion(state)
        way = region.best_direction
        if self.aim == "vertex" and math.isfinite(region.par):
            way = pincer.toward_farthest_vertex(pincer.VoronoiCell(state))
        if state.steps < self.calm:
            return way
        gust = self.random.uniform() if self.gusty else state.step / state.capture_radius
        return way + pincer.direction(self.heading + state.time) * (self.wind * gust)
