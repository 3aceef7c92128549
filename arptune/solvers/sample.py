"""The evaluated routes that UMM and CEGO learn from."""

import math

import numpy as np

from arptune.solver_interface.budget import Budget
from arptune.solver_interface.parameters import Integer
from arptune.solvers.kendall import farthest, signature_words, write_precedence_signature

M_INI = Integer(
    "m_ini", 10, 1, 1000, search=(2, 30), log=True, help="number of routes in the initial sample"
)


class EvaluatedRouteArchive:
    """Distinct routes and their objectives. It starts with `m_ini` that lie far apart."""

    def __init__(self, budget: Budget, rng: np.random.Generator, m_ini: int) -> None:
        self._budget, self._rng = budget, rng
        self._seen: set[bytes] = set()
        self.size = 0
        self.capacity = min(budget.total, math.factorial(min(budget.n, 12)))
        self.routes = np.empty((self.capacity, budget.n), np.int64)
        self.objectives = np.empty(self.capacity)
        self.signatures = np.empty((self.capacity, signature_words(budget.n)), np.uint64)
        route, objective = budget.start(rng)
        self._keep(np.array(route), objective)
        while self.size < min(m_ini, self.capacity):
            self.evaluate(self.far_route())

    def __contains__(self, route: np.ndarray) -> bool:
        return route.tobytes() in self._seen

    def evaluate(self, route: np.ndarray) -> None:
        """Spend one evaluation on a route, and add it to the sample."""
        self._keep(route, self._budget.evaluate(route.tolist()))

    def far_route(self) -> np.ndarray:
        """A new route: the farthest of 1,000 random ones from all those evaluated."""
        while True:
            route = farthest(self.signatures[: self.size], self._budget.n, 1000, self._rng)
            if route not in self:
                return route

    def _keep(self, route: np.ndarray, objective: float) -> None:
        self._seen.add(route.tobytes())
        self.routes[self.size], self.objectives[self.size] = route, objective
        write_precedence_signature(route, self.signatures[self.size])
        self.size += 1
