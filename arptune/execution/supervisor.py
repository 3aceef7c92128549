"""Supervising worker processes, so that a run can be timed and a crashed worker replaced.

Executors call `run_batch`, which hands the tasks to such a process.

Each executor thread, local or on a Dask worker, has a process of its own. So a solver that hangs or
crashes is dealt with in the same way everywhere, and never takes a Dask worker with it.

Those processes are not `multiprocessing`'s, which would import the user's main script again. Their
pipes are taken before any library loads, so nothing else can print into them.
"""

import logging
import pickle
import threading
import time
from collections.abc import Sequence
from contextlib import suppress

from arptune.base.errors import ArptuneError
from arptune.base.processes import ChildProcess
from arptune.base.version import __version__
from arptune.execution.task import CrashOrTimeout, Result, Task
from arptune.execution.worker_session import PYTHON, LogNotice, TaskStartedNotice, WorkerSession

_ATTEMPTS = 3
log = logging.getLogger(__name__)
_lock = threading.RLock()  # the garbage collector may end a session at any time
_supervisors: dict[tuple[str, int], "_SingleWorkerSupervisor"] = {}
_ended_sessions: set[str] = set()


class _WorkerDied(Exception):
    """The worker process ended without answering. The argument is its exit status."""


class _TimeLimitPassed(Exception):
    """The worker process was stopped because it passed the time limit."""


class _SingleWorkerSupervisor:
    """Owns one worker process: starts it, sends it tasks, and replaces it if it dies or hangs."""

    def __init__(self, session: WorkerSession) -> None:
        self._session = session
        self.process: ChildProcess | None = None
        self.running: tuple[Task, float] | None = None
        """The task under way and the time at which it began. Interleaved runs are not tracked."""
        self._loaded_solvers: set[str] = set()

    def run(self, tasks: Sequence[Task]) -> list[Result]:
        """Run a batch. A task that kills the worker or runs too long gives `CrashOrTimeout`."""
        limit = self._session.time_limit
        # A batch that ends within the limit had no run past it.
        if len(tasks) > 1 and (limit is None or all(map(self._session.may_interleave, tasks))):
            with suppress(
                _WorkerDied, _TimeLimitPassed
            ):  # then one at a time, to find out which task does it
                self.prepare([task.config.solver for task in tasks])
                return self._ask(list(tasks), limit)
        return [self._run_alone(task) for task in tasks]

    def _run_alone(self, task: Task) -> Result:
        """Run one task under the time limit, and try again if the worker dies."""
        limit = self._session.time_limit
        for _ in range(_ATTEMPTS):
            try:
                self.prepare([task.config.solver])
                return self._ask([task], limit)[0]
            except _TimeLimitPassed:
                return CrashOrTimeout.of(task, f"The run exceeded its time_limit of {limit:g} s")
            except _WorkerDied as death:
                status = death.args[0]
        return CrashOrTimeout.of(
            task, f"The worker died {_ATTEMPTS} times, with exit status {status}"
        )

    def prepare(self, solvers: Sequence[str]) -> None:
        """Start the worker process if there is none, and have it load these solvers."""
        if self.process is None:
            with _lock:
                if self._session.id in _ended_sessions:
                    raise ArptuneError("The workers were stopped.")
                self.process = ChildProcess("arptune.execution.worker")
                self._loaded_solvers = set()
            with suppress(OSError):  # the next request finds it dead
                pickle.dump(self._session, self.process.requests)
        for solver in set(solvers) - self._loaded_solvers:
            self._ask(solver)
            self._loaded_solvers.add(solver)

    def _ask(self, request: str | list[Task], seconds: float | None = None) -> list[Result]:
        """Send the worker a request, and wait for its answer while passing on what it logs.

        A request is the name of a solver to load, or a list of tasks to run. It raises
        `_TimeLimitPassed` if the answer takes more than `seconds`, and `_WorkerDied` if the process
        ends.
        """
        process = self.process
        assert process
        timer = threading.Timer(seconds, process.terminate_without_waiting) if seconds else None
        try:
            if timer:
                timer.start()
            pickle.dump(request, process.requests)
            process.requests.flush()
            while isinstance(answer := pickle.load(process.answers), LogNotice | TaskStartedNotice):
                if isinstance(answer, LogNotice):
                    log.log(*answer)
                elif not isinstance(request, str):
                    self.running = request[answer.number], time.monotonic()
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            self.process, status = None, process.stop()
            if timer:
                timer.join(0.05)
            raise (_TimeLimitPassed if timer and not timer.is_alive() else _WorkerDied)(
                status
            ) from None
        finally:
            self.running = None
            if timer:
                timer.cancel()
        if isinstance(answer, ArptuneError):
            raise answer
        return answer


def _supervisor_for(session: WorkerSession) -> _SingleWorkerSupervisor:
    """Return this thread's supervisor for the session, after checking that the versions match."""
    if session.version != __version__:
        raise ArptuneError(
            f"A worker has arptune {__version__}, but the process that started the work has "
            f"{session.version}. Install the same release on both machines."
        )
    has_pickles = any(isinstance(address, bytes) for address in session.addresses.values())
    if has_pickles and session.python != PYTHON:
        raise ArptuneError(
            f"A worker has Python {PYTHON}, but the process that started the work has "
            f"{session.python}. A solver from a script or a notebook needs the same version on "
            "both machines. Install the same version, or save the solver in a file."
        )
    with _lock:
        return _supervisors.setdefault(
            (session.id, threading.get_ident()), _SingleWorkerSupervisor(session)
        )


def run_batch(session: bytes, tasks: bytes) -> bytes:
    """Run a batch in this thread's worker process. The arguments and the result are pickles."""
    return pickle.dumps(_supervisor_for(pickle.loads(session)).run(pickle.loads(tasks)))


def warm_up(session: WorkerSession, solvers: Sequence[str]) -> None:
    """Start this thread's worker process and load the solvers, ahead of the first task."""
    with suppress(_WorkerDied, ArptuneError):  # the first task will report the fault
        _supervisor_for(session).prepare(solvers)


def runs_under_way(session_id: str) -> list[tuple[float, str]]:
    """One pool's runs in progress on this machine, as their seconds so far and descriptions."""
    with _lock:
        running = [each.running for key, each in _supervisors.items() if key[0] == session_id]
    return [(time.monotonic() - since, str(task)) for task, since in filter(None, running)]


def end_session(session_id: str) -> None:
    """End one pool's processes, whatever they are doing."""
    with _lock:
        _ended_sessions.add(session_id)
        keys = [key for key in _supervisors if key[0] == session_id]
        processes = list(filter(None, [_supervisors.pop(key).process for key in keys]))
    for process in processes:
        process.terminate_without_waiting()
    for process in processes:
        process.stop()
