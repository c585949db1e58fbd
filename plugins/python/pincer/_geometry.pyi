"""The same code as the C++ SDK's, so the same digits. Pursuers are numbered from 0."""

from collections.abc import Sequence
from typing import TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._state import Array, Board, Setup, State

_Indices: TypeAlias = Sequence[int] | NDArray[np.int64]

def unit(vectors: ArrayLike) -> Array:
    """A vector, or each row of several, scaled to length 1. Zero stays zero."""

def direction(degrees: float) -> Array:
    """The unit vector at this heading, anticlockwise from +x."""

def logarithm(x: float) -> float: ...

class Random:
    """Random numbers that are the same on every machine. Seed it with `Setup.seed`."""

    def __init__(self, seed: int) -> None: ...
    def bits(self) -> int: ...
    def uniform(self, low: float = 0.0, high: float = 1.0) -> float: ...
    def below(self, count: int) -> int: ...
    def direction(self) -> Array: ...
    def normal(self, mean: float = 0.0, deviation: float = 1.0) -> float: ...

class PairSolution:
    """Best play between the evader and two pursuers: all three run straight to one point."""

    @property
    def first(self) -> int: ...
    @property
    def second(self) -> int: ...
    @property
    def time(self) -> float:
        """T_ij, until capture."""
    @property
    def point(self) -> Array:
        """H_ij, where the evader is captured."""
    @property
    def direction(self) -> Array:
        """From the evader to H_ij."""
    @property
    def decides(self) -> bool:
        """Whether no other pursuer can make the game shorter."""

def in_pair_region(board: Board, i: int, j: int) -> bool:
    """Whether the evader is in D_ij, the capture region of these two alone."""

def solve_pair(board: Board, i: int, j: int) -> PairSolution | None:
    """None unless the evader is in D_ij."""

def fastest_pair(board: Board) -> PairSolution | None:
    """The pair that can force the earliest capture on its own."""

def deciding_pair(board: Board) -> PairSolution | None:
    """The pair that decides the game, if any does. Its time is then the par."""

def pair_to_switch_to(board: Board, slack: float = 0.0) -> PairSolution | None:
    """The switching wrapper's rule."""

class LineGuard:
    """Keeps the line between a switched pair from crossing the evader. Make one for each game."""

    def play_pair(
        self, state: State, pair: PairSolution, velocities: ArrayLike, speeds: Sequence[float] | Array = ()
    ) -> Array:
        """A copy of `velocities` in which the pair heads for H_ij. Call it at each step of their play.

        `speeds` are the pursuers' top speeds, and may be left out if they are all 1.
        """

class Directions:
    """The unit vectors from `begin` anticlockwise to `end`."""

    @property
    def begin(self) -> Array: ...
    @property
    def end(self) -> Array: ...
    @property
    def middle(self) -> Array: ...

class Corner:
    """Where two edges of the safe region meet: at `evader + direction * distance`."""

    @property
    def direction(self) -> Array: ...
    @property
    def distance(self) -> float: ...
    @property
    def before(self) -> int:
        """The pursuer whose edge ends here, going anticlockwise."""
    @property
    def after(self) -> int:
        """The pursuer whose edge begins here."""

class SafeRegion:
    """All that the evader can reach in a straight run before any pursuer can meet it."""

    def __init__(self, board: Board) -> None: ...
    @property
    def corners(self) -> list[Corner]:
        """Those at a finite distance, anticlockwise from heading 0."""
    @property
    def opening(self) -> Directions | None:
        """The safe directions, when the evader is outside the capture region."""
    @property
    def par(self) -> float:
        """The distance to the farthest point."""
    @property
    def best_direction(self) -> Array:
        """Towards the farthest point, or through the middle of the opening."""

def in_capture_region(board: Board) -> bool:
    """Whether the evader is in M, where capture can be forced."""

def safe_directions(board: Board) -> Directions | None:
    """Those along which the evader can run for ever; None when it is in the capture region."""

def par(board: Board) -> float:
    """How long the evader can be sure to survive; infinite outside the capture region."""

def reach(board: Board, direction: ArrayLike, pursuer: int | None = None) -> float:
    """How long the evader can run along a unit vector, out of the reach of one pursuer or of all."""

