#!/usr/bin/env python3
"""Experiments as job arrays of a real Slurm, which with_slurm.sh has started."""

import os
import re
import subprocess
import unittest

from experiments import TUNING, TWO_CONFIGS, ExperimentTest


def ask(*words):
    return subprocess.run(words, check=True, text=True, capture_output=True).stdout


class SlurmTest(ExperimentTest):
    output = "o'u\"t $(touch hacked) 5%j;"

    def test_the_daemons_listen_on_the_loopback_address_only(self):
        lines = [line for line in ask("ss", "-Hlntp").splitlines() if "slurm" in line]
        self.assertEqual([line.split()[3].split(":")[0] for line in lines], ["127.0.0.1"] * 2)

    def test_arrays_give_what_one_machine_gives(self):
        text = TWO_CONFIGS + """budgets { seconds: 0.1 threads: 2 }
            slurm { most_tasks: 3 most_at_once: 2 options: "--comment=$(touch hacked); x" }"""
        err = self.experiment(text, "--slurm")[1]
        self.assertEqual(err.count("4 runs in 3 tasks"), 2, err)
        job = ask("scontrol", "show", "job", re.findall(r"job (\d+)", err)[1])
        for setting in ("CPUs/Task=2", "ArrayTaskThrottle=2", "Comment=$(touch hacked); x"):
            self.assertIn(setting, job)
        self.assertEqual(len(list(self.folder.glob("*/runs/*/slurm/*.log"))), 6)
        self.assertEqual(list(self.folder.rglob("hacked")), [])
        self.assertIn("0 to do", self.experiment(text)[1])
        moves = self.column("moves_evaluated")[:4]
        self.output = "local"
        self.experiment(text)
        self.assertEqual(self.column("moves_evaluated")[:4], moves)

    def test_jobs_outlive_the_command_and_are_not_submitted_twice(self):
        words = self.words(TWO_CONFIGS + 'slurm { options: "--hold" }', "--slurm")
        first = self.start(*words)
        job = self.await_that(lambda: re.search(r"job (\d+)", first.stderr.readline()))[1]
        first.terminate()
        self.assertIn("The jobs go on", first.communicate()[1])
        hiding = {"SQUEUE_STATES": "RUNNING", "SQUEUE_USERS": "nobody", "SQUEUE_FORMAT2": "name"}
        second = self.start(*words, env=os.environ | hiding)
        self.assertTrue(any(f"holds job {job} (JobHeldUser)" in line for line in second.stderr))
        self.await_that(lambda: "Waiting for the jobs" in second.stderr.readline())
        # It is left with one run to submit.
        ask("scancel", f"{job}_2")
        ask("scontrol", "release", f"{job}_[1,3,4]")
        job = self.await_that(lambda: re.search(r"job (\d+): (.*)", second.stderr.readline()))
        self.assertEqual(job[2], "1 run in 1 task.")
        ask("scancel", job[1])
        self.assertIn("jobs ended early", second.communicate()[1])
        self.assertEqual(self.column("status").count("missing"), 1)
        self.experiment(TWO_CONFIGS, "--slurm")
        self.assertEqual(self.column("status"), ["feasible"] * 4)

    def test_a_race_has_the_same_winner(self):
        self.experiment(TUNING + "slurm { most_tasks: 2 }", "--slurm")
        winner = self.read(f"{self.output}/winner.textproto")
        self.output = "local"
        self.experiment(TUNING)
        self.assertEqual(self.read("local/winner.textproto"), winner)

    def test_a_refusal_of_sbatch_is_passed_on(self):
        text = TWO_CONFIGS + 'slurm { options: "--partition=none" }'
        self.assertIn("invalid partition", self.experiment(text, "--slurm", code=1)[1])


if __name__ == "__main__":
    unittest.main()
