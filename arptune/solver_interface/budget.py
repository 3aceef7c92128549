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
    """The first argument of a solver's search function. It evaluates routes and counts them.

    If the solver asks for more evaluations than the budget allows, the run ends without an error.
    You may call the methods from several threads at once, but not from another process.

    Attributes:
        n: The number of asteroids in the instance.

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
        """The number of evaluations that the run may make."""
        return self._account.total

    @property
    def used(self) -> int:
        """The number of evaluations that the run has made so far."""
        return self._account.used

    @property
    def remaining(self) -> int:
        """The number of evaluations that the run may still make."""
        return self._account.remaining

    def start(self, rng: np.random.Generator) -> tuple[list[int], float]:
        """Return the run's first route and its objective.

        If the run has `init="greedy"`, this is the greedy route. Otherwise it is a random route. In
        both cases, the first route counts as one evaluation.

        Args:
            rng: The random generator that was passed to the search function.
        """
        if self._account.informed:
            greedy = self._account.instance.greedy
            return list(greedy.route), greedy.objective
        route = rng.permutation(self.n).tolist()
        return route, self.evaluate(route)

    def evaluate(self, route: Iterable[int]) -> float:
        """Return the objective (the cost) of a route. This counts as one evaluation.

        Args:
            route: The order in which to visit the asteroids, as a permutation of 0 to n − 1.
        """
        return self._account.evaluate(validate_route(route, self.n))

    def evaluate_many(self, routes: Iterable[Iterable[int]]) -> list[float]:
        """Evaluate several routes, and return a list of their objectives.

        The result is the same as calling `evaluate` on each route in turn, but this method is
        faster for eight routes or more.

        Args:
            routes: The routes, each of which is a permutation of 0 to n − 1.
        """
        if not isinstance(routes, Iterable):
            raise InputError(f"evaluate_many takes a list of routes, not {brief_repr(routes)}.")
        # One route past the budget ends the run, so an endless generator is read no further.
        some = islice(routes, self.remaining + 1)
        return self._account.evaluate_many([validate_route(route, self.n) for route in some])
