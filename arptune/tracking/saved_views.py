"""Saved views of MLflow's UI, whose own first pages hide every column and chart that matters.

A view is an experiment's tag, in the form of the UI's "share" button.
"""

import json
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from arptune.tracking.argument_keys import LEADING_PARAMS_TAG
from arptune.tracking.experiments import CELL_TAG

if TYPE_CHECKING:
    from arptune.tracking.client import MlflowClient, Run

VIEW_TAG_PREFIX = "mlflow.sharedViewState."
TABLE_VIEW, CHARTS_VIEW, STUDIES_VIEW, CELLS_VIEW = (
    "arptune",
    "arptune-charts",
    "arptune-studies",
    "arptune-cells",
)
ONLY_CHILDREN = (
    "tags.`arptune.key` != 'parent'"  # so that "select all" leaves the study's own run out
)
ONLY_STUDIES = "tags.`arptune.kind` = 'study'"
CHART_ORDER_TAG = "arptune.chart_order"
"""A tag that puts the finalists and an even sample first, since charts show only a hundred runs."""
STAND_INS_TAG = "arptune.stand_ins"
"""A tag that lists the ratios that stand in for arguments. The view of the cells hides them."""
_SAMPLED_RUNS, _MOST_PARAMETERS, _MOST_LEADING, _MOST_CHARTS = 60, 20, 3, 9
_NAME_COLUMN = "attributes.`Run Name`"
_CREATED_COLUMN = "runDateAndNestInfo"  # the UI cannot hide this column, but it can be narrow
_TEST_COLUMNS = {
    "metrics.`test/difference`": 130,
    "metrics.`test/interval_low`": 145,
    "metrics.`test/interval_high`": 150,
}


def view_key(view: str, cell: str | None) -> str:
    """The name under which a view is stored, for a whole experiment or for one cell of a sweep."""
    return f"{view}-{cell}" if cell else view


def share_view(client: "MlflowClient", experiment: str, cell: str | None = None) -> None:
    """Store the table and the charts of an experiment's trials, or of one cell's in a sweep."""
    trials = f"{ONLY_CHILDREN} AND tags.`{CELL_TAG}` = '{cell}'" if cell else ONLY_CHILDREN
    runs = client.search_runs([experiment], trials, max_results=_SAMPLED_RUNS)
    logged = {name for run in runs for name in run.data.metrics}
    measure = "estimate" if "estimate" in logged else "score"
    varying = _varying_params(runs)
    leading = [name for name in _solver_argument_params(runs) if name in varying] or varying
    leading = leading[:_MOST_PARAMETERS]
    sized_first = sorted(varying, key=lambda name: not re.search(r"_n\d+$", name))
    others = [name for name in sized_first if name not in leading][:_MOST_PARAMETERS]
    table_order = "metrics.`place`" if "place" in logged else "metrics.`score`"
    chart_order = f"tags.`{CHART_ORDER_TAG}`" if "place" in logged else "attributes.start_time"
    is_sweep = not cell and any(CELL_TAG in run.data.tags for run in runs)
    for view, order, state in (
        (TABLE_VIEW, table_order, _table_view(leading, others, measure, logged, is_sweep)),
        (CHARTS_VIEW, chart_order, _charts_view(leading, others, measure)),
    ):
        common = {"searchFilter": trials, "orderByKey": order, "orderByAsc": True}
        key = VIEW_TAG_PREFIX + view_key(view, cell)
        client.set_experiment_tag(experiment, key, json.dumps(common | state))
    if is_sweep:
        _share_cells_view(client, experiment)


def _share_cells_view(client: "MlflowClient", experiment: str) -> None:
    """Store the table that shows a sweep's cells side by side."""
    cells = client.search_runs([experiment], ONLY_STUDIES, max_results=_SAMPLED_RUNS)
    logged = {name for run in cells for name in run.data.metrics if name.startswith("tuned/")}
    ratios = {
        f"tuned/{name}" for run in cells for name in run.data.tags.get(STAND_INS_TAG, "").split()
    }
    in_order = dict.fromkeys(
        [*(f"tuned/{name}" for name in _solver_argument_params(cells)), *sorted(logged)]
    )
    tuned = [name for name in in_order if name in logged - ratios][:_MOST_PARAMETERS]
    widths = {
        _NAME_COLUMN: 210,
        **{f"params.`{name}`": 78 for name in ("init", "budget", "size")},
        **{f"metrics.`{name}`": 8 * len(name) + 20 for name in tuned},
        "tags.`arptune.conclusion`": 150,
        **_TEST_COLUMNS,
    }
    state = {
        "searchFilter": ONLY_STUDIES,
        "orderByKey": "attributes.start_time",
        "orderByAsc": True,
    }
    client.set_experiment_tag(
        experiment, VIEW_TAG_PREFIX + CELLS_VIEW, json.dumps(state | _column_layout(widths))
    )


