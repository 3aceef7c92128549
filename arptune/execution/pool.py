"""Running tasks on local processes or a Dask cluster, in batches, with results in order.

It waits for the oldest result even if a later one is ready. That costs a little idle time, and
makes a study independent of timing.
"""

import logging
import math
import os
import pickle
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from concurrent.futures import CancelledError, Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import lru_cache, partial
from importlib.util import find_spec

from arptune.base.errors import ArptuneError, InputError, brief_repr, error_summary
from arptune.base.limits import MAX_WORKERS, whole_number
from arptune.base.secrets import redact
from arptune.execution import cluster, supervisor
from arptune.execution.batches import DASK, LOCAL, Batching
from arptune.execution.cross_check import CrossCheck, open_cross_check
from arptune.execution.task import Result, Run, Task
from arptune.execution.worker_session import WorkerSession, new_session
from arptune.solver_interface.solver import Solver

log = logging.getLogger(__name__)
_PATIENCE_SECONDS, _LONG_RUN_FACTOR = 20.0, 10


@dataclass(eq=False)
class _Batch:
    """Tasks that are sent to a worker together, and their results once those have arrived."""

    tasks: list[Task] = field(default_factory=list)
    future: Future[bytes] | None = None
    """The batch's job in the executor. It is None while more tasks may join the batch."""
    results: list[Result] | None = None


PendingTasks = list[tuple[_Batch, slice]]
"""A receipt for submitted tasks: the batches that hold them, and their places in each."""


def _worker_fault_text(error: BaseException) -> str:
    return (
        f"The workers could not run a task ({redact(error_summary(error))}). Check that they are "
        "running and have arptune installed, then run the same command to resume."
    )


class Pool:
    """Sends tasks to workers in batches, and returns their results in order.

    Get one from `open_pool`. Of its arguments, `slots` gives the number of workers, `explain` turns
    an executor's exception into a message, and `under_way` lists a session's runs in progress.
    """

    def __init__(
        self,
        executor: Executor,
        session: WorkerSession,
        slots: Callable[[], int],
        batching: Batching = LOCAL,
        explain: Callable[[BaseException], str] = _worker_fault_text,
        under_way: Callable[[str], list[tuple[float, str]]] = supervisor.runs_under_way,
        cross_check: CrossCheck | None = None,
    ) -> None:
        self._cross_check = cross_check
        self._session, self._runs_under_way = session, under_way
        self._patience_seconds = _PATIENCE_SECONDS
        self._batching, self._explain = batching, explain
        self._executor, self._slots = executor, slots
        # Dask would walk through anything but bytes, object by object, at every hand-over.
        self._packed_session = pickle.dumps(session)
        self._run_seconds = math.inf
        self._open, self._under_way = _Batch(), set[_Batch]()

    @property
    def workers(self) -> int:
        """How many tasks can run at once."""
        return self._slots()

    def submit(self, tasks: Sequence[Task]) -> PendingTasks:
        """Queue the tasks without waiting, and return a receipt for `collect` or `cancel`."""
        return [self._add(part) for part in self._split_tasks(tasks)]

    def run_in_one_worker(self, tasks: Sequence[Task]) -> list[Result]:
        """Run the tasks as one batch in one process, so that any state a solver keeps shows."""
        return self.collect([self._add(tasks)])

    def collect(self, pending: PendingTasks) -> list[Result]:
        """Wait for the results of submitted tasks, and return them in order."""
        return list(self.arrivals(pending))

    def arrivals(self, pending: PendingTasks) -> Iterator[Result]:
        """Yield the results of submitted tasks in order, each as soon as it is there."""
        for batch, part in pending:
            yield from self._results_of(batch)[part]

    def cancel(self, pending: PendingTasks) -> None:
        """Drop the tasks that have not begun. Nothing else that is pending may be collected."""
        self._open = _Batch()
        with _explaining_faults(self._explain):
            for batch, _ in pending:
                self._under_way.discard(batch)
                if batch.future:
                    batch.future.cancel()

    def results_in_order(self, tasks: Sequence[Task]) -> Generator[Result, None, None]:
        """Run the tasks and yield their results in order.

        It submits only as many at a time as keep the workers busy. Closing the stream drops the
        tasks that have not begun.
        """
        pending: deque[tuple[_Batch, slice]] = deque()
        try:
            for part in self._split_tasks(tasks):
                pending.append(self._add(part))
                if len(pending) > 8 * self._slots():
                    yield from self.arrivals([pending.popleft()])
            while pending:
                yield from self.arrivals([pending.popleft()])
        except GeneratorExit:
            self.cancel(list(pending))
            raise

    def _split_tasks(self, tasks: Sequence[Task]) -> Iterator[Sequence[Task]]:
        return self._batching.split(
            tasks, self._slots(), lambda: self._run_seconds, self._session.may_interleave
        )

    def _add(self, tasks: Sequence[Task]) -> tuple[_Batch, slice]:
        """Add tasks to the open batch, and return that batch with their place in it.

        The batch is sent when it is full or the workers need work. Until then, more tasks may join.
        """
        batch, start = self._open, len(self._open.tasks)
        batch.tasks += tasks
        size = len(batch.tasks)
        if self._needs_work() or self._batching.is_full(size, self._run_seconds):
            self._send()
        return batch, slice(start, size)

    def _needs_work(self) -> bool:
        """Whether fewer than two batches for each worker are under way."""
        return len(self._under_way) < 2 * self._slots()

    def _send(self) -> None:
        """Send the open batch, and open a new one."""
        batch, self._open = self._open, _Batch()
        self._hand_over(batch)

    def _hand_over(self, batch: _Batch) -> None:
        """Submit a batch to the executor."""
        with _explaining_faults(self._explain):
            batch.future = self._executor.submit(
                supervisor.run_batch, self._packed_session, pickle.dumps(batch.tasks)
            )
        self._under_way.add(batch)

    def _results_of(self, batch: _Batch) -> list[Result]:
        """Return a batch's results. The first call sends, awaits and cross-checks it as needed."""
        if batch.results is None:
            if batch is self._open or (self._open.tasks and self._needs_work()):
                self._send()
            results = self._wait_for(batch)
            if self._cross_check:
                self._cross_check.check(batch.tasks, results, self._run_unchecked)
            batch.results = results
            if seconds := [result.seconds for result in results if isinstance(result, Run)]:
                self._run_seconds = max(sum(seconds) / len(seconds), 1e-6)
        return batch.results

    def _wait_for(self, batch: _Batch) -> list[Result]:
        assert batch.future
        with _explaining_faults(self._explain):
            while wait([batch.future], _PATIENCE_SECONDS / 4).not_done:
                if batch.future.cancelled():  # which `wait` may never be told
                    break
                self._warn_of_long_run()
            results: list[Result] = pickle.loads(batch.future.result())
        self._under_way.discard(batch)
        return results

    def _run_unchecked(self, tasks: Sequence[Task]) -> list[Result]:
        """Run tasks as one batch, without the cross-check, which itself calls this."""
        batch = _Batch(list(tasks))
        self._hand_over(batch)
        return self._wait_for(batch)

    def _warn_of_long_run(self) -> None:
        """Warn of a run that takes far longer than the others, and again when its time trebles."""
        if self._session.time_limit:
            return
        seconds, run = max(self._runs_under_way(self._session.id), default=(0.0, ""))
        usual = self._run_seconds if self._run_seconds < math.inf else 0
        if seconds > max(self._patience_seconds, _LONG_RUN_FACTOR * usual):
            self._patience_seconds = 3 * seconds
            log.warning(
                f"The run of {run} has taken {seconds:.0f} s so far. If the solver may be stuck, "
                "stop with Ctrl-C and set time_limit. A run then fails once it has taken that "
                "many seconds."
            )


