#!/usr/bin/env python3
"""CBC's process dies, or never starts."""

import contextlib
import os
import resource
import signal
import unittest
from pathlib import Path

from experiments import ExperimentTest
from program import QUICK, pigeons

ONLY_CBC = 'phases { name: "mip" exact { two_stage { ends_run: true } } }'
NOT_STARTED = "The integer programming solver CBC could not start (Too many open files), so "

# Three classes of 30 in two periods, and only one room that seats them.
TOO_FEW_SEATS = """
days { name: "Mon" slot_count: 2 }
rooms { name: "Hall" seats: 30 } rooms { name: "Den" seats: 20 }
courses { name: "Art" classes { lectures: 1 students: 30 } }
courses { name: "Law" classes { lectures: 1 students: 30 } }
courses { name: "Zoo" classes { lectures: 1 students: 30 } }
rules { rule: "class_room_capacity" strength: SOFT }
"""

UNLESS_SANITIZED = unittest.skipIf("SLOTMEND_SANITIZED" in os.environ, "a sanitizer needs pipes too")


def no_pipes() -> None:
    """One file can be open at a time, but a pipe has two ends."""
    resource.setrlimit(resource.RLIMIT_NOFILE, (4, 4))


def children(parent: int) -> list[int]:
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            if int(stat.read_text().rpartition(")")[2].split()[1]) == parent:
                found.append(int(stat.parent.name))
    return found


class DeadSolverTest(ExperimentTest):
    def test_the_search_goes_on_after_a_signal(self) -> None:
        self.write("pigeons.textproto", pigeons(30))
        self.write("cbc.textproto", ONLY_CBC)
        two_stage, _ = self.run_program("methods", "two_stage")
        self.write("two_stage.textproto", two_stage.replace("CADICAL", "CBC"))
        for method in ("--config=two_stage.textproto", "--config=cbc.textproto"):
            for number in (signal.SIGKILL, signal.SIGSEGV):
                with self.subTest(method=method, signal=number):
                    flags = (method, "--threads=1", "--time_limit=1h", "--verbose")
                    process = self.start("solve", "pigeons.textproto", "--output=out.csv", *flags)
                    assert process.stderr is not None
                    self.assertTrue(any("first solution" in line for line in process.stderr))
                    os.kill(self.await_that(lambda: children(process.pid))[0], number)
                    self.assertTrue(any("phase anneal begins" in line for line in process.stderr))
                    process.send_signal(signal.SIGINT)
                    self.assertIn(f"CBC was ended by signal {number.value}", process.stderr.read())
                    self.assertNotIn("optimal", process.communicate()[0])
                    self.assertEqual(process.returncode, 0)

    @UNLESS_SANITIZED
    def test_a_method_of_cbc_alone_still_finds_a_timetable(self) -> None:
        self.write("cbc.textproto", ONLY_CBC)
        words = ("solve", "small.textproto", "--config=cbc.textproto", *QUICK)
        out, err = self.run_program(*words, preexec_fn=no_pipes)
        self.assertIn(NOT_STARTED + "the search got the time that was left.", err)
        self.assertIn("Feasible, soft cost 7.", out)

    @UNLESS_SANITIZED
    def test_bound_goes_on_with_sat(self) -> None:
        self.write("seats.textproto", TOO_FEW_SEATS)
        out, err = self.run_program("bound", "seats.textproto", preexec_fn=no_pipes)
        self.assertIn(NOT_STARTED + "the bound was sought without it.", err)
        self.assertEqual(out, self.run_program("bound", "seats.textproto")[0])

    @UNLESS_SANITIZED
    def test_explain_goes_on_with_sat(self) -> None:
        # Ten classes of two lessons for nine teachers who may teach three each.
        text = 'days { name: "Mon" slot_count: 40 }\n'
        text += "".join(f'teachers {{ name: "T{i}" most_load: 3 }}\n' for i in range(9))
        text += 'courses { name: "Art"' + "".join(f' teachers: "T{i}"' for i in range(9))
        text += "".join(f' classes {{ name: "c{i}" lectures: 2 no_room: true }}' for i in range(10))
        self.write("load.textproto", text + "}")
        words = ("explain", "load.textproto", "--time_limit=1h")
        out, err = self.run_program(*words, code=2, preexec_fn=no_pipes)
        self.assertIn(NOT_STARTED + "the search went on without its answer.", err)
        self.assertIn("No timetable can keep these rules together", out)


if __name__ == "__main__":
    unittest.main()
