"""Gives Pincer's output to the programs that people read it with: pandas, SciPy, LaTeX and a browser.

Usage: readers.py BUILD_FOLDER. The packages that it needs are in .ci/run.
"""

import html
import io
import json
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import pandas  # type: ignore[import]
from scipy import stats  # type: ignore[import]

BUILD = Path(sys.argv.pop(1)).resolve()
SOURCE = Path(__file__).resolve().parents[2]
NAMES = ["<b>x</b>", "=1+1", 'a,"b"', "50%_&", "'; drop table games"]
TABLES = [["leaderboard"], ["games"], ["compare", "=1+1", "<b>x</b>"], ["plot", "--x", "pursuers"]]
LONG_NAMES = """
rules: {step: 0.1, evader_speed: [0.85, 1]}
scenarios: [{name: a-block-with-a-rather-long-name, random: {pursuers: [3, 5], radius: 10, count: 12}}]
pursuers:
  - {name: WWWWWWWWWWWWWWWWMMMMMMMMMMMMMMMMmmmmmmmm, strategy: pure, switching: both}
  - {name: my_model_predictive_law, strategy: fixed-point, params: {x: [-0.125, 3], speed: [0.75]}}
  - {name: "Ωμέγα 追跡 100% <wide> & @#", strategy: voronoi}
  - squeeze
evaders: [{name: an-evader-with-a-very-long-name-indeed, strategy: safe-point}, farthest-vertex]
"""

# The page under test goes in a frame of the width to be tried, as a headless window cannot be narrow.
PROBE = """<iframe src="report.html" style="width: WIDTHpx; height: 800px"></iframe><pre></pre><script>
document.querySelector("iframe").onload = event => {
  const page = event.target.contentDocument, root = page.documentElement;
  const shown = [...page.querySelectorAll("svg")].filter(each => each.getBoundingClientRect().width > 0);
  const scales = shown.map(each => each.getBoundingClientRect().width / each.viewBox.baseVal.width);
  const lost = [...page.querySelectorAll("use")].filter(each => !page.querySelector(each.href.baseVal));
  document.querySelector("pre").textContent = [
    root.scrollWidth - root.clientWidth, page.querySelectorAll("figure").length - shown.length,
    lost.length, page.querySelectorAll("b, script").length, 8 * Math.min(...scales), page.body.innerText
  ].join("\\n");
};
</script>"""


