#!/usr/bin/env python3
"""Solves the jobs in benchmarks/jobs, and prints the table of docs/accuracy.md.

It needs Python 3.11, a Unix and Gmsh. It ends with status 1 if a job fails or falls short of its accuracy.
"""

import argparse
import json
import math
import resource
import subprocess
import sys
import tempfile
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
JOBS = ROOT / "benchmarks" / "jobs"
COLUMNS = ["job", "kernel", "accuracy", "true error", "stated error", "unknowns", "CPU s"]
PROPER_NAMES = {"laplace", "helmholtz", "stokes"}


@dataclass(frozen=True)
class Job:
    """One entry of jobs.toml, whose head explains the keys. Errors are relative to the right value."""

    name: str
    title: str
    number: str
    right: float | list[float]
    within: float
    source: str
    minus: str | None = None
    magnitude: bool = False

    @property
    def reference(self) -> complex:
        return complex(*self.right) if isinstance(self.right, list) else self.right

    def true_error(self, summary: Any) -> float:
        found = number_at(summary, self.number) - (number_at(summary, self.minus) if self.minus else 0)
        return abs((abs(found) if self.magnitude else found) / self.reference - 1)

    def stated_error(self, summary: Any) -> float:
        paths = [path for path in (self.number, self.minus) if path]
        return sum(abs(number_at(summary["errors"], path)) for path in paths) / abs(self.reference)


def number_at(tree: Any, path: str) -> complex:
    """Returns the number at a path such as probes.0.pressure. A null, such as an unknown error, is infinite."""
    for key in path.split("."):
        tree = tree[int(key) if isinstance(tree, list) else key]
    return math.inf if tree is None else complex(tree["re"], tree["im"]) if isinstance(tree, dict) else complex(tree)


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def short(number: float, digits: int) -> str:
    return f"{number:.{digits - 1}e}".replace("e-0", "e-").replace("e+00", "")


def solve(job: Job, bim: str) -> tuple[list[str], bool]:
    """Returns a job's row, and whether it reached its accuracy."""
    with tempfile.TemporaryDirectory() as out:
        before = cpu_seconds()
        options = ["--out", out, "--threads", "1", "--allow-scripts", "--quiet"]
        command = [bim, "solve", str(JOBS / job.name / "case.yaml"), *options]
        run = subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        seconds = f"{cpu_seconds() - before:.0f}"
        file = Path(out, "summary.json")
        if not file.exists():
            return [job.title, "", "", "failed", "", "", seconds], False
        summary = json.loads(file.read_text(encoding="utf-8"))
    kernel, true, reached = summary["kernel"], job.true_error(summary), run.returncode == 0
    return [
        job.title,
        kernel.capitalize() if kernel in PROPER_NAMES else kernel,
        short(summary["accuracy"], 1) + ("" if reached else ", not reached"),
        short(true, 2) if true > job.within else "under " + short(job.within, 1),
        short(job.stated_error(summary), 2),
        f"{summary['unknowns']:,}",
        seconds,
    ], reached


def print_row(cells: list[str]) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def main() -> int:
    entries = tomllib.loads((JOBS / "jobs.toml").read_text(encoding="utf-8"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="JOB", help="a folder of benchmarks/jobs; by default all")
    parser.add_argument("--bim", default=str(ROOT / "bim"), help="the launcher; by default that of this clone")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.names if name not in entries]:
        parser.error(f"there is no job {unknown[0]}. There are: {', '.join(entries)}")
    # The launcher builds on first use, which is no part of a job's time.
    subprocess.run([arguments.bim, "--version"], stdout=subprocess.DEVNULL, check=True)
    print_row(COLUMNS)
    print_row(["---"] * len(COLUMNS))
    status = 0
    for name in arguments.names or entries:
        row, reached = solve(Job(name, **entries[name]), arguments.bim)
        print_row(row)
        status |= not reached
    return status


if __name__ == "__main__":
    sys.exit(main())
