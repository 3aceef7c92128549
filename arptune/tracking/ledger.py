"""A parent run and its children, written so that writing again is harmless.

A run stays RUNNING until all of it is there, and its timestamps come from the stored study. So a
run that a fault cut short is found and finished, and MLflow drops the rows that it already has.
"""

import logging
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from arptune.base.errors import check_format, first_line
from arptune.base.secrets import redact
from arptune.tracking.client import Metric, MlflowException, Param, Run, RunTag, ViewType
from arptune.tracking.destination import Destination
from arptune.tracking.experiments import all_pages, share_view

FORMAT_VERSION = 1
PARENT = "parent"
_PARENT_TAG, _LACKS_FILES = "mlflow.parentRunId", "arptune.lacks_files"
log = logging.getLogger(__name__)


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


def own_runs(uid: str, key: str | None) -> str:
    """A filter for MLflow. It holds our own hexadecimal id and key, never a user's text."""
    query = f"tags.`arptune.uid` = '{int(uid, 16):032x}'"
    return f"{query} AND tags.`arptune.key` = '{key}'" if key else query


class Ledger:
    """`shared` is for runs that other processes may be writing too."""

    def __init__(self, destination: Destination, name: str, uid: str, shared: bool = False) -> None:
        self._destination, self._uid, self._shared = destination, uid, shared
        self._client = destination.client()
        self._experiment = destination.experiment_id(self._client, name)
        self.run_ids: dict[str, str] = {}
        self.closed: set[str] = set()
        self.parent_tags: dict[str, str] = {}
        self.parent_metrics: dict[str, float] = {}
        self._parent_of: dict[str, str] = {}
        self._lacked_files: set[str] = set()
        self.lacking_files: set[str] = set()
        self._no_upload_before = 0.0
        for run in sorted(self._search(view=ViewType.ALL), key=_precedence):
            if run.data.tags["arptune.key"] not in self.run_ids:
                self._know(run)
        self._adopt_children()

    def _search(self, key: str | None = None, view: int = ViewType.ACTIVE_ONLY) -> list[Run]:
        query = own_runs(self._uid, key)
        return list(all_pages(self._client.search_runs, [self._experiment], query, view))

    def _know(self, run: Run) -> None:
        check_run_format(run)
        key = run.data.tags["arptune.key"]
        if run.info.lifecycle_stage == "deleted":
            self._client.restore_run(run.info.run_id)
        self.run_ids[key] = run.info.run_id
        if _LACKS_FILES in run.data.tags:
            self._lacked_files.add(key)
        elif run.info.status != "RUNNING":
            self.closed.add(key)
        if key == PARENT:
            self.parent_tags, self.parent_metrics = run.data.tags, run.data.metrics
        else:
            self._parent_of[key] = run.data.tags.get(_PARENT_TAG, "")

    def _adopt_children(self) -> None:
        """They name their parent by its id, which is another once it was removed and made again."""
        for key, parent in self._parent_of.items():
            if parent != self.run_ids.get(PARENT, parent):
                self._client.set_tag(self.run_ids[key], _PARENT_TAG, self.run_ids[PARENT])
                self._parent_of[key] = self.run_ids[PARENT]

    def is_closed(self, key: str) -> bool:
        if self._shared and key not in self.closed and (runs := self._search(key)):
            self._know(min(runs, key=_precedence))
        return key in self.closed

    def open(self, key: str, kind: str, name: str, started: float) -> None:
        if key in self.closed:
            self._client.update_run(self.run_ids[key], status="RUNNING")
            self.closed.remove(key)
        if key not in self.run_ids:
            own = {"uid": self._uid, "key": key, "kind": kind, "format_version": FORMAT_VERSION}
            tags = {f"arptune.{tag}": str(value) for tag, value in own.items()}
            if key != PARENT:
                tags[_PARENT_TAG] = self.run_ids[PARENT]
            run = self._client.create_run(self._experiment, int(started * 1000), tags, name[:250])
            self.run_ids[key] = run.info.run_id
            if self._shared:
                self._remove_twins(key)
            if key == PARENT:
                self._adopt_children()

    def _remove_twins(self, key: str) -> None:
        """MLflow cannot create a run only if it is absent. But all who raced keep the same one."""
        runs = sorted(self._search(key), key=_precedence)
        for twin in runs[1:]:
            self._client.delete_run(twin.info.run_id)
        if runs:
            self.run_ids[key] = runs[0].info.run_id

    def log(self, key: str, entry: Entry, when: float) -> None:
        # Plain ints and floats only: MLflow stores NumPy's as bytes, without a word.
        points = {name: [(0, value)] for name, value in entry.metrics.items() if value is not None}
        metrics = [
            Metric(name, float(value), int(when * 1000), int(step))
            for name, curve in (points | entry.curves).items()
            for step, value in curve
        ]
        params = [Param(name, _cut(value, 6000)) for name, value in entry.params.items()]
        tags = [RunTag(name, _cut(value, 8000)) for name, value in entry.tags.items()]
        fault = self._upload(key, entry.files) if entry.files else None
        if key in self.lacking_files:
            tags.append(RunTag(_LACKS_FILES, "true"))
        self._client.log_batch(self.run_ids[key], metrics, params, tags, synchronous=True)
        if fault and not self._destination.warned_of_files:  # only now is the store known to be up
            self._destination.warned_of_files = True
            log.warning(
                redact(f"MLflow's artifact store takes no files ({first_line(fault)}). ")
                + "Params and metrics are logged. Once it works, the same command adds the files."
            )

    def _upload(self, key: str, files: dict[str, str | bytes]) -> Exception | None:
        began = time.monotonic()
        if began < self._no_upload_before:
            self.lacking_files.add(key)
            return None
        try:
            with tempfile.TemporaryDirectory() as folder:
                for name, content in files.items():
                    data = content.encode() if isinstance(content, str) else content
                    Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
                    Path(folder, name).write_bytes(data)
                self._client.log_artifacts(self.run_ids[key], folder)
        except Exception as error:
            self.lacking_files.add(key)
            # Failing may be slow, and must not take more than a tenth of the time.
            self._no_upload_before = began + 10 * (time.monotonic() - began)
            return error
        return None

    def close(self, key: str, status: str, when: float) -> None:
        if key in self._lacked_files - self.lacking_files:
            self._client.delete_tag(self.run_ids[key], _LACKS_FILES)
            self._lacked_files.remove(key)
        self._client.set_terminated(self.run_ids[key], status, int(when * 1000))
        self.closed.add(key)

    def share_view(self) -> None:
        """`arptune ui` stores the view itself in a file of the user's, but never on a server."""
        if not self._destination.file:
            with suppress(MlflowException):  # a server may let us log, and not edit an experiment
                share_view(self._client, self._experiment)


def _precedence(run: Run) -> tuple[bool, int, str]:
    return run.info.lifecycle_stage == "deleted", run.info.start_time, run.info.run_id


def _cut(value: Any, limit: int) -> str:
    text = str(value)
    return text if len(text) <= limit else text[: limit - 1] + "…"
