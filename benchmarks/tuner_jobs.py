"""One study of one tuner, and its choice scored against the defaults on unseen instances.

Finished jobs are kept in benchmarks/results/, so a benchmark resumes. Remove that folder after
changing the code.
"""

import hashlib
import json
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np
import optuna

from arptune.base.files import write_atomically
from arptune.files.documents import validated
from arptune.files.plan import Plan
from arptune.files.planning import make_plan
from arptune.files.study_file import StudyFile
from arptune.problem.instance import Problem
from arptune.problem.names import named_instance
from arptune.runs.config import Config
from arptune.runs.pool import open_pool
from arptune.runs.task import Task, perform
from arptune.stores.database import Database
from arptune.stores.study_store import StudyStore
from arptune.tuning.coordinator import Coordinator
from arptune.user_code.finding import find_solver
from benchmarks.common import RESULTS
from benchmarks.peers import PEERS, Choice

SCENARIOS = {
    "informed UMM": ("umm", "greedy"),
    "annealer": ("benchmarks.annealer:SOLVER", "random"),
    "black-box FAT-EA": ("fat-ea", "random"),
    "black-box FAT-RLS": ("fat-rls", "random"),
}
SIZES = [10, 15, 20]


@dataclass(frozen=True)
class Job:
    scenario: str
    tuner: str
    runs: int
    seed: int
    train: range
    """The training instances' seeds; each is drawn at every size."""
    unseen: range
    """The unseen instances' seeds; the sizes take turns."""
    settings: dict[str, Any] = field(default_factory=dict)
    """Constants of `arptune.tuning.model` to change, as in {"sampler._WIDTH": 1}."""


def run(job: Job) -> dict[str, Any]:
    """The tuner's choice and its `difference` from the defaults; empty if it refused."""
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    plan = plan_of(job)
    tuner = _with_arptune if job.tuner == "arptune" else PEERS[job.tuner]
    with ExitStack() as stack:
        for name, value in job.settings.items():
            stack.enter_context(patch(f"arptune.tuning.model.{name}", value))
        choice = _kept(job.tuner, job, lambda: tuner(plan))
    if not choice:
        return {}
    chosen = plan.config(plan.defaults.solver, choice["params"])
    scores = unseen_score(chosen, job.unseen), unseen_score(plan.defaults, job.unseen)
    return choice | {"difference": scores[0] - scores[1]}


def plan_of(job: Job) -> Plan:
    solver, init = SCENARIOS[job.scenario]
    settings = {
        "solver": solver,
        "init": init,
        "budget": 100,
        "max_runs": job.runs,
        "seed": job.seed,
        "train": {"sizes": SIZES, "seeds": list(job.train)},
        # The verdict and the ablation choose nothing, so they are kept cheap.
        "test": {"instances": ["10_999"], "repeats": 1},
        "ablation": False,
    }
    plan = make_plan(validated(StudyFile, settings), "", Path("benchmark.toml"))
    return replace(plan, searches_exponents=False)  # every tuner gets the solver's own ranges


def _with_arptune(plan: Plan) -> Choice:
    store = StudyStore(Database(Path(), None), optuna.storages.InMemoryStorage())
    with open_pool(plan.space.solvers, workers=1) as pool:
        study = Coordinator(plan, store, pool).run()
    assert study.outcome
    return {"params": study.winner.config.params, "runs": study.outcome.runs_used}


def unseen_score(config: Config, seeds: range) -> float:
    def compute() -> float:
        solver = find_solver(config.solver)
        runs = (perform(Task(config, _unseen_instance(seed), seed), solver) for seed in seeds)
        return float(np.mean([each.score for each in runs]))

    return _kept("scores", (config, seeds), compute)


@cache
def _unseen_instance(seed: int) -> Problem:
    return named_instance(f"{SIZES[seed % len(SIZES)]}_{seed}")


def _kept(folder: str, key: object, compute: Callable[[], Any]) -> Any:
    name = hashlib.sha256(repr(key).encode()).hexdigest()[:20]
    path = RESULTS / "tuners" / folder / f"{name}.json"
    if not path.exists():
        write_atomically(path, json.dumps(compute()))
    return json.loads(path.read_text())