def share_studies_view(client: "MlflowClient", experiment: str) -> None:
    """Store the table of studies for a page that shows several experiments.

    Such a page takes its view from the first of its experiments.
    """
    widths = {
        "tags.`arptune.conclusion`": 150,
        **_TEST_COLUMNS,
        "tags.`arptune.tuned_arguments`": 430,
        "tags.`arptune.tuned`": 430,  # the studies of earlier releases have only this one
    }
    state = {"searchFilter": ONLY_STUDIES, **_column_layout(widths)}
    client.set_experiment_tag(experiment, VIEW_TAG_PREFIX + STUDIES_VIEW, json.dumps(state))


def _solver_argument_params(runs: Sequence["Run"]) -> list[str]:
    """The params that hold the runs' arguments, in the order of the solver's search function."""
    names = (name for run in runs for name in run.data.tags.get(LEADING_PARAMS_TAG, "").split())
    return list(dict.fromkeys(names))


def _varying_params(runs: Sequence["Run"]) -> list[str]:
    """The names of the params whose values differ between the runs."""
    values = defaultdict(set)
    for run in runs:
        for name, value in run.data.params.items():
            values[name].add(value)
    return sorted(name for name in values if len(values[name]) > 1)


def _column_layout(widths: dict[str, int]) -> dict[str, Any]:
    """The part of a view that selects these columns, in this order and with these widths."""
    columns = [name for name in widths if name not in (_NAME_COLUMN, _CREATED_COLUMN)]
    return {"selectedColumns": columns, "columnOrder": list(widths), "columnWidths": widths}


def _table_view(
    leading: list[str], others: list[str], measure: str, logged: set[str], is_sweep: bool
) -> dict[str, Any]:
    """The view of the runs' table. `measure` is the main metric, and `logged` names all metrics."""

    def metrics(*names: str) -> dict[str, int]:
        return {
            f"metrics.`{name}`": max(84, 8 * len(name) + 12) for name in names if name in logged
        }

    def params(names: list[str]) -> dict[str, int]:
        return {f"params.`{name}`": max(64, 8 * len(name) + 20) for name in names}

    # A long list of params must not push the figures off the first screen.
    first = [] if "mrpd" in logged else leading[:_MOST_LEADING]  # a comparison has none first
    return _column_layout(
        {
            _NAME_COLUMN: 190,
            _CREATED_COLUMN: 40,
            **({f"tags.`{CELL_TAG}`": 140} if is_sweep else {}),
            **params(first),
            **metrics(measure, "mrpd", "objective", "study_budget_used", "difference"),
            **metrics("interval_low", "interval_high", "mean_rank", "anytime_score"),
            **params([*leading, *others]),
            **metrics("evaluations_to_best", "score", "estimate_error", "budget_used"),
            "tags.`arptune.best_route`": 300,
        }
    )


def _charts_view(leading: list[str], others: list[str], measure: str) -> dict[str, Any]:
    """The view that plots `measure` against each param, and in parallel coordinates."""
    charts: list[dict[str, Any]] = [
        {
            "type": "SCATTER",
            "xaxis": {"key": name, "type": "PARAM"},
            "yaxis": {"key": measure, "type": "METRIC"},
        }
        for name in [*leading, *others][:_MOST_CHARTS]
    ]
    charts.append({"type": "PARALLEL", "selectedParams": leading, "selectedMetrics": [measure]})
    usual = {
        "metricSectionId": "arptune",
        "isGenerated": False,
        "deleted": False,
        "runsCountToCompare": 1000,
    }
    name = "Score (lower is better)"
    if measure == "estimate":
        name = "Difference from the defaults (negative is better)"
    section = {"uuid": "arptune", "name": name, "display": True, "isReordered": True}
    return {
        "compareRunCharts": [
            {"uuid": f"arptune-{i}", **usual, **each} for i, each in enumerate(charts)
        ],
        "compareRunSections": [section | {"isGenerated": False, "deleted": False, "columns": 3}],
        "isAccordionReordered": True,
        "runsHiddenMode": "SHOW_ALL",
        "runListHidden": True,
    }
