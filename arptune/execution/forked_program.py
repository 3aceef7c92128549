"""A forked copy of the user's program, which runs solvers exactly as that program holds them.

A fork has all that the program has set up, such as patched modules and global variables. Unlike a
run in the program itself, its runs leave no trace there, and may hang or crash without harm.
"""

import gc
import logging
import math
import os
import signal
import sys
import threading
import time
import warnings
from collections.abc import Mapping
from contextlib import redirect_stderr, redirect_stdout, suppress
from multiprocessing.connection import Connection, Pipe
from typing import NoReturn

from threadpoolctl import threadpool_limits

from arptune.base.process_guardian import guard
from arptune.base.processes import ONE_THREAD
from arptune.execution.task import Result, Task
from arptune.execution.task_runner import TaskRunner, refuse_breakpoint
from arptune.problem.instance_names import load_instance_data
from arptune.solver_interface.solver import Solver

_PATIENCE_SECONDS, _LONG_RUN_FACTOR = 60, 10
_STALLED_SECONDS = 3


class ForkedProgram:
    """A handle on a fork of this program, which runs tasks on request.

    Create it before any thread is started, since a fork has only the thread that made it.
    """

    def __init__(self, solvers: Mapping[str, Solver]) -> None:
        self._pipe, its_end = Pipe()
        parent = os.getpid()
        with its_end, warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)  # a deadlock is timed out
            self._pid = os.fork()
            if not self._pid:
                self._pipe.close()
                _guard_a_fork(its_end, parent, solvers)

    def run(self, task: Task, usual_seconds: float) -> Result | None:
        """Run a task in the fork. `usual_seconds` is the time that it took in a worker.

        The result is None if the fork crashed or took far too long. It then runs nothing more.
        """
        with suppress(OSError, EOFError):
            self._pipe.send((task, usual_seconds))
            if self._pipe.poll(_PATIENCE_SECONDS + _LONG_RUN_FACTOR * usual_seconds):
                return self._pipe.recv()
        self.close()
        return None

    def close(self) -> None:
        """End the fork, and any program that a solver started in it."""
        if not self._pipe.closed:
            self._pipe.close()
            with suppress(OSError):
                os.kill(self._pid, signal.SIGTERM)
                os.waitpid(self._pid, 0)


def _guard_a_fork(pipe: Connection, parent: int, solvers: Mapping[str, Solver]) -> NoReturn:
    """Be the guardian of a second fork, which makes the runs, so that nothing outlives them."""

    def start() -> int:
        if not (fork := os.fork()):
            _Fork(pipe).serve(solvers)
        pipe.close()
        return fork

    try:
        os.setsid()  # Ctrl-C reaches only the program
        gc.freeze()  # the program's files and connections are not ours to finalise
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)  # in case the program ignores it
        guard(parent, start)
    finally:
        os._exit(0)


class _Fork:
    """The server inside the fork, which runs the tasks that `ForkedProgram` sends.

    It prints nothing, and never returns to the user's program.
    """

    def __init__(self, pipe: Connection) -> None:
        self._pipe = pipe
        self._stalled_after = math.inf
        self._active_at = time.monotonic()

    def serve(self, solvers: Mapping[str, Solver]) -> NoReturn:
        """Silence this process, set it up like a worker, and run tasks until the pipe closes."""
        try:
            os.setpgid(0, 0)
            signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a solver's own processes inherit this
            threading.Thread(target=self._exit_if_stalled, daemon=True).start()
            logging.disable()
            sys.breakpointhook = refuse_breakpoint
            os.environ |= ONE_THREAD  # as in a worker, since threads may round differently
            with (
                open(os.devnull, "r+") as nothing,  # noqa: PTH123
                redirect_stdout(nothing),
                redirect_stderr(nothing),
                threadpool_limits(1),
            ):
                for stream in range(3):
                    os.dup2(nothing.fileno(), stream)
                self._answer_requests(TaskRunner(solvers, caught=BaseException))
        finally:
            os._exit(0)

    def _answer_requests(self, runner: TaskRunner) -> NoReturn:
        load_instance_data("synthetic:2_0").evaluate([0, 1])  # load the kernel while the workers do
        while True:
            self._stalled_after = math.inf
            task, usual_seconds = self._pipe.recv()
            self._active_at = time.monotonic()
            self._stalled_after = _STALLED_SECONDS + 2 * usual_seconds
            self._pipe.send(next(runner.results_in_order([task])))

    def _exit_if_stalled(self) -> None:
        """End the fork if a run uses no CPU for too long.

        That happens when a solver waits for a thread pool, whose threads a fork does not have.
        """
        while time.monotonic() - self._active_at <= self._stalled_after:
            used = time.process_time()
            time.sleep(0.25)
            if time.process_time() - used > 0.005:
                self._active_at = time.monotonic()
        os._exit(0)
