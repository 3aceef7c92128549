"""The account of what one run has spent and found. A solver reaches it only through its budget.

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

from arptune.base.errors import ArptuneError, count_text
from arptune.problem.engine import ObjectiveFunctions
from arptune.problem.instance_data import InstanceData

_OTHER_PROCESS = (
    "A budget cannot be used in another process, where its evaluations would not be counted. "
    "Use budget.evaluate_many, or a pool of threads."
)


class BudgetSpent(ArptuneError):
    """Raised at one evaluation too many. It ends the run, and the best route so far stands."""


@dataclass(frozen=True)
class _QuietExceptHook:
    """A `threading.excepthook` that prints no traceback for a thread whose budget is spent."""

    otherwise: Callable[[threading.ExceptHookArgs], object]

    def __call__(self, ending: threading.ExceptHookArgs) -> None:
        if not isinstance(ending.exc_value, BudgetSpent):
            self.otherwise(ending)


class FoundRoute(NamedTuple):
    """A route that a run evaluated, with its objective and the moment at which it was asked for."""

    legs: int
    """The legs that the run had been charged, this route's included."""
    objective: float
    route: list[int]


class _EvaluatingThreadState:
    """The state of one thread that evaluates routes for a run.

    Each thread has cost functions of its own, since those hold buffers.
    """

    def __init__(self, costs: ObjectiveFunctions) -> None:
        self.of_route, self.of_routes = costs
        self.is_evaluating = False
        """Whether it has been charged for routes that it has yet to record."""


