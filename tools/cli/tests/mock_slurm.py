#!/usr/bin/env python3
"""Stands in for sbatch and squeue, by the name that it is called by, on the clusters home and east.

Its jobs never run. They are the lines "CLUSTER NAME REASON" of the file that MOCK_JOBS names.
"""

import argparse
import os
import sys
from pathlib import Path

JOBS = Path(os.environ["MOCK_JOBS"])


def sbatch(flags: argparse.Namespace, jobs: list[list[str]]) -> None:
    if "SBATCH_WAIT" in os.environ:
        sys.exit("sbatch would wait for ever")
    # A site's wrapper may choose the cluster too.
    wanted = flags.clusters or os.environ.get("SBATCH_CLUSTERS") or os.environ.get("MOCK_ROUTE")
    cluster = (wanted or "home").split(",")[-1]
    with JOBS.open("a") as file:
        print(cluster, flags.job_name, "JobHeldUser" if flags.hold else "PartitionDown", file=file)
    if flags.parsable:
        print(f"{len(jobs) + 1};{cluster}")
    elif not flags.quiet:
        print(f"Submitted batch job {len(jobs) + 1}" + (f" on cluster {cluster}" if wanted else ""))


def squeue(flags: argparse.Namespace, jobs: list[list[str]]) -> None:
    for asked in (flags.clusters or "home").split(","):
        if asked not in ("home", "east"):
            sys.exit(f"squeue: error: No cluster '{asked}' known by database.")
        if flags.clusters:
            print("CLUSTER:", asked)
        if any(variable.startswith("SQUEUE_") for variable in os.environ):
            continue
        for number, (cluster, name, reason) in enumerate(jobs, 1):
            if (cluster, name) == (asked, flags.name):
                line = flags.format.replace("%i", f"{number}_[1-4]").replace("%T", "PENDING")
                print(line.replace("%r", reason))


def main() -> None:
    parser = argparse.ArgumentParser(allow_abbrev=False)
    parser.add_argument("--clusters", "--cluster", default=os.environ.get("SLURM_CLUSTERS"))
    for option in ("--job-name", "--name", "--format"):
        parser.add_argument(option)
    for switch in ("--hold", "--parsable", "--quiet"):
        parser.add_argument(switch, action="store_true")
    program = {"sbatch": sbatch, "squeue": squeue}[Path(sys.argv[0]).name]
    program(parser.parse_known_args()[0], [line.split() for line in JOBS.read_text().splitlines()])


if __name__ == "__main__":
    main()
