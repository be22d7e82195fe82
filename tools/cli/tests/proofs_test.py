#!/usr/bin/env python3
"""bound, and the proofs of solve."""

import signal
import unittest

from program import SMALL, ProgramTest, away, pigeons


class ProofsTest(ProgramTest):
    def test_bound_of_a_small_problem(self) -> None:
        out, err = self.run_program("bound", "small.textproto", "--summary=summary.json")
        self.assertEqual((out, err), ("Lower bound 7, and a timetable reaches it.\n", ""))
        self.assertEqual(self.summary()["lower_bound"], 7)

    def test_bound_of_an_impossible_problem(self) -> None:
        self.write("away.textproto", away("Mon"))
        out, _ = self.run_program("bound", "away.textproto", "--summary=summary.json", code=2)
        self.assertIn("slotmend explain", out)
        self.assertTrue(self.summary()["proven_infeasible"])

    def test_bound_names_what_it_relaxes(self) -> None:
        rule = 'rules { rule: "class_room_stability" strength: SOFT label: "One room" }'
        self.write("rooms.textproto", SMALL + rule)
        out, _ = self.run_program("bound", "rooms.textproto", "--summary=summary.json")
        self.assertIn("rooms were only counted: One room.", out)
        self.assertEqual(self.summary()["rules_left_out"], ["One room"])

    def test_bound_keeps_to_its_time_and_memory(self) -> None:
        self.write("pigeons.textproto", pigeons(40))
        out, _ = self.run_program("bound", "pigeons.textproto", "--time_limit=0.5")
        self.assertIn("Lower bound 0:", out)
        out, _ = self.run_program("bound", "pigeons.textproto", "--memory_megabytes=1")
        self.assertIn("too large to encode in 1 MB", out)

    def test_solve_stops_when_cost_meets_bound(self) -> None:
        for method in ("default", "two_stage"):
            with self.subTest(method):
                flags = (f"--method={method}", "--threads=1", "--iterations=2000000")
                out, _ = self.run_program("solve", "small.textproto", *flags, "--summary=s.json")
                self.assertIn("soft cost 7, which is optimal", out)
                self.assertLess(self.summary("s.json")["moves_evaluated"], 400000)

    def test_solve_falls_back_when_the_formula_is_too_large(self) -> None:
        method, _ = self.run_program("methods", "two_stage")
        self.write("method.textproto", method.replace("megabytes: 4096", "megabytes: 1"))
        self.write("pigeons.textproto", pigeons(40))
        flags = ("--config=method.textproto", "--threads=1", "--iterations=2000000")
        out, err = self.run_program("solve", "pigeons.textproto", *flags)
        self.assertIn("too large to encode in 1 MB", err)
        self.assertIn("Feasible, soft cost 1.", out)

    def test_ctrl_c_reaches_into_cbc(self) -> None:
        self.write("pigeons.textproto", pigeons(30))
        method, _ = self.run_program("methods", "two_stage")
        self.write("cbc.textproto", method.replace("CADICAL", "CBC"))
        flags = ("--config=cbc.textproto", "--threads=1", "--time_limit=1h", "--verbose")
        process = self.start("solve", "pigeons.textproto", "--output=out.csv", *flags)
        assert process.stderr is not None
        self.assertTrue(any("first solution" in line for line in process.stderr))
        process.send_signal(signal.SIGINT)
        out, err = process.communicate()
        self.assertEqual(process.returncode, 0, err)
        self.assertIn("Interrupted", err)
        self.assertNotIn("Cbc", out + err)


if __name__ == "__main__":
    unittest.main()