class VoronoiEdge:
    """Part of the bisector between the evader and a pursuer, from `at(begin)` anticlockwise to `at(end)`."""

    @property
    def pursuer(self) -> int: ...
    @property
    def offset(self) -> Array:
        """Of the pursuer from the evader."""
    @property
    def begin(self) -> float:
        """Infinite if the edge is open there."""
    @property
    def end(self) -> float: ...
    @property
    def direction(self) -> Array: ...
    def at(self, position: float) -> Array:
        """A point of the bisector, relative to the evader."""

class VoronoiCell:
    """The points that are nearer to the evader than to any pursuer."""

    def __init__(self, board: Board) -> None: ...
    @property
    def edges(self) -> list[VoronoiEdge]: ...
    @property
    def bounded(self) -> bool: ...

class Circle:
    @property
    def centre(self) -> Array: ...
    @property
    def radius(self) -> float: ...

def in_hull(point: ArrayLike, corners: ArrayLike) -> bool:
    """The boundary is outside."""

def convex_hull(points: ArrayLike) -> Array:
    """Its corners, anticlockwise."""

def smallest_enclosing_circle(points: ArrayLike) -> Circle: ...
def arrive(start: ArrayLike, target: ArrayLike, step: float, speed: float = 1.0) -> Array:
    """The velocity that heads for `target`, and stops exactly there in the last step."""

def pure_pursuit(board: Board) -> Array:
    """Every pursuer heads at the evader."""

def fixed_point_pursuit(state: State, target: ArrayLike, speed: float = 1.0) -> Array:
    """Every pursuer heads for one point, and stops there."""

@overload
def voronoi_pursuit(board: Board) -> Array:
    """The law of Zhou et al. (2016)."""

@overload
def voronoi_pursuit(board: Board, cell: GeneralCell) -> Array:
    """The same in an arena. The cell must be up to date."""

@overload
def parallel_pursuit(board: Board, evader_velocity: ArrayLike) -> Array:
    """The law of Pshenichnyi (1976)."""

@overload
def parallel_pursuit(conditions: Conditions | Setup, board: Board, evader_velocity: ArrayLike) -> Array:
    """The same at any speeds. The velocity is the real one, and not a share of top speed."""

@overload
def intercept_pursuit(board: Board) -> Array:
    """Every pursuer heads for the farthest point of the safe region, after Von Moll et al. (2019)."""

@overload
def intercept_pursuit(state: State, region: GeneralSafeRegion, steering: Steering) -> Array:
    """The same at any speeds and on any map. The region must be up to date."""

@overload
def squeeze_pursuit(board: Board, evader_velocity: ArrayLike) -> Array:
    """The law of the strategy squeeze."""

@overload
def squeeze_pursuit(board: Board, region: GeneralSafeRegion, evader_velocity: ArrayLike) -> Array:
    """The same at any speeds and in an arena. The region must be up to date."""

def toward_farthest_vertex(cell: VoronoiCell) -> Array:
    """The evader's velocity towards the farthest vertex of its cell, or through its opening."""

def tightest_triangle(board: Board) -> list[int] | None:
    """The three pursuers that enclose the evader with the smallest circle around them."""

class Shape:
    """A disc or a convex polygon, from `disc`, `rectangle` or `polygon`. It never changes."""

    @property
    def is_disc(self) -> bool: ...
    @property
    def centre(self) -> Array:
        """This and the radius are zero for a polygon."""
    @property
    def radius(self) -> float: ...
    @property
    def corners(self) -> Array:
        """A row of x and y for each, anticlockwise. A disc has none."""
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...

def _shape_from_numbers(numbers: Sequence[float]) -> Shape: ...
def disc(centre: ArrayLike, radius: float) -> Shape: ...
def rectangle(centre: ArrayLike, size: ArrayLike) -> Shape:
    """Its sides lie along the axes."""

def polygon(corners: ArrayLike) -> Shape:
    """It must be convex. The corners may go either way round."""

def contains(shape: Shape, point: ArrayLike) -> bool:
    """The outline is inside."""

