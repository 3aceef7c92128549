"""This solver builds the greedy route, which always flies to the nearest unvisited asteroid.

The literature calls this method greedy nearest neighbour (GNN). Distances are measured in a
straight line, on the day when the spacecraft arrives at its current asteroid. The solver reads the
asteroids' positions, so it is grey-box. It uses one evaluation, and has no parameters.
"""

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


SOLVER = Solver(
    search,
    summary="Always flies to the nearest unvisited asteroid, and uses one evaluation",
    grey_box=True,
)
