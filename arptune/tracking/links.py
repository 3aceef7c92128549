"""The addresses of the pages in MLflow's UI that a user wants. Its own first page shows no runs."""

import json
from contextlib import suppress
from urllib.parse import quote, urlencode

from arptune.base.errors import unknown
from arptune.tracking import views
from arptune.tracking.client import Experiment, MlflowClient, MlflowException, Run
from arptune.tracking.destination import Destination
from arptune.tracking.experiments import all_pages, newest_parents
from arptune.tracking.lookup import reading

_MOST_SIDE_BY_SIDE = 50


def run_pages(destination: Destination, name: str | None) -> dict[str, str]:
    """By title, the newest experiment's first. Views are stored only in a file of the user's."""
    pages: dict[str, str] = {}
    with reading(destination) as client:
        named = client.get_experiment_by_name(name) if name else None
        if named and named.lifecycle_stage == "active":
            experiments = [named]
        else:
            experiments = list(all_pages(client.search_experiments))
        parents = newest_parents(client, experiments)
        ours = [each for each in experiments if each.experiment_id in parents]
        if name and name not in [each.name for each in experiments]:
            raise unknown("study", name, [each.name for each in ours])
        if name and not ours:
            return {name: _runs_page(experiments[0].experiment_id)}

        for experiment in ours:
            if destination.file:
                with suppress(MlflowException):  # the file may be read-only
                    views.share_view(client, experiment.experiment_id)
                    experiment = client.get_experiment(experiment.experiment_id)
            pages |= _pages_of(client, experiment, parents[experiment.experiment_id])
        studies = [n for n, run in parents.items() if run.data.tags["arptune.kind"] == "study"]
        if len(studies) > 1:
            pages["All studies"] = _studies_page(client, destination, studies[:_MOST_SIDE_BY_SIDE])
    return pages


def _address(path: str, **query: str) -> str:
    query["workflowType"] = "machine_learning"  # last: the metric page wants `runs` first
    return f"/#/{path}?{urlencode(query, quote_via=quote)}"


def _runs_page(experiment: str, **query: str) -> str:
    return _address(f"experiments/{experiment}/runs", **query)


def _pages_of(client: MlflowClient, experiment: Experiment, parent: Run) -> dict[str, str]:
    number, name = experiment.experiment_id, experiment.name
    if views.TAG + views.TABLE in experiment.tags:
        pages = {name: _runs_page(number, viewStateShareKey=views.TABLE)}
    else:
        pages = {name: _runs_page(number, orderByKey="metrics.`score`", orderByAsc="true")}
    if views.TAG + views.CHARTS in experiment.tags and parent.data.tags["arptune.kind"] == "study":
        charts = _runs_page(number, viewStateShareKey=views.CHARTS, compareRunsMode="CHART")
        pages[f"{name}, parameters against the score"] = charts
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
    artifacts = f"experiments/{number}/runs/{parent.info.run_id}/artifacts/report.html"
    return pages | {f"{name}, report and plots": _address(artifacts)}


def _studies_page(client: MlflowClient, destination: Destination, experiments: list[str]) -> str:
    query = {"searchFilter": views.ONLY_STUDIES}
    if destination.file:
        with suppress(MlflowException):
            for experiment in experiments:  # whichever the UI takes as the first
                views.share_studies_view(client, experiment)
            query = {"viewStateShareKey": views.STUDIES}
    listed = json.dumps(sorted(experiments), separators=(",", ":"))
    return _address("compare-experiments/s", experiments=listed, **query)
