#!/usr/bin/env python3
"""The column locked."""

import unittest

from program import QUICK
from school import MEND, SOLVE, SchoolTest

MUSIC = "Mon,1,1,Lund,Oak,"


class LocksTest(SchoolTest):
    def locks(self) -> list[str]:
        columns = ("class", "day", "slot", "room", "locked")
        return [" ".join(row[c] for c in columns) for row in self.rows() if row["locked"]]

    def test_an_edit_stays_and_the_other_lesson_gives_way(self) -> None:
        self.edit("week.csv", MUSIC, "Tue,2,1,Lund,Oak,x")
        for command in (MEND, SOLVE):
            out, _ = self.search(*command, moved=1)
            self.assertEqual(self.locks(), ["Music Tue 2 Oak yes"])
            self.assertRegex(out, "Maths 8Y: Tue 2 in Oak -> .*Music")

    def test_improving_leaves_a_locked_double_alone(self) -> None:
        self.edit("week.csv", "Art,3,Art,8X,Mon,3,2,Kaur,Elm,", "Art,,Art,8X,Mon,3,2,Kaur,Elm,TRUE")
        _, err = self.search(*SOLVE)
        self.assertIn("Improving", err)
        self.assertEqual(self.locks(), ["Art Mon 3 Elm yes"])
        self.assertIn("Mon 3 2", self.places(columns="day slot length")["Art"])

    def test_a_lock_holds_only_what_it_names(self) -> None:
        self.edit("s/rooms.csv", "Elm,", "Elm,Tue 1")
        self.edit("week.csv", "Tue,1,1,Ito,Elm,", "Tue,1,1,Ito,Elm,time")
        self.search(*MEND, moved=1)
        self.assertEqual(self.locks(), ["Maths 8X Tue 1 Oak time"])
        self.edit("week.csv", "time", "Room")
        self.search(*MEND, moved=1)
        self.assertRegex(self.locks()[0], "Maths 8X Tue [34] Elm room")

    def test_a_locked_room_does_not_pass_to_another_lesson_of_the_class(self) -> None:
        self.write("s/classes.csv", "class,groups,lessons,teachers\nArt,8X,2,Kaur\n")
        self.edit("s/rooms.csv", "Elm,", "Elm,Mon")
        self.write("week.csv", "class,day,slot,room,locked\nArt,Mon,1,Elm,room\nArt,Tue,1,Oak,\n")
        self.search(*MEND, moved=1)
        self.assertRegex(self.locks()[0], "Art Tue [234] Elm room")
        self.assertIn("Tue 1 Oak", self.places()["Art"])

    def test_rows_without_numbers_are_numbered_as_check_does(self) -> None:
        self.write("s/classes.csv", "class,groups,lessons,teachers\nArt,8X,2,Kaur\n")
        self.write("s/rules.csv", "rule,classes,lecture,room\npinned,Art,1,Oak\n")
        self.write("week.csv", "class,day,slot,room,locked\nArt,Tue,1,Oak,\nArt,Mon,1,Elm,room\n")
        self.search(*MEND, moved=0)
        self.assertEqual(self.locks(), ["Art Mon 1 Elm room"])

    def test_a_lesson_with_a_locked_teacher_can_be_cut(self) -> None:
        self.write("s/classes.csv", "class,groups,lessons,teachers\nArt,8X,1,Kaur\n")
        rows = "Art,Mon,1,Kaur,Elm,teacher\nArt,Tue,1,Kaur,Elm,teacher\n"
        self.write("week.csv", "class,day,slot,teacher,room,locked\n" + rows)
        self.search(*MEND, moved=0)

    def test_a_locked_teacher_stays_though_a_wish_is_against_it(self) -> None:
        self.edit("s/classes.csv", "1,Lund", '1,"Lund, Kaur"')
        self.write("s/rules.csv", 'rule,strength,teachers,periods\nunavailable,soft,Lund,"Mon, Tue"\n')
        self.search(*SOLVE)
        self.assertEqual(self.places(columns="teacher")["Music"], ["Kaur"])
        self.edit("week.csv", MUSIC, MUSIC + "teacher")
        self.search(*SOLVE)
        self.assertEqual(self.places(columns="teacher locked")["Music"], ["Lund teacher"])

    def test_a_lock_decides_which_lesson_is_cut_and_outlasts_renaming(self) -> None:
        self.edit("week.csv", "Mon,2,1,Kaur,Elm,", "Mon,2,1,Kaur,Elm,yes")
        self.edit("s/classes.csv", "Art,,8X,2 +", "Art,Studio,8X,1 +")
        self.rename("Kaur", "Moss")
        self.search(*MEND, moved=0)
        self.assertEqual(self.locks(), ["Studio Mon 2 Elm yes"])

    def test_locks_pass_through_every_form_that_can_hold_them(self) -> None:
        self.edit("week.csv", MUSIC, MUSIC + "room and time")
        self.run_program("export", "s", "week.csv", "--output=w.textproto")
        self.assertIn("time_locked: true", self.read("w.textproto"))
        self.search("solve", "s", "--start=w.textproto")
        self.assertEqual(self.locks(), ["Music Mon 1 Oak time, room"])

    def test_fet_calls_it_permanent_and_a_competition_file_cannot_say_it(self) -> None:
        self.search("solve", "tiny.fet")
        header, first, *rest = self.read("new.csv").splitlines()
        self.write("week.csv", "\n".join([header + ",locked", first + ",time", *rest, ""]))
        self.run_program("export", "tiny.fet", "week.csv", "--output=w.fet")
        self.search("mend", "tiny.fet", "w.fet", moved=0)
        self.assertEqual([row["locked"] for row in self.rows()], ["time"] + [""] * len(rest))
        self.write("week.csv", "class,day,slot,room,locked\nAlgebra,,,,yes\n")
        _, err = self.run_program("export", "tiny.ctt", "week.csv", "--output=w.sol", code=2)
        self.assertIn("w.sol has no locks", err)

    def test_a_lock_that_conflicts_is_named(self) -> None:
        self.edit("week.csv", MUSIC, MUSIC + "yes")
        self.edit("s/teachers.csv", "Lund,", "Lund,Mon")
        for command in (MEND, SOLVE):
            out, _ = self.search(*command, code=2)
            self.assertIn("the lock in week.csv:9, on Music at Mon 1", out)
        self.run_program("explain", "s")
        out, _ = self.run_program("explain", "s", "--start=week.csv", code=2)
        self.assertIn("lock in week.csv:9", out)

    def test_a_lock_on_what_is_gone(self) -> None:
        for row, cause in (
            ("Mon,5,1,Lund,Oak,yes", "at Mon 5, and there is no such period"),
            ("Mon,1,1,Lund,Barn,room", "in Barn, and there is no such room"),
            ("Mon,1,1,Ito,Oak,teacher", "with Ito, who is not among its teachers"),
        ):
            self.reset()
            self.edit("week.csv", MUSIC, row)
            for command in ((*MEND, *QUICK), ("explain", "s", "--start=week.csv")):
                out, _ = self.run_program(*command, code=2)
                self.assertIn(f"the lock in week.csv:9 holds Music {cause}", out)

    def test_an_unknown_word_is_refused(self) -> None:
        self.edit("week.csv", MUSIC, MUSIC + "maybe")
        self.refuses("mend s week.csv", 'week.csv:9: locked: "maybe" is not understood')


if __name__ == "__main__":
    unittest.main()
