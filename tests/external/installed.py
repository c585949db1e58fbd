"""Pincer as its users get it: installed, packaged, and through other tools. Usage: installed.py BUILD"""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import jsonschema
import yaml

BUILD = Path(sys.argv.pop(1)).resolve()
SOURCE = Path(__file__).resolve().parents[2]

EVERY_KEY = """
name: all
seed: 1
repetitions: 1
rules: &rules
  capture_radius: 1
  step: 0.1
  time_limit: {par: 2}
  escape: adjudicate
  pursuer_speed: 1
  evader_speed: 1
  pursuer_turn_radius: 1
  evader_turn_radius: 0
  pursuer_acceleration: none
  evader_acceleration: 1
  pursuer_sight: 9
  evader_sight: none
  pursuer_noise: 0
  evader_noise: 0
  pursuer_delay: 0
  evader_delay: 1
  arena:
    - {centre: [0, 0], radius: 20}
    - {center: [0, 0], size: [40, 30]}
    - {corners: [[-30, -9], [30, -9], [0, 30]]}
  obstacles:
    - {centre: [0, 9], radius: 1}
    - {center: [0, -5], size: [1, 2]}
    - {corners: [[3, 3], [4, 3], [3, 4]]}
limits: {think_seconds: 2, game_seconds: 60, memory_mb: 2048}
isolation: shared
plugin_paths: [empty]
scenarios:
  - name: fixed
    evader: {at: [0, 0], speed: 1, heading: 9}
    pursuers: [[9, 0], {at: [-9, 1], speed: 1, capture_radius: 1, heading: 9}]
  - {rules: *rules, evaders: [{at: [0, 0], speed: 1, heading: 9}, [0, 2]], pursuers: [[9, 0]]}
  - {random: {pursuers: 3, radius: 9, count: 1, start: in-hull, seed: 2, obstacles: 1, obstacle_radius: 1}}
  - {name: crowd, random: {pursuers: 4, evaders: 2, radius: 9, count: 1}}
  - {file: starts.csv, columns: [speed]}
pursuers:
  - {name: a, strategy: centroid, params: {members: all}, switching: {others: own, slack: 0}}
  - {each: chasers/*.so, switching: {line-guard: false}}
  - {strategy: parallel, targeting: split, files: [starts.csv]}
evaders:
  - {name: b, strategy: straight, params: {heading: 9}, switching: true, files: [starts.csv]}
  - {each: libs/*.so}
"""


def variations(node: Any) -> Iterator[Any]:
    """Copies of a document with one thing changed."""
    if isinstance(node, dict):
        yield {**node, "unheard_of": 1}
        for key, value in node.items():
            yield {other: held for other, held in node.items() if other != key}
            # An entry's rules have the same keys as the tournament's, which are varied.
            is_entrys_rules = key == "rules" and "scenarios" not in node
            for wrong in (
                []
                if key == "params" or is_entrys_rules
                else [[value], -1, 2.5, 1e31, "both", {"slack": 1}, *variations(value)]
            ):
                yield {**node, key: wrong}
    elif isinstance(node, list):
        yield []
        for place, item in enumerate(node):
            for varied in variations(item):
                yield [*node[:place], varied, *node[place + 1 :]]


