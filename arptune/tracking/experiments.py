"""Finding our experiments and runs in a store that others use too."""

import logging
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count
from typing import TYPE_CHECKING, Any

from arptune.base.errors import InputError
from arptune.stores.records import Predecessor

if TYPE_CHECKING:
    from arptune.tracking.client import Experiment, MlflowClient, Run

log = logging.getLogger(__name__)
SWEEP_TAG, CELL_TAG = "arptune.sweep", "arptune.cell"
"""Tags on every run of a sweep. They hold the sweep's uid and the label of the run's cell."""
UID_TAG = "arptune.uid"
COMPARISON_TAG = "arptune.comparison"
"""A tag on every run of a comparison. It tells apart two that differ only in their names."""
FOLDER_TAG = "arptune.artifact_folder"
"""A tag with an experiment's artifact folder, relative to the project. Servers do not get it."""
ONLY_PARENTS = "tags.`arptune.key` = 'parent'"
_EXPERIMENTS_AT_ONCE = 100


def search_all_pages(search: Callable[..., Any], *arguments: Any) -> Iterator[Any]:
    """Call one of MLflow's paged searches, and yield the results of all its pages."""
    token = None
    while True:
        page = search(*arguments, page_token=token)
        yield from page
        if not (token := page.token):
            return


def search_runs_in(
    client: "MlflowClient", experiment_ids: list[str], query: str
) -> Iterator["Run"]:
    """Yield the runs of these experiments that match `query`, each experiment's newest first."""
    for first in range(0, len(experiment_ids), _EXPERIMENTS_AT_ONCE):
        some = experiment_ids[first : first + _EXPERIMENTS_AT_ONCE]
        yield from search_all_pages(client.search_runs, some, query)


def newest_parents(client: "MlflowClient", experiments: list["Experiment"]) -> dict[str, "Run"]:
    """The newest parent run of each experiment that has one, by experiment id."""
    parents: dict[str, Run] = {}
    for run in search_runs_in(client, [each.experiment_id for each in experiments], ONLY_PARENTS):
        parents.setdefault(run.info.experiment_id, run)
    return parents


def _candidate_names(name: str) -> Iterator[str]:
    """The names that a study's experiment may take. A deleted experiment blocks its own name."""
    yield name
    yield from (f"{name} ({number})" for number in count(2))


def active_experiment(client: "MlflowClient", name: str) -> "Experiment | None":
    """The experiment of that name, or if that is deleted, the one that has taken its place."""
    candidates = map(client.get_experiment_by_name, _candidate_names(name))
    return next(each for each in candidates if not each or each.lifecycle_stage == "active")


def restore_or_choose_experiment(client: "MlflowClient", name: str, uid: str) -> str:
    """Return the name of an experiment that the study, sweep or comparison `uid` can log to.

    Restoring an experiment restores all its runs. So a deleted experiment is restored only if all
    its runs belong to `uid`, and is otherwise passed over for the next name.
    """
    names = _candidate_names(name)
    while True:
        experiment = client.get_experiment_by_name(candidate := next(names))
        if not experiment or experiment.lifecycle_stage == "active":
            return candidate
        with suppress(InputError):  # a server may let us log, and not restore
            if _owner_uids(_all_runs(client, experiment)) == {uid}:
                client.restore_experiment(experiment.experiment_id)
                log.info(
                    f"The MLflow experiment {candidate!r} had been deleted, and is now restored."
                )
                return candidate


def rename_predecessor_experiment(
    client: "MlflowClient", name: str, predecessor: Predecessor
) -> None:
    """Rename the experiment `name` after a study or sweep that was set aside under a new name.

    The experiment keeps its name unless arptune made it for that predecessor alone.
    """
    with suppress(InputError):  # a server may let us log, and not rename
        experiment = active_experiment(client, name)
        if not experiment or client.get_experiment_by_name(predecessor.name):
            return
        runs = _all_runs(client, experiment)
        if _owner_uids(runs) != {predecessor.uid}:
            return
        # A study starts before we make its experiment, so an older one is the user's.
        started = min(run.info.start_time for run in runs)
        if FOLDER_TAG in experiment.tags or (experiment.creation_time or 0) >= started:
            client.rename_experiment(experiment.experiment_id, predecessor.name)


def _all_runs(client: "MlflowClient", experiment: "Experiment") -> list["Run"]:
    """All runs of an experiment, including the deleted ones."""
    from arptune.tracking.client import ViewType

    return list(search_all_pages(client.search_runs, [experiment.experiment_id], "", ViewType.ALL))


def _owner_uids(runs: list["Run"]) -> set[str | None]:
    """The uids of the sweeps, studies and comparisons that made the runs. None is a user's."""
    return {run.data.tags.get(SWEEP_TAG) or run.data.tags.get(UID_TAG) for run in runs}
