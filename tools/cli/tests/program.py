"""Runs the real program in a scratch folder that holds a copy of testdata/."""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from subprocess import PIPE
from typing import Any

PROGRAM = Path("slotmend").absolute()
TESTDATA = Path("testdata").absolute()
QUICK = ("--threads=1", "--iterations=20000")

# One of the three lectures must be on Monday, which costs 7. So a search never ends at cost 0.
SMALL = """
days { name: "Mon" slot_count: 2 }
days { name: "Tue" slot_count: 2 }
teachers { name: "Ada" }
groups { name: "9B" students: 20 }
rooms { name: "R1" }
courses { name: "Art" teachers: "Ada" classes { groups: "9B" lectures: 2 } }
courses { name: "PE" teachers: "Ada" classes { groups: "9B" lectures: 1 } }
rules { rule: "class_period_unavailable" strength: SOFT weight: 7 label: "Mondays"
        parameters { key: "periods" value: "Mon" } }
"""


def timetable(*lessons: str) -> str:
    """From lessons in R1, each written as "Art Mon 1"."""
    line = 'lessons {{ class_name: "{}" day: "{}" slot: "{}" room: "R1" }}\n'
    return "".join(line.format(*lesson.split()) for lesson in lessons)


def away(periods: str) -> str:
    """SMALL with a teacher who is unavailable then."""
    return SMALL.replace('name: "Ada"', f'name: "Ada" unavailable: "{periods}"')


def pigeons(count: int) -> str:
    """One class too many for the week. No single counting argument shows it, and SAT is slow to."""
    text = f'days {{ name: "Mon" slot_count: {count - 1} }}\n'
    for i in range(count):
        text += f'courses {{ name: "C{i}" classes {{ lectures: 1 no_room: true }} }}\n'
    return text + 'rules { rule: "not_same_time" strength: SOFT }\n'


class ProgramTest(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(dir=os.environ.get("TEST_TMPDIR"))
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        shutil.copytree(TESTDATA, self.folder, dirs_exist_ok=True)
        self.write("small.textproto", SMALL)

    def write(self, name: str, text: str) -> None:
        (self.folder / name).write_text(text)

    def read(self, name: str) -> str:
        return (self.folder / name).read_text()

    def summary(self, name: str = "summary.json") -> Any:
        return json.loads(self.read(name))

    def start(self, *words: str, **options: Any) -> "subprocess.Popen[str]":
        options = {"stdout": PIPE, "stderr": PIPE, "cwd": self.folder, **options}
        process = subprocess.Popen([str(PROGRAM), *words], text=True, **options)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def run_program(self, *words: str, code: int = 0, **options: Any) -> tuple[str, str]:
        """Returns standard output and standard error."""
        process = self.start(*words, **options)
        out, err = process.communicate()
        self.assertEqual(process.returncode, code, err)
        return out, err

    def refuses(self, command: str, cause: str) -> None:
        """One line, exit 1, and no search."""
        out, err = self.run_program(*command.split(), code=1)
        self.assertEqual(out, "")
        self.assertIn(cause, err)
        self.assertEqual(err.count("\n"), 1, err)
