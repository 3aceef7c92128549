"""The DataFrames that `StudyResult` and `ComparisonResult` offer."""

from statistics import fmean
from typing import Any

import pandas as pd

from arptune.comparing.group_results import GroupResults
from arptune.execution.task import Run
from arptune.reports.comparison_tables import comparison_run_rows, instance_result_rows
from arptune.reports.config_and_instance_text import params_under_space_names
from arptune.reports.overall_tables import imported_contender_rows, overall_results
from arptune.reports.tables import run_rows
from arptune.reports.tuned_values import winner_and_derived_values
from arptune.stores.records import Study, Trial
from arptune.tuning.trial_ranking import difference_from_defaults

_SCORE_COLUMNS = [
    "score",
    "partial_score",
    "estimate",
    "estimate_error",
    "objective",
    "partial_objective",
    "difference",
]
_USAGE_COLUMNS = ["runs", "evaluations", "seconds"]
_RUN_COLUMNS = ["instance", "seed", "objective", "score", "evaluations", "route"]


def trials_frame(study: Study) -> pd.DataFrame:
    """A row for each trial. Parameters are called `params_NAME`, as in Optuna's own frame."""
    rows = [_trial_row(study, trial) for trial in study.trials]
    params = dict.fromkeys(name for row in rows for name in row if name.startswith("params_"))
    columns = [
        "trial",
        "state",
        "winner",
        "solver",
        *params,
        *_SCORE_COLUMNS,
        *_USAGE_COLUMNS,
        "round",
        "reason",
    ]
    return pd.DataFrame(rows, columns=columns).astype(dict.fromkeys(_SCORE_COLUMNS, float))


def _trial_row(study: Study, trial: Trial) -> dict[str, Any]:
    row = {
        "trial": trial.number,
        "state": trial.state,
        "winner": study.outcome is not None and trial is study.winner,
        "solver": study.label(trial.config.solver),
        **{
            f"params_{name}": value
            for name, value in params_under_space_names(study, trial.config).items()
        },
        "runs": len(trial.runs),
        "evaluations": sum(run.evaluations for run in trial.runs),
        "seconds": sum(run.seconds for run in trial.runs),
        "round": trial.round,
        "reason": trial.reason,
    }
    if trial.runs:
        prefix = "" if trial.is_comparable_across_study else "partial_"
        row[f"{prefix}score"] = trial.score
        row[f"{prefix}objective"] = fmean(run.objective for run in trial.runs)
        row["difference"] = difference_from_defaults(study, trial)
    model_estimates = study.outcome and study.outcome.findings
    if model_estimates and (estimate := model_estimates.estimates[trial.number]):
        row |= {"estimate": estimate.difference, "estimate_error": estimate.error}
    return row


def runs_frame(study: Study) -> pd.DataFrame:
    """A row for each run of a study: first the trials' runs, then those of the test."""
    batches: list[tuple[str, int | None, list[Run]]] = [
        ("final race" if trial.finalist else "search", trial.number, trial.runs)
        for trial in study.trials
    ]
    if study.outcome:
        test, race = study.outcome.test, study.outcome.race
        defaults = next((t.number for t in study.trials if t.config == study.defaults), None)
        batches.append(("verdict", defaults, test.default_runs))
        if not study.kept_defaults:
            batches.append(("verdict", race.winner, test.tuned_runs))
        elif test.challenger:
            batches.append(("verdict", race.challenger, test.challenger.runs))
    rows = [
        row | {"trial": trial}
        for stage, trial, runs in batches
        for row in run_rows(runs, stage=stage)
    ]
    columns = ["stage", "trial", *_RUN_COLUMNS, "delta_v_kms", "days", "seconds", "release"]
    return _with_routes_as_lists(pd.DataFrame(rows, columns=columns))


def effects_frame(study: Study) -> pd.DataFrame:
    """A row for each searched value of each parameter, with its estimated effect on the score."""
    values = winner_and_derived_values(study) if study.outcome else []
    rows = [
        (effect.parameter, value, estimate.difference, estimate.error)
        for effect in filter(None, (each.effect for each in values))
        for value, estimate in zip(effect.values, effect.differences, strict=True)
    ]
    return pd.DataFrame(rows, columns=["parameter", "value", "effect", "error"])


def comparison_table_frame(groups: list[GroupResults]) -> pd.DataFrame:
    """A row for each instance and contender of a comparison, as in tables.csv."""
    return pd.DataFrame(instance_result_rows(groups)).astype({"best_known": float, "gap": float})


def overall_frame(groups: list[GroupResults], which: str) -> pd.DataFrame:
    """A comparison's results over all instances. `which` is "overall" or "overall_by_size"."""
    figures = "difference", "low", "high", "anytime_score", "friedman_p", "p_value"
    kinds = dict.fromkeys(figures, "float") | dict.fromkeys(("wins", "ties", "losses"), "Int64")
    return pd.DataFrame(overall_results(groups)[which]).astype(kinds)


def imported_frame(groups: list[GroupResults]) -> pd.DataFrame:
    """A row for each contender whose runs were made elsewhere."""
    columns = ["group", "contender", "files", "runs", "checked", "agreeing", "notes"]
    return pd.DataFrame(imported_contender_rows(groups), columns=columns)


def comparison_runs_frame(groups: list[GroupResults]) -> pd.DataFrame:
    figures = dict.fromkeys(("delta_v_kms", "days", "seconds"), float)
    return _with_routes_as_lists(pd.DataFrame(comparison_run_rows(groups)).astype(figures))


def _with_routes_as_lists(frame: pd.DataFrame) -> pd.DataFrame:
    """Turn the `route` column from text into lists, which `Instance.evaluate` takes."""
    routes = [list(map(int, text.split())) for text in frame["route"]]
    return frame.assign(route=pd.Series(routes, dtype=object))
