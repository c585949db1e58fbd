"""pincer submit on a real Slurm of one node, which this test starts. Usage, as root: slurm.py BUILD

The cluster lives in namespaces of its own, so it can reach nothing else, and nothing of it outlives the test.
"""

import os
import re
import sqlite3
import subprocess
import sys
import tempfile
import time
import unittest
from contextlib import closing
from pathlib import Path
from subprocess import PIPE
from unittest import mock

if os.getpid() != 1:
    namespaces = ["--net", "--uts", "--pid", "--fork", "--kill-child", "--mount-proc"]
    # Slurm's daemons write until the namespace ends, so their files are removed only after that.
    with tempfile.TemporaryDirectory() as scratch:
        command = ["unshare", *namespaces, sys.executable, *sys.argv]
        sys.exit(subprocess.run(command, env=os.environ | {"TMPDIR": scratch}).returncode)

BUILD = Path(sys.argv.pop(1)).resolve()

CONFIGURATION = """
ClusterName=test
SlurmctldHost=localhost(127.0.0.2)
AuthInfo=socket={home}/munge.socket
StateSaveLocation={home}/state
SlurmdSpoolDir={home}/spool
SlurmctldPidFile={home}/slurmctld.pid
SlurmdPidFile={home}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MailProg=/bin/true
NodeName=localhost NodeAddr=127.0.0.2 CPUs=4
PartitionName=main Nodes=localhost Default=YES State=UP
"""

# Each game naps, so that a task lasts long enough to be cancelled on any machine.
STUDY = """
rules: {{step: 0.1}}
scenarios: [{{file: starts.csv}}, {{name: disc, random: {{pursuers: 3, radius: 8, count: 59}}}}]
pursuers:
  - {{strategy: "./libfaulty.so:faulty-pursuit", params: {{fault: nap, amount: 100}}, switching: true}}
evaders: [straight, {evader}]
"""

SUBMIT = ["submit", "the study.yaml", "--shards=3", "--db=my store.db"]
QUICK = ["--set=pursuers=pure"]


def wait_for(condition, what):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.1)


def printed_by(*command):
    return subprocess.run(command, capture_output=True, text=True).stdout.strip()


def start_slurm(home):
    subprocess.run(
        "hostname localhost && ip link set lo up && ip addr add 127.0.0.2/8 dev lo", shell=True, check=True
    )
    (home / "slurm.conf").write_text(CONFIGURATION.format(home=home))
    os.environ["SLURM_CONF"] = str(home / "slurm.conf")
    subprocess.run(["mungekey", "--create", f"--keyfile={home}/munge.key"], check=True)
    files = [f"--{kind}-file={home}/munge.{kind}" for kind in ("key", "pid", "seed", "log")]
    subprocess.run(["munged", "--force", f"--socket={home}/munge.socket", *files], check=True)
    for daemon in ("slurmctld", "slurmd"):
        subprocess.run([daemon, "-L", home / f"{daemon}.log"], check=True)
    wait_for(lambda: printed_by("sinfo", "--noheader", "--format=%T") == "idle", "the node")


