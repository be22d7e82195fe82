#!/usr/bin/env python3
"""Finding one's jobs in a mock of Slurm that has several clusters."""

import json
import os
import unittest
from pathlib import Path

from experiments import TWO_CONFIGS, ExperimentTest


class ClustersTest(ExperimentTest):
    def setUp(self) -> None:
        super().setUp()
        (self.folder / "bin").mkdir()
        for name in ("sbatch", "squeue"):
            (self.folder / "bin" / name).symlink_to(Path(__file__).with_name("mock_slurm.py").resolve())
        self.write("jobs", "")
        self.env = {"PATH": f"{self.folder}/bin:{os.environ['PATH']}"}
        self.env["MOCK_JOBS"] = str(self.folder / "jobs")

    def until_it_waits(self, options: list[str], **variables: str) -> str:
        """What it has told by the time that it has seen its job in the queue, and when stopped."""
        words = self.words(TWO_CONFIGS + f"slurm {{ options: {json.dumps(options)} }}", "--slurm")
        process = self.start(*words, env=self.env | variables)
        told = ""
        for line in process.stderr:
            told += line
            if line.startswith(("Slurm holds", "Slurm keeps")):
                process.terminate()
        return told

    def test_jobs_on_another_cluster_are_awaited_and_not_submitted_again(self) -> None:
        ways = [
            (["--clusters=east"], {}),
            (["--clusters=home,east"], {}),
            (["--cluster=east", "--quiet"], {}),
            (["--quiet"], {"SBATCH_CLUSTERS": "east"}),
            (["--quiet"], {"SLURM_CLUSTERS": "east"}),
            ([], {"MOCK_ROUTE": "east"}),
            (["--parsable"], {"MOCK_ROUTE": "east"}),
        ]
        for number, (options, variables) in enumerate(ways):
            with self.subTest(options=options, variables=variables):
                self.output = f"out{number}"
                self.write("jobs", "")
                told = self.until_it_waits(options, **variables)
                self.assertIn("Slurm keeps job 1 waiting (PartitionDown).", told)
                self.assertIn("The jobs go on; scancel --clusters=east --name=slotmend-", told)
                # Even if nothing names that cluster any more.
                self.assertIn("Waiting for the jobs", self.until_it_waits([]))
                self.assertEqual(self.read("jobs").count("\n"), 1)

    def test_the_environment_hides_no_job(self) -> None:
        self.until_it_waits([], SBATCH_WAIT="1")
        for variables in ({"SQUEUE_STATES": "R", "SQUEUE_USERS": "x"}, {"SLURM_CLUSTERS": "east"}):
            self.assertIn("Waiting for the jobs", self.until_it_waits([], **variables))
        self.assertEqual(self.read("jobs").count("\n"), 1)

    def test_a_held_job_shows_its_reason(self) -> None:
        told = self.until_it_waits(["--hold", "--clusters=east"])
        self.assertIn("holds job 1 (JobHeldUser) until scontrol --clusters=east release 1.", told)

    def test_nothing_is_submitted_while_a_cluster_does_not_answer(self) -> None:
        self.assertIn("No cluster 'west'", self.until_it_waits(["--clusters=west"]))
        self.assertEqual(self.read("jobs"), "")


if __name__ == "__main__":
    unittest.main()
