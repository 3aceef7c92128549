"""A task goes in and a result comes out: all that a worker knows."""

import hashlib
import logging
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.problem.engine import Costs
from arptune.problem.instance import Instance
from arptune.runs.solve import Solution, check_setting, run_solver
from arptune.solvers.parameters import Params
from arptune.solvers.registry import SHARE_LANES
from arptune.solvers.solver import Solver
from arptune.solvers.values import caps_text, check_signature, search_arguments

log = logging.getLogger(__name__)
_MOST_SHARED_LEGS = 200_000  # beyond that, the memory of many runs at once would be too much


@dataclass(frozen=True)
class Config:
    """All that a run needs but the instance and the seed."""

    solver: str
    params: Params
    init: str
    budget: int
    tolerance: float = DEFAULT_TOLERANCE


@dataclass(frozen=True)
class Task:
    config: Config
    instance: Instance
    seed: int

    @property
    def most_legs(self) -> int:
        return self.instance.n * self.config.budget

    @property
    def shares_lanes(self) -> bool:
        """Whether it may advance together with others in one worker."""
        is_native = self.instance.engine == "native"
        return (
            is_native and self.config.solver in SHARE_LANES and self.most_legs <= _MOST_SHARED_LEGS
        )


@dataclass(frozen=True)
class Run(Solution):
    """A solution, with the figures that studies report."""

    greedy: float
    delta_v_kms: float
    days: float

    @property
    def size(self) -> int:
        return len(self.route)

    @property
    def score(self) -> float:
        return 100 * (self.objective - self.greedy) / self.greedy


@dataclass(frozen=True)
class Failure:
    reason: str

    @classmethod
    def of(cls, task: Task, cause: str) -> "Failure":
        return cls(f"{cause} (on {task.instance.name}, seed {task.seed})")


Result = Run | Failure


def perform(task: Task, solver: Solver, costs: Costs | None = None) -> Run:
    config, instance = task.config, task.instance
    solution = run_solver(
        instance, solver, config.budget, task.seed, config.init, config.params, costs
    )
    legs = instance.mechanics.solve_route(solution.route, instance.start_mjd)
    return Run(
        **vars(solution),
        greedy=instance.greedy.objective,
        delta_v_kms=float(legs[:, 3:].sum()),
        days=float(legs[:, 1:3].sum()),
    )


def check_config(config: Config, solver: Solver, sizes: Iterable[int]) -> None:
    """Refuse now what a run on these sizes would refuse later."""
    check_setting(solver, config.init, config.budget)
    for n in sizes:
        check_signature(solver, search_arguments(solver, config.params, n))


def warn_of_caps(solver: Solver, params: Params, sizes: Sequence[int]) -> None:
    if caps := caps_text(solver, params, sizes):
        log.warning(caps)


def derived_seed(*labels: object) -> int:
    """A seed that depends on its labels alone: not on the worker, the clock or a library."""
    return int.from_bytes(hashlib.sha256(repr(labels).encode()).digest()[:4]) >> 1


def split(results: Iterable[Result]) -> tuple[list[Run], str]:
    """The runs that finished, and the reason for the first that did not, if any."""
    results = list(results)
    reasons = (result.reason for result in results if isinstance(result, Failure))
    return [result for result in results if isinstance(result, Run)], next(reasons, "")


def mean_score(runs: Iterable[Run]) -> float:
    return fmean(run.score for run in runs)


def best_so_far(runs: Sequence[Run], evaluations: np.ndarray) -> np.ndarray:
    """Each run's best objective after so many evaluations: NaN until it has a whole route."""
    curves = np.empty((len(runs), len(evaluations)))
    for curve, run in zip(curves, runs, strict=True):
        when, values = zip(*run.improvements, strict=True)
        curve[:] = np.array([np.nan, *values])[np.searchsorted(when, evaluations, side="right")]
    return curves


def checkpoints(budget: int, most: int) -> np.ndarray:
    """Evaluation numbers spread evenly from the first to the last."""
    return np.unique(np.linspace(1, budget, most).round().astype(int))
