"""What thread safety costs a solver that has no threads, against the last release without it.

Each release runs in a process of its own, and the two take turns on the same short job. A figure
is the median ratio of their CPU times over all those pairs. It needs a git checkout.
"""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from statistics import median

import numpy as np
import optuna

import arptune

EARLIER, ROOT = "2b9e5f8", Path(__file__).parent.parent
PROCESSES, TURNS, BUDGET = 7, 8, 200
INSTANCES = [f"synthetic:20_{seed}" for seed in range(101, 117)]
JOBS = {
    "a user's solver": ("mine", False),
    "a user's solver, interleaved": ("mine", True),
    "FAT-RLS": ("fat-rls", False),
    "FAT-RLS, interleaved": ("fat-rls", True),
}


def search(budget: arptune.Budget, rng: np.random.Generator, reach: int) -> None:
    """Swap two near asteroids, and keep the swap if it is better. It does little but evaluate."""
    route, objective = budget.start(rng)
    for i in rng.integers(budget.n - reach, size=budget.remaining).tolist():
        moved = route.copy()
        moved[i], moved[i + reach] = moved[i + reach], moved[i]
        if (value := budget.evaluate(moved)) < objective:
            route, objective = moved, value


def make_job(name: str, interleave: bool) -> Callable[[], float]:
    """A function that makes some runs, and gives a figure that depends on all of them."""
    mine = arptune.Solver(search, [arptune.Integer("reach", 1, 1, 3)], interleave=interleave)
    solver = mine if name == "mine" else name
    if not interleave:
        instances = [arptune.load_instance(each) for each in INSTANCES[:4]]
        return lambda: sum(arptune.solve(each, solver, BUDGET).objective for each in instances)
    objective = arptune.Objective(solver, INSTANCES, BUDGET)
    values = {"reach": 1} if name == "mine" else {"beta": 1.2, "d_ini_ratio": 0.5, "k_ratio": 1.0}
    return lambda: objective(optuna.trial.FixedTrial(values))


def serve() -> None:
    """Answer each job's title with its CPU seconds and its figure."""
    jobs = {title: make_job(*setting) for title, setting in JOBS.items()}
    for line in sys.stdin:
        started = time.process_time()
        figure = jobs[line.strip()]()
        print(time.process_time() - started, figure, flush=True)


def unpack_earlier(results: Path) -> Path:
    """The earlier release's folder. It is kept, so that its kernel is compiled only once."""
    folder = results / f".{EARLIER}"  # hidden, so that mypy sees no second package
    if not (folder / "arptune").exists():
        archive = subprocess.check_output(["git", "archive", EARLIER, "arptune"], cwd=ROOT)
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
    return folder


def start_side(folder: Path) -> subprocess.Popen[str]:
    return subprocess.Popen(
        [sys.executable, "-P", __file__, "serve"],
        env=os.environ | {"PYTHONPATH": str(folder), "OPENBLAS_NUM_THREADS": "1"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )


def ask(side: subprocess.Popen[str], title: str) -> tuple[float, float]:
    assert side.stdin and side.stdout
    print(title, file=side.stdin, flush=True)
    seconds, figure = map(float, side.stdout.readline().split())
    return seconds, figure


def main() -> None:
    from benchmarks.common import RESULTS, show  # the earlier release's process lacks these

    if hasattr(os, "sched_setaffinity"):  # both sides on one core, since cores differ in speed
        os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])
    folders = [unpack_earlier(RESULTS), ROOT]
    pairs: dict[str, list[list[tuple[float, float]]]] = {title: [] for title in JOBS}
    for _ in range(PROCESSES):  # each process is a little faster or slower than the next
        with ExitStack() as stack:
            sides = [stack.enter_context(start_side(folder)) for folder in folders]
            for title in JOBS:
                for turn in range(TURNS + 1):
                    order = 1 if turn % 2 else -1
                    pair = [ask(side, title) for side in sides[::order]][::order]
                    pairs[title] += [pair] if turn else []  # the first turn loads the kernel
    rows = [
        [
            title,
            f"{1000 * median(then[0] for then, _ in own):.1f}",
            f"{1000 * median(now[0] for _, now in own):.1f}",
            f"{median(now[0] / then[0] for then, now in own) - 1:+.1%}",
            all(then[1] == now[1] for then, now in own),
        ]
        for title, own in pairs.items()
    ]
    header = ["", f"{EARLIER} (ms)", "now (ms)", "cost", "equal values"]
    show("What thread safety costs a solver without threads", header, rows)


if __name__ == "__main__":
    serve() if sys.argv[1:] == ["serve"] else main()
