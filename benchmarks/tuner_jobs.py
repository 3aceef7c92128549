"""One study of one tuner, and its choice scored against the defaults on unseen instances.

Finished jobs are kept in benchmarks/results/, so a benchmark resumes. Remove that folder after
changing the code.
"""

import hashlib
import json
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from unittest.mock import patch

import optuna

import arptune
from arptune.base.files import write_atomically
from arptune.execution.config import Config
from arptune.execution.pool import open_pool
from arptune.execution.task import Task, mean_score, runs_and_first_failure
from arptune.execution.task_runner import TaskRunner
from arptune.planning.file_parsing import validate_section
from arptune.planning.plan_building import make_plan
from arptune.planning.study_file import StudyFile
from arptune.planning.study_plan import StudyPlan
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import load_instance_data
from arptune.stores.database import Database
from arptune.stores.study_store import StudyStore
from arptune.tuning.coordinator import Coordinator
from arptune.user_code.solver_lookup import find_solver
from benchmarks.common import RESULTS
from benchmarks.peers import PEERS, Choice

_THREE_SIZES, _FIVE_SIZES = [10, 15, 20], [10, 15, 20, 25, 30]
SCENARIOS = {
    "informed UMM": ("umm", "greedy", _THREE_SIZES),
    "annealer": ("benchmarks.annealer:SOLVER", "random", _THREE_SIZES),
    "black-box FAT-EA": ("fat-ea", "random", _THREE_SIZES),
    "black-box FAT-RLS": ("fat-rls", "random", _THREE_SIZES),
    "informed FAT-RLS, five sizes": ("fat-rls", "greedy", _FIVE_SIZES),
}


@dataclass(frozen=True)
class Job:
    scenario: str
    tuner: str
    runs: int
    seed: int
    """The tuner's own, which also decides the fresh training instances."""
    unseen: range
    """The unseen instances' seeds; the sizes take turns."""
    settings: dict[str, Any] = field(default_factory=dict)
    """Constants of `arptune.tuning.model` to change, as in {"proposals._WIDTH": 1}."""


def run(job: Job) -> dict[str, Any]:
    """The tuner's choice and its `difference` from the defaults; empty if it refused."""
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    plan = plan_of(job)
    tuner = ({"arptune": _with_tune, "ModelSampler": _with_model_sampler} | PEERS)[job.tuner]
    with ExitStack() as stack:
        for name, value in job.settings.items():
            stack.enter_context(patch(f"arptune.tuning.model.{name}", value))
        choice = _kept(job.tuner, job, lambda: tuner(plan))
    if not choice:
        return {}
    chosen = plan.config(plan.defaults.solver, choice["params"])
    scores = [unseen_score(each, plan.sizes, job.unseen) for each in (chosen, plan.defaults)]
    return choice | {"difference": scores[0] - scores[1]}


def plan_of(job: Job) -> StudyPlan:
    solver, init, sizes = SCENARIOS[job.scenario]
    settings = {
        "solver": solver,
        "init": init,
        "budget": 100,
        "max_runs": job.runs,
        "seed": job.seed,
        "train": {"sizes": sizes},
        # The verdict and the ablation choose nothing, so they are kept cheap.
        "test": {"instances": ["10_999"], "repeats": 1},
        "ablation": False,
    }
    return make_plan(validate_section(StudyFile, settings), "", Path("benchmark.toml"))


def _with_tune(plan: StudyPlan) -> Choice:
    store = StudyStore(Database(Path(), None), optuna.storages.InMemoryStorage())
    with open_pool(plan.space.solvers, workers=1) as pool:
        study = Coordinator(plan, store, pool).run()
    assert study.outcome
    return {"params": study.winner.config.params, "runs": study.outcome.runs_used}


def _with_model_sampler(plan: StudyPlan) -> Choice:
    """A user's own study. It stops where `tune` would, with 5% of the runs for the final race."""
    file, limit = plan.file, plan.limits.max_runs or 0
    objective = arptune.Objective(
        file.solver, sizes=plan.sizes, budget=file.budget, init=file.init, seed=file.seed
    )
    study, runs = optuna.create_study(sampler=arptune.ModelSampler(objective)), [0]
    while sum(runs) + runs[-1] <= 0.93 * limit:
        study.optimize(objective, n_trials=1)
        runs.append(study.trials[-1].user_attrs["arptune"]["runs_used"])
    answer = arptune.conclude(study, objective, test={"instances": ["10_999"], "repeats": 1})
    assert answer.runs_used <= limit
    return {"params": answer.params, "runs": answer.runs_used}


def unseen_score(config: Config, sizes: list[int], seeds: range) -> float:
    def compute() -> float:
        tasks = [Task(config, _instance(sizes[seed % len(sizes)], seed), seed) for seed in seeds]
        runs, failure = runs_and_first_failure(
            TaskRunner({config.solver: find_solver(config.solver)}).results_in_order(tasks)
        )
        assert not failure, failure
        return mean_score(runs)

    return _kept("scores", (config, sizes, seeds), compute)


@cache
def _instance(n: int, seed: int) -> InstanceData:
    return load_instance_data(f"{n}_{seed}")


def _kept(folder: str, key: object, compute: Callable[[], Any]) -> Any:
    name = hashlib.sha256(repr(key).encode()).hexdigest()[:20]
    path = RESULTS / "tuners" / folder / f"{name}.json"
    if not path.exists():
        write_atomically(path, json.dumps(compute()))
    return json.loads(path.read_text())
