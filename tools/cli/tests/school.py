"""A small school in sheets, with a published timetable, for tests to change."""

import csv
from typing import Any

from program import ProgramTest

SHEETS = {
    "days": "day\nMon\nTue\n",
    "slots": "start,end\n9:00,10:00\n10:00,11:00\n11:00,12:00\n12:00,13:00\n",
    "teachers": "teacher,unavailable\nIto,\nKaur,\nLund,\n",
    "groups": "group\n8X\n8Y\n",
    "rooms": "room,closed\nElm,\nOak,\n",
    "classes": """course,class,groups,lessons,teachers
Maths,,8X,2,Ito
Maths,,8Y,2,Ito
Art,,8X,2 + 1 double,Kaur
Music,,8Y,1,Lund
""",
    # The published timetable goes against this, so a search that may move lessons does.
    "rules": "rule,strength,periods\nclass_period_unavailable,soft,Mon\n",
}
PUBLISHED = """class,lecture,course,groups,day,slot,length,teacher,room,locked
Maths 8X,1,Maths,8X,Mon,1,1,Ito,Elm,
Maths 8X,2,Maths,8X,Tue,1,1,Ito,Elm,
Maths 8Y,1,Maths,8Y,Mon,2,1,Ito,Oak,
Maths 8Y,2,Maths,8Y,Tue,2,1,Ito,Oak,
Art,1,Art,8X,Mon,2,1,Kaur,Elm,
Art,2,Art,8X,Tue,2,1,Kaur,Elm,
Art,3,Art,8X,Mon,3,2,Kaur,Elm,
Music,1,Music,8Y,Mon,1,1,Lund,Oak,
"""
MEND = ("mend", "s", "week.csv")
SOLVE = ("solve", "s", "--start=week.csv")


class SchoolTest(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        (self.folder / "s").mkdir()
        self.reset()

    def reset(self) -> None:
        for name, text in SHEETS.items():
            self.write(f"s/{name}.csv", text)
        self.write("week.csv", PUBLISHED)

    def edit(self, name: str, old: str, new: str) -> None:
        self.assertIn(old, self.read(name))
        self.write(name, self.read(name).replace(old, new))

    def rename(self, old: str, new: str) -> None:
        for name in SHEETS:
            self.write(f"s/{name}.csv", self.read(f"s/{name}.csv").replace(old, new))

    def rows(self, name: str = "new.csv") -> list[dict[str, Any]]:
        return list(csv.DictReader(self.read(name).splitlines()))

    def places(self, name: str = "new.csv", columns: str = "day slot room") -> dict[str, list[str]]:
        """For each class, its lessons as "Mon 1 Elm", sorted."""
        found: dict[str, list[str]] = {}
        for row in self.rows(name):
            found.setdefault(row["class"], []).append(" ".join(row[c] for c in columns.split()))
        return {name: sorted(lessons) for name, lessons in found.items()}

    def search(self, *words: str, moved: int | None = None, code: int = 0) -> tuple[str, str]:
        """Into new.csv."""
        flags = ("--output=new.csv", "--summary=summary.json", "--threads=1", "--iterations=300000")
        told = self.run_program(*words, *flags, code=code)
        if moved is not None:
            self.assertEqual(self.summary()["lectures_moved"], moved, told)
        return told
