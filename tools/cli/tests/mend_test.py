#!/usr/bin/env python3
"""mend and export."""

import unittest

from program import QUICK
from school import MEND, PUBLISHED, SOLVE, SchoolTest


class MendTest(SchoolTest):
    def test_a_feasible_timetable_stays_as_it_is(self) -> None:
        out, _ = self.search(*MEND, moved=0)
        self.assertEqual(self.places(), self.places("week.csv"))
        self.assertNotIn("Changes", out)
        _, err = self.run_program(*MEND, *QUICK, "--output=week.csv")
        self.assertIn("week.csv stays as it is", err)
        self.assertEqual(self.read("week.csv"), PUBLISHED)
        self.assertEqual(list(self.folder.glob("week.old*")), [])

    def test_the_notice_says_who_is_concerned_and_why(self) -> None:
        self.edit("s/teachers.csv", "Lund,", 'Lund,"Mon, Tue 1-3"')
        out, _ = self.search(*MEND, moved=1)
        line = r"\n  Music: Mon 1 in Oak -> Tue 4 in Oak \(.*Lund.*\)\n\n"
        self.assertRegex(out, f"^Changes for Lund{line}Changes for 8Y{line}Moved 1 of 8 lectures")
        self.assertIn("Fewer moves are not possible.", out)
        self.assertEqual(self.summary()["least_lectures_moved"], 1)

    def test_more_moves_buy_a_lower_cost(self) -> None:
        self.search(*MEND, "--most_moves=0", moved=0)
        before = self.summary()["soft_cost"]
        self.search(*MEND, "--most_moves=1", moved=1)
        self.assertLess(self.summary()["soft_cost"], before)
        self.refuses("mend s week.csv --most_moves=-1", "--most_moves must be from 0")

    def test_a_failure_replaces_no_file(self) -> None:
        self.edit("s/teachers.csv", "Ito,", "Ito,Mon 1-2")
        out, err = self.run_program(*MEND, *QUICK, "--most_moves=1", "--output=week.csv", code=2)
        self.assertIn("cannot be mended in 1 move: it takes at least 2", out)
        self.assertIn("week.csv stays as it is", err)
        self.edit("s/teachers.csv", "Mon 1-2", '"Mon, Tue 1"')
        out, _ = self.run_program(*MEND, *QUICK, "--output=week.csv", code=2)
        self.assertIn("was not mended", out)
        self.assertEqual(self.read("week.csv"), PUBLISHED)

    def test_a_change_of_co_teacher_is_told_and_written(self) -> None:
        self.write("s/classes.csv", "class,groups,lessons,teachers,co-teachers\nArt,8X,1,Kaur,Lund\n")
        self.write("week.csv", "class,day,slot,teacher,co-teachers,room\nArt,Tue,1,Kaur,Ito,Elm\n")
        out, _ = self.run_program(*MEND, *QUICK, "--output=week.csv")
        for name in ("Ito", "Lund"):
            self.assertIn(f"for {name}\n  Art: Ito leaves; Lund joins (1 lesson, not moved)", out)
        self.assertEqual(self.places("week.csv", "co-teachers"), {"Art": ["Lund"]})

    def test_each_replaced_start_is_kept(self) -> None:
        self.edit("s/teachers.csv", "Lund,", "Lund,Mon")
        _, err = self.run_program(*MEND, *QUICK, "--output=week.csv")
        self.assertIn("The old week.csv is kept as week.old.csv.", err)
        mended = self.read("week.csv")
        self.run_program(*SOLVE, *QUICK, "--output=./week.csv")
        self.assertEqual((self.read("week.old.csv"), self.read("week.old2.csv")), (PUBLISHED, mended))
        self.assertNotIn(self.read("week.csv"), (PUBLISHED, mended))

    def test_a_checkpoint_keeps_the_start_too(self) -> None:
        self.edit("s/teachers.csv", "Ito,", 'Ito,"Mon, Tue 1"')
        self.write("s/rules.csv", "rule,strength\nlecture_placed,firm\n")
        flags = ("--start_mode=improve", "--method=quikfix", "--time_limit=10h", "--threads=1")
        process = self.start(*SOLVE, *flags, "--output=week.csv")
        assert process.stderr is not None
        self.assertTrue(any("is kept as week.old.csv" in line for line in process.stderr))
        process.kill()
        self.assertEqual(self.read("week.old.csv"), PUBLISHED)

    def test_a_room_that_goes_counts_in_a_competition_file(self) -> None:
        self.write("old.sol", self.read("tiny.ctt.sol").replace("Hall", "Barn", 1))
        self.search("mend", "tiny.ctt", "old.sol", moved=1)
        lines = self.read("tiny.exam.sol").splitlines()
        self.write("old.sol", "\n".join([lines[0].split(",")[0] + ", 99", *lines[1:]]))
        self.search("mend", "tiny.exam", "old.sol", moved=1)


class ExportTest(SchoolTest):
    def test_every_form_holds_that_very_timetable(self) -> None:
        for name in ("w.json", "w.textproto", "w.binpb"):
            self.run_program("export", "s", "week.csv", f"--output={name}")
            self.run_program("export", "s", name, "--output=new.csv")
            self.assertEqual(self.places(), self.places("week.csv"))
        self.run_program("export", "tiny.ctt", "tiny.ctt.sol", "--output=c.csv")
        self.run_program("export", "tiny.ctt", "c.csv", "--output=c.sol")
        self.assertEqual(self.read("c.sol"), self.read("tiny.ctt.sol"))

    def test_calendars_and_the_page(self) -> None:
        self.write("s/term.csv", "first day,last day\n2027-01-04,2027-01-29\n")
        self.run_program("export", "s", "week.csv", "--output=c.ics/", "--report=a.html")
        self.assertIn("DTSTART:20270104T090000", self.read("c.ics/teachers/Lund.ics"))
        self.run_program("export", "s", "week.csv", "--output=b.html")
        self.assertEqual(self.read("a.html"), self.read("b.html"))
        self.assertIn('"Music"', self.read("b.html"))

    def test_an_infeasible_timetable_is_written_unchanged(self) -> None:
        self.edit("s/teachers.csv", "Lund,", "Lund,Mon")
        out, _ = self.run_program("export", "s", "week.csv", "--output=new.csv", code=2)
        self.assertIn("Not feasible", out)
        self.assertEqual(self.places(), self.places("week.csv"))

    def test_refusals(self) -> None:
        self.refuses("export s week.csv", "needs --output")
        self.refuses("export s week.csv --output=week.csv", "would overwrite the input")
        self.refuses("export s week.csv --output=w.fet", "only a problem that is a .fet file")
        self.rename("Lund", "Moss")
        self.refuses("export s week.csv --output=new.csv", 'week.csv:9: unknown teacher "Lund"')


if __name__ == "__main__":
    unittest.main()
