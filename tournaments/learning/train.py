"""Trains one side of a tournament with PPO, on one core, and saves the model beside the tournament's file."""

import argparse
import statistics
import time
from pathlib import Path

import torch
from stable_baselines3 import PPO
from stable_baselines3.common.callbacks import BaseCallback
from stable_baselines3.common.vec_env import VecNormalize

import pincer.env

GAMES = 256
REPORTS = 8

# The shaped reward already looks ahead, so a short horizon will do, and it learns much sooner.
DISCOUNT = 0.95


class CpuBudget(BaseCallback):
    """Stops the training once it has used its CPU time, and reports the points of its games on the way."""

    def __init__(self, seconds: float, pursues: bool) -> None:
        super().__init__()
        self.seconds = seconds
        self.pursues = pursues
        self.began = time.process_time()
        self.points: list[float] = []
        self.reports = 0

    def share_left(self) -> float:
        return max(0.0, 1 - (time.process_time() - self.began) / self.seconds)

    def _on_step(self) -> bool:
        infos = self.locals["infos"]
        self.points += [infos[game]["points"] for game in self.locals["dones"].nonzero()[0]]
        if (1 - self.share_left()) * REPORTS >= self.reports + 1 and self.points:
            self.reports = int((1 - self.share_left()) * REPORTS)
            points = statistics.fmean(self.points) if self.pursues else 1 - statistics.fmean(self.points)
            seconds = time.process_time() - self.began
            print(f"{seconds:4.0f} s {self.num_timesteps:12,} steps   {points:.3f} points", flush=True)
            self.points = []
        return self.share_left() > 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tournament", type=Path)
    parser.add_argument("--side", choices=["pursuers", "evaders"], default="pursuers")
    parser.add_argument("--minutes", type=float, default=2, help="of CPU time; 2 by default")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    torch.set_num_threads(1)
    pursues = options.side == "pursuers"
    name = "pincer/Pursuit-v0" if pursues else "pincer/Evasion-v0"
    games = pincer.env.sb3_vec_env(name, GAMES, tournament=options.tournament)
    budget = CpuBudget(60 * options.minutes, pursues)
    model = PPO(
        "MlpPolicy",
        # A step earns about a hundredth of a point. Only training sees the rewards, so they can be scaled.
        VecNormalize(games, norm_obs=False, gamma=DISCOUNT),
        learning_rate=lambda _: 2e-3 * budget.share_left(),
        n_steps=64,
        batch_size=2048,
        n_epochs=4,
        gamma=DISCOUNT,
        gae_lambda=0.9,
        policy_kwargs={"log_std_init": -0.7},
        seed=options.seed,
        device="cpu",
    )
    model.learn(10**12, callback=budget)
    # The schedule refers to this script, which a strategy file cannot load.
    model.learning_rate = 0.0
    model.save(options.tournament.with_suffix(".zip"), exclude=["lr_schedule"])
    print(f"Saved {options.tournament.with_suffix('.zip')}")


if __name__ == "__main__":
    main()
