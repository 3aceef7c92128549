"""What the model costs: all that a search spends on fitting, proposing and answering.

The solver is FAT-EA, with ten searched parameters. Its runs are replaced by made-up scores with
the real ones' noise, since only the coordinator's work is timed; nothing is stored or tracked.
"""

import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, cast

import numpy as np
import optuna
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import RBF, ConstantKernel, WhiteKernel
from threadpoolctl import threadpool_limits

from arptune.execution.pool import Pool
from arptune.execution.task import Run, Task
from arptune.planning.file_parsing import validate_section
from arptune.planning.plan_building import make_plan
from arptune.planning.study_file import StudyFile
from arptune.planning.study_plan import StudyPlan
from arptune.stores.database import Database
from arptune.stores.records import Study
from arptune.stores.study_store import StudyStore
from arptune.tuning.model.axes import Axes
from arptune.tuning.model_search import ModelSearch
from arptune.tuning.study_opening import open_study
from benchmarks.common import show


class MadeUpRuns:
    """Stands in for the pool."""

    def __init__(self) -> None:
        self._rng = np.random.default_rng(0)

    def submit(self, tasks: Sequence[Task]) -> Any:
        return tasks

    def arrivals(self, tasks: Sequence[Task]) -> Iterator[Run]:
        for task in tasks:
            params = task.config.params
            score = 8 * (params["d_ini_ratio"] - 0.7) ** 2 + params["swap"] + self._rng.normal(0, 5)
            yield Run(
                100 + score, [0], 1, [(1, score)], task.instance.name, task.seed, 0, 100, 0, 0
            )


def searched(max_runs: int) -> tuple[StudyPlan, Study, float]:
    train = {"source": "synthetic", "sizes": [10, 15, 20], "seeds": list(range(10))}
    settings = {"solver": "fat-ea", "max_runs": max_runs, "space": {"d_ini_exponent": 1}}
    file = validate_section(StudyFile, settings | {"train": train})
    store = StudyStore(Database(Path(), None), optuna.storages.InMemoryStorage())
    pool = cast(Pool, MadeUpRuns())
    plan, study, _ = open_study(store, make_plan(file, "", Path("cost.toml")), pool)
    started = time.process_time()
    ModelSearch(plan, study, pool, study.trials.append, lambda *_: None).run()
    return plan, study, time.process_time() - started


def one_scikit_learn_fit(plan: StudyPlan, study: Study) -> float:
    """A plainer process than ours, with a length for each parameter, on the same trials."""
    axes = Axes(plan)
    points = np.array([axes.point(trial.config) for trial in study.trials])
    kernel = ConstantKernel() * RBF(np.ones(len(axes.all))) + WhiteKernel()
    started = time.process_time()
    with threadpool_limits(1):
        process = GaussianProcessRegressor(kernel, normalize_y=True)
        process.fit(points, [trial.score for trial in study.trials])
    return time.process_time() - started


def main() -> None:
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    rows, first = [], 0.0
    for max_runs in (3_000, 30_000):
        plan, study, seconds = searched(max_runs)
        first = first or seconds
        rounds = len({trial.round for trial in study.trials})
        figures = f"{seconds:.1f}", f"{seconds / first:.1f}×"
        rows.append([f"{max_runs:,}", len(study.trials), rounds, *figures])
        rows[-1].append(f"{one_scikit_learn_fit(plan, study):.1f}")
    header = ["runs", "trials", "rounds", "all rounds (s)", "ratio", "one scikit-learn fit (s)"]
    show("The model's CPU time, with ten parameters", header, rows)


if __name__ == "__main__":
    main()