class Account:
    """The evaluations of one run: it counts them, refuses one too many, and keeps the best."""

    def __init__(
        self,
        instance: InstanceData,
        total: int,
        informed: bool,
        costs: ObjectiveFunctions | None = None,
    ) -> None:
        """Open an account of `total` evaluations. An informed run spends one on the greedy route.

        `costs` evaluates the routes of the calling thread. Without it, the run has the engine to
        itself.
        """
        self.instance, self.total, self.informed = instance, total, informed
        self._n = instance.n
        # The unit of account is the leg. An evaluation is n of them, reused or not.
        self._legs, self._most_legs = 0, total * instance.n
        self._found: list[FoundRoute] = []
        """Every route that may be an improvement."""
        self._best, self._best_legs = math.inf, 0
        """The best objective so far, and the legs that had been charged when it was asked for."""
        self._lock, self._process, self._own_thread = Lock(), os.getpid(), get_ident()
        self._spenders: dict[int, _EvaluatingThreadState] = {}
        self._current_thread_state(costs)
        _accounts.add(self)
        if informed:
            self.evaluate(list(instance.greedy.route))

    def __deepcopy__(self, _memo: object) -> Self:
        """Return this same account, so that a copy spends the same budget.

        Some libraries copy the function that they optimise.
        """
        return self

    def __reduce__(self) -> NoReturn:
        raise ArptuneError(_OTHER_PROCESS)

    @property
    def used(self) -> int:
        """The evaluations spent so far. A part of one counts as a whole."""
        return math.ceil(self._legs / self._n)

    @property
    def remaining(self) -> int:
        """The whole evaluations that are left. It is zero once the run has ended."""
        left = self._most_legs - self._legs
        return left // self._n if left > 0 else 0

    @property
    def is_threaded(self) -> bool:
        """Whether any thread but the run's own has used the budget."""
        return len(self._spenders) > 1

    def evaluate(self, route: list[int]) -> float:
        """Charge one evaluation and return the route's objective, or raise `BudgetSpent`."""
        spender = self._spenders.get(get_ident()) or self._current_thread_state()
        try:
            spender.is_evaluating = True
            with self._lock:
                legs = self._legs + self._n
                if legs > self._most_legs:
                    raise self.make_stop_error()
                self._legs = legs
            objective = spender.of_route(route)
            if objective < self._best or legs < self._best_legs:
                self._keep_best_so_far_candidate(legs, objective, route)
            return objective
        finally:
            spender.is_evaluating = False

    def evaluate_many(self, routes: list[list[int]]) -> list[float]:
        """Evaluate the routes that the budget allows, and raise `BudgetSpent` if any are left."""
        with self._while_evaluating() as spender:
            with self._lock:
                affordable, legs = routes[: self.remaining], self._legs
                self._legs += self._n * len(affordable)
            objectives = spender.of_routes(affordable) if affordable else []
            for route, objective in zip(affordable, objectives, strict=True):
                legs += self._n
                if objective < self._best or legs < self._best_legs:
                    self._keep_best_so_far_candidate(legs, objective, route)
        if len(affordable) < len(routes):
            raise self.make_stop_error()
        return objectives

    def charge(self, legs: int) -> None:
        """Pay for single legs."""
        with self._while_evaluating(), self._lock:
            if self._legs + legs > self._most_legs:
                raise self.make_stop_error()
            self._legs += legs

    def record_final_route(self, route: list[int]) -> None:
        """Record one last route, and refuse any evaluation after it.

        The route is free, since the solver learns nothing from it. But a run always costs at least
        one evaluation.
        """
        with self._while_evaluating() as spender:
            with self._lock:
                if not self._most_legs:
                    return
                self._most_legs, self._legs = 0, max(self._legs, self._n)
            self._keep_best_so_far_candidate(self._legs, spender.of_route(route), route)

    def close(self) -> list[FoundRoute]:
        """End the run, and give each route that was better than all before it.

        Evaluations that other threads have begun still count, and any later one is refused.
        """
        with self._lock:
            self._most_legs = 0
        self._current_thread_state().is_evaluating = False
        for spender in list(self._spenders.values()):
            while spender.is_evaluating:
                time.sleep(0.001)
        best, improvements = math.inf, []
        for found in sorted(self._found, key=lambda each: each.legs):
            if found.objective < best:
                best = found.objective
                improvements.append(found)
        return improvements

    def make_stop_error(self) -> ArptuneError:
        """Make the exception that stops a solver which may evaluate no more.

        In one of the solver's own threads, it also silences the traceback that would be printed.
        """
        if os.getpid() != self._process:
            return ArptuneError(_OTHER_PROCESS)
        if get_ident() != self._own_thread and not isinstance(
            threading.excepthook, _QuietExceptHook
        ):
            threading.excepthook = _QuietExceptHook(threading.excepthook)
        return BudgetSpent(f"The budget of {count_text(self.total, 'evaluation')} is spent.")

    def _current_thread_state(
        self, costs: ObjectiveFunctions | None = None
    ) -> _EvaluatingThreadState:
        """Return the calling thread's state, which is created on first use."""
        if get_ident() not in self._spenders:
            costs = costs or self.instance.mechanics.costs(self.instance.start_mjd, self.total)
            self._spenders[get_ident()] = _EvaluatingThreadState(costs)
        return self._spenders[get_ident()]

    @contextmanager
    def _while_evaluating(self) -> Iterator[_EvaluatingThreadState]:
        """Mark the calling thread as evaluating, so that `close` waits for it."""
        spender = self._current_thread_state()
        try:
            spender.is_evaluating = True
            yield spender
        finally:
            spender.is_evaluating = False

    def _keep_best_so_far_candidate(self, legs: int, objective: float, route: list[int]) -> None:
        """Keep a route that is the best so far, or that was asked for before the best."""
        with self._lock:
            self._found.append(FoundRoute(legs, objective, route))
            if objective < self._best:
                self._best_legs = max(legs, self._best_legs)  # set first: readers take no lock
                self._best = objective

    @staticmethod
    def close_forked_copies() -> None:
        """Close every account in a newly forked process.

        A process that a solver forks would otherwise evaluate on a copy of its account, uncounted.
        """
        for each in list(_accounts):
            each._lock, each._most_legs = Lock(), 0  # noqa: SLF001


_accounts = WeakSet[Account]()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=Account.close_forked_copies)
