#!/usr/bin/env python3
"""A search while it runs: the live line, signals and checkpoints."""

import os
import pty
import signal
import time
import unittest

from program import ProgramTest, away, pigeons

ENDLESS = ("--time_limit=10h", "--threads=1", "--output=out")


class RunningTest(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        # No proof ends its search.
        self.write("pigeons.textproto", pigeons(30))

    def await_checkpoint(self) -> None:
        while not (self.folder / "out").exists():
            time.sleep(0.05)

    def test_the_live_line_is_rewritten_until_a_signal_saves_the_best(self) -> None:
        line = rb"\r(10h00m|9h59m) left \| cost 1 \| hard 0 \| improved \d+s ago \| \S+ moves/s"
        for number in (signal.SIGINT, signal.SIGTERM):
            screen, terminal = pty.openpty()
            self.addCleanup(os.close, screen)
            self.addCleanup(os.close, terminal)
            process = self.start("solve", "pigeons.textproto", *ENDLESS, stderr=terminal, env={})
            shown = b""
            while shown.count(b"cost 1 | hard 0") < 3:
                shown += os.read(screen, 4096)
            self.assertRegex(shown, line)
            self.assertEqual(shown.count(b"\n"), 1)
            process.send_signal(number)
            self.assertIn("Feasible, soft cost 1", process.communicate()[0])
            self.assertEqual(process.returncode, 0)
            self.assertIn("soft cost 1", self.run_program("check", "pigeons.textproto", "out")[0])
            (self.folder / "out").unlink()

    def test_a_killed_search_leaves_a_timetable_to_carry_on_from(self) -> None:
        process = self.start("solve", "pigeons.textproto", *ENDLESS)
        self.await_checkpoint()
        process.kill()
        self.assertNotIn("\x1b", process.communicate()[1])
        out, _ = self.run_program("solve", "pigeons.textproto", "--start=out", "--iterations=1")
        self.assertIn("Feasible", out)

    def test_a_stalled_search_says_so_and_can_stop(self) -> None:
        words = ("solve", "pigeons.textproto", *ENDLESS, "--stop_when_stalled")
        out, err = self.run_program(*words, "--verbose", "--summary=summary.json")
        self.assertIn("Feasible, soft cost 1.", out)
        self.assertIn("More time is unlikely to help", err)
        self.assertRegex(err, r"place +[\d.]+ s, hard cost -30, soft cost -0, bound \+0")
        self.assertTrue(self.summary()["stalled"])
        self.assertIn("with workers", self.run_program(*words, "--method=quikfix", code=1)[1])

    def test_firm_rules_keep_an_impossible_search_going(self) -> None:
        self.write("p.textproto", away("Mon") + 'rules { rule: "lecture_placed" strength: FIRM }')
        process = self.start("solve", "p.textproto", *ENDLESS)
        self.await_checkpoint()
        process.terminate()
        out, err = process.communicate()
        self.assertIn("teacher Ada has 3 lessons", err)
        self.assertIn("Interrupted", err)
        self.assertIn("1 lecture not placed", out)
        self.assertEqual(process.returncode, 2)


if __name__ == "__main__":
    unittest.main()
