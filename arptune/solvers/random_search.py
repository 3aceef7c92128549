"""Random search evaluates uniformly random routes until the budget is spent.

It is the baseline for black-box solvers, and has no parameters.
"""

import numpy as np

from arptune.solver_interface.budget import Budget
from arptune.solver_interface.solver import Solver


def search(budget: Budget, rng: np.random.Generator) -> None:
    """Spend the whole budget on uniformly random routes."""
    while budget.remaining:
        budget.evaluate(rng.permutation(budget.n).tolist())


SOLVER = Solver(search, summary="Evaluates uniformly random routes", interleave=True)
