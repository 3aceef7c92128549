"""The time of a copy from `arptune init --copy`, divided by that of its built-in solver.

Each is timed in this process, and as a whole `arptune compare` with one worker. The two take turns,
in an order that alternates. The first command of UMM's copy is shown apart, since it compiles.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import arptune
from arptune.api.copying.writing import COPYABLE, write_copy
from benchmarks.common import show

INSTANCES, BUDGET = [f"synthetic:20_{seed}" for seed in range(101, 105)], 400
ROUNDS_IN_PROCESS, ROUNDS_OF_COMMANDS = 10, 6


def solve_seconds(solver: str) -> float:
    started = time.perf_counter()
    for instance in INSTANCES:
        arptune.solve(instance, solver, budget=BUDGET)
    return time.perf_counter() - started


def compare_seconds(folder: Path, solver: str) -> float:
    """It runs in a new project folder, so that it finds no stored run."""
    command = [sys.executable, "-m", "arptune", "compare", "--solver", solver, "--workers", "1"]
    command += ["--budget", str(BUDGET), "--repeats", "50", "--dir", tempfile.mkdtemp(dir=folder)]
    command += [word for instance in INSTANCES for word in ("--instance", instance)]
    started = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return time.perf_counter() - started


def alternated(
    seconds_of: Callable[[str], float], built_in: str, copy: str, rounds: int
) -> tuple[float, float]:
    """The medians of the built-in's seconds and of the copy's ratio to them."""
    orders = [(copy, built_in) if number % 2 else (built_in, copy) for number in range(rounds)]
    times = [{solver: seconds_of(solver) for solver in order} for order in orders]
    return median(own[built_in] for own in times), median(
        own[copy] / own[built_in] for own in times
    )


def row_of(folder: Path, built_in: str) -> list[str]:
    copy = f"{write_copy(folder / f'my-{built_in}.toml', built_in)}:SOLVER"
    solve_seconds(built_in)  # this fills the built-in's cache of compiled code
    first = compare_seconds(folder, copy) if built_in == "umm" else None
    solve_seconds(copy)
    runs, runs_ratio = alternated(solve_seconds, built_in, copy, ROUNDS_IN_PROCESS)
    whole, ratio = alternated(partial(compare_seconds, folder), built_in, copy, ROUNDS_OF_COMMANDS)
    return [
        built_in,
        f"{runs:.2f}",
        f"{runs_ratio:.2f}×",
        f"{whole:.1f}",
        f"{ratio:.2f}×",
        f"{first / whole:.2f}×" if first else "",
    ]


if __name__ == "__main__":
    header = ["", "4 runs (s)", "copy", "compare, 200 runs (s)", "copy", "copy, first time"]
    with tempfile.TemporaryDirectory() as scratch:
        rows = [row_of(Path(scratch), solver) for solver in COPYABLE]
    show("The built-in's seconds, and the copy's as a multiple of them", header, rows)
