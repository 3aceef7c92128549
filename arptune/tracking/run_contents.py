"""What MLflow shows of a trial, a study and a contender."""

import json
import math
import re
from collections.abc import Callable, Sequence
from statistics import fmean
from typing import Any

import numpy as np

from arptune.execution.config import Config, ConfigBySize, values_text
from arptune.execution.task import Run, best_run, best_so_far, checkpoints, mean_score
from arptune.planning.config_file import config_text
from arptune.problem.instance_data import InstanceData
from arptune.problem.route import route_text
from arptune.reports.config_and_instance_text import (
    config_title,
    derived_arguments_by_size,
    instance_sizes,
    params_title,
    params_under_space_names,
    searched_argument_by_ratio,
)
from arptune.reports.config_export import trial_document, winner_document
from arptune.reports.tables import csv_text, interval_text, legs_csv, run_rows
from arptune.reports.tuned_values import winner_and_derived_values
from arptune.solver_interface.arguments import arguments_by_stand_in
from arptune.solver_interface.solver import Solver
from arptune.stores.records import ChallengerTest, Study, StudyOutcome, Trial
from arptune.tracking.argument_keys import LEADING_PARAMS_TAG, argument_params
from arptune.tracking.run_writer import RunContent
from arptune.tracking.saved_views import CHART_ORDER_TAG, STAND_INS_TAG
from arptune.tracking.trial_routes_and_description import add_routes_and_description
from arptune.tuning.trial_ranking import difference_from_defaults, optuna_value

_CURVE_POINTS = 40
_GOLDEN_RATIO = (1 + 5**0.5) / 2  # its multiples fall evenly between whole numbers


def _solver_start_budget_params(config: Config) -> dict[str, Any]:
    """The params that give a config's solver, start and budget."""
    return {"solver": config.solver, "init": config.init, "budget": config.budget}


def objective_and_evaluation_metrics(runs: Sequence[Run]) -> dict[str, float]:
    """The runs' mean objective and, if known, the mean evaluations until their best route."""
    if not runs:
        return {}
    metrics = {"objective": fmean(run.objective for run in runs)}
    if all(run.improvements for run in runs):  # imported runs may have only final results
        metrics["evaluations_to_best"] = fmean(run.improvements[-1][0] for run in runs)
    return metrics


def config_runs_content(
    config: Config,
    solver: Solver | None,
    grey_box: bool,
    runs: Sequence[Run],
    planned: int,
    prefix: str = "",
) -> RunContent:
    """What to log for a config and its runs, whether it is a trial or a contender.

    `planned` is the number of runs that it was meant to have. `prefix` goes before the names of the
    mean scores and the mean objective.
    """
    content = RunContent(params=config.params | _solver_start_budget_params(config))
    if isinstance(config, ConfigBySize):
        content.params["by_size"] = values_text(config)
    content.tags = {
        "arptune.tolerance": config.tolerance,
        "arptune.grey_box": grey_box,
    }
    evaluations, seconds = sum(run.evaluations for run in runs), sum(run.seconds for run in runs)
    content.metrics = {
        "runs": len(runs),
        "evaluations": evaluations,
        "budget_used": evaluations / (planned * config.budget),
        "seconds": None if math.isnan(seconds) else seconds,
    }
    if not runs:
        return content
    measured = objective_and_evaluation_metrics(runs)
    means = {f"{prefix}score": mean_score(runs), f"{prefix}objective": measured["objective"]}
    # The score goes first, because the UI's comparison of runs starts from the first metric.
    content.metrics = {**means, **measured, **content.metrics}
    sizes = {run.size for run in runs}
    for n in sizes:
        own = (run for run in runs if run.size == n)
        content.metrics[f"{prefix}score_by_size/n{n}"] = mean_score(own)
    for n, values in derived_arguments_by_size(solver, config, sizes).items():
        content.metrics |= {f"{name}_by_size/n{n}": value for name, value in values.items()}
    if all(run.improvements for run in runs):
        steps = checkpoints(config.budget, _CURVE_POINTS)
        curve = best_so_far(runs, steps).mean(axis=0)
        content.curves["best_so_far"] = list(
            zip(steps[~np.isnan(curve)], curve[~np.isnan(curve)], strict=True)
        )
    best = best_run(runs)
    content.tags |= {
        "arptune.best_route": route_text(best.route),
        "arptune.best_instance": best.instance,
        "arptune.best_seed": best.seed,
    }
    content.files["runs.csv"] = csv_text(run_rows(runs))
    return content


