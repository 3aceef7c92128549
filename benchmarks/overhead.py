"""What storing and tracking cost: a long study against its runs alone, and the demo.

Each commit that is named runs its own demo beside this checkout's.
"""

import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from arptune.files.plan import Plan
from arptune.files.sweep_plan import read_plan_or_sweep
from arptune.runs.pool import open_pool
from arptune.runs.task import Task
from arptune.stores.database import Database
from arptune.stores.reading import read_study
from benchmarks.common import show, timed_study
from benchmarks.first_release import ROOT, check_out, python

LONG = {"solver": "fat-rls", "budget": 400, "max_runs": 30_000, "ablation": False}
LONG |= {"train": {"sizes": [10, 15, 20, 25, 30]}, "test": {"max_runs": 600}}
ROUNDS = 5


def long_study() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        tracked, _ = timed_study(LONG, folder)
        plan, study = (
            read_plan_or_sweep(folder / "study.toml"),
            read_study(Database(folder, None), "study"),
        )
    assert study.outcome
    assert isinstance(plan, Plan)
    test = study.outcome.test
    challenger = study.trials[study.outcome.race.challenger or 0].config
    ran = [(trial.config, run) for trial in study.trials for run in trial.runs]
    ran += [(config, run) for config in (study.defaults, challenger) for run in test.default_runs]
    instances = {name: plan.instance(name) for name in {run.instance for _, run in ran}}
    tasks = [Task(config, instances[run.instance], run.seed) for config, run in ran]
    with open_pool(plan.space.solvers) as pool:
        list(pool.stream(tasks[:100]))  # the workers' start is not part of the runs
        started = time.perf_counter()
        count = sum(1 for _ in pool.stream(tasks))
        alone = time.perf_counter() - started
    row = [f"{count:,}", f"{tracked:.0f}", f"{alone:.0f}", f"{tracked / alone:.2f}×"]
    show("A tracked study", ["runs", "the study (s)", "its runs alone (s)", "ratio"], [row])


def demo_seconds(checkout: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        python(checkout, folder, "-m", "arptune", "tune", str(checkout / "studies/quickstart.toml"))
        return time.perf_counter() - started


def demos(commits: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        checkouts = {"this checkout": ROOT} | {each: Path(folder, each) for each in commits}
        for commit in commits:
            check_out(commit, checkouts[commit])
        # The first round compiles.
        _, *rounds = ([*map(demo_seconds, checkouts.values())] for _ in range(ROUNDS + 1))
    rows = [
        [
            name,
            f"{median(each[i] for each in rounds):.1f}",
            f"{median(each[0] / each[i] for each in rounds):.2f}×",
        ]
        for i, name in enumerate(checkouts)
    ]
    show("The demo", ["", "seconds", "this checkout takes"], rows)


if __name__ == "__main__":
    demos(sys.argv[1:])
    long_study()