class Readers(unittest.TestCase):
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder)
        shutil.copy(SOURCE / "tests/support/awkward.yaml", cls.folder)
        shutil.copy(BUILD / "tests/zoo/libfaulty.so", cls.folder)
        cls.call("pincer", "run", "awkward.yaml")

    @classmethod
    def call(cls, *command: str, **variables: str) -> str:
        environment = {
            **os.environ,
            "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}",
            "PINCER_CACHE_DIR": str(cls.folder / "cache"),
            **variables,
        }
        done = subprocess.run(command, cwd=cls.folder, env=environment, capture_output=True, timeout=120)
        if done.returncode != 0:
            raise AssertionError(f"{command} failed:\n{(done.stdout + done.stderr).decode()[-3000:]}")
        return done.stdout.decode()

    def test_pandas_reads_every_digit_of_the_csv(self) -> None:
        text = self.call("pincer", "export")
        games = pandas.read_csv(io.StringIO(text), float_precision="round_trip").set_index("game")
        store = sqlite3.connect(self.folder / "pincer.db")
        stored = pandas.read_sql("SELECT * FROM games", store).set_index("game").loc[games.index]
        numbers = ["time", "par", "points", "switch_time", "steps"]
        pandas.testing.assert_frame_equal(games[numbers], stored[numbers], check_exact=True)
        self.assertEqual(set(games.pursuer), {"S-<b>x</b>", "'=1+1", *NAMES} - {"=1+1"})

    def test_the_manual_reads_the_views_from_python_and_sqlite3(self) -> None:
        page = (SOURCE / "docs/store.md").read_text()
        for language, program in [("python", sys.executable), ("sh", "sh")]:
            (example,) = re.findall(f"```{language}\n(.*?)```", page, re.DOTALL)
            self.assertIn("50%_&", self.call(program, "-c", example))

    def test_latex_compiles_and_shows_the_names(self) -> None:
        self.call("pincer", "leaderboard", "--pdf", "figure.pdf", "--width", "3.5in")
        tables = [self.call("pincer", *command, "--format", "latex") for command in TABLES]
        (self.folder / "paper.tex").write_text(
            r"\documentclass{article}\usepackage{graphicx}\pdfpagewidth=30in\pdfpageheight=50in\begin{document}"
            + "\n\n".join(["", *tables, r"\includegraphics{figure}\end{document}"])
        )
        self.call("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex")
        text = self.call("pdftotext", "-layout", "paper.pdf", "-")
        self.assertGreater(text.count("<b>x</b>"), len(TABLES))
        figure = self.call("pdftotext", "-layout", "figure.pdf", "-")
        for name in NAMES:
            self.assertIn(name, figure)

    def compile_without_overflow(self, name: str) -> str:
        for _ in range(2):
            log = self.call("pdflatex", "-halt-on-error", "-interaction=nonstopmode", name + ".tex")
        self.assertEqual(re.findall("Overfull.*", log), [])
        self.assertNotIn("undefined", log)
        return self.call("pdftotext", "-layout", name + ".pdf", "-")

    def test_every_default_table_fits_one_column_with_long_names(self) -> None:
        (self.folder / "long.yaml").write_text(LONG_NAMES)
        self.call("pincer", "run", "long.yaml", "--db", "long.db")
        commands = [
            "leaderboard",
            "leaderboard --by worst",
            "leaderboard --side pursuers --per opponent",
            "games --limit 8",
            "compare squeeze S-WWWWWWWWWWWWWWWWMMMMMMMMMMMMMMMMmmmmmmmm",
            "compare my_model_predictive_law(x=3,speed=0.75) --all",
            "plot --x evader_speed --y worst_over_par",
            "plot --x evader_speed --x2 pursuers --y time_over_par --only squeeze",
            "plot matrix",
            "plot distributions",
            "plot gains",
        ]
        tables = [
            self.call("pincer", *command.split(), "--db", "long.db", "--format", form)
            for command in commands
            for form in ("latex", "booktabs")
        ]
        body = "\n\n".join(tables)
        (self.folder / "narrow.tex").write_text(
            r"\documentclass[twocolumn]{article}\usepackage{booktabs}\parindent=0pt\raggedbottom"
            r"\usepackage[textwidth=7in,columnsep=0.2in,paperheight=60in]{geometry}\begin{document}"
            f"\n{body}\n\\end{{document}}"
        )
        text = self.compile_without_overflow("narrow")
        self.assertIn("\N{MINUS SIGN}0.", text)
        self.assertNotRegex(text, r" -0\.\d{4}")

    def test_the_manual_makes_a_results_section_of_two_pages(self) -> None:
        page = (SOURCE / "docs/results.md").read_text()
        shutil.copytree(SOURCE / "tournaments", self.folder / "paper/tournaments")
        self.addCleanup(setattr, type(self), "folder", self.folder)
        type(self).folder = self.folder / "paper"
        (self.folder / "results.tex").write_text(re.findall("```latex\n(.*?)```", page, re.DOTALL)[0])
        printed = [self.call("sh", "-ec", block) for block in re.findall("```sh\n(.*?)```", page, re.DOTALL)]
        self.assertIn("200 ended as stored", printed[1])
        text = self.compile_without_overflow("results")
        self.assertEqual(text.count("\f"), 2)
        self.assertIn("number of pursuers", text)
        self.assertIn("LiberationSerif", self.call("pdffonts", "results.pdf"))

    def test_the_p_values_are_those_of_scipy(self) -> None:
        (self.folder / "tests.yaml").write_text(
            "rules: {step: 0.1}\nscenarios: [{random: {pursuers: 4, radius: 10, count: 25}}]\n"
            "pursuers: [intercept, S-intercept, squeeze, floor-point, S-voronoi, S-pack, S-flank, S-pure]\n"
            "evaders: [flee, gap]"
        )
        self.call("pincer", "run", "tests.yaml", "--db", "tests.db")
        games = pandas.read_csv(io.StringIO(self.call("pincer", "export", "--db", "tests.db")))
        means = games.pivot_table(index="scenario", columns="pursuer", values="points")
        command = ["pincer", "compare", "intercept", "--all", "--db", "tests.db", "--format", "json"]
        rows = sorted(json.loads(self.call(*command))["rows"], key=lambda row: row["p"])
        adjusted, plain_tests = 0.0, 0
        for rank, row in enumerate(rows):
            differences = means["intercept"] - means[row["b"]]
            test = stats.ttest_1samp(differences, 0)
            skew = stats.kstat(differences, 3) / stats.kstat(differences, 2) / 25
            self.assertAlmostEqual(row["difference"], differences.mean(), 12)
            if skew * differences.mean() > 0:  # The long tail points away from 0.
                plain_tests += 1
                self.assertAlmostEqual(row["p"] / test.pvalue, 1, 2)
            elif row["p"] < 1:
                t = stats.t.isf(row["p"] / 2, 24)
                reach = t * stats.sem(differences) + abs(skew) * (2 * t * t + 1) / 6
                self.assertAlmostEqual(reach, abs(differences.mean()), 7)
            adjusted = min(1, max(adjusted, (len(rows) - rank) * row["p"]))
            self.assertAlmostEqual(row["p_adjusted"], adjusted, 14)
        self.assertIn(plain_tests, range(1, len(rows)))

    def test_a_locale_with_decimal_commas_changes_nothing(self) -> None:
        self.call("localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8")
        german = {"LOCPATH": str(self.folder), "LC_ALL": "de_DE.UTF-8"}
        self.assertEqual(self.call("locale", "decimal_point", **german), ",\n")
        commands = [[*command, "--format", form] for command in TABLES for form in ("table", "csv", "json")]
        for command in [*commands, ["replay", "2", "--csv", "-"], ["replay", "2", "--svg", "-"]]:
            self.assertEqual(
                self.call("pincer", *command, **german), self.call("pincer", *command, LC_ALL="C")
            )

    def test_the_report_fits_wide_and_narrow_screens(self) -> None:
        self.call("pincer", "report", "-o", "report.html")
        for width in (360, 760, 1400):
            (self.folder / "probe.html").write_text(PROBE.replace("WIDTH", str(width)))
            dom = self.call(
                "chromium",
                *("--headless", "--no-sandbox", "--disable-gpu", "--no-first-run", "--disable-sync"),
                *("--disable-background-networking", "--disable-component-update"),
                *(
                    "--allow-file-access-from-files",
                    f"--user-data-dir={self.folder / 'browser'}",
                    "--dump-dom",
                ),
                (self.folder / "probe.html").as_uri(),
            )
            (found,) = re.findall("<pre>(.*?)</pre>", dom, re.DOTALL)
            overflow, hidden, lost_glyphs, injected, font_pixels, text = html.unescape(found).split("\n", 5)
            self.assertEqual([overflow, hidden, lost_glyphs, injected], ["0"] * 4, f"at {width} pixels")
            self.assertGreater(float(font_pixels), 8.5)
            for name in NAMES:
                self.assertIn(name, text)


if __name__ == "__main__":
    unittest.main()
