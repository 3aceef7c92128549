"""Workers for an object that a user holds, which has no moment at which it is done."""

import os
import threading
import weakref
from collections.abc import Generator, Iterable, Mapping, Sequence
from contextlib import ExitStack
from typing import Any

from arptune.execution.batches import LARGEST_BATCH
from arptune.execution.pool import Pool, open_pool
from arptune.execution.task import Result, Task
from arptune.execution.task_runner import TaskRunner
from arptune.solver_interface.solver import Solver


class PersistentPool:
    """One worker is this very process. More start when needed, and end with this object."""

    def __init__(self, solvers: Mapping[str, Solver], workers: int) -> None:
        self._solvers, self._workers = solvers, workers
        self._performer, self._lock = TaskRunner(solvers), threading.RLock()
        self._pool: Pool | None = None
        self._owner = 0

    def __reduce__(self) -> tuple[Any, ...]:
        return PersistentPool, (self._solvers, self._workers)

    def results(self, tasks: Sequence[Task]) -> Iterable[Result]:
        """Every task's result, in a form that the caller may leave unread."""
        return self._performer.stream(tasks) if self._workers == 1 else list(self.stream(tasks))

    def stream(self, tasks: Sequence[Task]) -> Generator[Result, None, None]:
        """Each result as soon as it is there. The caller reads them all, or closes the stream."""
        if self._workers == 1:
            for first in range(0, len(tasks), LARGEST_BATCH):
                yield from self._performer.stream(tasks[first : first + LARGEST_BATCH])
            return
        with self._lock:
            try:
                yield from self._started().stream(tasks)
            except BaseException:  # they may still be busy with these tasks
                self.close()
                raise

    def _started(self) -> Pool:
        if not self._pool or self._owner != os.getpid():  # a fork has its parent's
            stack, self._owner = ExitStack(), os.getpid()
            self._pool = stack.enter_context(open_pool(self._solvers, self._workers))
            self._end = weakref.finalize(self, _close, stack, self._owner)
        return self._pool

    def close(self) -> None:
        with self._lock:
            if self._pool:
                self._pool = None
                self._end()


def _close(stack: ExitStack, owner: int) -> None:
    if owner == os.getpid():
        stack.close()