def nearest_on_outline(shape: Shape, point: ArrayLike) -> Array: ...
def signed_distance(shape: Shape, point: ArrayLike) -> float:
    """The distance to the outline, which is negative inside the shape."""

class Wall:
    """A point of the arena's or an obstacle's outline."""

    @property
    def point(self) -> Array: ...
    @property
    def normal(self) -> Array:
        """The unit vector into the free space."""
    @property
    def distance(self) -> float:
        """It is negative from outside the free space, and infinite in the open plane."""

class Map:
    """An arena and obstacles. That of a game is `Conditions(setup).map`."""

    def __init__(
        self, arena: Shape | None = None, obstacles: Sequence[Shape] = (), capture_radius: float = 1.0
    ) -> None:
        """`capture_radius` sets the scale of the tolerances. That of a game is `setup.map_scale`."""
    @property
    def arena(self) -> Shape | None: ...
    @property
    def obstacles(self) -> tuple[Shape, ...]: ...
    @property
    def is_open_plane(self) -> bool: ...
    def is_free(self, point: ArrayLike) -> bool:
        """Whether an agent may stand here."""
    def is_in_arena(self, point: ArrayLike) -> bool:
        """True everywhere if there is no arena."""
    def free_run(self, start: ArrayLike, direction: ArrayLike) -> float:
        """The distance along a unit vector to the first wall or obstacle. It may be infinite."""
    def is_in_sight(self, start: ArrayLike, target: ArrayLike) -> bool:
        """Whether no obstacle lies between two points."""
    def is_clear(self, start: ArrayLike, target: ArrayLike) -> bool:
        """Whether an agent can go straight from one point to the other."""
    def nearest_wall(self, point: ArrayLike) -> Wall: ...
    def move(self, start: ArrayLike, target: ArrayLike) -> Array:
        """Where a step towards `target` ends. An agent slides along whatever it meets."""

class Conditions:
    """The speeds, the capture radii and the map. A `Setup` will do, but is converted at each use."""

    @overload
    def __init__(self, setup: Setup) -> None: ...
    @overload
    def __init__(
        self,
        pursuer_speeds: Sequence[float] | Array,
        evader_speeds: Sequence[float] | Array,
        capture_radii: Sequence[float] | Array,
        map: Map | None = None,
    ) -> None: ...
    @property
    def pursuer_speeds(self) -> Array: ...
    @property
    def evader_speeds(self) -> Array: ...
    @property
    def capture_radii(self) -> Array: ...
    @property
    def map(self) -> Map: ...
    @property
    def least_capture_radius(self) -> float: ...
    @property
    def fastest_pursuer_speed(self) -> float: ...
    @property
    def has_identical_pursuers(self) -> bool: ...
    @property
    def is_classic(self) -> bool:
        """Whether all speeds are 1, with one capture radius, in the open plane."""
    def of_team(self, pursuers: _Indices, evader: int) -> Conditions:
        """The conditions of the game between some of the pursuers and one evader, on the same map."""

GroupSolution = PairSolution

def general_reach(
    conditions: Conditions | Setup, board: Board, pursuer: int, direction: ArrayLike, evader: int = 0
) -> float:
    """How long the evader can run along a unit vector out of one pursuer's reach, in the open plane."""

def solve_group(
    conditions: Conditions | Setup, board: Board, i: int, j: int, evader: int = 0
) -> GroupSolution | None:
    """Best play against two pursuers, or one if `i == j`. None if either is slower, or the evader escapes."""

def deciding_group(conditions: Conditions | Setup, board: Board, evader: int = 0) -> GroupSolution | None:
    """The one or two pursuers that decide the game, if any do. For one, `second` equals `first`."""

class StraightRun:
    """The evader runs straight at full speed. If it gets to a wall or an obstacle, it waits there."""

    @property
    def direction(self) -> Array: ...
    @property
    def point(self) -> Array:
        """Where the run ends."""
    @property
    def time(self) -> float:
        """No pursuer can capture the evader sooner."""
    @property
    def before(self) -> int | None:
        """The pursuer that ends the run."""
    @property
    def after(self) -> int | None:
        """A second one that arrives at the same time, and ends the runs just anticlockwise."""

