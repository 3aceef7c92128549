"""Running tasks in this very process: together in the lanes where their solver allows it."""

import bdb
import threading
import traceback
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from pathlib import Path

from arptune.base.errors import ArptuneError, InputError, first_line
from arptune.execution.interleaving import run_together
from arptune.execution.task import Failure, Result, Run, Task, any_threaded, perform
from arptune.problem.engine import Costs
from arptune.problem.instance_data import find_greedy_routes
from arptune.problem.route_lanes import MOST_ALONE
from arptune.solver_interface.solver import Solver
from arptune.user_code.imports import is_installed
from arptune.user_code.solver_lookup import BUILT_IN, display_name

_PACKAGE = Path(__file__).parent.parent
NO_DEBUGGER = (
    "The solver called a debugger, and a worker has no terminal. Debug one run with "
    "arptune.solve or `arptune solve`, which run in your own process"
)


@dataclass(frozen=True)
class Raised(Failure):
    """A failure with its exception, which does not leave this process."""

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
        self._batches = Counter[str]()
        self._racing: set[str] = set()
        """Solvers whose threads make their runs differ. They cannot be checked, so run alone."""
        self._one_at_a_time = threading.RLock()

    def stream(
        self, tasks: Sequence[Task], started: Callable[[int], None] = lambda number: None
    ) -> Iterator[Result]:
        """`started` hears the place of each task that begins alone."""
        find_greedy_routes(task.instance for task in tasks)
        sharing: dict[float, dict[int, Task]] = defaultdict(dict)
        for number, task in enumerate(tasks):
            name = task.config.solver
            if self._solvers[name].interleave and task.fits_lanes and name not in self._racing:
                sharing[task.instance.tolerance][number] = task
        results: dict[int, Result] = {}
        for batch in sharing.values():
            if len(batch) > MOST_ALONE:
                results |= self._together(batch)
        for number, task in enumerate(tasks):
            if number not in results:
                started(number)
                results[number] = self._alone(task)
            yield results[number]

    def _alone(self, task: Task) -> Result:
        """A user's solver may keep global state unless it declares `interleave`, so it waits."""
        name = task.config.solver
        may_overlap = name in BUILT_IN or self._solvers[name].interleave
        with nullcontext() if may_overlap else self._one_at_a_time:
            return self._attempt(task)

    def _together(self, tasks: dict[int, Task]) -> dict[int, Result]:
        """A solver's 1st, 2nd, 4th, 8th… batch is checked, and so is any in which it fails.

        The results of a solver whose threads turn out to race are left out.
        """
        results = dict(zip(tasks, run_together(list(tasks.values()), self._attempt), strict=True))
        for solver in {task.config.solver for task in tasks.values()}:
            own = [number for number, task in tasks.items() if task.config.solver == solver]
            self._batches[solver] += 1
            failed = [number for number in own if isinstance(results[number], Failure)]
            if failed or self._batches[solver].bit_count() == 1:
                checked = (failed or own)[0]
                self._check_alone(tasks[checked], results[checked])
        return {
            n: each for n, each in results.items() if tasks[n].config.solver not in self._racing
        }

    def _check_alone(self, task: Task, interleaved: Result) -> None:
        alone = self._attempt(task)
        if _untimed(alone) == _untimed(interleaved):
            return
        if not any_threaded([alone, interleaved]):
            raise InputError(
                f"{display_name(task.config.solver)} declares interleave=True, but its run on "
                f"{task.instance.name} with seed {task.seed} ends otherwise alone than among "
                "others. Keep no state outside a call and take all randomness from `rng`, or "
                "remove interleave=True. Do not trust the runs that it has made so far."
            )
        self._racing.add(task.config.solver)

    def _attempt(self, task: Task, costs: Costs | None = None) -> Result:
        try:
            return perform(task, self._solvers[task.config.solver], costs)
        except self._caught as error:
            return Raised(Failure.of(task, _cause_of(error)).reason, error)


def refuse_breakpoint(*_: object, **__: object) -> None:
    raise ArptuneError(NO_DEBUGGER)


def _untimed(result: Result) -> Run | None:
    return replace(result, seconds=0) if isinstance(result, Run) else None


def _cause_of(error: BaseException) -> str:
    if isinstance(error, ArptuneError):
        return str(error)
    if isinstance(error, bdb.BdbQuit):
        return NO_DEBUGGER
    return f"{first_line(error)}, at {_place_of(error)}"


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