class Installed(unittest.TestCase):
    home: Path
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.home = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        subprocess.run(
            ["cmake", "--install", BUILD, "--prefix", cls.home / "first"], check=True, capture_output=True
        )
        cls.prefix = (cls.home / "first").rename(cls.home / "moved here")

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def attempt(self, script: str) -> subprocess.CompletedProcess[str]:
        environment = {
            **os.environ,
            "PREFIX": str(self.prefix),
            "PATH": f"{self.prefix}/bin:{os.environ['PATH']}",
            "PINCER_CACHE_DIR": str(self.home / "cache"),
        }
        return subprocess.run(
            ["bash", "-ec", script],
            cwd=self.folder,
            env=environment,
            capture_output=True,
            text=True,
            check=False,
        )

    def shell(self, script: str) -> str:
        done = self.attempt(script)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def test_a_moved_tree_plays_and_makes_projects_in_each_language(self) -> None:
        self.assertIn("22.6616", self.shell('pincer run "$PREFIX/share/pincer/tournaments/example1.yaml"'))
        for language in ("cpp", "c", "python"):
            printed = self.shell(f"""
                pincer new pursuer in-{language} --lang {language}; cd in-{language}
                cmake -S . -B build; cmake --build build; pincer run tournament.yaml""")
            self.assertIn(f"S-in-{language} ", printed)
        self.shell("pincer check in-c/in-c.c --isolation strict")
        self.assertEqual(self.attempt(f"grep -rlF '{SOURCE}/' \"$PREFIX\" in-*").stdout, "")

    def test_the_package_holds_the_tree_and_names_what_it_needs(self) -> None:
        self.shell(f"cpack --config '{BUILD}/CPackConfig.cmake' -B .; dpkg-deb -x pincer_*.deb root")
        needs = self.shell("dpkg-deb -f pincer_*.deb Depends")
        for package in ("libsqlite3-0", "libseccomp2", "python3.", "python3-numpy", "libglfw3"):
            self.assertIn(package, needs)
        self.assertEqual(self.shell("cd root/usr; find . | sort"), self.shell('cd "$PREFIX"; find . | sort'))
        script = (
            "import site; site.addsitedir('root/usr/lib/python3/dist-packages'); import pincer; print(pincer)"
        )
        self.assertIn("root/usr/lib/pincer/python", self.shell(f'/usr/bin/python3 -B -c "{script}"'))
        self.assertIn("22.6616", self.shell("root/usr/bin/pincer play --pursuer S-pure --evader straight"))

    def test_the_manual_and_the_examples_can_be_found(self) -> None:
        manual = self.shell("pincer --help | sed -n 's/The manual begins in //p'").strip()
        self.assertTrue(Path(manual).with_name("docs").joinpath("tutorial.md").is_file())
        self.shell("pincer run tournaments/example1.yaml 2>&1 | sed 's/.*run: //' | sh")
        self.assertIn("22.6616", self.shell("pincer run tournaments/example1.yaml"))

    def test_fetch_content_brings_the_sdk_alone(self) -> None:
        (self.folder / "CMakeLists.txt").write_text(f"""
            cmake_minimum_required(VERSION 3.25)
            project(mine CXX)
            include(FetchContent)
            FetchContent_Declare(Pincer GIT_REPOSITORY "file://{self.folder}/origin" GIT_TAG trial)
            FetchContent_MakeAvailable(Pincer)
            pincer_add_plugin(mine "{SOURCE}/sdk/templates/cpp/evader.cpp")
        """)
        self.shell(f"""
            git init -qb trial origin; cp -r '{SOURCE}'/{{CMakeLists.txt,sdk,platform,plugins}} origin
            git -C origin add .; git -C origin -c user.name=t -c user.email=t@invalid commit -qm t
            cmake -S . -B build; cmake --build build; pincer check build/libmine.so""")
        self.assertNotIn("sqlite", (self.folder / "build/CMakeCache.txt").read_text())

    def test_a_project_can_export_a_target_that_links_to_the_sdk(self) -> None:
        fetch = f"""include(FetchContent)
            FetchContent_Declare(Pincer SOURCE_DIR "{SOURCE}")
            FetchContent_MakeAvailable(Pincer)"""
        for name, take_pincer in [("found", "find_package(Pincer REQUIRED)"), ("fetched", fetch)]:
            (self.folder / name / "user").mkdir(parents=True)
            (self.folder / name / "CMakeLists.txt").write_text(f"""
                cmake_minimum_required(VERSION 3.25)
                project(laws CXX)
                {take_pincer}
                add_library(laws INTERFACE)
                target_link_libraries(laws INTERFACE Pincer::sdk)
                install(TARGETS laws EXPORT laws)
                install(EXPORT laws NAMESPACE Lab:: DESTINATION cmake)
            """)
            (self.folder / name / "user/CMakeLists.txt").write_text(f"""
                cmake_minimum_required(VERSION 3.25)
                project(user CXX)
                find_package(Pincer REQUIRED)
                include(../installed/cmake/laws.cmake)
                add_library(mine MODULE "{SOURCE}/sdk/templates/cpp/evader.cpp")
                target_link_libraries(mine PRIVATE Lab::laws)
            """)
            self.shell(f"""
                cd {name}; export CMAKE_PREFIX_PATH=$PREFIX
                cmake -S . -B build; cmake --install build --prefix installed
                cmake -S user -B used; cmake --build used; pincer list used/libmine.so""")

    def test_the_sdk_gives_the_same_games_with_clang_14(self) -> None:
        self.shell("""
            for header in $(cd "$PREFIX/include"; find pincer -name '*.hpp'); do
                echo "#include <$header>"
            done | clang++-14 -std=c++20 -Wall -Werror -fsyntax-only -I"$PREFIX/include" -xc++ -""")
        self.shell(f"cp -r '{SOURCE}'/plugins/{{pursuers,evaders,*.hpp}} .")

        def games(name: str, entrant: Callable[[Path], str]) -> list[str]:
            tournament = {
                "rules": {"step": 0.1, "time_limit": 50},
                "scenarios": [{"random": {"pursuers": [3, 6], "radius": 8, "count": 3}}],
                **{
                    side: [entrant(source) for source in sorted(self.folder.glob(f"{side}/*.cpp"))]
                    for side in ("pursuers", "evaders")
                },
            }
            (self.folder / f"{name}.yaml").write_text(json.dumps(tournament))
            return self.shell(
                f"CXX=clang++-14 pincer run {name}.yaml >&2; pincer export --columns "
                "scenario,pursuer,evader,outcome,time,steps"
            ).splitlines()

        self.assertEqual(games("clang", str), games("shipped", lambda source: source.stem.replace("_", "-")))

    def test_a_plugin_of_clang_and_libcxx_plays_one_of_gcc(self) -> None:
        def play(pursuer: str, evader: str) -> list[str]:
            return self.shell(f"pincer play --pursuer {pursuer} --evader {evader} --csv -").splitlines()

        self.shell(f"""
            eval "flags=($(PKG_CONFIG_PATH=$PREFIX/lib/pkgconfig pkg-config --cflags --libs pincer))"
            source='{SOURCE}/plugins/pursuers/voronoi.cpp'
            clang++-19 -stdlib=libc++ -std=c++20 -O2 "$source" "${{flags[@]}}" -o clang.so
            ldd clang.so | grep 'libc++'""")
        self.assertEqual(play("./clang.so", "farthest-vertex"), play("voronoi", "farthest-vertex"))

    def test_a_plugin_can_be_debugged_as_the_manual_says(self) -> None:
        self.shell("pincer new evader mine --lang c; sed -i 's/sizeof(Game)/8/' mine/mine.c")
        play = "pincer play --evader mine/mine.c --in-process"
        gdb = "gdb -batch -ex 'set breakpoint pending on' -ex 'break mine.c:decide' -ex run --args"
        self.assertRegex(self.shell(f"{gdb} {play}"), r"Breakpoint 1.*, decide .*mine.c:")
        self.assertIn("create (mine.c:", self.attempt(f"valgrind -q {play}").stderr)
        sanitizer = "PINCER_COMPILE_FLAGS=-fsanitize=address LD_PRELOAD=$(c++ -print-file-name=libasan.so)"
        self.assertIn("heap-buffer-overflow", self.attempt(f"{sanitizer} {play}").stderr)

    def test_each_shell_completes_commands_options_and_values(self) -> None:
        for typed, expected in [
            ("lead", "leaderboard"),
            ("run --dry", "--dry-run"),
            ("games --format ma", "markdown"),
            ("new ev", "evader"),
        ]:
            bash = f"""source "$PREFIX/share/bash-completion/completions/pincer"; COMP_WORDS=(pincer {typed})
                COMP_CWORD={len(typed.split())}; _pincer_words; echo "${{COMPREPLY[@]}}" """
            self.assertEqual(self.shell(bash).strip(), expected)
            fish = f'source $PREFIX/share/fish/vendor_completions.d/pincer.fish; complete -C "pincer {typed}"'
            self.assertEqual(self.shell(f"HOME=. fish -c '{fish}'").split()[0], expected)
            (self.folder / "complete.zsh").write_text(f"""
                zmodload zsh/zpty; zpty shell zsh -f
                zpty -w shell 'fpath+=($PREFIX/share/zsh/vendor-completions); autoload compinit; compinit -uD'
                zpty -w shell 'pincer() {{ echo "<<$@[-1]>>" | tr a-z A-Z; exit }}'
                zpty -w shell $'pincer {typed}\\t'; zpty -r shell""")
            self.assertIn(f"<<{expected.upper()}>>", self.shell("timeout 20 zsh complete.zsh || true"))

    def test_the_stubs_match_the_module(self) -> None:
        # pybind11 gives each class a metaclass, and an __init__ even if it cannot be made.
        (self.folder / "allowed").write_text(r"pincer\._geometry\._?[A-Z]\w+(\.__init__)?")
        self.shell("""
            export PYTHONPATH=$PREFIX/lib/pincer/python PYTHONDONTWRITEBYTECODE=1
            MYPYPATH=$PYTHONPATH /usr/bin/python3 -m mypy.stubtest pincer._geometry --allowlist allowed""")

    def test_the_schema_and_the_reader_agree(self) -> None:
        schema = json.loads((self.prefix / "share/pincer/tournament.schema.json").read_text())
        jsonschema.Draft7Validator.check_schema(schema)
        validator = jsonschema.Draft7Validator(schema)
        for file in (SOURCE / "tournaments").glob("*.yaml"):
            validator.validate(yaml.safe_load(file.read_text()))

        self.shell('mkdir empty libs; cp "$PREFIX"/lib/pincer/plugins/libstraight.so libs')
        self.shell('mkdir chasers; cp "$PREFIX"/lib/pincer/plugins/libpure.so chasers')
        (self.folder / "starts.csv").write_text("scenario,agent,x,y,speed\ns,0,0,0,\ns,1,5,0,\n")
        sound = yaml.safe_load(EVERY_KEY)
        self.assertEqual(set(paths_in_schema(schema)) - set(paths_in_document(sound)), set())
        for document in [sound, *variations(sound)]:
            (self.folder / "t.yaml").write_text(json.dumps(document))
            # The reader is done before the store is opened, which here fails.
            said = self.attempt("pincer run t.yaml --db empty").stderr
            is_read = "error: t.yaml" not in said
            with self.subTest(document=document):
                if validator.is_valid(document):
                    self.assertTrue(is_read or any(words in said for words in BEYOND_A_SCHEMA), said)
                else:
                    self.assertTrue(not is_read or is_unusual_spelling(document))


