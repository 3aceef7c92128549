"""What tuning and tracking add to a study's solver runs, and what a second worker gains.

A study is the whole `arptune tune` command in an empty folder: imports, both stores' creation, the
search, the race, the verdict, certification, plots and the report. "Runs alone" is the very same
tasks on two workers that are already running, with nothing else to do.
"""

import argparse
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from arptune.files.planning import read_plan
from arptune.runs.cases import Case
from arptune.runs.pool import open_pool
from arptune.runs.task import Config, Result, Task
from arptune.solvers.registry import find_solver
from arptune.stores.database import Database
from arptune.stores.records import Study
from arptune.stores.study_store import StudyStore, quiet_optuna
from arptune.tuning.coordinator import Coordinator
from benchmarks.common import show, timed_study


def tasks_of(path: Path) -> list[Task]:
    """A finished study's tasks: its trials', and those that its test and ablation stored."""
    plan, database, tasks = read_plan(path), Database(path.parent, None), list[Task]()

    class Recorder(Coordinator):
        def _measure(
            self, stage: str, configs: Sequence[Config], cases: Sequence[Case]
        ) -> list[list[Result]]:
            tasks.extend(Task(config, *case) for config in configs for case in cases)
            return super()._measure(stage, configs, cases)

        def replay(self) -> Study:
            study = self.run()
            assert study.outcome
            self._conclude(study.outcome.race, study.outcome.findings)
            return study

    with quiet_optuna(), database.connected() as storage, open_pool({}) as pool:
        study = Recorder(plan, StudyStore(database, storage), pool).replay()
    train = {instance.name: instance for instance in plan.train}
    return tasks + [Task(t.config, train[r.instance], r.seed) for t in study.trials for r in t.runs]


def runs_alone(path: Path) -> tuple[int, float]:
    tasks = tasks_of(path)
    with open_pool({"fat-rls": find_solver("fat-rls")}, workers=2) as pool:
        list(pool.stream(tasks[:20]))  # until both workers are up
        started = time.perf_counter()
        return sum(1 for _ in pool.stream(tasks)), time.perf_counter() - started


def measure(budget: int) -> list[object]:
    settings = {"solver": "fat-rls", "budget": budget, "max_runs": 3000}
    settings["train"] = {"sizes": [10, 15, 20, 25, 30], "seeds": list(range(1, 11))}
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        one, _ = timed_study(settings, Path(first), "--workers", "1")
        count, alone = runs_alone(Path(first, "study.toml"))
        two, _ = timed_study(settings, Path(second), "--workers", "2")
    return [
        budget,
        f"{count:,}",
        f"{alone:.1f}",
        f"{two:.1f}",
        f"{two / alone:.2f}×",
        f"{one:.1f}",
        f"{one / two:.2f}×",
    ]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--budget", type=int, action="append")
    header = [
        "budget",
        "runs",
        "runs alone (s)",
        "study (s)",
        "ratio",
        "one worker (s)",
        "two workers gain",
    ]
    rows = [measure(budget) for budget in parser.parse_args().budget or (400, 100)]
    show("A tracked FAT-RLS study with max_runs = 3000, n = 10 to 30", header, rows)