class Submitting(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp()) / "Jo's 100%a study $HOME"
        self.folder.mkdir()
        os.environ["PINCER_CACHE_DIR"] = str(self.folder / "the cache")
        self.write_study()

    def write_study(self, evader="safe-point"):
        (self.folder / "the study.yaml").write_text(STUDY.format(evader=evader))
        (self.folder / "starts.csv").write_text("scenario,agent,x,y\na,0,0,0\na,1,-5,0\na,2,5,0\n")
        (self.folder / "libfaulty.so").write_bytes(next(BUILD.glob("tests/**/libfaulty.so")).read_bytes())

    def pincer(self, *arguments, status=0):
        done = subprocess.run(
            [BUILD / "bin/pincer", *arguments], cwd=self.folder, capture_output=True, text=True
        )
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stdout + done.stderr

    def submit(self, *options, own=(), status=0):
        return self.pincer(*SUBMIT, *own, "--", *options, status=status)

    def rows(self, store, sql="SELECT * FROM all_games ORDER BY game"):
        with closing(sqlite3.connect(f"{(self.folder / store).as_uri()}?mode=ro", uri=True)) as database:
            return database.execute(sql).fetchall()

    def has_games(self, store):
        try:
            return bool(self.rows(store))
        except sqlite3.OperationalError:
            return False

    def log(self, name):
        return (self.folder / "my store.db.jobs" / name).read_text()

    def drain(self):
        wait_for(lambda: not printed_by("squeue", "--noheader"), "the queue to empty")

    def test_a_task_is_cancelled_and_submitting_again_plays_the_rest(self):
        self.pincer("run", "the study.yaml", "--db=whole.db", "-j8")
        array, merge = re.findall(r"[Jj]ob (\d+)", self.submit("--hold", "--comment=as I said", "-c", "1"))
        self.assertEqual(printed_by("squeue", "--noheader", "--format=%k"), "as I said\nas I said")
        with mock.patch.dict(os.environ, SQUEUE_STATES="running"):
            self.assertIn(f"scancel {array}", self.submit(status=2))

        for name in ("the study.yaml", "starts.csv", "libfaulty.so"):
            (self.folder / name).write_text("changed since")
        subprocess.run(["scontrol", "release", f"{array},{merge}"], check=True)
        wait_for(lambda: self.has_games("my store.db.jobs/1/shard-2.db"), "the second task to be under way")
        subprocess.run(["scancel", f"{array}_2"], check=True)
        self.drain()
        self.assertIn("Played 40 games", self.log("1/shard-1.log"))
        self.assertIn("on 1 worker", self.log("1/shard-1.log"))
        missing = 120 - len(self.rows("my store.db"))
        self.assertTrue(0 < missing < 40, missing)
        self.assertRegex(self.log("1/merge.log"), rf"{missing} games? \w+ missing, from shard 2 of 3")

        self.write_study()
        self.assertIn("plays 1 of 3 shards", self.submit("--cpus-per-task=2"))
        self.drain()
        workers = min(2, len(os.sched_getaffinity(0)))
        self.assertRegex(self.log("2/shard-2.log"), rf"Played {missing} games? in .* on {workers} worker")
        self.assertIn("Pursuers of the study", self.log("2/merge.log"))
        results = (
            "SELECT run, game, scenario, evader, outcome, time, switch_time FROM all_games ORDER BY game"
        )
        self.assertEqual(self.rows("my store.db", results), self.rows("whole.db", results))
        self.assertEqual(self.rows("my store.db", "PRAGMA journal_mode"), [("delete",)])
        self.assertIn("nothing to submit", self.submit())

        self.write_study(evader="flee")
        self.assertIn("60 to play, 60 already stored", self.submit("--wait"))
        self.assertEqual(len(self.rows("my store.db", "SELECT * FROM games")), 120)

    def wait_and_cancel(self, job_name, task=""):
        """What submit --wait says when a job is cancelled before it begins."""
        command = [BUILD / "bin/pincer", *SUBMIT, *QUICK, "--", "--wait", "--hold"]
        with subprocess.Popen(command, cwd=self.folder, stdout=PIPE, stderr=PIPE, text=True) as waiting:
            wait_for(lambda: "pincer-merge" in printed_by("squeue", "--format=%j"), "the merge")
            listed = printed_by("squeue", "--noheader", "--format=%.12j %F")
            jobs = dict(line.split() for line in listed.splitlines())
            subprocess.run(["scancel", jobs[job_name] + task], check=True)
            for job in jobs.values():
                printed_by("scontrol", "release", job)
            said = waiting.communicate()[1]
        self.assertEqual(waiting.returncode, 1, said)
        self.drain()
        return said

    def test_waiting_fails_unless_every_game_is_merged(self):
        self.assertIn("shard 2 of 3 did not finish", self.wait_and_cancel("pincer", task="_2"))
        self.assertIn("the merge failed or was cancelled", self.wait_and_cancel("pincer-merge"))
        self.assertIn("nothing to submit", self.submit("--wait", own=QUICK))

        self.assertIn("120 to play", self.submit("--wait", own=[*QUICK, "--fresh"]))
        self.assertEqual(self.rows("my store.db", "SELECT count(*) FROM games WHERE game > 120"), [(120,)])

    def test_an_inherited_count_of_cpus_does_not_limit_the_workers(self):
        with mock.patch.dict(os.environ, SLURM_CPUS_PER_TASK="1"):
            self.submit("--wait", "--exclusive", own=QUICK)
        workers = min(4, len(os.sched_getaffinity(0)))
        self.assertIn(f"on {workers} worker", self.log("1/shard-1.log"))

    def test_a_path_may_hold_backslashes(self):
        self.folder = self.folder.rename(self.folder.with_name(r"LAB\jo 100%a \\ end" + "\\"))
        self.submit("--wait", own=QUICK)
        self.assertEqual(len(self.rows("my store.db")), 120)
        for shard in (1, 2, 3):
            self.assertIn(f"That was shard {shard} of 3", self.log(f"1/shard-{shard}.log"))
        self.assertIn("Pursuers of the study", self.log("1/merge.log"))

    def test_what_slurm_refuses_is_reported(self):
        self.assertIn("invalid partition", self.submit("--partition=absent", status=1))
        self.assertFalse((self.folder / "my store.db.jobs").exists())


if __name__ == "__main__":
    # As the first process of its namespace it would have to reap every orphan, so it leaves that to a loop.
    tester = os.fork()
    while tester != 0:
        ended, status = os.wait()
        if ended == tester:
            sys.exit(os.waitstatus_to_exitcode(status))
    start_slurm(Path(tempfile.mkdtemp()))
    unittest.main()
