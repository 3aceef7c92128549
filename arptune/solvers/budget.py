"""The objective as a solver sees it: counted, traced, and refused once too often."""

import math
from collections.abc import Iterable

import numpy as np

from arptune.base.errors import ArptuneError
from arptune.problem.instance import Instance
from arptune.problem.route import checked_route

INITS = ("random", "greedy")
DEFAULT_BUDGET = 400


class BudgetSpent(ArptuneError):
    """One evaluation too many. It ends the run, and the best route so far stands."""


class Budget:
    """`n` asteroids, and `total` evaluations of which `used` are spent."""

    def __init__(self, instance: Instance, total: int, informed: bool) -> None:
        self.n = instance.n
        self._total = total
        self._instance = instance
        self._informed = informed
        self._cost = instance._engine.cost_function(instance.start_mjd, total)
        self._legs = 0  # the unit of account: an evaluation is n legs, reused or not
        self._best = math.inf
        self._best_route: list[int] = []
        self._improvements: list[tuple[int, float]] = []
        if informed:
            self.evaluate(instance._greedy.route)

    @property
    def total(self) -> int:
        return self._total

    @property
    def used(self) -> int:
        return -(-self._legs // self.n)

    @property
    def remaining(self) -> int:
        return self._total + self._legs // -self.n

    def start(self, rng: np.random.Generator) -> tuple[list[int], float]:
        """The first route and its objective: the greedy one if informed, else a random one."""
        if self._informed:
            return list(self._instance._greedy.route), self._instance._greedy.objective
        route = rng.permutation(self.n).tolist()
        return route, self.evaluate(route)

    def evaluate(self, route: Iterable[int]) -> float:
        """Spend one evaluation on a permutation of 0 to n − 1, and return its objective."""
        bodies = checked_route(route, self.n)
        self._charge(self.n)
        objective = self._cost(bodies)
        if objective < self._best:
            self._record(bodies, objective)
        return objective

    def _solve_legs(self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        """For grey-box solvers: single legs, at one evaluation per n."""
        self._charge(len(origins))
        return self._instance._engine.solve_legs(origins, targets, mjds)

    def _charge(self, legs: int) -> None:
        if self._legs + legs > self._total * self.n:
            raise BudgetSpent(f"The budget of {self._total} evaluations is spent.")
        self._legs += legs

    def _record(self, route: list[int], objective: float) -> None:
        if objective < self._best:
            self._best, self._best_route = objective, route
            self._improvements.append((self.used, objective))
