#!/usr/bin/env python3
"""Sheets as a school types them, through the real program."""

import unittest

from program import QUICK, ProgramTest


class SheetsTest(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        (self.folder / "typed").mkdir()
        self.write("typed/days.csv", "day,slots\nMon,2\n")
        self.write("typed/teachers.csv", "Code,Name\nKI,Ken Ito\n")
        self.write("typed/classes.csv", "Subject,Form,Periods,Teacher\nArt,4 Apr,1,KI\n")

    def test_every_verdict_tells_of_an_ignored_column(self) -> None:
        self.write("typed/teachers.csv", "Code,Name,Frei\nKI,Ken Ito,Mon\n")
        ignored = 'column "Frei" of teachers.csv'
        for words, verdict in (
            (("solve", "typed", "--output=t.csv", "--summary=summary.json", *QUICK), "Feasible"),
            (("check", "typed", "t.csv"), "Feasible"),
            (("bound", "typed"), "Lower bound"),
            (("explain", "typed"), "A timetable was found"),
        ):
            out, err = self.run_program(*words)
            self.assertIn('"unavailable"', err)
            self.assertRegex(out, rf"(?m)^{verdict}.* \(ignored: {ignored}\)\.$")
        self.assertEqual(self.summary()["ignored"], [ignored])

    def test_check_tells_of_an_ignored_column_of_the_timetable(self) -> None:
        self.write("t.csv", "class,day,slot,teacher,week\nArt,Mon,1,KI,A\n")
        out, _ = self.run_program("check", "typed", "t.csv")
        self.assertRegex(out, r'Feasible.*\(ignored: column "week" of t.csv\)')

    def test_codes_and_names_like_dates_survive_converting(self) -> None:
        self.run_program("convert", "typed", "--output=p.json")
        self.run_program("convert", "p.json", "--output=again/")
        self.run_program("convert", "again", "--output=q.json")
        self.assertIn('"code": "KI"', self.read("p.json"))
        self.assertIn("\n'4 Apr,", self.read("again/groups.csv"))
        self.assertEqual(self.read("q.json"), self.read("p.json"))


if __name__ == "__main__":
    unittest.main()