@contextmanager
def _explaining_faults(explain: Callable[[BaseException], str]) -> Iterator[None]:
    """Turn an executor's exception into an `ArptuneError` with the message that `explain` gives."""
    try:
        yield
    except ArptuneError:
        raise
    except (Exception, CancelledError) as error:
        raise ArptuneError(explain(error)) from None


def worker_count(workers: int | None, scheduler: str | None) -> int:
    """Check the choice of workers and scheduler, and return the number of local workers.

    The default is one for each core that this process may use.
    """
    if not isinstance(scheduler, str | None):
        raise InputError(
            f"scheduler must be an address, not {brief_repr(scheduler)}. If you have a Dask "
            "client, pass client.scheduler.address."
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
    """Start local workers or connect to a Dask scheduler, and yield a pool for these solvers.

    The worker processes end on exit. A run fails if it takes more than `time_limit` seconds.
    """
    count = worker_count(workers, scheduler)
    with ExitStack() as stack:
        session = new_session(time_limit, solvers, shares_disk=not scheduler)
        cross_check = stack.enter_context(open_cross_check(solvers))  # fork before threads start
        if scheduler:
            yield _open_dask_pool(stack, scheduler, session, cross_check)
            return
        executor = ThreadPoolExecutor(count, "arptune")
        stack.callback(executor.shutdown, cancel_futures=True)
        stack.callback(supervisor.end_session, session.id)
        for _ in range(count):
            executor.submit(supervisor.warm_up, session, list(solvers))
        yield Pool(executor, session, lambda: count, cross_check=cross_check)


def _open_dask_pool(
    stack: ExitStack, address: str, session: WorkerSession, cross_check: CrossCheck | None
) -> Pool:
    """Connect to a Dask scheduler and make a pool of its workers. `stack` closes the connection."""
    client = stack.enter_context(cluster.connect_to_scheduler(address, session))

    def explain(error: BaseException) -> str:
        if not cluster.scheduler_is_lost(client, error):
            return _worker_fault_text(error)
        return redact(
            f"The connection to the Dask scheduler at {address} was lost. Start the scheduler and "
            "its workers again, then run the same command to resume."
        )

    @lru_cache(maxsize=1)
    def threads(_period: float) -> int:
        with _explaining_faults(explain):
            return sum(client.nthreads().values())

    def slots() -> int:
        """Count the cluster's threads anew every ten seconds, since a cluster grows and shrinks."""
        return max(threads(time.monotonic() // 10), 1)

    if not threads(0):
        log.warning("The Dask cluster has no workers yet; tasks will wait for them.")
    return Pool(
        cluster.FifoDaskExecutor(client),
        session,
        slots,
        DASK,
        explain,
        partial(cluster.runs_under_way, client),
        cross_check,
    )
