"""A parent run and its children, written so that writing again is harmless.

A run stays RUNNING until all of it is there, and its timestamps come from the stored study. So a
run that a fault cut short is found and finished, and MLflow drops the rows that it already has.
"""

import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from mlflow.entities import Metric, Param, RunTag

from arptune._errors import check_format
from arptune.tracking.destination import Destination

FORMAT_VERSION = 1
PARENT = "parent"


@dataclass
class Entry:
    """What to log in a run."""

    params: dict[str, Any] = field(default_factory=dict)
    tags: dict[str, Any] = field(default_factory=dict)
    metrics: dict[str, float | None] = field(default_factory=dict)
    curves: dict[str, list[tuple[int, float]]] = field(default_factory=dict)
    files: dict[str, str | bytes] = field(default_factory=dict)


def check_run_format(run: Any) -> None:
    version = run.data.tags.get("arptune.format_version", "")
    found = int(version) if version.isdigit() else version
    check_format(f"The MLflow run {run.info.run_id}", found, FORMAT_VERSION)


class Ledger:
    def __init__(self, destination: Destination, name: str, uid: str) -> None:
        self._client, self._uid = destination.client(), uid
        self._experiment = destination.experiment_id(self._client, name)
        self.run_ids: dict[str, str] = {}
        self.closed: set[str] = set()
        self.parent_tags: dict[str, str] = {}
        self.parent_metrics: dict[str, float] = {}
        # The filter holds our own hexadecimal id, never a user's text.
        query, token = f"tags.`arptune.uid` = '{int(uid, 16):032x}'", None
        while True:
            runs = self._client.search_runs([self._experiment], query, page_token=token)
            for run in runs:
                check_run_format(run)
                key = run.data.tags["arptune.key"]
                self.run_ids[key] = run.info.run_id
                self.closed |= {key} if run.info.status != "RUNNING" else set()
                if key == PARENT:
                    self.parent_tags, self.parent_metrics = run.data.tags, run.data.metrics
            if not (token := runs.token):
                break

    def open(self, key: str, kind: str, name: str, started: float) -> None:
        if key in self.closed:
            self._client.update_run(self.run_ids[key], status="RUNNING")
            self.closed.remove(key)
        if key not in self.run_ids:
            own = {"uid": self._uid, "key": key, "kind": kind, "format_version": FORMAT_VERSION}
            tags = {f"arptune.{tag}": str(value) for tag, value in own.items()}
            tags |= {} if key == PARENT else {"mlflow.parentRunId": self.run_ids[PARENT]}
            run = self._client.create_run(self._experiment, int(started * 1000), tags, name[:250])
            self.run_ids[key] = run.info.run_id

    def log(self, key: str, entry: Entry, when: float) -> None:
        # Plain ints and floats only: MLflow stores NumPy's as bytes, without a word.
        curves = {
            name: [(0, v)] for name, v in entry.metrics.items() if v is not None
        } | entry.curves
        metrics = [
            Metric(name, float(value), int(when * 1000), int(step))
            for name, points in curves.items()
            for step, value in points
        ]
        params = [Param(name, _cut(value, 6000)) for name, value in entry.params.items()]
        tags = [RunTag(name, _cut(value, 8000)) for name, value in entry.tags.items()]
        if entry.files:
            with tempfile.TemporaryDirectory() as folder:
                for name, content in entry.files.items():
                    data = content.encode() if isinstance(content, str) else content
                    Path(folder, name).write_bytes(data)
                self._client.log_artifacts(self.run_ids[key], folder)
        self._client.log_batch(self.run_ids[key], metrics, params, tags, synchronous=True)

    def close(self, key: str, status: str, when: float) -> None:
        self._client.set_terminated(self.run_ids[key], status, int(when * 1000))
        self.closed.add(key)


def _cut(value: Any, limit: int) -> str:
    text = str(value)
    return text if len(text) <= limit else text[: limit - 1] + "…"
