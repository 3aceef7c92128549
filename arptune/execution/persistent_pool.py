"""A pool of workers that lasts as long as an object that a user holds, such as an Objective.

Such an object has no moment at which it is done, so it cannot use a `with` block.
"""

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
    """Runs tasks on workers that start when first needed, and end with this object.

    With a single worker, the tasks run in this process. A pickle of the pool holds no workers.
    """

    def __init__(self, solvers: Mapping[str, Solver], workers: int) -> None:
        self._solvers, self._workers = solvers, workers
        self._runner, self._lock = TaskRunner(solvers), threading.RLock()
        self._pool: Pool | None = None
        self._owner = 0

    def __reduce__(self) -> tuple[Any, ...]:
        return PersistentPool, (self._solvers, self._workers)

    def results(self, tasks: Sequence[Task]) -> Iterable[Result]:
        """Run the tasks and return their results. Unlike a stream, these may be left unread."""
        return (
            self._runner.results_in_order(tasks)
            if self._workers == 1
            else list(self.results_in_order(tasks))
        )

    def results_in_order(self, tasks: Sequence[Task]) -> Generator[Result, None, None]:
        """Yield the results in order, each as soon as it is there.

        The caller must read them all, or close the stream.
        """
        if self._workers == 1:
            for first in range(0, len(tasks), LARGEST_BATCH):
                yield from self._runner.results_in_order(tasks[first : first + LARGEST_BATCH])
            return
        with self._lock:
            try:
                yield from self._ensure_pool().results_in_order(tasks)
            except BaseException:  # the workers may still be busy with these tasks
                self.close()
                raise

    def _ensure_pool(self) -> Pool:
        """Return the pool, after starting it if this process has none."""
        if not self._pool or self._owner != os.getpid():  # a fork must not use its parent's pool
            stack, self._owner = ExitStack(), os.getpid()
            self._pool = stack.enter_context(open_pool(self._solvers, self._workers))
            self._end = weakref.finalize(self, _close_if_owner, stack, self._owner)
        return self._pool

    def close(self) -> None:
        """End the workers. They start again if more tasks come."""
        with self._lock:
            if self._pool:
                self._pool = None
                self._end()


def _close_if_owner(stack: ExitStack, owner: int) -> None:
    """Close a pool, unless this process is only a fork of the one that started it."""
    if owner == os.getpid():
        stack.close()
