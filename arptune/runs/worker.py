"""A worker's own process: pickled requests in, pickled answers out, until its input closes."""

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

from arptune.base.errors import ArptuneError, first_line
from arptune.base.processes import own_pipes
from arptune.problem.instance import Instance
from arptune.problem.names import named_instance
from arptune.runs.session import Notice, Session
from arptune.runs.solve import run_solver
from arptune.runs.task import Failure, Result, Task, perform
from arptune.solvers.registry import BUILT_IN, find_solver
from arptune.solvers.sources import Digests, changed, code_digests

_IDLE_SECONDS = 300  # on a cluster, nobody else ends the workers of a killed coordinator
_KEPT_INSTANCES = 1024


class Worker(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self._requests, self._answers = own_pipes()
        self._instances: OrderedDict[object, Instance] = OrderedDict()
        self._idle_since: float | None = None
        self._folder = ""
        self._entry_points: dict[str, str] = {}
        self._code: Digests = {}

    def serve(self) -> None:
        threading.Thread(target=self._watch, args=(os.getppid(),), daemon=True).start()
        logging.getLogger("arptune").addHandler(self)
        logging.getLogger("arptune").setLevel(logging.INFO)
        logging.getLogger("arptune").propagate = False
        with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
            self._adopt(pickle.load(self._requests))
            while True:
                self._idle_since = time.monotonic()
                request = pickle.load(self._requests)
                self._idle_since = None
                if isinstance(request, str):
                    self._send(self._prepare(self._entry_points.get(request, request)))
                else:
                    self._send([self._attempt(task) for task in request])
        self._exit()

    def emit(self, record: logging.LogRecord) -> None:
        self._send(Notice(record.levelno, record.getMessage()))

    def _send(self, answer: list[Result] | Notice | ArptuneError) -> None:
        with suppress(OSError, ValueError):  # a solver may have closed it
            sys.stdout.flush()
        pickle.dump(answer, self._answers)
        self._answers.flush()

    def _adopt(self, session: Session) -> None:
        sys.path.extend(entry for entry in session.path if entry not in sys.path)
        self._entry_points, self._code = session.entry_points, session.code
        if session.sources:
            self._folder = tempfile.mkdtemp(prefix="arptune-")
            for name, source in session.sources.items():
                Path(self._folder, name).parent.mkdir(parents=True, exist_ok=True)
                Path(self._folder, name).write_bytes(source)
            sys.path.append(self._folder)  # last: an installed copy has its data files too

    def _prepare(self, solver: str) -> list[Result] | ArptuneError:
        _warm_up(solver)
        if modules := changed(self._code, code_digests([solver])):
            return ArptuneError(
                f"A worker found other code in {', '.join(modules)} than this command began with. "
                "If it was edited, run the same command again; on a cluster, also install the "
                "same copy on every machine."
            )
        return []

    def _attempt(self, task: Task) -> Result:
        try:
            solver = find_solver(self._entry_points.get(task.config.solver, task.config.solver))
            return perform(replace(task, instance=self._known(task.instance)), solver)
        except ArptuneError as error:
            return Failure.of(task, str(error))
        except BaseException as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            place = f"{Path(frame.filename).name}, line {frame.lineno}"
            return Failure.of(task, f"{first_line(error)}, at {place}")

    def _known(self, instance: Instance) -> Instance:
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


def _warm_up(solver: str) -> None:
    """Import and compile now, so that no run's time or time limit includes it."""
    with suppress(Exception):  # the first task reports it
        find_solver(solver)
        stand_in = find_solver(solver if solver in BUILT_IN else "random")
        run_solver(named_instance("synthetic:4_0"), stand_in, 12, 0, "greedy", {})


if __name__ == "__main__":
    Worker().serve()
