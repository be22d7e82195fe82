#!/usr/bin/env python3
"""solve and check."""

import json
import unittest

from program import QUICK, SMALL, ProgramTest, away, timetable


class SolveTest(ProgramTest):
    def test_summary(self) -> None:
        out, _ = self.run_program("solve", "small.textproto", *QUICK, "--summary", "summary.json")
        self.assertIn("Feasible, soft cost 7", out)
        summary = self.summary()
        self.assertGreater(summary.pop("moves_evaluated"), 0)
        self.assertLessEqual(summary.pop("seconds_to_feasible"), summary.pop("seconds"))
        self.assertEqual(summary.pop("lower_bound") + summary.pop("gap"), 7)
        self.assertEqual(summary.pop("rules_left_out"), [])
        self.assertEqual(summary.pop("format_version"), 1)
        self.assertEqual(summary.pop("least_lectures_moved"), 0)
        self.assertFalse(summary.pop("proven_infeasible"))
        self.assertFalse(summary.pop("stalled"))
        mondays = {"label": "Mondays", "rule": "class_period_unavailable", "strength": "soft"}
        self.assertIn(mondays | {"violations": 1, "cost": 7}, summary.pop("rules"))
        zeros = ("hard_violations", "unplaced_lectures", "unplaced_students", "lectures_moved")
        self.assertEqual(summary.pop("ignored"), [])
        self.assertEqual(summary, {"feasible": True, "soft_cost": 7} | dict.fromkeys(zeros, 0))

    def test_a_summary_on_standard_output_is_alone_there(self) -> None:
        out, _ = self.run_program("solve", "small.textproto", *QUICK, "--summary=/dev/stdout")
        self.assertEqual(json.loads(out)["soft_cost"], 7)

    def test_check_agrees_with_solve_in_every_format(self) -> None:
        for problem in ("tiny.ctt", "tiny.ectt", "tiny.tim", "tiny.exam", "small.textproto"):
            with self.subTest(problem):
                flags = ("--output=out", "--summary=solved.json", "--self_check")
                self.run_program("solve", problem, *QUICK, *flags)
                self.run_program("check", problem, "out", "--summary=summary.json")
                self.assertEqual(self.summary()["rules"], self.summary("solved.json")["rules"])

    def test_a_seed_gives_the_same_bytes(self) -> None:
        self.run_program("generate", "university", "--output=u.textproto")
        for name, seed in (("a", 5), ("b", 5), ("c", 6)):
            flags = ("--threads=1", "--iterations=200000", f"--seed={seed}", f"--output={name}")
            self.run_program("solve", "u.textproto", *flags)
        self.assertEqual(self.read("a"), self.read("b"))
        self.assertNotEqual(self.read("a"), self.read("c"))

    def test_stops_long_before_the_time_limit(self) -> None:
        self.write("free.textproto", SMALL.replace('value: "Mon"', 'value: "Mon 1"'))
        out, _ = self.run_program("solve", "free.textproto", "--time_limit=10h", "--threads=2")
        self.assertIn("soft cost 0, which is optimal", out)
        self.run_program("solve", "small.textproto", "--time_limit=10h", "--stop_when_feasible")

    def test_a_bare_time_limit_is_in_seconds(self) -> None:
        self.run_program("solve", "small.textproto", "--time_limit=0.9", "--threads=1")

    def test_a_printed_method_is_a_config(self) -> None:
        self.assertIn("kempe_chain", self.run_program("methods")[0])
        self.write("my.textproto", self.run_program("methods", "quikfix")[0])
        self.run_program("solve", "tiny.ctt", *QUICK, "--config=my.textproto", "--output=a")
        self.run_program("solve", "tiny.ctt", *QUICK, "--method=quikfix", "--output=b")
        self.assertEqual(self.read("a"), self.read("b"))

    def test_an_impossible_problem_says_why_and_still_gets_a_timetable(self) -> None:
        self.write("p.textproto", away("Mon"))
        flags = ("--time_limit=10h", "--threads=1", "--output=out")
        out, err = self.run_program("solve", "p.textproto", *flags, code=2)
        self.assertIn("teacher Ada has 3 lessons and is available for 2 periods", err)
        self.assertIn("Not feasible", out)
        self.run_program("check", "p.textproto", "out", code=2)

    def test_the_heaviest_weights_overflow_nothing(self) -> None:
        heavy = "weight: 1000000 per_student: true"
        rules = f'rules {{ rule: "class_not_concurrent" {heavy} }}'
        rules += f'rules {{ rule: "lecture_placed" strength: FIRM {heavy} }}'
        self.write("p.textproto", SMALL.replace("students: 20", "students: 2000") + rules)
        for method in ("default", "quikfix", "muller"):
            flags = (f"--method={method}", "--threads=1", "--iterations=3000")
            self.assertIn("Feasible", self.run_program("solve", "p.textproto", *flags)[0])

    def test_check_names_every_violation(self) -> None:
        self.write("p.textproto", away("Tue 1"))
        self.write("t.textproto", timetable("Art Mon 1", "Art Tue 1"))
        words = ("check", "p.textproto", "t.textproto", "--summary=summary.json")
        out, _ = self.run_program(*words, code=2)
        self.assertRegex(out, r"hard +Every lecture takes place +PE")
        self.assertRegex(out, r"hard +A teacher .* while unavailable +Ada is unavailable for Art at Tue 1")
        self.assertRegex(out, r"soft +Mondays +Art.*Mon 1")
        self.assertRegex(out, r"7 +1 +soft +Mondays")
        self.assertIn("Not feasible: 2 hard violations, 1 lecture not placed, soft cost 7.", out)
        self.assertEqual(self.summary()["unplaced_students"], 20)
        self.assertIsNone(self.summary()["seconds_to_feasible"])

    def test_a_broken_start_is_mended_in_place(self) -> None:
        self.write("p.textproto", away("Tue 1"))
        self.write("t.textproto", timetable("Art Mon 1", "Art Mon 2", "PE Tue 1", "Latin Tue 2"))
        flags = ("--start=t.textproto", "--output=t.textproto", "--summary=summary.json")
        out, err = self.run_program("solve", "p.textproto", *QUICK, *flags)
        self.assertRegex(err, r'warning: t.textproto:4: unknown class "Latin"')
        self.assertIn("Mending t.textproto", err)
        self.assertIn("| cost 14 |", err)
        self.assertIn("Changes for Ada\n  PE: Tue 1 in R1 -> Tue 2 in R1 (", out)
        self.assertIn("Moved 1 of 3 lectures, with 1 dropped.", out)
        self.assertEqual((self.summary()["lectures_moved"], self.summary()["soft_cost"]), (1, 14))
        self.run_program("check", "p.textproto", "t.textproto")

    def test_a_sound_start_is_improved_unless_told_otherwise(self) -> None:
        self.write("t.textproto", timetable("Art Mon 1", "Art Mon 2", "PE Tue 1"))
        words = ("solve", "small.textproto", *QUICK, "--start=t.textproto")
        out, err = self.run_program(*words)
        self.assertIn("Improving t.textproto", err)
        self.assertIn("soft cost 7", out)
        out, _ = self.run_program(*words, "--start_mode=mend")
        self.assertIn("Moved 0 of 3 lectures", out)
        self.assertIn("soft cost 14", out)

    def test_generated_problems_convert_without_loss(self) -> None:
        self.write("a.textproto", self.run_program("generate", "school", "--students=200")[0])
        self.run_program("generate", "school", "--students=100", "--scale=2", "--output=b/")
        self.run_program("convert", "a.textproto", "--output=a.json")
        self.run_program("convert", "b", "--output=b.json")
        self.assertEqual(self.read("a.json"), self.read("b.json"))


if __name__ == "__main__":
    unittest.main()
