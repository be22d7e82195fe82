#!/usr/bin/env python3
"""The manual against the program."""

import os
import re
import shlex
import shutil
import subprocess
import unittest
from pathlib import Path

from program import PROGRAM, TESTDATA, ProgramTest

# A block's language, the file that it is to be saved as, and its text.
BLOCK = re.compile(r"^```(\w*) ?(\S*)\n(.*?)^```", re.MULTILINE | re.DOTALL)

# What builds or installs is tried by the scripts of tools/test --all, a cluster by slurm_test, and
# the benchmarks' files are other people's.
NOT_RUN_HERE = re.compile(r"^(bazel|cd|sudo|tools/(?!run))|--slurm|--data=")

# A budget of iterations stands in for a search's time limit, so that a busy machine changes nothing.
WRAPPER = f"""
slotmend() {{
  case $1 in
    solve | mend) set -- "$@" --threads=1 --iterations=300000 --time_limit=60s ;;
    bound) set -- "$@" --time_limit=2s ;;
  esac
  {shlex.quote(str(PROGRAM))} "$@"
}}
tools/run() {{ slotmend "$@"; }}
"""


class ManualTest(ProgramTest):
    def follow(self, page: Path) -> int:
        """Saves the page's files and runs its commands, in order. Returns how many it ran."""
        folder = self.folder / f"reading {page.stem}"
        shutil.copytree(TESTDATA, folder / "testdata")
        count = 0
        for language, name, text in BLOCK.findall(page.read_text()):
            if name:
                (folder / name).parent.mkdir(exist_ok=True)
                (folder / name).write_text(text)
            for line in text.replace("\\\n", "").splitlines() if language == "sh" else ():
                if NOT_RUN_HERE.search(line):
                    continue
                command = WRAPPER + line.replace(" FILE ", " testdata/tiny.ctt ")
                done = subprocess.run(["bash", "-c", command], cwd=folder, capture_output=True)
                expected = 2 if line.endswith("# exits with 2") else 0
                self.assertEqual(done.returncode, expected, f"{line}\n{done.stderr.decode()}")
                count += 1
        return count

    @unittest.skipIf("SLOTMEND_SANITIZED" in os.environ, "slow, and other tests cover the code")
    def test_the_commands_run(self) -> None:
        for page in (Path("README.md"), *Path("docs").glob("*.md")):
            with self.subTest(page=str(page)):
                shown = re.findall(r"^(slotmend|tools/run) [a-z]", page.read_text(), re.MULTILINE)
                self.assertTrue(self.follow(page) > 0 or not shown, "none is in a block of sh")

    def test_the_rule_reference_is_current(self) -> None:
        self.assertEqual(
            Path("docs/rules.md").read_text(),
            self.run_program("rules", "--markdown")[0],
            "Run: tools/run rules --markdown > docs/rules.md",
        )

    def test_one_rule_shows_its_typed_parameters(self) -> None:
        out, _ = self.run_program("rules", "class_minimum_work_days")
        self.assertRegex(out, r"Parameter +days \(whole number from \d; required\)")
        self.assertNotIn("lecture_placed", out)

    def test_every_command_and_flag_is_described(self) -> None:
        page = Path("docs/commands.md").read_text()
        commands = re.findall(r"^  (\w+) ", self.run_program("--help")[0], re.MULTILINE)
        self.assertIn("solve", commands)
        for command in commands:
            flags = re.findall(r"--\w+", self.run_program(command, "--help")[0])
            for word in (f"`{command} ", *flags):
                self.assertTrue(word in page, f"docs/commands.md lacks {word}")


if __name__ == "__main__":
    unittest.main()
