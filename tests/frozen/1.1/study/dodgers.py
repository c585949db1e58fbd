"""Three evaders in Python, which use what 1.1 added to a strategy's class, setup and state."""

import numpy as np

import pincer
import pincer.env


def bias_of(setup: pincer.Setup | pincer.BatchSetup) -> float:
    shapes = [setup.arena, *setup.obstacles] if setup.arena else []
    numbers = [*setup.pursuer_speeds, *setup.evader_speeds, *setup.capture_radii, setup.map_scale]
    numbers += [setup.pursuer_count, setup.evader_count, setup.pursues, setup.rules["evader_delay"]]
    numbers += [shape.radius + len(shape.corners) for shape in shapes] + [setup.folder.is_dir()]
    total = 0.0
    for number in numbers:
        total += number
    return total / 100


def show(state, evader, pursuer, corners, bias) -> None:
    state.draw.point(at=evader, layer="python")
    state.draw.line(start=evader, end=pursuer, layer="python")
    state.draw.arrow(start=pursuer, end=evader, layer="python")
    state.draw.circle(centre=evader, radius=2, layer="python")
    state.draw.polygon(corners=corners, layer="python")
    state.draw.text(at=evader, text="here")
    state.log("python bias", bias)


class Dodger:
    pincer_many_evaders = True
    pincer_interleaves = True

    def __init__(self, setup: pincer.Setup) -> None:
        self.bias = bias_of(setup)

    def evade(self, state: pincer.ManyEvaderState) -> pincer.Array:
        assert (state.targets == pincer.NO_TARGET).all()
        if state.is_watched:
            show(state, state.with_evader(0).evader, state.pursuers[0], state.pursuers, self.bias)
        away = (state.evaders - state.pursuers[0]) * state.live[:, None]
        return away + state.velocities + state.headings + [self.bias, state.time - state.seen_at[0]]


class BatchedDodger(pincer.Batched):
    """It plays as `Dodger` does."""

    pincer_many_evaders = True
    pincer_many_maps = True
    pincer_exact = True

    def __init__(self, setup: pincer.BatchSetup) -> None:
        assert not setup.pursues
        self.biases: dict[int, float] = {}

    def begin_game(self, game: int, setup: pincer.Setup) -> None:
        self.biases[game] = bias_of(setup)

    def end_game(self, game: int) -> None:
        del self.biases[game]

    def evade(self, state: pincer.ManyEvaderBatchState) -> pincer.Array:
        assert isinstance(state, pincer.BatchState) and len(state.setups) == len(state.steps)
        assert (state.row(0).step, state.row(0).capture_radius) == (state.step, state.capture_radius)
        biases = np.array([self.biases[game] for game in state.games])
        if state.is_watched:
            show(state, state.evader, state.pursuers[:, 0], state.pursuers, biases)
        away = (state.evaders - state.pursuers[:, :1]) * state.live[..., None]
        swerves = np.stack([biases, state.time - state.seen_at[:, 0]], axis=1)
        return away + state.velocities + state.headings + swerves[:, None]


# This stands for a trained policy. Its moves change if the layout of the observations does.
Learned = pincer.env.as_strategy(
    policy=lambda seen: seen[:, :2] - seen[:, -2:] + seen[:, 3:5],
    side="evaders",
    observation="relative",
    reward="shaped",
    hold=2,
    per_agent=True,
    name="learned",
    files=(),
    exact=True,
)
