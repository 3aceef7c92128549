"""MLflow's client for a server, in a process that has our settings in its environment.

MLflow takes its timeouts and retries only from the environment, where ours would change the user's
own calls.
"""

import atexit
import os
import pickle
import re
import subprocess
import threading
import time
from contextlib import suppress
from functools import cache, partial
from typing import Any

from arptune.base.errors import ArptuneError, InputError, error_summary
from arptune.base.processes import ChildProcess, own_pipes
from arptune.tracking.client import MlflowException, open_client

# MLflow's own defaults block for four minutes on a server that is down. With these it tries again
# at once, unless the server asks it to wait by Retry-After. The user's own settings go first.
_SETTINGS = {
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "2",
    "MLFLOW_HTTP_REQUEST_BACKOFF_FACTOR": "0",
    "MLFLOW_HTTP_REQUEST_BACKOFF_JITTER": "0",
    "MLFLOW_HTTP_REQUEST_TIMEOUT": "8",
    "MLFLOW_DISABLE_TELEMETRY": "true",
}
_PATIENCE_SECONDS = 60


class SubprocessMlflowClient:
    """A stand-in for `MlflowClient` that makes each call in a child process.

    It retries for up to a minute while the server answers that it is busy (HTTP 429).
    """

    def __init__(self, uri: str) -> None:
        self._uri = uri

    def __getattr__(self, method: str) -> Any:
        return partial(self._call, method)

    def _call(self, method: str, *arguments: Any, **keywords: Any) -> Any:
        deadline, pause = time.monotonic() + _PATIENCE_SECONDS, 1.0
        while True:
            try:
                return _process.ask((self._uri, method, arguments, keywords))
            except MlflowException as error:
                status = _http_status(error)
                if status in (401, 403):
                    raise _access_error(status) from None
                if status != 429 or time.monotonic() + pause > deadline:
                    raise
            time.sleep(pause)  # it is still busy, or did not say for how long
            pause = min(2 * pause, 8)


def _http_status(error: MlflowException) -> int:
    """The HTTP status of a failed request.

    A proxy's answer is not in MLflow's form, so its status appears only in the message.
    """
    found = re.search(
        r"error code (\d{3}) != |too many (\d{3}) error|(\d{3}) Client Error", str(error)
    )
    return int(found[found.lastindex or 0]) if found else int(error.get_http_status_code())


def _access_error(status: int) -> InputError:
    return InputError(
        f"The server refuses access (HTTP {status}). Check your credentials, which are either "
        "MLFLOW_TRACKING_USERNAME and MLFLOW_TRACKING_PASSWORD, or MLFLOW_TRACKING_TOKEN. Also "
        "check that you have access to the experiment, and that the server accepts the host name "
        "in its URI. Then run the same command again, which logs any missing runs."
    )


class _ClientProcess:
    """The child process that talks to the server.

    It starts on first use, and again when the environment has changed.
    """

    def __init__(self) -> None:
        self.forget()
        atexit.register(self._stop)

    def forget(self) -> None:
        """Drop the child without stopping it, as a forked process must."""
        self._child: ChildProcess | None = None
        self._environment: dict[str, str] = {}
        self._lock = threading.Lock()

    def ask(self, request: object) -> Any:
        """Have the child make one call, and return its result or raise its error."""
        with self._lock:
            if not self._child or self._environment != os.environ:
                self._stop()
                self._environment = dict(os.environ)
                self._child = ChildProcess(__name__, subprocess.DEVNULL, defaults=_SETTINGS)
            failure, value = self._exchange(self._child, request)
        if failure:
            raise _mlflow_error(failure, value)
        return value

    def _exchange(self, child: ChildProcess, request: object) -> tuple[str, Any]:
        """Send a request and read the answer. The child is stopped if that fails or times out."""
        # Retry-After may ask for hours, and MLflow would wait.
        request_seconds = float((_SETTINGS | self._environment)["MLFLOW_HTTP_REQUEST_TIMEOUT"])
        timer = threading.Timer(
            _PATIENCE_SECONDS + 3 * request_seconds, child.terminate_without_waiting
        )
        timer.daemon = True
        try:
            timer.start()
            pickle.dump(request, child.requests)
            child.requests.flush()
            return pickle.load(child.answers)
        except BaseException as error:
            self._stop()  # or its answer would be taken for the next request's
            if isinstance(error, EOFError | OSError | pickle.UnpicklingError):
                raise ArptuneError("the server did not answer, or asked for a long wait") from None
            raise
        finally:
            timer.cancel()

    def _stop(self) -> None:
        if self._child:
            self._child.stop()
        self._child = None


def _mlflow_error(message: str, code: str) -> MlflowException:
    error = MlflowException(message)
    error.error_code = code
    return error


def _serve() -> None:
    """Answer the parent's requests until it closes the pipe. This is the child's main loop.

    Each answer is a failure's message and MLflow's code for it, or "" and the result.
    """
    requests, answers = own_pipes()
    client_for = cache(open_client)
    with suppress(EOFError, BrokenPipeError):
        while True:
            uri, method, arguments, keywords = pickle.load(requests)
            try:
                answer = "", getattr(client_for(uri), method)(*arguments, **keywords)
            except MlflowException as error:
                answer = str(error) or error_summary(error), error.error_code
            except Exception as error:
                answer = error_summary(error), "INTERNAL_ERROR"
            pickle.dump(answer, answers)
            answers.flush()


_process = _ClientProcess()
if hasattr(os, "register_at_fork"):  # a fork must not talk through its parent's pipes
    os.register_at_fork(after_in_child=_process.forget)

if __name__ == "__main__":
    _serve()
