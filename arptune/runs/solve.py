"""One solver run."""

import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from arptune.base.errors import ArptuneError, unknown
from arptune.base.limits import MAX_SEED, whole_number
from arptune.problem.instance import Instance
from arptune.problem.names import load_instance
from arptune.solvers.budget import DEFAULT_BUDGET, INITS, Budget, BudgetSpent
from arptune.solvers.registry import find_solver
from arptune.solvers.solver import Solver


@dataclass(frozen=True)
class Solution:
    objective: float
    route: list[int]
    evaluations: int
    improvements: list[tuple[int, float]]
    """Each new best objective, with the number of the evaluation that found it."""
    instance: str
    seed: int
    seconds: float


def solve(
    instance: Instance | str,
    solver: str | Solver,
    budget: int = DEFAULT_BUDGET,
    seed: int = 0,
    init: str = "random",
    params: Mapping[str, Any] | None = None,
) -> Solution:
    """Run a solver once. The same arguments give the same run."""
    instance = instance if isinstance(instance, Instance) else load_instance(instance)
    found = find_solver(solver)
    arguments = found._arguments(found._complete(params or {}), instance.n)
    check_setting(found, init, budget)
    seed = whole_number("The seed", seed, 0, MAX_SEED)
    started = time.perf_counter()
    spent = Budget(instance, int(budget), init == "greedy")
    with suppress(BudgetSpent):
        found.search(spent, np.random.default_rng(seed), **arguments)
    if not spent._best_route:
        raise ArptuneError("The solver evaluated no route. It must call budget.evaluate(route).")
    return Solution(
        objective=spent._best,
        route=spent._best_route,
        evaluations=spent.used,
        improvements=spent._improvements,
        instance=instance.name,
        seed=seed,
        seconds=time.perf_counter() - started,
    )


def check_setting(solver: Solver, init: str, budget: int) -> None:
    whole_number("The budget", budget, 1, solver._max_budget)
    if init not in INITS:
        raise unknown("init", init, INITS)
