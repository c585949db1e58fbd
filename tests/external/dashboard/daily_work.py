"""Editing a law, seeing inside it, and comparing it with what it was."""

import csv
import io
import json

from case import SQUARE, STUDY, WindowCase

LAW = """
#include <pincer/pincer.hpp>
using namespace pincer;
struct Law {
  static Description describe() { return {"law", "Runs.", {real("speed", 0.5, "A share.").range(0.1, 1)}}; }
  explicit Law(const Setup& setup) : speed(setup.real("speed") * FACTOR) {}
  void pursue(const State& state, std::span<Vec2> velocities) const {
    pure_pursuit(state, velocities);
    for (Vec2& velocity : velocities) velocity = velocity * speed;
    state.draw.text({0, 2}, "50%s ##here", "note");
    state.log("steps", state.steps);
  }
  double speed;
};
PINCER_PLUGIN(Law)
"""
LINE = """
rules: {step: 0.1, escape: play-on}
scenarios: [{evader: [0, 0], pursuers: [[11, 0], [-20, 9], [-20, -9]]}]
pursuers: [./law.cpp]
evaders: [still]
"""


class DailyWork(WindowCase):
    def test_a_law_is_watched_changed_saved_and_compared_with_its_last_run(self) -> None:
        law = self.folder / "law.cpp"
        law.write_text(LAW.replace("FACTOR", "1"))
        self.play(LINE)
        compiled = sorted((self.folder / "cache/compiled").iterdir())
        window = self.open("--game", "1")
        window.until(lambda facts: "left game" in facts)
        window.press("Home", "Right", "Right")
        self.assertEqual(window.settle()["left log steps"], "2")
        self.assertIn("50%s ##here", window.facts["left labels"])
        window.click("layer note")
        window.click("layer steps (plot)")
        self.assertNotIn("50%s", window.settle()["left labels"])
        self.assertNotIn("left log steps", window.facts)

        window.click("What if")
        window.click("pursuer speed slider", 100)
        self.assertLess(window.settle()["left time"], 13)
        self.assertEqual(sorted((self.folder / "cache/compiled").iterdir()), compiled)
        self.assertIn("the stored game", window.facts["left labels"])
        window.click("ghost")
        self.assertNotIn("the stored game", window.settle()["left labels"])
        window.click("Undo all")
        window.click("Rules")
        window.fill("own x", "6")
        self.assertAlmostEqual(window.settle()["left time"], 8)
        window.click("Undo all")
        self.assertAlmostEqual(window.settle()["left time"], 20)

        law.write_text(LAW.replace("FACTOR", "2"))
        window.until(lambda facts: abs(facts["left time"] - 10) < 1e-9)
        self.play(LINE)
        window.press("3")
        expected = self.call("pincer", "compare", "law@1", "law")
        self.assertIn(window.until(lambda facts: "law is" in facts.get("verdict", ""))["verdict"], expected)

    def test_a_sweep_leads_to_its_games_and_the_matrix_has_other_measures(self) -> None:
        self.play(STUDY, "--set", "rules.evader_speed=[0.5, 0.8]")
        window = self.open("--view", "sweeps")
        window.choose("setting", "evader_speed")
        window.choose("measure", "time_over_par")
        window.settle()
        window.click("Copy as CSV")
        plot = self.call("pincer", "plot", "--x", "evader_speed", "--y", "time_over_par", "--format", "csv")
        self.assertEqual(window.clipboard(), plot)
        window.choose("second setting", "pursuers")
        window.choose("entrant", "voronoi")
        self.assertEqual(window.settle()["sweep parts"], 4)
        window.click("sweep 1")
        facts = window.settle()
        self.assertEqual([facts["games"], facts["game 0 pursuer"]], [30, "voronoi"])
        self.assertIn("pursuers=5,radius=10,evader_speed=0.8", facts["game 0 scenario"])

        window.press("2")
        window.choose("measure", "capture_rate")
        window.settle()
        window.click("Copy as CSV")
        row = next(csv.DictReader(io.StringIO(window.clipboard())))
        self.assertEqual(row["safe-point"], "1")
        window.press("1")
        self.assertLess(window.settle()["scale of pursuers"], 0.2)

    def test_a_sweep_that_cannot_be_drawn_copies_nothing(self) -> None:
        self.play(STUDY)
        window = self.open("--view", "sweeps")
        window.settle()
        window.click("Copy as CSV")
        points = window.clipboard()
        window.choose("measure", "worst_over_par")
        window.settle()
        window.choose("side", "evader")
        self.assertIn("a measure of pursuers", window.settle()["message"])
        window.click("Copy as CSV")
        self.assertEqual(window.clipboard(), points)

    def test_the_keys_are_listed_and_the_save_dialog_keeps_its_format(self) -> None:
        self.play(STUDY)
        window = self.open("--view", "matrix")
        for key in ("F1", "question"):
            window.press(key)
            self.assertIn("Space", window.settle()["keys"])
            window.press("Escape")
            self.assertNotIn("keys", window.settle())
        window.click("save matrix")
        window.click("PDF")
        window.click("title")
        window.act("type", "--delay", 40, "Mine")
        window.click("Save")
        self.assertIn("Mine", self.call("pdftotext", "matrix.pdf", "-"))
        window.click("save matrix")
        self.assertEqual(window.settle()["file to save"], "matrix.pdf")
        window.process.send_signal(2)
        window.process.wait(10)
        settings = json.loads((self.folder / "config/pincer/dashboard.json").read_text())
        self.assertEqual(settings["figure_format"], "pdf")

    def test_a_short_game_has_its_own_camera_and_an_empty_one_leaves_the_speed(self) -> None:
        near = "{evader: [0, 0], pursuers: [[2, 0]]}"
        far = "{evader: [0, 0], pursuers: [[90, 0]]}"
        self.play(
            f"rules: {{escape: play-on}}\nscenarios: [{near}, {far}]\npursuers: [pure]\nevaders: [still]"
        )
        window = self.open("--game", "1", "--game", "2")
        facts = window.until(lambda facts: "left game" in facts and "right game" in facts)
        self.assertLess(10 * facts["camera width"], facts["right camera width"])
        window.close()

        self.play(SQUARE + "pursuers: [S-pure]\nevaders: [straight]", "--db", "other.db")
        window = self.open("--db", "other.db", "--game", "1")
        speed = window.until(lambda facts: "left game" in facts)["speed"]
        window.click("What if")
        window.click("Rules")
        window.fill("own y", "50")
        self.assertEqual(window.settle()["left time"], 0)
        window.click("Undo all")
        self.assertEqual(window.settle()["speed"], speed)
