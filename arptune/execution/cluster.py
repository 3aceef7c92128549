"""The connection to a Dask scheduler."""

import logging
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

from arptune.base.errors import InputError, error_summary
from arptune.base.secrets import redact, remember_secrets
from arptune.execution import supervisor
from arptune.execution.worker_session import WorkerSession

if TYPE_CHECKING:
    from distributed import Client


@contextmanager
def connect_to_scheduler(address: str, session: WorkerSession) -> Iterator["Client"]:
    """Connect to a Dask scheduler. On exit, end the session's processes on the cluster."""
    from distributed import Client

    remember_secrets(address)
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(
            redact(f"No Dask scheduler answers at {address} ({error_summary(error)}). ")
            + "Start one with `dask scheduler`, or leave the option out to use this machine."
        ) from None

    def still_connected(_: logging.LogRecord) -> bool:
        """Drop Dask's log records while it tries to reconnect.

        Dask logs a traceback for each attempt, whereas arptune reports the loss in one line.
        """
        return client.status == "running"

    dask_log = logging.getLogger("distributed.client")
    dask_log.addFilter(still_connected)
    try:
        yield client
    finally:
        with suppress(Exception):  # a cluster that is gone needs no tidying
            if client.status == "running":
                client.run(supervisor.end_session, session.id, on_error="ignore")
        with suppress(Exception):
            client.close()
        dask_log.removeFilter(still_connected)


class FifoDaskExecutor(Executor):
    """An executor that makes Dask start tasks in the order in which they were submitted.

    By default, Dask takes tasks that came close together in any order. That would waste time,
    because the pool waits for the oldest.
    """

    def __init__(self, client: "Client") -> None:
        self._executor = client.get_executor(pure=False)

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        return self._executor.submit(function, *args, fifo_timeout=0, **kwargs)


def runs_under_way(client: "Client", session_id: str) -> list[tuple[float, str]]:
    """The session's runs in progress on all the Dask workers that answer.

    Each is given as the seconds that it has taken so far, and its description.
    """
    with suppress(Exception):  # a lost scheduler is reported by the batch that waits for it
        by_worker = client.run(supervisor.runs_under_way, session_id, on_error="ignore")
        return [run for runs in by_worker.values() for run in runs]
    return []


def scheduler_is_lost(client: "Client", error: BaseException) -> bool:
    """Whether the error came from losing the connection to the scheduler."""
    from distributed.comm import CommClosedError

    return client.status != "running" or isinstance(error, CommClosedError)
