"""The SDK for Python strategies, and the functions that drive Pincer.

A strategy is a class with one of these two methods, which is called at every step:

    def pursue(self, state: State) -> Array: ...    # a row of x and y for each pursuer
    def evade(self, state: State) -> Array: ...     # x and y

A velocity is a share of the top speed, and anything that numpy can make an array of will do. One object is
made for each game, and `__init__` may take a `Setup`. The class may also have a `name`, `files` that it
reads, and parameters made by `real`, `integer`, `boolean`, `choice` and `text`.

A class that says `pincer_many_evaders = True` is shown every evader, in a `ManyEvaderState`. Its `evade`
returns a row for each.

A class that keeps all its state in the object says `pincer_interleaves = True`, and many of its games can
then take turns. One that derives from `Batched` decides many games in one call.

`play` plays one game in this process, `run` plays a tournament, and `load` reads the results of one.
`tune` searches an entrant's parameters, and `worst_case` the games that hurt it most.
"""

import importlib as _importlib
import typing as _typing

from . import _build as _build
from ._batched import Batched as Batched
from ._batched import BatchSetup as BatchSetup
from ._batched import BatchState as BatchState
from ._batched import ManyEvaderBatchState as ManyEvaderBatchState
from ._geometry import (
    Circle,
    Corner,
    Directions,
    PairSolution,
    Random,
    SafeRegion,
    VoronoiCell,
    VoronoiEdge,
    arrive,
    convex_hull,
    deciding_pair,
    direction,
    fastest_pair,
    fixed_point_pursuit,
    in_capture_region,
    in_hull,
    in_pair_region,
    intercept_pursuit,
    logarithm,
    pair_to_switch_to,
    par,
    parallel_pursuit,
    pure_pursuit,
    reach,
    safe_directions,
    smallest_enclosing_circle,
    solve_pair,
    squeeze_pursuit,
    tightest_triangle,
    toward_farthest_vertex,
    unit,
    voronoi_pursuit,
)
from ._geometry import Conditions as Conditions
from ._geometry import Driver as Driver
from ._geometry import Floor as Floor
from ._geometry import GeneralCell as GeneralCell
from ._geometry import GeneralSafeRegion as GeneralSafeRegion
from ._geometry import GroupSolution as GroupSolution
from ._geometry import LineGuard as LineGuard
from ._geometry import Map as Map
from ._geometry import Route as Route
from ._geometry import Router as Router
from ._geometry import Shape as Shape
from ._geometry import Steering as Steering
from ._geometry import StraightRun as StraightRun
from ._geometry import TeamPlanner as TeamPlanner
from ._geometry import Tracker as Tracker
from ._geometry import Wall as Wall
from ._geometry import along_wall as along_wall
from ._geometry import contains as contains
from ._geometry import deciding_group as deciding_group
from ._geometry import disc as disc
from ._geometry import dubins_length as dubins_length
from ._geometry import general_reach as general_reach
from ._geometry import nearest_live_evader as nearest_live_evader
from ._geometry import nearest_on_outline as nearest_on_outline
from ._geometry import polygon as polygon
from ._geometry import rectangle as rectangle
from ._geometry import signed_distance as signed_distance
from ._geometry import solve_group as solve_group
from ._geometry import up_to_wall as up_to_wall
from ._parameters import Parameter, boolean, choice, integer, real, text
from ._state import NO_TARGET as NO_TARGET
from ._state import Array, Board, Setup, State
from ._state import ManyEvaderState as ManyEvaderState
from ._vectors import toward

# Newer names stay out of this list, so that `from pincer import *` never shadows a name of yours.
# fmt: off
__all__ = [
    "Array", "Board", "Circle", "Corner", "Directions", "PairSolution", "Parameter", "Random", "SafeRegion",
    "Setup", "State", "VoronoiCell", "VoronoiEdge", "arrive", "boolean", "choice", "convex_hull",
    "deciding_pair", "direction", "fastest_pair", "fixed_point_pursuit", "in_capture_region", "in_hull",
    "in_pair_region", "integer", "intercept_pursuit", "logarithm", "pair_to_switch_to", "par",
    "parallel_pursuit", "pure_pursuit", "reach", "real", "safe_directions", "smallest_enclosing_circle",
    "solve_pair", "squeeze_pursuit", "text", "tightest_triangle", "toward", "toward_farthest_vertex",
    "unit", "voronoi_pursuit",
]
# fmt: on

# These are imported on first use, since every worker imports this package and needs none of them.
_MODULE_OF = {
    "Error": "_errors",
    "Figure": "_figure",
    "Game": "_game",
    "InputError": "_errors",
    "PincerWarning": "_errors",
    "Results": "_results",
    "Tuning": "_search",
    "WorstCases": "_search",
    "load": "_results",
    "play": "_play",
    "run": "_run",
    "tune": "_search",
    "worst_case": "_search",
}

if _typing.TYPE_CHECKING:
    from ._errors import Error as Error
    from ._errors import InputError as InputError
    from ._errors import PincerWarning as PincerWarning
    from ._figure import Figure as Figure
    from ._game import Game as Game
    from ._play import play as play
    from ._results import Results as Results
    from ._results import load as load
    from ._run import run as run
    from ._search import Tuning as Tuning
    from ._search import WorstCases as WorstCases
    from ._search import tune as tune
    from ._search import worst_case as worst_case
else:

    def __getattr__(name):
        if name not in _MODULE_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(_importlib.import_module("." + _MODULE_OF[name], __name__), name)

    def __dir__():
        return [*globals(), *_MODULE_OF]
