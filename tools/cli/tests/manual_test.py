#!/usr/bin/env python3
"""The manual against the program."""

import re
import unittest
from pathlib import Path

from program import ProgramTest


class ManualTest(ProgramTest):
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
