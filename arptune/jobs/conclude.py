"""The answer of a user's own Optuna study."""

import logging
from collections.abc import Mapping
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

import optuna

from arptune.base.errors import InputError, brief
from arptune.files.documents import blamed_on, validated
from arptune.files.plan import Plan
from arptune.files.planning import with_test
from arptune.files.study_file import HeldOut
from arptune.jobs.mappings import Settings
from arptune.jobs.objective import Objective
from arptune.jobs.study import StudyResult, result_of
from arptune.jobs.track import log_outcome, tracked_folder, uid_of
from arptune.reports.tuned_values import edge_warning
from arptune.runs.kept_pool import KeptPool
from arptune.runs.task import derived_seed
from arptune.stores.as_json import from_json, to_json
from arptune.stores.optuna_trials import TrialReader, frozen_trial
from arptune.stores.reading import KEY
from arptune.stores.records import EarlierTest, Outcome, Study, Trial
from arptune.stores.reopening import check_unseen
from arptune.stores.study_store import new_study
from arptune.tuning.conclusion import Conclusion
from arptune.tuning.measure import Measure
from arptune.tuning.own_study import as_searched, choose

log = logging.getLogger(__name__)
_TESTS = f"{KEY}.tests"


def conclude(
    study: optuna.Study, objective: Objective, *, test: Mapping[str, Any] | None = None
) -> StudyResult:
    """Pick a study's answer, and test it against the defaults on fresh instances.

    After `ModelSampler` the answer is the model's, and its final race against the defaults adds
    two trials to the study. After any other sampler it is the best trial. If `track` has logged
    the study, the verdict and the report reach MLflow too. The objective's workers end.

    Args:
        study: An Optuna study that minimises one value.
        objective: The `Objective` that its trials called.
        test: A study file's [test] as a dict, such as {"precision": 0.1, "max_runs": 5000}.

    Returns:
        A `StudyResult`, with no ablation in its report.

    Raises:
        InputError: If no trial of this objective is complete, or the study has several directions.

    Example:
        >>> import arptune, optuna
        >>> objective = arptune.Objective("fat-rls", sizes=[6], source="synthetic", budget=10)
        >>> study = optuna.create_study(sampler=arptune.ModelSampler(objective))
        >>> study.optimize(objective, n_trials=24)
        >>> answer = arptune.conclude(study, objective, test={"max_runs": 40})
        >>> answer.verdict in ("better", "no-difference", "worse")
        True
    """
    trials = _trials_of(study, objective)
    searched, sampler = as_searched(objective.plan, trials)
    plan = _plan_of(searched, study.study_name, test)
    record = new_study(plan, uid_of(study))
    record.trials, record.code = trials, plan.code
    record.design["sampler"] = sampler
    check_unseen(record, plan)
    _warn_of_the_users_own(study, plan, trials)
    objective.close()
    with closing(KeptPool(plan.space.solvers, objective.workers)) as pool:
        record.outcome = _outcome(study, record, plan, pool)
    for edge in record.outcome.edges:
        log.warning(edge_warning(edge))
    folder = tracked_folder(study)
    run_ids = log_outcome(study, record, plan, folder) if folder else {}
    return result_of(record, folder if folder and run_ids else Path(), run_ids)


def _trials_of(study: optuna.Study, objective: Objective) -> list[Trial]:
    if not (isinstance(study, optuna.Study) and isinstance(objective, Objective)):
        raise InputError("Pass an Optuna study and its Objective: conclude(study, objective).")
    if study.directions != [optuna.study.StudyDirection.MINIMIZE]:
        raise InputError("Only a study that minimises one value has an answer to conclude.")
    trials = TrialReader(objective.plan.signature).all(study.get_trials(deepcopy=False))
    if not any(trial.state == "complete" for trial in trials):
        raise InputError(
            f"The study {study.study_name!r} has no complete trial of this Objective. Optimise "
            "it first, or make the Objective with the same arguments as then."
        )
    seconds = sum(trial.finished - trial.started for trial in trials if trial.runs)
    return [
        replace(trial, search_seconds=seconds, state=trial.state if trial.runs else "failed")
        for trial in trials
    ]


def _plan_of(plan: Plan, name: str, test: Mapping[str, Any] | None) -> Plan:
    if not isinstance(test, Mapping | None):
        raise InputError(f'test must be like {{"max_runs": 5000}}, not {brief(test)}.')
    with blamed_on("test"):
        held_out = validated(HeldOut, Settings(test or {}).data)
    file = plan.file.model_copy(update={"test": held_out})
    return with_test(replace(plan, name=name, file=file))


def _warn_of_the_users_own(study: optuna.Study, plan: Plan, trials: list[Trial]) -> None:
    if any(trial.value is not None for trial in trials):
        log.warning(
            "The study's values are not the Objective's scores. The answer is chosen by those "
            "values, and the test measures its score alone."
        )
    names = {name for frozen in study.get_trials(deepcopy=False) for name in frozen.params}
    if own := sorted(names - set(plan.space.dimensions())):
        log.warning(f"The answer leaves out {', '.join(own)}, which the Objective does not have.")


def _outcome(study: optuna.Study, record: Study, plan: Plan, pool: KeptPool) -> Outcome:
    def add(trial: Trial) -> None:
        study.add_trial(frozen_trial(plan, trial, trial.score if not trial.reason else None))
        record.trials.append(replace(trial, search_seconds=record.trials[-1].search_seconds))

    race, findings = choose(plan, record.trials, Measure(plan, record, pool), add)
    # Asking the same again repeats a test. Another answer or another `test` gets new instances.
    asked = f"{derived_seed(plan.signature, len(record.trials), race.winner, plan.test_design())}"
    tests = study.user_attrs.get(_TESTS, [])
    earlier = tests[:-1] if tests and tests[-1]["asked"] == asked else tests
    record.earlier_tests = [from_json(EarlierTest, each) for each in earlier]
    outcome = Conclusion(plan, record, Measure(plan, record, pool)).outcome(race, findings)
    kept = EarlierTest(outcome.test.conclusion, outcome.test.difference, outcome.test.interval)
    study.set_user_attr(_TESTS, [*earlier, to_json(kept) | {"asked": asked}])
    return outcome
