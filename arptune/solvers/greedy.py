"""Greedy nearest neighbour (GNN), the informed baseline. The instance builds the route."""

import numpy as np

from arptune.solvers.budget import Budget
from arptune.solvers.solver import Solver


def search(budget: Budget, rng: np.random.Generator) -> None:
    if not budget.used:
        budget.evaluate(budget._instance._greedy.route)


SOLVER = Solver(search, summary="Always on to the nearest asteroid; one evaluation", _grey_box=True)
