from pathlib import Path

from stable_baselines3 import PPO

from pincer.env import as_strategy

model = PPO.load(Path(__file__).with_name("arena.zip"), device="cpu")
Learned = as_strategy(lambda seen: model.predict(seen, deterministic=True)[0], files="arena.zip")
