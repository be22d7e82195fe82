#!/usr/bin/env python3
"""The text grid and --report."""

import json
import unittest
from typing import Any

from program import QUICK, ProgramTest, away, timetable


class ReportTest(ProgramTest):
    def data(self) -> Any:
        """What the page in report.html draws from."""
        after_tag = self.read("report.html").split('type="application/json">')[1]
        return json.loads(after_tag.split("</script>")[0])

    def test_the_grid_is_printed_only_without_an_output(self) -> None:
        self.assertIn("9B\n┌", self.run_program("solve", "small.textproto", *QUICK)[0])
        self.assertNotIn("┌", self.run_program("solve", "small.textproto", *QUICK, "--output=o")[0])

    def test_solve_reports_its_search(self) -> None:
        self.run_program("solve", "small.textproto", *QUICK, "--report=report.html")
        data = self.data()
        self.assertEqual((data["hardCost"], data["softCost"], data["moved"]), (0, 7, None))
        self.assertEqual(data["history"][-1][1:], [0, 7])

    def test_check_reports_an_infeasible_timetable(self) -> None:
        self.write("t.textproto", timetable("Art Tue 1", "Art Tue 2"))
        self.run_program("check", "small.textproto", "t.textproto", "--report=report.html", code=2)
        self.assertEqual((self.data()["hardCost"], self.data()["seconds"]), (1, None))

    def test_mending_reports_what_moved(self) -> None:
        self.write("p.textproto", away("Mon 1"))
        self.write("t.textproto", timetable("Art Tue 1", "Art Tue 2", "PE Mon 1"))
        flags = ("--start=t.textproto", "--report=report.html")
        self.run_program("solve", "p.textproto", *QUICK, *flags)
        (*change, cause, teachers, groups), *others = self.data()["moved"][1:]
        self.assertEqual(change, ["moved", 2, "PE", "Mon 1 in R1", "Mon 2 in R1"])
        self.assertIn("Ada", cause)
        self.assertEqual((teachers, groups, others, self.data()["leastMoved"]), ([0], [0], [], 1))

    def test_a_report_never_replaces_the_problem(self) -> None:
        self.refuses("solve small.textproto --report=small.textproto", "would overwrite the input")


if __name__ == "__main__":
    unittest.main()
