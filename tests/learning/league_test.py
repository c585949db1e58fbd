"""The way from training into a tournament."""

import re
import shutil
import sys
from pathlib import Path

import pincer
import pincer.env
from episodes import EVASION, GAMES, PURSUIT, LearningCase, make, play, stir, tournament
from package_case import SOURCE

STRATEGY = """
    import sys
    sys.path.insert(0, {folder!r})
    from episodes import LearningCase, stir
    from pincer.env import as_strategy

    Learned = as_strategy(lambda seen: stir(seen, {size}), side={side!r}, exact=True, **{options})
"""


class League(LearningCase):
    def games_of(self, game, side, size, options):
        folder = str(Path(__file__).parent)
        self.write("learned.py", STRATEGY.format(folder=folder, size=size, side=side, options=options))
        return pincer.run(tournament(game, **{side: ["learned.py"]}), quiet=True).games.itertuples()

    def test_a_policy_plays_in_a_tournament_as_in_its_environment(self) -> None:
        for number, game in enumerate(GAMES):
            for name, side, other in ((PURSUIT, "pursuers", "evader"), (EVASION, "evaders", "pursuer")):
                options = {"hold": 1 + number % 3, "observation": "positions" if number == 1 else "relative"}
                env = make(name, game, **options)
                for row in self.games_of(game, side, env.action_space.shape[0], options):
                    info = play(env, options={"scenario": row.scenario, "opponent": getattr(row, other)})[-1]
                    self.assertEqual(
                        (info["outcome"], info["time"], info["points"]), (row.outcome, row.time, row.points)
                    )

    def test_so_does_a_policy_for_each_agent(self) -> None:
        for game in ("crowd", "limited crowd"):
            for side, other in (("pursuers", "evader"), ("evaders", "pursuer")):
                env = pincer.env.parallel_env(tournament(game), side=side, hold=2)
                for row in self.games_of(game, side, 2, {"hold": 2, "per_agent": True}):
                    seen, _ = env.reset(options={"scenario": row.scenario, "opponent": getattr(row, other)})
                    while env.agents:
                        seen, *_, infos = env.step({agent: stir(seen[agent], 2) for agent in env.agents})
                    info = infos.popitem()[1]
                    self.assertEqual(
                        (info["outcome"], info["time"], info["points"]), (row.outcome, row.time, row.points)
                    )

    def test_a_policy_can_be_the_opponent_of_another(self) -> None:
        fixed = pincer.env.as_strategy(lambda seen: seen[:, :2] * 0 + [1, 0], "evaders")
        endings = [play(make(changes={"evaders": [each]}), seed=1)[-1] for each in (fixed, "safe-point")]
        self.assertEqual(*endings)

    def test_the_tutorial_goes_from_nothing_to_a_comparison(self) -> None:
        shutil.copytree(SOURCE / "tournaments", "tournaments")
        page = (SOURCE / "docs/learning.md").read_text()
        for file in ("pursuit.yaml", "pursuit.py"):
            self.assertIn(Path("tournaments/learning", file).read_text(), page)
        for example in re.findall(
            r"```python\n(import gym.*?)```", page + (SOURCE / "docs/environments.md").read_text(), re.S
        ):
            self.script(example)

        commands = "".join(re.findall(r"```sh\n(.*?)```", page, re.S)[1:3])
        quick = commands.replace("pursuit.yaml\n", "pursuit.yaml --minutes 0.05\n", 1)
        done = self.attempt("bash", "-ec", quick.replace("python ", f"{sys.executable} "))
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertRegex(done.stdout, r"(?s)steps +0\.\d+ points.*S-learned.*Verdict")
        games = pincer.load(next(Path().rglob("pincer.db"))).games
        self.assertEqual(games.fault.count(), 0)
        self.assertGreater(games[games.pursuer == "S-learned"].switch_time.count(), 0)
