"""What storing and tracking cost: a long study against its runs alone."""

import tempfile
import time
from pathlib import Path

from arptune.execution.pool import open_pool
from arptune.execution.task import Task
from arptune.planning.study_plan import StudyPlan
from arptune.planning.sweep_plan import read_plan_or_sweep
from arptune.stores.database import Database
from arptune.stores.study_reader import read_study
from benchmarks.common import show, timed_study

LONG = {"solver": "fat-rls", "budget": 400, "max_runs": 30_000, "ablation": False}
LONG |= {"train": {"sizes": [10, 15, 20, 25, 30]}, "test": {"max_runs": 600}}


def long_study() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        tracked, _ = timed_study(LONG, folder)
        plan, study = (
            read_plan_or_sweep(folder / "study.toml"),
            read_study(Database(folder, None), "study"),
        )
    assert study.outcome
    assert isinstance(plan, StudyPlan)
    test = study.outcome.test
    challenger = study.trials[study.outcome.race.challenger or 0].config
    ran = [(trial.config, run) for trial in study.trials for run in trial.runs]
    ran += [(config, run) for config in (study.defaults, challenger) for run in test.default_runs]
    instances = {name: plan.instance(name) for name in {run.instance for _, run in ran}}
    tasks = [Task(config, instances[run.instance], run.seed) for config, run in ran]
    with open_pool(plan.space.solvers) as pool:
        list(pool.results_in_order(tasks[:100]))  # the workers' start is not part of the runs
        started = time.perf_counter()
        count = sum(1 for _ in pool.results_in_order(tasks))
        alone = time.perf_counter() - started
    row = [f"{count:,}", f"{tracked:.0f}", f"{alone:.0f}", f"{tracked / alone:.2f}×"]
    show("A tracked study", ["runs", "the study (s)", "its runs alone (s)", "ratio"], [row])


if __name__ == "__main__":
    long_study()