def paths_in_schema(schema: Any, parent: str = "") -> Iterator[str]:
    """Gives each key with the keys that lead to it, as in /scenarios/random/seed."""
    for key, inner in schema.get("properties", {}).items():
        yield f"{parent}/{key}"
        yield from paths_in_schema(inner, f"{parent}/{key}")
    for inner in [*schema.get("anyOf", []), *([schema["items"]] if "items" in schema else [])]:
        yield from paths_in_schema(inner, parent)


def paths_in_document(node: Any, parent: str = "") -> Iterator[str]:
    if isinstance(node, dict):
        for key, value in node.items():
            yield f"{parent}/{key}"
            yield from paths_in_document(value, f"{parent}/{key}")
    elif isinstance(node, list):
        for item in node:
            yield from paths_in_document(item, parent)


BEYOND_A_SCHEMA = (
    "no such file",
    "No such file",
    "there is no",
    "each needs a *",
    "beyond a million times",
    "10^9 steps",
    "starts outside the arena",
    "starts in obstacle",
    "the origin, which is",
    "no room for the starts",
    "goes only with",
)


def is_unusual_spelling(document: Any) -> bool:
    """The reader takes a number as a name."""
    names = [
        document.get("name"),
        *(each.get("name") for key in ("scenarios", "pursuers", "evaders") for each in document[key]),
    ]
    return any(isinstance(name, int | float) for name in names)


if __name__ == "__main__":
    unittest.main()
