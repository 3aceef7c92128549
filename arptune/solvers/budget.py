"""The objective as a solver sees it: counted, traced, and refused once too often."""

from collections.abc import Iterable

import numpy as np

from arptune.problem.route import checked_route
from arptune.solvers.account import Account

INITS = ("random", "greedy")
DEFAULT_BUDGET = 400


class Budget:
    """`n` asteroids, and `total` evaluations of which `used` are spent."""

    def __init__(self, account: Account) -> None:
        self.n = account.instance.n
        self._account = account

    @property
    def total(self) -> int:
        return self._account.total

    @property
    def used(self) -> int:
        return self._account.used

    @property
    def remaining(self) -> int:
        return self._account.total - self._account.used

    def start(self, rng: np.random.Generator) -> tuple[list[int], float]:
        """The first route and its objective: the greedy one if informed, else a random one."""
        if self._account.informed:
            greedy = self._account.instance.greedy
            return list(greedy.route), greedy.objective
        route = rng.permutation(self.n).tolist()
        return route, self.evaluate(route)

    def evaluate(self, route: Iterable[int]) -> float:
        """Spend one evaluation on a permutation of 0 to n − 1, and return its objective."""
        return self._account.evaluate(checked_route(route, self.n))
