"""One solver run."""

import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from arptune.base.errors import ArptuneError, unknown
from arptune.base.limits import MAX_SEED, whole_number
from arptune.problem.engine import Costs
from arptune.problem.instance import Problem
from arptune.solver_parts.account import Account, BudgetSpent
from arptune.solver_parts.budget import INITS, Budget
from arptune.solver_parts.grey_box import GreyBoxBudget
from arptune.solver_parts.solver import Solver
from arptune.solver_parts.values import completed, search_arguments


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


def run_solver(
    instance: Problem,
    solver: Solver,
    budget: int,
    seed: int,
    init: str,
    params: Mapping[str, Any],
    costs: Costs | None = None,
) -> Solution:
    """The same arguments give the same run."""
    arguments = search_arguments(solver, completed(solver, params), instance.n)
    check_setting(solver, init, budget)
    seed = whole_number("The seed", seed, 0, MAX_SEED)
    started = time.perf_counter()
    account = Account(instance, int(budget), informed=init == "greedy", costs=costs)
    handed = GreyBoxBudget(account) if solver.grey_box else Budget(account)
    with suppress(BudgetSpent):
        solver.search(handed, np.random.default_rng(seed), **arguments)
    if not account.best_route:
        raise ArptuneError("The solver evaluated no route. It must call budget.evaluate(route).")
    return Solution(
        objective=account.best,
        route=account.best_route,
        evaluations=account.used,
        improvements=account.improvements,
        instance=instance.name,
        seed=seed,
        seconds=time.perf_counter() - started,
    )


def check_setting(solver: Solver, init: str, budget: int) -> None:
    whole_number("The budget", budget, 1, solver.max_budget)
    if init not in INITS:
        raise unknown("init", init, INITS)