class GeneralSafeRegion:
    """The safe region at any speeds and on any map. Make one for a game, and `update` it at each step."""

    def __init__(self, conditions: Conditions | Setup, evader: int = 0) -> None: ...
    def set_evader(self, evader: int) -> None:
        """Says whose speed the next updates take. Give them `state.with_evader(evader)`."""
    @overload
    def update(self, board: Board) -> None: ...
    @overload
    def update(self, board: Board, pursuers: _Indices) -> None:
        """Finds the region against only these pursuers."""
    @property
    def conditions(self) -> Conditions: ...
    @property
    def par(self) -> float:
        """How long the evader can be sure to survive. It is infinite once it has escaped."""
    @property
    def has_escaped(self) -> bool: ...
    @property
    def is_tied(self) -> bool:
        """Whether a run along another heading lasts as long as the best one."""
    @property
    def best_direction(self) -> Array:
        """Along the best run, or through the middle of the widest opening."""
    @property
    def best_point(self) -> Array:
        """Where the best run ends. After an escape this is the evader's own place."""
    @property
    def runs(self) -> list[StraightRun]:
        """Those that are better than the runs beside them, anticlockwise."""
    def best_velocity(self, step: float) -> Array:
        """The evader's velocity for the best run, which stops at the wall if the run ends there."""
    def survival(self, direction: ArrayLike) -> float:
        """How long the evader can be sure to survive on the run along a unit vector."""
    def extent(self, direction: ArrayLike) -> float:
        """The distance along a unit vector to the edge of the region. It may be infinite."""

class Floor:
    """The bound of Von Moll et al. (2019). Make one for a game, and `update` it at each step."""

    def __init__(self, conditions: Conditions | Setup, evader: int = 0) -> None: ...
    @staticmethod
    def is_defined(conditions: Conditions | Setup) -> bool:
        """Whether `time` is exact. Otherwise it is still a time that the evader can be sure of."""
    def update(self, board: Board) -> None: ...
    @property
    def conditions(self) -> Conditions: ...
    @property
    def time(self) -> float:
        """How long the evader lasts if it runs to `point` and waits. It is infinite once it has escaped."""
    @property
    def point(self) -> Array: ...

class GeneralCell:
    """The evader's Voronoi cell, cut by the arena. Make one for a game, and `update` it at each step."""

    def __init__(self, conditions: Conditions | Setup) -> None: ...
    def update(self, board: Board) -> None: ...
    @property
    def conditions(self) -> Conditions: ...
    @property
    def edges(self) -> list[VoronoiEdge]:
        """Those that it shares with pursuers, anticlockwise. Their points are relative to the evader."""
    @property
    def vertices(self) -> Array:
        """A row of x and y for each place where two edges or walls meet, anticlockwise."""
    @property
    def farthest_point(self) -> Array | None:
        """None if the cell is open. In a round arena it need not be a vertex."""
    @property
    def best_direction(self) -> Array:
        """Towards the farthest point, or through the middle of an open cell's opening."""

class Route:
    @property
    def heading(self) -> Array:
        """The unit vector along which it begins."""
    @property
    def length(self) -> float:
        """It is infinite if there is no way through, and then the heading is the straight line's."""
    @property
    def to_corner(self) -> float:
        """How soon it first bends, if that is at a polygon's corner."""

class Router:
    """Finds the shortest way round obstacles. Make one for a game."""

    def __init__(self, map: Map) -> None: ...
    @property
    def map(self) -> Map: ...
    def route(self, start: ArrayLike, target: ArrayLike) -> Route:
        """An end that is not free is first moved to `nearest_free`."""
    def toward(self, start: ArrayLike, target: ArrayLike, stride: float) -> Array:
        """The full-speed velocity along the route. `stride` is the agent's top speed times the step."""
    def arrive(self, start: ArrayLike, target: ArrayLike, stride: float, speed: float = 1.0) -> Array:
        """The same at a share `speed` of top speed, and it stops exactly at the end."""
    def nearest_free(self, point: ArrayLike) -> Array: ...

