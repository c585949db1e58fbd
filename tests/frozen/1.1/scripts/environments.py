"""Steps each environment of version 0 with fixed actions, and prints its observations and rewards as JSON."""

import json
import warnings

import gymnasium
import numpy as np

import pincer.env

STUDY = {
    "rules": {
        "step": 0.1,
        "time_limit": 0.6,
        "arena": {"radius": 9},
        "obstacles": [{"centre": [3, 3], "radius": 1}],
    },
    "scenarios": [{"random": {"pursuers": 2, "evaders": 2, "count": 1}}],
    "pursuers": ["pure"],
    "evaders": ["straight"],
}
HANDICAPS = {"rules.pursuer_delay": 0.1, "rules.evader_turn_radius": 1}
OPTIONS = {
    "default": {},
    "relative": {
        "tournament": STUDY,
        "hold": 2,
        "set": HANDICAPS,
        "isolation": "shared",
        "render_mode": "rgb_array",
    },
    "positions": {"tournament": STUDY, "hold": 2, "observation": "positions", "reward": "points"},
}


def action_for(space):
    return (np.arange(np.prod(space.shape)) % 5 / 4 - 0.5).reshape(space.shape)


warnings.simplefilter("ignore", pincer.PincerWarning)
found = {}
for label, options in OPTIONS.items():
    for name in ("pincer/Pursuit-v0", "pincer/Evasion-v0"):
        env = gymnasium.make(name, **options)
        steps = [env.reset(seed=1)[0], *(env.step(action_for(env.action_space)) for _ in range(3))]
        found[f"{name}, {label}"] = [env.unwrapped.observation_names, *steps]

    envs = gymnasium.make_vec("pincer/Pursuit-v0", 2, **options)
    found[f"vector, {label}"] = [envs.reset(seed=1)[0], *envs.step(action_for(envs.action_space))[:4]]

    envs = pincer.env.sb3_vec_env(id="pincer/Pursuit-v0", num_envs=2, seed=1, **options)
    found[f"sb3, {label}"] = [envs.reset(), *envs.step(np.stack([action_for(envs.action_space)] * 2))[:3]]

    env = pincer.env.parallel_env(side=None, **options)
    first = env.reset(seed=1)[0]
    actions = {agent: action_for(env.action_space(agent)) for agent in env.agents}
    found[f"parallel, {label}"] = [env.possible_agents, first, *env.step(actions)[:4], env.state()]
print(json.dumps(found, default=lambda numbers: numbers.tolist()))
