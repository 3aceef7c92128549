"""Checking that the workers run a user's solver as the user's own program does.

A worker gets a solver by cloudpickle or by importing it. Neither brings a variable that the solver
looks up by name, or a change that the program made to a module. No inspection finds all of those,
so some of the workers' runs are repeated with the original solver.
"""

import logging
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from arptune.base.errors import InputError, error_summary
from arptune.base.processes import HAS_USER_PROGRAM
from arptune.execution.repeat_check_rules import (
    MOST_CHECK_SECONDS,
    QUIET_CHECK_SECONDS,
    is_same_result,
)
from arptune.execution.task import CrashOrTimeout, Failure, Result, Run, Task, any_threaded
from arptune.solver_interface.solver import Solver
from arptune.user_code.solver_lookup import BUILT_IN, name_without_main_prefix

if TYPE_CHECKING:
    from arptune.execution.forked_program import ForkedProgram

log = logging.getLogger(__name__)
_FREE_SECONDS, _SHARE_OF_THE_WORK = 0.5, 0.02
_MOST_REPEATS, _LEAST_REPEATS_WITH_THREADS, _REPEATING_SECONDS = 8, 4, 20

InOneWorker = Callable[[Sequence[Task]], list[Result]]
"""A function that runs tasks in a single worker, and returns their results."""


@contextmanager
def open_cross_check(solvers: Mapping[str, Solver]) -> Iterator["CrossCheck | None"]:
    """Fork the program and yield a `CrossCheck` of the user's solvers. End the fork on exit.

    It yields None if all the solvers are built in, if there is no user's program to compare with,
    or if the program cannot be forked.
    """
    own = {name: solver for name, solver in solvers.items() if name not in BUILT_IN}
    original = None
    try:
        if own and HAS_USER_PROGRAM.get() and hasattr(os, "fork"):
            from arptune.execution.forked_program import (
                ForkedProgram,  # this loads numba, which is slow
            )

            original = ForkedProgram(own)
    except OSError as error:
        log.warning(
            "arptune cannot check that the workers run your solver as this program does, because "
            f"it could not fork this program ({error_summary(error)})."
        )
    try:
        yield CrossCheck(original, set(own)) if original else None
    finally:
        if original:
            original.close()


class CrossCheck:
    """Repeats some of the workers' runs in a fork of the user's program, and compares the results.

    It repeats each solver's first run and its first failure. It also repeats one run of each
    further config and size, as long as that adds little to the work.
    """

    def __init__(self, original: "ForkedProgram", solvers: set[str]) -> None:
        self._original, self._solvers = original, solvers
        self._spare_seconds = _FREE_SECONDS
        self._checked: set[object] = set()

    def check(self, tasks: Sequence[Task], results: Sequence[Result], again: InOneWorker) -> None:
        """Raise an `InputError` if a repeated run shows that the workers run a solver differently.

        `again` runs tasks in a worker once more, to confirm a difference.
        """
        quickest_first = sorted(
            zip(tasks, results, strict=True), key=lambda one: _seconds_of(one[1])
        )
        self._spare_seconds += _SHARE_OF_THE_WORK * sum(map(_seconds_of, results))
        for task, result in quickest_first:
            if task.config.solver in self._solvers and self._select_for_repeat(task, result):
                self._repeat_in_fork_and_compare(task, result, again)

    def _select_for_repeat(self, task: Task, result: Result) -> bool:
        """Decide whether to repeat this run. If so, note it as checked and charge its time."""
        if isinstance(result, CrashOrTimeout):
            return False
        first, setting = (task.config.solver, type(result)), (repr(task.config), task.instance.n)
        if first in self._checked:
            is_affordable = isinstance(result, Run) and result.seconds <= self._spare_seconds
            if setting in self._checked or not is_affordable:
                return False
            self._spare_seconds -= _seconds_of(result)
        self._checked |= {first, setting}
        return True

    def _repeat_in_fork_and_compare(self, task: Task, result: Result, again: InOneWorker) -> None:
        """Run the task in the fork, and compare that result with the worker's."""
        solver, seconds = name_without_main_prefix(task.config.solver), _seconds_of(result)
        if seconds > MOST_CHECK_SECONDS:
            self._stop_checking(task, f"one of its runs takes {seconds / 60:.1f} minutes")
            return
        if seconds > QUIET_CHECK_SECONDS:
            log.info(
                f"Repeating one run of {solver}, to check that the workers run it as this program "
                f"does ({seconds / 60:.1f} minutes)."
            )
        own = self._original.run(task, seconds)
        if isinstance(result, Failure) and not isinstance(own, Run):
            return
        if not isinstance(own, Run):  # it may need what only the workers' machines have
            stuck = "its run crashed or got stuck in a fork of this program"
            self._stop_checking(
                task, f"it failed in a fork of this program: {own.reason}" if own else stuck
            )
        elif not is_same_result(own, result):
            self._diagnose_difference(task, own, result, again)

    def _diagnose_difference(
        self, task: Task, own: Run, result: Result, again: InOneWorker
    ) -> None:
        """Find out why the fork's result differs from the worker's, by repeating both.

        The workers are to blame only if each side keeps to its own result. Otherwise the solver is
        not repeatable, and cannot be checked.
        """
        repeats = int(_REPEATING_SECONDS / max(own.seconds, _seconds_of(result), 1e-3))
        repeats, is_threaded = min(max(repeats, 1), _MOST_REPEATS), any_threaded([own, result])
        here = (self._original.run(task, own.seconds) for _ in range(repeats))
        if (
            (repeats >= _LEAST_REPEATS_WITH_THREADS or not is_threaded)
            and all(each and is_same_result(own, each) for each in here)
            and all(_is_same_or_both_failed(result, each) for each in again([task] * repeats))
        ):
            raise InputError(
                f"The solver {name_without_main_prefix(task.config.solver)} runs differently in a "
                f"worker than in this program. On {task.instance.name} with seed {task.seed}, it "
                f"{_end_text(own)} here, and in a worker it {_end_text(result)}. The solver "
                "depends on something that the workers do not get, such as a variable read "
                "through globals() or eval, a module that was changed or patched after its "
                "import, a file, or the order of a set of strings. Make that value a parameter "
                "of the solver, or set it in the search function. Do not trust the runs of this "
                "solver that the workers have made so far."
            )
        if is_threaded:
            self._stop_checking(task, "the order of its threads can change a run")
        elif isinstance(result, Run):
            self._stop_checking(
                task, "the same seed gives different runs. Take all randomness from `rng`"
            )

    def _stop_checking(self, task: Task, cause: str) -> None:
        """Stop checking the task's solver, and warn the user."""
        self._solvers.remove(task.config.solver)
        log.warning(
            "arptune cannot check that the workers run "
            f"{name_without_main_prefix(task.config.solver)} as this program does, because "
            f"{cause}."
        )


def _seconds_of(result: Result) -> float:
    return result.seconds if isinstance(result, Run) else 0.0


def _is_same_or_both_failed(one: Result, other: Result) -> bool:
    """Whether two results agree.

    Any two failures count as agreeing, since a message may hold an address or a time.
    """
    return (isinstance(one, Failure) and isinstance(other, Failure)) or is_same_result(one, other)


def _end_text(result: Result) -> str:
    """How a run ended, as a phrase for an error message."""
    if isinstance(result, Failure):
        return f"failed with {result.reason}"
    found_at = result.improvements[-1][0]
    return f"reached {result.objective:.6g} at evaluation {found_at} of {result.evaluations}"
