#!/usr/bin/env python3
"""The lessons of an old timetable are recognised after the school has changed."""

import re
import unittest

from program import QUICK
from school import MEND, PUBLISHED, SOLVE, SchoolTest


class SameLessonTest(SchoolTest):
    def test_renaming_moves_nothing(self) -> None:
        for renames in (
            {"Ito": "Young"},
            {"Art": "Drawing"},
            {"Music,,": "Music,Choir,"},
            {"8X": "Red", "8Y": "Blue"},
            {"Elm": "Ash"},
            {"Maths": "Algebra", "Kaur": "Moss", "8X": "8Z"},
        ):
            for command in (MEND, SOLVE):
                with self.subTest(renames=renames, command=command[0]):
                    self.reset()
                    for old, new in renames.items():
                        self.rename(old, new)
                    out, _ = self.search(*command, moved=0)
                    self.assertNotRegex(out, "added|dropped")
                    times = [self.places(name, "day slot") for name in ("new.csv", "week.csv")]
                    self.assertEqual(list(times[0].values()), list(times[1].values()))

    def test_a_new_teacher_takes_over_just_the_old_ones_classes(self) -> None:
        self.rename("Ito", "Young")
        self.edit("s/classes.csv", ",Young", ',"Lund, Young"')
        out, _ = self.search(*SOLVE, moved=0)
        self.assertIn("Maths 8X: Young takes over from Ito (2 lessons, not moved)", out)
        self.assertEqual(self.places(columns="teacher")["Maths 8Y"], ["Young", "Young"])

    def test_a_second_class_is_added_beside_the_first(self) -> None:
        self.edit("s/classes.csv", "Music,,8Y", "Music,,8X,1,Lund\nMusic,,8Y")
        out, _ = self.search(*SOLVE, moved=0)
        self.assertEqual(self.places()["Music 8Y"], ["Mon 1 Oak"])
        self.assertRegex(out, r"Music 8X: new, at Tue [34] in \w+ with Lund")

    def test_a_proto_of_the_first_release_has_only_names_to_go_by(self) -> None:
        line = 'lessons {{ class_name: "{class}" lecture: {lecture} day: "{day}" slot: "{slot}" '
        line += 'teacher: "{teacher}" room: "{room}" }}\n'
        self.write("old.textproto", "".join(line.format(**row) for row in self.rows("week.csv")))
        self.edit("s/classes.csv", "Music,,8Y", "Music,,8X,1,Kaur\nMusic,,8Y")
        self.edit("s/classes.csv", "2 + 1 double", "1 + 1 double")
        self.search("mend", "s", "old.textproto", moved=0)
        self.assertEqual(self.places()["Music 8Y"], ["Mon 1 Oak"])
        self.assertEqual(self.places(columns="day slot length")["Art"], ["Mon 3 2", "Tue 2 1"])

    def test_the_single_that_costs_most_is_cut(self) -> None:
        self.edit("s/classes.csv", "2 + 1 double", "1 + 1 double")
        out, _ = self.search(*SOLVE, moved=0)
        self.assertEqual(self.places(columns="day slot length")["Art"], ["Mon 3 2", "Tue 2 1"])
        self.assertIn("Art: dropped, was at Mon 2 in Elm", out)

    def test_sorted_and_deleted_rows(self) -> None:
        header, *rows = PUBLISHED.splitlines()
        self.write("week.csv", "\n".join([header, *sorted(rows[1:]), ""]))
        out, _ = self.search(*SOLVE, moved=0)
        self.assertIn("Moved 0 of 8 lectures, with 1 added.", out)
        self.assertIn("Tue 1 Elm", self.places()["Maths 8X"])

    def test_classes_that_have_only_numbers_go_by_their_teachers(self) -> None:
        header = "course,lessons,teachers\n"
        self.write("s/classes.csv", header + "Duty,1,Ito\nDuty,1,Kaur\nDuty,1,Lund\n")
        rows = "Duty 1,Mon,1,Ito,Elm\nDuty 2,Mon,2,Kaur,Elm\nDuty 3,Mon,3,Lund,Elm\n"
        self.write("week.csv", "class,day,slot,teacher,room\n" + rows)
        self.write("s/classes.csv", header + "Duty,1,Lund\nDuty,1,Kaur\n")
        out, _ = self.search(*MEND, moved=0)
        self.assertEqual(self.places(columns="slot"), {"Duty 1": ["3"], "Duty 2": ["2"]})
        self.assertIn("Changes for Ito\n  Duty 1: dropped", out)

    def test_what_matches_nothing_is_said(self) -> None:
        self.edit("s/classes.csv", "Music,,8Y,1,Lund", "Drama,,8Y,1,Kaur")
        out, err = self.search(*MEND, moved=0)
        self.assertIn('week.csv:9: unknown class "Music", and none is like it', err)
        self.assertIn("Moved 0 of 8 lectures, with 1 added and 1 dropped.", out)

    def test_lessons_whose_room_is_gone_count_as_moved(self) -> None:
        self.edit("week.csv", "Elm", "R1")
        self.rename("Elm", "R2")
        out, _ = self.search(*MEND, moved=5)
        self.assertIn("Maths 8X: Mon 1 in R1 -> Mon 1 in R2 (its room is gone)", out)

    def publish_with_bells(self) -> None:
        self.run_program("export", "s", "week.csv", "--output=new.csv")
        self.write("week.csv", self.read("new.csv"))

    def test_lessons_keep_their_time_when_a_slot_is_inserted(self) -> None:
        self.publish_with_bells()
        self.edit("s/slots.csv", "end\n", "end\n8:00,9:00\n")
        self.search(*SOLVE, moved=0)
        self.assertEqual(self.places(columns="bell")["Art"], ["3 at 10:00", "3 at 10:00", "4 at 11:00"])

    def test_lessons_keep_their_order_when_a_break_or_the_clock_delays_them(self) -> None:
        self.publish_with_bells()
        later = "10:20,11:20,\n11:20,12:20,\n12:20,13:20,\n"
        self.write("s/slots.csv", "start,end,break\n9:00,10:00,\n10:00,10:20,yes\n" + later)
        self.search(*MEND, moved=0)
        self.assertEqual(self.places(columns="slot")["Art"], ["3", "3", "4"])
        self.write("s/slots.csv", "start,end\n10:00,11:00\n11:00,12:00\n12:00,13:00\n13:00,14:00\n")
        self.search(*MEND, moved=0)
        self.assertEqual(self.places(), self.places("week.csv"))

    def test_an_edited_slot_outranks_its_bell(self) -> None:
        self.publish_with_bells()
        self.edit("week.csv", "Music,8Y,Mon,1", "Music,8Y,Mon,4")
        _, err = self.search(*MEND, moved=0)
        self.assertNotIn("warning", err)
        self.assertEqual(self.places()["Music"], ["Mon 4 Oak"])

    def test_fet_activities_under_other_ids_and_names(self) -> None:
        self.run_program("solve", "tiny.fet", *QUICK, "--output=old.fet")
        self.run_program("export", "tiny.fet", "old.fet", "--output=week.csv")
        ids = r"(<(?:\w*Activity_Id|Id|Activity_Group_Id)>)([1-9]\d*)"
        text = re.sub(ids, lambda m: m[1] + str(int(m[2]) + 2), self.read("tiny.fet"))
        self.write("new.fet", text.replace(">Bob<", ">Rob<").replace(">8:00-8:45<", ">First<"))
        out, _ = self.search("solve", "new.fet", "--start=old.fet", moved=0)
        self.assertIn("Rob takes over from Bob", out)
        self.assertNotRegex(out, "added|dropped")
        old, new = (
            sorted((r["course"], r["groups"], r["day"], r["room"]) for r in self.rows(name))
            for name in ("week.csv", "new.csv")
        )
        self.assertEqual(new, old)


if __name__ == "__main__":
    unittest.main()
