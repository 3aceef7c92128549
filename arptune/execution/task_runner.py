"""Running tasks in the current process, interleaved where their solver allows it."""

import bdb
import threading
import traceback
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from pathlib import Path

from arptune.base.errors import ArptuneError, InputError, error_summary
from arptune.execution.interleaving import run_interleaved
from arptune.execution.task import Failure, Result, Run, Task, any_threaded, run_task
from arptune.problem.engine import ObjectiveFunctions
from arptune.problem.instance_data import find_greedy_routes
from arptune.problem.route_lanes import MOST_WITHOUT_LANES
from arptune.solver_interface.solver import Solver
from arptune.user_code.import_lookup import is_installed
from arptune.user_code.solver_lookup import BUILT_IN, name_without_main_prefix

_PACKAGE = Path(__file__).parent.parent
NO_DEBUGGER = (
    "The solver called a debugger, but a worker has no terminal. Debug one run with "
    "arptune.solve or `arptune solve`, which run in your own process"
)


@dataclass(frozen=True)
class FailureWithException(Failure):
    """A failure that keeps its exception. It is pickled as a plain `Failure`, without it."""

    error: BaseException

    def __reduce__(self) -> tuple[type[Failure], tuple[str]]:
        return Failure, (self.reason,)


class TaskRunner:
    """Runs tasks in this process. Several threads may call it at once.

    An exception of the kind `caught` fails its run, and any other goes to the caller.
    """

    def __init__(
        self, solvers: Mapping[str, Solver], caught: type[BaseException] = Exception
    ) -> None:
        self._solvers, self._caught = solvers, caught
        self._batch_counts = Counter[str]()
        self._unrepeatable: set[str] = set()
        """Solvers whose threads make their runs differ. They are not interleaved any further."""
        self._one_at_a_time = threading.RLock()

    def results_in_order(
        self, tasks: Sequence[Task], started: Callable[[int], None] = lambda number: None
    ) -> Iterator[Result]:
        """Run the tasks, and yield their results in order.

        `started` is called with the index of each task that begins to run alone.
        """
        find_greedy_routes(task.instance for task in tasks)
        sharing: dict[float, dict[int, Task]] = defaultdict(dict)
        for number, task in enumerate(tasks):
            name = task.config.solver
            if (
                self._solvers[name].interleave
                and task.can_be_interleaved
                and name not in self._unrepeatable
            ):
                sharing[task.instance.tolerance][number] = task
        results: dict[int, Result] = {}
        for batch in sharing.values():
            if len(batch) > MOST_WITHOUT_LANES:
                results |= self._run_interleaved(batch)
        for number, task in enumerate(tasks):
            if number not in results:
                started(number)
                results[number] = self._run_alone(task)
            yield results[number]

    def _run_alone(self, task: Task) -> Result:
        """Run one task without interleaving.

        A user's solver may keep global state unless it declares `interleave`. So it waits until no
        other thread is running such a solver.
        """
        name = task.config.solver
        may_overlap = name in BUILT_IN or self._solvers[name].interleave
        with nullcontext() if may_overlap else self._one_at_a_time:
            return self._attempt_task(task)

    def _run_interleaved(self, tasks: dict[int, Task]) -> dict[int, Result]:
        """Run tasks interleaved, and return their results under the same keys.

        In a solver's 1st, 2nd, 4th, 8th… batch, and in any in which it fails, one run is repeated
        alone as a check. The results of a solver whose threads turn out to race are left out.
        """
        results = dict(
            zip(tasks, run_interleaved(list(tasks.values()), self._attempt_task), strict=True)
        )
        for solver in {task.config.solver for task in tasks.values()}:
            own = [number for number, task in tasks.items() if task.config.solver == solver]
            self._batch_counts[solver] += 1
            failed = [number for number in own if isinstance(results[number], Failure)]
            if failed or self._batch_counts[solver].bit_count() == 1:
                checked = (failed or own)[0]
                self._check_same_result_alone(tasks[checked], results[checked])
        return {
            n: each
            for n, each in results.items()
            if tasks[n].config.solver not in self._unrepeatable
        }

    def _check_same_result_alone(self, task: Task, interleaved: Result) -> None:
        """Repeat an interleaved run alone, and raise an `InputError` if the results differ.

        If the solver's threads can explain the difference, it only stops interleaving that solver.
        """
        alone = self._attempt_task(task)
        if _run_without_time(alone) == _run_without_time(interleaved):
            return
        if not any_threaded([alone, interleaved]):
            raise InputError(
                f"{name_without_main_prefix(task.config.solver)} declares interleave=True, but "
                f"its run on {task.instance.name} with seed {task.seed} gives one result alone "
                "and a different result when it is interleaved with other runs. Keep no state "
                "outside a call of the search function and take all randomness from `rng`, or "
                "remove interleave=True. Do not trust the runs that this solver has made so far."
            )
        self._unrepeatable.add(task.config.solver)

    def _attempt_task(self, task: Task, costs: ObjectiveFunctions | None = None) -> Result:
        """Run one task, and turn an exception of the caught kind into a failure."""
        try:
            return run_task(task, self._solvers[task.config.solver], costs)
        except self._caught as error:
            return FailureWithException(Failure.of(task, _cause_of(error)).reason, error)


def refuse_breakpoint(*_: object, **__: object) -> None:
    """Raise an error in place of `breakpoint()`, in a process that has no terminal."""
    raise ArptuneError(NO_DEBUGGER)


def _run_without_time(result: Result) -> Run | None:
    """The run with its time set to zero, for comparison. It is None for a failure."""
    return replace(result, seconds=0) if isinstance(result, Run) else None


def _cause_of(error: BaseException) -> str:
    """The text that tells the user why a run raised this exception."""
    if isinstance(error, ArptuneError):
        return str(error)
    if isinstance(error, bdb.BdbQuit):
        return NO_DEBUGGER
    return f"{error_summary(error)}, at {_place_of(error)}"


def _place_of(error: BaseException) -> str:
    """The last line of the user's own code that was running, or else the very last."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [
        frame
        for frame in frames
        if not (is_installed(file := Path(frame.filename)) or file.is_relative_to(_PACKAGE))
    ]
    frame = (own or frames)[-1]
    return f"{Path(frame.filename).name}, line {frame.lineno}"
