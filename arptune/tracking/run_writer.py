"""A parent run and its children, written so that writing again is harmless.

A run stays RUNNING until all of it is there, and its timestamps come from the stored study. So a
run that a fault cut short is found and finished, and MLflow drops the rows that it already has.
"""

import logging
import time
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from arptune.base.errors import InputError, check_format, error_summary
from arptune.base.secrets import redact
from arptune.tracking.destination import Destination
from arptune.tracking.direct_sql_checks import LONGEST_PARAM, LONGEST_TAG
from arptune.tracking.experiments import COMPARISON_TAG, SWEEP_TAG, UID_TAG
from arptune.tracking.run_store import MetricPoint, StoredRun
from arptune.tracking.sqlite_runs import open_runs

FORMAT_VERSION = 1
PARENT = "parent"
BEST_SCORE = "best_score"
RUN_ID = "{run_id}"
DESCRIPTION_TAG = "mlflow.note.content"
_PARENT_TAG, _LACKS_FILES = "mlflow.parentRunId", "arptune.lacks_files"
log = logging.getLogger(__name__)


@dataclass
class RunContent:
    """What to log in a run."""

    params: dict[str, Any] = field(default_factory=dict)
    tags: dict[str, Any] = field(default_factory=dict)
    metrics: dict[str, float | None] = field(default_factory=dict)
    curves: dict[str, list[tuple[int, float]]] = field(default_factory=dict)
    files: dict[str, str | bytes] = field(default_factory=dict)
    description: str = ""
    """Markdown for the top of the run's page, in which `RUN_ID` stands for the run's id."""


def check_run_format(run_id: str, tags: Mapping[str, str]) -> None:
    """Raise an error if the run was logged in a format that this release cannot read."""
    version = tags.get("arptune.format_version", "")
    found = int(version) if version.isdigit() else version
    check_format(f"The MLflow run {run_id}", found, FORMAT_VERSION)


