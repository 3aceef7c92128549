"""One experiment's runs in any MLflow store, through MLflow's own client."""

import logging
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from arptune.base.errors import InputError
from arptune.base.optional_work import warn_on_failure
from arptune.tracking.destination import Destination
from arptune.tracking.experiments import (
    ONLY_PARENTS,
    restore_or_choose_experiment,
    search_all_pages,
    search_runs_in,
)
from arptune.tracking.saved_views import share_view

if TYPE_CHECKING:
    from arptune.tracking.client import Experiment, MlflowClient

log = logging.getLogger(__name__)
Texts = Mapping[str, str]
Files = Mapping[str, str | bytes]


class MetricPoint(NamedTuple):
    """One value of a metric, with its timestamp and step."""

    metric: str
    value: float
    milliseconds: int
    step: int


@dataclass(frozen=True)
class StoredRun:
    """An MLflow run as it was read from the store."""

    id: str
    is_deleted: bool
    is_running: bool
    started: int
    tags: dict[str, str]
    metrics: dict[str, float]
    """The latest value of each metric."""


def write_files(folder: Path, files: Files) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


class RunStore:
    """Reads and writes the runs of one experiment through MLflow's client.

    MLflow is imported at the first call that needs it.
    """

    def __init__(self, destination: Destination, experiment: str) -> None:
        destination.check_experiment_name(experiment)
        self._destination, self._name = destination, experiment
        self._looked_up: dict[str, Experiment | None] = {}

    @cached_property
    def _client(self) -> "MlflowClient":
        return self._destination.client()

    @cached_property
    def _experiment_id(self) -> str:
        """The experiment's id. The experiment is created if it does not exist."""
        return self._destination.get_or_create_experiment(self._client, self._name)

    def switch_to_experiment_with_tag(self, tag: str, uid: str) -> None:
        """Use the experiment that has runs with this tag, whatever it is now called."""
        names = self._experiment_names_with_tag(tag, uid)
        if names and self._name not in names:
            log.info(f"The runs of {self._name!r} are in the MLflow experiment {names[0]!r}.")
            self._name = names[0]

    def restore_or_replace_experiment(self, uid: str) -> None:
        """If the experiment is deleted, restore it if it is that study's alone, or use another."""
        if (
            self._is_experiment_deleted()
            and (name := restore_or_choose_experiment(self._client, self._name, uid)) != self._name
        ):
            log.info(
                f"The MLflow experiment {self._name!r} was deleted, and arptune will not restore "
                f"it. The new runs go to the experiment {name!r} instead."
            )
            self._name = name

    def _find_experiment(self) -> "Experiment | None":
        """The experiment of the current name. It is looked up once, to spare a server requests."""
        if self._name not in self._looked_up:
            self._looked_up[self._name] = self._client.get_experiment_by_name(self._name)
        return self._looked_up[self._name]

    def _is_experiment_deleted(self) -> bool:
        found = self._find_experiment()
        return found is not None and found.lifecycle_stage != "active"

    def _experiment_names_with_tag(self, tag: str, uid: str) -> list[str]:
        """The names of experiments that have a run whose `tag` is `uid`.

        Other experiments are searched only if the one of the current name has no such run.
        """
        query = f"tags.`{tag}` = '{int(uid, 16):032x}'"
        named = self._find_experiment()
        if named and self._client.search_runs([named.experiment_id], query, max_results=1):
            return [self._name]
        with suppress(InputError):  # a server may let us log, and not search its experiments
            experiments = search_all_pages(self._client.search_experiments)
            names = {each.experiment_id: each.name for each in experiments}
            if found := next(
                search_runs_in(self._client, list(names), f"{query} AND {ONLY_PARENTS}"), None
            ):
                return [names[found.info.experiment_id]]
        return []

    def has_active_experiment(self) -> bool:
        found = self._find_experiment()
        return found is not None and found.lifecycle_stage == "active"

    @contextmanager
    def batch(self) -> Iterator[None]:
        """Group calls that a store may write in one transaction. The client writes each alone."""
        yield

    def runs(self, uid: str, key: str | None = None, with_deleted: bool = False) -> list[StoredRun]:
        """The runs of the study, sweep or comparison `uid`, or only those with the given key."""
        from arptune.tracking.client import ViewType

        # The filter holds our own hexadecimal id and key, never a user's text.
        query = f"tags.`arptune.uid` = '{int(uid, 16):032x}'"
        query += f" AND tags.`arptune.key` = '{key}'" if key else ""
        view = ViewType.ALL if with_deleted else ViewType.ACTIVE_ONLY
        return [
            StoredRun(
                id=run.info.run_id,
                is_deleted=run.info.lifecycle_stage == "deleted",
                is_running=run.info.status == "RUNNING",
                started=run.info.start_time,
                tags=run.data.tags,
                metrics=run.data.metrics,
            )
            for run in search_all_pages(
                self._client.search_runs, [self._experiment_id], query, view
            )
            if "arptune.key" in run.data.tags
        ]

    def create(self, name: str, milliseconds: int, tags: Texts) -> str:
        """Create a run that started at `milliseconds`, and return its id."""
        return self._client.create_run(
            self._experiment_id, milliseconds, dict(tags), name
        ).info.run_id

    def log(self, run: str, points: list[MetricPoint], params: Texts, tags: Texts) -> None:
        from arptune.tracking.client import Metric, Param, RunTag

        self._client.log_batch(
            run,
            [Metric(*point) for point in points],
            [Param(*each) for each in params.items()],
            [RunTag(*each) for each in tags.items()],
            synchronous=True,
        )

    def upload(self, run: str, files: Files) -> None:
        with tempfile.TemporaryDirectory() as folder:
            write_files(Path(folder), files)
            self._client.log_artifacts(run, folder)

    def reopen(self, run: str) -> None:
        self._client.update_run(run, status="RUNNING")

    def end(self, run: str, status: str, milliseconds: int) -> None:
        self._client.set_terminated(run, status, milliseconds)

    def remove_tag(self, run: str, tag: str) -> None:
        self._client.delete_tag(run, tag)

    def delete(self, run: str) -> None:
        self._client.delete_run(run)

    def restore(self, run: str) -> None:
        self._client.restore_run(run)

    def share_view(self, cell: str | None = None) -> None:
        """Store the experiment's saved views, unless the store is a local file.

        For a local file, `arptune ui` stores the views itself, which it never does on a server.
        """
        if not self._destination.file:
            # A server may let us log, and not edit an experiment. The runs are whole without it.
            with warn_on_failure("The layout of MLflow's table and charts could not be saved"):
                try:
                    share_view(self._client, self._experiment_id, cell)
                except InputError:
                    log.info("The MLflow server does not let you save the table's layout.")
