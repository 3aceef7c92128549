"""MLflow's client. This is the one module that imports MLflow.

MLflow takes its settings from the environment alone, where ours would change the user's own calls
and those of every program that the user starts. Only requests to a server need any. So those are
made by a process of our own, which has its own environment; see `subprocess_client.py`.
"""

import logging
import os
from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path
from typing import Any, cast

_FLAGS_FOR_IMPORT = ("MLFLOW_DISABLE_TELEMETRY", "MLFLOW_DISABLE_AGENT_HINT")
_unset = [name for name in _FLAGS_FOR_IMPORT if name not in os.environ]
os.environ.update(dict.fromkeys(_unset, "true"))
try:
    import mlflow
    from mlflow import MlflowClient
    from mlflow.entities import Experiment, Metric, Param, Run, RunTag, ViewType
    from mlflow.exceptions import MlflowException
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

_is_our_call = ContextVar("is_ours", default=False)


def _silence_logging(function: Callable[..., Any]) -> Callable[..., Any]:
    """Wrap a function so that MLflow's log messages are dropped while it runs."""

    def call(*arguments: Any, **keywords: Any) -> Any:
        token = _is_our_call.set(True)
        try:
            return function(*arguments, **keywords)
        finally:
            _is_our_call.reset(token)

    return call


class _QuietClient:
    """An `MlflowClient` whose calls print none of MLflow's own log messages."""

    def __init__(self, uri: str) -> None:
        self._client = _silence_logging(MlflowClient)(uri)

    def __getattr__(self, name: str) -> Any:
        return _silence_logging(getattr(self._client, name))


def open_client(uri: str) -> MlflowClient:
    """Open an MLflow client in this process, with MLflow's log messages silenced."""
    return cast(MlflowClient, _QuietClient(uri))


def build_store(uri: str, artifact_root: str) -> None:
    """Have MLflow create its tables in the database at `uri`."""
    from mlflow.store.tracking.sqlalchemy_store import SqlAlchemyStore

    _silence_logging(SqlAlchemyStore)(uri, artifact_root).engine.dispose()


def knows_schema(version: str) -> bool:
    """Whether this MLflow has the migration to that version, and so is not older than it."""
    folder = Path(mlflow.__path__[0], "store", "db_migrations", "versions")
    return any(file.name.startswith(version) for file in folder.iterdir())


# Drop what MLflow logs during our calls: it is routine work, or a fault that we report ourselves.
for _handler in logging.getLogger("mlflow").handlers:
    _handler.addFilter(lambda record: not _is_our_call.get())