def trial_run_name(study: Study, trial: Trial, is_winner: bool = False) -> str:
    """The name of a trial's run. It has the score and the config, which the UI hides at first."""
    result: str = trial.state
    if trial.is_comparable_across_study:
        result = f"{trial.score if trial.value is None else trial.value:.2f}"
    elif trial.state == "complete":
        result = f"round {trial.round}"
    marks = ["★ winner"] if is_winner else []
    if trial.config == study.defaults:
        marks.append("defaults")
    title = config_title(study, trial.config, _trial_sizes(study, trial))
    return f"{', '.join(marks)} #{trial.number} [{result}] {title}".lstrip()


def _trial_sizes(study: Study, trial: Trial) -> set[int]:
    """The training sizes, or the sizes of the trial's runs if it is another Objective's."""
    trained, own = instance_sizes(study, "train"), {run.size for run in trial.runs}
    return trained if own <= trained else own


def _config_params(study: Study, config: Config) -> dict[str, Any]:
    """The params that give a config's parameters and its setting."""
    return params_under_space_names(study, config) | _solver_start_budget_params(config)


def arguments_content(study: Study, trial: Trial) -> RunContent:
    """The params that give a trial's arguments, and the tag that puts them first in the table."""
    sizes, logged = _trial_sizes(study, trial), _config_params(study, trial.config)
    added, leading = argument_params(study, trial.config, sizes, logged)
    return RunContent(added, {LEADING_PARAMS_TAG: " ".join(leading)} if leading else {})


def study_run_name(study: Study) -> str:
    """The name of a study's run, which includes the verdict once there is one."""
    if not study.outcome:
        return f"{study.name} (study)"
    test = study.outcome.test
    # Programs may search by this name, so it keeps the coarser `verdict` and its signed figures.
    figures = f" {test.difference:+.2f} ({interval_text(test.interval)})" if test.interval else ""
    return f"{study.name} (study): {test.verdict}{figures}"


def trial_content(
    study: Study, trial: Trial, find_instance: Callable[[str], InstanceData]
) -> RunContent:
    """What to log in a trial's run. `find_instance` looks up an instance by its name."""
    config, prefix = trial.config, "" if trial.is_comparable_across_study else "partial_"
    solver, is_grey_box = study.solvers.get(config.solver), config.solver in study.grey_box
    content = config_runs_content(config, solver, is_grey_box, trial.runs, trial.full_runs, prefix)
    arguments = arguments_content(study, trial)
    content.params = arguments.params | _config_params(study, config)
    content.tags |= arguments.tags
    content.metrics["difference"] = difference_from_defaults(study, trial)
    content.tags |= {
        "arptune.trial": trial.number,
        "arptune.state": trial.state,
        "arptune.target": study.target,
    }
    particulars = {"arptune.reason": trial.reason or None, "arptune.round": trial.round}
    content.tags |= {name: value for name, value in particulars.items() if value is not None}
    content.files["config.json"] = config_text(trial_document(study, trial), "JSON")
    add_routes_and_description(content, study, trial, find_instance)
    return content


def ranking_contents(study: Study, outcome: StudyOutcome) -> dict[int, RunContent]:
    """What to add to each trial's run once the study has ended, by trial number.

    That is its estimate, its order in the charts, and its `place`: first the winner, then the other
    finalist, and then the rest by their value in Optuna.
    """
    merit = {
        trial.number: value
        for trial in study.trials
        if (value := optuna_value(study, trial)) is not None
    }
    leaders = [
        each
        for each in (outcome.race.winner, _winners_opponent(study, outcome))
        if each is not None
    ]
    order = dict.fromkeys([*leaders, *sorted(merit, key=merit.__getitem__)])
    contents = {
        number: RunContent(metrics={"place": place}) for place, number in enumerate(order, 1)
    }
    for number, content in contents.items():
        spread = 0 if number in leaders else (number + 1) * _GOLDEN_RATIO % 1
        content.tags[CHART_ORDER_TAG] = f"{spread:.6f}"
    for number, estimate in outcome.estimates.items():
        figures = {"estimate": estimate.difference, "estimate_error": estimate.error}
        contents.setdefault(number, RunContent()).metrics |= figures
    return contents


def _winners_opponent(study: Study, outcome: StudyOutcome) -> int | None:
    """The trial that the winner met in the final race: the defaults, or the best challenger."""
    if study.kept_defaults:
        return outcome.race.challenger
    finalists = (study.trials[each.trial] for each in outcome.race.finalists)
    return next((each.number for each in finalists if each.config == study.defaults), None)


