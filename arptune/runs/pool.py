"""Running tasks on local processes or a Dask cluster, in batches, with results in order."""

import logging
import math
import os
import time
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import CancelledError, Executor, Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from importlib.util import find_spec

from arptune.base.errors import ArptuneError, InputError, brief, first_line
from arptune.base.limits import MAX_WORKERS, whole_number
from arptune.base.secrets import redact
from arptune.runs import cluster, supervisor
from arptune.runs.session import Session, local_session, remote_session
from arptune.runs.task import Result, Run, Task
from arptune.solvers.solver import Solver

log = logging.getLogger(__name__)
_BATCH_SECONDS = 0.2  # long enough to hide a hand-over; shorter only to give every worker some
DASK_BATCH_SECONDS = 0.5  # never shorter: each batch costs the coordinator milliseconds
_LARGEST_BATCH = 100

Pending = list[Future[list[Result]]]


def _worker_fault(error: BaseException) -> str:
    return (
        f"The workers could not run a task ({redact(first_line(error))}). Check that they are "
        "up and have arptune installed, then run the same command to resume."
    )


class Pool:
    """How tasks are batched depends on timing; what they return does not."""

    def __init__(
        self,
        executor: Executor,
        session: Session,
        slots: Callable[[], int],
        least_seconds: float = 0,
        explain: Callable[[BaseException], str] = _worker_fault,
    ) -> None:
        self._least_seconds, self._explain = least_seconds, explain
        self._executor, self._session, self._slots = executor, session, slots
        self._run_seconds = math.inf

    def submit(self, tasks: Sequence[Task]) -> Pending:
        return [self._submit(batch) for batch in self._batches(tasks)]

    def collect(self, pending: Pending) -> list[Result]:
        with _faults(self._explain):
            results = [result for future in pending for result in future.result()]
        if seconds := [result.seconds for result in results if isinstance(result, Run)]:
            self._run_seconds = max(sum(seconds) / len(seconds), 1e-6)
        return results

    def arrivals(self, pending: Pending) -> Iterator[Result]:
        """As `collect`, but each result as soon as those before it are there."""
        for future in pending:
            yield from self.collect([future])

    def cancel(self, pending: Pending) -> None:
        """Drop the tasks that have not begun."""
        with _faults(self._explain):
            for future in pending:
                future.cancel()

    def stream(self, tasks: Sequence[Task]) -> Iterator[Result]:
        """Every task's result, with only so many submitted as keep the workers busy."""
        pending: deque[Future[list[Result]]] = deque()
        for batch in self._batches(tasks):
            pending.append(self._submit(batch))
            if len(pending) > 8 * self._slots():
                yield from self.collect([pending.popleft()])
        while pending:
            yield from self.collect([pending.popleft()])

    def _submit(self, batch: Sequence[Task]) -> Future[list[Result]]:
        with _faults(self._explain):
            return self._executor.submit(supervisor.run_batch, self._session, batch)

    def _batches(self, tasks: Sequence[Task]) -> Iterator[Sequence[Task]]:
        start, share = 0, math.ceil(len(tasks) / self._slots())
        while start < len(tasks):
            wanted = min(_BATCH_SECONDS / self._run_seconds, share)
            size = int(min(max(wanted, self._least_seconds / self._run_seconds, 1), _LARGEST_BATCH))
            yield tasks[start : start + size]
            start += size


@contextmanager
def _faults(explain: Callable[[BaseException], str]) -> Iterator[None]:
    try:
        yield
    except ArptuneError:
        raise
    except (Exception, CancelledError) as error:
        raise ArptuneError(explain(error)) from None


def worker_count(workers: int | None, scheduler: str | None) -> int:
    """The number of local workers, once the choice of workers is known to be sound."""
    if not isinstance(scheduler, str | None):
        raise InputError(
            f"scheduler must be an address, not {brief(scheduler)}. "
            "That of a Dask client is client.scheduler.address."
        )
    if scheduler and not find_spec("distributed"):
        raise InputError("A scheduler needs Dask. Install arptune with its `dask` extra.")
    if workers is not None:
        return whole_number("The number of workers", workers, 1, MAX_WORKERS)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def open_pool(
    solvers: Mapping[str, Solver],
    workers: int | None = None,
    scheduler: str | None = None,
    time_limit: float | None = None,
) -> Iterator[Pool]:
    count = worker_count(workers, scheduler)
    with ExitStack() as stack:
        if scheduler:
            yield _dask_pool(stack, scheduler, remote_session(time_limit, solvers))
            return
        session, executor = local_session(time_limit, solvers), ThreadPoolExecutor(count, "arptune")
        stack.callback(executor.shutdown, cancel_futures=True)
        stack.callback(supervisor.end_session, session.id)
        for _ in range(count):
            executor.submit(supervisor.warm_up, session, list(solvers))
        yield Pool(executor, session, lambda: count)


def _dask_pool(stack: ExitStack, address: str, session: Session) -> Pool:
    client = stack.enter_context(cluster.connected(address, session))

    def explain(error: BaseException) -> str:
        if not cluster.scheduler_is_lost(client, error):
            return _worker_fault(error)
        return redact(
            f"The connection to the Dask scheduler at {address} was lost. Start it and its "
            "workers again, then run the same command to resume."
        )

    @lru_cache(maxsize=1)
    def threads(_period: float) -> int:
        with _faults(explain):
            return sum(client.nthreads().values())

    def slots() -> int:
        """Asked again every ten seconds, since a cluster grows and shrinks."""
        return max(threads(time.monotonic() // 10), 1)

    if not threads(0):
        log.warning("The Dask cluster has no workers yet; tasks will wait for them.")
    return Pool(client.get_executor(pure=False), session, slots, DASK_BATCH_SECONDS, explain)
