"""Greedy nearest neighbour (GNN), the informed baseline."""

import numpy as np

from arptune.problem.engine import EARTH
from arptune.solver_interface.grey_box import GreyBoxBudget
from arptune.solver_interface.solver import Solver


def search(budget: GreyBoxBudget, rng: np.random.Generator) -> None:
    """Fly to the nearest unvisited asteroid until all are visited."""
    if budget.used:  # the informed start is this very route
        return
    route: list[int] = []
    here, mjd = EARTH, budget.start_mjd
    while len(route) < budget.n:
        distances = budget.distances([here], [mjd])[0]
        distances[route] = np.inf
        nearest = int(distances.argmin())
        mjd = budget.solve_legs([here], [nearest], [mjd]).arrival_mjd[0]
        here = nearest
        route.append(nearest)
    budget.finish(route)


SOLVER = Solver(search, summary="Always on to the nearest asteroid; one evaluation", grey_box=True)
