"""What one run has spent and found. A solver reaches it only through its budget."""

import math

from arptune.base.errors import ArptuneError, counted
from arptune.problem.engine import Costs
from arptune.problem.instance import Problem


class BudgetSpent(ArptuneError):
    """One evaluation too many. It ends the run, and the best route so far stands."""


class Account:
    def __init__(
        self, instance: Problem, total: int, informed: bool, costs: Costs | None = None
    ) -> None:
        """Without `costs`, the run has the engine to itself."""
        self.instance, self.total, self.informed = instance, total, informed
        self.best = math.inf
        self.best_route: list[int] = []
        self.improvements: list[tuple[int, float]] = []
        self._n = instance.n
        self._cost, self._costs = costs or instance.mechanics.costs(instance.start_mjd, total)
        # The unit of account is the leg. An evaluation is n of them, reused or not.
        self._legs, self._most_legs = 0, total * instance.n
        if informed:
            self.evaluate(list(instance.greedy.route))

    @property
    def used(self) -> int:
        return math.ceil(self._legs / self._n)

    def evaluate(self, route: list[int]) -> float:
        self.charge(self._n)
        objective = self._cost(route)
        if objective < self.best:
            self._record(route, objective)
        return objective

    def evaluate_many(self, routes: list[list[int]]) -> list[float]:
        """As one `evaluate` after another: routes past the budget end the run."""
        affordable = routes[: max(self._most_legs - self._legs, 0) // self._n]
        objectives = self._costs(affordable) if affordable else []
        for route, objective in zip(affordable, objectives, strict=True):
            self.charge(self._n)
            self._record(route, objective)
        if len(affordable) < len(routes):
            self.charge(self._n)
        return objectives

    def charge(self, legs: int) -> None:
        if self._legs + legs > self._most_legs:
            raise BudgetSpent(f"The budget of {counted(self.total, 'evaluation')} is spent.")
        self._legs += legs

    def close_with(self, route: list[int]) -> None:
        """One last route is free, since the solver learns nothing from it. A run costs one."""
        if self._most_legs:
            self._legs, self._most_legs = max(self._legs, self._n), 0
            self._record(route, self._cost(route))

    def _record(self, route: list[int], objective: float) -> None:
        if objective < self.best:
            self.best, self.best_route = objective, route
            self.improvements.append((self.used, objective))
