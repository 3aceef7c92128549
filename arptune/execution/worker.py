"""The program that a worker process runs.

It reads pickled requests and writes pickled answers, until its input closes.
"""

import logging
import os
import pickle
import shutil
import sys
import tempfile
import threading
import time
from collections import OrderedDict
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from arptune.base.errors import ArptuneError, error_summary
from arptune.base.processes import own_pipes
from arptune.execution.single_run import run_solver
from arptune.execution.task import Result, Task
from arptune.execution.task_runner import TaskRunner, refuse_breakpoint
from arptune.execution.worker_session import LogNotice, TaskStartedNotice, WorkerSession
from arptune.problem.instance_data import InstanceData, find_greedy_routes
from arptune.problem.instance_names import load_instance_data
from arptune.solver_interface.solver import Solver
from arptune.user_code.checksums import names_of_changed_code
from arptune.user_code.solver_lookup import BUILT_IN, find_solver, name_without_main_prefix
from arptune.user_code.solver_transfer import unpack_solver

_IDLE_SECONDS = 300  # on a cluster, nobody else ends the workers of a killed coordinator
_KEPT_INSTANCES = 1024


class Worker(logging.Handler):
    """Answers a supervisor's requests to load a solver or to run a batch of tasks.

    It is also a logging handler, which forwards arptune's log records to the supervisor.
    """

    def __init__(self) -> None:
        super().__init__()
        self._requests, self._answers = own_pipes()
        self._instances: OrderedDict[object, InstanceData] = OrderedDict()
        self._idle_since: float | None = None
        self._folder = ""
        self._solvers: dict[str, Solver] = {}
        self._runner = TaskRunner(self._solvers, caught=BaseException)

    def serve(self) -> None:
        """Read the session, then answer requests until the input closes, and end the process."""
        threading.Thread(
            target=self._exit_when_orphaned_or_idle, args=(os.getppid(),), daemon=True
        ).start()
        logging.getLogger("arptune").addHandler(self)
        logging.getLogger("arptune").setLevel(logging.INFO)
        logging.getLogger("arptune").propagate = False
        if not os.environ.get("PYTHONBREAKPOINT"):  # which may turn them off, or name a remote one
            sys.breakpointhook = refuse_breakpoint
        with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
            self._adopt_session(pickle.load(self._requests))
            while True:
                self._idle_since = time.monotonic()
                request = pickle.load(self._requests)
                self._idle_since = None
                if isinstance(request, str):
                    self._send(self._load_solver(request))
                else:
                    self._send(self._run_batch(request))
        self._exit()

    def emit(self, record: logging.LogRecord) -> None:
        self._send(LogNotice(record.levelno, record.getMessage()))

    def _send(self, answer: list[Result] | LogNotice | TaskStartedNotice | ArptuneError) -> None:
        with suppress(OSError, ValueError):  # a solver may have closed it
            sys.stdout.flush()
        pickle.dump(answer, self._answers)
        self._answers.flush()

    def _adopt_session(self, session: WorkerSession) -> None:
        """Take on the session's import path and NumPy settings, and write out its files."""
        sys.path.extend(entry for entry in session.path if entry not in sys.path)
        self._session = session
        np.seterr(**session.numpy_errors)
        if session.files:
            self._folder = tempfile.mkdtemp(prefix="arptune-")
            for name, source in session.files.items():
                Path(self._folder, name).parent.mkdir(parents=True, exist_ok=True)
                Path(self._folder, name).write_bytes(source)
            sys.path.append(self._folder)  # last: an installed copy has its data files too

    def _load_solver(self, name: str) -> list[Result] | ArptuneError:
        """Load a solver and warm it up. The answer is an empty list, or the error to raise."""
        try:
            address = self._session.addresses.get(name, name)
            solver, found = unpack_solver(name, address, Path(self._folder))
        except (Exception, SystemExit) as error:
            cause = error if isinstance(error, ArptuneError) else f"{error_summary(error)}."
            return ArptuneError(
                f"A worker cannot load the solver {name_without_main_prefix(name)}: {cause} "
                "Everything that the solver imports must be installed on every machine."
            )
        self._solvers[name] = solver
        _warm_up(solver, name in BUILT_IN, has_time_limit=self._session.time_limit is not None)
        if modules := names_of_changed_code(self._session.code, found):
            return ArptuneError(
                f"The code that a worker found in {', '.join(modules)} differs from the code with "
                "which this command started. If you edited the code in the meantime, run the "
                "same command again. On a cluster, also install the same version of the code on "
                "every machine."
            )
        return []

    def _run_batch(self, given: list[Task]) -> list[Result] | ArptuneError:
        """Run a batch. The answer is its results, or the error to raise."""
        tasks = [replace(task, instance=self._cached_instance(task.instance)) for task in given]
        try:
            return list(
                self._runner.results_in_order(
                    tasks, lambda number: self._send(TaskStartedNotice(number))
                )
            )
        except ArptuneError as error:
            return error

    def _cached_instance(self, instance: InstanceData) -> InstanceData:
        """The instance's first copy to arrive, whose engine and greedy route are ready."""
        key = instance.name, instance.fingerprint, instance.tolerance, instance.engine
        if len(self._instances) > _KEPT_INSTANCES:
            self._instances.popitem(last=False)
        return self._instances.setdefault(key, instance)

    def _exit_when_orphaned_or_idle(self, parent: int) -> None:
        """End the process if its parent is gone, or if it has been idle for too long.

        It runs in a thread, so it works even while a solver never returns.
        """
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


def _warm_up(solver: Solver, is_built_in: bool, has_time_limit: bool) -> None:
    """Import and compile ahead of the first task, so that no run's time or limit includes that."""
    with suppress(Exception):  # the first task reports it
        stand_in = solver if is_built_in else find_solver("random")
        instance = load_instance_data("synthetic:5_0")
        run_solver(instance, stand_in, 12, 0, "greedy", {})
        if solver.interleave or has_time_limit:
            instance.mechanics.costs(instance.start_mjd, 8).of_routes([instance.greedy.route] * 8)
        if has_time_limit:
            find_greedy_routes(load_instance_data(f"synthetic:2_{seed}") for seed in range(8))


if __name__ == "__main__":
    Worker().serve()
