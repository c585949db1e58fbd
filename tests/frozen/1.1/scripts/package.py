"""Uses every name of the package, with its arguments by keyword, and prints what it finds as JSON."""

import json
import shutil
import warnings
from pathlib import Path

import numpy as np
import pandas as pd

import pincer

found = {}


def plain(value):
    if isinstance(value, pd.DataFrame):
        return json.loads(value.to_json(orient="records", double_precision=15))
    if isinstance(value, np.ndarray | np.generic):
        return plain(value.tolist())
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    return str(value) if isinstance(value, float) and not np.isfinite(value) else value


def note(name, *values):
    found[name] = plain(values)


def note_members(name, thing, members):
    found[name] = {member: plain(getattr(thing, member)) for member in members.split()}


PAIR = "first second time point direction decides"
PURSUERS = np.array([[-5.0, -4], [5, -4], [0, 6]])
EVADER = np.array([0.0, 1])
EAST = (1, 0)


def classic_geometry():
    board = pincer.Board(evader=EVADER, pursuers=PURSUERS, capture_radius=1.0)
    between = pincer.Board(EVADER, np.array([[-5.0, 0.8], [5, 1]]))
    outside = pincer.Board(EVADER + 20, PURSUERS)
    state = pincer.State(EVADER, PURSUERS, 1.0, time=0.5, step=0.1, steps=5)
    random = pincer.Random(seed=7)
    note("random", random.bits(), random.uniform(low=1, high=2), random.below(count=9), random.direction())
    note("normal", random.normal(mean=1, deviation=2))
    note("vectors", pincer.unit(vectors=PURSUERS), pincer.direction(degrees=30), pincer.logarithm(x=3))
    note(
        "moves", pincer.toward(PURSUERS, EVADER), pincer.arrive(start=EVADER, target=EAST, step=4, speed=0.5)
    )

    pair = pincer.solve_pair(board=between, i=0, j=1)
    assert isinstance(pair, pincer.PairSolution) and pincer.in_pair_region(board=between, i=0, j=1)
    note_members("pair", pair, PAIR)
    chosen = (
        pincer.fastest_pair(between),
        pincer.deciding_pair(between),
        pincer.pair_to_switch_to(between, slack=0.1),
    )
    note("chosen pairs", *(each.time for each in chosen))
    lined_up = pincer.State(between.evader, between.pursuers)
    note(
        "guard",
        pincer.LineGuard().play_pair(state=lined_up, pair=pair, velocities=np.zeros((2, 2)), speeds=[1, 1]),
    )

    region = pincer.SafeRegion(board=board)
    assert isinstance(region.corners[0], pincer.Corner)
    note_members("safe region", region, "opening par best_direction")
    note_members("corner", region.corners[0], "direction distance before after")
    assert isinstance(pincer.safe_directions(board=outside), pincer.Directions)
    note_members("directions", pincer.safe_directions(outside), "begin end middle")
    note(
        "par",
        pincer.in_capture_region(board),
        pincer.par(board),
        pincer.reach(board, direction=EAST, pursuer=1),
    )

    cell = pincer.VoronoiCell(board=board)
    assert isinstance(cell.edges[0], pincer.VoronoiEdge)
    note_members("edge", cell.edges[0], "pursuer offset begin end direction")
    note("cell", cell.bounded, cell.edges[0].at(position=1), pincer.toward_farthest_vertex(cell=cell))
    circle = pincer.smallest_enclosing_circle(points=PURSUERS)
    assert isinstance(circle, pincer.Circle)
    note_members("circle", circle, "centre radius")
    note("hull", pincer.in_hull(point=EVADER, corners=PURSUERS), pincer.convex_hull(points=PURSUERS))
    note("triangle", pincer.tightest_triangle(board=board))
    note("laws", pincer.pure_pursuit(board), pincer.voronoi_pursuit(board), pincer.intercept_pursuit(board))
    note(
        "leading laws",
        pincer.parallel_pursuit(board, EAST),
        pincer.squeeze_pursuit(board, evader_velocity=EAST),
    )
    note("fixed point", pincer.fixed_point_pursuit(state=state, target=EAST, speed=0.5))


