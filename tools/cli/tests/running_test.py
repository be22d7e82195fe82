#!/usr/bin/env python3
"""A search while it runs: the live line, signals and checkpoints."""

import os
import pty
import signal
import time
import unittest

from program import ProgramTest, away

ENDLESS = ("--time_limit=10h", "--threads=1", "--output=out")


class RunningTest(ProgramTest):
    def await_checkpoint(self) -> None:
        while not (self.folder / "out").exists():
            time.sleep(0.05)

    def test_the_live_line_is_rewritten_until_a_signal_saves_the_best(self) -> None:
        line = rb"\r(10h00m|9h59m) left \| cost 7 \| hard 0 \| improved \d+s ago \| \S+ moves/s"
        for number in (signal.SIGINT, signal.SIGTERM):
            screen, terminal = pty.openpty()
            self.addCleanup(os.close, screen)
            self.addCleanup(os.close, terminal)
            process = self.start("solve", "small.textproto", *ENDLESS, stderr=terminal, env={})
            shown = b""
            while shown.count(b"cost 7 | hard 0") < 3:
                shown += os.read(screen, 4096)
            self.assertRegex(shown, line)
            self.assertEqual(shown.count(b"\n"), 1)
            process.send_signal(number)
            self.assertIn("Feasible, soft cost 7", process.communicate()[0])
            self.assertEqual(process.returncode, 0)
            self.assertIn("soft cost 7", self.run_program("check", "small.textproto", "out")[0])
            (self.folder / "out").unlink()

    def test_a_killed_search_leaves_a_timetable_to_carry_on_from(self) -> None:
        process = self.start("solve", "small.textproto", *ENDLESS)
        self.await_checkpoint()
        process.kill()
        self.assertNotIn("\x1b", process.communicate()[1])
        out, _ = self.run_program("solve", "small.textproto", "--start=out", "--iterations=1")
        self.assertIn("Feasible", out)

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
