"""Links to the useful pages of MLflow's UI, whose own first page shows no runs."""

import json
import re
from contextlib import suppress
from urllib.parse import quote, urlencode

from arptune.base.errors import unknown_name_error
from arptune.tracking import saved_views
from arptune.tracking.client import Experiment, MlflowClient, MlflowException, Run
from arptune.tracking.config_lookup import open_for_reading
from arptune.tracking.destination import Destination
from arptune.tracking.experiments import (
    CELL_TAG,
    SWEEP_TAG,
    active_experiment,
    newest_parents,
    search_all_pages,
)

_MOST_SIDE_BY_SIDE = 50


def ui_links_by_title(destination: Destination, name: str | None) -> dict[str, str]:
    """Return the links for the study `name`, or for all studies, by title and newest first.

    If the store is a local file, this also stores the saved views that the links use.
    """
    pages: dict[str, str] = {}
    with open_for_reading(destination) as client:
        named = active_experiment(client, name) if name else None
        experiments = [named] if named else list(search_all_pages(client.search_experiments))
        parents = newest_parents(client, experiments)
        ours = [each for each in experiments if each.experiment_id in parents]
        if name and not named:
            if found := _find_cell(client, ours, name):
                return _parent_run_pages(
                    client, _store_views(client, destination, *found), found[1], name
                )
            raise unknown_name_error("study", name, [each.name for each in ours])
        if name and not ours:
            return {name: _runs_page(experiments[0].experiment_id)}

        for experiment in ours:
            experiment = _store_views(client, destination, experiment)
            parent = parents[experiment.experiment_id]
            if SWEEP_TAG in parent.data.tags:
                pages |= _sweep_pages(client, experiment)
            else:
                pages |= _parent_run_pages(client, experiment, parent, experiment.name)
        studies = [n for n, run in parents.items() if run.data.tags["arptune.kind"] == "study"]
        if len(studies) > 1:
            pages["All studies"] = _save_studies_view_and_get_url(
                client, destination, studies[:_MOST_SIDE_BY_SIDE]
            )
    return pages


def _find_cell(
    client: MlflowClient, experiments: list[Experiment], name: str
) -> tuple[Experiment, Run] | None:
    """Find the experiment and the run of the sweep's cell whose study has that name."""
    for experiment in experiments:
        sweep = re.sub(r" \(\d+\)$", "", experiment.name)  # as in the place of a deleted one
        label = name.removeprefix(f"{experiment.name}-").removeprefix(f"{sweep}-")
        if label != name and re.fullmatch(r"[a-z0-9-]+", label):
            own = f"{saved_views.ONLY_STUDIES} AND tags.`{CELL_TAG}` = '{label}'"
            if runs := client.search_runs([experiment.experiment_id], own):
                return experiment, runs[0]
    return None


def _store_views(
    client: MlflowClient, destination: Destination, experiment: Experiment, cell: Run | None = None
) -> Experiment:
    """Store the saved views if the store is a writable file, and return the updated experiment."""
    if destination.file:
        with suppress(MlflowException):  # the file may be read-only
            label = cell.data.tags[CELL_TAG] if cell else None
            saved_views.share_view(client, experiment.experiment_id, label)
            return client.get_experiment(experiment.experiment_id)
    return experiment


def _address(path: str, **query: str) -> str:
    """The address of a page, relative to the UI's root."""
    query["workflowType"] = "machine_learning"  # last: the metric page wants `runs` first
    return f"/#/{path}?{urlencode(query, quote_via=quote)}"


def _runs_page(experiment: str, **query: str) -> str:
    return _address(f"experiments/{experiment}/runs", **query)


def _view_page(experiment: Experiment, view: str, **otherwise: str) -> str:
    """The address of a saved view, or if it is not stored, of the runs queried by `otherwise`."""
    is_stored = saved_views.VIEW_TAG_PREFIX + view in experiment.tags
    query = {"viewStateShareKey": view} if is_stored else otherwise
    return _runs_page(experiment.experiment_id, **query)


def _report_page(run: Run) -> str:
    path = f"experiments/{run.info.experiment_id}/runs/{run.info.run_id}"
    return _address(f"{path}/artifacts/report.html")


def _sweep_pages(client: MlflowClient, experiment: Experiment) -> dict[str, str]:
    name = experiment.name
    pages = {
        f"{name}, cells side by side": _view_page(
            experiment, saved_views.CELLS_VIEW, searchFilter=saved_views.ONLY_STUDIES
        ),
        f"{name}, trials of all cells": _view_page(
            experiment, saved_views.TABLE_VIEW, searchFilter=saved_views.ONLY_CHILDREN
        ),
    }
    if own := client.search_runs([experiment.experiment_id], "tags.`arptune.kind` = 'sweep'"):
        pages[f"{name}, report and plots"] = _report_page(own[0])
    return pages


def _parent_run_pages(
    client: MlflowClient, experiment: Experiment, parent: Run, name: str
) -> dict[str, str]:
    """The links for one study or comparison, by title."""
    number, cell = experiment.experiment_id, parent.data.tags.get(CELL_TAG)
    table, chart = (
        saved_views.view_key(saved_views.TABLE_VIEW, cell),
        saved_views.view_key(saved_views.CHARTS_VIEW, cell),
    )
    rows = "contenders" if parent.data.tags["arptune.kind"] == "comparison" else "trials"
    table_page = _view_page(experiment, table, orderByKey="metrics.`score`", orderByAsc="true")
    pages = {f"{name}, table of {rows}": table_page}
    if (
        saved_views.VIEW_TAG_PREFIX + chart in experiment.tags
        and parent.data.tags["arptune.kind"] == "study"
    ):
        charts = _runs_page(number, viewStateShareKey=chart, compareRunsMode="CHART")
        pages[f"{name}, plots of the parameters"] = charts
    own = f"tags.`mlflow.parentRunId` = '{parent.info.run_id}' AND metrics.place <= 2"
    if len(finalists := client.search_runs([number], own)) == 2:
        runs = json.dumps([run.info.run_id for run in finalists], separators=(",", ":"))
        pages[f"{name}, convergence of the two finalists"] = _address(
            "metric",
            runs=runs,
            metric='"best_so_far"',
            experiments=f'["{number}"]',
            x_axis="step",
            plot_metric_keys='["best_so_far"]',
        )
    return pages | {f"{name}, report and plots": _report_page(parent)}


def _save_studies_view_and_get_url(
    client: MlflowClient, destination: Destination, experiments: list[str]
) -> str:
    """Return the address of the studies' common table, and store its view in a local file."""
    query = {"searchFilter": saved_views.ONLY_STUDIES}
    if destination.file:
        with suppress(MlflowException):
            for experiment in experiments:  # whichever the UI takes as the first
                saved_views.share_studies_view(client, experiment)
            query = {"viewStateShareKey": saved_views.STUDIES_VIEW}
    listed = json.dumps(sorted(experiments), separators=(",", ":"))
    return _address("compare-experiments/s", experiments=listed, **query)
