"""MLflow's client, with settings that hold for our calls and for no others.

MLflow takes its settings from the environment alone. Setting them there would change the user's own
calls, and those of every program that the user starts. So each is overridden in MLflow itself, and
only while one of our calls runs in the same thread.
"""

import inspect
import logging
import os
import time
from collections.abc import Callable
from contextvars import ContextVar
from email.utils import parsedate_to_datetime
from pathlib import Path
from typing import Any, cast
from urllib.parse import urlsplit

_ON_IMPORT = ("MLFLOW_DISABLE_TELEMETRY", "MLFLOW_DISABLE_AGENT_HINT")
_unset = [name for name in _ON_IMPORT if name not in os.environ]
os.environ.update(dict.fromkeys(_unset, "true"))
try:
    import mlflow
    from mlflow import MlflowClient, environment_variables
    from mlflow.entities import Experiment, Metric, Param, Run, RunTag, ViewType
    from mlflow.exceptions import MlflowException
    from mlflow.store.artifact import http_artifact_repo
    from mlflow.utils import rest_utils, server_info
finally:
    for _name in _unset:
        del os.environ[_name]

__all__ = [
    "Experiment",
    "Metric",
    "MlflowClient",
    "MlflowException",
    "Param",
    "Run",
    "RunTag",
    "ViewType",
]

# MLflow's own defaults block for four minutes on a server that is down.
_SETTINGS = {
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": 0,
    "MLFLOW_HTTP_REQUEST_TIMEOUT": 8,
    "MLFLOW_DISABLE_TELEMETRY": True,
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": True,
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": False,
}
_TOO_MANY_REQUESTS = 429
_PATIENCE_SECONDS = 60
_is_ours = ContextVar("is_ours", default=False)
_not_before: dict[str, float] = {}
"""By host, the time until which it has asked to be left alone."""


def _ours(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*arguments: Any, **keywords: Any) -> Any:
        token = _is_ours.set(True)
        try:
            return function(*arguments, **keywords)
        finally:
            _is_ours.reset(token)

    return call


class _OurClient:
    def __init__(self, uri: str) -> None:
        self._client = _ours(MlflowClient)(uri)

    def __getattr__(self, name: str) -> Any:
        return _ours(getattr(self._client, name))


def open_client(uri: str) -> MlflowClient:
    return cast(MlflowClient, _OurClient(uri))


def build_store(uri: str, artifact_root: str) -> None:
    from mlflow.store.tracking.sqlalchemy_store import SqlAlchemyStore

    _ours(SqlAlchemyStore)(uri, artifact_root).engine.dispose()


def knows_schema(version: str) -> bool:
    """Whether this MLflow has the migration to that version, and so is not older than it."""
    folder = Path(mlflow.__path__[0], "store", "db_migrations", "versions")
    return any(file.name.startswith(version) for file in folder.iterdir())


def _override(variable: Any, value: object) -> None:
    usual = variable.get
    variable.get = lambda: value if _is_ours.get() and not variable.defined else usual()


def _patient(send: Callable[..., Any]) -> Callable[..., Any]:
    """MLflow has one count of retries for a server that is busy and for one that is down."""
    usual_codes = inspect.signature(send).parameters["retry_codes"].default

    def request(host_creds: Any, *arguments: Any, **options: Any) -> Any:
        if not _is_ours.get() or host_creds.use_databricks_sdk:
            return send(host_creds, *arguments, **options)
        retry_codes = options.get("retry_codes", usual_codes)
        options["retry_codes"] = frozenset(retry_codes) - {_TOO_MANY_REQUESTS}
        options["respect_retry_after_header"] = False
        host = urlsplit(host_creds.host).netloc
        deadline, pause = time.monotonic() + _PATIENCE_SECONDS, 0.5
        while (due := _not_before.get(host, 0)) < deadline:
            time.sleep(max(due - time.monotonic(), 0))
            if hasattr(body := options.get("data"), "seek"):
                body.seek(0)  # type: ignore[union-attr]
            answer = send(host_creds, *arguments, **options)
            if answer.status_code != _TOO_MANY_REQUESTS:
                return answer
            asked = _seconds(answer.headers.get("Retry-After", ""))
            _not_before[host], pause = time.monotonic() + max(asked, pause), min(2 * pause, 8)
        raise ConnectionError(f"HTTP 429: the server asks to wait {due - time.monotonic():.0f} s")

    return request


def _seconds(retry_after: str) -> float:
    """The header holds either seconds or a date."""
    for read in (float, lambda text: parsedate_to_datetime(text).timestamp() - time.time()):
        try:
            return read(retry_after)
        except ValueError:
            continue
    return 0


for _name, _value in _SETTINGS.items():
    _override(getattr(environment_variables, _name), _value)
_request = _patient(rest_utils.http_request)
for _module in (rest_utils, server_info, http_artifact_repo):  # each has its own name for it
    _module.http_request = _request  # type: ignore[attr-defined]
# MLflow reports routine work, such as creating its tables. Our calls' faults are ours to report.
for _handler in logging.getLogger("mlflow").handlers:
    _handler.addFilter(lambda record: not _is_ours.get())
