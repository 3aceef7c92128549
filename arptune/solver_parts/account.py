"""What one run has spent and found. A solver reaches it only through its budget.

A solver may evaluate from several threads. Each evaluation is charged and numbered under a lock
when it begins, and its route flies outside the lock. So threads work in parallel, and the record of
improvements follows the order in which they asked, whichever of them finishes first.
"""

import math
import os
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from threading import Lock, get_ident
from typing import NamedTuple, NoReturn, Self
from weakref import WeakSet

from arptune.base.errors import ArptuneError, counted
from arptune.problem.engine import Costs
from arptune.problem.instance import Problem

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


class Account:
    """The evaluations of one run: it counts them, refuses one too many, and keeps the best."""

    def __init__(
        self, instance: Problem, total: int, informed: bool, costs: Costs | None = None
    ) -> None:
        """Without `costs`, the run has the engine to itself."""
        self.instance, self.total, self.informed = instance, total, informed
        self._n = instance.n
        self._cost, self._costs = costs or instance.mechanics.costs(instance.start_mjd, total)
        # The unit of account is the leg. An evaluation is n of them, reused or not.
        self._legs, self._most_legs = 0, total * instance.n
        self._found = [Found(0, math.inf, [])]
        """Every route that may be an improvement."""
        self._lock, self._process, self._own_thread = Lock(), os.getpid(), get_ident()
        self._is_flying: dict[int, bool] = {}
        """By thread, whether it has been charged for routes that it has yet to record."""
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
        return max((self._most_legs - self._legs) // self._n, 0)

    @property
    def is_threaded(self) -> bool:
        """Whether any thread but the run's own has spent of the budget."""
        return bool(self._is_flying.copy().keys() - {self._own_thread})

    def evaluate(self, route: list[int]) -> float:
        thread = get_ident()
        try:
            legs = self._charge(self._n, thread)
            objective = self._cost(route)
            self._record(legs, objective, route)
            return objective
        finally:
            self._is_flying[thread] = False

    def evaluate_many(self, routes: list[list[int]]) -> list[float]:
        """As one `evaluate` after another: routes past the budget end the run."""
        thread = get_ident()
        try:
            with self._lock:
                affordable, legs = routes[: self.remaining], self._legs
                self._legs, self._is_flying[thread] = legs + self._n * len(affordable), True
            objectives = self._costs(affordable) if affordable else []
            for route, objective in zip(affordable, objectives, strict=True):
                legs += self._n
                self._record(legs, objective, route)
        finally:
            self._is_flying[thread] = False
        if len(affordable) < len(routes):
            raise self.ending()
        return objectives

    def charge(self, legs: int) -> None:
        """Pay for single legs."""
        try:
            self._charge(legs, get_ident())
        finally:
            self._is_flying[get_ident()] = False

    def close_with(self, route: list[int]) -> None:
        """One last route is free, since the solver learns nothing from it. A run costs one."""
        thread = get_ident()
        try:
            with self._lock:
                if not self._most_legs:
                    return
                self._legs, self._most_legs = max(self._legs, self._n), 0
                self._is_flying[thread] = True
            self._record(self._legs, self._cost(route), route)
        finally:
            self._is_flying[thread] = False

    def close(self) -> list[Found]:
        """End the run, and give each route that was better than all before it.

        Evaluations that other threads have begun still count, and any later one is refused.
        """
        with self._lock:
            self._most_legs, self._is_flying[get_ident()] = 0, False
        while any(self._is_flying.copy().values()):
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

    def _charge(self, legs: int, thread: int) -> int:
        """The legs charged so far, these included."""
        with self._lock:
            charged = self._legs + legs
            if charged > self._most_legs:
                raise self.ending()
            self._legs, self._is_flying[thread] = charged, True
        return charged

    def _record(self, legs: int, objective: float, route: list[int]) -> None:
        """A route is dropped only if an earlier one is as good, so this needs no lock."""
        other = self._found[-1]
        if objective < other.objective or legs < other.legs:
            self._found.append(Found(legs, objective, route))

    @staticmethod
    def close_forked_copies() -> None:
        """A process that a solver forks would evaluate on a copy of its account, uncounted."""
        for each in list(_accounts):
            each._lock, each._most_legs = Lock(), 0  # noqa: SLF001


_accounts = WeakSet[Account]()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=Account.close_forked_copies)
