"""What if: a game played again with changes."""

import shutil
import sqlite3
from contextlib import closing

from case import BUILD, HERD, SQUARE, YARD, WindowCase


class WhatIf(WindowCase):
    def test_what_if_changes_the_entrants_and_the_team(self) -> None:
        self.play(SQUARE + "pursuers: [pure]\nevaders: [straight]")
        window = self.open_what_if()
        self.assertEqual(window.facts["left outcome"], "escaped")
        window.click("pursuer wrapper")
        self.assertAlmostEqual(window.settle()["left time"], 22.6616, 4)
        window.choose("pursuer", "voronoi")
        self.assertAlmostEqual(window.settle()["left time"], 20.0232, 4)
        window.fill("evader heading", "270")
        self.assertLess(window.settle()["left time"], 15)
        window.click("Add one")
        self.assertEqual(window.settle()["left pursuers"], 5)
        window.choose("remove", "Pursuer 2")
        self.assertEqual(window.settle()["left pursuers"], 4)

        (evader_x, evader_y), (x, y) = window.places["left start 0"], window.places["left start 1"]
        window.drag("left start 1", evader_x - x, evader_y - y)
        self.assertIn("starts within the capture radius", window.settle()["error"])

    def test_what_if_changes_the_rules_and_the_map_and_copies_that_game(self) -> None:
        self.play(YARD)
        window = self.open("--game", "1")
        facts = window.until(lambda facts: "left game" in facts)
        self.assertIn("it needs equal speeds", facts["Capture region M"])
        window.click("What if")
        window.drag("left start 2", -20, 10)
        window.click("Rules")
        window.fill("rule evader_speed", "0.8")
        window.choose("agent", "Pursuer 1")
        window.fill("own capture_radius", "2")
        window.fill("own heading", "45")
        window.click("Handicaps")
        window.fill("handicap pursuer turn_radius", "0.5")
        window.fill("handicap evader sight", "5")
        window.fill("handicap evader sight", "none")

        window.click("Map")
        window.click("left obstacle 2")
        window.click("Remove")
        window.click("Add a box")
        window.drag("left arena edge", 40, 0)
        window.drag("left obstacle 1 edge", 20, 0)
        (evader_x, evader_y), (x, y) = window.places["left start 0"], window.places["left obstacle 1"]
        window.drag("left obstacle 1", evader_x - x, evader_y - y)
        self.assertRegex(window.settle()["error"], "the evader .* obstacle 1")
        window.fill("obstacle y", "6")
        facts = window.settle()
        self.assertNotIn("error", facts)
        self.assertRegex(facts["left map"], r"a rectangle of 3[1-9].* × 24, with 2 obstacles")

        window.click("Copy as YAML")
        self.play(window.clipboard(), "--db", "copy.db")
        with closing(sqlite3.connect(self.folder / "copy.db")) as copy:
            game = copy.execute("SELECT time, par, evader_speed FROM games").fetchone()
            agents = copy.execute("SELECT speed, capture_radius FROM starts WHERE agent > 0 ORDER BY agent")
            self.assertEqual(agents.fetchall(), [(1, 2), (1.3, 0.5)])
            self.assertEqual(copy.execute("SELECT heading FROM starts WHERE agent = 1").fetchone(), (45,))
            handicaps = copy.execute("SELECT pursuer_turn_radius, evader_sight FROM games")
            self.assertEqual(handicaps.fetchone(), (0.5, None))
        self.assertEqual(game, (facts["left time"], facts["left par"], 0.8))

    def test_what_if_drags_any_evader_and_keeps_the_targeting(self) -> None:
        self.play(HERD)
        window = self.open_what_if()
        window.drag("left start 2", 40, 30)
        self.assertEqual([window.settle()["left game"], window.facts["targeting"]], [0, "together"])
        window.choose("targeting", "split")
        window.choose("pursuer", "intercept")
        window.settle()  # The new strategy's parameters appear once it is loaded, and move the button.
        window.click("Add an evader")
        self.assertEqual(window.settle()["left evaders"], 4)
        window.choose("remove evader", "Evader 1")
        facts = window.settle()

        window.click("Copy as YAML")
        self.play(window.clipboard(), "--db", "copy.db")
        with closing(sqlite3.connect(self.folder / "copy.db")) as copy:
            game = copy.execute("SELECT time, targeting, evader_count FROM games").fetchone()
            kept, dragged = copy.execute("SELECT x, y FROM starts WHERE agent IN (0, -1) ORDER BY agent DESC")
        self.assertEqual(game, (facts["left time"], "split", 3))
        self.assertEqual(kept, (7, -2))
        self.assertTrue(dragged[0] > 2 and dragged[1] < 7, dragged)

    def test_what_if_can_turn_the_line_guard_off(self) -> None:
        self.play(SQUARE + "pursuers: [S-pure]\nevaders: [straight]")
        window = self.open_what_if()
        window.choose("pursuer line-guard", "false")
        window.until(lambda facts: facts["left game"] == 0)
        window.click("Copy as YAML")
        self.assertIn("line-guard: false", window.clipboard())

    def test_what_if_picks_up_a_rebuilt_plugin(self) -> None:
        self.build_plain(1)
        self.play(SQUARE + "pursuers: [./libplain.so]\nevaders: [still]")
        window = self.open_what_if()
        stored = window.facts["left time"]
        window.click("Play again")
        self.assertEqual(window.settle()["left game"], 0)
        self.build_plain(0.5)
        window.until(lambda facts: abs(facts["left time"] - 2 * stored) < 1e-6)
        (self.folder / "libplain.so").unlink()
        window.until(lambda facts: "is gone" in facts["left caveat"] and facts["left time"] == stored)

    def test_a_plugin_that_crashes_or_hangs_does_not_freeze_the_window(self) -> None:
        shutil.copy(BUILD / "tests/zoo/libfaulty.so", self.folder)
        self.play(SQUARE + "pursuers: [{strategy: ./libfaulty.so, params: {step: 90}}]\nevaders: [straight]")
        window = self.open_what_if()
        self.assertIn("at step 90: crashed with SIGSEGV", window.facts["left fault"])
        window.choose("pursuer fault", "abort")
        self.assertIn("SIGABRT", window.settle()["left fault"])

        window.choose("pursuer fault", "hang")
        window.until(lambda _: "Stop waiting" in window.places)
        window.click("Games")
        self.assertIn("SIGSEGV", window.until(lambda facts: "game 0 fault" in facts)["game 0 fault"])
        window.click("Replay")
        window.choose("pursuer fault", "print")
        self.assertEqual(window.settle()["left outcome"], "escaped")
        window.choose("pursuer fault", "hang")
        window.until(lambda _: "Stop waiting" in window.places)
        window.close()

    def test_undoing_a_what_if_ends_the_processes_that_still_play_it(self) -> None:
        shutil.copy(BUILD / "tests/zoo/libfaulty.so", self.folder)
        self.play(
            SQUARE + "limits: {think_seconds: 600, game_seconds: 600}\n"
            "pursuers: [{strategy: ./libfaulty.so, params: {step: 90}}]\nevaders: [straight]"
        )
        window = self.open_what_if()
        idle = window.children()
        window.choose("pursuer fault", "hang")
        window.until(lambda _: "Stop waiting" in window.places)
        playing = window.children() - idle
        self.assertTrue(playing)
        window.click("Undo all")
        window.until(lambda _: not playing & window.children())
