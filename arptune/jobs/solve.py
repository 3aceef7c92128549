"""One solver run, in the user's own process."""

from collections.abc import Mapping
from typing import Any

from arptune.jobs.instance import Instance, problem_of
from arptune.runs.solve import Solution, run_solver
from arptune.solvers.budget import DEFAULT_BUDGET
from arptune.solvers.registry import find_solver
from arptune.solvers.solver import Solver


def solve(
    instance: Instance | str,
    solver: str | Solver,
    budget: int = DEFAULT_BUDGET,
    seed: int = 0,
    init: str = "random",
    params: Mapping[str, Any] | None = None,
) -> Solution:
    """Run a solver once. The same arguments give the same run."""
    return run_solver(problem_of(instance), find_solver(solver), budget, seed, init, params or {})
