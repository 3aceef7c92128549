"""The budget that a solver is handed, which evaluates routes and counts the evaluations."""

from collections.abc import Iterable
from itertools import islice

import numpy as np

from arptune.base.errors import InputError, brief_repr
from arptune.problem.route import validate_route
from arptune.solver_interface.account import Account

INITS = ("random", "greedy")
DEFAULT_BUDGET = 400


class Budget:
    """What a solver's search function is handed. It evaluates routes, and counts them.

    An evaluation past the budget ends the run quietly. Its methods may be called from several
    threads at once, but not from another process.

    Attributes:
        n: The number of asteroids.

    Example:
        >>> import arptune
        >>> def search(budget, rng):
        ...     route, objective = budget.start(rng)
        ...     while budget.remaining:
        ...         budget.evaluate(rng.permutation(route))
        >>> arptune.solve("synthetic:6_1", arptune.Solver(search), budget=20).evaluations
        20
    """

    def __init__(self, account: Account) -> None:
        self.n = account.instance.n
        self._account = account

    @property
    def total(self) -> int:
        """The evaluations that the run may make."""
        return self._account.total

    @property
    def used(self) -> int:
        """Those that it has made."""
        return self._account.used

    @property
    def remaining(self) -> int:
        """Those that are left."""
        return self._account.remaining

    def start(self, rng: np.random.Generator) -> tuple[list[int], float]:
        """The first route and its objective: the greedy one if informed, else a random one.

        Either counts as one evaluation.

        Args:
            rng: The generator that the search function was handed.
        """
        if self._account.informed:
            greedy = self._account.instance.greedy
            return list(greedy.route), greedy.objective
        route = rng.permutation(self.n).tolist()
        return route, self.evaluate(route)

    def evaluate(self, route: Iterable[int]) -> float:
        """Spend one evaluation, and return the objective.

        Args:
            route: A permutation of 0 to n − 1.
        """
        return self._account.evaluate(validate_route(route, self.n))

    def evaluate_many(self, routes: Iterable[Iterable[int]]) -> list[float]:
        """The same as `evaluate` on each in turn, and faster for eight routes or more.

        Args:
            routes: Permutations of 0 to n − 1.
        """
        if not isinstance(routes, Iterable):
            raise InputError(f"evaluate_many takes a list of routes, not {brief_repr(routes)}.")
        # One route past the budget ends the run, so an endless generator is read no further.
        some = islice(routes, self.remaining + 1)
        return self._account.evaluate_many([validate_route(route, self.n) for route in some])
