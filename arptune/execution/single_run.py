"""Running one solver once on one instance, in this process."""

import decimal
import math
import time
from collections.abc import Mapping
from contextvars import copy_context
from dataclasses import dataclass
from typing import Any

import numpy as np

from arptune.base.errors import ArptuneError, unknown_name_error
from arptune.base.limits import MAX_SEED, whole_number
from arptune.problem.engine import ObjectiveFunctions
from arptune.problem.instance_data import InstanceData
from arptune.solver_interface.account import Account, BudgetSpent
from arptune.solver_interface.budget import INITS, Budget
from arptune.solver_interface.grey_box import GreyBoxBudget
from arptune.solver_interface.solver import Solver
from arptune.solver_interface.values import complete_params, search_arguments


@dataclass(frozen=True)
class Solution:
    """The best route that one run evaluated, with the record of how the run got there."""

    objective: float
    route: list[int]
    evaluations: int
    improvements: list[tuple[int, float]]
    """A pair (evaluation number, objective) for each time that the run found a new best route."""
    instance: str
    seed: int
    seconds: float
    """The time that the run took, in seconds.

    If the run was interleaved with others, this is the time spent in its own solver code plus its
    share of the time spent evaluating routes.
    """


def run_solver(
    instance: InstanceData,
    solver: Solver,
    budget: int,
    seed: int,
    init: str,
    params: Mapping[str, Any],
) -> Solution:
    """Run a solver once and return its solution. The same arguments give the same run."""
    return run_solver_noting_threads(instance, solver, budget, seed, init, params)[0]


def run_solver_noting_threads(
    instance: InstanceData,
    solver: Solver,
    budget: int,
    seed: int,
    init: str,
    params: Mapping[str, Any],
    costs: ObjectiveFunctions | None = None,
) -> tuple[Solution, bool]:
    """Run a solver once. Return its solution, and whether it evaluated from threads of its own.

    An interleaved run passes the `costs` that evaluate its routes in the shared lanes.
    """
    arguments = search_arguments(solver, complete_params(solver, params), instance.n)
    check_setting(solver, init, budget)
    seed = whole_number("The seed", seed, 0, MAX_SEED)
    started = time.perf_counter()
    account = Account(instance, int(budget), informed=init == "greedy", costs=costs)
    handed = GreyBoxBudget(account) if solver.grey_box else Budget(account)
    try:
        copy_context().run(_call_search, solver, handed, seed, arguments)
    finally:
        improvements = account.close()
    if not improvements:
        raise ArptuneError("The solver evaluated no route. It must call budget.evaluate(route).")
    solution = Solution(
        objective=improvements[-1].objective,
        route=improvements[-1].route,
        evaluations=account.used,
        improvements=[(math.ceil(each.legs / instance.n), each.objective) for each in improvements],
        instance=instance.name,
        seed=seed,
        seconds=time.perf_counter() - started,
    )
    return solution, account.is_threaded


def _call_search(solver: Solver, budget: Budget, seed: int, arguments: Mapping[str, Any]) -> None:
    """Call the search function, until it returns or its budget is spent.

    Call this in a copy of the context, so that no other run sees its changes to context variables.
    """
    decimal.setcontext(decimal.getcontext().copy())  # a solver may change it in place
    try:
        solver.search(budget, np.random.default_rng(seed), **arguments)
    except* BudgetSpent:  # a group of tasks or threads may raise several at once
        pass


def check_setting(solver: Solver, init: str, budget: int) -> None:
    """Raise an `InputError` if the solver does not take this budget, or `init` is unknown."""
    whole_number("The budget", budget, 1, solver.max_budget)
    if init not in INITS:
        raise unknown_name_error("init", init, INITS)
