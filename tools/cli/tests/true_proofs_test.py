#!/usr/bin/env python3
"""Small schools on which a guess about the numbering of lectures would give a false proof."""

import unittest

from program import ProgramTest

WEEK = """
days { name: "Mon" slot_count: 3 } days { name: "Tue" slot_count: 3 }
teachers { name: "Ada" } teachers { name: "Ben" } groups { name: "10" }
"""


def course(name: str, teacher: str, more: str) -> str:
    fields = f'groups: "10" teachers: "{teacher}" no_room: true {more}'
    return f'courses {{ name: "{name}" classes {{ {fields} }} }}\n'


def rule(name: str, more: str = "", **parameters: str) -> str:
    given = "".join(f'parameters {{ key: "{k}" value: "{v}" }} ' for k, v in parameters.items())
    return f'rules {{ rule: "{name}" {more} {given}}}\n'


def pin(name: str, **parameters: str) -> str:
    return rule("pinned", f'who {{ classes: "{name}" }}', **parameters)


class TrueProofsTest(ProgramTest):
    def has_optimum(self, school: str, cost: int) -> None:
        self.write("p.textproto", WEEK + school)
        out, err = self.run_program("solve", "p.textproto", "--threads=1", "--iterations=3000000")
        self.assertIn(f"Feasible, soft cost {cost}, which is optimal.", out)
        self.assertNotIn("No timetable", err)
        self.assertIn(f"Lower bound {cost},", self.run_program("bound", "p.textproto")[0])
        self.assertIn("A timetable was found", self.run_program("explain", "p.textproto")[0])

    def test_the_smaller_class_of_a_block_may_miss_a_pinned_lesson(self) -> None:
        block = course("Art", "Ada", 'lectures: 3 block: "B"')
        block += course("Drama", "Ben", 'lectures: 1 block: "B"')
        wish = rule("unavailable", 'who { teachers: "Ben" } strength: SOFT weight: 4', periods="Tue")
        self.has_optimum(block + wish + pin("Art", period="Tue 2"), 0)
        self.has_optimum(block + wish + pin("Art", period="Tue 2", lecture="1"), 0)

    def test_pins_may_pair_any_lectures_of_a_block(self) -> None:
        block = course("Art", "Ada", 'lectures: 3 block: "B"')
        block += course("Drama", "Ben", 'lectures: 3 block: "B"')
        pins = pin("Art", period="Tue 3", lecture="3") + pin("Drama", period="Tue 3", lecture="1")
        self.has_optimum(block + pins + pin("Drama", period="Mon 1", lecture="3"), 0)

    def test_two_classes_may_follow_different_lectures_of_a_third(self) -> None:
        school = course("Talk", "Ada", "lectures: 2")
        for name in ("Lab", "Test"):
            school += course(name, "Ada", "lectures: 1") + rule("consecutive", classes=f"Talk, {name}")
        self.has_optimum(school, 0)

    def test_the_doubles_of_a_block_may_be_cut_differently(self) -> None:
        shape = 'lectures: 1 long_lectures: 2 block: "B"'
        block = course("Art", "Ada", shape) + course("Drama", "Ben", shape)
        pins = pin("Art", period="Mon 1", lecture="2") + pin("Drama", period="Mon 2", lecture="2")
        self.has_optimum(block + pins, 0)

    def test_a_proof_holds_for_other_teachers_too_or_says_that_it_does_not(self) -> None:
        school = course("Art", "Ada", "lectures: 4") + course("Law", "Ada", "lectures: 3")
        school = school.replace('groups: "10"', "") + rule("class_teacher", "strength: SOFT")
        self.write("p.textproto", WEEK + school)
        out, _ = self.run_program("bound", "p.textproto")
        self.assertEqual(out, "Lower bound 1: no feasible timetable costs less.\n")
        out, _ = self.run_program("explain", "p.textproto", code=2)
        self.assertIn("provided that each class is given only by its own teachers:", out)

    def test_a_clash_names_the_person_the_period_and_the_rows(self) -> None:
        self.write("p.textproto", WEEK + course("Art", "Ada", "lectures: 1") + course("Law", "Ada", "lectures: 2"))
        self.write("t.csv", "class,day,slot\nLaw,Tue,2\nLaw,Mon,1\nArt,Tue,2\n")
        out, _ = self.run_program("check", "p.textproto", "t.csv", code=2)
        self.assertIn("Ada has Art and Law at Tue 2 [t.csv:2, 4]\n", out)
        self.assertIn("10 has Art and Law at Tue 2 [t.csv:2, 4]\n", out)

    def test_the_order_of_rows_does_not_change_the_cost(self) -> None:
        school = course("Art", "Ada", "long_lectures: 2") + course("Law", "Ada", "lectures: 2")
        school = school.replace('groups: "10"', "") + rule("lecture_has_teacher", "strength: SOFT")
        self.write("p.textproto", WEEK + school)
        for rows in ("Art,Mon,1\nLaw,Mon,1\nLaw,Mon,2\n", "Law,Mon,1\nLaw,Mon,2\nArt,Mon,1\n"):
            self.write("t.csv", "class,day,slot\n" + rows)
            self.assertIn("soft cost 2.", self.run_program("check", "p.textproto", "t.csv")[0])


if __name__ == "__main__":
    unittest.main()
