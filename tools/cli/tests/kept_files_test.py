#!/usr/bin/env python3
"""What users keep: every format still opens, a newer one is refused, and nothing is overwritten."""

import os
import re
import resource
import unittest

from program import QUICK, ProgramTest

V1 = "format-v1/"
PROBLEMS = ("problem.textproto", "problem.json", "problem.binpb", "sheets")
TIMETABLES = ("timetable.csv", "timetable.textproto", "timetable.json", "timetable.binpb")


def no_room_for_files() -> None:
    resource.setrlimit(resource.RLIMIT_FSIZE, (40, 40))


class KeptFilesTest(ProgramTest):
    def as_json(self, problem: str) -> object:
        self.run_program("convert", problem, "--output=converted.json")
        return self.summary("converted.json")

    def test_version_1_of_each_problem_opens(self) -> None:
        for problem in PROBLEMS:
            with self.subTest(problem):
                self.assertEqual(self.as_json(V1 + problem), self.summary(V1 + "problem.json"))

    def test_version_1_of_each_timetable_gives_the_frozen_summary(self) -> None:
        frozen = self.summary(V1 + "summary.json")
        del frozen["seconds"]
        for timetable in TIMETABLES:
            with self.subTest(timetable):
                self.run_program("check", V1 + "sheets", V1 + timetable, "--summary=summary.json")
                self.assertEqual({key: self.summary()[key] for key in frozen}, frozen)

    def test_version_1_of_a_config_runs(self) -> None:
        flags = (f"--config={V1}config.textproto", *QUICK)
        out, err = self.run_program("solve", "small.textproto", *flags)
        self.assertIn("method plain annealing", err)
        self.assertIn("soft cost 7", out)

    def test_a_newer_version_is_refused_by_name(self) -> None:
        problem = "problem.textproto"
        commands = {name: f"check {name} timetable.csv" for name in PROBLEMS[:3]}
        commands |= {name: f"check {problem} {name}" for name in TIMETABLES}
        commands["sheets/about.csv"] = "check sheets timetable.csv"
        commands["config.textproto"] = f"solve {problem} --config=config.textproto"
        self.folder /= V1
        for name, command in commands.items():
            with self.subTest(name):
                before = (self.folder / name).read_bytes()
                version = rb'(^\x08|format_version"?: |,)(\x01|1(?=,?\n))'
                newer = re.sub(version, lambda m: m[1] + bytes([m[2][0] + 1]), before)
                (self.folder / name).write_bytes(newer)
                self.refuses(command, "format version 2 is not one that this Slotmend reads")
                (self.folder / name).write_bytes(before)

    def test_reads_the_school_as_libreoffice_saves_it(self) -> None:
        self.assertEqual(self.as_json("school-libreoffice"), self.as_json("school"))

    def test_no_output_takes_the_place_of_a_problem(self) -> None:
        os.symlink("school", self.folder / "link")
        self.write("exams/teachers.csv", "teacher\n")
        before = {path: path.read_bytes() for path in self.folder.rglob("*.*") if path.is_file()}
        targets = ("tiny.ectt", "school.textproto", "school/bells.csv", "link/Rooms.tsv")
        for target in (*targets, "exams/teachers.csv", V1 + "problem.json"):
            for command in (
                "solve exams --output",
                "solve tiny.ctt --report",
                "check tiny.ctt tiny.ctt.sol --summary",
                "check tiny.ctt tiny.ctt.sol --report",
                "bound tiny.ctt --summary",
            ):
                with self.subTest(command=command, target=target):
                    self.refuses(f"{command}={target}", "would overwrite")
        self.refuses("convert link --output=school/.", "")
        after = {path: path.read_bytes() for path in self.folder.rglob("*.*") if path.is_file()}
        self.assertEqual(after, before)

    def test_no_sheet_is_written_through_a_link_to_an_input(self) -> None:
        for link in (os.link, os.symlink):
            copy = self.folder / link.__name__
            copy.mkdir()
            link(self.folder / "school/rooms.csv", copy / "rooms.csv")
            self.refuses(f"convert school --output={copy}/", "would overwrite the input")

    def test_sheets_that_go_are_named(self) -> None:
        self.run_program("convert", "school", "--output=copy/")
        _, err = self.run_program("convert", "small.textproto", "--output=copy/")
        self.assertIn("Removed copy/term.csv,", err)

    def test_a_timetable_may_replace_an_earlier_one_beside_the_sheets(self) -> None:
        for name in ("timetable.csv", "timetable.json"):
            for _ in range(2):
                self.run_program("solve", V1 + "sheets", *QUICK, f"--output={V1}sheets/{name}")

    def test_a_full_disk_leaves_the_earlier_files(self) -> None:
        self.write("old.json", "earlier")
        for command in (
            "solve small.textproto --iterations=100 --threads=1 --output=old.json",
            "check tiny.ctt tiny.ctt.sol --summary=old.json",
            "check tiny.ctt tiny.ctt.sol --report=old.json",
            "bound tiny.ctt --summary=old.json",
            "convert tiny.ctt --output=old.json",
            "convert tiny.ctt --output=school/",
            "generate school --students=40 --output=old.json",
        ):
            with self.subTest(command):
                before = sorted(self.folder.rglob("*"))
                _, err = self.run_program(*command.split(), code=1, preexec_fn=no_room_for_files)
                self.assertRegex(err, r"(old\.json|school/\w+\.csv): cannot write it: File too large")
                self.assertEqual(sorted(self.folder.rglob("*")), before)
                self.assertEqual(self.read("old.json"), "earlier")
                self.assertIn("Fernhill", self.read("school/about.csv"))

    def test_a_timetable_that_cannot_be_saved_goes_elsewhere(self) -> None:
        words = ("solve", "small.textproto", *QUICK, "--output=/dev/full")
        _, err = self.run_program(*words, code=1, env=os.environ | {"TMPDIR": str(self.folder)})
        spare = err.split("No space left on device; the timetable is in ")[1].strip()
        self.assertIn("soft cost 7", self.run_program("check", "small.textproto", spare)[0])


if __name__ == "__main__":
    unittest.main()
