"""What one run has spent and found. A solver reaches it only through its budget.

A solver may evaluate from several threads. Each evaluation is charged and numbered under a lock
when it begins, and its route flies outside the lock. So threads work in parallel, and the record of
improvements follows the order in which they asked, whichever of them finishes first.
"""

import math
import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Lock, get_ident
from typing import NamedTuple, NoReturn, Self
from weakref import WeakSet

from arptune.base.errors import ArptuneError, counted
from arptune.problem.engine import Costs
from arptune.problem.instance_data import InstanceData

_OTHER_PROCESS = (
    "A budget cannot be used in another process, where its evaluations would not be counted. "
    "Use budget.evaluate_many, or a pool of threads."
)


class BudgetSpent(ArptuneError):
    """One evaluation too many. It ends the run, and the best route so far stands."""


@dataclass(frozen=True)
class _QuietEnd:
    """A `threading.excepthook` that prints no traceback for a thread whose budget is spent."""

    otherwise: Callable[[threading.ExceptHookArgs], object]

    def __call__(self, ending: threading.ExceptHookArgs) -> None:
        if not isinstance(ending.exc_value, BudgetSpent):
            self.otherwise(ending)


class Found(NamedTuple):
    """An evaluated route."""

    legs: int
    """The legs that the run had been charged, this route's included."""
    objective: float
    route: list[int]


class _Spender:
    """One thread's part in a run. It has an objective of its own, since those hold buffers."""

    def __init__(self, costs: Costs) -> None:
        self.of_route, self.of_routes = costs
        self.is_flying = False
        """Whether it has been charged for routes that it has yet to record."""


class Account:
    """The evaluations of one run: it counts them, refuses one too many, and keeps the best."""

    def __init__(
        self, instance: InstanceData, total: int, informed: bool, costs: Costs | None = None
    ) -> None:
        """`costs` is for the calling thread. Without it, the run has the engine to itself."""
        self.instance, self.total, self.informed = instance, total, informed
        self._n = instance.n
        # The unit of account is the leg. An evaluation is n of them, reused or not.
        self._legs, self._most_legs = 0, total * instance.n
        self._found: list[Found] = []
        """Every route that may be an improvement."""
        self._best, self._best_legs = math.inf, 0
        """The best objective so far, and the legs that had been charged when it was asked for."""
        self._lock, self._process, self._own_thread = Lock(), os.getpid(), get_ident()
        self._spenders: dict[int, _Spender] = {}
        self._spender(costs)
        _accounts.add(self)
        if informed:
            self.evaluate(list(instance.greedy.route))

    def __deepcopy__(self, _memo: object) -> Self:
        """Some libraries copy the function that they optimise. The copy spends the same budget."""
        return self

    def __reduce__(self) -> NoReturn:
        raise ArptuneError(_OTHER_PROCESS)

    @property
    def used(self) -> int:
        return math.ceil(self._legs / self._n)

    @property
    def remaining(self) -> int:
        """Zero once the run has ended."""
        left = self._most_legs - self._legs
        return left // self._n if left > 0 else 0

    @property
    def is_threaded(self) -> bool:
        """Whether any thread but the run's own has used the budget."""
        return len(self._spenders) > 1

    def evaluate(self, route: list[int]) -> float:
        spender = self._spenders.get(get_ident()) or self._spender()
        try:
            spender.is_flying = True
            with self._lock:
                legs = self._legs + self._n
                if legs > self._most_legs:
                    raise self.ending()
                self._legs = legs
            objective = spender.of_route(route)
            if objective < self._best or legs < self._best_legs:
                self._record(legs, objective, route)
            return objective
        finally:
            spender.is_flying = False

    def evaluate_many(self, routes: list[list[int]]) -> list[float]:
        """As one `evaluate` after another: routes past the budget end the run."""
        with self._flying() as spender:
            with self._lock:
                affordable, legs = routes[: self.remaining], self._legs
                self._legs += self._n * len(affordable)
            objectives = spender.of_routes(affordable) if affordable else []
            for route, objective in zip(affordable, objectives, strict=True):
                legs += self._n
                if objective < self._best or legs < self._best_legs:
                    self._record(legs, objective, route)
        if len(affordable) < len(routes):
            raise self.ending()
        return objectives

    def charge(self, legs: int) -> None:
        """Pay for single legs."""
        with self._flying(), self._lock:
            if self._legs + legs > self._most_legs:
                raise self.ending()
            self._legs += legs

    def close_with(self, route: list[int]) -> None:
        """One last route is free, since the solver learns nothing from it. A run costs one."""
        with self._flying() as spender:
            with self._lock:
                if not self._most_legs:
                    return
                self._most_legs, self._legs = 0, max(self._legs, self._n)
            self._record(self._legs, spender.of_route(route), route)

    def close(self) -> list[Found]:
        """End the run, and give each route that was better than all before it.

        Evaluations that other threads have begun still count, and any later one is refused.
        """
        with self._lock:
            self._most_legs = 0
        self._spender().is_flying = False
        for spender in list(self._spenders.values()):
            while spender.is_flying:
                time.sleep(0.001)
        best, improvements = math.inf, []
        for found in sorted(self._found, key=lambda each: each.legs):
            if found.objective < best:
                best = found.objective
                improvements.append(found)
        return improvements

    def ending(self) -> ArptuneError:
        """The exception that stops a solver which may evaluate no more."""
        if os.getpid() != self._process:
            return ArptuneError(_OTHER_PROCESS)
        if get_ident() != self._own_thread and not isinstance(threading.excepthook, _QuietEnd):
            threading.excepthook = _QuietEnd(threading.excepthook)
        return BudgetSpent(f"The budget of {counted(self.total, 'evaluation')} is spent.")

    def _spender(self, costs: Costs | None = None) -> _Spender:
        """That of the calling thread."""
        if get_ident() not in self._spenders:
            costs = costs or self.instance.mechanics.costs(self.instance.start_mjd, self.total)
            self._spenders[get_ident()] = _Spender(costs)
        return self._spenders[get_ident()]

    @contextmanager
    def _flying(self) -> Iterator[_Spender]:
        spender = self._spender()
        try:
            spender.is_flying = True
            yield spender
        finally:
            spender.is_flying = False

    def _record(self, legs: int, objective: float, route: list[int]) -> None:
        """Keep a route that is the best so far, or that was asked for before the best."""
        with self._lock:
            self._found.append(Found(legs, objective, route))
            if objective < self._best:
                self._best_legs = max(legs, self._best_legs)  # first, as readers take no lock
                self._best = objective

    @staticmethod
    def close_forked_copies() -> None:
        """A process that a solver forks would evaluate on a copy of its account, uncounted."""
        for each in list(_accounts):
            each._lock, each._most_legs = Lock(), 0  # noqa: SLF001


_accounts = WeakSet[Account]()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=Account.close_forked_copies)
