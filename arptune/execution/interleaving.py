"""Several runs advancing together in one worker, so that their routes fill the kernel's lanes.

Each run is a greenlet, which pauses in `budget.evaluate` until its route has flown. The solver
knows nothing of that, and its result is the one that it would have alone. Only the run's own
thread can pause, so its account flies the routes of other threads outside the shared lanes.

A batch that crashes or outlasts `time_limit` runs again one task at a time, which finds the one to
blame.
"""

from collections.abc import Callable, Sequence
from contextvars import copy_context
from dataclasses import replace
from time import perf_counter
from typing import cast

from greenlet import getcurrent, greenlet

from arptune.execution.task import Result, Run, Task
from arptune.problem.engine import ObjectiveFunctions
from arptune.problem.instance_data import InstanceData
from arptune.problem.native_engine import NativeEngine
from arptune.problem.route_lanes import MOST_SLOTS, RouteLanes

Attempt = Callable[[Task, ObjectiveFunctions], Result]
"""A function that runs one task, and evaluates its routes with the given `ObjectiveFunctions`."""


def run_interleaved(tasks: Sequence[Task], attempt: Attempt) -> list[Result]:
    """Run the tasks interleaved, and return their results in the order of the tasks.

    All the tasks must have the same tolerance.
    """
    return _Interleaving(tasks, attempt).run()


class _Interleaving:
    """The scheduler of one batch of interleaved runs.

    It has a number of slots, each with a greenlet that runs one task at a time.
    """

    def __init__(self, tasks: Sequence[Task], attempt: Attempt) -> None:
        self._tasks, self._attempt = tasks, attempt
        self._slots = min(len(tasks), MOST_SLOTS)
        self._lanes = RouteLanes(
            runs=self._slots,
            most_asteroids=max(task.instance.n for task in tasks),
            most_legs=max(task.most_legs for task in tasks),
            tolerance=tasks[0].instance.tolerance,
        )
        # The longest begin first, so that few lanes are idle at the end.
        self._waiting = sorted(range(len(tasks)), key=lambda number: tasks[number].most_legs)
        self._results: dict[int, Result] = {}
        self._own_seconds = [0.0] * self._slots
        self._spent: dict[int, tuple[float, int]] = {}
        """For each task, the seconds that it spent outside the kernel and the legs it solved."""

    def run(self) -> list[Result]:
        """Alternate between the solvers and the kernel until every task has its result."""
        lanes, own_seconds, kernel_seconds = self._lanes, self._own_seconds, 0.0
        greenlets = [greenlet(self._run_tasks_in_greenlet) for _ in range(self._slots)]
        for each in greenlets:
            each.gr_context = copy_context()  # it would begin with no context variables
        # A greenlet is told its slot at first, and from then on the objective of its route.
        ready: Sequence[tuple[int, float]] = [(slot, slot) for slot in range(self._slots)]
        now = perf_counter()
        while True:
            for slot, message in ready:
                self._resumed_at = began = now
                greenlets[slot].switch(message)
                now = perf_counter()
                own_seconds[slot] += now - began
            if not lanes.flying:
                break
            ready, began = lanes.advance(), now
            now = perf_counter()
            kernel_seconds += now - began
        per_leg = kernel_seconds / max(sum(lanes.legs_solved()), 1)
        return [self._timed_result(number, per_leg) for number in range(len(self._tasks))]

    def _run_tasks_in_greenlet(self, slot: int) -> None:
        """Run waiting tasks in this slot until none is left. Each greenlet runs this."""
        while self._waiting:
            number = self._waiting.pop()
            costs = self._begin_run(slot, self._tasks[number].instance)
            seconds_before, legs_before = self._seconds_and_legs_of(slot)
            self._results[number] = self._attempt(self._tasks[number], costs)
            seconds, legs = self._seconds_and_legs_of(slot)
            self._spent[number] = seconds - seconds_before, legs - legs_before

    def _begin_run(self, slot: int, instance: InstanceData) -> ObjectiveFunctions:
        """Load an instance into a slot, and return objectives that pause the run for each route."""
        orbits = cast(NativeEngine, instance.mechanics).orbits
        self._lanes.begin_run(slot, orbits, instance.start_mjd)
        cost = self._lanes.make_submitter(slot, slot, instance.n, then=getcurrent().parent.switch)
        return ObjectiveFunctions(cost, lambda routes: list(map(cost, routes)))

    def _seconds_and_legs_of(self, slot: int) -> tuple[float, int]:
        """The seconds outside the kernel, and the legs, that the running slot has used so far."""
        seconds = self._own_seconds[slot] + perf_counter() - self._resumed_at
        return seconds, self._lanes.legs_solved()[slot]

    def _timed_result(self, number: int, per_leg: float) -> Result:
        """A task's result, timed as its own seconds plus its legs' share of the kernel's time."""
        result, (seconds, legs) = self._results[number], self._spent[number]
        return (
            replace(result, seconds=seconds + legs * per_leg) if isinstance(result, Run) else result
        )