def wider_geometry():
    arena = pincer.disc(centre=(0, 0), radius=9)
    wall = pincer.rectangle(centre=(3, -1), size=(1, 3))
    wedge = pincer.polygon(corners=[(-4, 2), (-2, 2), (-3, 4)])
    assert isinstance(wedge, pincer.Shape)
    note_members("shape", wedge, "is_disc centre radius corners")
    note(
        "outline",
        pincer.contains(shape=wall, point=EVADER),
        pincer.nearest_on_outline(shape=wall, point=EVADER),
    )
    note("distance", pincer.signed_distance(shape=arena, point=EVADER))

    yard = pincer.Map(arena=arena, obstacles=[wall, wedge], capture_radius=0.5)
    ends = {"start": PURSUERS[1], "target": EVADER}
    assert yard.arena == arena and yard.obstacles == (wall, wedge) and not yard.is_open_plane
    note(
        "map",
        yard.is_free(point=EAST),
        yard.is_in_arena(point=EAST),
        yard.free_run(start=EVADER, direction=EAST),
    )
    note("lines", yard.is_in_sight(**ends), yard.is_clear(**ends), yard.move(**ends))
    assert isinstance(yard.nearest_wall(point=EAST), pincer.Wall)
    note_members("wall", yard.nearest_wall(EAST), "point normal distance")
    note("along", pincer.along_wall(map=yard, start=(2.4, -1), velocity=(0.8, 0.6), stride=0.5))
    note("up to", pincer.up_to_wall(map=yard, start=(2.4, -1), heading=EAST, stride=0.5))
    router = pincer.Router(map=yard)
    assert isinstance(router.route(**ends), pincer.Route) and router.map.arena == arena
    note_members("route", router.route(**ends), "heading length to_corner")
    note("router", router.toward(**ends, stride=1), router.arrive(**ends, stride=1, speed=0.5))
    note("nearest free", router.nearest_free(point=(3.1, -1)))
    note(
        "dubins", pincer.dubins_length(start=EVADER, heading=EAST, turn_radius=2, target=(-3, 0), within=0.5)
    )

    told = {
        "pursuer_speeds": np.array([1.5, 1.5, 2]),
        "evader_speeds": np.ones(2),
        "capture_radii": np.ones(3),
    }
    conditions = pincer.Conditions(**told, map=yard)
    facts = "least_capture_radius fastest_pursuer_speed has_identical_pursuers is_classic"
    note_members("conditions", conditions, f"pursuer_speeds evader_speeds capture_radii {facts}")
    assert conditions.of_team(pursuers=[0, 2], evader=1).map.arena == arena
    state = pincer.ManyEvaderState.of(
        evaders=[EVADER, (0, -3)],
        pursuers=PURSUERS,
        live=[True, True],
        capture_radius=1,
        time=0,
        step=0.1,
        steps=0,
    )
    rules = pincer.play(Curious, rules={"step": 1, "pursuer_noise": 0.1}) and Curious.rules
    setup = pincer.Setup(
        start=state, time_limit=9, seed=1, folder=Path(), **told, arena=arena, obstacles=(wall,), rules=rules
    )
    note("reach", pincer.general_reach(conditions=setup, board=state, pursuer=0, direction=EAST, evader=0))
    group = pincer.solve_group(conditions=conditions, board=state, i=2, j=2, evader=0)
    assert isinstance(group, pincer.GroupSolution)
    note_members("group", group, PAIR)
    note("deciding", pincer.deciding_group(conditions=conditions, board=state, evader=0) is None)

    region = pincer.GeneralSafeRegion(conditions=conditions, evader=1)
    region.set_evader(evader=0)
    region.update(board=state, pursuers=[0, 1, 2])
    assert isinstance(region.runs[0], pincer.StraightRun) and not region.conditions.is_classic
    note_members("general region", region, "par has_escaped is_tied best_direction best_point")
    note_members("run", region.runs[0], "direction point time before after")
    note(
        "runs", region.best_velocity(step=0.1), region.survival(direction=EAST), region.extent(direction=EAST)
    )
    floor = pincer.Floor(conditions=conditions, evader=0)
    floor.update(board=state)
    note("floor", pincer.Floor.is_defined(conditions=floor.conditions), floor.time, floor.point)
    cell = pincer.GeneralCell(conditions=conditions)
    cell.update(board=state)
    note_members("general cell", cell, "vertices farthest_point best_direction")

    steering = pincer.Steering(conditions=cell.conditions)
    to_evader = {"state": state, "target": EVADER}
    note(
        "steering",
        steering.toward(**to_evader, pursuer=1),
        steering.arrive(**to_evader, pursuer=1, speed=0.5),
    )
    velocities = steering.avoid_walls(state=state, velocities=steering.all_toward(**to_evader))
    note("corrected", steering.avoid_stalemate(state=state, velocities=velocities))
    note(
        "general laws",
        pincer.voronoi_pursuit(state, cell=cell),
        pincer.parallel_pursuit(conditions, state, EAST),
    )
    note(
        "region laws",
        pincer.intercept_pursuit(state, region, steering),
        pincer.squeeze_pursuit(state, region, EAST),
    )
    note("teams", pincer.TeamPlanner(conditions=conditions).plan(state=state))
    note("nearest", pincer.nearest_live_evader(state=state, position=(0, -9)))
    note_members("setup", setup, "time_limit seed pursuer_count evader_count map_scale pursues")


class Curious:
    gain = pincer.real(default=1.0, description="A number.", minimum=0, maximum=2)
    depth = pincer.integer(1, "A whole number.", minimum=0, maximum=2)
    eager = pincer.boolean(True, "A switch.")
    hand = pincer.choice(choices=["left", "right"], description="A choice.")
    motto = pincer.text("", "A text.")

    def __init__(self, setup):
        Curious.rules = setup.rules
        self.tracker = pincer.Tracker(setup=setup, opponent=0)
        self.driver = pincer.Driver(setup=setup)

    def pursue(self, state: pincer.State) -> pincer.Array:
        tracker = self.tracker
        tracker.update(state=state)
        state.log(name="doubt", value=tracker.uncertainty + tracker.time_unseen + tracker.velocity[0])
        state.draw.point(tracker.position, layer="guess")
        ahead = tracker.position_at(time=state.time + self.gain)
        velocities = pincer.pure_pursuit(state)
        velocities[0] = self.driver.toward(state=state, agent=0, target=ahead, within=1)
        velocities[1] = self.driver.arrive(state=state, agent=1, target=tracker.position)
        return velocities


