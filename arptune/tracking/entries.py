"""What MLflow shows of a trial, a study and a contender."""

import json
import re
from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import Any

import numpy as np

from arptune.files.config import config_text
from arptune.problem.instance import Instance
from arptune.problem.route import route_text
from arptune.reports.export import trial_document, winner_document
from arptune.reports.tables import csv_text, legs_csv, run_rows
from arptune.runs.task import Config, Run, best_so_far, checkpoints, mean_score
from arptune.solvers.parameters import params_text
from arptune.stores.records import ChallengerTest, Estimate, Outcome, Study, Trial
from arptune.tracking.ledger import Entry

_CURVE_POINTS = 40


def best_run(runs: Sequence[Run]) -> Run:
    return min(runs, key=lambda run: run.score)


def runs_entry(
    config: Config, grey_box: bool, runs: Sequence[Run], planned: int, score: str
) -> Entry:
    """A config and its runs, of `planned`; their mean score goes under the name `score`."""
    setting = {"solver": config.solver, "init": config.init, "budget": config.budget}
    entry = Entry(params=config.params | setting)
    entry.tags = {
        "arptune.tolerance": config.tolerance,
        "arptune.grey_box": grey_box,
    }
    evaluations = sum(run.evaluations for run in runs)
    entry.metrics = {
        "runs": len(runs),
        "evaluations": evaluations,
        "budget_used": evaluations / (planned * config.budget),
        "seconds": sum(run.seconds for run in runs),
    }
    if not runs:
        return entry
    means = {score: mean_score(runs), "objective": fmean(run.objective for run in runs)}
    entry.metrics = {**means, **entry.metrics}  # the UI's comparison starts from the first
    for n in {run.size for run in runs}:
        entry.metrics[f"{score}_by_size/n{n}"] = mean_score(run for run in runs if run.size == n)
    steps = checkpoints(config.budget, _CURVE_POINTS)
    curve = best_so_far(runs, steps).mean(axis=0)
    entry.curves["best_so_far"] = list(
        zip(steps[~np.isnan(curve)], curve[~np.isnan(curve)], strict=True)
    )
    best = best_run(runs)
    entry.tags |= {
        "arptune.best_route": route_text(best.route),
        "arptune.best_instance": best.instance,
        "arptune.best_seed": best.seed,
    }
    entry.files["runs.csv"] = csv_text(run_rows(runs))
    return entry


def config_title(study: Study, config: Config) -> str:
    return f"{study.label(config.solver)} {params_text(config.params)}"


def trial_entry(study: Study, trial: Trial, instances: Mapping[str, Instance]) -> Entry:
    score = "score" if trial.has_full_score else "partial_score"
    grey_box = trial.config.solver in study.grey_box
    entry = runs_entry(trial.config, grey_box, trial.runs, trial.full_runs, score)
    entry.tags |= {"arptune.trial": trial.number, "arptune.state": trial.state}
    if trial.reason:
        entry.tags["arptune.reason"] = trial.reason
    if trial.round is not None:
        entry.tags["arptune.round"] = trial.round
    entry.files["config.json"] = config_text(trial_document(study, trial), "JSON")
    best = best_run(trial.runs) if trial.runs else None
    if best and best.instance in instances:
        entry.files["best_legs.csv"] = legs_csv(instances[best.instance].evaluate(best.route))
    return entry


def estimate_entry(estimate: Estimate) -> Entry:
    return Entry(metrics={"estimate": estimate.difference, "estimate_error": estimate.error})


def _param_key(key: str) -> str:
    """MLflow takes few characters in a key, and none that could be read as a way up a path."""
    if ".py:" in key:
        key = re.sub(r"[^\w.:-]|\.\.+", "_", key)
    return key.replace(":", "/")


def study_entry(study: Study) -> Entry:
    def text(value: Any) -> str:
        words = isinstance(value, list) and all(isinstance(item, str) for item in value)
        return " ".join(value) if words else str(value)

    params = {
        _param_key(key): text(value)
        for key, value in study.meaning.items()
        if value not in (None, [])
    }
    params.pop("orbits", None)
    if study.races:
        params["racing.tasks_per_trial"] = str(study.tasks_per_trial)
    entry = software_entry(study)
    entry.params = params
    entry.files["study.toml"] = study.study_file
    return entry


def software_entry(study: Study) -> Entry:
    versions = json.dumps(study.versions, indent=2)
    return Entry(tags=version_tags(study.versions), files={"versions.json": versions})


def version_tags(versions: dict[str, str]) -> dict[str, Any]:
    return {
        f"arptune.{name}" if name == "catalogue_sha256" else f"version.{name}": version
        for name, version in versions.items()
        if ":" not in name
    }


def outcome_entry(study: Study, outcome: Outcome) -> Entry:
    test, document = outcome.test, winner_document(study)
    low, high = test.interval or (None, None)
    entry = Entry()
    entry.metrics = {
        "test/default": test.default,
        "test/tuned": test.tuned,
        "test/difference": test.difference,
        "test/interval_low": low,
        "test/interval_high": high,
        **_challenger_metrics(test.challenger),
        "trials": len(study.trials),
        "runs_used": outcome.runs_used,
        "runs": outcome.runs_used + outcome.extra_runs,
        "evaluations": outcome.evaluations,
        "seconds": outcome.seconds,
        "pykep_delta_v_disagreement_kms": outcome.delta_v_disagreement_kms,
    }
    # The limits are tags, because extending a study changes them and a param cannot change.
    entry.tags = {f"arptune.{name}": limit for name, limit in vars(outcome.limits).items()} | {
        "arptune.verdict": test.verdict,
        "arptune.winner": outcome.race.winner,
        "arptune.summary": test.sentence,
    }
    if study.code_changes:
        entry.tags["arptune.code_changes"] = " ".join(study.code_notes)
    entry.files = {
        "config.toml": config_text(document, "TOML"),
        "config.json": config_text(document, "JSON"),
        "runs.csv": csv_text(run_rows(test.tuned_runs)),
        "default_runs.csv": csv_text(run_rows(test.default_runs)),
    }
    if test.challenger:
        entry.files["challenger_runs.csv"] = csv_text(run_rows(test.challenger.runs))
    for flight in outcome.flights:
        entry.files[f"legs-n{len(flight.elements)}.csv"] = legs_csv(flight.evaluation)
    return entry


def _challenger_metrics(test: ChallengerTest | None) -> dict[str, float | None]:
    low, high = test.interval if test and test.interval else (None, None)
    return {
        "test/challenger": test.score if test else None,
        "test/challenger_difference": test.difference if test else None,
        "test/challenger_interval_low": low,
        "test/challenger_interval_high": high,
    }
