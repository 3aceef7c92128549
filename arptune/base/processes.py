"""Starts child processes that cannot outlive this one, and talks to them over private pipes."""

import io
import os
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from contextvars import ContextVar
from functools import cache, cached_property
from pathlib import Path
from typing import IO, Any

from arptune.base.garbage_collection import ALLOCATIONS_BETWEEN_COLLECTIONS

HAS_USER_PROGRAM = ContextVar("has_user_program", default=True)
"""Whether arptune was called from a user's Python program.

It is false on the command line, where no code of the user's can have changed a solver.
"""
# Each child is one of several on the machine, so its numerical libraries get one thread.
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# The child imports this very copy of the package, even where another is installed.
_CHILD_STARTUP_CODE = (
    "import gc, runpy, sys; sys.path.insert(0, sys.argv[1]); import arptune.base.processes; "
    "del sys.path[0]; arptune.base.processes.own_pipes(); "
    f"gc.set_threshold({ALLOCATIONS_BETWEEN_COLLECTIONS}); "
    "runpy.run_module(sys.argv[2], run_name='__main__')"
)
_ANSWERS_BEGIN = b"arptune: the answers begin here\n"
_PACKAGE = Path(__file__).parent.parent
_GUARDIAN = _PACKAGE / "base" / "process_guardian.py"


def start_guarded(command: list[str], **options: Any) -> subprocess.Popen[bytes]:
    """Start a command under `process_guardian.py`, or directly on a system that is not POSIX.

    The guardian kills the command and all that it started, on `terminate` or when this process
    ends. The command has its own session, so Ctrl-C reaches only this process.
    """
    if os.name == "posix":
        guardian = [sys.executable, "-I", "-S", str(_GUARDIAN), str(os.getpid())]
        command = guardian + command
    return subprocess.Popen(command, start_new_session=True, **options)


class ChildProcess:
    """A child process that runs one of this package's modules.

    The parent writes to `requests` and reads from `answers`. The module gets the other ends from
    `own_pipes`. Unlike multiprocessing, this never imports the user's main script, so scripts need
    no `__main__` guard.
    """

    def __init__(
        self,
        module: str,
        stderr: IO[Any] | int | None = None,
        defaults: Mapping[str, str] | None = None,
    ) -> None:
        """Start the process. `defaults` are environment variables that the user's own override."""
        self._process = start_guarded(
            [sys.executable, "-P", "-c", _CHILD_STARTUP_CODE, str(_PACKAGE.parent), module],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=stderr,
            env={**(defaults or {}), **os.environ, **ONE_THREAD},
        )
        assert self._process.stdin and self._process.stdout
        self.requests, self._output = self._process.stdin, self._process.stdout

    @cached_property
    def answers(self) -> IO[bytes]:
        """The pipe from the child. Its first use skips whatever Python printed while starting."""
        while (line := self._output.readline()) and not line.endswith(_ANSWERS_BEGIN):
            pass
        return self._output

    def terminate_without_waiting(self) -> None:
        """Tell the process to end, without waiting for it."""
        self._process.terminate()

    def stop(self) -> int:
        """End the process, close its pipes and return its exit status."""
        self.terminate_without_waiting()
        status = self._process.wait()
        for pipe in (self.requests, self._output):
            with suppress(OSError):
                pipe.close()
        return status


@cache
def own_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """In a child process, return the pipes for requests from the parent and answers to it.

    The first call takes them over from standard input and output. Other code then reads from the
    null device and prints to standard error, so it cannot disturb the pipes.
    """
    requests, answers, nothing = os.dup(0), os.dup(1), os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)
    os.dup2(2, 1)
    if isinstance(sys.stdout, io.TextIOWrapper):  # or else a print could come after a later error
        sys.stdout.reconfigure(line_buffering=True)
    os.write(answers, _ANSWERS_BEGIN)
    return os.fdopen(requests, "rb"), os.fdopen(answers, "wb")