def one_game():
    assert isinstance(vars(Curious)["gain"], pincer.Parameter)
    game = pincer.play(
        pursuer={"strategy": Curious, "params": {"gain": 0.5}, "switching": True},
        evader="straight(heading=80)",
        scenario={"evaders": [[0, 1], [1, -1]], "pursuers": PURSUERS},
        rules={"step": 0.5, "pursuer_noise": 0.1, "pursuer_turn_radius": 1, "arena": {"radius": 9}},
        seed=3,
        targeting="together",
        set={"rules.time_limit": 2},
    )
    assert isinstance(game, pincer.Game)
    facts = (
        "pursuer evader outcome time steps par points switch_time evader_switch_time fault floor evader_count"
    )
    note_members("game", game, f"{facts} targeting error map fates path log drawings times positions")
    view = {"at": 1, "overlay": ["safe"], "focus": 1, "layer": "all"}
    figure = game.figure(**view)
    assert isinstance(figure, pincer.Figure) and "<svg" in figure.svg(title="A game", notes=False, grey=True)
    figure.save(
        file="game.pdf",
        width="3.5in",
        height="5in",
        font="Liberation Serif",
        font_size=9,
        xlabel="u",
        ylabel="v",
    )
    figure.save("game.png", xlim=(-9, None), ylim=(-9, 9), xscale="linear", yscale="linear")
    if shutil.which("ffmpeg"):
        game.save_video(file="game.gif", beside=[game], speed=9, size=(640, 360), title="Twice", **view)


def tournaments():
    study = {
        "name": "study",
        "rules": {"step": 0.1, "time_limit": 40},
        "scenarios": [{"name": "disc", "random": {"pursuers": 3, "radius": 5, "count": 6}}],
        "pursuers": [{"strategy": "pure", "switching": "both"}, "fixed-point"],
        "evaders": ["straight"],
    }
    shared = {"jobs": 1, "set": {"seed": 2}, "isolation": "shared", "quiet": True}
    results = pincer.run(tournament=study, db="study.db", fresh=True, **shared)
    assert isinstance(results, pincer.Results) and results == pincer.load(db="study.db", run=results.run)
    assert pincer.load("study.db", tournament=results.tournament).db == results.db
    note("games", results.games.drop(columns=["game", "pursuer_cpu", "evader_cpu"], errors="ignore")[:3])
    note("fates", results.fates.drop(columns="game")[:3])
    chosen = {"side": "pursuers", "against": "str*", "group": "disc", "pursuer_count": 3, "evader_count": 1}
    board = results.leaderboard(by="worst", per="opponent", only=["*pure"], **chosen)
    note("leaderboard", board.drop(columns=[column for column in board if "cpu" in column]))
    comparison = results.compare(a="S-pure", b="pure", margin=0.01, **chosen)
    assert isinstance(comparison.figure, pincer.Figure) and "S-pure" in comparison.summary
    note("compare", comparison, results.compare_all(a="S-pure", margin=0.01, only="*", **chosen))
    note(
        "paths",
        results.paths(games=[1], isolation="shared")[:5],
        results.replay(game=1, isolation="shared").time,
    )

    # What a search finds may improve, so only the names of its findings are kept.
    search = {"tournament": study, "entrant": "fixed-point", "games": 120, "side": "pursuers", **shared}
    tuning = pincer.tune(ranges={"x": (-1, 1)}, goal="worst", output="tuned.yaml", **search)
    assert isinstance(tuning, pincer.Tuning) and -1 <= tuning.params["x"] <= 1
    scores = (
        "params_before train train_before held_out held_out_before difference low high verdict at_range_end"
    )
    counts = "train_scenarios held_out_scenarios candidates games interrupted notes"
    assert all(hasattr(tuning, name) for name in f"entrant side goal {scores} {counts}".split())
    worst = pincer.worst_case(keep_starts=True, output="worst.yaml", **search)
    assert isinstance(worst, pincer.WorstCases) and {"scenario", "outcome", "time", "floor", "ratio"} <= {
        *worst.cases
    }
    assert all(
        hasattr(worst, name) for name in ["geometric_mean", "failures", "left_out", "low", "high", "notes"]
    )

    try:
        pincer.run(study | {"pursuers": ["nobody"]}, "study.db")
    except pincer.InputError as error:
        note("error", isinstance(error, pincer.Error), len(error.problems), error.quotation)


warnings.simplefilter("ignore", pincer.PincerWarning)
classic_geometry()
wider_geometry()
one_game()
tournaments()
print(json.dumps(found))
