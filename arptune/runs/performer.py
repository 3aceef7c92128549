"""Running tasks in this very process: together in the lanes where their solver allows it."""

import bdb
import traceback
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from arptune.base.errors import ArptuneError, InputError, first_line
from arptune.problem.engine import Costs
from arptune.problem.instance import find_greedy_routes
from arptune.problem.route_lanes import MOST_ALONE
from arptune.runs.task import Failure, Result, Run, Task, perform
from arptune.runs.together import run_together
from arptune.solver_parts.solver import Solver
from arptune.user_code.digests import is_installed
from arptune.user_code.finding import display_name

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


class Performer:
    """An exception of the kind `caught` fails its run, and any other goes to the caller."""

    def __init__(
        self, solvers: Mapping[str, Solver], caught: type[BaseException] = Exception
    ) -> None:
        self._solvers, self._caught = solvers, caught
        self._batches = Counter[str]()

    def stream(
        self, tasks: Sequence[Task], started: Callable[[int], None] = lambda number: None
    ) -> Iterator[Result]:
        """`started` hears the place of each task that begins alone."""
        find_greedy_routes(task.instance for task in tasks)
        sharing: dict[float, dict[int, Task]] = defaultdict(dict)
        for number, task in enumerate(tasks):
            if self._solvers[task.config.solver].interleave and task.fits_lanes:
                sharing[task.instance.tolerance][number] = task
        results: dict[int, Result] = {}
        for batch in sharing.values():
            if len(batch) > MOST_ALONE:
                results.update(zip(batch, self._together(list(batch.values())), strict=True))
        for number, task in enumerate(tasks):
            if number not in results:
                started(number)
                results[number] = self._attempt(task)
            yield results[number]

    def _together(self, tasks: list[Task]) -> list[Result]:
        """A solver's 1st, 2nd, 4th, 8th… batch is checked, and so is any in which it fails."""
        results = run_together(tasks, self._attempt)
        for solver in {task.config.solver for task in tasks}:
            own = [
                each for each in zip(tasks, results, strict=True) if each[0].config.solver == solver
            ]
            self._batches[solver] += 1
            if failed := [each for each in own if isinstance(each[1], Failure)]:
                self._check_alone(*failed[0])
            elif self._batches[solver].bit_count() == 1:
                self._check_alone(*own[0])
        return results

    def _check_alone(self, task: Task, interleaved: Result) -> None:
        if _untimed(self._attempt(task)) != _untimed(interleaved):
            raise InputError(
                f"{display_name(task.config.solver)} declares interleave=True, but its run on "
                f"{task.instance.name} with seed {task.seed} ends otherwise alone than among "
                "others. Keep no state outside a call and take all randomness from `rng`, or "
                "remove interleave=True. Do not trust the runs that it has made so far."
            )

    def _attempt(self, task: Task, costs: Costs | None = None) -> Result:
        try:
            return perform(task, self._solvers[task.config.solver], costs)
        except self._caught as error:
            return Raised(Failure.of(task, _cause_of(error)).reason, error)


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
