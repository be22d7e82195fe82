#!/usr/bin/env python3
"""The examples and the methods of release 0.1.0 do today what they did then."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

PROGRAM = Path("slotmend").absolute()
TESTDATA = Path("testdata").absolute()
RELEASE = TESTDATA / "release-0.1.0"
# With this budget the release solved each sample by each method.
BUDGET = ("--threads=1", "--iterations=20000")
SAMPLES = ("tiny.ctt", "tiny.tim", "tiny.exam", "school.textproto")


class PromiseTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(dir=os.environ.get("TEST_TMPDIR"))
        self.folder = Path(self.enterContext(scratch))

    def output(self, *words):
        done = subprocess.run(words, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def solve(self, *words, program=PROGRAM):
        self.output(program, "solve", *words, *BUDGET, "--summary=summary.json")
        summary = json.loads((self.folder / "summary.json").read_text())
        self.assertTrue(summary["feasible"])
        return summary

    def test_every_method_finds_a_timetable(self):
        methods = sorted(RELEASE.glob("methods/*.textproto"))
        self.assertEqual(len(methods), 9)
        # Sanitized code is slow.
        for sample in SAMPLES[:1] if "SLOTMEND_SANITIZED" in os.environ else SAMPLES:
            for method in methods:
                with self.subTest(method=method.stem, sample=sample):
                    self.solve(TESTDATA / sample, f"--config={method}")

    def test_mend_moves_only_what_it_must(self):
        problem = """
          days {{ name: "Mon" slot_count: 9 }}
          teachers {{ name: "Ann" {} }}
          courses {{ name: "Art" classes {{ teachers: "Ann" lectures: 4 no_room: true }} }}"""
        (self.folder / "old.textproto").write_text(problem.format('unavailable: "Mon 5-9"'))
        (self.folder / "new.textproto").write_text(problem.format('unavailable: "Mon 2"'))
        self.solve("old.textproto", "--output=old.csv")
        config = f"--config={RELEASE}/methods/mend.textproto"
        summary = self.solve("new.textproto", "--start=old.csv", config)
        self.assertEqual(int(summary["lectures_moved"]), 1)

    def test_a_problem_in_code_is_solved_and_cancelled(self):
        out = self.output(RELEASE / "solve_in_code", "annealing")
        self.assertIn("cancelled with 0 hard, 0 firm, 7 soft", out)
        self.assertRegex(out, r"Fri [12]: Maths")

    def test_a_file_is_solved(self):
        self.output(RELEASE / "solve_file", TESTDATA / "tiny.ctt", "tiny.sol")
        self.output(PROGRAM, "check", TESTDATA / "tiny.ctt", "tiny.sol")

    def test_a_rule_with_no_encoding_and_no_note_is_kept(self):
        ours, school = RELEASE / "our_slotmend", RELEASE / "custom_rule/school.textproto"
        summary = self.solve(school, "--self_check", "--output=week.csv", program=ours)
        self.assertEqual(int(summary["soft_cost"]), 5)
        self.assertIn("early starts too many: 1", self.output(ours, "check", school, "week.csv"))


if __name__ == "__main__":
    unittest.main()
