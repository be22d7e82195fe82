#!/usr/bin/env python3
"""Help, bad flags and bad files."""

import os
import unittest

from program import QUICK, SMALL, ProgramTest


class UsageTest(ProgramTest):
    def test_help_shows_only_the_commands_own_flags(self) -> None:
        self.assertIn("solve PROBLEM", self.run_program("--help")[0])
        solve = self.run_program("solve", "--help")[0]
        self.assertIn("--time_limit", solve)
        for foreign in ("--students", "--flagfile", "logtostderr"):
            self.assertNotIn(foreign, solve)
        self.assertNotIn("--time_limit", self.run_program("help", "check")[0])
        self.assertRegex(self.run_program("--version")[0], r"^slotmend \d+\.\d+\.\d+\n$")
        self.assertIn("Usage:", self.run_program(code=1)[1])

    def test_bad_usage(self) -> None:
        solve = "solve small.textproto "
        for command, cause in {
            "slove": 'did you mean "solve"?',
            "--seed=1 solve": "the command comes before",
            "solve": "PROBLEM is missing",
            solve + "more": 'too many: "more"',
            solve + "--time_limt=1": "did you mean --time_limit?",
            solve + "--students=100": 'solve has no flag "--students"',
            solve + "--flagfile=small.textproto": "no flag",
            solve + "--time_limit=soon": '"soon"',
            solve + "--time_limit=-1": "above zero",
            solve + "--time_limit=nan": "above zero",
            solve + "--threads=0": "--threads must be from 1",
            solve + "--iterations=many": "whole number",
            solve + "--seed=-1": "whole number from 0",
            solve + "--output": "--output needs a value",
            solve + "--method=quickfix": "quikfix",
            solve + "--method=mend --config=x": "not both",
            solve + "--start_mode=mend": "needs --start",
            solve + "--start=x --start_mode=keep": "auto, mend or improve",
            solve + "--start=gone.csv": "gone.csv",
            solve + "--formulation=UD3": "no formulation",
            solve + "--output=week.XLSX": ".csv opens in a spreadsheet",
            solve + "--output=week.pdf": "--report=FILE.html writes a page",
            "solve school/classes.csv": "a folder with a CSV file for each tab",
            "convert small.textproto --output=a.xlsx": "a folder with a CSV file for each tab",
            "solve gone.ctt": "gone.ctt",
            "convert small.textproto": "needs --output",
            "generate zoo": "a school or a university",
            "generate school --students=3": "--students must be from 40",
            "generate school --size=large": "not --size",
            "generate university --size=huge": "small, medium or large",
            "rules lessons_a_dya": 'did you mean "lessons_a_day"?',
        }.items():
            with self.subTest(command):
                self.refuses(command, cause)

    def test_all_mistakes_come_at_once_with_their_lines(self) -> None:
        self.write("bad.textproto", SMALL.replace('teachers: "Ada"', 'teachers: "Adda"'))
        lines = self.run_program("solve", "bad.textproto", code=1)[1].splitlines()
        cause = ': unknown teacher "Adda"; did you mean "Ada"?'
        self.assertEqual(lines, [f"bad.textproto:7{cause} (2 times, also in line 8)"])

    def test_a_bad_config_is_told_with_its_line(self) -> None:
        self.write("my.textproto", 'phases {\n moves { free { strategy: "kempe" weight: 1 } }\n}')
        err = self.run_program("solve", "small.textproto", "--config=my.textproto", code=1)[1]
        self.assertRegex(err, r"my.textproto:2: .*kempe")

    def test_outputs_are_checked_before_the_search(self) -> None:
        os.symlink("small.textproto", self.folder / "soft")
        os.link(self.folder / "small.textproto", self.folder / "hard")
        for flag in ("--output", "--summary"):
            self.refuses(f"solve small.textproto {flag}=no/such/file", "no/such/file")
            for name in ("./small.textproto", "soft", "hard"):
                self.refuses(f"solve small.textproto {flag}={name}", "would overwrite")
        self.assertEqual(self.read("small.textproto"), SMALL)
        self.refuses("solve school --output=school/teachers.csv", "would overwrite")
        self.refuses("convert school --output=school/", "would overwrite")
        self.refuses("check tiny.ctt tiny.ctt.sol --summary=tiny.ctt.sol", "would overwrite")
        self.refuses("solve small.textproto --output=a --summary=./a", "the same file")
        self.refuses("solve small.textproto --output=folder/", "one file")
        self.assertNotIn("Placing", self.run_program("solve", "tiny.ctt", "--output=a.ics", code=1)[1])

    def test_a_closed_pipe_or_full_disk_is_an_error(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.assertIn("Broken pipe", self.run_program("rules", code=1, stdout=writer)[1])
        words = ("solve", "small.textproto", *QUICK, "--output=/dev/full", "--summary=summary.json")
        env = os.environ | {"TMPDIR": str(self.folder)}
        self.assertIn("No space left", self.run_program(*words, code=1, env=env)[1])
        self.assertTrue(self.summary()["feasible"])

    def test_paths_mean_the_users_folder_under_bazel_run(self) -> None:
        runfiles = self.folder / "slotmend.runfiles/slotmend"
        runfiles.mkdir(parents=True)
        env = {"BUILD_WORKING_DIRECTORY": str(self.folder)}
        self.run_program("convert", "tiny.ctt", "--output=a.json", cwd=runfiles, env=env)
        self.assertIn("courses", self.read("a.json"))
        # A script under Bazel that has changed folder means the folder that it is in.
        self.run_program("convert", "../tiny.ctt", "--output=b.json", cwd=runfiles.parent, env=env)


if __name__ == "__main__":
    unittest.main()