def along_wall(map: Map, start: ArrayLike, velocity: ArrayLike, stride: float) -> Array:
    """The velocity, turned along any wall that would cut its step short. `stride` is top speed times step."""

def up_to_wall(map: Map, start: ArrayLike, heading: ArrayLike, stride: float) -> Array:
    """The velocity along a unit vector that stops at the first wall."""

class Steering:
    """Keeps the pursuers off walls, and takes them round obstacles. Make one for a game.

    Among several evaders, write `state.targets` first: it says which evader each pursuer is steered to.
    """

    def __init__(self, conditions: Conditions | Setup) -> None: ...
    def toward(self, state: State, pursuer: int, target: ArrayLike) -> Array:
        """One pursuer's full-speed velocity along the shortest way to a point."""
    def arrive(self, state: State, pursuer: int, target: ArrayLike, speed: float = 1.0) -> Array:
        """The same at a share `speed` of its top speed, and it stops exactly there."""
    def all_toward(self, state: State, target: ArrayLike) -> Array:
        """Every pursuer's full-speed velocity along the shortest way to one point."""
    def avoid_walls(self, state: State, velocities: ArrayLike) -> Array:
        """A corrected copy of the velocities of a law that knows nothing of walls."""
    def avoid_stalemate(self, state: State, velocities: ArrayLike) -> Array:
        """A copy of the velocities, changed if the pursuers have long got no nearer. Call it at each step."""

class Driver:
    """Takes the agents of the strategy's own side to points, under their limits on turning and acceleration.

    It follows the shortest route round obstacles, but may slide along one. `agent` is an index in the side.
    """

    def __init__(self, setup: Setup) -> None: ...
    def toward(self, state: State, agent: int, target: ArrayLike, within: float = 0.0) -> Array:
        """The velocity that takes an agent through a point soonest.

        It turns away first from a point inside its turning circle, unless the circle passes `within` that
        distance of it, such as a capture radius.
        """
    def arrive(self, state: State, agent: int, target: ArrayLike) -> Array:
        """The velocity that stops an agent at a point. With a turn radius it may miss by a step's travel."""

def dubins_length(
    start: ArrayLike, heading: ArrayLike, turn_radius: float, target: ArrayLike, within: float = 0.0
) -> float:
    """How far a vehicle must drive to come `within` a distance of a point. A heading of zero is free."""

def nearest_live_evader(state: State, position: ArrayLike) -> int:
    """The index of the live evader nearest to a position, and the earliest of equally near ones."""

class TeamPlanner:
    """Draws up teams that capture as many evaders as possible, as soon as possible. Make one for a game."""

    def __init__(self, conditions: Conditions | Setup) -> None: ...
    def plan(self, state: State) -> NDArray[np.int64]:
        """The index of the evader that each pursuer should hunt."""

class Tracker:
    """A Kalman filter for one opponent. Make one for a game, and `update` it at every step."""

    def __init__(self, setup: Setup, opponent: int = 0) -> None:
        """`opponent` counts among the other side's agents."""
    def update(self, state: State) -> None:
        """Takes in the state's sighting if it is a new one."""
    @property
    def position(self) -> Array:
        """Where the opponent is now, if it has kept its velocity since the last sighting."""
    def position_at(self, time: float) -> Array:
        """The same at any time from the last sighting on. The opponent slides along any wall."""
    @property
    def velocity(self) -> Array:
        """In distance over time. It is zero until the first sighting after the start."""
    @property
    def uncertainty(self) -> float:
        """The root mean square of the distance from `position` to the truth, as the filter's model has it."""
    @property
    def time_unseen(self) -> float:
        """For how long sightings have been overdue. It is 0 while they arrive, however late they are."""

class _LearnerViews:
    """The views of a learner in the games of a `Batched` class. It serves `pincer.env.as_strategy`."""

    def __init__(self, pursues: bool, is_relative: bool, is_per_agent: bool, hold: int, /) -> None: ...
    def begin(self, game: int, setup: Setup, /) -> None: ...
    def end(self, game: int, /) -> None: ...
    def observe(self, state: object, /) -> tuple[bytearray, int]: ...
    def act(self, actions: bytes, /) -> bytes: ...
