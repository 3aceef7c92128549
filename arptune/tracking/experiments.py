"""Finding our experiments and runs in a store that others use too."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from arptune.stores.records import Predecessor

if TYPE_CHECKING:
    from arptune.tracking.client import Experiment, MlflowClient, Run

SWEEP_TAG, CELL_TAG = "arptune.sweep", "arptune.cell"
"""On every run of a sweep: its uid, and the label of the run's cell."""
UID_TAG = "arptune.uid"
PARENTS = "tags.`arptune.key` = 'parent'"
_EXPERIMENTS_AT_ONCE = 100


def all_pages(search: Callable[..., Any], *arguments: Any) -> Iterator[Any]:
    token = None
    while True:
        page = search(*arguments, page_token=token)
        yield from page
        if not (token := page.token):
            return


def runs_in(client: "MlflowClient", experiment_ids: list[str], query: str) -> Iterator["Run"]:
    """In each experiment, the newest first."""
    for first in range(0, len(experiment_ids), _EXPERIMENTS_AT_ONCE):
        some = experiment_ids[first : first + _EXPERIMENTS_AT_ONCE]
        yield from all_pages(client.search_runs, some, query)


def newest_parents(client: "MlflowClient", experiments: list["Experiment"]) -> dict[str, "Run"]:
    """By experiment id, the latest study or comparison; nothing for an experiment with none."""
    parents: dict[str, Run] = {}
    for run in runs_in(client, [each.experiment_id for each in experiments], PARENTS):
        parents.setdefault(run.info.experiment_id, run)
    return parents


def set_aside(client: "MlflowClient", name: str, predecessor: Predecessor) -> None:
    """An experiment takes the new name of its study or sweep, unless it holds more than that."""
    experiment = client.get_experiment_by_name(name)
    if not experiment or client.get_experiment_by_name(predecessor.name):
        return
    runs = all_pages(client.search_runs, [experiment.experiment_id])
    studies = {run.data.tags.get(SWEEP_TAG) or run.data.tags.get(UID_TAG) for run in runs}
    if studies == {predecessor.uid} and experiment.lifecycle_stage == "active":
        client.rename_experiment(experiment.experiment_id, predecessor.name)
