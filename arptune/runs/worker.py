"""A worker's own process: pickled requests in, pickled answers out, until its input closes."""

import bdb
import logging
import os
import pickle
import shutil
import sys
import tempfile
import threading
import time
import traceback
from collections import OrderedDict
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import cast

from arptune.base.errors import ArptuneError, first_line
from arptune.base.processes import own_pipes
from arptune.problem.engine import Costs
from arptune.problem.instance import Problem, find_greedy_routes
from arptune.problem.names import named_instance
from arptune.problem.route_lanes import MOST_ALONE
from arptune.runs.session import Notice, Session, Started
from arptune.runs.solve import run_solver
from arptune.runs.task import Failure, Result, Task, perform
from arptune.runs.together import run_together
from arptune.solver_parts.solver import Solver
from arptune.user_code.digests import changed, code_digests, is_installed
from arptune.user_code.finding import BUILT_IN, SHARE_LANES, display_name, find_solver
from arptune.user_code.in_memory import is_in_memory
from arptune.user_code.solver_file import load_from_file

_IDLE_SECONDS = 300  # on a cluster, nobody else ends the workers of a killed coordinator
_KEPT_INSTANCES = 1024
_PACKAGE = Path(__file__).parent.parent
_NO_DEBUGGER = (
    "The solver called a debugger, and a worker has no terminal. Debug one run with "
    "arptune.solve or `arptune solve`, which run in your own process"
)


class Worker(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self._requests, self._answers = own_pipes()
        self._instances: OrderedDict[object, Problem] = OrderedDict()
        self._idle_since: float | None = None
        self._folder = ""
        self._solvers: dict[str, Solver] = {}

    def serve(self) -> None:
        threading.Thread(target=self._watch, args=(os.getppid(),), daemon=True).start()
        logging.getLogger("arptune").addHandler(self)
        logging.getLogger("arptune").setLevel(logging.INFO)
        logging.getLogger("arptune").propagate = False
        if not os.environ.get("PYTHONBREAKPOINT"):  # which may turn them off, or name a remote one
            sys.breakpointhook = _refuse_breakpoint
        with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
            self._adopt(pickle.load(self._requests))
            while True:
                self._idle_since = time.monotonic()
                request = pickle.load(self._requests)
                self._idle_since = None
                if isinstance(request, str):
                    self._send(self._prepare(request))
                else:
                    self._send(self._run_all(request))
        self._exit()

    def emit(self, record: logging.LogRecord) -> None:
        self._send(Notice(record.levelno, record.getMessage()))

    def _send(self, answer: list[Result] | Notice | Started | ArptuneError) -> None:
        with suppress(OSError, ValueError):  # a solver may have closed it
            sys.stdout.flush()
        pickle.dump(answer, self._answers)
        self._answers.flush()

    def _adopt(self, session: Session) -> None:
        sys.path.extend(entry for entry in session.path if entry not in sys.path)
        self._session = session
        if session.sources:
            self._folder = tempfile.mkdtemp(prefix="arptune-")
            for name, source in session.sources.items():
                Path(self._folder, name).parent.mkdir(parents=True, exist_ok=True)
                Path(self._folder, name).write_bytes(source)
            sys.path.append(self._folder)  # last: an installed copy has its data files too

    def _solver(self, name: str) -> Solver:
        if name not in self._solvers:
            session = self._session
            if name in session.pickles:
                self._solvers[name] = pickle.loads(session.pickles[name])
            elif name in session.files:
                path = Path(self._folder, session.files[name])
                self._solvers[name] = cast(Solver, load_from_file(name, Path(), path))
            else:
                self._solvers[name] = find_solver(session.entry_points.get(name, name))
        return self._solvers[name]

    def _prepare(self, name: str) -> list[Result] | ArptuneError:
        try:
            solver = self._solver(name)
        except (Exception, SystemExit) as error:
            cause = error if isinstance(error, ArptuneError) else f"{first_line(error)}."
            return ArptuneError(
                f"A worker cannot load the solver {display_name(name)}: {cause} "
                "All that it imports must be installed on every machine."
            )
        _warm_up(name, limited=self._session.time_limit is not None)
        found = code_digests({self._session.entry_points.get(name, name): solver})
        if is_in_memory(name):  # it came from the coordinator, so only its modules can differ
            del found[name]
        if modules := changed(self._session.code, found):
            return ArptuneError(
                f"A worker found other code in {', '.join(modules)} than this command began with. "
                "If it was edited, run the same command again; on a cluster, also install the "
                "same copy on every machine."
            )
        return []

    def _run_all(self, given: list[Task]) -> list[Result]:
        tasks = [replace(task, instance=self._known(task.instance)) for task in given]
        find_greedy_routes(task.instance for task in tasks)
        results: dict[int, Result] = {}
        for tolerance in {task.instance.tolerance for task in tasks}:
            sharing = {
                number: task
                for number, task in enumerate(tasks)
                if task.shares_lanes and task.instance.tolerance == tolerance
            }
            if len(sharing) > MOST_ALONE:
                together = run_together(list(sharing.values()), self._attempt)
                results.update(zip(sharing, together, strict=True))
        for number, task in enumerate(tasks):
            if number not in results:
                self._send(Started(number))
                results[number] = self._attempt(task)
        return [results[number] for number in range(len(tasks))]

    def _attempt(self, task: Task, costs: Costs | None = None) -> Result:
        try:
            return perform(task, self._solver(task.config.solver), costs)
        except ArptuneError as error:
            return Failure.of(task, str(error))
        except bdb.BdbQuit:
            return Failure.of(task, _NO_DEBUGGER)
        except BaseException as error:
            return Failure.of(task, f"{first_line(error)}, at {_place_of(error)}")

    def _known(self, instance: Problem) -> Problem:
        """The first copy that arrived, which has its engine and greedy route ready."""
        key = instance.name, instance.fingerprint, instance.tolerance, instance.engine
        if len(self._instances) > _KEPT_INSTANCES:
            self._instances.popitem(last=False)
        return self._instances.setdefault(key, instance)

    def _watch(self, parent: int) -> None:
        """Leave no orphan, even from inside a solver that never returns."""
        while os.getppid() == parent:
            since = self._idle_since
            if since and time.monotonic() - since > _IDLE_SECONDS:
                break
            time.sleep(0.25)
        self._exit()

    def _exit(self) -> None:
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)
        os._exit(0)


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


def _refuse_breakpoint(*_: object, **__: object) -> None:
    raise ArptuneError(_NO_DEBUGGER)


def _warm_up(solver: str, limited: bool) -> None:
    """Import and compile now, so that no run's time or time limit includes it."""
    with suppress(Exception):  # the first task reports it
        stand_in = find_solver(solver if solver in BUILT_IN else "random")
        instance = named_instance("synthetic:5_0")
        run_solver(instance, stand_in, 12, 0, "greedy", {})
        if solver in SHARE_LANES or limited:
            instance.mechanics.costs(instance.start_mjd, 8).of_routes([instance.greedy.route] * 8)
        if limited:
            find_greedy_routes(named_instance(f"synthetic:2_{seed}") for seed in range(8))


if __name__ == "__main__":
    Worker().serve()