class RunWriter:
    """Writes the MLflow runs of one study, sweep or comparison: a parent and its children.

    Each run is addressed by a key, such as `PARENT` or a trial's number. The writer starts by
    reading the runs that the store already has for `uid`, and restores those that were deleted.

    Pass `shared` if other processes may be writing the same runs. Every new run gets `tags`.
    """

    def __init__(
        self,
        destination: Destination,
        name: str,
        uid: str,
        shared: bool = False,
        tags: Mapping[str, str] | None = None,
    ) -> None:
        self._tags = tags or {}
        self._destination, self._uid, self._shared = destination, uid, shared
        self._store = open_runs(destination, name)
        tag = next((each for each in (SWEEP_TAG, COMPARISON_TAG) if each in self._tags), UID_TAG)
        self._store.switch_to_experiment_with_tag(tag, self._tags.get(tag, uid))
        self._store.restore_or_replace_experiment(self._tags.get(SWEEP_TAG, uid))
        self.batch, self.share_view = self._store.batch, self._store.share_view
        self.run_ids: dict[str, str] = {}
        self.closed: set[str] = set()
        self.parent_tags: dict[str, str] = {}
        self.metrics: dict[str, dict[str, float]] = defaultdict(dict)
        """The metrics that each run holds, by key. Curves that this writer logs are not added."""
        self.tag_names: dict[str, set[str]] = {}
        """The names of the tags of each run that the store already had, by key."""
        self._parent_of: dict[str, str] = {}
        self._lacked_files: set[str] = set()
        self.lacking_files: set[str] = set()
        self._no_upload_before = 0.0
        for run in sorted(self._store.runs(uid, with_deleted=True), key=_duplicate_sort_key):
            if run.tags["arptune.key"] not in self.run_ids:
                self._register_run(run)
        self._adopt_children()

    def _register_run(self, run: StoredRun) -> None:
        """Take note of a run that the store already has, and restore it if it was deleted."""
        check_run_format(run.id, run.tags)
        key = run.tags["arptune.key"]
        if run.is_deleted:
            try:
                self._store.restore(run.id)
            except InputError:  # the server does not let us, so the run is made anew
                return
        self.run_ids[key], self.metrics[key] = run.id, dict(run.metrics)
        self.tag_names[key] = set(run.tags)
        if _LACKS_FILES in run.tags:
            self._lacked_files.add(key)
        elif not run.is_running:
            self.closed.add(key)
        if key == PARENT:
            self.parent_tags = run.tags
        else:
            self._parent_of[key] = run.tags.get(_PARENT_TAG, "")

    def _adopt_children(self) -> None:
        """Point the children at the parent run, whose id changes if it is created again."""
        for key, parent in self._parent_of.items():
            if parent != self.run_ids.get(PARENT, parent):
                self._store.log(self.run_ids[key], [], {}, {_PARENT_TAG: self.run_ids[PARENT]})
                self._parent_of[key] = self.run_ids[PARENT]

    def is_closed(self, key: str) -> bool:
        """Whether the run is complete. A shared writer also asks the store about an open one."""
        if self._shared and key not in self.closed and (runs := self._store.runs(self._uid, key)):
            self._register_run(min(runs, key=_duplicate_sort_key))
        return key in self.closed

    def open(self, key: str, kind: str, name: str, started: float) -> None:
        """Create the run with that key, or set it to RUNNING again if it was closed."""
        if key in self.closed:
            self._store.reopen(self.run_ids[key])
            self.closed.remove(key)
        if key not in self.run_ids:
            own = {"uid": self._uid, "key": key, "kind": kind, "format_version": FORMAT_VERSION}
            tags = {f"arptune.{tag}": str(value) for tag, value in own.items()}
            tags.update(self._tags)
            if key != PARENT:
                tags[_PARENT_TAG] = self.run_ids[PARENT]
            self.run_ids[key] = self._store.create(name[:250], int(started * 1000), tags)
            if self._shared:
                self._remove_duplicates(key)
            if key == PARENT:
                self._adopt_children()

    def rename(self, key: str, name: str) -> None:
        self._store.log(self.run_ids[key], [], {}, {"mlflow.runName": name[:250]})

    def _remove_duplicates(self, key: str) -> None:
        """Delete all but the first of the runs that several processes created for one key.

        MLflow cannot create a run only if it is absent, but every process picks the same first.
        """
        runs = sorted(self._store.runs(self._uid, key), key=_duplicate_sort_key)
        for duplicate in runs[1:]:
            try:
                self._store.delete(duplicate.id)
            except InputError:  # the server does not let us, so the duplicate is ended instead
                self._store.end(duplicate.id, "KILLED", duplicate.started)
        if runs:
            self.run_ids[key] = runs[0].id

    def log(self, key: str, content: RunContent, when: float) -> None:
        """Write content to the run with that key. A failed upload only causes a warning."""
        # Convert to plain ints and floats, since MLflow silently stores NumPy's as bytes.
        points = {
            name: [(0, value)] for name, value in content.metrics.items() if value is not None
        }
        metrics = [
            MetricPoint(name, float(value), int(when * 1000), int(step))
            for name, curve in (points | content.curves).items()
            for step, value in curve
        ]
        params = {name: _truncate(value, LONGEST_PARAM) for name, value in content.params.items()}
        tags = {name: _truncate(value, LONGEST_TAG) for name, value in content.tags.items()}
        if content.description:
            description = content.description.replace(RUN_ID, self.run_ids[key])
            tags[DESCRIPTION_TAG] = _truncate(description, LONGEST_TAG)
        fault = self._upload(key, content.files) if content.files else None
        if key in self.lacking_files:
            tags[_LACKS_FILES] = "true"
        self._store.log(self.run_ids[key], metrics, params, tags)
        self.metrics[key] |= {name: value for name, ((_, value),) in points.items()}
        # The warning waits until here, where the store itself is known to work.
        if fault and not self._destination.warned_of_files:
            self._destination.warned_of_files = True
            log.warning(
                redact(f"Cannot write files to MLflow's artifact store ({error_summary(fault)}). ")
                + "Params and metrics are still logged. To add the missing files, run the same "
                "command again when the artifact store works."
            )

    def log_best_score(self, trial: int, best: float, when: float) -> None:
        """Add a point to the parent's curve of the best score so far."""
        self.log(PARENT, RunContent(curves={BEST_SCORE: [(trial, best)]}), when)

    def _upload(self, key: str, files: dict[str, str | bytes]) -> Exception | None:
        """Upload a run's files, or note that it lacks them. Return the error of a failed upload."""
        began = time.monotonic()
        if began < self._no_upload_before:
            self.lacking_files.add(key)
            return None
        try:
            self._store.upload(self.run_ids[key], files)
        except Exception as error:
            self.lacking_files.add(key)
            # Failing may be slow, and must not take more than a tenth of the time.
            self._no_upload_before = began + 10 * (time.monotonic() - began)
            return error
        return None

    def close(self, key: str, status: str, when: float) -> None:
        """End the run with `status`, and remove its mark of missing files if they have arrived."""
        if key in self._lacked_files - self.lacking_files:
            with suppress(InputError):  # if the server refuses, the files are merely sent again
                self._store.remove_tag(self.run_ids[key], _LACKS_FILES)
            self._lacked_files.remove(key)
        self._store.end(self.run_ids[key], status, int(when * 1000))
        self.closed.add(key)


def _duplicate_sort_key(run: StoredRun) -> tuple[bool, int, str]:
    """The sort key among runs with the same key: active ones first, and then the oldest."""
    return run.is_deleted, run.started, run.id


def _truncate(value: Any, limit: int) -> str:
    text = str(value)
    return text if len(text) <= limit else text[: limit - 1] + "…"
