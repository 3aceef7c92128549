"""The tasks that a worker receives, the results that it returns, and summaries of runs."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import TypeVar

import numpy as np

from arptune.base.version import __version__
from arptune.execution.config import Config, values_text
from arptune.execution.single_run import Solution, run_solver_noting_threads
from arptune.problem.engine import ObjectiveFunctions
from arptune.problem.instance_data import InstanceData
from arptune.solver_interface.solver import Solver
from arptune.user_code.solver_lookup import name_without_main_prefix

Item = TypeVar("Item")
TARGETS = ("final", "anytime")
_MOST_SHARED_LEGS = 200_000  # beyond that, the memory of many runs at once would be too much


@dataclass(frozen=True)
class Task:
    """One run to be made: a config, an instance and a seed for the solver."""

    config: Config
    instance: InstanceData
    seed: int
    target: str = "final"
    """What its run is scored by: the best objective in the end, or over the whole budget."""

    def __str__(self) -> str:
        solver, values = name_without_main_prefix(self.config.solver), values_text(self.config)
        return f"{solver}({values}) on {self.instance.name} with seed {self.seed}"

    @property
    def most_legs(self) -> int:
        """The number of legs that the run solves if it spends its whole budget."""
        return self.instance.n * self.config.budget

    @property
    def can_be_interleaved(self) -> bool:
        """Whether its engine and its length allow it to be interleaved with other runs."""
        return self.instance.engine == "native" and self.most_legs <= _MOST_SHARED_LEGS


@dataclass(frozen=True)
class Run(Solution):
    """The result of a task that finished: a solution, with the figures that studies report."""

    greedy: float
    """The objective of the instance's greedy route."""
    delta_v_kms: float
    days: float
    anytime_objective: float | None = None
    """The mean of the best-so-far over the whole budget, where that is the task's target."""
    release: str = "0.1.0"
    """The release of arptune that made the run. A stored run that names none is from the first."""
    threaded: bool = field(default=False, compare=False, repr=False)
    """Whether the solver evaluated from threads of its own, whose order may differ each time."""

    @property
    def size(self) -> int:
        return len(self.route)

    @property
    def score(self) -> float:
        """The percentage by which the objective of the task's target exceeds the greedy route's."""
        if self.anytime_objective is None:
            return self.final_score
        return 100 * (self.anytime_objective - self.greedy) / self.greedy

    @property
    def final_score(self) -> float:
        """The score of the run's best route, whatever the task's target is."""
        return 100 * (self.objective - self.greedy) / self.greedy


@dataclass(frozen=True)
class Failure:
    """The result of a task that did not finish, with the reason to show to the user."""

    reason: str

    @classmethod
    def of(cls, task: Task, cause: str) -> "Failure":
        """Make a failure whose reason gives the cause, and the task's instance and seed."""
        return cls(f"{cause} (on {task.instance.name}, seed {task.seed})")


class CrashOrTimeout(Failure):
    """A run that crashed its worker or passed its time limit, and so raised nothing."""


Result = Run | Failure


def run_task(task: Task, solver: Solver, costs: ObjectiveFunctions | None = None) -> Run:
    """Run a task in this process. An exception from the solver goes to the caller."""
    config, instance = task.config, task.instance
    solution, threaded = run_solver_noting_threads(
        instance, solver, config.budget, task.seed, config.init, config.params, costs
    )
    legs = instance.mechanics.solve_route(solution.route, instance.start_mjd)
    return Run(
        **vars(solution),
        greedy=instance.greedy.objective,
        delta_v_kms=float(legs[:, 3:].sum()),
        days=float(legs[:, 1:3].sum()),
        release=__version__,
        threaded=threaded,
        anytime_objective=mean_best_so_far(solution, config.budget)
        if task.target == "anytime"
        else None,
    )


def mean_best_so_far(solution: Solution, budget: int) -> float:
    """The mean of the best objective so far, over evaluations 1 to `budget`.

    A solver that stops early keeps its best to the end.
    """
    found_at, objectives = zip(*solution.improvements, strict=True)
    evaluations_held = np.diff([*found_at, budget + 1]).tolist()
    return fmean(objectives, weights=evaluations_held)


def derived_seed(*labels: object) -> int:
    """A seed that depends on its labels alone: not on the worker, the clock or a library."""
    return int.from_bytes(hashlib.sha256(repr(labels).encode()).digest()[:4]) >> 1


def runs_and_first_failure(results: Iterable[Result]) -> tuple[list[Run], str]:
    """Return the runs that finished, and the reason for the first failure (empty if none)."""
    results = list(results)
    reasons = (result.reason for result in results if isinstance(result, Failure))
    return [result for result in results if isinstance(result, Run)], next(reasons, "")


def any_threaded(results: Iterable[Result]) -> bool:
    """Whether the solver evaluated from threads of its own in any of these runs."""
    return any(isinstance(result, Run) and result.threaded for result in results)


def mean_score(runs: Iterable[Run]) -> float:
    return fmean(run.score for run in runs)


def instance_weights(runs: Sequence[Run]) -> list[float]:
    """A weight for each run, such that every instance counts alike however many runs it has."""
    counts = Counter(run.instance for run in runs)
    most = max(counts.values())
    return [most / counts[run.instance] for run in runs]


def best_run(runs: Sequence[Run]) -> Run:
    """The run with the lowest final score."""
    return min(runs, key=lambda run: run.final_score)


def best_so_far(runs: Sequence[Run], evaluations: np.ndarray) -> np.ndarray:
    """Each run's best objective after so many evaluations: NaN until it has a whole route."""
    curves = np.empty((len(runs), len(evaluations)))
    for curve, run in zip(curves, runs, strict=True):
        when, values = zip(*run.improvements, strict=True)
        curve[:] = np.array([np.nan, *values])[np.searchsorted(when, evaluations, side="right")]
    return curves


def scores_so_far(runs: Sequence[Run], evaluations: np.ndarray) -> np.ndarray:
    """Each run's best score after so many evaluations, in the same shape as `best_so_far`."""
    greedy = np.array([[run.greedy] for run in runs])
    return 100 * (best_so_far(runs, evaluations) / greedy - 1)


def checkpoints(budget: int, most: int) -> np.ndarray:
    """Up to `most` evaluation numbers, spread evenly from 1 to `budget`."""
    return np.unique(np.linspace(1, budget, most).round().astype(int))


def evenly_spread_sample(items: Sequence[Item], most: int) -> list[Item]:
    """Up to `most` of the items, spread evenly from the first to the last."""
    return [items[place - 1] for place in checkpoints(len(items), most)] if items else []
