"""The window as a whole: its store, its size, its settings and its screenshots."""

import json
import signal
import sqlite3
import struct
import subprocess
import time
from contextlib import closing

from case import SQUARE, STUDY, VIEWS, WindowCase
from window import virtual_screen


class Program(WindowCase):
    def test_every_view_survives_a_tiny_window_and_a_game_of_no_steps(self) -> None:
        self.play(STUDY, "--set", "scenarios=[{evader: [0, 9], pursuers: [[0, 0]]}]")
        window = self.open()
        for size in [(640, 400), (300, 200), (60, 40)]:
            window.act("search", "--name", "incer", "windowsize", *size)
            for number, view in enumerate(VIEWS, start=1):
                window.press(str(number))
                self.assertEqual(window.settle()["view"], view)
        window.press("5")
        self.assertEqual(window.settle()["left outcome"], "escaped")

    def test_it_waits_for_a_store_and_follows_a_run_in_progress(self) -> None:
        window = self.open()
        self.assertIn("No games yet", window.settle()["message"])
        (self.folder / "t.yaml").write_text(STUDY)
        command = ["pincer", "run", "t.yaml", "-j", "1", "--set", "scenarios.disc.random.count=100000"]
        with subprocess.Popen(
            command, cwd=self.folder, env=self.environment, stderr=subprocess.DEVNULL
        ) as run:
            try:
                first = dict(
                    window.until(
                        lambda facts: "pursuers 0 points" in facts and "Playing" in facts["progress"]
                    )
                )
                window.until(lambda facts: facts["progress"] != first["progress"])
                window.until(lambda facts: facts["evaders 1 points"] != first["evaders 1 points"])
            finally:
                run.send_signal(signal.SIGINT)
        self.assertEqual(run.returncode, 130)
        self.play(STUDY, "--set", "evaders=still")
        window.until(lambda facts: facts.get("evaders 0 name") == "still" and "progress" not in facts)

    def test_at_rest_it_draws_nothing_and_it_keeps_its_settings_out_of_the_way(self) -> None:
        self.play(STUDY)
        window = self.open()
        window.click("Look")
        window.click("Dark")
        frame = window.settle()["frame"]
        time.sleep(1)
        self.assertEqual(window.look()["frame"], frame)
        window.close()
        self.assertTrue(json.loads((self.folder / "config/pincer/dashboard.json").read_text())["dark"])
        left = {path.name for path in self.folder.iterdir()}
        self.assertEqual(left, {"t.yaml", "pincer.db", "cache", "config", "probe.json"})

    def test_a_screenshot_has_its_data_and_follows_the_screens_scale(self) -> None:
        def size_of_screenshot(*arguments: str) -> tuple[int, ...]:
            self.call("pincer", "dashboard", "--screenshot", "view.png", *arguments)
            return struct.unpack(">II", (self.folder / "view.png").read_bytes()[16:24])

        self.play(STUDY)
        self.environment["PINCER_DASHBOARD_PROBE"] = str(self.folder / "probe.json")
        for view, sign in zip(
            VIEWS,
            ["worst 0 game", "matrix parts", "times parts", "games", "left game", "sweep parts"],
            strict=True,
        ):
            self.assertEqual(size_of_screenshot("--view", view), (1280, 720))
            self.assertIn(sign, json.loads((self.folder / "probe.json").read_text())["facts"])

        self.environment["DISPLAY"] = self.enterContext(virtual_screen())
        self.call(
            "xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", "Xft.dpi: 192"
        )
        self.assertEqual(size_of_screenshot(), (2560, 1440))

    def test_the_agents_are_painted_where_they_are_and_in_their_colours(self) -> None:
        self.play(SQUARE + "pursuers: [S-voronoi]\nevaders: [straight]\n")
        self.environment["PINCER_DASHBOARD_PROBE"] = "probe.json"
        self.call("pincer", "dashboard", "--game", "1", "--size", "1280x720", "--screenshot", "view.png")
        self.call("ffmpeg", "-i", "view.png", "-pix_fmt", "rgb24", "view.rgb")
        pixels = (self.folder / "view.rgb").read_bytes()
        places = json.loads((self.folder / "probe.json").read_text())["places"]
        for agent, colour in enumerate(["d53e00", *["0072b2"] * 4]):
            x, y = places[f"left start {agent}"]
            offset = 3 * (1280 * y + x)
            self.assertEqual(pixels[offset : offset + 3].hex(), colour, f"agent {agent}")

    def test_a_screenshot_of_a_damaged_store_fails_and_a_window_says_why(self) -> None:
        def check_refused(status: int, words: str) -> None:
            for view in VIEWS:
                command = ["pincer", "dashboard", "--view", view, "--screenshot", "view.png"]
                done = subprocess.run(
                    command, cwd=self.folder, env=self.environment, capture_output=True, timeout=200
                )
                self.assertEqual(done.returncode, status, view)
                self.assertIn(words, done.stderr.decode())
                self.assertFalse((self.folder / "view.png").exists())

        self.play(STUDY)
        store = self.folder / "pincer.db"
        whole = store.read_bytes()
        store.write_text("some notes")
        check_refused(2, "pincer.db is not a Pincer store")
        store.write_bytes(whole[: len(whole) // 2])
        check_refused(1, "the store pincer.db is damaged")
        for damage in ("UPDATE players SET params = '{'", "UPDATE attempts SET outcome = 9"):
            store.write_bytes(whole)
            with closing(sqlite3.connect(store, isolation_level=None)) as database:
                database.execute(damage)
            check_refused(1, "the store pincer.db is damaged")
        self.assertIn("pincer.db is damaged", self.open().settle()["message"])

    def test_without_a_display_it_points_to_the_report(self) -> None:
        del self.environment["DISPLAY"]
        done = subprocess.run(
            ["pincer", "dashboard"], cwd=self.folder, env=self.environment, capture_output=True
        )
        self.assertEqual(done.returncode, 1)
        self.assertIn(b"pincer report", done.stderr)