def _param_key(key: str) -> str:
    """Turn a key of the study's design into a valid key of an MLflow param.

    MLflow allows few characters in a key, and nothing that could be read as a way up a path.
    """
    if ".py:" in key:
        key = re.sub(r"[^\w.:-]|\.\.+", "_", key)
    return key.replace(":", "/")


def study_content(study: Study) -> RunContent:
    """What to log in a study's run at its start: the design, the versions and the study file."""

    def text(value: Any) -> str:
        words = isinstance(value, list) and all(isinstance(item, str) for item in value)
        return " ".join(value) if words else str(value)

    derived = {"racing.tasks_per_trial": study.tasks_per_trial}
    params = {
        _param_key(key): text(value)
        for key, given in study.design.to_stored().items()
        if (value := derived.get(key, given)) not in (None, [])
    }
    params.pop("orbits", None)
    if len(sizes := instance_sizes(study, "train")) == 1 and study.cell:
        params["size"] = str(*sizes)
    for solver in study.design.solvers:
        for ratio in searched_argument_by_ratio(study, solver):
            params.pop(f"space.{ratio}", None)
            params.pop(f"space.{solver}.{ratio}", None)
    content = software_content(study)
    content.params = params
    if study.study_file:
        content.files["study.toml"] = study.study_file
    return content


def software_content(study: Study) -> RunContent:
    """The versions of the software that ran the study, as tags and as versions.json."""
    versions = json.dumps(study.versions, indent=2)
    return RunContent(tags=version_tags(study.versions), files={"versions.json": versions})


def version_tags(versions: dict[str, str]) -> dict[str, Any]:
    return {
        f"arptune.{name}" if name == "catalogue_sha256" else f"version.{name}": version
        for name, version in versions.items()
        if ":" not in name
    }


def outcome_content(study: Study, outcome: StudyOutcome) -> RunContent:
    """What to log in a study's run at its end: the verdict, the winner and the test's runs."""
    test, document = outcome.test, winner_document(study)
    low, high = test.interval or (None, None)
    content = RunContent()
    content.metrics = {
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
    tuned = {each.name: each.value for each in winner_and_derived_values(study)}
    arguments = arguments_content(study, study.winner)
    tuned |= arguments.params | params_under_space_names(study, study.winner.config)
    content.metrics |= {f"tuned/{n}": v for n, v in tuned.items() if _is_finite_number(v)}
    # The limits are tags, because extending a study changes them and a param cannot change.
    content.tags = {f"arptune.{name}": limit for name, limit in vars(outcome.limits).items()} | {
        "arptune.verdict": test.verdict,
        "arptune.conclusion": test.conclusion,
        "arptune.target": study.target,
        "arptune.test_number": test.number,
        "arptune.winner": outcome.race.winner,
        "arptune.summary": test.sentence,
        "arptune.tuned": params_title(study, study.winner.config),
        "arptune.tuned_arguments": config_title(study, study.winner.config),
    }
    content.tags |= arguments.tags
    if ratios := arguments_by_stand_in(study.solvers.get(study.winner.config.solver)):
        content.tags[STAND_INS_TAG] = " ".join(ratios)
    if study.code_changes:
        content.tags["arptune.code_changes"] = " ".join(study.code_notes)
    content.files = {
        "config.toml": config_text(document, "TOML"),
        "config.json": config_text(document, "JSON"),
        "runs.csv": csv_text(run_rows(test.tuned_runs)),
        "default_runs.csv": csv_text(run_rows(test.default_runs)),
    }
    if test.challenger:
        content.files["challenger_runs.csv"] = csv_text(run_rows(test.challenger.runs))
    for flight in outcome.flights:
        content.files[f"legs-n{len(flight.elements)}.csv"] = legs_csv(flight.evaluation)
    return content


def _is_finite_number(value: Any) -> bool:
    """Whether a value can be a metric. MLflow would store infinity as the largest float.

    Other values still appear in the tag `arptune.tuned`.
    """
    return not isinstance(value, str) and math.isfinite(value)


def _challenger_metrics(test: ChallengerTest | None) -> dict[str, float | None]:
    low, high = test.interval if test and test.interval else (None, None)
    return {
        "test/challenger": test.score if test else None,
        "test/challenger_difference": test.difference if test else None,
        "test/challenger_interval_low": low,
        "test/challenger_interval_high": high,
    }
